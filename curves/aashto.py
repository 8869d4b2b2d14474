"""AASHTO LRFD's factors for concrete pipe. A type is 0 to 3 for Types 1 to 4, and diameters are inside, in inches."""

from __future__ import annotations

import numpy as np

from .arrays import Floats, Real
from .chart import load

_TABLES = load("aashto_tables")


def arching(installation: Floats) -> Floats:
    """VAF, from Table 12.10.2.1-3."""
    return np.select([installation == k for k in range(4)], _TABLES["arching"], np.nan)


def earth_bedding(installation: Floats, inside: Floats) -> Floats:
    """BFE, from Table 12.10.4.3.2a-1."""
    table = _TABLES["earth_bedding"]
    factors = [np.interp(inside, table["inside_in"], row) for row in table["factor"]]
    return np.select([installation == k for k in range(4)], factors, np.nan)


def live_bedding(inside: Real) -> Floats:
    """BFLL, from Table 12.10.4.3.2c-1, with 2 ft of cover or more."""
    return np.asarray(np.interp(inside, _TABLES["live_bedding"]["inside_in"], _TABLES["live_bedding"]["factor"]))


def spread(inside: Real) -> Floats:
    """LLDF, from 3.6.1.2.6."""
    return np.asarray(np.interp(inside, _TABLES["spread"]["inside_in"], _TABLES["spread"]["factor"]))
