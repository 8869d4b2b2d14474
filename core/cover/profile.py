"""Following a pipe under the whole width of a road or track, and out over the right-of-way."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..common.arrays import Floats, Ints, Mask, Texts, chunks
from ..common.progress import Progress
from ..geometry.frame import on_ground
from ..geometry.places import Meetings
from ..geometry.strands import Strands

# The ground and the pipe's top for some meetings, at rows of distances along the pipe from each.
Surfaces = Callable[[Ints, Floats], tuple[Floats, Floats]]

_STEP = 0.25
_MOST_SAMPLES = 512
_FURTHEST = 1 / np.sin(np.radians(10))  # a pipe that stays under the road is followed as far as one at 10 degrees
_SAMPLES_AT_ONCE = 400_000


@dataclass(frozen=True)
class Extremes:
    least: Floats
    greatest: Floats
    no_ground: Mask
    no_pipe: Mask


def reach(pipes: Strands, m: Meetings, half_width: Floats) -> Floats:
    """The distances along the pipe, before and after each meeting, at which it is `half_width` clear of the route."""
    found = np.zeros((2, len(half_width)))
    shares = np.linspace(0, _FURTHEST, 48)
    for rows in chunks(np.arange(len(half_width)), _SAMPLES_AT_ONCE // len(shares)):
        half, each = half_width[rows, None], np.arange(len(rows))
        for side, sign in enumerate((-1, 1)):
            x, y = pipes.point(m.pipe_strand[rows, None], m.pipe_arc[rows, None] + sign * shares * half)
            away = on_ground(m.axes[:, rows, None], x - m.x[rows, None], y - m.y[rows, None])
            clear = np.abs((away / m.heading[rows, None]).imag) / half
            out = np.maximum((clear >= 1).argmax(axis=1), 1)
            before, after = clear[each, out - 1], clear[each, out]
            share = shares[out - 1] + shares[1] * (1 - before) / np.maximum(after - before, 1e-12)
            found[side, rows] = sign * half_width[rows] * np.where(after >= 1, share, _FURTHEST)
    open_ended = ~pipes.closed[m.pipe_strand]
    ends = pipes.begin[m.pipe_strand] - m.pipe_arc, pipes.end[m.pipe_strand] - m.pipe_arc
    return np.where(open_ended, np.clip(found, *ends), found)


def at_an_end(pipes: Strands, m: Meetings, span: Floats) -> Mask:
    """Where a reach was cut short by the end of the pipe."""
    start, end = m.pipe_arc + span
    stopped = (start <= pipes.begin[m.pipe_strand] + 1e-6) | (end >= pipes.end[m.pipe_strand] - 1e-6)
    return np.asarray(stopped & ~pipes.closed[m.pipe_strand])


def extremes(surfaces: Surfaces, start: Floats, end: Floats, progress: Progress) -> Extremes:
    """The least and greatest cover between two distances along the pipe. NaN if any of it is not known."""
    count = len(start)
    found = Extremes(np.full(count, np.nan), np.full(count, np.nan), np.zeros(count, bool), np.zeros(count, bool))
    intervals = np.minimum(2 ** np.ceil(np.log2(np.maximum((end - start) / _STEP, 4))), _MOST_SAMPLES).astype(int)
    for size in np.unique(intervals):
        for rows in chunks(np.flatnonzero(intervals == size), _SAMPLES_AT_ONCE // size):
            progress.step()
            low, high = start[rows, None], end[rows, None]
            along = low + (high - low) * np.linspace(0, 1, size + 1)
            ground, top = surfaces(rows, along)
            found.no_ground[rows], found.no_pipe[rows] = np.isnan(ground).any(axis=1), np.isnan(top).any(axis=1)
            for result, sign in ((found.least, 1), (found.greatest, -1)):
                # Look again, closely, either side of the extreme sample: a ditch's bottom may lie between two.
                centre = np.take_along_axis(along, (sign * (ground - top)).argmin(axis=1)[:, None], axis=1)
                close = np.clip(centre + (high - low) / size * np.linspace(-1, 1, 33), low, high)
                result[rows] = sign * (sign * np.subtract(*surfaces(rows, close))).min(axis=1)
    unknown = found.no_ground | found.no_pipe
    found.least[unknown] = found.greatest[unknown] = np.nan
    return found


def as_text(surfaces: Surfaces, start: Floats, end: Floats) -> Texts:
    """For drawing: "distance,ground,top" in metres at points along the pipe, separated by spaces."""
    along = start[:, None] + (end - start)[:, None] * np.linspace(0, 1, 25)
    texts = np.empty(len(start), object)
    layout = " ".join(["%.2f,%.2f,%.2f"] * along.shape[1])
    for rows in chunks(np.arange(len(start)), _SAMPLES_AT_ONCE // along.shape[1]):
        points = np.stack([along[rows], *surfaces(rows, along[rows])], axis=2).reshape(len(rows), -1)
        texts[rows] = [layout % tuple(row) for row in points.tolist()]
    return texts


def from_text(text: str | None) -> Floats:
    """The known points of a stored profile, as rows of distance, ground and top."""
    try:
        points = np.array([point.split(",") for point in (text or "").split()], float).reshape(-1, 3)
    except ValueError:
        return np.zeros((0, 3))
    return np.asarray(points[np.isfinite(points).all(axis=1)])
