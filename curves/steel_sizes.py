"""Sizes and walls in which steel pipe is sold, in inches."""

from __future__ import annotations

from typing import Any

import numpy as np

from .arrays import Floats, Ints, Real
from .chart import load

_DATA = load("steel_sizes")
_SIZES = _DATA["sizes"]
_ROUNDING = 0.004  # 324 mm and 12.75 in are one size

OUTSIDE_DIAMETERS = np.array([size["od"] for size in _SIZES])
SCHEDULES = ("10", "20", "30", "40", "60", "80", "100", "120", "140", "160", "STD", "XS")


def _walls(size: dict[str, Any]) -> list[float]:
    thinnest = size["thinnest_line_pipe"] or np.inf
    line_pipe = [wall for wall in size.get("line_pipe_walls", _DATA["line_pipe_walls"]) if thinnest <= wall]
    return sorted({*line_pipe, *size["walls"]})


_WIDEST = max(len(_walls(size)) for size in _SIZES)
_WALLS = np.array([(_walls(size) + [np.nan] * _WIDEST)[:_WIDEST] for size in _SIZES])


def _names() -> Floats:
    """Rising pairs of a number that stands for a size, and that size. Of two sizes with one number, the larger."""
    names: dict[float, float] = {}
    for size in _SIZES:
        od, mm, dn = size["od"], size["nps"] * 25.4, size["dn"] / 25.4
        cut_short = (np.floor(od * 10 + 1e-6) / 10, np.floor(od * 100 + 1e-6) / 100)
        for name in (round(mm) / 25.4, int(mm) / 25.4, dn, round(dn, 1), round(dn, 2), *cut_short):
            names[name] = od
    return np.array(sorted(names.items()))


_NAMES = _names()


def size_index(od: Real) -> Ints:
    """The place in OUTSIDE_DIAMETERS of a size, or of the next one up; past the end for a larger pipe."""
    return np.asarray(np.searchsorted(OUTSIDE_DIAMETERS, od * (1 - _ROUNDING)))


def nominal_to_outside(diameter: Floats) -> Floats:
    """The outside diameter where `diameter` is an NPS or a DN, in either unit and however rounded; else NaN."""
    if np.isnan(diameter).all():
        return np.full(np.shape(diameter), np.nan)
    names, outsides = _NAMES[:, 0], _NAMES[:, 1]
    nearest = np.searchsorted((names[1:] + names[:-1]) / 2, diameter)
    outside = np.where(np.abs(diameter / names[nearest] - 1) < 1e-4, outsides[nearest], np.nan)
    for size in _SIZES:
        outside[np.abs(diameter / size["nps"] - 1) < 0.002] = size["od"]
    return outside


def scheduled_wall(od: Floats, schedule: Ints) -> Floats:
    """The wall of a schedule (an index of SCHEDULES); NaN where that size is not made in it."""
    table = np.array([[size["schedules"].get(name, np.nan) for name in SCHEDULES] for size in _SIZES])
    row = np.minimum(size_index(od), len(_SIZES) - 1)
    return np.where(np.abs(OUTSIDE_DIAMETERS[row] / od - 1) <= _ROUNDING, table[row, schedule], np.nan)


def commercial_walls(od: Floats) -> Floats:
    """For each diameter a row of its walls, lightest first, padded with NaN."""
    return _WALLS[np.minimum(size_index(od), len(_SIZES) - 1)]
