"""Test loads and walls of concrete pipe classes: IS 458, ASTM C76 and C76M. Metres and kN/m."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from .arrays import Floats, Mask, Real
from .chart import load

_DATA = load("concrete_classes")
_KN_M2_PER_D_LOAD = 0.0478802590  # one lb per foot of length per foot of diameter
_SAME_SIZE = 0.02

IS458 = tuple(_DATA["is458"]["classes"])
D_LOAD_PSF: dict[str, int] = _DATA["c76"]["d_load"]
C76, C76M = tuple(D_LOAD_PSF), tuple(_DATA["c76m"]["d_load"])
ASTM = (*C76, *C76M)
TEST_PRESSURE_MPA: dict[str, float] = _DATA["is458"]["test_pressure_mpa"]
CLASSES = (*IS458, *C76, *TEST_PRESSURE_MPA, *C76M)
D_LOAD_KPA: dict[str, float] = {name: psf * _KN_M2_PER_D_LOAD for name, psf in D_LOAD_PSF.items()}
D_LOAD_KPA |= _DATA["c76m"]["d_load"]


class Rating(NamedTuple):
    """NaN where the class is not made in the size, or has no published load."""

    test_load: Floats
    wall: Floats
    confirmed: Mask


def rating(pipe_class: Real, inside: Floats) -> Rating:
    """What the tables give for a class (an index of CLASSES, or NaN) and an inside diameter."""
    pipe_class, inside = np.broadcast_arrays(pipe_class, inside)
    test_load, wall = np.full(inside.shape, np.nan), np.full(inside.shape, np.nan)
    confirmed = np.zeros(inside.shape, bool)
    for name, table in _DATA["is458"]["classes"].items():
        rows = pipe_class == CLASSES.index(name)
        sizes = np.array(table["inside_mm"]) / 1000
        nearest = np.searchsorted((sizes[1:] + sizes[:-1]) / 2, inside[rows])
        made = np.where(np.abs(inside[rows] / sizes[nearest] - 1) <= _SAME_SIZE, 1, np.nan)
        test_load[rows] = np.array(table["test_load_kn_m"])[nearest] * made
        wall[rows] = np.array(table["wall_mm"])[nearest] / 1000 * made
        confirmed[rows] = np.isin(table["inside_mm"], table["confirmed_mm"])[nearest]
    for name, d_load in D_LOAD_KPA.items():
        rows = pipe_class == CLASSES.index(name)
        test_load[rows] = d_load * inside[rows]
        wall[rows] = inside[rows] / 12 + 0.0254
        confirmed[rows] = True
    return Rating(test_load, wall, confirmed)
