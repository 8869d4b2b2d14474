"""The job of showing how the data will be read, what is missing, and a draft basis that settles it."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from ..checks.engine import Engine
from ..checks.resolve import complete, drop_zero_pressures
from ..checks.verdicts import OPEN
from ..common.progress import Progress, Quiet
from ..inputs.basis import Basis
from ..inputs.columns import SAMPLED
from ..inputs.reading import read_rows
from ..inputs.rows import MEASURED
from ..inputs.shared import Crossing
from ..inputs.spec import PIPE
from ..layers.feeds import announced_feeds, overlays_of
from ..layers.inspection import FieldReading, LayerReading, read_layer
from ..layers.overlays.overlay import Overlay
from ..layers.sources import Corridor, Layer
from ..methods import METHODS
from ..table.columns import Table
from ..table.schedule import Settings, read_schedule
from .class_location.buildings import reading_of
from .corridor import run_corridor, summary
from .needs import Need, needs_of, ranked
from .table import check_rows

MOST_READ = 200_000  # features of a layer whose values are counted
_MOST_CODES = 30


@dataclass(frozen=True)
class Inspection:
    layers: list[LayerReading]
    missing: list[Need]
    outcome: str  # of checking the data as it stands; empty with no roads or railways
    basis: Basis  # the draft

    def save(self, path: str | Path) -> None:
        """Write the draft design basis."""
        self.basis.save(Path(path))


def layer_readings(corridor: Corridor, basis: Basis, progress: Progress, most: int = MOST_READ) -> list[LayerReading]:
    feeds = announced_feeds(corridor, basis, Quiet(progress))
    layers = {PIPE: corridor.pipes, "highway": corridor.roads, "railroad": corridor.railways}
    return [
        read_layer(layer.name, layer.head(most), layer.samples, feeds[role], basis)
        for role, layer in layers.items()
        if layer
    ] + [_overlay_reading(overlay, basis, most) for overlay in overlays_of(corridor, basis)]


def _overlay_reading(overlay: Overlay, basis: Basis, most: int) -> LayerReading:
    layer = overlay.layer
    reading = read_layer(layer.name, layer.head(most), layer.samples, overlay.shown_feeds, basis)
    used = {*overlay.placing_fields, *(feed.field for feed in overlay.feeds)}
    return replace(reading, unused=[field for field in reading.unused if field not in used], overlay=overlay.summary)


def inspect_corridor(corridor: Corridor, settings: Settings, progress: Progress) -> Inspection:
    """With no units chosen, the layers' own are taken, and the draft says so."""
    basis = settings.applied_to()
    layers = layer_readings(corridor, basis, progress)
    layers += [reading_of(corridor.buildings, basis)] if corridor.buildings else []
    if (shown := _system_to_take(settings, layers, basis)) != basis.system:
        return inspect_corridor(corridor, replace(settings, units=shown), progress)
    draft = _draft(layers, basis)
    if not corridor.roads and not corridor.railways:
        return Inspection(layers, _needs_of_pipes(corridor, draft, Quiet(progress)), "", draft)
    table = run_corridor(corridor, draft, Quiet(progress))
    return Inspection(layers, needs_of(table), summary(table), draft)


def inspect_table(table: Table, settings: Settings, progress: Progress) -> Inspection:
    schedule = read_schedule(table, settings, Quiet(progress))
    layers = [read_layer(table.name, table.columns, table.samples(), schedule.feeds, schedule.basis)]
    if (shown := _system_to_take(settings, layers, schedule.basis)) != schedule.basis.system:
        return inspect_table(table, replace(settings, units=shown), progress)
    draft = _draft(layers, schedule.basis)
    schedule = read_schedule(table, Settings(draft), Quiet(progress))
    checked = schedule.as_table(check_rows(schedule, Quiet(progress)))
    return Inspection(layers, needs_of(checked), summary(checked), draft)


def _system_to_take(settings: Settings, layers: Sequence[LayerReading], basis: Basis) -> str:
    chosen = settings.units or (settings.basis and settings.basis.units)
    return basis.system if chosen else layers[0].system or basis.system


def _needs_of_pipes(corridor: Corridor, basis: Basis, progress: Progress) -> list[Need]:
    """With no routes, what the first pipes would lack if each crossed a road."""
    pipes: Layer = corridor.pipes
    columns = pipes.head(SAMPLED)
    feeds, count = announced_feeds(corridor, basis, progress)[PIPE], len(next(iter(columns.values()), ()))
    rows = read_rows(columns, feeds, count, basis, samples=pipes.samples)
    drop_zero_pressures(rows, METHODS)
    rows.set(Crossing.route, True, Crossing.route.code("highway"), MEASURED)
    rows.set(Crossing.angle, True, 90.0, MEASURED)
    complete(rows, METHODS, basis)
    levelled = rows.has(Crossing.invert_up) & (rows.has(Crossing.ground_up) | bool(corridor.dem))
    results = Engine(METHODS, basis, progress).check(rows)
    needs = zip(results.columns["needs"], np.broadcast_to(levelled | bool(corridor.survey), count), results.verdict)
    return ranked(
        ", ".join(name for name in text.split(", ") if not (measured and name == Crossing.cover.name))
        for text, measured, verdict in needs
        if verdict == OPEN
    )


def _draft(layers: Sequence[LayerReading], basis: Basis) -> Basis:
    """The basis, with each field that stands alone for its input, and a blank for each code to explain."""
    readings = [each for layer in layers for each in layer.fields if not each.feed.spec.is_label]
    # A mapping ends the doubt about every other field for that input, which is for the user to do.
    rivals = Counter([*(each.input for each in readings), *(feed.name for layer in layers for feed in layer.suspects)])
    # An overlay's field may have the name of one of the pipes' that means something else.
    rivals.update(each.input for layer in layers if layer.overlay for each in layer.fields)
    fields = {each.input: _target(each) for each in readings if rivals[each.input] == 1 and _can_be_mapped(each)}
    for each in (each for each in readings if each.likeliest and not each.feed.second):
        fields[each.input] = _target(each)
    codes = {name: dict(meanings) for name, meanings in basis.codes.items()}
    for each in (each for each in readings if each.feed.spec.choices):
        for code in _first(each.unreadable):
            codes.setdefault(each.input, {}).setdefault(code, "")
    stated = {name: target for name, target in basis.fields.items() if name not in fields or ":" in target}
    return replace(basis, fields=fields | stated, codes=codes).for_run(basis.inputs)


def _first(codes: Iterable[str]) -> list[str]:
    return list(codes)[:_MOST_CODES]


def _can_be_mapped(each: FieldReading) -> bool:
    """Some ways of reading a field have no mapping that says the same."""
    feed = each.feed
    return not (feed.flag or feed.quiet or feed.spec.loose or feed.unknown_unit)


def _target(each: FieldReading) -> str:
    unit = each.likeliest or each.feed.unit
    return f"{each.field}:{unit.suffix}" if unit else each.field
