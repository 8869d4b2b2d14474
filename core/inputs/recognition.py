"""Which field feeds which input: by its whole name, by the words of its name, or by its values alone."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np

from . import sewer_fields
from .basis import Basis
from .columns import Sample, bare_numbers
from .feed_units import with_units
from .fields import CHECKED, OVERLAY, TABLE, VALUES, WORDS, Feed, feeds_of, names_for
from .lookalikes import is_lookalike
from .parse import squash
from .shared import Crossing
from .spec import LEVELS, PIPE, ROUTE, Input
from .suspects import suspects
from .vocabulary import CODED, MEANING, NEUTRAL, OTHER_PARTS
from .words import CUT_AT, is_about_something_else, match, without_unknown_words, words_of

Samples = Mapping[str, Sample]

_HALF, _MOSTLY = 0.5, 0.6
_ANOTHER_THING = {"casing", "manhole", "pavement", "ground", "road", "rail", "soil", "bedding", "name", "wall"}
_ANOTHER_THING |= {"joint", "fill", "up", "down", "cover", *OTHER_PARTS}
# Nearly every layer of pipes has these, so the only field that could be one of them is it.
_EXPECTED = (Crossing.diameter, Crossing.material, Crossing.invert_up, Crossing.invert_down)
_SHARED_BY = 3  # fields, for a prefix to be the owner's


def recognise(samples: Samples, role: str, mapping: Mapping[str, str], basis: Basis) -> list[Feed]:
    """Every feed of a layer, and last the fields that are not read but look as if they matter.

    Mapping an input, or switching it off, ends all guessing about it.
    """
    inputs = basis.inputs
    named = feeds_of(list(samples), role, mapping, inputs)
    if role == CHECKED:
        return named
    feeds = [feed for feed in named if feed.mapped or _means_it(feed, samples[feed.field], role)]
    settled = {way for name in mapping for way in (inputs.alternatives(inputs[name]) if mapping[name] else ())}
    open_to = [spec for spec in inputs.per_row if spec.name not in mapping and spec.name in names_for(spec, role)]

    def has(spec: Input) -> bool:
        ways = inputs.alternatives(spec) or [spec]
        return any(feed.spec in ways and samples[feed.field].filled for feed in feeds)

    def unused() -> list[str]:
        taken = {feed.field for feed in feeds if not (feed.spec.is_label or feed.spec.loose or feed.quiet)}
        return [field for field in samples if field not in taken]

    def add(found: Iterable[Feed]) -> None:
        for feed in list(found):
            known = any((feed.spec, feed.field) == (other.spec, other.field) for other in feeds)
            if feed.spec in open_to and not known and (feed.spec not in settled or feed.a_side):
                feeds.append(replace(feed, second=has(feed.spec) or not samples[feed.field].filled))

    add(_by_words(unused(), samples, open_to, role, basis))
    if role == TABLE and not has(Crossing.diameter):  # beside a route's own width, only a span is surely the pipe's
        spans = any("span" in words_of(field) for field in unused())
        add(sewer_fields.sizes(unused() if spans else [], samples, False))
    if role == PIPE:
        add(sewer_fields.sizes(unused(), samples, has(Crossing.diameter)))
        add(sewer_fields.paired_inverts(unused(), samples))
        add(_by_known_words(unused(), samples, [spec for spec in _EXPECTED if not has(spec)]))
        add(sewer_fields.grounds(unused(), feeds, samples))
    if role in (PIPE, TABLE, OVERLAY):
        add(_by_values(unused(), samples, open_to, quiet=False))
        add(_by_values([feed.field for feed in feeds if feed.spec is Crossing.material], samples, open_to, quiet=True))
    if not has(Crossing.material):  # a field that is named for it is read, even if none of its codes is known
        add(Feed(Crossing.material, f, how=WORDS) for f in unused() if match(Crossing.material, "material", f))

    levels = [feed for feed in feeds if sewer_fields.is_another_level(feed, samples)]
    feeds = [feed for feed in feeds if feed not in levels]
    if max(map(len, samples), default=0) == CUT_AT:
        feeds = [replace(feed, cut=len(feed.field) == CUT_AT) for feed in feeds]
    feeds = with_units(sorted(feeds, key=lambda feed: feed.second), samples, basis.system)
    feeds = [feed for feed in feeds if not is_lookalike(feed, samples, basis)]
    read = {field for feed in feeds if _is_read(feed, samples[feed.field]) for field in feed.fields}
    read |= {feed.field for feed in feeds if feed.spec is Crossing.pipe_id}  # a name says nothing for sure
    read |= {feed.field for feed in levels}
    left = [field for field in unused() if field not in read]
    return [*feeds, *suspects(left, samples, open_to, basis)]


def _is_read(feed: Feed, sample: Sample) -> bool:
    return not (feed.spec.is_label or feed.quiet) and (not feed.spec.loose or _fits(feed.spec, sample))


def _fits(spec: Input, sample: Sample) -> bool:
    """In any of the input's units."""
    return any(sample.share_read(spec, unit) >= _MOSTLY for unit in spec.dimension.units)


