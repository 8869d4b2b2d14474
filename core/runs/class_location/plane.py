"""A plane on which a circle on the ground is a circle, whatever the pipes' CRS."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import shapely

from ...common.arrays import Cells, Floats
from ...geometry.ellipsoid import ECCENTRICITY_SQUARED, RADIUS
from ...geometry.frame import Frame


@dataclass(frozen=True)
class Plane:
    """A true grid in metres, or else Mercator's projection about a meridian."""

    frame: Frame
    meridian: float

    @classmethod
    def around(cls, frame: Frame, x: Floats, y: Floats) -> Plane:
        return cls(frame, float(frame.to_lonlat(x[:1], y[:1])[0][0]) if frame.to_lonlat else 0.0)

    def points(self, x: Floats, y: Floats) -> Floats:
        """A row for each point."""
        if not self.frame.to_lonlat or not len(x):
            return np.asarray(np.column_stack([x, y]) * self.frame.rough_metres)
        lon, lat = (np.nan_to_num(each, posinf=0, neginf=0) for each in self.frame.to_lonlat(x, y))
        sine, e = np.sin(np.radians(np.clip(lat, -89.9, 89.9))), ECCENTRICITY_SQUARED**0.5
        east = np.radians((lon - self.meridian + 180) % 360 - 180)
        return np.asarray(RADIUS * np.column_stack([east, np.arctanh(sine) - e * np.arctanh(e * sine)]))

    def shapes(self, shapes: Cells) -> Cells:
        return np.asarray(shapely.transform(shapes, lambda xy: self.points(xy[:, 0], xy[:, 1])))

    def per_metre(self, north: Floats) -> Floats:
        """The plane's units in a metre of ground."""
        if not self.frame.to_lonlat:
            return np.ones(len(north))
        sine, e = np.tanh(north / RADIUS), ECCENTRICITY_SQUARED**0.5
        for _ in range(3):
            sine = np.tanh(north / RADIUS + e * np.arctanh(e * sine))
        return np.asarray(np.sqrt((1 - (e * sine) ** 2) / (1 - sine**2)))


def sum_within(points: Floats, weights: Floats, centres: Floats, radius: Floats) -> Floats:
    """The weight in each circle, or a little more: it is summed by strips, so a town costs no more than a farm."""
    total = np.zeros(len(centres))
    if not len(points) or not len(centres):
        return total
    height, west = max(radius.max(), 1) / 25, points[:, 0].min()
    width = np.ptp(points[:, 0]) + 2
    key = np.floor(points[:, 1] / height) * width + points[:, 0] - west
    order = np.argsort(key)
    key, summed = key[order], np.append(0, np.cumsum(weights[order]))
    for step in range(-26, 27):
        strip = np.floor(centres[:, 1] / height) + step
        away = np.maximum(np.abs((strip + 0.5) * height - centres[:, 1]) - height / 2, 0)
        half = np.sqrt(np.maximum(radius**2 - away**2, 0))
        low, high = (np.clip(centres[:, 0] - west + side * half, -0.5, width - 1) for side in (-1, 1))
        first, last = (np.searchsorted(key, strip * width + end) for end in (low, high))
        total += summed[last] - summed[first]
    return total
