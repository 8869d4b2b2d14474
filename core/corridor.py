"""The main job: layers -> find -> measure -> resolve inputs -> check -> one table of crossings."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass

import numpy as np

from .arrays import best_of, each_distinct, is_set
from .basis import Basis
from .checks.engine import Results, check
from .cover.heights import height_unit
from .cover.levels import PipeLevels
from .cover.measure import COVERS, CoverMeter, Site
from .entered import Entered
from .errors import CrossingsError
from .geometry.lines import between
from .geometry.places import Meetings, find_meetings, side_by_side
from .geometry.strands import Strands
from .i18n import tr
from .identity import MOST_CROSSINGS, crossing_ids, ranks
from .inputs import fields
from .inputs.catalogue import INPUTS, MEASURED
from .inputs.reading import absorb, describe, read_rows
from .inputs.resolve import complete, drop_zero_pressures, tell_run_values
from .inputs.rows import ENTERED, FIELD, UNREADABLE, Rows
from .inputs.rows import MEASURED as FROM_THE_MAP
from .inputs.spec import PIPE, ROUTE
from .progress import Progress
from .sources import Box, Corridor, Layer
from .table.columns import Table
from .table.writing import as_table
from .units import LENGTH, METRES_PER
from .verdicts import SHOWN

DEFAULT_TOLERANCE = 0.05


@dataclass
class _Attributes:
    """A layer's feeds, ready to read for any of its features."""

    layer: Layer
    feeds: list[fields.Feed]
    system: str

    def read(self, ids: np.ndarray, only: str = "") -> Rows:
        feeds = [feed for feed in self.feeds if only in ("", feed.name)]
        return read_rows(self.layer.columns(ids, [feed.field for feed in feeds]), feeds, len(ids), self.system)


@dataclass
class _Routes:
    route: str
    attributes: _Attributes
    ids: np.ndarray
    meetings: Meetings
    strands: Strands


def layer_feeds(corridor: Corridor, basis: Basis) -> dict[str, list[fields.Feed]]:
    """The feeds of the pipes, the roads and the railways. A mapping looks first in the layer that its input is about."""
    layers = {PIPE: corridor.pipes, "highway": corridor.roads, "railroad": corridor.railways}
    present = {key: layer for key, layer in layers.items() if layer}
    mappings: dict[str, dict[str, str]] = {key: {} for key in present}
    for name, target in basis.fields.items():
        having = [key for key, layer in present.items() if not target or fields.mapped(name, target, layer.fields)]
        own = [key for key in having if (key == PIPE) != (INPUTS[name].layer == ROUTE)]
        for key in (own or having) if target else having:
            mappings[key][name] = target
    return {
        key: [
            feed
            for feed in fields.feeds_of(layer.fields, PIPE if key == PIPE else ROUTE, mappings[key])
            if feed.name not in MEASURED and (key == PIPE or INPUTS[feed.name].route in ("", key))
        ]
        for key, layer in present.items()
    }


