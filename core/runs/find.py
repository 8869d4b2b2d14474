"""The first stage: where the pipes meet the roads and the railways."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..common.arrays import Ints, ranks
from ..common.errors import CrossingsError
from ..common.i18n import tr
from ..common.progress import Progress
from ..geometry.places import Meetings, find_meetings
from ..geometry.strands import Strands
from ..inputs.basis import Basis
from ..inputs.shared import DEFAULT_TOLERANCE, Crossing, Setting
from ..inputs.spec import PIPE
from ..layers.feeds import Attributes, announced_feeds
from ..layers.sources import Box, Corridor
from ..table.identity import MOST_CROSSINGS


@dataclass(frozen=True)
class Routes:
    """One layer of roads or railways, and where the pipes meet it."""

    route: str
    attributes: Attributes
    ids: Ints
    strands: Strands
    meetings: Meetings

    @property
    def railroad(self) -> bool:
        return self.route == "railroad"


@dataclass(frozen=True)
class Found:
    attributes: Attributes
    ids: Ints
    pipes: Strands
    routes: list[Routes]


def find(corridor: Corridor, basis: Basis, progress: Progress, box: Box | None) -> Found | None:
    """None if there are no pipes."""
    if not corridor.roads and not corridor.railways:
        raise CrossingsError(tr("Give a layer of roads, of railways, or both."))
    feeds = announced_feeds(corridor, basis, progress)
    attributes = Attributes(corridor.pipes, feeds[PIPE], basis)
    pipe_ids, lines = corridor.pipes.read(progress, box)
    if not lines.parts:
        return None
    tolerance = max(basis.get(Setting.tolerance, DEFAULT_TOLERANCE), 0.001)
    frame = corridor.frame.fitted(lines.x, lines.y)
    names = ranks(attributes.read(pipe_ids, Crossing.pipe_id.name).text(Crossing.pipe_id))
    pipes = Strands(lines, frame, tolerance, names[lines.feature])
    progress.step(10)

    found = []
    xs, ys = (np.array(box[::2]), np.array(box[1::2])) if box else (lines.x, lines.y)
    for route, layer, percent in (("highway", corridor.roads, 40), ("railroad", corridor.railways, 45)):
        if layer:
            ids, near = layer.read(progress, layer.box_around(xs, ys, frame))
            meetings, strands = find_meetings(pipes, near, tolerance, basis.get(Setting.along_angle, 10.0), progress)
            found.append(Routes(route, Attributes(layer, feeds[route], basis), ids, strands, meetings))
            progress.step(percent)
    if sum(len(routes.meetings.x) for routes in found) > MOST_CROSSINGS:
        message = tr("There are more than {limit} crossings. Check the corridor in parts.")
        raise CrossingsError(message.format(limit=MOST_CROSSINGS))
    return Found(attributes, pipe_ids, pipes, found)
