"""Following a layer's edits, Undo among them, so that nothing shows a verdict that its row has lost."""

from __future__ import annotations

from contextlib import suppress

from qgis.core import QgsVectorLayer
from qgis.PyQt.QtCore import QObject, QTimer

_SIGNALS = (
    "attributeValueChanged featureAdded featureDeleted afterRollBack afterCommitChanges dataChanged "
    "dataSourceChanged subsetStringChanged customPropertyChanged willBeDeleted"
).split()


class LayerWatch(QTimer):
    """One edit sends many signals. `timeout` answers them once."""

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.setSingleShot(True)
        self._layer: QgsVectorLayer | None = None

    def follow(self, layer: QgsVectorLayer | None) -> None:
        self.stop()
        with suppress(RuntimeError, TypeError):  # the layer may be gone already
            for name in _SIGNALS if self._layer is not None else ():
                getattr(self._layer, name).disconnect(self._changed)
        self._layer = layer
        for name in _SIGNALS if layer is not None else ():
            getattr(layer, name).connect(self._changed)

    def _changed(self, *details: object) -> None:
        if not self.isActive():
            self.start(0)
