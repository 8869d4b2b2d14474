"""Layers as a task may read them."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

from qgis.core import (
    QgsFeature,
    QgsFeatureRequest,
    QgsMapLayer,
    QgsProject,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
)

from ..core.common.progress import Progress
from ..core.layers.sources import Corridor
from ..plugin import workspace
from ..plugin.layers import corridor_of

_BETWEEN_CHECKS = 500


class Snapshot:
    """Answers as a vector layer did when it was taken, on any thread, and even after the layer has been removed."""

    def __init__(self, layer: QgsVectorLayer, progress: Progress) -> None:
        self._features, self._progress = QgsVectorLayerFeatureSource(layer), progress
        name, kind, fields = layer.name(), layer.wkbType(), layer.fields()
        crs, extent, count = layer.crs(), layer.extent(), layer.featureCount()
        self.sourceName, self.wkbType, self.fields = lambda: name, lambda: kind, lambda: fields
        self.sourceCrs, self.sourceExtent, self.featureCount = lambda: crs, lambda: extent, lambda: count

    def getFeatures(self, request: QgsFeatureRequest) -> Iterator[QgsFeature]:
        for k, feature in enumerate(self._features.getFeatures(request)):
            if not k % _BETWEEN_CHECKS:
                self._progress.step()
            yield feature


def captured(layers: Mapping[str, QgsMapLayer], progress: Progress) -> Corridor:
    """Call this on the main thread."""
    taken = {
        role: Snapshot(each, progress) if isinstance(each, QgsVectorLayer) else each for role, each in layers.items()
    }
    context = QgsProject.instance().transformContext()
    return corridor_of(workspace.by_role(taken), context, progress, workspace.by_role(layers))
