"""A drill's radius, from its Z."""

import numpy as np
import pytest

from helpers import layer, write_dem
from pipeline_crossings import check_crossings

DRILL = {
    **{"material": "steel", "od_in": 12.75, "wall_in": 0.375, "grade": "X52", "seam": "erw", "pressure_psi": 800},
    **{"product": "liquid", "installation": "hdd", "cover_ft": 20},
}
ROAD = "LINESTRING (0 -500, 0 500)"


def line(x, z, y=0):
    return "LINESTRING Z (" + ", ".join(f"{a} {b} {c:.3f}" for a, b, c in zip(*np.broadcast_arrays(x, y, z))) + ")"


def sag(x, radius):
    return 94 + radius - np.sqrt(radius**2 - x**2)


def run(*lines, dem=None, **more):
    pipes = layer(*lines, pipe_id=[f"p{k}" for k in range(len(lines))], **DRILL, **more)
    return check_crossings(pipes, roads=layer(ROAD, width_ft=24), dem=dem, values={"z_unit": "m", "dem_unit": "m"})


def test_only_a_smooth_sag_gives_a_radius():
    x, dense, ends = np.linspace(-60, 60, 13), np.linspace(-60, 60, 121), np.array([-60, 1, 60])
    noise = np.random.default_rng(15).normal(0, 0.15, len(x))
    found = run(
        *(line(x, sag(x, 500)), line(dense, sag(dense, 500), 50), line(x, sag(x, 500), 100 + x**2 / 1000)),
        *(line(x, sag(x, 500) + noise, 150), line(x, 94 + x / 50, 200), line(ends, sag(ends, 500), 250)),
    )
    radii = found.bend_radius_ft * 0.3048
    assert list(radii[:3]) == pytest.approx([500, 500, 500 / np.sqrt(2)], rel=0.015) and radii[3:].isna().all()
    assert list(found.verdict) == ["pass"] * 3 + ["review"] * 3


def test_a_line_draped_on_a_valley_gives_none(tmp_path):
    x, dem = np.linspace(-60, 60, 13), write_dem(tmp_path / "dem.tif", lambda x, y: sag(x, 500) + 6.1, cell=1)
    found = run(line(x, sag(x, 500)), dem=dem)
    assert "bend_radius_ft" not in found and "to give a bend_radius" in found.assumed[0]


def test_a_stated_radius_does_not_hide_a_tighter_curve():
    x = np.linspace(-30, 30, 7)
    found = run(line(x, sag(x, 100)), bend_radius_ft=2000).iloc[0]
    assert found.verdict == "review" and "tighter curve" in found.reason
