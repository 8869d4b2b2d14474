"""The figures of 49 CFR 192.5. Its own metric ones are rounded down, so these are the exact conversions."""

from __future__ import annotations

import numpy as np

from ...common.arrays import Floats
from ...common.units import FOOT

MILE = 5280 * FOOT
BESIDE = 660 * FOOT  # 220 yd, on each side of the pipe
NEAR_GATHERING = 300 * FOOT  # 100 yd
LEAST_DWELLINGS = {2: 11, 3: 46}  # in a mile, by class
TALL = 4  # storeys
SLACK = 0.001  # metres, so that a building exactly at a limit is inside it


def class_of(dwellings: Floats) -> Floats:
    return np.asarray(1.0 + (dwellings >= LEAST_DWELLINGS[2]) + (dwellings >= LEAST_DWELLINGS[3]))
