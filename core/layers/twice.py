"""The same lines given in two roles."""

from __future__ import annotations

import numpy as np

from ..common.arrays import Floats
from ..common.i18n import tr
from ..common.progress import Progress
from ..geometry.lines import Lines
from .sources import Layer


def warn_if_same(pipes: Layer, pipe_lines: Lines, routes: Layer, route_lines: Lines, progress: Progress) -> None:
    if not route_lines.parts:
        return
    shared = int(np.isin(_keys(pipe_lines), _keys(route_lines)).sum())
    if 2 * shared > min(pipe_lines.parts, route_lines.parts):
        message = tr(
            "The same lines are both pipes, in {pipes}, and roads or railways, in {routes}: {count}. "
            "Filter each layer to its own with |subset=, or with Filter in QGIS."
        )
        progress.warn(message.format(pipes=pipes.name, routes=routes.name, count=shared))


def _keys(lines: Lines) -> Floats:
    """A number for each part, from its ends and its middle vertex. Uneven weights keep a grid's lines apart."""
    first, last = lines.start[:-1], lines.start[1:] - 1
    coordinates = [c[at] for at in (first, (first + last) // 2, last) for c in (lines.x, lines.y)]
    return np.asarray(sum(c * weight for c, weight in zip(coordinates, np.sqrt([2, 3, 5, 7, 11, 13]))))
