"""The crossings under the cursor: those already checked, or else the place checked there and then."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsExpression,
    QgsFeatureRequest,
    QgsMapLayer,
    QgsProject,
    QgsRectangle,
)

from ..core.common.errors import CrossingsError
from ..core.common.i18n import tr
from ..core.common.progress import Silent
from ..core.inputs.basis import Basis
from ..core.layers.feeds import layer_feeds
from ..core.layers.sources import Box
from ..core.methods import INPUTS
from ..core.runs.corridor import run_corridor
from ..plugin import workspace
from ..plugin.compat import plain
from ..plugin.layers import QgisLayer, corridor_of
from .crossing import Crossing, is_crossing_layer

MOST_OFFERED = 20
_AROUND = 60.0  # metres: enough for the neighbouring tracks, and for the pipe across the right-of-way
_AROUND_OVERLAYS = 300.0  # and for the whole of a casing
_WIDEST = 5000.0  # metres: a click from further out than this does not point at one place
_MOST_PIECES = 500


def _in_crs(area: QgsRectangle, crs: QgsCoordinateReferenceSystem, layer: QgsMapLayer) -> QgsRectangle:
    try:
        return QgsCoordinateTransform(crs, layer.crs(), QgsProject.instance()).transformBoundingBox(area)
    except QgsCsException:
        return QgsRectangle()


def checked_in(area: QgsRectangle, crs: QgsCoordinateReferenceSystem, layers: Sequence[QgsMapLayer]) -> list[Crossing]:
    """From the topmost crossing layer that has any there."""
    for layer in filter(is_crossing_layer, layers):
        if not (box := _in_crs(area, crs, layer)).isEmpty():
            request = QgsFeatureRequest(box).setNoAttributes().setLimit(MOST_OFFERED)
            if found := [feature.id() for feature in layer.getFeatures(request)]:
                return [Crossing.of_feature(layer, fid) for fid in found]
    return []


class _PipesAtSpot(QgisLayer):
    """The pipes in a box, with the other features of the same names, which a station is counted along."""

    name_field = ""

    def request(self, box: Box | None) -> QgsFeatureRequest:
        here = list(self.source.getFeatures(QgsFeatureRequest(QgsRectangle(*box or ()))))
        ids = {feature.id() for feature in here}
        names = {plain(feature[self.name_field]) for feature in here if self.name_field} - {None}
        if names:
            listed = ", ".join(map(QgsExpression.quotedValue, names))
            same = QgsFeatureRequest().setFilterExpression(
                f"{QgsExpression.quotedColumnRef(self.name_field)} IN ({listed})"
            )
            same.setFlags(QgsFeatureRequest.Flag.NoGeometry).setLimit(_MOST_PIECES)
            ids |= {feature.id() for feature in self.source.getFeatures(same)}
        return QgsFeatureRequest().setFilterFids(list(ids)).setNoAttributes()


def check_in(
    area: QgsRectangle, crs: QgsCoordinateReferenceSystem, layers: Mapping[str, QgsMapLayer], basis: Basis
) -> list[Crossing]:
    """Run the main job on what the providers have at that spot."""
    context, pipes = QgsProject.instance().transformContext(), layers["pipes"]
    corridor, basis = corridor_of(workspace.by_role(layers), context), basis.for_run(INPUTS)
    near = _PipesAtSpot(pipes, pipes.crs(), context)
    names = (feed.field for feed in layer_feeds(corridor, basis)["pipe"] if feed.name == "pipe_id")
    near.name_field = next(names, "")

    box = _in_crs(area, crs, pipes)
    if box.isEmpty():
        return []
    per_metre = corridor.frame.units_per_metre(np.array([box.center().x()]), np.array([box.center().y()]))
    if box.height() > 2 * _WIDEST * per_metre:
        raise CrossingsError(tr("Zoom in to pick one crossing."))
    wider = box.buffered((_AROUND_OVERLAYS if corridor.overlays else _AROUND) * per_metre)
    bounds = wider.xMinimum(), wider.yMinimum(), wider.xMaximum(), wider.yMaximum()
    table = run_corridor(replace(corridor, pipes=near), basis, Silent(), box=bounds)
    if table.x is None or table.y is None:
        return []
    east, north = table.x - box.center().x(), table.y - box.center().y()
    inside = np.flatnonzero((np.abs(east) <= box.width() / 2) & (np.abs(north) <= box.height() / 2))
    nearest_first = inside[np.argsort(np.hypot(east, north)[inside])][:MOST_OFFERED]
    return [Crossing(table.take(np.array([row])), pipes.crs()) for row in nearest_first]
