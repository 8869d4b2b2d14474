"""Distances on WGS 84.

pyproj would do this, but its wheels carry a second PROJ, and a QGIS that has loaded one crashes as it ends.
"""

from __future__ import annotations

import numpy as np

from ..common.arrays import Floats

RADIUS = 6_378_137.0  # at the equator
_FLATTENING = 1 / 298.257223563
ECCENTRICITY_SQUARED = _FLATTENING * (2 - _FLATTENING)


def geodesic(lon0: Floats, lat0: Floats, lon1: Floats, lat1: Floats) -> Floats:
    """The chord, bent to the earth's curvature in its direction: true to 1 mm in 100 km. Nowhere is 0 away."""
    with np.errstate(invalid="ignore", divide="ignore"):
        (out0, up0), (out1, up1) = _from_centre(lat0), _from_centre(lat1)
        north_squared = (out1 - out0) ** 2 + (up1 - up0) ** 2
        east_squared = 4 * out0 * out1 * np.sin(np.radians(lon1 - lon0) / 2) ** 2
        chord = np.sqrt(north_squared + east_squared)
        w = 1 - ECCENTRICITY_SQUARED * np.sin(np.radians(lat0 + lat1) / 2) ** 2
        curvature = np.sqrt(w) / RADIUS * (east_squared + north_squared * w / (1 - ECCENTRICITY_SQUARED)) / chord**2
        return np.nan_to_num(2 * np.arcsin(np.minimum(chord * curvature / 2, 1)) / curvature)


def _from_centre(lat: Floats) -> tuple[Floats, Floats]:
    """How far a point is from the earth's axis, and from the equator's plane."""
    sine = np.sin(np.radians(lat))
    normal = RADIUS / np.sqrt(1 - ECCENTRICITY_SQUARED * sine**2)
    return normal * np.cos(np.radians(lat)), normal * (1 - ECCENTRICITY_SQUARED) * sine
