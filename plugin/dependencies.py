"""Whether this QGIS has the libraries that the engine needs. It imports none of the engine's."""

from __future__ import annotations

import importlib
import sys
from typing import Any

from qgis.core import Qgis, QgsApplication, QgsMessageLog, QgsSettings
from qgis.PyQt.QtWidgets import QAction, QMessageBox

from ..core.common.i18n import set_language, tr

TITLE = "Pipeline Crossings"


def use_qgis_language() -> None:
    settings = QgsSettings()
    chosen = settings.value("locale/overrideFlag", False, type=bool) and settings.value(
        "locale/userLocale", "", type=str
    )
    set_language(chosen or QgsApplication.locale())


def _major_version(name: str) -> int:
    try:
        return int(importlib.import_module(name).__version__.split(".")[0])
    except ImportError:
        return 0


def what_is_missing() -> str:
    """Advice on what to install; empty if nothing is needed."""
    use_qgis_language()
    wanted = {"shapely": 2, "jinja2": 2}
    missing = [f'"{name}>={version}"' for name, version in wanted.items() if _major_version(name) < version]
    if not missing:
        return ""
    if sys.platform == "win32":
        how = tr("Run this in the OSGeo4W Shell, then restart QGIS:")
    else:
        how = tr("Run this with the Python that QGIS uses, then restart QGIS:")
    # A newer numpy than the one QGIS was built with would break QGIS itself.
    numpy = f' "numpy<{_major_version("numpy") + 1}"' if _major_version("numpy") else ""
    system = " --break-system-packages" if sys.platform == "linux" and sys.version_info >= (3, 11) else ""
    needs = tr("Pipeline Crossings needs the Python packages {names}.").format(names=", ".join(missing))
    return f"{needs} {how} python3 -m pip install --user{system} {' '.join(missing)}{numpy}"


class MissingLibraries:
    """Loads in place of the plugin, and says how to get what is missing."""

    def __init__(self, iface: Any, advice: str) -> None:
        self.iface, self.advice, self.action = iface, advice, None

    def initProcessing(self) -> None:
        QgsMessageLog.logMessage(self.advice, TITLE, Qgis.MessageLevel.Warning)
        if self.iface is None:  # qgis_process shows no log
            print(self.advice, file=sys.stderr)

    def initGui(self) -> None:
        self.initProcessing()
        self.iface.messageBar().pushMessage(TITLE, self.advice, Qgis.MessageLevel.Warning, 0)
        self.action = action = QAction(tr("Set up…"), self.iface.mainWindow())
        action.triggered.connect(lambda: QMessageBox.information(self.iface.mainWindow(), TITLE, self.advice))
        self.iface.addPluginToMenu(TITLE, action)

    def unload(self) -> None:
        if self.action:
            self.iface.removePluginMenu(TITLE, self.action)
            self.action.deleteLater()
