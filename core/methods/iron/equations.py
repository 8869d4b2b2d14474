"""AWWA C150's equations, in engine units."""

from __future__ import annotations

import numpy as np

from ...checks.sheet import equation
from ...common import units as u
from ...common.arrays import Floats, Real
from ...common.i18n import N_
from ..surface.pressures import rectangle

MODULUS, BENDING_STRESS, YIELD = 24e6 * u.PSI, 48000 * u.PSI, 42000 * u.PSI
SERVICE_ALLOWANCE, SURGE = 0.08 * u.INCH, 100 * u.PSI
WHEEL, LOADED_LENGTH = 16000 * u.POUND, 36 * u.INCH
MOST_DEFLECTION = 0.03  # it protects a cement lining
CLAUSE = "AWWA C150"


@equation(CLAUSE, N_("Least wall as cast"), "t1 = {tn} − {ca}", u.SIZE)
def least_wall(nominal: Floats, casting_allowance: Floats) -> Floats:
    return np.maximum(nominal - casting_allowance, 1e-6)


@equation(CLAUSE, N_("Net wall"), "t = {t1} − {sa}", u.SIZE)
def net_wall(t1: Floats) -> Floats:
    return np.maximum(t1 - SERVICE_ALLOWANCE, 1e-6)


@equation(CLAUSE, N_("Earth load"), "Pe = {γ} × {H}[ + {q}]", u.STRESS)
def earth_load(unit_weight: Floats, cover: Floats, surcharge: Floats) -> Floats:
    return unit_weight * cover + surcharge


def surface_load_factor(d: Floats, cover: Floats) -> Floats:
    """Cs: the share of a wheel that reaches 3 ft of the pipe."""
    return rectangle(1.0, cover, -d / 2, d / 2, -LOADED_LENGTH / 2, LOADED_LENGTH / 2)


@equation(CLAUSE, N_("Truck load"), "Pt = {R} × 1.5 × {Cs} × {P} / ({b} × {D})", u.STRESS)
def truck_load(r: Floats, cs: Floats, wheel: Real, d: Floats) -> Floats:
    return r * 1.5 * cs * wheel / (LOADED_LENGTH * d)


@equation(CLAUSE, N_("Trench load"), "Pv = {Pe} + {Pt}", u.STRESS)
def trench_load(earth: Floats, traffic: Floats) -> Floats:
    return earth + traffic


@equation(
    CLAUSE,
    N_("Ring bending stress"),
    "f = 3 × {Pv} × ({D} / {t}) × ({D} / {t} − 1) × ({Kb} − {Kx} / (8 × {E} / ({E'} × ({D} / {t} − 1)³) + 0.732))",
    u.STRESS,
)
def bending_stress(pv: Real, d: Floats, t: Floats, e_prime: Floats, kb: Floats, kx: Floats) -> Floats:
    ratio = d / t
    bracket = kb - kx / (8 * MODULUS / (e_prime * (ratio - 1) ** 3) + 0.732)
    return np.asarray(3 * pv * ratio * (ratio - 1) * bracket)


@equation(CLAUSE, N_("Deflection"), "Δx/D = 12 × {Kx} × {Pv} / (8 × {E} / ({D} / {t1} − 1)³ + 0.732 × {E'})", u.PERCENT)
def deflection(pv: Real, d: Floats, t1: Floats, e_prime: Floats, kx: Floats) -> Floats:
    return 12 * kx * pv / (8 * MODULUS / (d / t1 - 1) ** 3 + 0.732 * e_prime)


@equation(CLAUSE, N_("Allowable working pressure"), "Pa = max({Pc}, {S} × {t} / {D} − {Ps})", u.PRESSURE)
def allowable_pressure(rated: Floats, d: Floats, t: Floats) -> Floats:
    """Working and surge pressure are doubled against the yield. A class's wall is rounded, and keeps its rating."""
    return np.maximum(rated, YIELD * t / d - SURGE)
