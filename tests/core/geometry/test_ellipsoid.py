import numpy as np
import pytest
from pyproj import Geod

from pipeline_crossings.core.geometry.ellipsoid import geodesic


@pytest.mark.parametrize(("metres", "within"), [(0, 0), (0.01, 1e-7), (1e3, 1e-6), (1e5, 1e-3), (1e6, 5)])
def test_distances_are_those_of_proj(metres, within):
    random = np.random.default_rng(84)
    lon, lat, azimuth = random.uniform(-180, 180, 999), random.uniform(-89, 89, 999), random.uniform(0, 360, 999)
    lon1, lat1, _ = Geod(ellps="WGS84").fwd(lon, lat, azimuth, np.full(999, metres))
    assert geodesic(lon, lat, lon1, lat1) == pytest.approx(metres, abs=within + 1e-8)
