"""The parts of a multi-line in the order and the direction in which they join."""

from __future__ import annotations

import numpy as np

from ..common.arrays import Ints, Mask, best_of, ranges
from .frame import Frame
from .lines import Lines
from .strands import Strands

_WIDEST_GAP = 5.0  # metres between parts that still follow each other, as at a manhole or a valve


def chained(lines: Lines, frame: Frame, tolerance: float) -> Lines:
    """Stations and inverts are counted along a feature as it is stored. A chain runs as most of its length does."""
    several = np.flatnonzero(np.bincount(lines.feature)[lines.feature] > 1)
    if not len(several):
        return lines
    some = lines.take(several)
    order, backwards, whole = _chains(some, frame, tolerance)
    if not whole.all():
        wider_order, wider_backwards, mended = _chains(some, frame, max(tolerance, _WIDEST_GAP))
        mended &= ~whole
        order, backwards = np.where(mended, wider_order, order), np.where(mended, wider_backwards, backwards)
    parts, turned = np.arange(lines.parts), np.zeros(lines.parts, bool)
    parts[several], turned[several] = several[order], backwards[order]
    counts = np.diff(lines.start)[parts]
    part, k = ranges(np.zeros(lines.parts, int), counts)
    vertex = lines.start[parts][part] + np.where(turned[part], counts[part] - 1 - k, k)
    z, m = (None if column is None else column[vertex] for column in (lines.z, lines.m))
    return Lines(lines.x[vertex], lines.y[vertex], z, m, np.append(0, np.cumsum(counts)), lines.feature)


def _chains(lines: Lines, frame: Frame, tolerance: float) -> tuple[Ints, Mask, Mask]:
    """The parts in their new order; which parts to reverse; and those whose feature is then one chain."""
    s = Strands(lines, frame, tolerance, lines.feature, apart=True)
    first = best_of(s.strand, np.arange(lines.parts))  # the part that was stored first settles a tie
    against = np.bincount(s.strand, np.where(s.flipped, s.length, -s.length))
    turned = np.where(np.abs(against) < 0.001, s.flipped[first], against > 0)[s.strand]
    along = np.where(turned, -s.offset, s.offset)
    along -= (s.closed[s.strand] & (along >= along[first][s.strand])) * (s.end - s.begin)[s.strand]
    whole = np.bincount(lines.feature[first])[lines.feature] == 1
    return np.lexsort((along, first[s.strand])), s.flipped != turned, whole
