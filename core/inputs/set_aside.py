"""Nothing is set aside in silence: fields that were not read, and values that gave way to others."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from ..common.arrays import Cells, Mask, Real, factorise
from ..common.i18n import tr
from ..common.units import Unit
from .basis import Basis
from .fields import Feed
from .parse import Unreadable, as_text, is_null, read_cell, squash
from .rivals import THREAT, add_rival
from .rows import ASSUMED, FIELD, ZERO, Name, Rows
from .shared import Crossing
from .spec import Input
from .suspects import is_named_for
from .words import unit_in, words_of

_FIELD = "field "  # starts the name of a finding that is about a field, and no input
_A_NUMBER = re.compile(r"((?<![\d.])-?\d+(?:\.\d+)?)( ?°?[a-zA-Z]*)")
_NOTHING = re.compile(r"n|no|none|nil|false|ok|good|0+")


def not_used(feed: Feed) -> str:
    return tr('the field "{field}" may bear on {name}, and was not used').format(field=feed.field, name=feed.name)


def fields_not_used(rows: Rows) -> list[str]:
    notes = (texts for (kind, name), texts in rows.findings.items() if kind == ASSUMED and name.startswith(_FIELD))
    return [text for texts in notes for text in sorted(filter(None, set(texts)))]


def _until_settled(feed: Feed) -> str:
    text = tr('the field "{field}" was not used, and as {name} it would end this pass; map {name}, or switch it off')
    return text.format(field=feed.field, name=feed.name)


def threaten(rows: Rows, feed: Feed, where: Mask, readings: Sequence[dict[Name, Real]]) -> None:
    add_rival(rows, THREAT, feed.spec, where, readings, _until_settled(feed), cause=feed.field)


def note_suspect(rows: Rows, feed: Feed, cells: Cells, basis: Basis) -> None:
    """Say that a field was not used, and try what it could mean."""
    spec = feed.spec
    unit = feed.unit or next((unit for word in words_of(feed.field) if (unit := unit_in(spec, word))), None)
    named = is_named_for(spec, feed.field, basis)
    found, codes = factorise(cells)
    bare = unit or spec.dimension.unit(basis.system)
    meanings = [_meanings(spec, as_text(cell), bare, named) or [np.nan] for cell in found]
    least, greatest = (np.array([pick(each) for each in meanings])[codes] for pick in (min, max))
    filled = np.array([not is_null(as_text(cell)) for cell in found], bool)[codes]
    rows.note(ASSUMED, _FIELD + feed.field, filled if named else ~np.isnan(least), not_used(feed))
    readings = (least,) if np.array_equal(least, greatest, equal_nan=True) else (least, greatest)
    threaten(rows, feed, np.isfinite(greatest), [{spec: values} for values in readings])
    if spec.weakens:  # damage of no stated depth leaves the wall unknown
        threaten(rows, feed, np.isinf(greatest), [{Crossing.wall: np.nan}])


def _meanings(spec: Input, text: str, unit: Unit, named: bool) -> list[float]:
    """What a cell could be as an input, such as both ends of "-20 to 200". Infinity where that is unclear."""
    if is_null(text) or _NOTHING.fullmatch(squash(text)):
        return []
    if spec.alarm and re.search(spec.alarm[0], text, re.IGNORECASE):
        return _read(spec, spec.alarm[1], unit) or [np.inf]
    if not named:
        return []
    numbers = _A_NUMBER.findall(text) if spec.bounds else []
    each = (_read(spec, number + after, unit) or _read(spec, number, unit) for number, after in numbers[:4])
    values = _read(spec, text, unit) or [value for found in each for value in found]
    return values or [np.inf] * bool(numbers or squash(text) in ("y", "yes", "true"))


def _read(spec: Input, text: str, unit: Unit) -> list[float]:
    try:
        return [value for name, value in read_cell(spec, text, unit).values.items() if name == spec.name]
    except Unreadable:
        return []


def doubt_zero(rows: Rows, spec: Input, where: Mask, value: float) -> None:
    """A 0 in a field outranks the run's value, but may only be a placeholder."""
    zero = spec.dimension.us.to_engine(0.0), spec.dimension.si.to_engine(0.0)
    where = where & rows.origin_is(spec, FIELD) & np.isin(np.round(rows.number(spec), 6), np.round(zero, 6))
    text = tr("the field for {name} holds 0, which may mean not known, and the run's value would end this pass")
    add_rival(rows, THREAT, spec, where, [{spec: value}], text.format(name=spec.name), cause=ZERO)


def doubt_stand_in(rows: Rows, spec: Input, filled: Mask, basis: Basis) -> None:
    """A 0 is mostly a placeholder, but may be the truth. What stood in for it passes only if it made no difference."""
    ways = basis.inputs.alternatives(spec) or [spec]
    where = filled & np.any([rows.found(way, ZERO) for way in ways], axis=0)
    text = tr("the field for {name} held 0, and the run's value stood in").format(name=spec.name)
    rows.note(ASSUMED, f"zero {spec.name}", where, text)
    add_rival(rows, THREAT, spec, where, [dict.fromkeys(ways, np.nan)], text, cause=ZERO)
