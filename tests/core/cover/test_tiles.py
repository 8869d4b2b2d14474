"""A DEM's heights are the same however few of its tiles can be kept."""

from contextlib import nullcontext

import numpy as np
import pytest

from pipeline_crossings.core.cover import tiles
from pipeline_crossings.core.cover.dem import Dem
from pipeline_crossings.core.layers.sources import Placement, Raster


class Grid(Raster):
    def __init__(self, cells):
        self.cells, self.reads = cells, 0
        self.size, self.geotransform, self.placement = cells.shape[::-1], (0, 1, 0, 0, 0, 1), Placement(1.0)

    def window(self, column, row, width, height):
        self.reads += 1
        return self.cells[row : row + height, column : column + width].copy()

    def opened(self):
        return nullcontext()


def slope(x, y, rise):
    """Single precision holds it on the left, and on the right only if the rise is a round one."""
    return 1000 + x / 4 + y / 2 + rise * np.maximum(x - 600.5, 0)


@pytest.mark.parametrize("rise", [0.5, 1e-7])
@pytest.mark.parametrize(("room", "read_once"), [(2, False), (12, True)])
def test_a_slope_is_read_exactly_whatever_the_room_and_the_precision(monkeypatch, rise, room, read_once):
    monkeypatch.setattr(tiles, "_BYTES_KEPT", room * 8 * 257**2)
    grid = Grid(slope(np.arange(900) + 0.5, np.arange(700)[:, None] + 0.5, rise))
    dem, random = Dem(grid), np.random.default_rng(1)
    x, y = random.uniform(0.5, 899.5, 2000), random.uniform(0.5, 699.5, 2000)
    assert dem.heights(x, y) == pytest.approx(slope(x, y, rise), abs=1e-9)
    reads = grid.reads
    assert dem.heights(x[::-1], y[::-1]) == pytest.approx(slope(x, y, rise)[::-1], abs=1e-9)
    assert (grid.reads == reads) == read_once
