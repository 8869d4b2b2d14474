"""A concrete pipe's class: its wall and test load, and the lightest that holds."""

from __future__ import annotations

import numpy as np

from ....curves import concrete_classes as classes
from ...checks.bounds import Bounding
from ...common.arrays import Floats, Mask, Real
from ...common.units import SI
from ...inputs.basis import Basis
from ...inputs.values import given_or, known
from .inputs import Concrete
from .loads import Loads

Cases = Bounding[Concrete, Loads]


def rating(pipe_class: Real, v: Concrete) -> classes.Rating:
    return classes.rating(pipe_class, v.full(Concrete.inside_diameter))


def _uses_is458(v: Concrete, basis: Basis) -> Mask:
    """A pipe's own family, or else the basis's; ASTM C76 wherever IS 458 has no such size."""
    wanted = (basis.choice(Concrete.class_family) or ("is458" if basis.system == SI else "c76")) == "is458"
    made = rating(Concrete.pipe_class.code("NP4"), v).wall > 0
    return np.asarray(np.where(known(v.pipe_class), ~v.pipe_class.is_(*classes.C76), wanted) & made)


def table_wall(pipe_class: Floats, v: Concrete, basis: Basis) -> Floats:
    """The class's wall; with no class, the thickest of the family, which draws the most load."""
    strongest = np.where(_uses_is458(v, basis), Concrete.pipe_class.code("NP4"), Concrete.pipe_class.code("V"))
    return given_or(rating(pipe_class, v).wall, rating(strongest, v).wall)


def reinforced_unless_said(v: Concrete) -> Concrete:
    return v.having({Concrete.reinforced: given_or(v.reinforced, 1)})


def lightest_class(cases: Cases, v: Concrete) -> Floats:
    """Each class is tried with its own wall, unless the wall is given, and reinforced unless the pipe is not."""
    is458, plain = _uses_is458(v, cases.basis), v.reinforced.no
    usable = dict.fromkeys(classes.IS458, is458) | dict.fromkeys(classes.C76, ~is458)
    usable.update(NP1=is458 & plain, NP2=is458 & ~plain)
    wanted = known(v.cover) & known(v.inside_diameter) & ~(v.pressure > 0)
    options = [np.where(where & wanted, Concrete.pipe_class.code(name), np.nan) for name, where in usable.items()]

    def with_class(w: Concrete, pipe_class: Floats) -> Concrete:
        rated = rating(pipe_class, w)
        wall = given_or(w.wall, rated.wall)
        return w.having(
            {Concrete.pipe_class: pipe_class, Concrete.test_load: rated.test_load * 1000, Concrete.wall: wall}
        )

    return cases.first_that_holds(reinforced_unless_said(v), np.array(options).T, with_class)
