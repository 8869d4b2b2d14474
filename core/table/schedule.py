"""Checking a table: a crossing schedule, or an earlier result that may have been edited."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ..checks.resolve import complete, drop_zero_pressures, tell_run_values
from ..checks.results import Results
from ..common.arrays import Cells, Mask, Texts, any_of, each_distinct, is_set, objects
from ..common.errors import CrossingsError
from ..common.i18n import tr
from ..common.progress import Progress
from ..inputs import fields
from ..inputs.basis import Basis
from ..inputs.parse import as_text, squash
from ..inputs.reading import describe, read_rows
from ..inputs.recognition import recognise
from ..inputs.rows import ASSUMED, DOUBT, ENTERED, MEASURED, MISTYPED, NAMED, UNREADABLE, UNSURE, Rows
from ..inputs.shared import Crossing, Setting
from ..inputs.spec import LEVELS, Input
from ..methods import INPUTS, METHODS
from . import bookkeeping
from .bookkeeping import is_ours
from .columns import Table, by_name
from .identity import MOST_CROSSINGS, digest, made_unique
from .rechecking import drop_old_run_values, hear_other_columns
from .replaced import remember
from .writing import as_table

_ID_FIELDS = ("crossingid", "crossing", "crossingno", "crossingnumber")
_MEASURING_INPUTS = [*INPUTS.of_group(LEVELS), Crossing.od, Crossing.diameter, Crossing.inside_diameter]
_MEASURING_INPUTS += [Crossing.cased, Crossing.casing_od, Crossing.width, Crossing.lanes]


@dataclass(frozen=True)
class Settings:
    """What a user chose for one run. With no basis, a checked table's own is used."""

    basis: Basis | None = None
    units: str | None = None
    values: Mapping[str, object] = field(default_factory=dict)
    fields: Mapping[str, str] = field(default_factory=dict)

    def applied_to(self, stored: Basis | None = None) -> Basis:
        base = self.basis or stored or Basis()
        return base.for_run(
            INPUTS, self.units or base.units or (stored.units if stored else None), self.values, self.fields
        )


@dataclass
class Schedule:
    """A table read into rows. `stale` marks those whose inputs are not the ones that were checked."""

    table: Table
    rows: Rows
    basis: Basis
    stale: Mask
    edited: dict[str, Mask]  # by input
    extra: dict[str, Cells]
    feeds: Sequence[fields.Feed] = ()

    def as_table(self, results: Results) -> Table:
        table = as_table(self.rows, results, self.basis)
        return Table(table.count, table.columns | self.extra, self.table.name, self.table.x, self.table.y)


def stored_basis(table: Table) -> Basis | None:
    texts = {as_text(cell) for cell in set(table.columns["basis"].tolist())} - {""} if is_ours(table.columns) else set()
    if len(texts) > 1:
        message = tr("The rows of {table} were checked with different design bases. Give one, and check them again.")
        raise CrossingsError(message.format(table=table.name))
    return Basis.from_json(texts.pop()).for_run(INPUTS) if texts else None


def read_schedule(table: Table, settings: Settings, progress: Progress) -> Schedule:
    if table.count > MOST_CROSSINGS:
        raise CrossingsError(tr("{table} has more than {limit} rows.").format(table=table.name, limit=MOST_CROSSINGS))
    ours, names = is_ours(table.columns), list(table.columns)
    stored = None if settings.basis else stored_basis(table)
    basis = settings.applied_to(stored)
    own_system = next((by_name()[name][1] for name in names if name in ("cover_ft", "cover_m")), basis.system)
    if ours and not (settings.units or (settings.basis and settings.basis.units)):
        basis = replace(settings, units=own_system).applied_to(stored)

    # A basis's mapping is about the layers that an earlier result came from, not about that result.
    mapping = replace(settings, basis=None).applied_to().fields if ours else basis.fields
    samples = table.samples()
    feeds = recognise(samples, fields.CHECKED if ours else fields.TABLE, mapping, basis)
    fields.require_mapped(mapping, feeds, [table.name])
    if not any(feed.is_read and feed.spec in bookkeeping.RECORDED for feed in feeds) and not basis.values:
        message = tr("No field of {table} is a known input. Name them as od, wall or cover_ft are, or map them.")
        raise CrossingsError(message.format(table=table.name))
    for remark in table.remarks:
        progress.warn(remark)
    describe(table.name, [feed for feed in feeds if feed.mapped or not ours], basis.system, progress)

    reading = replace(basis, codes={}) if ours else basis  # our own cells are no codes
    rows = read_rows(table.columns, feeds, table.count, reading, table.decimal_comma, samples)
    for row, fault in table.faults.items():
        rows.note(UNREADABLE, Crossing.kind, np.arange(rows.count) == row, fault)
    if ours:
        confirmed = [feed.name for feed in feeds if feed.field in table.typed_in or (feed.mapped and feed.unit)]
        stale, edited = _restore(rows, table, own_system, progress, confirmed)
        doubt_moved_cover(rows, drop_old_run_values(rows, basis, stored))
        hear_other_columns(rows, table, basis, progress)
    else:
        stale, edited = np.zeros(rows.count, bool), {}
        drop_zero_pressures(rows, METHODS)
    angle = rows.number(Crossing.angle)
    rows.set(Crossing.angle, angle > 90, 180 - angle, rows.origin(Crossing.angle))
    complete(rows, METHODS, basis)
    tell_run_values(rows, basis, progress)
    rows.round_to(basis)

    id_field = next((name for wanted in _ID_FIELDS for name in names if squash(name) == wanted), "")
    rows.texts["crossing_id"] = _ids(rows, table.columns.get(id_field), basis.system)
    named = [feed for feed in feeds if feed.how == fields.NAME]
    used = {feed.field for feed in named if not feed.spec.is_label or squash(feed.field) == squash(feed.name)}
    extra = {
        "source_fid" if name.lower() == "fid" else name: cells
        for name, cells in table.columns.items()
        if name.lower() not in by_name() and name not in (*used, id_field) and not (ours and name.lower() == "fid")
    }
    return Schedule(table, rows, basis, stale, edited, extra, feeds)


