"""One function for each equation, in any coherent units."""

from __future__ import annotations

from typing import Any

import numpy as np

from ....common.units import FOOT, INCH, PSI

# Annex B's values, within Table A-3's ranges.
ES = 30e6 * PSI
POISSON = 0.3
ALPHA = 6.5e-6 * 9 / 5

CONTACT_AREA = 144 * INCH**2
IMPACT_FALL, IMPACT_DEPTH = 0.03 / FOOT, 5 * FOOT


def s_he(khe: Any, be: Any, ee: Any, unit_weight: Any, d: Any) -> Any:
    """Equation 1: circumferential stress from earth load."""
    return khe * be * ee * unit_weight * d


def w(wheel_load: Any) -> Any:
    """Equation 2: applied design surface pressure."""
    return wheel_load / CONTACT_AREA


def f_i(at_surface: Any, h: Any) -> Any:
    """4.7.2.2.2: impact factor, falling from its value at the surface below 5 ft."""
    return np.maximum(1, at_surface - IMPACT_FALL * np.maximum(0, h - IMPACT_DEPTH))


def delta_s_rail(k: Any, g: Any, n: Any, impact: Any, pressure: Any) -> Any:
    """Equations 3 and 4: cyclic stress from a train."""
    return k * g * n * impact * pressure


def delta_s_highway(k: Any, g: Any, r: Any, axle: Any, impact: Any, pressure: Any) -> Any:
    """Equations 5 and 6: cyclic stress from trucks."""
    return k * g * r * axle * impact * pressure


def s_hi(p: Any, d: Any, tw: Any) -> Any:
    """Equation 7: circumferential stress from internal pressure."""
    return p * (d - tw) / (2 * tw)


def s_1(earth: Any, cyclic_hoop: Any, internal: Any) -> Any:
    """Equation 9: the greatest circumferential stress."""
    return earth + cyclic_hoop + internal


def s_2(cyclic_long: Any, warming: Any, earth: Any, internal: Any) -> Any:
    """Equation 10: the greatest longitudinal stress. `warming` is T2 - T1."""
    return cyclic_long - ES * ALPHA * warming + POISSON * (earth + internal)


def s_eff(s1: Any, s2: Any, s3: Any) -> Any:
    """Equation 12: total effective stress. By equation 11, s3 is -p."""
    return np.sqrt(((s1 - s2) ** 2 + (s2 - s3) ** 2 + (s3 - s1) ** 2) / 2)


def pressure_window(earth: Any, hoop: Any, long: Any, warming: Any, d: Any, tw: Any, limit: Any) -> tuple[Any, Any]:
    """Equation 13 solved for p: the least and the greatest that meet it, or NaN if none does."""
    rate = s_hi(1.0, d, tw)
    fixed = s_1(earth, hoop, 0), s_2(long, warming, earth, 0), 0.0
    per_pressure = rate, POISSON * rate, -1.0
    a, c = s_eff(*per_pressure) ** 2, s_eff(*fixed) ** 2 - limit**2
    b = sum((fixed[i] - fixed[i - 1]) * (per_pressure[i] - per_pressure[i - 1]) for i in range(3))
    root = np.sqrt(b**2 - 4 * a * c)
    return (-b - root) / (2 * a), (-b + root) / (2 * a)
