"""How many tracks a crossing is under."""

from __future__ import annotations

import numpy as np

from ..geometry.places import side_by_side
from ..inputs.basis import Basis
from ..inputs.rows import ENTERED, MEASURED, UNREADABLE
from ..inputs.shared import DEFAULT_TRACK_SPACING, Crossing, Setting
from .gather import Candidates


def count_tracks(candidates: Candidates, basis: Basis) -> None:
    rows, v = candidates.rows, candidates.rows.values
    in_use = np.broadcast_to(~v.traffic.no & ~v.bridge.yes, rows.count)
    spacing = basis.get(Setting.track_spacing, DEFAULT_TRACK_SPACING)
    tracks, spread = side_by_side(candidates.site.meetings, in_use, spacing)
    # A line that says "1 track" may lie beside another that says the same.
    settled = (v.tracks >= tracks) | rows.origin_is(Crossing.tracks, ENTERED) | rows.found(Crossing.tracks, UNREADABLE)
    rows.set(Crossing.tracks, ~settled, tracks, MEASURED)
    rows.fill(Crossing.track_spread, (spread > 0) & (rows.values.tracks == tracks), np.round(spread, 3), MEASURED)