def run_corridor(
    corridor: Corridor,
    basis: Basis,
    progress: Progress,
    *,
    checked: bool = True,
    entered: Entered | None = None,
    box: Box | None = None,
) -> Table:
    """Find and check the crossings, or those in a box of the pipes' CRS."""
    if not corridor.roads and not corridor.railways:
        raise CrossingsError(tr("Give a layer of roads, of railways, or both."))
    feeds = _announce(corridor, basis, progress)
    pipe_attributes = _Attributes(corridor.pipes, feeds[PIPE], basis.system)
    tolerance = max(basis.get("tolerance", DEFAULT_TOLERANCE), 0.001)
    pipe_ids, lines = corridor.pipes.read(progress, box)
    if not lines.parts:
        return _finished(Rows(0), np.zeros((3, 0)), basis, progress, checked)
    frame = corridor.frame.fitted(lines.x, lines.y)
    names = ranks(pipe_attributes.read(pipe_ids, "pipe_id").text("pipe_id"))
    pipes = Strands(lines, frame, tolerance, names[lines.feature])
    progress.step(10)

    found = []
    extent = (np.array(box[::2]), np.array(box[1::2])) if box else (lines.x, lines.y)
    for route, layer, percent in (("highway", corridor.roads, 40), ("railroad", corridor.railways, 45)):
        if layer:
            ids, routes = layer.read(progress, layer.box_around(*extent, frame))
            meetings, strands = find_meetings(pipes, routes, tolerance, basis.get("along_angle", 10.0), progress)
            found.append(_Routes(route, _Attributes(layer, feeds[route], basis.system), ids, meetings, strands))
            progress.step(percent)
    if sum(len(routes.meetings.x) for routes in found) > MOST_CROSSINGS:
        message = tr("There are more than {limit} crossings. Check the corridor in parts.")
        raise CrossingsError(message.format(limit=MOST_CROSSINGS))

    # Cover follows a pipe across its splits, so every feature of a strand that crosses is read.
    crossing = np.isin(pipes.strand, np.concatenate([routes.meetings.pipe_strand for routes in found]))
    features = np.unique(lines.feature[crossing])
    pipe_rows = pipe_attributes.read(pipe_ids[features])
    drop_zero_pressures(pipe_rows)
    sized = pipe_rows.take(np.arange(pipe_rows.count))
    complete(sized, basis)
    levels = PipeLevels(pipes, features, sized, basis, corridor.frame.metres)
    meter = CoverMeter(corridor, levels, [routes.meetings for routes in found], basis, progress)

    parts, places, first_place = [], [], 0
    for routes in found:
        m = routes.meetings
        rows = _gather(routes, pipe_rows.take(levels.row_of(m.segment)), pipes, basis)
        _name_the_unnamed(rows, pipe_ids[pipes.feature_of(m.segment)], routes.ids[m.route_feature])
        _measure(rows, routes, meter, basis, entered)
        parts.append(rows)
        places.append(np.array([m.place + first_place, m.x, m.y]))
        first_place += len(m.place)
        progress.step(55)
    rows = Rows.joined(parts)
    if entered:
        entered.report(rows, progress)
    return _finished(rows, np.concatenate(places, axis=1), basis, progress, checked)


def _announce(corridor: Corridor, basis: Basis, progress: Progress) -> dict[str, list[fields.Feed]]:
    feeds = layer_feeds(corridor, basis)
    layers = [layer for layer in (corridor.pipes, corridor.roads, corridor.railways) if layer]
    everything = [feed for group in feeds.values() for feed in group]
    if corridor.survey:
        everything += fields.feeds_of(corridor.survey.fields, fields.SURVEY, basis.fields)
    # One basis serves runs with and without each layer of routes.
    partial = not (corridor.roads and corridor.railways)
    wanted = {name: target for name, target in basis.fields.items() if name not in MEASURED}
    for name, target in list(wanted.items()):
        elsewhere = INPUTS[name].is_label or INPUTS[name].route not in ("", *feeds)
        if partial and INPUTS[name].layer == ROUTE and elsewhere and not any(f.name == name for f in everything):
            progress.warn(tr('No layer has the field "{field}" for {name}.').format(field=wanted.pop(name), name=name))
    fields.require_mapped(wanted, everything, [layer.name for layer in layers])
    for layer, group in zip(layers, feeds.values()):
        describe(layer.name, [feed for feed in group if feed.field in layer.own_fields], basis.system, progress)
        if tags := [feed.field for feed in group if feed.field not in layer.own_fields]:
            message = tr('{layer}: the tags {tags} are looked for in the field "other_tags"')
            progress.info(message.format(layer=layer.name, tags=", ".join(tags)))
    return feeds


