"""A layer's columns to rows of inputs. A bad cell becomes a finding on its row and never stops the run."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Collection, Mapping, Sequence

import numpy as np

from ..common.arrays import Cells, Floats, Ints, each_distinct, factorise, is_set, objects
from ..common.i18n import tr
from ..common.progress import Progress
from ..common.units import SYSTEMS, Unit
from .basis import Basis
from .catalogue import Catalogue
from .columns import Sample
from .feed_units import joined
from .fields import VALUES, Feed, input_named
from .implied import add_implied
from .parse import (
    Reading,
    Unreadable,
    as_text,
    bare_number,
    is_null,
    placeholders,
    plausible,
    read_cell,
    squash,
    unit_of_bare,
)
from .rivals import UNIT, add_rival
from .rows import ASSUMED, FIELD, MISSING, UNREADABLE, ZERO, Rows
from .set_aside import not_used, note_suspect, threaten
from .shared import Crossing
from .spec import Input
from .unit_doubts import cannot_be_told, doubt_unit, system_shown
from .words import match

_NONE = ("nil", "none")  # of a cover, these may well mean 0
_NOT_ROUND = Crossing.shape.code("other")
_DECIMAL_COMMA = re.compile(r"\s*-?(\d+,\d\d?|0,\d+|\d+,\d{4,})(\s*[^\d\s,].*)?\s*")


def describe(layer: str, feeds: Sequence[Feed], system: str, progress: Progress) -> None:
    """Log which field feeds which input, in which unit."""
    for feed in (feed for feed in feeds if not feed.is_read):
        message = tr("{layer}: {remark}. Map {name}, or switch it off with {name}=.")
        progress.warn(message.format(layer=layer, remark=not_used(feed), name=feed.name))
    feeds = [feed for feed in feeds if feed.is_read]
    for feed in feeds:
        line = tr('{layer}: {name} from the field "{field}"').format(layer=layer, name=feed.name, field=feed.field)
        spec = feed.spec
        if feed.unit:
            line += f" ({feed.unit.label})"
        elif feed.unit_field:
            line += tr(' (units in "{field}")').format(field=feed.unit_field)
        elif spec.dimension.us.suffix and not feed.unknown_unit:
            line += tr(" (bare numbers: {unit})").format(unit=spec.dimension.unit(system).label)
        progress.info(line)
    for spec in dict.fromkeys(feed.spec for feed in feeds):
        rivals = [feed.field for feed in feeds if feed.spec is spec and not feed.second]
        if len(rivals) > 1 and not (spec.is_label or spec.loose):
            message = tr("{layer}: {fields} could each be {name}. Map one; rows where they differ are incomplete.")
            progress.warn(message.format(layer=layer, fields=", ".join(rivals), name=spec.name))


def read_rows(
    columns: Mapping[str, Cells],
    feeds: Sequence[Feed],
    count: int,
    basis: Basis,
    decimal_comma: bool = False,
    samples: Mapping[str, Sample] | None = None,
) -> Rows:
    """The inputs that the feeds give. `samples` are of the whole layer, where the columns are only a part of it."""
    read = [feed for feed in feeds if feed.is_read]
    samples = samples or {field: Sample(columns[field]) for feed in feeds for field in feed.fields}
    cells = [cells_of(feed, columns, samples, basis) for feed in read]
    numeric = [column for feed, column in zip(read, cells) if feed.spec.bounds]
    decimal_comma = decimal_comma or any(map(_has_decimal_comma, numeric))
    rows = Rows(count)
    for k, feed in enumerate(read):
        if not (feed.mapped or feed.spec.is_label) and _holds_nothing(cells[k]):  # as most of a result's fields do
            continue
        found = _read_column(feed, cells[k], basis, decimal_comma)
        if feed.second:
            _fill_gaps(rows, found, feed, basis.inputs)
        else:
            earlier = [other.field for other in read[:k] if other.name == feed.name]
            absorb(rows, found, [*earlier, feed.field], basis.inputs)
        if feed.spec is Crossing.od and feed.mapped and not _says_outside(feed.field, basis.inputs):
            rows.set(Crossing.od_may_be_nominal, True, 1.0, FIELD)

    foreign = system_shown(read, samples) not in ("", basis.system)
    for feed, column in zip(read, cells):
        doubt_unit(rows, feed, column, samples[feed.field], basis, foreign)
    for feed in (feed for feed in feeds if not feed.is_read):
        note_suspect(rows, feed, cells_of(feed, columns, samples, basis), basis)
    return rows


def cells_of(feed: Feed, columns: Mapping[str, Cells], samples: Mapping[str, Sample], basis: Basis) -> Cells:
    """A feed's cells, with their codes decoded and their units beside them."""
    if feed.spec.is_label:  # a name or a class stays as the layer has it, since look-ups are keyed by it
        return Sample(columns[feed.field]).decoded(columns[feed.field], basis.codes_for(feed.spec))
    cells = samples[feed.field].decoded(columns[feed.field], basis.codes_for(feed.spec))
    return joined(cells, samples[feed.unit_field].decoded(columns[feed.unit_field])) if feed.unit_field else cells


