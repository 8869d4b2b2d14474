"""Nothing is set aside in silence: fields that were not read, and values that gave way to others."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from ..common.arrays import Cells, Mask, Real, each_distinct
from ..common.i18n import tr
from .basis import Basis
from .fields import Feed
from .parse import Unreadable, as_text, bare_number, is_null, read_cell, squash
from .rivals import THREAT, add_rival
from .rows import ASSUMED, ZERO, Name, Rows
from .shared import Crossing
from .spec import Input
from .words import match, unit_in, words_of

_FIELD = "field "  # starts the name of a finding that is about a field, and no input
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
    unit = next((unit for word in words_of(feed.field) if (unit := unit_in(spec, word))), None)

    def meaning(cell: object) -> float:
        """NaN for nothing, and infinity for something that cannot be read."""
        text = as_text(cell)
        if is_null(text) or _NOTHING.fullmatch(squash(text)):
            return np.nan
        if spec.alarm and re.search(spec.alarm[0], text, re.IGNORECASE):
            return spec.code(spec.alarm[1]) if spec.choices else np.inf
        try:
            return read_cell(spec, text, unit or spec.dimension.unit(basis.system)).values.get(spec.name, np.nan)
        except Unreadable:
            return np.inf if bare_number(text) is not None or squash(text) in ("y", "yes", "true") else np.nan

    values = each_distinct(meaning, cells).astype(float)
    filled = each_distinct(lambda cell: not is_null(as_text(cell)), cells).astype(bool)
    named = set(words_of(feed.field)) & set(spec.hints.split()) or match(spec, spec.words, feed.field)
    said = filled if named else ~np.isnan(values)
    rows.note(ASSUMED, _FIELD + feed.field, said, not_used(feed))
    threaten(rows, feed, np.isfinite(values), [{spec: values}])
    if spec.weakens:  # damage of no stated depth leaves the wall unknown
        threaten(rows, feed, np.isinf(values), [{Crossing.wall: np.nan}])


def doubt_stand_in(rows: Rows, spec: Input, filled: Mask, basis: Basis) -> None:
    """A 0 is mostly a placeholder, but may be the truth. What stood in for it passes only if it made no difference."""
    ways = basis.inputs.alternatives(spec) or [spec]
    where = filled & np.any([rows.found(way, ZERO) for way in ways], axis=0)
    text = tr("the field for {name} held 0, and the run's value stood in").format(name=spec.name)
    rows.note(ASSUMED, f"zero {spec.name}", where, text)
    add_rival(rows, THREAT, spec, where, [dict.fromkeys(ways, np.nan)], text, cause=ZERO)
