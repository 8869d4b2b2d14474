"""The fields that are not read, but look as if they bear on an input."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence

from .basis import Basis
from .columns import Sample
from .fields import SUSPECT, Feed
from .shared import Crossing
from .spec import CASING, ROUTE, Input
from .words import is_about_something_else, match, words_of


def is_named_for(spec: Input, field: str, basis: Basis) -> bool:
    words = set(words_of(field))
    hints = spec.hints.split("|")
    if spec is Crossing.cover and basis.could_give(spec):  # a depth is no cover, but may show that the run's is wrong
        hints.append("depth")
    of_another = words & {"elevation", "manhole", *(() if spec.group is CASING else ("casing",))}
    if any(hint and set(hint.split()) <= words for hint in hints) and not of_another:
        return not is_about_something_else(field)
    return bool(spec.bounds and spec.layer != ROUTE and match(spec, spec.words, field))


def suspects(
    fields: Sequence[str], samples: Mapping[str, Sample], specs: Sequence[Input], basis: Basis
) -> Iterator[Feed]:
    for field in fields:
        sample = samples[field]
        for spec in specs if sample.filled else ():
            alarming = spec.alarm and any(re.search(spec.alarm[0], text, re.IGNORECASE) for text in sample.filled)
            if alarming or (is_named_for(spec, field, basis) and _could_hold(spec, sample)):
                yield Feed(spec, field, how=SUSPECT)


def _could_hold(spec: Input, sample: Sample) -> bool:
    """A shape is a word, which Shape_Length is not. A cover is a number, which COVER_TYPE is not."""
    if spec.choices:
        return not sample.is_numeric
    return spec.weakens or any(character.isdigit() for text in sample.filled for character in text)
