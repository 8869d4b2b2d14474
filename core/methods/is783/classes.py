"""A concrete pipe's class: its wall and test load, and the lightest that holds."""

from __future__ import annotations

from collections.abc import Callable, Collection, Sequence

import numpy as np

from ....curves import concrete_classes as classes
from ...checks.bounds import Bounding
from ...checks.work import AT_LIMIT, Work
from ...common.arrays import Floats, Mask, Real
from ...common.units import SI
from ...inputs.basis import Basis
from ...inputs.values import given_or, known
from .inputs import Concrete
from .loads import Loads

THIN = ("NP1", "NP2")  # their walls are thinner than those of the classes above
_WORTH_SIFTING = 50  # crossings


class StatedCases(Bounding[Concrete, Loads]):
    """For searches, which ask only about the heaviest case."""

    def greatest(self, v: Concrete, measure: Callable[[Work, Loads], Sequence[Floats]]) -> Floats:
        """Type D is the worst. Only a cradle's own p may outweigh a lower one that is given."""
        bedding = np.where(v.projection_given, v.bedding.code, given_or(v.bedding, Concrete.bedding.code("D")))
        return super().greatest(self.method.heaviest(v.having({Concrete.bedding: bedding})), measure)

    def holds(self, v: Concrete) -> Mask:
        """Most trials fail, and one heavy case shows that at a small part of the cost of them all."""
        if v.count < _WORTH_SIFTING or known(self.method.heaviest(v).condition).all():
            return self._holds(v)
        holds = np.array(self._holds(self._heavy_case(v)))
        if len(rows := np.flatnonzero(holds)):
            holds[rows] = self._holds(v.take(rows))
        return holds

    def _holds(self, v: Concrete) -> Mask:
        return super().holds(v)

    def _heavy_case(self, v: Concrete) -> Concrete:
        first = {u.variable: np.where(u.where, u.options[0], v[u.variable]) for u in self._unknowns(v)}
        condition = given_or(v.condition, Concrete.condition.code("negative_projection"))
        return v.having({**first, Concrete.condition: condition, Concrete.reinforced: v.reinforced.code})


class Cases(StatedCases):
    def _holds(self, v: Concrete) -> Mask:
        """A search must not end on a pipe that holds only on a doubted value, since that would not pass."""
        return np.asarray(self.greatest_load(v) <= v.test_load * AT_LIMIT)

    def greatest_load(self, v: Concrete) -> Floats:
        return np.asarray(self.greatest(v, lambda _, loads: [loads.unflattered])[0])


def rating(pipe_class: Real, v: Concrete) -> classes.Rating:
    return classes.rating(pipe_class, v.full(Concrete.inside_diameter))


def _uses_is458(v: Concrete, basis: Basis) -> Mask:
    """A pipe's own family, or else the basis's; ASTM C76 wherever IS 458 has no such size."""
    wanted = (basis.choice(Concrete.class_family) or ("is458" if basis.system == SI else "c76")) == "is458"
    made = rating(Concrete.pipe_class.code("NP4"), v).wall > 0
    return np.asarray(np.where(known(v.pipe_class), ~v.pipe_class.is_(*classes.ASTM), wanted) & made)


def table_wall(pipe_class: Floats, v: Concrete, basis: Basis) -> Floats:
    """The class's wall; with no class, the thickest of the family, which draws the most load."""
    strongest = np.where(_uses_is458(v, basis), Concrete.pipe_class.code("NP4"), Concrete.pipe_class.code("V"))
    return given_or(rating(pipe_class, v).wall, rating(strongest, v).wall)


def reinforced_unless_said(v: Concrete) -> Concrete:
    return v.having({Concrete.reinforced: given_or(v.reinforced, 1)})


def wall_in_class(pipe_class: Floats, v: Concrete) -> Floats:
    """A given wall is this pipe's. Another pipe in its place has its own class's wall, if that is thicker."""
    tabled = rating(pipe_class, v).wall
    replaced = (known(v.pipe_class) | known(v.test_load)) & (pipe_class != v.pipe_class.code)
    return np.where(v.wall_given, np.where(replaced, np.fmax(v.wall, tabled), v.wall), tabled)


def special_wall(v: Concrete, basis: Basis) -> Floats:
    """A pipe stronger than any class is no thinner than the strongest of them."""
    none = np.full(v.count, np.nan)
    of_either_family = np.fmax(
        table_wall(none, v, basis), table_wall(none, v.having({Concrete.pipe_class: none}), basis)
    )
    return np.fmax(v.wall, of_either_family)


def lightest_class(cases: Cases, v: Concrete, among: Collection[str] = classes.CLASSES) -> Floats:
    """Each class is tried with its own wall, and reinforced unless the pipe is not."""
    is458, plain = _uses_is458(v, cases.basis), v.reinforced.no
    usable = dict.fromkeys(classes.IS458, is458) | dict.fromkeys(classes.C76, ~is458)
    usable.update(NP1=is458 & plain, NP2=is458 & ~plain)
    wanted = known(v.cover) & known(v.inside_diameter) & ~(v.pressure > 0)
    code = Concrete.pipe_class.code
    options = [np.where(where & wanted, code(name), np.nan) for name, where in usable.items() if name in among]

    def with_class(w: Concrete, pipe_class: Floats) -> Concrete:
        load, wall = rating(pipe_class, w).test_load * 1000, wall_in_class(pipe_class, w)
        rated = w.having({Concrete.test_load: load, Concrete.class_load: load})
        return rated.having({Concrete.pipe_class: pipe_class, Concrete.wall: wall})

    return cases.first_that_holds(reinforced_unless_said(v), np.array(options).T, with_class)
