"""Finding the lines that are drawn against the flow, whose upstream levels belong at their last point."""

from __future__ import annotations

import numpy as np

from ..common.arrays import Floats, Ints, Mask
from .levels import PipeLevels

_FITS = 0.3  # metres; levels this close to the ground are on it
_MISFITS = 0.6


def by_ground_at_ends(levels: PipeLevels, ground: Floats) -> Mask:
    """Compare each feature's fall with the ground's, which no datum can upset. Returns where that could be done."""
    fall, rims = ground[0] - ground[1], levels.grounds[0] - levels.grounds[1]
    as_drawn, turned = np.abs(rims - fall), np.abs(rims + fall)
    clear = (as_drawn > _MISFITS) & (turned < as_drawn / 3)
    hinted = (turned < as_drawn) & (as_drawn > _FITS)
    # With no rims, the only sign is a pipe that falls where the ground rises.
    uphill = np.isnan(rims) & (fall * np.sign(levels.inverts[0] - levels.inverts[1]) < -_FITS)
    levels.turn(clear)
    levels.either_way |= (hinted & ~clear) | uphill
    return np.asarray(~np.isnan(as_drawn))


def by_ground_at_a_point(levels: PipeLevels, feature: Ints, rims: Floats, ground: Floats) -> None:
    """`rims` is the line between the end levels at that point. An embankment or a datum could give the same sign."""
    mirrored = levels.grounds.sum(axis=0)[feature] + 2 * levels.offset[feature] - rims
    as_drawn, turned = np.abs(rims - ground), np.abs(mirrored - ground)

    def at_some_point(mask: Mask) -> Mask:
        return np.bincount(feature[mask], minlength=len(levels.features)) > 0

    levels.turn(at_some_point((as_drawn > _MISFITS) & (turned < _FITS)) & ~at_some_point(as_drawn < _FITS))
    levels.either_way |= at_some_point((as_drawn > _FITS) & (turned < as_drawn / 2))