def _gather(routes: _Routes, rows: Rows, pipes: Strands, basis: Basis) -> Rows:
    """Add the route's attributes, and what the map tells, to the pipe's."""
    m = routes.meetings
    features, inverse = np.unique(m.route_feature, return_inverse=True)
    route_rows = routes.attributes.read(routes.ids[features]).take(inverse)
    mapped_here = {feed.name for feed in routes.attributes.feeds if feed.mapped}
    for name in mapped_here & set(route_rows.numbers):
        rows.set(name, route_rows.has(name), np.nan, FIELD)
    sources = [tr("the pipe layer"), routes.attributes.layer.name]
    absorb(rows, route_rows, sources, preferred=set(basis.fields) - mapped_here)

    measures = pipes.lines.m
    station = pipes.station(m.segment, m.t)
    if measures is not None:
        measured = np.fmax.reduceat(np.abs(measures), pipes.lines.start[:-1])[pipes.lines.part_of[m.segment]]
        at = between(measures, m.segment, m.t) * METRES_PER.get(
            basis.choice("m_unit"), LENGTH.unit(basis.system).factor
        )
        station = np.where((measured > 0) & (np.abs(at) < 1e9), at, station)
    told = {
        "route": INPUTS["route"].code(routes.route),
        "kind": m.kind,
        "angle": m.angle,
        "station": np.round(station, 4),
    }
    for name, value in told.items():
        rows.set(name, True, value, FROM_THE_MAP)
    rows.texts["crossing_id"] = crossing_ids(routes.route[0].upper(), m, rows, pipes.frame)
    return rows


def _name_the_unnamed(rows: Rows, pipe_ids: np.ndarray, route_ids: np.ndarray) -> None:
    for name, ids in (("pipe_id", pipe_ids), ("route_id", route_ids)):
        unnamed = ~is_set(rows.text(name))
        if unnamed.any():
            rows.set_text(name, unnamed, each_distinct(str, ids))


def _measure(rows: Rows, routes: _Routes, meter: CoverMeter, basis: Basis, entered: Entered | None) -> None:
    if entered:
        entered.apply(rows, leave=COVERS)
    complete(rows, basis, leave=COVERS)
    railroad = routes.route == "railroad"
    if railroad:
        v = rows.values
        in_use = np.broadcast_to((v["traffic"] != 0) & ~v.yes("bridge"), rows.count)
        tracks, spread = side_by_side(routes.meetings, in_use, basis.get("track_spacing", 7.0))
        # A line that says "1 track" may lie beside another that says the same.
        more = ~(v["tracks"] >= tracks) & ~rows.origin_is("tracks", ENTERED) & ~rows.found("tracks", UNREADABLE)
        rows.set("tracks", more, tracks, FROM_THE_MAP)
        rows.fill("track_spread", (spread > 0) & (rows.values["tracks"] == tracks), np.round(spread, 3), FROM_THE_MAP)
    unit = height_unit("route_z_unit", basis, routes.attributes.layer.placement.metres)
    meter.measure(rows, Site(routes.meetings, routes.strands, unit, railroad))
    if entered:
        entered.apply(rows)


def _finished(rows: Rows, places: np.ndarray, basis: Basis, progress: Progress, checked: bool) -> Table:
    """Check every rival for each place, and keep the worst, in order of pipe and station."""
    tell_run_values(rows, basis, progress)
    rows.round_to(basis.system)
    results = check(rows, basis, progress, (55, 80))
    place = places[0].astype(int)
    pipe, route = ranks(rows.text("pipe_id")), np.zeros(rows.count, int)
    rivals = np.bincount(place)[place] > 1
    route[rivals] = ranks(rows.text("route_id")[rivals])
    kept = best_of(place, *_worst_first(rows, results), pipe, route, places[1], places[2])
    kept = kept[np.lexsort((rows.text("crossing_id")[kept].astype(str), rows.values.full("station")[kept], pipe[kept]))]
    table = as_table(rows.take(kept), results.take(kept) if checked else None, basis)
    table.x, table.y = places[1][kept], places[2][kept]
    progress.step(85)
    return table


def _worst_first(rows: Rows, results: Results) -> list[np.ndarray]:
    v = rows.values
    utilisation = np.nan_to_num(results.columns["utilisation"], nan=-1)
    return [-results.verdict, -np.round(utilisation, 6), np.nan_to_num(v.full("cover")), v.full("angle")]


def summary(table: Table) -> str:
    """Such as "12 crossings: 2 fail, 10 pass"."""
    counts = Counter(table.columns["verdict"].tolist()) if "verdict" in table.columns else Counter()
    parts = ", ".join(f"{counts[verdict.value]} {verdict.value}" for verdict in SHOWN if counts[verdict.value])
    return tr("{count} crossings").format(count=table.count) + (f": {parts}" if parts else "")
