"""Keeping lines where they are on the globe: through a change of CRS, and across 180 degrees of longitude."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..common.arrays import Floats, Ints, ranges
from .frame import Transform
from .lines import Lines

_SHORT = 100.0  # metres; no ordinary change of CRS bends a shorter segment by a millimetre
_BOW = 0.01  # metres
_MOST_PIECES = 2000


def reprojected(lines: Lines, transform: Transform, metres: float) -> Lines:
    """With vertices added where a long straight segment would bow. `metres` is the length of the lines' own unit."""
    x, y = transform(lines.x, lines.y)
    dx, dy, short = np.diff(lines.x), np.diff(lines.y), _SHORT / metres
    long = (np.abs(dx) > short) | (np.abs(dy) > short)
    long[lines.start[1:-1] - 1] = False
    at = np.flatnonzero(long)
    if not len(at):
        return lines.moved(x, y)
    with np.errstate(invalid="ignore", divide="ignore"):
        middle_x, middle_y = transform(*lines.point(at, np.full(len(at), 0.5)))
        chord, half = x[at + 1] - x[at] + 1j * (y[at + 1] - y[at]), middle_x - x[at] + 1j * (middle_y - y[at])
        in_degrees = (np.abs(x[at]) <= 180) & (np.abs(x[at + 1]) <= 180) & (np.abs(y[at]) <= 90)
        chord, half = (step - 360 * np.round(step.real / 360) * in_degrees for step in (chord, half))
        bow = np.abs((half / chord).imag) * np.hypot(dx[at], dy[at]) * metres
    pieces = np.ones(len(x), int)
    pieces[at] = np.clip(np.ceil(np.sqrt(np.nan_to_num(bow, posinf=0) / _BOW)), 1, _MOST_PIECES)
    if (pieces == 1).all():
        return lines.moved(x, y)
    lines = divided(lines, pieces)
    return lines.moved(*transform(lines.x, lines.y))


def divided(lines: Lines, pieces: Ints) -> Lines:
    """Each segment in so many equal pieces."""
    vertex, k = ranges(np.zeros(len(pieces), int), pieces)
    added = np.flatnonzero(k)
    segment, share = vertex[added], k[added] / pieces[vertex[added]]

    def filled(column: Floats) -> Floats:
        values = column[vertex]
        values[added] += share * (column[segment + 1] - column[segment])
        return values

    z, m = (None if column is None else filled(column) for column in (lines.z, lines.m))
    return Lines(filled(lines.x), filled(lines.y), z, m, np.append(0, np.cumsum(pieces))[lines.start], lines.feature)


def unwrapped(lines: Lines) -> Lines:
    """Lines in degrees, in which a step from 179.9 to -179.9 goes on to 180.1 and not back round the world."""
    with np.errstate(invalid="ignore"):
        step = np.diff(lines.x)
        jumps = (np.abs(step) > 180) & (np.abs(step) <= 360)
    jumps[lines.start[1:-1] - 1] = False
    if not jumps.any():
        return lines
    turns = np.append(0, np.cumsum(np.where(jumps, np.sign(step), 0)))
    return lines.moved(lines.x - 360 * (turns - turns[lines.start[:-1]][lines.part_of]), lines.y)


def beside(lines: Lines, longitudes: Floats) -> Lines:
    """Lines in degrees, with a copy of each that comes among the longitudes when it is a full turn east or west."""
    lines = unwrapped(lines)
    if not lines.parts:
        return lines
    west, east = (extreme.reduceat(lines.x, lines.start[:-1])[:, None] for extreme in (np.minimum, np.maximum))
    turns = np.array([0, -360, 360])
    wanted = (turns == 0) | ((west + turns <= longitudes.max() + 0.1) & (east + turns >= longitudes.min() - 0.1))
    part, turn = np.nonzero(wanted)
    if len(part) == lines.parts:
        return lines
    copies = lines.take(part)
    return replace(copies, x=copies.x + turns[turn][copies.part_of])
