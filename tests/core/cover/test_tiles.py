"""A DEM's heights are the same however few of its tiles can be kept."""

import threading
from contextlib import nullcontext

import numpy as np
import pytest

from helpers import layer, write_dem
from pipeline_crossings import check_crossings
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


def test_what_was_read_ahead_is_not_read_again():
    grid = Grid(slope(np.arange(900) + 0.5, np.arange(700)[:, None] + 0.5, 0.5))
    dem, rows_read = Dem(grid), threading.Semaphore(0)
    grid.window = lambda *place, read=grid.window: (rows_read.release(), read(*place))[1]
    with dem.read_ahead():
        assert all(rows_read.acquire(timeout=30) for _ in range(3))
    assert dem.heights(np.array([1.0, 890]), np.array([1.0, 690])) == pytest.approx([1000.75, 1712.25])
    assert grid.reads == 3


def test_a_dem_too_large_to_keep_gives_the_same_table(monkeypatch, tmp_path):
    dem = write_dem(tmp_path / "dem.tif", lambda x, y: 100 + np.sin(x / 9) + np.cos(y / 7), cell=0.25, half=150)
    places = [(x, y) for x in (100, -100, 0, 50, -50) for y in (-100, 100, 0)]
    pipes = layer(*(f"LINESTRING Z ({x} {y - 20} 96, {x} {y + 20} 95)" for x, y in places))
    roads = layer(*(f"LINESTRING (-140 {y}, 140 {y})" for y in (-100, 0, 100)))
    run = {"dem": dem, "units": "si", "values": {"od": 400, "wall": 10, "grade": "X52", "pressure": 4, "z_is": "top"}}
    whole = check_crossings(pipes, roads, **run)
    monkeypatch.setattr(tiles, "_BYTES_KEPT", 4 * 4 * 257**2)
    assert whole.cover_m.nunique() == len(places) and check_crossings(pipes, roads, **run).equals(whole)
