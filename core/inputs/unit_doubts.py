"""A bare number takes the run's unit only where its column fits no other ordinary one."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ..common.arrays import Cells, Floats, Mask, Real, each_distinct
from ..common.i18n import tr
from ..common.units import SYSTEMS, Unit, number
from .basis import Basis
from .columns import Sample, bare_numbers
from .fields import Feed
from .parse import plausible
from .rivals import UNIT, add_rival
from .rows import Name, Rows
from .shared import Crossing
from .spec import LEVELS, Input, Usual

_SOME, _MOST = 1 / 3, 2 / 3
_STRAY = 3  # times the column's median
_NEARLY = 2  # where the run's unit makes no sense, another need only come this near to the usual


def _usual(usual: Usual, values: Floats, slack: float = 1) -> Mask:
    return np.asarray((values >= usual.low / slack) & (values <= usual.high * slack))


def _share(spec: Input, unit: Unit, numbers: Floats, slack: float = 1) -> float:
    values = unit.to_engine(numbers)
    return float((_usual(spec.usual, values, slack) if spec.usual else plausible(spec, values)).mean())


def system_shown(feeds: Sequence[Feed], samples: Mapping[str, Sample]) -> str:
    """The system that most of a layer's fields are named in, or only make sense in; empty if they do not tell."""
    votes = dict.fromkeys(SYSTEMS, 0)
    for feed in (feed for feed in feeds if feed.is_read and feed.spec.dimension.us is not feed.spec.dimension.si):
        numbers, spec = samples[feed.field].bare_numbers, feed.spec
        if feed.unit:
            systems = [feed.unit.system]
        elif spec.usual and len(numbers) and not feed.unit_field:
            fitting = (unit for unit in _units(spec) if _share(spec, unit, numbers) >= _MOST)
            systems = list({unit.system for unit in fitting})
        else:  # its cells may have units of their own
            endings = (re.sub(r"^[\d\s.,/-]+", "", text) for text in samples[feed.field].filled)
            systems = list({unit.system for ending in endings if ending and (unit := spec.dimension.find(ending))})
        if len(systems) == 1 and systems[0]:
            votes[systems[0]] += 1
    return "" if len(set(votes.values())) == 1 else max(votes, key=votes.__getitem__)


def _units(spec: Input) -> list[Unit]:
    usual = [*spec.usual.often, *spec.usual.seldom] if spec.usual else []
    return list(dict.fromkeys([spec.dimension.us, spec.dimension.si, *usual]))


@dataclass(frozen=True)
class Guess:
    """What a column of bare numbers may be in, beside the run's unit."""

    others: list[Unit]
    likeliest: Unit | None = None  # the one in which an odd column is quite usual


def guess(feed: Feed, numbers: Floats, system: str, foreign: bool) -> Guess:
    """`foreign` is whether the rest of the layer is in the other system."""
    spec, usual, own = feed.spec, feed.spec.usual, feed.spec.dimension.unit(system)
    if feed.unit or not len(numbers) or not (usual or foreign) or spec is Crossing.station:
        return Guess([])
    odd = _share(spec, own, numbers) < _MOST
    often = [unit for unit in (usual.often if usual else ()) if unit.system == system or unit not in _small(spec)]
    if odd or foreign:
        candidates = [unit for unit in _units(spec) if foreign or unit.system == system or not _small(spec)]
    elif feed.cut and usual:  # a shapefile may have cut its unit off
        candidates = [*often, *(unit for unit in _units(spec) if (unit.factor - own.factor) * usual.safer <= 0)]
    else:
        candidates = often
    slack = _NEARLY if odd else 1
    fitting = (unit for unit in dict.fromkeys(candidates) if _share(spec, unit, numbers, slack) >= _SOME)
    others = [unit for unit in fitting if unit != own]
    best = [unit for unit in others if odd and _share(spec, unit, numbers) >= _MOST]
    return Guess(others, best[0] if len(best) == 1 else None)


def _small(spec: Input) -> Sequence[Unit]:
    """Inches stand in for feet and centimetres for metres, but neither does so in the other's system."""
    return spec.usual.often if spec.usual and not spec.usual.across else ()


def doubt_unit(rows: Rows, feed: Feed, cells: Cells, sample: Sample, basis: Basis, foreign: bool) -> None:
    """Give each value that came from a bare number its readings in the other units that it may be in."""
    spec, own = feed.spec, feed.spec.dimension.unit(basis.system)
    if feed.unit or not own.suffix or not (spec.usual or foreign):
        return
    numbers = bare_numbers(cells)
    from_here = np.isclose(own.to_engine(numbers), rows.number(spec))
    evidence = sample.bare_numbers if sample.cells is cells else np.append(sample.bare_numbers, numbers[from_here])
    others = guess(feed, evidence, basis.system, foreign).others
    if others and spec.group is LEVELS:  # cover is measured with these once, so they cannot be read two ways
        rows.reject(spec, from_here, cannot_be_told(feed))
    elif others:
        _add(rows, feed, numbers, from_here, others, basis)
    elif spec.usual and len(evidence):  # one cell may have been typed in another unit than the rest
        for unit in (unit for unit in spec.usual.often if unit.system == basis.system and unit != own):
            odd = ~_usual(spec.usual, own.to_engine(numbers)) | (numbers > _STRAY * np.median(evidence))
            stray = odd & _usual(spec.usual, unit.to_engine(numbers))
            _add(rows, feed, numbers, from_here & stray, [unit], basis)


def cannot_be_told(feed: Feed) -> str:
    message = tr('the unit of the field "{field}" cannot be told; map it as {name}={field}:UNIT')
    return message.format(field=feed.field, name=feed.name)


def _add(rows: Rows, feed: Feed, numbers: Floats, where: Mask, others: Sequence[Unit], basis: Basis) -> None:
    spec, own = feed.spec, feed.spec.dimension.unit(basis.system)
    # What was worked out from this input, as a steel pipe's od is from its diameter, must be worked out again.
    derived = [other for other in basis.inputs.alternatives(spec) if other is not spec and not rows.has(other).any()]
    cleared: dict[Name, Real] = dict.fromkeys(derived if spec is Crossing.diameter else (), np.nan)
    possible = [plausible(spec, unit.to_engine(numbers)) for unit in others]
    values = (np.where(can, unit.to_engine(numbers), rows.number(spec)) for unit, can in zip(others, possible))
    readings, where = [{**cleared, spec: value} for value in values], where & np.any(possible, axis=0)
    text = tr(
        'the field "{field}" has no unit, and it matters whether {value} is in {units}; map it as {name}={field}:UNIT'
    )
    units = tr(" or ").join(unit.label for unit in (own, *others))

    def sentence(value: float) -> str:
        return text.format(field=feed.field, value=number(value), units=units, name=spec.name)

    add_rival(rows, UNIT, spec, where, readings, each_distinct(sentence, numbers[where]))
