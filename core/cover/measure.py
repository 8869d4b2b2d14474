"""Cover for the crossings that were not given one.

The order of preference: a field, a depth survey, the pipe's level under the ground's, then the run's value.
The pipe's level is its Z, or else its inverts. The ground is the DEM if there is one, or else the route's Z,
or else the ground levels at the pipe's ends.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..common.arrays import Cells, Floats, Ints, Mask, Texts, each_distinct, is_set, objects
from ..common.i18n import tr
from ..common.progress import Progress
from ..common.units import LENGTH
from ..geometry.frame import on_ground
from ..geometry.lines import between
from ..geometry.places import CROSSING, Meetings
from ..geometry.strands import Strands
from ..inputs.basis import Basis
from ..inputs.rows import ASSUMED, DOUBT, MEASURED, MISSING, UNREADABLE, UNSURE, Rows
from ..inputs.shared import Crossing, Setting
from ..inputs.spec import Input
from ..inputs.values import known
from ..layers.sources import Corridor
from ..methods import METHODS
from . import profile
from .dem import Dem
from .heights import HeightUnit, height_unit, real_heights
from .levels import PipeLevels
from .survey import Survey
from .widths import note_assumed_width, widths

COVERS = (Crossing.cover, Crossing.cover_max, Crossing.cover_ditch, Crossing.cover_row)
DEEPEST = 30.0  # metres; a measured cover beyond it is taken for a mistake
COARSEST_CELL = 10.0
_DATUM_SLACK = 0.3
_THROUGHOUT = 5

_GROUNDS = ("", "dem", "route_z", "ground_levels")
_NONE, _DEM, _ROUTE_Z, _END_LEVELS = range(4)


@dataclass(frozen=True)
class Site:
    """Meetings with one layer of routes."""

    meetings: Meetings
    routes: Strands
    route_unit: HeightUnit
    railroad: bool


class CoverMeter:
    def __init__(
        self,
        corridor: Corridor,
        levels: PipeLevels,
        meetings: list[Meetings],
        basis: Basis,
        progress: Progress,
        whole: bool,
    ) -> None:
        """`whole` is whether the meetings are the whole corridor's, and not just those at one spot."""
        self.levels, self.pipes, self.basis, self.progress = levels, levels.strands, basis, progress
        self.survey = Survey(corridor.survey, self.pipes, basis, progress) if corridor.survey else None
        self.dem, self.dem_unit, self.datum_doubt = None, HeightUnit(1.0), ""
        if corridor.dem:
            self.dem = Dem(corridor.dem)
            self.dem_unit = height_unit(Setting.dem_unit, basis, corridor.dem.placement, corridor.dem.unit)
            self.datum_doubt = self._compare_datums(self.dem, meetings, whole)

    def _compare_datums(self, dem: Dem, meetings: list[Meetings], whole: bool) -> str:
        """Log how the pipes' own ground levels sit against the DEM. If they disagree throughout, cover is in doubt."""
        segment, t = (np.concatenate([getattr(m, name) for m in meetings]) for name in ("segment", "t"))
        levelled = known(self.levels.ground(segment, t))
        segment, t = segment[levelled], t[levelled]
        left = self.levels.ground(segment, t) - dem.heights(*self.pipes.lines.point(segment, t)) * self.dem_unit.metres
        above, left = left - self.levels.offset[self.levels.row_of(segment)], left[~np.isnan(left)]
        if not len(left):
            return ""
        median = float(np.nanmedian(above))
        offset, fix = (LENGTH.show(value, self.basis.system) for value in (median, -median))
        message = tr("At the crossings, the pipes' ground levels stand a median of {offset} above the DEM.").format(
            offset=offset
        )
        if max((left > _DATUM_SLACK).mean(), (left < -_DATUM_SLACK).mean()) < 0.75:
            self.progress.info(message)
            return ""
        self.progress.warn(message + " " + tr("If their datum differs, set datum_offset to {value}.").format(value=fix))
        if not whole:  # one spot cannot show that the rest of the corridor agrees
            return tr("the pipe's ground levels disagree with the DEM here; check the whole corridor, or datum_offset")
        if len(left) < _THROUGHOUT:  # at a few crossings it may only be the road's embankment
            return ""
        return tr("the pipes' ground levels disagree with the DEM throughout; check datum_offset and dem_unit")

    def measure(self, rows: Rows, site: Site) -> None:
        m, levels = site.meetings, self.levels
        feature = levels.row_of(m.segment)
        rows.fill(Crossing.gradient, levels.has_level[feature], np.minimum(levels.gradient(m.segment), 10), MEASURED)
        if self.survey:
            self._from_survey(self.survey, rows, site)

        ground = self._choose_ground(rows, site, feature)
        measurable = levels.has_level[feature] & (ground != _NONE)
        wanted = _wanted(rows) | (rows.has(Crossing.row_width) & (ground == _DEM))
        for source in (_DEM, _ROUTE_Z, _END_LEVELS):
            if (where := wanted & measurable & (ground == source)).any():
                self._from_levels(rows, site, where, source)

        why = levels.false_levels()[feature]
        if self.dem:  # cover was to be measured, so the run's value must not hide levels that are wrong
            rows.reject(Crossing.cover, false := _wanted(rows) & is_set(why), why[false])

    def explain_gaps(self, rows: Rows, site: Site) -> None:
        """Say why a cover is still missing once the run's values are in."""
        levels = self.levels
        feature = levels.row_of(site.meetings.segment)
        why = levels.false_levels()[feature]
        no_level = _wanted(rows) & ~levels.has_level[feature]
        rows.note(MISSING, Crossing.cover, no_level & bool(self.survey), tr("no depth survey is near enough"))
        rows.note(MISSING, Crossing.cover, false := no_level & is_set(why), why[false])
        rows.note(MISSING, Crossing.cover, no_level, tr("the pipe has no cover, Z or invert levels"))
        rows.note(
            MISSING, Crossing.cover, _wanted(rows), tr("no DEM, route Z or end levels give the ground over the pipe")
        )

        asked = (rows.has(Crossing.row_width) | rows.found(Crossing.row_width, UNREADABLE)) & ~METHODS.claims(
            rows.values
        ).ignoring(Crossing.cover_row)
        text = tr("cover beside the route was not measured; that needs a DEM, the pipe's levels and a row_width")
        rows.note(DOUBT, Crossing.cover_row, asked & _wanted(rows, Crossing.cover_row), text)

    def _from_survey(self, survey: Survey, rows: Rows, site: Site) -> None:
        """Within the stated distance; or else within 10 m, or as far as the route's edges if that is further."""
        width = widths(rows, site.railroad, self.basis.system)
        edges = np.abs(profile.reach(self.pipes, site.meetings, width / 2)).max(axis=0)
        distance = np.where(
            self.basis.gives(Setting.survey_distance), survey.distance, np.maximum(survey.distance, edges)
        )
        least, greatest, fault = survey.covers(site.meetings, distance, rows.text(Crossing.pipe_id))
        rows.reject(Crossing.cover, bad := _wanted(rows) & is_set(fault), fault[bad])
        found, text = _wanted(rows) & ~np.isnan(least), tr("cover is from the surveys within {distance}")
        _give(rows, found, least, greatest, "survey")
        within = each_distinct(
            lambda x: text.format(distance=LENGTH.show(x, self.basis.system)), np.ceil(distance[found])
        )
        rows.note(ASSUMED, Crossing.cover, found, within)

    def _choose_ground(self, rows: Rows, site: Site, feature: Ints) -> Ints:
        if self.dem:
            return np.full(rows.count, _DEM)
        m, end_levels = site.meetings, ~np.isnan(self.levels.grounds[0][feature])
        route_z = ~np.isnan(
            between(real_heights(site.routes.lines.z), *site.routes.locate(m.route_strand, m.route_arc))
        )
        route_z &= ~(end_levels & bool(site.route_unit.doubt))
        if self.basis.gives(Crossing.cover):  # two lines that merely happen to have Z do not outrank the run's cover
            route_z &= ~self.levels.from_z[feature] | rows.has(Crossing.z_is)
        return np.where(route_z, _ROUTE_Z, np.where(end_levels, _END_LEVELS, _NONE))

    def _surfaces(self, site: Site, m: Meetings, source: int, lift: Floats) -> profile.Surfaces:
        route_z = real_heights(site.routes.lines.z) if source == _ROUTE_Z else None

        def surfaces(rows: Ints, along: Floats) -> tuple[Floats, Floats]:
            place = self.pipes.locate(m.pipe_strand[rows, None], m.pipe_arc[rows, None] + along)
            x, y = self.pipes.lines.point(*place)
            ground: Floats
            if self.dem:
                ground = self.dem.heights(x, y) * self.dem_unit.metres
            elif source == _END_LEVELS:
                ground = self.levels.ground(*place)
            else:  # the road is taken as level across its width
                away = on_ground(m.axes[:, rows, None], x - m.x[rows, None], y - m.y[rows, None])
                arc = m.route_arc[rows, None] + (away / m.heading[rows, None]).real
                ground = between(route_z, *site.routes.locate(m.route_strand[rows, None], arc)) * site.route_unit.metres
            return ground + lift[rows, None], self.levels.top(*place)

        return surfaces

    def _from_levels(self, rows: Rows, site: Site, where: Mask, source: int) -> None:
        at, v, system = np.flatnonzero(where), rows.values, self.basis.system
        m, wanted = site.meetings.take(at), where & _wanted(rows)

        def spread(values: Cells, empty: object = np.nan) -> Cells:
            column = np.full(rows.count, empty, values.dtype)
            column[at] = values
            return column

        width = widths(rows, site.railroad, system)[at]
        lift = np.nan_to_num(v.full(Crossing.rail_offset))[at] * (site.railroad and source == _DEM)
        under = self._surfaces(site, m, source, lift)
        span = profile.reach(self.pipes, m, width / 2)
        found = profile.extremes(under, span[0], span[1], self.progress)
        # With a casing, cover is to its top. The pipe is taken as centred in it.
        cased = v.cased.yes | (~known(v.cased) & known(v.casing_od))
        casing = np.where(cased, (v.casing_od - v.od) / 2, 0.0)
        least, greatest = spread(found.least) - casing, spread(found.greatest) - casing

        self._reject_doubtful(rows, wanted, spread(found.no_ground, False), spread(found.no_pipe, False), source)
        rows.reject(Crossing.cover, wanted & np.isnan(casing), tr("cover to the casing needs casing_od and od"))
        _reject_absurd(rows, Crossing.cover, wanted, np.where(least < 0, least, greatest), system)
        feature = self.levels.row_of(site.meetings.segment)
        names = objects([f"{level}/{_GROUNDS[source]}" for level in ("inverts", "z")])
        good = wanted & _wanted(rows)
        _give(rows, good, least, greatest, names[self.levels.from_z[feature].astype(int)])
        self._qualify(rows, site, Crossing.cover, good, source)
        note_assumed_width(rows, good, site.railroad, system)
        on_dem_track = good & (site.railroad and source == _DEM)
        rows.note(ASSUMED, Crossing.rail_offset, on_dem_track & ~known(v.rail_offset), "rail_offset = 0")
        stops_short = spread(profile.at_an_end(self.pipes, m, span) & (m.kind == CROSSING), False)
        rows.note(
            DOUBT,
            Crossing.cover,
            good & stops_short,
            tr("the pipe ends under the route, so part of its cover is not known"),
        )

        beside = where & known(v.row_width) & (source == _DEM)
        if beside.any():
            outer = profile.reach(self.pipes, m, np.fmax(v.full(Crossing.row_width)[at], width) / 2)
            open_ground = self._surfaces(site, m, source, np.zeros(len(at)))
            sides = (
                profile.extremes(open_ground, *ends, self.progress)
                for ends in ((outer[0], span[0]), (span[1], outer[1]))
            )
            self._give_beside(rows, site, beside, spread(np.minimum(*(side.least for side in sides))) - casing)
            span = outer
        rows.set_text("profile", good, spread(profile.as_text(under, span[0], span[1]), None))

    def _reject_doubtful(self, rows: Rows, wanted: Mask, no_ground: Mask, no_pipe: Mask, source: int) -> None:
        for name in (Crossing.width, Crossing.datum_offset, Crossing.rail_offset, Crossing.z_is, Crossing.row_width):
            if (bad := wanted & rows.found(name, UNREADABLE)).any():
                rows.reject(Crossing.cover, bad, rows.finding(UNREADABLE, name)[bad])
        off_dem = tr("the crossing is off the DEM, or on cells with no data")
        rows.reject(
            Crossing.cover, wanted & no_ground, off_dem if source == _DEM else tr("part of the ground has no level")
        )
        rows.reject(
            Crossing.cover, wanted & no_pipe, tr("part of the pipe under the route has no level or no diameter")
        )

    def _give_beside(self, rows: Rows, site: Site, where: Mask, least: Floats) -> None:
        """A DEM does not say which dip is a ditch, so the least cover beside the route answers both rules."""
        for name in (Crossing.cover_row, Crossing.cover_ditch):
            wanted = where & _wanted(rows, name)
            rows.reject(
                name, wanted & np.isnan(least), tr("{name}: part of the right-of-way has no level").format(name=name)
            )
            _reject_absurd(rows, name, wanted, least, self.basis.system)
            self._qualify(rows, site, name, wanted & _wanted(rows, name), _DEM)
            rows.fill(name, wanted, _rounded(least), MEASURED)

    def _qualify(self, rows: Rows, site: Site, name: Input, where: Mask, source: int) -> None:
        """Record what a measured cover assumed, and any reason to doubt it."""
        m, feature = site.meetings, self.levels.row_of(site.meetings.segment)
        from_z = where & self.levels.from_z[feature]
        if self.dem:
            cell = np.round(self.dem.cell_size(m.x, m.y, m.axes), 1)
            coarse = where & (cell > COARSEST_CELL)
            text = tr("the DEM's cells of {size} are too coarse to measure cover")
            sizes = each_distinct(lambda size: text.format(size=LENGTH.show(size, self.basis.system)), cell[coarse])
            rows.note(UNSURE, name, coarse, sizes)
        ground = {_DEM: (Setting.dem_unit, self.dem_unit), _ROUTE_Z: (Setting.route_z_unit, site.route_unit)}.get(
            source
        )
        for mask, (setting, unit) in [
            (from_z, (Setting.z_unit, self.levels.unit)),
            *([(where, ground)] if ground else []),
        ]:
            rows.note(ASSUMED, setting, mask & bool(unit.assumed), unit.assumed)
            rows.note(UNSURE, name, mask & bool(unit.doubt), unit.doubt)
        rows.note(UNSURE, name, where & bool(self.datum_doubt), self.datum_doubt)
        unstated = from_z & ~rows.has(Crossing.z_is)
        rows.note(ASSUMED, Crossing.z_is, unstated, "z_is = top")
        rows.note(UNSURE, name, unstated, tr("the pipe's Z was taken as its top; set z_is"))
        tabled = where & self.levels.tabled_wall[feature]
        rows.note(ASSUMED, Crossing.cover, tabled, tr("the pipe's top is set by a wall from the class table"))


def _wanted(rows: Rows, name: Input = Crossing.cover) -> Mask:
    return rows.lacks(name)


def _rounded(cover: Floats) -> Floats:
    """To a hundredth of a millimetre, and never 0, which in a table means not known."""
    return np.maximum(np.round(cover, 5), 0.001)


def _give(rows: Rows, where: Mask, least: Floats, greatest: Floats, source: str | Texts) -> None:
    rows.set(Crossing.cover, where, _rounded(least), MEASURED)
    rows.fill(Crossing.cover_max, where, _rounded(greatest), MEASURED)
    rows.set_text("cover_source", where, source)


def _reject_absurd(rows: Rows, name: Input, where: Mask, cover: Floats, system: str) -> None:
    absurd = where & ((cover < 0) | (cover > DEEPEST))
    text = tr("{name} measures {value}; wrong vertical units or a different datum are the likely causes")
    rows.reject(
        name, absurd, each_distinct(lambda x: text.format(name=name, value=LENGTH.show(x, system)), cover[absurd])
    )
