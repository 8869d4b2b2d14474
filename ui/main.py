"""The plugin as QGIS sees it: its provider, menu and panel."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import Any

from qgis.core import Qgis, QgsApplication, QgsProcessingException, QgsProcessingUtils
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QAction, QMessageBox

from ..core.common.i18n import tr
from ..core.inputs.basis import Basis
from ..core.report.content import provenance
from ..plugin import workspace
from ..plugin.dependencies import TITLE
from ..plugin.provider import Provider
from ..plugin.run import ICON
from ..plugin.sample import load_sample
from .widgets import tell


class PipelineCrossingsPlugin:
    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.provider: Provider | None = None
        self.actions: list[QAction] = []
        self.panel: Any = None
        self.map_menu: Any = None

    def initProcessing(self) -> None:
        if self.provider is None:
            self.provider = Provider()
            QgsApplication.processingRegistry().addProvider(self.provider)

    def initGui(self) -> None:
        # Imported here because qgis_process has no use for them.
        from .map_menu import MapMenu
        from .panel import CrossingPanel

        self.initProcessing()
        self.panel = CrossingPanel(self.iface)
        self.iface.mainWindow().addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.panel)
        self.panel.hide()
        self.map_menu = MapMenu(self.iface, self.panel.show_crossing)
        entries: dict[str, Callable[[], Any]] = {
            tr("Check crossings…"): lambda: self.open_dialog("checkcrossings"),
            tr("Corridor report…"): lambda: self.open_dialog("corridorreport"),
            tr("Design basis…"): self.edit_basis,
            tr("Crossing panel"): lambda: self.panel.setUserVisible(True),
            tr("Load the sample corridor"): self.show_sample,
            tr("About"): lambda: QMessageBox.about(self.iface.mainWindow(), TITLE, "\n\n".join(provenance())),
        }
        for text, run in entries.items():
            action = QAction(text, self.iface.mainWindow())
            action.triggered.connect(lambda _=False, run=run: run())
            self.iface.addPluginToMenu(TITLE, action)
            self.actions.append(action)
        self.actions[0].setIcon(QIcon(ICON))
        self.iface.addToolBarIcon(self.actions[0])

    def unload(self) -> None:
        if self.panel is not None:
            self.iface.removeToolBarIcon(self.actions[0])
            self.map_menu.remove()
            self.panel.forget()
            self.iface.mainWindow().removeDockWidget(self.panel)
            self.panel.setParent(None)
            self.panel.deleteLater()
        for action in self.actions:
            self.iface.removePluginMenu(TITLE, action)
            action.setParent(None)
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider(self.provider)
        self.provider, self.panel, self.map_menu, self.actions = None, None, None, []

    def open_dialog(self, algorithm: str) -> None:
        """An algorithm's dialog, with the project's layers and design basis already chosen."""
        import processing

        from .crossing import is_crossing_layer

        layers = workspace.remembered() or workspace.guessed()[0]
        parameters = {name: layers[role].id() for role, name in workspace.PARAMETERS.items() if role in layers}
        if tiles := [layer.id() for role, layer in layers.items() if role.startswith("dem ")]:
            parameters["DEM_TILES"] = tiles
        checked = next(filter(is_crossing_layer, [self.iface.activeLayer(), *self.iface.mapCanvas().layers()]), None)
        if checked is not None:
            parameters["INPUT" if algorithm == "corridorreport" else "PREVIOUS"] = checked.id()
        if workspace.basis() != Basis():
            parameters["BASIS"] = QgsProcessingUtils.generateTempFilename("project_basis.json")
            workspace.basis().save(Path(parameters["BASIS"]))
        processing.execAlgorithmDialog(f"pipelinecrossings:{algorithm}", parameters)

    def edit_basis(self) -> None:
        from .basis_editor import BasisEditor

        editor = BasisEditor(self.iface.mainWindow())
        editor.exec()
        editor.deleteLater()

    def show_sample(self) -> None:
        import processing

        parameters = load_sample()
        try:
            processing.runAndLoadResults(
                "pipelinecrossings:checkcrossings", {**parameters, "OUTPUT": "TEMPORARY_OUTPUT"}
            )
        except QgsProcessingException as error:
            tell(self.iface, str(error), Qgis.MessageLevel.Warning)
            return
        canvas, roads = self.iface.mapCanvas(), parameters["ROADS"]
        canvas.setExtent(canvas.mapSettings().layerExtentToOutputExtent(roads, roads.extent()))
        canvas.refresh()
        tell(self.iface, tr("This corridor is made up. Right-click a crossing, and choose Check crossing here."))
