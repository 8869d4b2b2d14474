"""Units that a field's name does not state, but a second field or its own values do."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from ..common.arrays import Cells, objects
from .columns import Sample
from .fields import Feed
from .parse import as_text, bare_number, is_null, plausible
from .unit_doubts import guess
from .vocabulary import NEUTRAL
from .words import words_of

_UNIT_WORDS = {"unit", "units", "uom"}


def with_units(feeds: Sequence[Feed], samples: Mapping[str, Sample], system: str) -> list[Feed]:
    """A field that is called just `Units` is about the one bare field that its cells could be units of."""
    feeds = list(feeds)
    for field in (field for field in samples if words_of(field) and set(words_of(field)) <= _UNIT_WORDS):
        units = list(samples[field].filled)
        bare = [k for k, feed in enumerate(feeds) if not feed.unit and feed.spec.dimension.us.suffix]
        fitting = [k for k in bare if units and all(map(feeds[k].spec.dimension.find, units))]
        if len(fitting) == 1:
            feeds[fitting[0]] = replace(feeds[fitting[0]], unit_field=field)
    return [feed if feed.unit_field else with_unit(feed, samples, system) for feed in feeds]


def with_unit(feed: Feed, samples: Mapping[str, Sample], system: str) -> Feed:
    if feed.unit or feed.unknown_unit or not feed.is_read or not feed.spec.dimension.us.suffix:
        return feed
    if holder := _unit_field(feed, samples):
        return replace(feed, unit_field=holder)
    numbers, own = samples[feed.field].bare_numbers, feed.spec.dimension.unit(system)
    unit = guess(feed, numbers, system, foreign=False).likeliest
    # Of the run's own system, and only where no cell could be in the run's unit: 4,960 is kPa and not MPa.
    if unit and unit.system == system and not plausible(feed.spec, own.to_engine(numbers)).any():
        return replace(feed, unit=unit, unit_from_values=True)
    return feed


def _unit_field(feed: Feed, samples: Mapping[str, Sample]) -> str:
    """Such as `pressureunits` beside `MAOPRECORD`."""
    own = set(words_of(feed.field)) - NEUTRAL
    for field, sample in samples.items():
        if field == feed.field:  # unit_weight does not hold its own unit
            continue
        words = set(words_of(field)) - NEUTRAL
        if words & _UNIT_WORDS and words - _UNIT_WORDS and words - _UNIT_WORDS <= own and sample.filled:
            return field
    return ""


def joined(cells: Cells, units: Cells) -> Cells:
    """Each bare number with its row's unit after it."""

    def whole(cell: object, unit: object) -> object:
        text, label = as_text(cell), as_text(unit)
        bare = bare_number(text) is not None and not is_null(label) and label != "0"
        return f"{text} ({label})" if bare else cell

    pairs = list(zip(cells.astype(object), np.asarray(units, object)))
    found = {pair: whole(*pair) for pair in set(pairs)}
    return objects([found[pair] for pair in pairs])
