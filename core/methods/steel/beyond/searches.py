"""The values that only the second method asks for: a drill's radius, the soil's E' and a large casing's wall."""

from __future__ import annotations

import numpy as np

from ....checks.bounds import Bounding
from ....checks.work import Work
from ....common.arrays import Floats
from ....common.units import INCH, KSI, LENGTH, US
from ..cepa.equations import bending
from ..cepa.stresses import room_for_bending
from ..fields import SteelTerms
from ..inputs import Steel

Cases = Bounding[Steel, SteelTerms]

_HALVINGS = 18


def least_radius(cases: Cases, v: Steel) -> Floats:
    """NaN where not even a straight pipe holds."""

    def shortage(work: Work, terms: SteelTerms) -> list[Floats]:
        found = terms.second
        return [np.where(found.carrier, -room_for_bending(found.cepa), -np.inf) if found else np.full(1, np.nan)]

    straight = v.having({Steel.bend_radius: np.nan})
    room = -cases.greatest(straight, shortage)[0]
    radius = np.where((room > 0) & cases.holds(straight), bending(v.od, np.ones(1)) / room, np.nan)
    return LENGTH.rounded(radius, cases.basis.system, np.ceil, 3)


def least_e_prime(cases: Cases, v: Steel) -> Floats:
    """Within Table A-1."""
    moduli = (
        np.array([0.5, 0.7, 1, 1.5, 2]) * KSI if cases.basis.system == US else np.array([3.5, 5, 7, 10, 13.5]) * 1e6
    )
    options = np.where(moduli > v.full(Steel.e_prime)[:, None], moduli, np.nan)
    return cases.first_that_holds(v, options, lambda w, modulus: w.having({Steel.e_prime: modulus}))


def lightest_casing(cases: Cases, v: Steel) -> Floats:
    """A casing this large is rolled from plate."""
    plates = np.arange(5, 25) * INCH / 8 if cases.basis.system == US else np.arange(16, 78, 2) / 1000
    options = np.where(plates > v.full(Steel.casing_wall)[:, None], plates, np.nan)
    return cases.first_that_holds(v, options, lambda w, wall: w.having({Steel.casing_wall: wall}))


def pressure_within(cases: Cases, v: Steel, low: Floats, high: Floats) -> Floats:
    """The highest between two that holds, or NaN. CEPA's stresses are convex in the pressure, so halving finds it."""
    found = np.where(cases.holds(v.having({Steel.pressure: high})), high, np.nan)
    rows = v.where(np.isnan(found))
    if len(rows):
        rows = rows[cases.holds(v.having({Steel.pressure: low}).take(rows))]
    if len(rows):
        found[rows] = cases.nearest_that_holds(
            v.take(rows), low[rows], high[rows], lambda w, pressure: w.having({Steel.pressure: pressure}), _HALVINGS
        )
    return found
