"""The width of a road or track."""

from __future__ import annotations

import numpy as np

from ..common.arrays import Floats, Mask
from ..common.units import FOOT, LENGTH, US
from ..inputs.rows import ASSUMED, Rows
from ..inputs.shared import Crossing
from ..inputs.values import given_or


def default_width(railroad: bool, system: str) -> float:
    """Two lanes, or one track's ballast."""
    feet, metres = (10, 3.0) if railroad else (24, 7.3)
    return feet * FOOT if system == US else metres


def widths(rows: Rows, railroad: bool, system: str) -> Floats:
    return np.broadcast_to(given_or(rows.values.width, default_width(railroad, system)), rows.count)


def note_assumed_width(rows: Rows, where: Mask, railroad: bool, system: str) -> None:
    text = "width = " + LENGTH.show(default_width(railroad, system), system)
    rows.note(ASSUMED, Crossing.width, where & ~rows.has(Crossing.width), text)
