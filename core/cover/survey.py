"""Cover straight from a point layer of depth surveys."""

from __future__ import annotations

import re
from copy import copy
from dataclasses import dataclass
from itertools import zip_longest

import numpy as np
import shapely

from ..common.arrays import Complexes, Floats, Ints, Mask, Real, Texts, each_distinct, factorise, is_set
from ..common.errors import CrossingsError
from ..common.i18n import tr
from ..common.progress import Progress
from ..common.units import LENGTH
from ..geometry import wkb
from ..geometry.contacts import near_points
from ..geometry.frame import on_ground
from ..geometry.meetings import Meetings
from ..inputs.basis import Basis
from ..inputs.fields import SURVEY, feeds_of
from ..inputs.parse import Unreadable, read_cell
from ..inputs.reading import describe, read_rows
from ..inputs.rivals import UNIT, Rival, add_rival, kind_of
from ..inputs.rows import UNREADABLE, Name, Rows
from ..inputs.shared import Crossing, Setting
from ..layers.sources import Layer
from .estimate import Error, Estimate, storable
from .gauge import VERGE, casing_rise
from .levels import PipeLevels
from .site import Stretch

_DRIFT = 1 / 10  # how fast a pipe's depth may change between a survey point and the route
_NAMED_FOR_COVER = re.compile(r"cov|crown|(?<![a-z])(doc|top)|top$", re.IGNORECASE)
_DEPTH = copy(Crossing.cover)
_DEPTH.zero_is_missing = False


def _is_zero(cell: object) -> bool:
    try:
        return read_cell(_DEPTH, cell, LENGTH.si).values.get("cover") == 0
    except Unreadable:
        return False


@dataclass(frozen=True)
class Nearby:
    """What the points that serve each crossing say."""

    estimate: Estimate
    distance: Floats  # within which they were sought
    fault: Texts  # of an unreadable one among them
    exposed: Mask
    in_other_units: list[Floats]  # the least and greatest in each
    unit_question: str

    def carry_units(self, rows: Rows, where: Mask) -> None:
        """Pass a doubt about the unit of the depths on to the covers that they gave."""
        readings: list[dict[Name, Real]] = [
            {Crossing.cover: storable(least), Crossing.cover_max: storable(greatest)}
            for least, greatest in self.in_other_units
        ]
        if readings:
            add_rival(rows, UNIT, Crossing.cover, where, readings, self.unit_question, "survey")


