"""Fields that cities' sewers have, which only their values and their neighbours explain."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from itertools import permutations, product

import numpy as np

from ..common.arrays import Floats
from .columns import Sample, bare_numbers
from .fields import WORDS, Feed
from .parse import PLACEHOLDERS
from .shared import Crossing
from .vocabulary import MEANING, NEUTRAL
from .words import CUT_AT, match, words_of

_SIZE_WORDS = "height ?diameter | width ?diameter | span"
_IN_OR_OUT = "invert in ?elevation | invert outside ?elevation"
_HIGH, _LOW = "invert max ?elevation", "invert min ?elevation"
_MAY_BE_GROUND = "{end} cover | {end} cl | {end} sl | {end} pavement elevation | {end} top ?elevation manhole"
_ENDS = ("up", Crossing.invert_up, Crossing.ground_up), ("down", Crossing.invert_down, Crossing.ground_down)
_SHALLOWEST, _DEEPEST = 0.6, 40  # from a rim to its invert, in feet or metres
_STUBS = ("e", "i", "in")
_MOST = 0.7


def sizes(fields: Sequence[str], samples: Mapping[str, Sample], has_diameter: bool) -> Iterator[Feed]:
    """A `HEIGHT` or a `WIDTH` of standard sizes is the diameter, and two that differ show a pipe that is not round."""
    found = [(field, named) for field in fields if (named := match(Crossing.diameter, _SIZE_WORDS, field))]
    found = [(field, named) for field, named in found if _are_pipe_sizes(samples[field])]
    found.sort(key=lambda each: -sum(samples[each[0]].filled.values()))
    if not has_diameter and len(found) == 1:  # beside a width, a Dutch or a German height is no level
        heights = (field for field in fields if words_of(field) == ("elevation",) and _are_pipe_sizes(samples[field]))
        found += [(field, found[0][1]) for field in heights]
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

    def named(patterns: str) -> list[str]:
        return [field for field in fields if match(Crossing.invert_up, patterns, field)]

    # In and out may be the pipe's, or its manholes'.
    pairs = [*product(cut("up"), cut("down")), *permutations(named(_IN_OR_OUT), 2)]
    pairs += product(named(_HIGH), named(_LOW))
    # Two inverts whose other words are not known, in whatever language.
    foreign = [field for field in fields if "invert" in words_of(field) and set(words_of(field)) - MEANING.keys()]
    foreign = [field for field in foreign if set(words_of(field)) & MEANING.keys() <= {"invert", "elevation", *NEUTRAL}]
    pairs += permutations(foreign if len(foreign) == 2 else [], 2)
    if len(numbered := named("invert ?elevation")) == 2 and any(map(str.isdigit, words_of(numbered[1]))):
        pairs.append((numbered[0], numbered[1]))
    downs = [field for field in samples if match(Crossing.invert_down, "down invert ?elevation", field)]
    pairs += product(numbered, downs)  # INVERT beside INVERT_DOWN
    falling = []
    for up, down in pairs:
        high, low = _both(samples[up], samples[down])
        fall = high - low
        shifted = len(fall) > 4 and np.ptp(fall) < 0.001  # one level in two datums
        if (high % 1 != 0).any() and fall.any() and not shifted and ((fall >= 0) & (fall < 10)).mean() >= _MOST:
            falling.append((np.median(high), np.median(fall), up, down))
    if falling:  # rims fall too, but lie higher
        *_, up, down = min(falling)
        yield from (Feed(Crossing.invert_up, up, how=WORDS), Feed(Crossing.invert_down, down, how=WORDS))


def grounds(fields: Sequence[str], feeds: Sequence[Feed], samples: Mapping[str, Sample]) -> Iterator[Feed]:
    """`US_COVER` may be a depth or the level of a manhole's cover, and `US_SL` a surface level or a slope."""
    for end, invert, ground in _ENDS:
        inverts = [samples[feed.field] for feed in feeds if feed.spec is invert]
        for field in fields:
            named = match(ground, _MAY_BE_GROUND.format(end=end), field)
            if named and any(_lies_above(samples[field], each) for each in inverts):
                yield Feed(ground, field, named.unit, how=WORDS)


def is_another_level(feed: Feed, samples: Mapping[str, Sample]) -> bool:
    """A `COVER` or an `UP_ELEV` that follows the inverts, some way above them, is the level of a rim or a crown."""
    words = set(words_of(feed.field))
    if feed.mapped or feed.spec not in (Crossing.cover, Crossing.invert_up, Crossing.invert_down) or "invert" in words:
        return False
    inverts = (field for field in samples if {"invert", *(words & {"up", "down"})} <= set(words_of(field)))
    return any(_lies_above(samples[feed.field], samples[field]) for field in inverts)


def _lies_above(upper: Sample, invert: Sample) -> bool:
    """A level rises and falls with the invert, which a depth does not."""
    high, low = _both(upper, invert)
    near = (high - low > _SHALLOWEST) & (high - low < _DEEPEST)
    return bool(len(near) and near.mean() >= _MOST and (high - low)[near].std() < _MOST * low[near].std())


def _both(first: Sample, second: Sample) -> tuple[Floats, Floats]:
    """The numbers of the rows that have one in each field."""
    pair = np.array([bare_numbers(first.cells), bare_numbers(second.cells)])
    both = ~np.isin(np.nan_to_num(pair), (0, *PLACEHOLDERS)).any(axis=0)
    return pair[0, both], pair[1, both]
