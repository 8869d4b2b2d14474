"""Fields that cities' sewers have, which only their values and their neighbours explain."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from itertools import permutations, product

import numpy as np

from .columns import Sample, bare_numbers
from .fields import WORDS, Feed
from .shared import Crossing
from .words import CUT_AT, match, words_of

_SIZE_WORDS = "height | width | span"
_IN_OR_OUT = "invert in ?elevation | invert outside ?elevation"
_STUBS = ("e", "i", "in")
_MOST = 0.7


def sizes(fields: Sequence[str], samples: Mapping[str, Sample], has_diameter: bool) -> Iterator[Feed]:
    """A `HEIGHT` or a `WIDTH` of standard sizes is the diameter, and two that differ show a pipe that is not round."""
    found = [(field, named) for field in fields if (named := match(Crossing.diameter, _SIZE_WORDS, field))]
    found = [(field, named) for field, named in found if _are_pipe_sizes(samples[field])]
    found.sort(key=lambda each: -sum(samples[each[0]].filled.values()))
    for field, named in found:
        # A lone width beside a diameter may be the road's.
        if not has_diameter or len(found) > 1 or "height" in words_of(field):
            yield Feed(Crossing.diameter, field, named.unit, how=WORDS, a_side=True)


def _are_pipe_sizes(sample: Sample) -> bool:
    numbers = sample.bare_numbers
    in_inches, in_millimetres = (numbers <= 144) & (numbers % 1 == 0), (numbers >= 75) & (numbers % 5 == 0)
    return bool(len(numbers) and (in_inches | in_millimetres).mean() >= _MOST)


def paired_inverts(fields: Sequence[str], samples: Mapping[str, Sample]) -> Iterator[Feed]:
    """Two fields whose names do not settle it, but whose levels mostly fall a little from one to the other."""

    def cut(end: str) -> list[str]:
        """Such as `Upstream_E` and `Downstre_1`."""
        named = (field for field in fields if len(field) == CUT_AT and words_of(field)[:1] == (end,))
        return [field for field in named if all(word.isdigit() or word in _STUBS for word in words_of(field)[1:])]

    # In and out may be the pipe's, or its manholes'.
    either = [field for field in fields if match(Crossing.invert_up, _IN_OR_OUT, field)]
    for up, down in (*product(cut("up"), cut("down")), *permutations(either, 2)):
        high, low = (bare_numbers(samples[field].cells) for field in (up, down))
        both = (np.nan_to_num(high) != 0) & (np.nan_to_num(low) != 0)
        fall, surveyed = (high - low)[both], (high[both] % 1 != 0).any()
        if surveyed and fall.any() and ((fall >= 0) & (fall < 10)).mean() >= _MOST:
            yield from (Feed(Crossing.invert_up, up, how=WORDS), Feed(Crossing.invert_down, down, how=WORDS))
            return
