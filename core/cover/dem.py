"""Bilinear heights from a DEM, reading only the tiles that are asked about."""

from __future__ import annotations

import threading
from contextlib import AbstractContextManager

import numpy as np

from ..common.arrays import Complexes, Floats, Ints, distinct
from ..common.progress import Progress, Silent
from ..common.units import FOOT
from ..layers.sources import Raster
from .tiles import TILE, Tiles

_PATCH = TILE // 2  # cells across the square in which rounded heights are looked for
_WHOLE_UNITS, _PART_UNITS = (1.0, FOOT, 1 / FOOT), (0.5, 0.25, FOOT / 2)


class Dem:
    def __init__(self, raster: Raster, progress: Progress | None = None) -> None:
        self.raster = raster
        west, dx, x_skew, north, y_skew, dy = raster.geotransform
        a, b, d, e = np.array([dy, -x_skew, -y_skew, dx]) / (dx * dy - x_skew * y_skew)
        self._to_cells = a, b, -(a * west + b * north), d, e, -(d * west + e * north)
        self._tiles = Tiles(raster, progress or Silent())
        self._one_at_a_time = threading.Lock()  # for a transform, since heights are found on two threads

    def read_ahead(self) -> AbstractContextManager[None]:
        return self._tiles.read_ahead()

    def _cells(self, x: Floats, y: Floats) -> tuple[Floats, Floats]:
        if self.raster.placement.from_pipes:
            with self._one_at_a_time:
                x, y = self.raster.placement.from_pipes(x, y)
        a, b, c, d, e, f = self._to_cells
        with np.errstate(invalid="ignore"):
            return (a * x + b * y + c, d * x + e * y + f) if b or d else (a * x + c, e * y + f)

    def heights(self, x: Floats, y: Floats) -> Floats:
        """In the DEM's unit. NaN off the DEM, and wherever one of the four cells has no data."""
        (column, row), (columns, rows) = self._cells(x.ravel(), y.ravel()), self.raster.size
        on = (column >= 0) & (column <= columns) & (row >= 0) & (row <= rows)
        if on.all():
            return self._between_cells(column, row).reshape(x.shape)
        found = np.full(x.size, np.nan)
        found[on] = self._between_cells(column[on], row[on])
        return found.reshape(x.shape)

    def _between_cells(self, column: Floats, row: Floats) -> Floats:
        columns, rows = self.raster.size
        column, row = np.clip(column - 0.5, 0, columns - 1), np.clip(row - 0.5, 0, rows - 1)
        left, top = column.astype(int), row.astype(int)
        u, v = column - left, row - top
        upper, lower = (west + u * (east - west) for west, east in self._tiles.corners(left, top))
        return np.asarray(upper + v * (lower - upper))

    def regions(self, x: Floats, y: Floats) -> list[Ints]:
        """The points, in bands whose tiles can be kept together with some of their neighbours."""
        cells = (np.clip(np.nan_to_num(c), 0, n - 1).astype(int) for c, n in zip(self._cells(x, y), self.raster.size))
        numbers, which = np.unique(self._tiles.number_of(*cells), return_inverse=True)
        if len(numbers) <= self._tiles.room:
            return [np.arange(len(x))]
        band = which // max(1, self._tiles.room // 2)
        return [np.flatnonzero(band == k) for k in range(band.max() + 1)]

    def rounding(self, x: Floats, y: Floats) -> Floats:
        """The step to which the heights about each point are rounded, in the DEM's unit; 0 if they are not."""
        (column, row), (columns, rows) = self._cells(x, y), self.raster.size
        found = np.full(len(x), self.raster.step)
        on = np.flatnonzero((column >= 0) & (column < columns) & (row >= 0) & (row < rows))
        across, down = (column[on] // _PATCH).astype(int), (row[on] // _PATCH).astype(int)
        first, inverse = distinct([down, across], len(on))
        patches = (self._tiles.square(int(across[k]) * _PATCH, int(down[k]) * _PATCH, _PATCH + 1) for k in first)
        steps = np.array([_step(patch) for patch in patches])
        found[on] = np.maximum(found[on], steps[inverse])
        return found

    def cell_size(self, x: Floats, y: Floats, axes: Complexes) -> Floats:
        """The longer side of a cell at each point, in metres on the ground."""
        step = 1 / np.abs(axes)
        here = np.array(self._cells(x, y))
        a, c = (np.array(self._cells(x + step[0], y)) - here) / step[0]
        b, d = (np.array(self._cells(x, y + step[1])) - here) / step[1]
        with np.errstate(invalid="ignore", divide="ignore"):
            sides = np.abs([axes[0] * d - axes[1] * c, axes[1] * a - axes[0] * b])
            return np.asarray(sides.max(axis=0) / np.abs(a * d - b * c))


def _step(tile: Floats) -> float:
    """Whole units, or whole feet or metres that were converted, in a tile that climbs by just one of them."""
    heights = tile[::4, ::4].astype(float)
    counts = heights.ravel()[:: 1 + heights.size // 8, None] / (*_WHOLE_UNITS, *_PART_UNITS)
    if (np.abs(counts - counts.round()) >= 0.005).any(axis=0).all():
        return 0.0  # as nearly always, and a few cells show it
    heights, tile = np.unique(heights), tile.astype(float)
    for step in _WHOLE_UNITS:
        counts = heights[np.isfinite(heights)] / step
        if (np.abs(counts - np.round(counts)) < 0.005).all() and (np.diff(np.round(counts)) == 1).any():
            return step
    return next((step for step in _PART_UNITS if _whole(heights / step) and _terraced(tile / step)), 0.0)


def _whole(counts: Floats) -> bool:
    return not (np.abs(counts - np.round(counts)) >= 0.005).any()


def _terraced(counts: Floats) -> bool:
    """Whole counts that mostly climb one at a time, or are too many to be the round figures of a design."""
    levels = len(np.unique(np.round(counts[np.isfinite(counts)])))
    rises = np.abs(np.round(np.concatenate([np.diff(counts, axis=axis).ravel() for axis in (0, 1)])))
    return _whole(counts) and levels >= 3 and bool(levels > 30 or (rises == 1).sum() > (rises > 1).sum())
