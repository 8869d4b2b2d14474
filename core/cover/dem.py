"""Bilinear heights from a DEM, reading only the tiles that are asked about."""

from __future__ import annotations

import numpy as np

from ..common.arrays import Complexes, Floats, distinct
from ..common.units import FOOT
from ..layers.sources import Raster
from .tiles import TILE, Tiles

_PATCH = TILE // 2  # cells across the square in which rounded heights are looked for


class Dem:
    def __init__(self, raster: Raster) -> None:
        self.raster = raster
        west, dx, x_skew, north, y_skew, dy = raster.geotransform
        self._to_cells = np.linalg.inv(np.array([[dx, x_skew, west], [y_skew, dy, north], [0, 0, 1]]))[:2].ravel()
        self._tiles = Tiles(raster)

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
        left, top = column.astype(int), row.astype(int)
        u, v, corners = column - left, row - top, self._tiles.corners(left, top)
        upper, lower = ((1 - u) * west + u * east for west, east in corners)
        found[on] = (1 - v) * upper + v * lower
        return found.reshape(x.shape)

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
