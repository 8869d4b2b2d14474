"""Cover straight from a point layer of depth surveys."""

from __future__ import annotations

from copy import copy

import numpy as np
import shapely

from ..common.arrays import Floats, Texts, each_distinct, is_set
from ..common.errors import CrossingsError
from ..common.i18n import tr
from ..common.progress import Progress
from ..common.units import LENGTH
from ..geometry import wkb
from ..geometry.contacts import near_points
from ..geometry.frame import on_ground
from ..geometry.places import Meetings
from ..geometry.strands import Strands
from ..inputs.basis import Basis
from ..inputs.fields import SURVEY, feeds_of
from ..inputs.parse import Unreadable, read_cell
from ..inputs.reading import describe, read_rows
from ..inputs.rows import UNREADABLE
from ..inputs.shared import Crossing, Setting
from ..layers.sources import Layer

_DEPTH = copy(Crossing.cover)
_DEPTH.zero_is_missing = False


def _is_zero(cell: object) -> bool:
    try:
        return read_cell(_DEPTH, cell, LENGTH.si).values.get("cover") == 0
    except Unreadable:
        return False


class Survey:
    """Each point belongs to the pipe nearest to it, unless it names another, and serves its crossings nearby."""

    def __init__(self, layer: Layer, pipes: Strands, basis: Basis, progress: Progress) -> None:
        self.distance, self.frame = basis.get(Setting.survey_distance, 10.0), pipes.frame
        feeds = [
            feed
            for feed in feeds_of(layer.fields, SURVEY, basis.fields, basis.inputs)
            if feed.name in ("cover", "pipe_id")
        ]
        if not any(feed.name == "cover" for feed in feeds):
            message = tr("The survey layer {layer} has no field of depths. Map one as cover.")
            raise CrossingsError(message.format(layer=layer.name))
        describe(layer.name, feeds, basis.system, progress)
        ids, points = layer.read(progress, layer.box_around(pipes.lines.x, pipes.lines.y, pipes.frame), wkb.POINT)
        placed = np.isfinite(points.x) & np.isfinite(points.y)
        self.x, self.y, ids = points.x[placed], points.y[placed], ids[points.feature[placed]]
        columns = layer.columns(ids, [feed.field for feed in feeds])
        rows = read_rows(columns, feeds, len(ids), basis)
        # Elsewhere a cover of 0 is a placeholder. Dropped here, it would leave the deeper points to give a pass.
        text = tr("a survey point has a depth of 0, so the pipe may be exposed; enter the cover")
        for cells in (columns[feed.field] for feed in feeds if feed.name == "cover"):
            rows.reject(
                Crossing.cover,
                each_distinct(_is_zero, np.where(rows.has(Crossing.cover), np.nan, cells)).astype(bool),
                text,
            )
        self.depth, self.pipe_ids = rows.number(Crossing.cover), rows.text(Crossing.pipe_id)
        self.fault = rows.finding(UNREADABLE, Crossing.cover)

        point, segment, gap = near_points(pipes.lines, self.x, self.y, pipes.frame, self.distance, progress)
        nearest = np.full(len(ids), np.inf)
        np.minimum.at(nearest, point, gap)
        mine = gap <= nearest[point] + 0.01
        self.strands = len(pipes.begin)
        self.owners = np.unique(point[mine] * self.strands + pipes.strand_of(segment[mine]))

    def covers(self, m: Meetings, distance: Floats, pipe_ids: Texts) -> tuple[Floats, Floats, Texts]:
        """The least and greatest depth near each meeting, and the fault of an unreadable one among them."""
        least, greatest, fault = np.full(len(m.x), np.nan), np.full(len(m.x), np.nan), np.full(len(m.x), None, object)
        if len(m.x) and len(self.x):
            pad = distance * self.frame.units_per_metre(m.x, m.y)
            boxes = shapely.box(m.x - pad, m.y - pad, m.x + pad, m.y + pad)
            row, point = shapely.STRtree(shapely.points(self.x, self.y)).query(boxes)
            gap = np.abs(on_ground(m.axes[:, row], self.x[point] - m.x[row], self.y[point] - m.y[row]))
            used = (gap <= distance[row] * 1.001) & np.isin(point * self.strands + m.pipe_strand[row], self.owners)
            used &= ~is_set(self.pipe_ids[point]) | (self.pipe_ids[point] == pipe_ids[row])
            row, point = row[used], point[used]
            np.fmin.at(least, row, self.depth[point])
            np.fmax.at(greatest, row, self.depth[point])
            bad = is_set(self.fault[point])
            fault[row[bad]] = self.fault[point[bad]]
        return least, greatest, fault
