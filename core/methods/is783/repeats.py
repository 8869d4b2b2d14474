"""Each reading of Figure 1 or 2 finds a root. A big run reads a few curves very often, so it draws each one once."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import lru_cache

import numpy as np

from ...common.arrays import Floats, Ints, distinct

Chart = Callable[..., Floats]  # of the depth ratio, and then of what picks the curve

_FIRST, _LAST, _POINTS = 0.02, 400.0, 16_000  # between two points a straight line is good to a part in a million
_RATIOS = np.geomspace(_FIRST, _LAST, _POINTS)
_STEP = np.log(_LAST / _FIRST) / (_POINTS - 1)
_WORTH_DRAWING = 400  # depth ratios at once
_MOST_CURVES = 64


def read(chart: Chart, depth_ratio: Floats, *curve: Floats) -> Floats:
    if depth_ratio.size < _WORTH_DRAWING or ((depth_ratio < _FIRST) | (depth_ratio >= _LAST)).any():
        return chart(depth_ratio, *curve)
    picks = np.broadcast_arrays(*curve)
    first, which = distinct([pick.ravel() for pick in picks], picks[0].size)
    if len(first) > _MOST_CURVES:
        return chart(depth_ratio, *curve)

    below = np.nan_to_num(np.log(depth_ratio / _FIRST) / _STEP).astype(int).clip(0, _POINTS - 2)
    share = (depth_ratio - _RATIOS[below]) / (_RATIOS[below + 1] - _RATIOS[below])
    drawn = [_drawn(chart, *(repr(float(pick.flat[k])) for pick in picks)) for k in first]
    readings = np.array([line[below] + share * (line[below + 1] - line[below]) for line in drawn])
    return _picked(readings, which.reshape(picks[0].shape))


def _picked(readings: Floats, which: Ints) -> Floats:
    """`readings[which]`, with the rest of their axes broadcast against `which`. The last two are copied whole."""
    own = np.arange(math.prod(readings.shape[1:])).reshape(readings.shape[1:])
    if readings.ndim < 3 or math.prod(which.shape[-2:]) > 1:
        return np.asarray(readings.ravel()[which * own.size + own])
    blocks = readings.reshape(len(readings), -1, *readings.shape[-2:])
    block = np.arange(blocks.shape[1]).reshape(readings.shape[1:-2])
    return np.asarray(blocks[which.reshape(which.shape[:-2]), block])


@lru_cache(maxsize=2 * _MOST_CURVES)
def _drawn(chart: Chart, *curve: str) -> Floats:
    """The numbers come as texts, since NaN would never be found in the cache."""
    return chart(_RATIOS, *map(float, curve))
