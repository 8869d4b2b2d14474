"""A DEM's cells, read a tile at a time and kept within a fixed amount of memory."""

from __future__ import annotations

import numpy as np

from ..common.arrays import Floats, Ints, chunks
from ..layers.sources import Raster

TILE = 256
_SIDE = TILE + 1  # one more cell to the right and below, so that no point needs two tiles
_BYTES_KEPT = 660_000_000  # a city of 12 km square, in cells of 1 m


class Tiles:
    """They share one array, so that any points are looked up at once. Its memory is taken only as it is filled."""

    def __init__(self, raster: Raster) -> None:
        self.raster = raster
        self._across, self._down = (-(-cells // TILE) for cells in raster.size)
        self._start(np.dtype(np.float32))

    def _start(self, kind: np.dtype[np.floating]) -> None:
        room = min(self._across * self._down, _BYTES_KEPT // (kind.itemsize * _SIDE**2))
        self._kept = np.empty((room, _SIDE, _SIDE), kind)
        self._places: dict[int, int] = {}  # by the tile's number; the last used is last

    def corners(self, column: Ints, row: Ints) -> Floats:
        """Some cells with their neighbours to the right and below, as two rows of two."""
        found = np.empty((2, 2, len(column)))
        tile, within = row // TILE * self._across + column // TILE, row % TILE * _SIDE + column % TILE
        numbers, which = _numbered(tile)
        # No more at once than would fit in double precision.
        for some in chunks(np.arange(len(numbers)), max(1, _BYTES_KEPT // (8 * _SIDE**2))):
            places = self._ready(list(map(int, numbers[some])))
            points = slice(None) if len(some) == len(numbers) else (which >= some[0]) & (which <= some[-1])
            cell, cells = places[which[points] - some[0]] * _SIDE**2 + within[points], self._kept.reshape(-1)
            for down, right in np.ndindex(2, 2):
                found[down, right, points] = cells[down * _SIDE + right :][cell]
        return found

    def square(self, column: int, row: int, side: int) -> Floats:
        """Cells that lie in one tile, as far as the DEM goes."""
        place = self._ready([row // TILE * self._across + column // TILE])[0]
        width, height = min(side, self.raster.size[0] - column), min(side, self.raster.size[1] - row)
        return np.asarray(self._kept[place, row % TILE :, column % TILE :][:height, :width], float)

    def _ready(self, numbers: list[int]) -> Ints:
        """The places of some tiles, which are read if they are not kept."""
        for number in numbers:
            if number in self._places:
                self._places[number] = self._places.pop(number)
        for number in numbers:
            if number in self._places:
                continue
            cells, full = self._read(number), len(self._places) == len(self._kept)
            place = self._places.pop(next(iter(self._places))) if full else len(self._places)
            with np.errstate(over="ignore"):
                self._kept[place], self._places[number] = cells, place
            if self._kept.itemsize < cells.itemsize and ((self._kept[place] != cells) & ~np.isnan(cells)).any():
                self._start(np.dtype(np.float64))  # most DEMs fit single precision exactly, but not this one
                return self._ready(numbers)
        return np.array([self._places[number] for number in numbers])

    def _read(self, number: int) -> Floats:
        """Past the DEM's edge its last cells are repeated."""
        (columns, rows), column, row = self.raster.size, number % self._across * TILE, number // self._across * TILE
        width, height = min(_SIDE, columns - column), min(_SIDE, rows - row)
        cells = self.raster.window(column, row, width, height)
        return cells if width == height == _SIDE else np.pad(cells, ((0, _SIDE - height), (0, _SIDE - width)), "edge")


def _numbered(tile: Ints) -> tuple[Ints, Ints]:
    """As `np.unique` with its inverse. Points come in runs along a pipe, and only each run's first is sorted."""
    starts = np.flatnonzero(np.diff(tile, prepend=-1))
    numbers, which = np.unique(tile[starts], return_inverse=True)
    return numbers, np.repeat(which, np.diff(starts, append=len(tile)))
