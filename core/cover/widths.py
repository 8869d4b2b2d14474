"""The width of a road or track."""

from __future__ import annotations

import numpy as np

from ..common.arrays import Floats, Mask, Real, each_distinct
from ..common.i18n import tr
from ..common.units import FOOT, LENGTH, US
from ..inputs.rows import ASSUMED, MEASURED, Rows
from ..inputs.shared import Crossing
from ..inputs.values import given_or


def default_width(railroad: bool, system: str) -> float:
    """Two lanes, or one track's ballast."""
    feet, metres = (10, 3.0) if railroad else (24, 7.3)
    return feet * FOOT if system == US else metres


def counted_width(count: Real, railroad: bool, system: str) -> Floats:
    """Of so many lanes, or of so many tracks on one line. Never less than the default."""
    default = default_width(railroad, system)
    feet, metres = (15, 4.5) if railroad else (12, 3.65)
    each = feet * FOOT if system == US else metres
    return np.asarray(np.fmax(default + (count - 1) * each if railroad else count * each, default))


def widths(rows: Rows, railroad: bool, system: str) -> Floats:
    return np.broadcast_to(
        given_or(rows.values.width, counted_width(_count(rows, railroad), railroad, system)), rows.count
    )


def _count(rows: Rows, railroad: bool) -> Floats:
    if not railroad:
        return rows.number(Crossing.lanes)
    # Tracks that were counted on the map each have a line, and so a width, of their own.
    return np.where(rows.origin_is(Crossing.tracks, MEASURED), np.nan, rows.number(Crossing.tracks))


def note_assumed_width(rows: Rows, where: Mask, railroad: bool, system: str) -> None:
    def said(count: float) -> str:
        width = float(counted_width(count, railroad, system))
        text = "width = " + LENGTH.show(width, system)
        if width <= default_width(railroad, system) + 1e-6:
            return text
        words = tr("{width}, for {count} tracks") if railroad else tr("{width}, for {count} lanes")
        return words.format(width=text, count=round(count))

    where = where & ~rows.has(Crossing.width)
    rows.note(ASSUMED, Crossing.width, where, each_distinct(said, _count(rows, railroad)[where]))
