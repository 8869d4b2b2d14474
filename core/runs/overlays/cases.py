"""The pipe under a road, cut wherever an overlay changes: each different stretch is a case to check."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...common.arrays import Floats, Ints, Mask, best_of, distinct, ranges
from ...common.errors import CrossingsError
from ...common.i18n import tr
from ...geometry.meetings import Meetings
from ...geometry.strands import Strands
from .placed import Hits, Placed, Windows, meeting, split

_SLIVER = 0.02  # metres; less than this is rounding in the data
_MOST_CASES = 3_000_000


@dataclass(frozen=True)
class Cases:
    row: Ints  # of the candidates
    off_centre: Mask
    hit: list[Ints]  # of each overlay, or -1 in a gap


def windows_under(pipes: Strands, m: Meetings, piece: Ints) -> tuple[Ints, Windows]:
    """The parts of each candidate's piece of pipe that are under the route, and the candidate of each."""
    span = m.pipe_arc + m.span + np.array([[-1], [1]]) * _SLIVER / 4
    row, part, lap = pipes.parts_between(m.pipe_strand, *span)
    own = pipes.lines.feature[part] == piece[row]
    row, part, lap = row[own], part[own], lap[own]
    return row, Windows(part, np.clip(span[:, row] - lap, *Windows.whole(pipes, part).ends))


def cases_of(row: Ints, windows: Windows, centre: Floats, placed: Sequence[Placed], hits: Sequence[Hits]) -> Cases:
    """Stretches add up over the overlays. Only rows that overlap, and differ, multiply."""
    owner = np.concatenate([np.tile(each.window, 2) for each in hits])
    window, ends = split(windows.ends, owner, np.concatenate([each.ends.ravel() for each in hits]))
    kept = ends[1] - ends[0] >= _SLIVER
    kept[best_of(row[window], ends[0] - ends[1])] = True
    window, ends = window[kept], ends[:, kept]
    middle, away = ends.mean(axis=0), np.abs(np.clip(centre[row[window]], *ends) - centre[row[window]])

    cell: Ints = np.arange(len(window))
    chosen: list[Ints] = []
    kinds: list[Ints] = []
    for overlay, each in zip(placed, hits):
        kind = overlay.kind[each.record]
        if each.whole is not None:
            kind = distinct([kind, *np.round(each.whole, 3)], len(kind))[1]
        at, hit = meeting(window, np.array([middle, middle]), each.window, each.ends)
        first = distinct([at, kind[hit]], len(at))[0]  # which also puts them in order
        at, hit = at[first], hit[first]
        start, count = np.searchsorted(at, cell), np.bincount(at, minlength=len(window))[cell]
        if count.sum() > _MOST_CASES:
            message = tr("Too many rows of the overlay {layer} overlap. Filter it, or map measure_from and measure_to.")
            raise CrossingsError(message.format(layer=overlay.overlay.name))
        case, k = ranges(start, np.maximum(count, 1))
        hit = np.where(count[case] > 0, np.append(hit, -1)[k], -1)
        cell = cell[case]
        chosen, kinds = [*(c[case] for c in chosen), hit], [*(c[case] for c in kinds), np.append(kind, -1)[hit]]

    of_row = row[window[cell]]
    best = best_of(distinct([of_row, *kinds], len(cell))[1], away[cell])
    nearest = np.zeros(len(best), bool)
    nearest[best_of(of_row[best], away[cell[best]])] = True
    return Cases(of_row[best], ~nearest, [hit[best] for hit in chosen])
