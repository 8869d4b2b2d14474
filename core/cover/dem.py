"""Bilinear heights from a DEM, reading only the tiles that are asked about."""

from __future__ import annotations

from functools import lru_cache, partial

import numpy as np

from ..common.arrays import Complexes, Floats, distinct, group_starts
from ..common.units import FOOT
from ..layers.sources import Raster

_TILE = 128
_TILES_KEPT = 2000


class Dem:
    def __init__(self, raster: Raster) -> None:
        self.raster = raster
        west, dx, x_skew, north, y_skew, dy = raster.geotransform
        self._to_cells = np.linalg.inv(np.array([[dx, x_skew, west], [y_skew, dy, north], [0, 0, 1]]))[:2].ravel()
        self._tile = lru_cache(maxsize=_TILES_KEPT)(partial(_read_tile, raster))

    def _cells(self, x: Floats, y: Floats) -> tuple[Floats, Floats]:
        if self.raster.placement.from_pipes:
            x, y = self.raster.placement.from_pipes(x, y)
        a, b, c, d, e, f = self._to_cells
        with np.errstate(invalid="ignore"):
            return a * x + b * y + c, d * x + e * y + f

    def heights(self, x: Floats, y: Floats) -> Floats:
        """In the DEM's unit. NaN off the DEM, and wherever one of the four cells has no data."""
        (column, row), (columns, rows) = self._cells(x.ravel(), y.ravel()), self.raster.size
        found = np.full(x.size, np.nan)
        on = np.flatnonzero((column >= 0) & (column <= columns) & (row >= 0) & (row <= rows))
        column, row = np.clip(column[on] - 0.5, 0, columns - 1), np.clip(row[on] - 0.5, 0, rows - 1)
        across, down = (column // _TILE).astype(int), (row // _TILE).astype(int)
        order = np.lexsort((across, down))
        for points in np.split(order, np.flatnonzero(group_starts(across[order], down[order])))[1:]:
            i, j = int(across[points[0]]), int(down[points[0]])
            found[on[points]] = _bilinear(self._tile(i, j), column[points] - i * _TILE, row[points] - j * _TILE)
        return found.reshape(x.shape)

    def rounding(self, x: Floats, y: Floats) -> Floats:
        """The step to which the heights about each point are rounded, in the DEM's unit; 0 if they are not."""
        (column, row), (columns, rows) = self._cells(x, y), self.raster.size
        found = np.full(len(x), self.raster.step)
        on = np.flatnonzero((column >= 0) & (column < columns) & (row >= 0) & (row < rows))
        across, down = (column[on] // _TILE).astype(int), (row[on] // _TILE).astype(int)
        first, inverse = distinct([across, down], len(on))
        steps = np.array([_step(self._tile(int(across[k]), int(down[k]))) for k in first])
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


def _read_tile(raster: Raster, across: int, down: int) -> Floats:
    """A tile with one more cell to the right and below, so that no point needs two tiles."""
    (columns, rows), column, row = raster.size, across * _TILE, down * _TILE
    return raster.window(column, row, min(_TILE + 1, columns - column), min(_TILE + 1, rows - row))


def _step(tile: Floats) -> float:
    """Whole units, or whole feet or metres that were converted, in a tile that climbs by just one of them."""
    heights = np.unique(tile[::4, ::4])
    for step in (1.0, FOOT, 1 / FOOT):
        counts = heights[np.isfinite(heights)] / step
        if (np.abs(counts - np.round(counts)) < 0.005).all() and (np.diff(np.round(counts)) == 1).any():
            return step
    return next((step for step in (0.5, 0.25, FOOT / 2) if _whole(heights / step) and _terraced(tile / step)), 0.0)


def _whole(counts: Floats) -> bool:
    return not (np.abs(counts - np.round(counts)) >= 0.005).any()


def _terraced(counts: Floats) -> bool:
    """Whole counts that mostly climb one at a time, or are too many to be the round figures of a design."""
    levels = len(np.unique(np.round(counts[np.isfinite(counts)])))
    rises = np.abs(np.round(np.concatenate([np.diff(counts, axis=axis).ravel() for axis in (0, 1)])))
    return _whole(counts) and levels >= 3 and bool(levels > 30 or (rises == 1).sum() > (rises > 1).sum())


def _bilinear(tile: Floats, column: Floats, row: Floats) -> Floats:
    left, top = column.astype(int), row.astype(int)
    right, bottom = np.minimum(left + 1, tile.shape[1] - 1), np.minimum(top + 1, tile.shape[0] - 1)
    u, v = column - left, row - top
    upper, lower = ((1 - u) * tile[line, left] + u * tile[line, right] for line in (top, bottom))
    return np.asarray((1 - v) * upper + v * lower)
