"""Fields whose name and values both fit an input, though the column as a whole shows something else."""

from __future__ import annotations

import re
from collections.abc import Mapping

from ..common.units import US
from .basis import Basis
from .columns import Sample
from .fields import Feed
from .parse import bare_number, squash
from .shared import Crossing
from .words import words_of

_ZONES, _FIRST_ZONES = set(range(1, 10)), {1, 2, 3}
_A_SLOPE = re.compile(r"1\s*(in|:|/)\s*\d+(\.\d+)?", re.IGNORECASE)
_SAYS_STEEL = re.compile("steel|mat|api|mpa")
_SAYS_RATING = re.compile("maop|mop|max")


def is_lookalike(feed: Feed, samples: Mapping[str, Sample], basis: Basis) -> bool:
    """A mapping or a unit settles what a field is."""
    if feed.mapped or feed.unit_field or (feed.unit and not feed.unit_from_values):
        return False
    is_pressure = feed.spec is Crossing.pressure and not _SAYS_RATING.search(squash(feed.field))
    is_grade = feed.spec.gives == "yield" and feed.spec.choices and not _SAYS_STEEL.search(squash(feed.field))
    if not (is_pressure or is_grade):
        return False
    own = samples[feed.field]
    sample = Sample(own.decoded(own.raw, basis.codes_for(feed.spec)))
    return are_zones(sample, basis.system) if is_pressure else _are_slopes(feed, sample, samples)


def are_zones(sample: Sample, system: str) -> bool:
    """Small whole numbers that count from 1. A lone 2 or 3 is a usual pressure in MPa, but not in psi."""
    numbers = set(sample.bare_numbers) if sample.is_numeric else set()
    return bool(numbers) and ({1, 2} <= numbers <= _ZONES or (system == US and numbers <= _FIRST_ZONES))


def _are_slopes(feed: Feed, sample: Sample, samples: Mapping[str, Sample]) -> bool:
    """The 60 and 80 of "1 in N" are also grades of steel, so the other cells and the other fields must tell."""
    words = [text for text in sample.filled if bare_number(text) is None]
    if words or not sample.filled:
        return bool(words) and all(map(_A_SLOPE.fullmatch, words))
    some_are_no_grade = sample.share_read(feed.spec, feed.spec.dimension.us) < 1
    falls = any("invert" in words_of(field) for field in samples)
    return bool((sample.bare_numbers % 5 == 0).all()) and (some_are_no_grade or falls)
