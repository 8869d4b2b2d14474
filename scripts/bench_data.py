"""A made-up network of a state's size. The same seed gives the same files."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import numpy as np
import pyogrio
import shapely

CRS = "EPSG:32613"
CORNER = np.array([300_000, 4_200_000])
ROADS, PIPES = 500_000, 5_000
_SIDE = 400_000  # metres, at full size; it gives about 100,000 crossings


def walks(random: np.random.Generator, count: int, vertices: int, step: float, side: float) -> np.ndarray:
    heading = random.uniform(0, 2 * np.pi, (count, 1)) + np.cumsum(random.normal(0, 0.1, (count, vertices)), axis=1)
    start = random.uniform(0, side, (count, 1, 2)) + CORNER
    return np.asarray(start + np.cumsum(step * np.stack([np.cos(heading), np.sin(heading)], axis=2), axis=1))


def write_lines(path: Path, points: Any, columns: dict[str, np.ndarray]) -> None:
    shapes = shapely.to_wkb(shapely.linestrings(points))
    data = [column.astype(object) if column.dtype.kind == "U" else column for column in columns.values()]
    options = {"driver": "GPKG", "geometry_type": "LineString", "crs": CRS, "dataset_options": {"VERSION": "1.2"}}
    pyogrio.raw.write(str(path), shapes, data, list(columns), **options)


def _write_pipes(path: Path, random: np.random.Generator, points: Any, names: np.ndarray) -> None:
    """Each pipe has its own cover and pressure, and no soil data, so that soil is bounded at every crossing."""
    count = len(points)
    size = random.integers(0, 5, count)
    columns = {
        "pipe_id": names,
        "od_in": np.array([8.625, 12.75, 16, 24, 30])[size],
        "wall_in": np.array([0.25, 0.281, 0.312, 0.406, 0.5])[size] + random.choice([0, 0.063, 0.125], count),
        "grade": random.choice(["X42", "X52", "X60", "X70"], count),
        "seam": random.choice(["ERW", "SAW", "seamless"], count),
        "pressure_psi": random.integers(500, 1440, count).astype(float),
        "product": random.choice(["gas", "crude oil"], count),
        "location_class": random.integers(1, 4, count),
        "cover_ft": np.round(random.uniform(3.5, 9, count), 2),
    }
    write_lines(path, points, columns)


def write_network(folder: Path, share: float) -> None:
    """roads.gpkg and pipes.gpkg, at a share of the full size and at the same density."""
    folder.mkdir(parents=True)
    random, side, roads, pipes = np.random.default_rng(1102), _SIDE * share**0.5, int(ROADS * share), int(PIPES * share)
    attributes = {"name": np.char.add("Road ", np.arange(roads).astype(str))}
    attributes["surface"] = random.choice(["asphalt", "concrete", "gravel"], roads)
    write_lines(folder / "roads.gpkg", walks(random, roads, 10, 58, side), attributes)
    names = np.char.add("Line ", np.arange(pipes).astype(str))
    _write_pipes(folder / "pipes.gpkg", random, walks(random, pipes, 200, 100, side), names)


def write_special_pipes(folder: Path) -> None:
    """One line of 200,000 vertices, whole and in a thousand pieces, and one short line."""
    turn = np.linspace(1, 60, 199_001)
    line = np.array([500_000, 4_400_000]) + 3000 * turn[:, None] * np.column_stack([np.cos(turn), np.sin(turn)])
    pieces = np.array([line[start : start + 200] for start in range(0, len(line) - 1, 199)])
    for name, points in (("whole", line[None]), ("pieces", pieces), ("short", line[None, :3000])):
        _write_pipes(folder / f"{name}.gpkg", np.random.default_rng(1), points, np.full(len(points), "Line 1"))
