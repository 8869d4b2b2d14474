"""Keeps the styles of the project's crossing layers true to their files and fields."""

from __future__ import annotations

from qgis.core import QgsMapLayer, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QObject

from .compat import plain
from .forms import show_column, show_new_field
from .styles import renew_style


class Upkeep(QObject):
    """Its connections end with it, so deleting it is all that unloading takes."""

    def __init__(self) -> None:
        super().__init__()
        self.filled: set[tuple[str, int]] = set()
        QgsProject.instance().layersAdded.connect(self.adopt)
        self.adopt(list(QgsProject.instance().mapLayers().values()))

    def adopt(self, layers: list[QgsMapLayer]) -> None:
        for layer in layers:
            if isinstance(layer, QgsVectorLayer) and {"as_checked", "verdict"} <= set(layer.fields().names()):
                renew_style(layer)
                for signal in (layer.dataSourceChanged, layer.dataChanged, layer.afterCommitChanges):
                    signal.connect(self.renew)
                layer.attributeAdded.connect(self.field_added)
                layer.attributeValueChanged.connect(self.value_changed)

    def renew(self) -> None:
        renew_style(self.sender())

    def field_added(self, index: int) -> None:
        show_new_field(self.sender(), index)

    def value_changed(self, fid: int, index: int, value: object) -> None:
        layer = self.sender()
        if (layer.id(), index) not in self.filled and plain(value) is not None:
            self.filled.add((layer.id(), index))
            show_column(layer, index)