def _says_outside(field: str, inputs: Catalogue) -> bool:
    return getattr(input_named(field, inputs), "spec", None) is Crossing.od or bool(
        match(Crossing.od, Crossing.od.words, field)
    )


def _fill_gaps(rows: Rows, other: Rows, feed: Feed, inputs: Catalogue) -> None:
    """Take a lesser field where the better ones are empty. Where it differs from them, it may be the true one."""
    spec = feed.spec
    if spec.is_label:
        rows.set_text(spec, ~is_set(rows.text(spec)), other.text(spec))
        return
    empty = np.all([rows.lacks(way) for way in inputs.alternatives(spec) or [spec]], axis=0)
    differs = np.abs(rows.number(spec) - other.number(spec)) > 0.002 * np.abs(other.number(spec))
    if feed.a_side:
        rows.fill(Crossing.shape, np.abs(rows.number(spec) / other.number(spec) - 1) > 0.05, _NOT_ROUND, FIELD)
    else:
        differs |= ~empty & ~rows.has(spec) & other.has(spec)  # it was given in another way
        threaten(rows, feed, differs, [{spec: other.number(spec)}])
    for name, column in other.numbers.items():
        rows.fill(name, empty, column, FIELD)
    for (kind, name), text in other.findings.items():
        rows.note(kind, name, empty & is_set(text), text[empty & is_set(text)])


def absorb(rows: Rows, other: Rows, sources: Sequence[str], inputs: Catalogue, preferred: Collection[str] = ()) -> None:
    """Add another reading of the same rows. Two different values for one input are not guessed between."""
    for name, text in other.texts.items():
        rows.set_text(name, ~is_set(rows.text(name)), text)
    for (kind, name), text in other.findings.items():
        where = is_set(text) & ~(rows.has(name) & (name in preferred))
        rows.note(kind, name, where, text[where])
    for name, column in other.numbers.items():
        settled = name in preferred or name not in inputs or inputs[name].loose
        if name in rows.numbers and not settled:
            column = _exacter(inputs[name], column, rows.numbers[name])
            rows.numbers[name] = _exacter(inputs[name], rows.numbers[name], column)
            differs = np.abs(rows.numbers[name] - column) > 0.002 * np.abs(column)
            message = tr("{sources} give different values for {name}; map one of them")
            rows.reject(name, differs, message.format(sources=" / ".join(sources), name=name))
        rows.fill(name, np.ones(rows.count, bool), column, FIELD)
    for kind, name in other.findings:
        rows.set(name, rows.found(name, UNREADABLE) & (kind == UNREADABLE), np.nan, FIELD)


def _exacter(spec: Input, column: Floats, other: Floats) -> Floats:
    """HDPE in one field and PE4710 in another are one resin."""
    for vague, exact in spec.vague.items():
        column = np.where((column == spec.code(vague)) & np.isin(other, list(map(spec.code, exact))), other, column)
    return column


def _has_decimal_comma(cells: Cells) -> bool:
    return cells.dtype == object and any(isinstance(c, str) and _DECIMAL_COMMA.fullmatch(c) for c in set(cells))


def _label(cell: object) -> str | None:
    text = unicodedata.normalize("NFC", as_text(cell)).replace("\xa0", " ").strip("\0")
    return text if text[-1:].isdigit() or not is_null(text) else None


def _holds_nothing(cells: Cells) -> bool:
    return bool(np.isnan(cells).all()) if cells.dtype.kind == "f" else all(cell is None for cell in cells)


