"""The main job: layers -> find -> measure -> resolve inputs -> check -> one table of crossings."""

from __future__ import annotations

from collections import Counter
from contextlib import nullcontext
from dataclasses import replace

import numpy as np

from ..checks.engine import Results, check
from ..checks.verdicts import SHOWN, counted
from ..common.arrays import best_of, ranks
from ..common.errors import CrossingsError
from ..common.i18n import tr
from ..common.progress import Progress
from ..cover import profile
from ..cover.heights import height_unit
from ..cover.levels import PipeLevels
from ..cover.measure import COVERS, CoverMeter, Site, widths
from ..geometry.places import CROSSING, find_meetings, side_by_side
from ..geometry.strands import Strands
from ..inputs.basis import Basis
from ..inputs.catalogue import DEFAULT_TOLERANCE, DEFAULT_TRACK_SPACING
from ..inputs.resolve import complete, drop_zero_pressures, tell_run_values
from ..inputs.rows import ASSUMED, ENTERED, MEASURED, UNREADABLE, Rows
from ..inputs.spec import PIPE
from ..layers.sources import Box, Corridor
from ..table.columns import Table
from ..table.identity import MOST_CROSSINGS, crossing_ids
from ..table.schedule import doubt_moved_cover
from ..table.writing import as_table
from .entered import Entered
from .gather import Attributes, Routes, add_route, announced_feeds, name_the_unnamed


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
    feeds = announced_feeds(corridor, basis, progress)
    pipe_attributes = Attributes(corridor.pipes, feeds[PIPE], basis.system)
    tolerance = max(basis.get("tolerance", DEFAULT_TOLERANCE), 0.001)
    pipe_ids, lines = corridor.pipes.read(progress, box)
    if not lines.parts:
        return _finished(Rows(0), np.zeros((4, 0)), basis, progress, checked, entered)
    frame = corridor.frame.fitted(lines.x, lines.y)
    names = ranks(pipe_attributes.read(pipe_ids, "pipe_id").text("pipe_id"))
    pipes = Strands(lines, frame, tolerance, names[lines.feature])
    progress.step(10)

    found = []
    xs, ys = (np.array(box[::2]), np.array(box[1::2])) if box else (lines.x, lines.y)
    for route, layer, percent in (("highway", corridor.roads, 40), ("railroad", corridor.railways, 45)):
        if layer:
            ids, near = layer.read(progress, layer.box_around(xs, ys, frame))
            meetings, strands = find_meetings(pipes, near, tolerance, basis.get("along_angle", 10.0), progress)
            found.append(Routes(route, Attributes(layer, feeds[route], basis.system), ids, meetings, strands))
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
    levels = PipeLevels(pipes, features, sized, basis, corridor.pipes.placement)

    parts, places, first_place = [], [], 0
    with corridor.dem.opened() if corridor.dem else nullcontext():
        meter = CoverMeter(corridor, levels, [routes.meetings for routes in found], basis, progress, whole=box is None)
        for routes in found:
            m, feature = routes.meetings, pipes.feature_of(routes.meetings.segment)
            rows = add_route(pipe_rows.take(np.searchsorted(features, feature)), routes, m, pipes, basis)
            rows.texts["crossing_id"] = crossing_ids(routes.route[0].upper(), m, rows, frame)
            # A pipe that changes under the road, even off its centre line, is only as good as its worst piece there.
            owner, piece = _other_pieces(rows, routes, pipes, basis)
            if len(owner):
                more = add_route(pipe_rows.take(np.searchsorted(features, piece)), routes, m.take(owner), pipes, basis)
                more.texts["crossing_id"] = rows.texts["crossing_id"][owner]
                more.note(ASSUMED, "pipe_id", True, tr("the pipe changes under the route, and this piece is the worse"))
                rows, m = Rows.joined([rows, more]), m.take(np.append(np.arange(rows.count), owner))
            name_the_unnamed(rows, pipe_ids[np.append(feature, piece)], routes.ids[m.route_feature])
            _measure(rows, replace(routes, meetings=m), meter, basis, entered)
            parts.append(rows)
            places.append(np.array([m.place + first_place, m.x, m.y, np.arange(rows.count) >= len(feature)]))
            first_place += len(m.place)
            progress.step(55)
    return _finished(Rows.joined(parts), np.concatenate(places, axis=1), basis, progress, checked, entered)


