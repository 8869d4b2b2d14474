"""A DEM's cells, read in tiles and kept within a fixed amount of memory."""

from __future__ import annotations

import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ..common.arrays import Floats, Ints, chunks
from ..common.errors import Cancelled, CrossingsError
from ..common.progress import Progress
from ..layers.sources import Raster

_BITS = 8  # shifts and masks are several times quicker than division
TILE = 2**_BITS
_SIDE = TILE + 1  # one more cell to the right and below, so that no point needs two tiles
_BYTES_KEPT = 660_000_000  # a city of 12 km square, in cells of 1 m
_IN_ONE_READ = 32  # tiles side by side


class Tiles:
    """They share one array, so that any points are looked up at once. Its memory is taken only as it is filled."""

    def __init__(self, raster: Raster, progress: Progress) -> None:
        self.raster, self.progress = raster, progress
        self._across, self._down = (-(-cells // TILE) for cells in raster.size)
        self._start(np.dtype(np.float32))
        self._one_at_a_time = threading.Lock()

    def _start(self, kind: np.dtype[np.floating]) -> None:
        self.room = min(self._across * self._down, _BYTES_KEPT // (kind.itemsize * _SIDE**2))
        self._kept = np.empty((self.room, _SIDE, _SIDE), kind)
        self._places: Ints = np.zeros(self._across * self._down, np.int32)  # from 1, by the tile's number
        self._numbers: Ints = np.full(self.room, -1)  # of the tile in each place
        self._last_used: Ints = np.zeros(self.room, np.int64)
        self._clock = 0

    def number_of(self, column: Ints, row: Ints) -> Ints:
        return np.asarray((row >> _BITS) * self._across + (column >> _BITS))

    @contextmanager
    def read_ahead(self) -> Iterator[None]:
        """A DEM that can be kept whole is read on another core for as long as the block lasts, and no longer."""
        done = threading.Event()

        def read() -> None:
            with suppress(CrossingsError, Cancelled):  # each comes again on the main thread, if it matters
                for numbers in chunks(np.arange(len(self._places)), _IN_ONE_READ):
                    if done.is_set() or self.room < len(self._places):
                        return
                    self._ready(numbers)

        reader = threading.Thread(target=read)
        reader.start()
        try:
            yield
        finally:
            done.set()
            reader.join()

    def corners(self, column: Ints, row: Ints) -> Floats:
        """Some cells with their neighbours to the right and below, as two rows of two."""
        tile, within = self.number_of(column, row), (row & TILE - 1) * _SIDE + (column & TILE - 1)
        with self._one_at_a_time:
            if self.room == len(self._places) and (places := self._places.take(tile)).all():
                return self._corners(places, within)
            return self._corners_once_read(tile, within)

    def _corners_once_read(self, tile: Ints, within: Ints) -> Floats:
        numbers = np.unique(tile[np.diff(tile, prepend=-1) != 0])  # points come in runs along a pipe
        found = np.empty((2, 2, len(tile)))
        # No more at once than would fit in double precision.
        for some in chunks(numbers, max(1, _BYTES_KEPT // (8 * _SIDE**2))):
            self._ready(some)
            points = np.flatnonzero((tile >= some[0]) & (tile <= some[-1]))
            found[..., points] = self._corners(self._places[tile[points]], within[points])
        return found

    def _corners(self, places: Ints, within: Ints) -> Floats:
        cell, cells = (places - 1).astype(np.int64) * _SIDE**2 + within, self._kept.reshape(-1)
        return np.array([[cells[step:].take(cell) for step in (down, down + 1)] for down in (0, _SIDE)], float)

    def square(self, column: int, row: int, side: int) -> Floats:
        """Cells that lie in one tile, as far as the DEM goes."""
        number = row // TILE * self._across + column // TILE
        if not self._places[number]:
            self._ready(np.array([number]))
        width, height = min(side, self.raster.size[0] - column), min(side, self.raster.size[1] - row)
        return np.asarray(self._kept[self._places[number] - 1, row % TILE :, column % TILE :][:height, :width])

    def _ready(self, numbers: Ints) -> None:
        """Read those of some tiles that are not kept, in place of the ones that were used longest ago."""
        self._clock += 1
        places = self._places[numbers]
        self._last_used[places[places > 0] - 1] = self._clock
        if not len(missing := numbers[places == 0]):
            return
        free = np.argsort(self._last_used, kind="stable")
        apart = (np.diff(missing) > 1) | (missing[1:] % self._across == 0)
        for run in (some for row in np.split(missing, np.flatnonzero(apart) + 1) for some in chunks(row, _IN_ONE_READ)):
            self.progress.step()
            cells = self._read(int(run[0]), len(run))
            if not self._fits(cells):
                self._start(np.dtype(np.float64))
                self._ready(numbers)
                return
            at, free = free[: len(run)], free[len(run) :]
            self._places[self._numbers[at][self._numbers[at] >= 0]] = 0
            self._kept[at] = sliding_window_view(cells, _SIDE, axis=1)[:, ::TILE].swapaxes(0, 1)
            self._places[run], self._numbers[at], self._last_used[at] = at + 1, run, self._clock

    def _fits(self, cells: Floats) -> bool:
        """Most DEMs fit single precision exactly."""
        with np.errstate(over="ignore"):
            narrower = self._kept.itemsize < cells.itemsize
            return not narrower or not ((cells.astype(self._kept.dtype) != cells) & ~np.isnan(cells)).any()

    def _read(self, first: int, count: int) -> Floats:
        """Past the DEM's edge its last cells are repeated."""
        (columns, rows), column, row = self.raster.size, first % self._across * TILE, first // self._across * TILE
        wanted = count * TILE + 1
        width, height = min(wanted, columns - column), min(_SIDE, rows - row)
        cells = self.raster.window(column, row, width, height)
        beyond = (0, _SIDE - height), (0, wanted - width)
        return cells if (height, width) == (_SIDE, wanted) else np.pad(cells, beyond, "edge")
