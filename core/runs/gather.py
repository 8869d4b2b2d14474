"""What the layers and the map tell of each crossing, before anything is measured or assumed."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..common.arrays import each_distinct, is_set
from ..common.i18n import tr
from ..common.progress import Progress
from ..common.units import LENGTH, METRES_PER
from ..geometry.lines import between
from ..geometry.places import Meetings
from ..geometry.strands import Strands
from ..inputs import fields
from ..inputs.basis import Basis
from ..inputs.catalogue import FROM_THE_MAP, INPUTS
from ..inputs.reading import absorb, describe, read_rows
from ..inputs.rows import FIELD, MEASURED, Rows
from ..inputs.spec import PIPE, ROUTE
from ..layers.sources import Corridor, Layer


@dataclass
class Attributes:
    """A layer's feeds, ready to read for any of its features."""

    layer: Layer
    feeds: list[fields.Feed]
    system: str

    def read(self, ids: np.ndarray, only: str = "") -> Rows:
        feeds = [feed for feed in self.feeds if only in ("", feed.name)]
        return read_rows(self.layer.columns(ids, [feed.field for feed in feeds]), feeds, len(ids), self.system)


@dataclass
class Routes:
    """One layer of roads or railways, and where the pipes meet it."""

    route: str
    attributes: Attributes
    ids: np.ndarray
    meetings: Meetings
    strands: Strands


def layer_feeds(corridor: Corridor, basis: Basis) -> dict[str, list[fields.Feed]]:
    """The feeds of each layer. A mapping looks first in the layer that its input is about."""
    layers = {PIPE: corridor.pipes, "highway": corridor.roads, "railroad": corridor.railways}
    present = {key: layer for key, layer in layers.items() if layer}
    mappings: dict[str, dict[str, str]] = {key: {} for key in present}
    for name, target in basis.fields.items():
        having = [key for key, layer in present.items() if not target or fields.mapped(name, target, layer.fields)]
        own = [key for key in having if (key == PIPE) != (INPUTS[name].layer == ROUTE)]
        for key in (own or having) if target else having:
            mappings[key][name] = target
    return {
        key: [
            feed
            for feed in fields.feeds_of(layer.fields, PIPE if key == PIPE else ROUTE, mappings[key])
            if feed.name not in FROM_THE_MAP and (key == PIPE or INPUTS[feed.name].route in ("", key))
        ]
        for key, layer in present.items()
    }


def announced_feeds(corridor: Corridor, basis: Basis, progress: Progress) -> dict[str, list[fields.Feed]]:
    """As `layer_feeds`, logged, and with every mapping accounted for."""
    feeds = layer_feeds(corridor, basis)
    layers = [layer for layer in (corridor.pipes, corridor.roads, corridor.railways) if layer]
    everything = [feed for group in feeds.values() for feed in group]
    if corridor.survey:
        everything += fields.feeds_of(corridor.survey.fields, fields.SURVEY, basis.fields)
    # One basis serves runs with and without each layer of routes.
    partial = not (corridor.roads and corridor.railways)
    wanted = {name: target for name, target in basis.fields.items() if name not in FROM_THE_MAP}
    for name in list(wanted):
        elsewhere = INPUTS[name].is_label or INPUTS[name].route not in ("", *feeds)
        if partial and INPUTS[name].layer == ROUTE and elsewhere and not any(f.name == name for f in everything):
            progress.warn(tr('No layer has the field "{field}" for {name}.').format(field=wanted.pop(name), name=name))
    fields.require_mapped(wanted, everything, [layer.name for layer in layers])
    for layer, group in zip(layers, feeds.values()):
        describe(layer.name, [feed for feed in group if feed.field in layer.own_fields], basis.system, progress)
        if tags := [feed.field for feed in group if feed.field not in layer.own_fields]:
            message = tr('{layer}: the tags {tags} are looked for in the field "other_tags"')
            progress.info(message.format(layer=layer.name, tags=", ".join(tags)))
    return feeds


def add_route(rows: Rows, routes: Routes, m: Meetings, pipes: Strands, basis: Basis) -> Rows:
    """Add the route's attributes, and what the map tells, to the pipe's."""
    features, inverse = np.unique(m.route_feature, return_inverse=True)
    route_rows = routes.attributes.read(routes.ids[features]).take(inverse)
    mapped_here = {feed.name for feed in routes.attributes.feeds if feed.mapped}
    for name in mapped_here & set(route_rows.numbers):
        rows.set(name, route_rows.has(name), np.nan, FIELD)
    sources = [tr("the pipe layer"), routes.attributes.layer.name]
    absorb(rows, route_rows, sources, preferred=set(basis.fields) - mapped_here)
    told = INPUTS["route"].code(routes.route), m.kind, m.angle, _stations(m, pipes, basis)
    for name, value in zip(FROM_THE_MAP, told):
        rows.set(name, True, value, MEASURED)
    return rows


def _stations(m: Meetings, pipes: Strands, basis: Basis) -> np.ndarray:
    """From M, unless that is all 0 or absent on the part; else from the length along the pipe."""
    lines, station = pipes.lines, pipes.station(m.segment, m.t)
    if lines.m is not None:
        largest = np.fmax.reduceat(np.abs(lines.m), lines.start[:-1])[lines.part_of[m.segment]]
        metres = METRES_PER.get(basis.choice("m_unit"), LENGTH.unit(basis.system).factor)
        measure = between(lines.m, m.segment, m.t) * metres
        station = np.where((largest > 0) & (np.abs(measure) < 1e9), measure, station)
    return np.round(station, 4)


def name_the_unnamed(rows: Rows, pipe_ids: np.ndarray, route_ids: np.ndarray) -> None:
    """A feature with no name goes by its id in the layer."""
    for name, ids in (("pipe_id", pipe_ids), ("route_id", route_ids)):
        unnamed = ~is_set(rows.text(name))
        if unnamed.any():
            rows.set_text(name, unnamed, each_distinct(str, ids))
