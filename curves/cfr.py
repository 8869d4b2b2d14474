"""49 CFR Parts 192 and 195: the tables behind the design formulas."""

from __future__ import annotations

import numpy as np

from .arrays import Floats, Ints, Mask
from .chart import load

_TABLES = load("cfr_tables")

SEAMS = tuple(_TABLES["joint_factor_gas"]["rows"])
LIQUID_DESIGN_FACTOR = _TABLES["design_factor_liquid"]
HOTTEST_GAS_F = float(_TABLES["temperature_factor"]["temperature"][-1])


def gas_design_factor(situation: str, location_class: Floats) -> Floats:
    """192.111: F in one of the table's situations, for classes 1 to 4."""
    return np.interp(location_class, [1, 2, 3, 4], _TABLES["design_factor_gas"][situation])


def gas_joint_factor(seam: Ints, small: Mask) -> Floats:
    """192.113: E. `seam` indexes SEAMS, and `small` is NPS 4 or less."""
    return np.array(list(_TABLES["joint_factor_gas"]["rows"].values()))[seam, np.asarray(small, int)]


def liquid_joint_factor(seam: Ints) -> Floats:
    """195.106(e): E, or NaN for a seam that the table lacks."""
    return np.array([_TABLES["joint_factor_liquid"]["rows"].get(name, np.nan) for name in SEAMS])[seam]


def temperature_factor(fahrenheit: Floats) -> Floats:
    """192.115: T."""
    table = _TABLES["temperature_factor"]
    return np.interp(fahrenheit, table["temperature"], table["factor"])
