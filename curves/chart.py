"""A design chart: a family of curves that is read, never extrapolated."""

from __future__ import annotations

import json
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np

from .arrays import Floats, Mask, Real

EDGE_TOLERANCE = 0.02


def load(name: str) -> dict[str, Any]:
    """The contents of one of the data files."""
    text = (Path(__file__).parent / "data" / f"{name}.json").read_text(encoding="utf-8")
    return dict(json.loads(text))


def beyond(value: Floats, limits: tuple[Real, Real]) -> Mask:
    """Whether a value is more than 2 % outside a chart's range."""
    low, high = limits
    slack = EDGE_TOLERANCE + 1e-9
    return np.asarray((value < low * (1 - slack)) | (value > high * (1 + slack)))


def between_curves(levels: Sequence[float], readings: Sequence[Real], level: Real) -> Floats:
    """Interpolate linearly between curves, holding the first and the last beyond them."""
    total = readings[0]
    for k in range(1, len(levels)):
        share = np.clip((level - levels[k - 1]) / (levels[k] - levels[k - 1]), 0, 1)
        total = total + share * (readings[k] - readings[k - 1])
    return np.asarray(total)


@dataclass(frozen=True, eq=False)
class Chart:
    """One figure. `curves` holds a table of points for each of `levels`, unless `equation` stands for them."""

    name: str
    figure: str
    x_name: str
    family_name: str
    x_range: tuple[float, float]
    levels: tuple[float, ...]
    curves: tuple[tuple[Floats, Floats], ...] = ()
    equation: Callable[[Real, Real], Real] | None = None

    @property
    def family_range(self) -> tuple[float, float]:
        return self.levels[0], self.levels[-1]

    def read(self, x: Real, level: Real = 0.0) -> Floats:
        """The factor at `x` on the curve for `level`; outside the chart, at its edge."""
        if self.equation:
            return np.asarray(self.equation(np.clip(x, *self.x_range), np.clip(level, *self.family_range)))
        return between_curves(self.levels, [np.interp(x, xs, ys) for xs, ys in self.curves], level)

    def with_curves(self, curves: Mapping[str, Mapping[str, Sequence[float]]]) -> Chart:
        """This figure from the points `{level: {"x": [...], "y": [...]}}`, which also set its range."""
        ordered = sorted(curves.items(), key=lambda item: float(item[0]))
        points = tuple((np.array(c["x"], float), np.array(c["y"], float)) for _, c in ordered)
        return replace(
            self,
            x_range=(max(x[0] for x, _ in points), min(x[-1] for x, _ in points)),
            levels=tuple(float(level) for level, _ in ordered),
            curves=points,
            equation=None,
        )
