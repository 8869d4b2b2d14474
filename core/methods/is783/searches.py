"""The bedding, fill or trench with which a concrete pipe holds, in every case of its missing inputs."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ....curves.is783 import BEDDINGS
from ...checks.method import WHEREABOUTS
from ...common.arrays import Floats, Mask
from ...common.units import LENGTH
from ...inputs.values import given_or, known
from . import equations as eq
from .classes import Cases
from .inputs import Concrete

_FILL_HEIGHTS = np.geomspace(60, 0.3, 22)
_UNDER_THE_TRENCH = 0.3  # an imperfect trench stops this far above the pipe


def load_with_no_class(cases: Cases, v: Concrete) -> Floats:
    """With no class, a special pipe has no claim to NP2's cradle factor."""
    return np.asarray(cases.greatest(v.having({Concrete.pipe_class: np.nan}), lambda _, loads: [loads.test_load])[0])


def plainest_bedding(cases: Cases, v: Concrete) -> Floats:
    plainest_first = np.arange(len(BEDDINGS), dtype=float)[::-1]
    better = np.where(plainest_first < given_or(v.full(Concrete.bedding), np.inf)[:, None], plainest_first, np.nan)
    # Type B is not laid above a projection ratio of 0.7.
    better[(v.full(Concrete.projection_ratio) > 0.7)[:, None] & (better == Concrete.bedding.code("B"))] = np.nan
    return cases.first_that_holds(v, better, lambda w, bedding: w.having({Concrete.bedding: bedding}))


def _bisect(works: Callable[[Floats], Mask], good: Floats, bad: Floats) -> Floats:
    """The value nearest to `bad` that still works."""
    for _ in range(12):
        middle = (good + bad) / 2
        ok = works(middle)
        good, bad = np.where(ok, middle, good), np.where(ok, bad, middle)
    return good


def permissible_fill(cases: Cases, v: Concrete) -> Floats:
    """Example 5. A wheel overloads a shallow pipe too, so the search comes down from above."""

    def at(w: Concrete, height: Floats) -> Concrete:
        return w.having({Concrete.cover: height, Concrete.depth: height[None]})

    few, inverse = v.distinct((*WHEREABOUTS, Concrete.cover, Concrete.cover_max, Concrete.required_class))
    good = cases.first_that_holds(few, np.tile(_FILL_HEIGHTS, (few.count, 1)), at)
    above = np.minimum(good * _FILL_HEIGHTS[0] / _FILL_HEIGHTS[1], _FILL_HEIGHTS[0])
    height = _bisect(lambda trial: cases.holds(at(few, trial)), good, above)
    return np.asarray(LENGTH.rounded(height, cases.basis.system, np.floor, 3)[inverse])


def imperfect_trench_width(v: Concrete) -> Floats:
    stated = known(v.trench_width) & (v.pipes_in_trench == 1)
    return np.where(stated, v.trench_width, eq.outside_diameter(v.inside_diameter, v.wall))


def imperfect_trench(cases: Cases, v: Concrete) -> Floats:
    """Example 7: the least p' that serves. A trench shallower than half its width is no remedy."""
    v = v.having({Concrete.condition: Concrete.condition.code("imperfect_trench")})

    def works(ratio: Floats) -> Mask:
        return cases.holds(v.having({Concrete.negative_projection_ratio: ratio}))

    deepest = np.clip((v.full(Concrete.cover) - _UNDER_THE_TRENCH) / imperfect_trench_width(v), 0, 2)
    least = np.ceil(_bisect(works, deepest, np.full(v.count, 0.5)) * 1000) / 1000
    return np.where(works(deepest) & (deepest >= 0.5), least, np.nan)