def _means_it(feed: Feed, sample: Sample, role: str) -> bool:
    """False where a field has an input's name and another meaning, as a `GRADE` that is a slope has."""
    spec = feed.spec
    if spec is Crossing.traffic:  # a count, in which 0 is none counted
        return bool(sample.cells.dtype == bool or np.isnan(bare_numbers(sample.cells)).all())
    if feed.unknown_unit and words_of(feed.unknown_unit)[:1] in (("mean",), ("min",), ("max",)):  # Cover (Average)
        return False
    if not spec.homonym or not sample.filled:
        return True
    if spec.usual:
        numbers = sample.bare_numbers
        units = [feed.unit] if feed.unit else [spec.dimension.us, spec.dimension.si]
        return role == TABLE or not len(numbers) or any(u.to_engine(numbers).max() <= spec.usual.high for u in units)
    other_meaning = sum(count for text, count in sample.filled.items() if re.fullmatch(spec.homonym, squash(text)))
    return _fits(spec, sample) or other_meaning < _MOSTLY * sum(sample.filled.values())


def _by_words(
    fields: Sequence[str], samples: Samples, specs: Sequence[Input], role: str, basis: Basis
) -> Iterator[Feed]:
    """For one input, the best name first, and of equal names the fullest field."""
    for spec in specs:
        # On a pipe, a road's width or surface must say whose it is.
        patterns = spec.words if role != PIPE or spec.layer != ROUTE else ""
        matches = [(found, field) for field in fields if (found := match(spec, patterns, field))]
        matches.sort(key=lambda each: (each[0].rank, -sum(samples[each[1]].filled.values())))
        for found, field in matches:
            if _is_coded(spec, field, samples[field]) or (found.prefix and not _is_owners(found.prefix, spec, samples)):
                continue
            sample = Sample(samples[field].decoded(samples[field].raw, basis.codes_for(spec)))
            if not sample.filled or _fits(spec, sample):
                yield Feed(spec, field, found.unit, how=WORDS)
        for patterns, choice in spec.flags.items():
            for field in (field for field in fields if match(spec, patterns, field)):
                if not samples[field].filled or _fits(Crossing.cased, samples[field]):
                    yield Feed(spec, field, how=WORDS, flag=choice)


def _is_coded(spec: Input, field: str, sample: Sample) -> bool:
    """A `COVER_TYPE` of 1, 2 and 3 is no depth."""
    if not spec.bounds or not CODED.intersection(words_of(field)) or not len(sample.bare_numbers):
        return False
    return bool(np.isin(sample.bare_numbers, range(1, 10)).mean() >= _MOSTLY)


def _is_owners(prefix: str, spec: Input, samples: Samples) -> bool:
    """An owner's prefix is on many fields. One that is on few, as in `CONC_THICK`, says whose thickness it is."""
    enough = _SHARED_BY if spec.group is LEVELS or spec in _EXPECTED else max(_SHARED_BY, len(samples) / 3)
    return sum(words_of(field)[:1] == (prefix,) for field in samples) >= enough


def _by_known_words(fields: Sequence[str], samples: Samples, specs: Sequence[Input]) -> Iterator[Feed]:
    """The one field whose name would be an input's but for words that are not known, if its values fit."""
    for spec in specs:
        named = ((field, match(spec, spec.words.split("|")[0], without_unknown_words(spec, field))) for field in fields)
        fitting = [(field, found) for field, found in named if found and _looks_like(spec, samples[field])]
        if len(fitting) == 1:
            yield Feed(spec, fitting[0][0], fitting[0][1].unit, how=WORDS)


def _looks_like(spec: Input, sample: Sample) -> bool:
    """More than fitting, since a rating of 1 to 5 would fit as a level or a size."""
    numbers = sample.bare_numbers
    if spec.group is LEVELS:
        return bool((numbers % 1).any()) and _fits(spec, sample)
    return _fits(spec, sample) and not (len(numbers) and np.isin(numbers, range(1, 6)).all())


def _by_values(fields: Sequence[str], samples: Samples, specs: Sequence[Input], quiet: bool) -> Iterator[Feed]:
    """A field of CONC and PVC is the material whatever it is called, unless it is said to be something else's."""
    named = [field for field in samples if samples[field].filled and match(Crossing.material, "material", field)]
    for field in fields:
        if is_about_something_else(field) or samples[field].is_numeric:
            continue
        words = set(words_of(field)) - NEUTRAL
        for spec in (spec for spec in specs if spec.telling):
            another = words & _ANOTHER_THING and not (spec is Crossing.cased and words <= {"road", "rail"})
            if spec is Crossing.material and named and field not in named:  # then an unknown word is another part
                another = another or words - MEANING.keys()
            share = samples[field].share_read(spec, spec.dimension.us, spec.telling)
            if not another and (share >= _HALF or (share and (quiet or spec.one_tells))):
                yield Feed(spec, field, how=VALUES, quiet=quiet or spec.one_tells)
