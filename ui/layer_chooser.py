"""Choosing which layer is which."""

from __future__ import annotations

from collections.abc import Mapping

from qgis.core import QgsMapLayer, QgsMapLayerProxyModel
from qgis.gui import QgsMapLayerComboBox
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QDialog, QDialogButtonBox, QFormLayout, QVBoxLayout, QWidget

from ..core.common.i18n import tr
from ..plugin import workspace
from ..plugin.dependencies import TITLE
from .widgets import label


class LayerChooser(QWidget):
    changed = pyqtSignal()

    def __init__(self, layers: Mapping[str, QgsMapLayer]) -> None:
        super().__init__()
        form, kinds = QFormLayout(self), QgsMapLayerProxyModel.Filter
        form.setContentsMargins(0, 0, 0, 0)
        self.boxes = {}
        for role, title, kind in (
            ("pipes", tr("Pipelines"), kinds.LineLayer),
            ("roads", tr("Roads"), kinds.LineLayer),
            ("railways", tr("Railways"), kinds.LineLayer),
            ("dem", tr("Terrain (DEM)"), kinds.RasterLayer),
            ("survey", tr("Depth surveys"), kinds.PointLayer),
        ):
            self.boxes[role] = box = QgsMapLayerComboBox()
            box.setFilters(kind)
            box.setAllowEmptyLayer(True)
            box.setLayer(layers.get(role))
            box.layerChanged.connect(self.changed)
            form.addRow(title, box)

    def layers(self) -> dict[str, QgsMapLayer]:
        return {role: box.currentLayer() for role, box in self.boxes.items() if box.currentLayer() is not None}


class LayersDialog(QDialog):
    def __init__(self, parent: QWidget, layers: Mapping[str, QgsMapLayer]) -> None:
        super().__init__(parent)
        self.setWindowTitle(TITLE)
        self.setMinimumWidth(420)
        self.chooser = LayerChooser(layers)
        self.buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel)
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)
        self.chooser.changed.connect(self._allow)
        column = QVBoxLayout(self)
        for widget in (
            label(tr("Which layers hold the corridor? The project will remember.")),
            self.chooser,
            self.buttons,
        ):
            column.addWidget(widget)
        self._allow()

    def _allow(self) -> None:
        self.buttons.button(QDialogButtonBox.StandardButton.Ok).setEnabled(workspace.is_complete(self.chooser.layers()))

    @classmethod
    def ask(cls, parent: QWidget, layers: Mapping[str, QgsMapLayer]) -> dict[str, QgsMapLayer]:
        dialog = cls(parent, layers)
        chosen = dialog.chooser.layers() if dialog.exec() else {}
        dialog.deleteLater()
        return chosen