def _other_pieces(rows: Rows, routes: Routes, pipes: Strands, basis: Basis) -> tuple[np.ndarray, np.ndarray]:
    """Each meeting and pipe feature, other than its own, that lies under the route's width there."""
    m = routes.meetings
    split = np.flatnonzero((np.bincount(pipes.strand)[m.pipe_strand] > 1) & (m.kind == CROSSING))
    m, known = m.take(split), rows.take(split)
    complete(known, basis)
    span = profile.reach(pipes, m, widths(known, routes.route == "railroad", basis.system) / 2)
    owner, feature = pipes.features_between(m.pipe_strand, *(m.pipe_arc + span))
    other = feature != pipes.feature_of(m.segment)[owner]
    return split[owner[other]], feature[other]


def _measure(rows: Rows, routes: Routes, meter: CoverMeter, basis: Basis, entered: Entered | None) -> None:
    if entered:
        entered.apply(rows, leave=COVERS)
    complete(rows, basis, leave=COVERS)
    railroad = routes.route == "railroad"
    if railroad:
        v = rows.values
        in_use = np.broadcast_to((v["traffic"] != 0) & ~v.yes("bridge"), rows.count)
        tracks, spread = side_by_side(routes.meetings, in_use, basis.get("track_spacing", DEFAULT_TRACK_SPACING))
        # A line that says "1 track" may lie beside another that says the same.
        more = ~(v["tracks"] >= tracks) & ~rows.origin_is("tracks", ENTERED) & ~rows.found("tracks", UNREADABLE)
        rows.set("tracks", more, tracks, MEASURED)
        rows.fill("track_spread", (spread > 0) & (rows.values["tracks"] == tracks), np.round(spread, 3), MEASURED)
    unit = height_unit("route_z_unit", basis, routes.attributes.layer.placement)
    meter.measure(rows, Site(routes.meetings, routes.strands, unit, railroad))
    if entered:
        entered.apply(rows)
        doubt_moved_cover(rows, {name: rows.origin_is(name, ENTERED) for name in ("od", "inside_diameter")})


def _finished(
    rows: Rows, places: np.ndarray, basis: Basis, progress: Progress, checked: bool, entered: Entered | None
) -> Table:
    """Check every rival for each place, and keep the worst, in order of pipe and station.

    `places` has, for each row, its place's number, its x and y, and whether its pipe is off the centre line.
    """
    if entered:
        entered.report(rows, progress)
    tell_run_values(rows, basis, progress)
    rows.round_to(basis.system)
    results = check(rows, basis, progress, (55, 80))
    place = places[0].astype(int)
    pipe, route = ranks(rows.text("pipe_id")), np.zeros(rows.count, int)
    rivals = np.bincount(place)[place] > 1
    route[rivals] = ranks(rows.text("route_id")[rivals])
    kept = best_of(place, *_worst_first(rows, results, places[3]), pipe, route, places[1], places[2])
    kept = kept[np.lexsort((rows.text("crossing_id")[kept].astype(str), rows.values.full("station")[kept], pipe[kept]))]
    table = as_table(rows.take(kept), results.take(kept) if checked else None, basis)
    table.x, table.y = places[1][kept], places[2][kept]
    progress.step(85)
    return table


def _worst_first(rows: Rows, results: Results, off_centre: np.ndarray) -> list[np.ndarray]:
    v = rows.values
    utilisation = np.nan_to_num(results.columns["utilisation"], nan=-1)
    return [-results.verdict, -np.round(utilisation, 6), off_centre, np.nan_to_num(v.full("cover")), v.full("angle")]


def summary(table: Table) -> str:
    """Such as "12 crossings: 2 fail, 10 pass"."""
    counts = Counter(table.columns["verdict"].tolist()) if "verdict" in table.columns else Counter()
    parts = ", ".join(f"{counts[verdict.value]} {verdict.value}" for verdict in SHOWN if counts[verdict.value])
    return counted(table.count) + (f": {parts}" if parts else "")