class Survey:
    """Each point belongs to the pipe nearest to it, unless it names another, and serves its crossings nearby."""

    def __init__(self, layer: Layer, levels: PipeLevels, basis: Basis, progress: Progress) -> None:
        self.levels, pipes, self.distance_stated = levels, levels.strands, basis.gives(Setting.survey_distance)
        self.distance, self.frame = basis.get(Setting.survey_distance, 10.0), pipes.frame
        feeds = [
            feed
            for feed in feeds_of(layer.fields, SURVEY, basis.fields, basis.inputs)
            if feed.name in ("cover", "pipe_id")
        ]
        if not any(feed.name == "cover" for feed in feeds):
            message = tr("The survey layer {layer} has no field of depths. Map one as cover.")
            raise CrossingsError(message.format(layer=layer.name))
        is_cover = all(_NAMED_FOR_COVER.search(feed.field) for feed in feeds if feed.name == "cover")
        self.depth_to = "top" if is_cover else basis.choice(Setting.depth_to)
        describe(layer.name, feeds, basis.system, progress)
        ids, points = layer.read(progress, layer.box_around(pipes.lines.x, pipes.lines.y, pipes.frame), wkb.POINT)
        placed = np.isfinite(points.x) & np.isfinite(points.y)
        self.x, self.y, ids = points.x[placed], points.y[placed], ids[points.feature[placed]]
        columns = layer.columns(ids, [feed.field for feed in feeds])
        rows = read_rows(columns, feeds, len(ids), basis)
        # Elsewhere a cover of 0 is a placeholder. Dropped here, it would leave the deeper points to give a pass.
        self.exposed_text = tr("a survey point has a depth of 0, so the pipe may be exposed; enter the cover")
        for cells in (columns[feed.field] for feed in feeds if feed.name == "cover"):
            rows.reject(
                Crossing.cover,
                each_distinct(_is_zero, np.where(rows.has(Crossing.cover), np.nan, cells)).astype(bool),
                self.exposed_text,
            )
        self.depth, self.pipe_ids = rows.number(Crossing.cover), rows.text(Crossing.pipe_id)
        self.other_depths, self.unit_question = _in_other_units(rows)
        self.fault = rows.finding(UNREADABLE, Crossing.cover)

        point, segment, gap = near_points(pipes.lines, self.x, self.y, pipes.frame, self.distance, progress)
        nearest = np.full(len(ids), np.inf)
        np.minimum.at(nearest, point, gap)
        mine = gap <= nearest[point] + 0.01
        self.strands = len(pipes.begin)
        self.owners = np.unique(point[mine] * self.strands + pipes.strand_of(segment[mine]))

    def near(self, rows: Rows, stretch: Stretch) -> Nearby:
        """Within the stated distance; or else within 10 m, or as far as the route's edges if that is further."""
        m = stretch.site.meetings
        edges = 0 if self.distance_stated else np.abs(stretch.span).max(axis=0)
        distance = np.maximum(np.full(rows.count, self.distance), edges)
        row, point, away = self._pairs(m, distance, rows.text(Crossing.pipe_id))

        feature = self.levels.row_of(m.segment)
        casing, height = casing_rise(rows.values), self.levels.height[feature]
        rise = {"centre": self.levels.radius[feature] + casing, "invert": height + casing}.get(self.depth_to, 0.0)

        def extremes(depths: Floats) -> Floats:
            found = np.full((2, rows.count), np.nan)
            np.fmin.at(found[0], row, depths[point])
            np.fmax.at(found[1], row, depths[point])
            return np.asarray(found - rise)

        error, beyond = Error(rows.count), np.full(rows.count, np.nan)
        outside = np.abs((away / m.heading[row]).imag) - stretch.width[row] / 2 - VERGE
        np.fmin.at(beyond, row, np.where(np.isnan(self.depth[point]), np.nan, outside))
        error.add(beyond > 0, beyond * _DRIFT, beyond * _DRIFT, tr("no survey point lies under the route"))
        text = tr("the survey's depths were taken to the pipe's top, so set depth_to")
        error.add(not self.depth_to, height + np.nan_to_num(casing), 0.0, text)

        fault, bad = np.full(rows.count, None, object), is_set(self.fault[point])
        fault[row[bad]] = self.fault[point[bad]]
        exposed = np.bincount(row[self.fault[point] == self.exposed_text], minlength=rows.count) > 0
        unsized = np.isnan(rise) & ~np.isnan(beyond) & ~is_set(fault)
        fault[unsized] = tr("a depth to the centre or the invert needs the size of the pipe and of any casing")
        least, greatest = extremes(self.depth)
        estimate = Estimate("survey", tr("the survey"), least, greatest, error)
        return Nearby(estimate, distance, fault, exposed, [extremes(d) for d in self.other_depths], self.unit_question)

    def _pairs(self, m: Meetings, distance: Floats, pipe_ids: Texts) -> tuple[Ints, Ints, Complexes]:
        """Each meeting with each point that serves it, and the step from the one to the other."""
        pad = distance * self.frame.units_per_metre(m.x, m.y) if len(m.x) else distance
        boxes = shapely.box(m.x - pad, m.y - pad, m.x + pad, m.y + pad)
        row, point = shapely.STRtree(shapely.points(self.x, self.y)).query(boxes)
        away = on_ground(m.axes[:, row], self.x[point] - m.x[row], self.y[point] - m.y[row])
        used = (np.abs(away) <= distance[row] * 1.001) & np.isin(point * self.strands + m.pipe_strand[row], self.owners)
        used &= ~is_set(self.pipe_ids[point]) | (self.pipe_ids[point] == pipe_ids[row])
        return row[used], point[used], away[used]


def _in_other_units(rows: Rows) -> tuple[list[Floats], str]:
    """The depths in each other unit that their field may be in, and the sentence that asks which."""
    columns, question = [], ""
    for (finding, name), texts in rows.findings.items():
        if kind_of(finding) == UNIT and name == Crossing.cover.name:
            listed, which = factorise(texts)
            rivals = [Rival.of(str(text)) if text else Rival([], "") for text in listed]
            question = max((rival.sentence for rival in rivals), default=question)
            for readings in zip_longest(*(rival.readings for rival in rivals)):
                other = np.array([(reading or {}).get(name, np.nan) for reading in readings])[which]
                columns.append(np.where(np.isnan(other), rows.number(name), other))
    return columns, question
