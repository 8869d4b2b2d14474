"""A coarse grid that tells at a glance which boxes are far from all of some others."""

from __future__ import annotations

import numpy as np

from ..common.arrays import Floats, Ints, Mask

_MOST_CELLS = 1500  # along a side


class Occupancy:
    """Boxes are rows of west, south, east and north."""

    def __init__(self, boxes: Floats) -> None:
        self.side = min(_MOST_CELLS, 5 * int(np.sqrt(boxes.shape[1])))
        self.corner = boxes[:2].min(axis=1, keepdims=True)
        self.cell = np.maximum(boxes[2:].max(axis=1, keepdims=True) - self.corner, 1e-9) / self.side
        west, south, east, north = self._cells(boxes)
        steps = np.zeros((self.side + 1, self.side + 1), np.int32)
        for x, y, sign in ((west, south, 1), (east, south, -1), (west, north, -1), (east, north, 1)):
            np.add.at(steps, (x, y), sign)
        # For each node, how many cells to its south-west lie under some box.
        self.covered = np.pad(_summed(_summed(steps) > 0), (1, 0))

    def may_meet(self, boxes: Floats) -> Mask:
        """False only for a box that meets none."""
        west, south, east, north = self._cells(boxes)
        c = self.covered
        return np.asarray(c[east, north] - c[west, north] - c[east, south] + c[west, south] > 0)

    def _cells(self, boxes: Floats) -> Ints:
        """The first cell of each box, and the one past its last. What is off the grid falls on its edge."""
        low, high = (np.clip((ends - self.corner) / self.cell, 0, self.side - 1) for ends in (boxes[:2], boxes[2:]))
        return np.concatenate([np.nan_to_num(low).astype(int), np.nan_to_num(high, nan=self.side - 1).astype(int) + 1])


def _summed(grid: Ints | Mask) -> Ints:
    return np.asarray(grid.cumsum(axis=0, dtype=np.int32).cumsum(axis=1, dtype=np.int32))