def _read_column(feed: Feed, cells: Cells, basis: Basis, decimal_comma: bool) -> Rows:
    spec, rows, system = feed.spec, Rows(len(cells)), basis.system
    if spec.is_label:
        rows.set_text(spec.name, True, each_distinct(_label, cells))
        return rows

    unit = feed.unit or spec.dimension.unit(system)
    plain = np.zeros(len(cells), bool)
    if cells.dtype.kind in "fiu" and spec.bounds and not spec.whole:
        # Most real numbers need no parsing, and a measured column has a different one in every row.
        numbers = unit.to_engine(cells.astype(float))
        plain = plausible(spec, numbers) & (cells != 0) & ~np.isin(cells, placeholders(spec))
        rows.set(spec.name, plain, numbers, FIELD)
        cells = np.where(plain, np.nan, cells)

    found, codes = factorise(cells)
    if spec.only_cover and spec.bounds:  # this is checked only where it is given, so nil must not pass for not given
        found = [0 if squash(as_text(cell)) == "nil" else cell for cell in found]
    readings = [_attempt(spec, feed, cell, unit, decimal_comma) for cell in found]
    for name in dict.fromkeys(name for reading, _ in readings for name in reading.values):
        column = np.array([reading.values.get(name, np.nan) for reading, _ in readings])[codes]
        rows.set(name, ~np.isnan(column), column, FIELD)
    for kind, texts in ((ASSUMED, [r.note for r, _ in readings]), (UNREADABLE, [fault for _, fault in readings])):
        said = is_set(objects(texts))[codes]
        rows.note(kind, spec.name, said, objects(texts)[codes[said]])
    add_implied(rows, spec, found, codes, basis)

    if spec.name in ("invert_up", "invert_down"):
        written = np.array([not is_null(as_text(cell)) for cell in found], bool)[codes]
        rows.note(MISSING, spec.name, written & ~rows.has(spec.name), tr("a placeholder"))
    if (spec.zero_is_missing or spec is Crossing.pressure) and basis.could_give(spec):
        zero = np.array(
            [bare_number(_without_unit(cell)) == 0 or squash(as_text(cell)) in _NONE for cell in found], bool
        )
        rows.note(ZERO, spec, zero[codes], "0")
    if spec.twin:
        twins = [spec.twin(squash(as_text(cell)), system, basis.numbers) for cell in found]
        other = np.array([spec.code(twin) if twin else np.nan for twin in twins])[codes]
        remark = tr('the field "{field}" has a code with two meanings; say which in the basis\'s codes')
        add_rival(rows, UNIT, spec, rows.has(spec) & ~np.isnan(other), [{spec: other}], remark.format(field=feed.field))
    if feed.unit_from_values:
        remark = tr('the field "{field}" only makes sense in {unit}').format(field=feed.field, unit=unit.label)
        rows.note(ASSUMED, f"unit {spec.name}", rows.has(spec), remark)
    if feed.unknown_unit or (not feed.unit and _in_another_unit(spec, found, codes, rows, system)):
        given = rows.has(spec.name) | rows.found(spec.name, UNREADABLE)
        rows.forget(spec.name, given)
        rows.reject(spec.name, given, cannot_be_told(feed))
    return rows


def _without_unit(cell: object) -> str:
    return re.sub(r"[^\d.,]+$", "", as_text(cell))


def _attempt(spec: Input, feed: Feed, cell: object, unit: Unit, decimal_comma: bool) -> tuple[Reading, str]:
    if feed.how == VALUES and feed.quiet and not re.fullmatch(spec.telling, squash(as_text(cell))):
        return Reading(), ""
    try:
        if feed.flag:
            raised = read_cell(Crossing.cased, cell, unit).values.get(Crossing.cased.name)
            return Reading({spec.name: spec.code(feed.flag)} if raised else {}), ""
        if not feed.unit and (other := unit_of_bare(spec, as_text(cell), unit)) != unit:
            note = tr('{name} "{text}" is read as {value}')
            note = note.format(name=spec.name, text=as_text(cell), value=f"{as_text(cell)} {other.label}")
            return Reading(read_cell(spec, cell, other, decimal_comma).values, note), ""
        return read_cell(spec, cell, unit, decimal_comma), ""
    except Unreadable as error:
        if feed.quiet or (spec.loose and not spec.whole and not feed.mapped and feed.field.lower() != spec.name):
            return Reading(), ""
        return Reading(), f'{spec.name} "{as_text(cell)[:40]}" {error}'


def _in_another_unit(spec: Input, found: list[object], codes: Ints, rows: Rows, system: str) -> bool:
    """Whether most of a column only makes sense in the other system, so that the few that fit are chance."""
    rejected = rows.found(spec.name, UNREADABLE)
    other = spec.dimension.unit(next(name for name in SYSTEMS if name != system))
    if rejected.sum() < 3 or other == spec.dimension.unit(system):
        return False
    fits = np.array([bool(_attempt(spec, Feed(spec, ""), cell, other, False)[0].values) for cell in found])
    return bool((fits[codes] & rejected).sum() > max(2, rows.has(spec.name).sum()))
