"""Whether this QGIS has the libraries that the engine needs. It imports none of the engine's."""

from __future__ import annotations

import html
import importlib
import os
import shlex
import sys
from pathlib import Path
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


def _has(module: str, function: str) -> bool:
    """A version says too little: Debian's shapely may call itself 0+unknown."""
    try:
        return hasattr(importlib.import_module(module), function)
    except (ImportError, OSError):
        return False


def own_python() -> str:
    """The interpreter of this QGIS. On Windows and macOS `sys.executable` is QGIS itself."""
    program, home = Path(sys.executable or ""), Path(sys.prefix)
    versioned = f"python{sys.version_info.major}.{sys.version_info.minor}"
    if program.name.lower().startswith("python"):
        return str(program)
    places = [home / "python.exe"] if sys.platform == "win32" else []
    for folder in (home / "bin", program.parent / "bin", program.parent):
        places += [folder / name for name in (versioned, "python3", "python")]
    return next((str(place) for place in places if os.path.isfile(place)), "python3")


def what_is_missing() -> str:
    """Advice on what to install; empty if nothing is needed."""
    use_qgis_language()
    wanted = {"shapely>=2": ("shapely", "get_coordinates"), "jinja2>=2": ("jinja2", "Environment")}
    missing = [f'"{requirement}"' for requirement, sign in wanted.items() if not _has(*sign)]
    if not missing:
        return ""
    if sys.platform == "win32":
        how, python = tr("Run this in the OSGeo4W Shell, then restart QGIS:"), f'"{own_python()}"'
    else:
        how, python = tr("Run this in a terminal, then restart QGIS:"), shlex.quote(own_python())
    # A newer numpy than the one QGIS was built with would break QGIS itself.
    numpy = ' "numpy<2"' if _has("numpy", "ndarray") and not _has("numpy", "concat") else ""
    system = " --break-system-packages" if sys.platform == "linux" and sys.version_info >= (3, 11) else ""
    user = " --user" if sys.prefix == sys.base_prefix else ""  # pip refuses it in a virtual environment
    needs = tr("Pipeline Crossings needs the Python packages {names}.").format(names=", ".join(missing))
    return f"{needs} {how} {python} -m pip install{user}{system} {' '.join(missing)}{numpy}"


class MissingLibraries:
    """Loads in place of the plugin, and says how to get what is missing."""

    def __init__(self, iface: Any, advice: str) -> None:
        self.iface, self.advice, self.action = iface, advice, None
        self.as_html = f"<span>{html.escape(advice, quote=False)}</span>"  # Qt would take <2 for the start of a tag

    def initProcessing(self) -> None:
        QgsMessageLog.logMessage(self.advice, TITLE, Qgis.MessageLevel.Warning)
        if self.iface is None:  # qgis_process shows no log
            print(self.advice, file=sys.stderr)

    def initGui(self) -> None:
        self.initProcessing()
        self.iface.messageBar().pushMessage(TITLE, self.as_html, Qgis.MessageLevel.Warning, 0)
        self.action = action = QAction(tr("Set up…"), self.iface.mainWindow())
        action.triggered.connect(lambda: QMessageBox.information(self.iface.mainWindow(), TITLE, self.as_html))
        self.iface.addPluginToMenu(TITLE, action)

    def unload(self) -> None:
        if self.action:
            self.iface.removePluginMenu(TITLE, self.action)
            self.action.deleteLater()
