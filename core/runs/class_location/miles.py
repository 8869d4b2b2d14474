"""The sliding mile: what every continuous mile of the ruler holds."""

from __future__ import annotations

import numpy as np

from ...common.arrays import Floats, Ints, Mask
from .rule import BESIDE, MILE, SLACK


class Stretches:
    """Parts of the ruler, merged where they overlap."""

    def __init__(self, low: Floats, high: Floats) -> None:
        order = np.argsort(low)
        low, reached = low[order], np.maximum.accumulate(high[order])
        first = low > np.append(-np.inf, reached[:-1]) + SLACK
        self.low, self.high = low[first], reached[np.roll(first, -1)]

    def meet(self, low: Floats, high: Floats) -> Mask:
        return np.asarray(np.searchsorted(self.low, high, side="right") > np.searchsorted(self.high, low))


class Miles:
    """A mile that starts between `starts[k]` and `starts[k + 1]` holds `sums[k]`."""

    def __init__(self, building: Ints, position: Floats, weights: Floats) -> None:
        """A building has a position for each time that the pipe passes it, and counts once in any mile."""
        kept = np.flatnonzero(weights[building] > 0)
        kept = kept[np.lexsort((position[kept], building[kept]))]
        building, position = building[kept], position[kept]
        earlier = np.where(np.diff(building, prepend=-1) == 0, np.roll(position, 1), -np.inf)
        events = np.concatenate([np.maximum(position - MILE - SLACK, earlier), position])
        starts, which = np.unique(events, return_inverse=True)
        changes = np.bincount(which, np.concatenate([weights[building], -weights[building]]), len(starts))
        self.starts: Floats = np.concatenate([[-4 * MILE], starts, [np.inf]])
        self.sums: Floats = np.concatenate([[0.0], np.cumsum(changes), [0.0]])
        order = np.argsort(position, kind="stable")
        self.building, self.position = building[order], position[order]

    def densest(self, low: Floats, high: Floats) -> tuple[Floats, Floats]:
        """The most in any mile that meets each stretch, and where that mile starts."""
        if not len(low):
            return np.zeros(0), np.zeros(0)
        first, last = (np.searchsorted(self.starts, at, side="right") - 1 for at in (low - MILE, high))
        count, order = len(self.sums), np.argsort(first)
        ranked = self.sums.astype(np.int64) * count + np.arange(count)  # so that the greatest tells its place too
        best = np.empty(len(low), np.int64)
        best[order] = np.maximum.reduceat(ranked, np.column_stack([first, last + 1])[order].ravel())[::2] % count
        return self.sums[best], (
            np.maximum(self.starts[best], low - MILE) + np.minimum(self.starts[best + 1], high)
        ) / 2

    def held(self, start: Floats) -> tuple[Ints, Ints]:
        """The slice of `building` that each mile holds."""
        return np.searchsorted(self.position, start), np.searchsorted(self.position, start + MILE + SLACK, side="right")

    def holding(self, least: int, sizes: Floats | None = None) -> Stretches:
        """The pipe in any mile with so many. Given the buildings' sizes, it ends 220 yd past the outer ones."""
        step = np.flatnonzero(self.sums >= least)
        low, high = self.starts[step], self.starts[step + 1]
        plain = Stretches(low, high + MILE)
        if sizes is None:
            return plain
        first, past = self.held((low + high) / 2)
        first, last = np.minimum(first, past - 1), past - 1
        within, reach = np.searchsorted(plain.low, low, side="right") - 1, BESIDE + sizes[self.building]
        return Stretches(
            np.maximum(np.minimum.accumulate((self.position - reach)[::-1])[::-1][first], plain.low[within]),
            np.minimum(np.maximum.accumulate(self.position + reach)[last], plain.high[within]),
        )