def _ids(rows: Rows, given: Cells | None, system: str) -> Texts:
    ids = np.full(rows.count, "", object) if given is None else each_distinct(as_text, given)
    blank = np.flatnonzero(~is_set(ids))
    if len(blank):
        unnamed = rows.take(blank)
        contents = zip(
            bookkeeping.snapshots(unnamed, system), unnamed.text(Crossing.pipe_id), unnamed.text(Crossing.route_id)
        )
        ids[blank] = made_unique(objects([f"T-{digest(repr(content))}" for content in contents]))
    return ids


def _restore(
    rows: Rows, table: Table, system: str, progress: Progress, confirmed: list[str]
) -> tuple[Mask, dict[str, Mask]]:
    """Bring back what the table remembers, and tell which inputs were edited since."""
    columns = table.columns
    for name in {"cover_source", "profile"} & set(columns):
        rows.texts[name] = each_distinct(lambda cell: as_text(cell) or None, columns[name])
    if "origins" in columns:
        bookkeeping.restore_origins(rows, columns["origins"])
    old = bookkeeping.stored_findings(columns.get("findings", np.full(rows.count, None, object)))

    then = each_distinct(as_text, columns["as_checked"])
    now = bookkeeping.snapshots(rows, system, np.array([bookkeeping.OWNED in text for text in then], bool))
    stale = np.asarray(then != now, bool)
    edited: dict[str, Mask] = {}
    for row in np.flatnonzero(stale):
        names = bookkeeping.edited_inputs(then[row], now[row])
        if names is None and then[row]:
            progress.warn(tr("Row {row}: its as_checked is damaged, so its edits cannot be told.").format(row=row + 1))
        for name in (names or set()) & set(INPUTS):
            edited.setdefault(name, np.zeros(rows.count, bool))[row] = True
    edited |= {name: rows.has(name) | edited.get(name, False) for name in confirmed if not INPUTS[name].is_label}
    resized = any_of((edited[spec.name] for spec in _MEASURING_INPUTS if spec.name in edited), rows.count)
    remember(rows, old, edited, then, system, resized)
    for (kind, name), text in list(rows.findings.items()):
        if kind == UNREADABLE and name != Crossing.kind.name:  # we wrote the table, so such a cell was typed
            rows.note(MISTYPED, name, is_set(text), text[is_set(text)])
    for name, where in edited.items():
        forget(old, INPUTS[name], where)
        if INPUTS[name].is_label:
            rows.note(NAMED, name, where & is_set(rows.text(name)), "entered")
        else:
            rows.set(name, where, rows.number(name), ENTERED)
    for (kind, name), text in old.findings.items():
        rows.note(kind, name, is_set(text), text[is_set(text)])
    doubt_moved_cover(rows, edited)
    return stale, edited


def doubt_moved_cover(rows: Rows, edited: Mapping[str, Mask]) -> None:
    """A cover that was measured from levels no longer holds once something that it was measured with is changed."""
    text = tr("{name} was changed after cover was measured; enter the cover too")
    for name in (spec.name for spec in _MEASURING_INPUTS if spec.name in edited):
        direct = (rows.text("cover_source") == "survey") & ~rows.found(Setting.depth_to, ASSUMED)
        moved = edited[name] & rows.origin_is(Crossing.cover, MEASURED) & ~direct
        rows.note(UNSURE, Crossing.cover, moved, text.format(name=name))
    for name in (spec.name for spec in (Crossing.row_width, Crossing.width) if spec.name in edited):
        moved = edited[name] & rows.origin_is(Crossing.clearance, MEASURED)
        said = tr("{name} was changed after clearance was measured; find the crossings again")
        rows.note(UNSURE, Crossing.clearance, moved, said.format(name=name))
    if Crossing.lanes.name in edited:
        by_lanes = edited[Crossing.lanes.name] & rows.origin_is(Crossing.width, MEASURED)
        rows.note(DOUBT, Crossing.width, by_lanes, tr("lanes was changed after it gave the width; enter the width too"))


def forget(rows: Rows, spec: Input, where: Mask) -> None:
    """An entered value ends the findings about it, and about the other ways of giving it."""
    for rival in INPUTS.alternatives(spec) or [spec]:
        rows.forget(rival, where)
