"""Fields that are mapped to an input, or have one of its names, whatever their case and punctuation."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from ..common.errors import CrossingsError
from ..common.i18n import tr
from ..common.units import SIZE, Unit
from .catalogue import Catalogue
from .parse import squash
from .shared import FROM_THE_MAP, MEASURES, Crossing
from .spec import EITHER, LEVELS, PIPE, Input
from .words import CUT_AT

# Kinds of layer beside PIPE and ROUTE: a schedule, a table that we wrote, depth surveys and overlays.
TABLE, CHECKED, SURVEY, OVERLAY = "table", "checked", "survey", "overlay"

# How a field came to be a feed. A suspect is not read, but looks as if it matters.
NAME, WORDS, VALUES, SUSPECT = "name", "words", "values", "suspect"

_UNIT_BY_NAME = {"nps": SIZE.us, "dn": SIZE.si}
_EVERYDAY = {"name", "id", "type", "class", "location", "service", "usage", "owner", "operator", "ref", "er"}
_OSM_FIELDS = {"osmid", "othertags", "manmade", "fullid", "osmtype"}
_OSM_UNITS = {"diameter": "mm", "pressure": "bar", "width": "m"}


@dataclass(frozen=True)
class Feed:
    spec: Input
    field: str
    unit: Unit | None = None  # None for the run's
    mapped: bool = False
    unknown_unit: str = ""
    how: str = NAME
    second: bool = False  # a better field gives the same input, and this one only fills its gaps
    cut: bool = False  # its name may have lost a unit to a shapefile
    quiet: bool = False  # the field is about more than this input, so a cell that does not give it is no fault
    a_side: bool = False  # it is a height or a width, which is a diameter only if the pipe is round
    unit_field: str = ""  # holds each row's unit
    unit_from_values: bool = False
    flag: str = ""  # the choice that a yes in this field means

    @property
    def fields(self) -> list[str]:
        return [self.field, self.unit_field] if self.unit_field else [self.field]

    @property
    def is_read(self) -> bool:
        return self.how != SUSPECT

    @property
    def name(self) -> str:
        return self.spec.name


def _cuts(field: str) -> list[tuple[str, str]]:
    """Each way of cutting a field's name into a name and a unit, the uncut one first."""
    words = re.findall(r"[^\W_]+", re.sub(r"(?<=[a-z]{2})(?=[A-Z])", " ", field))
    cuts = [(squash("".join(words[:k])), "".join(words[k:])) for k in range(len(words), 0, -1)]
    bracket = re.fullmatch(r"(.+?)\s*[(\[](.+)[)\]]\s*", field)
    return [(squash(bracket[1]), f"({bracket[2]})"), *cuts] if bracket else cuts


def _match(spec: Input, names: Sequence[str], field: str) -> Feed | None:
    wanted = {squash(name) for name in names}
    for name, rest in _cuts(field):
        if name not in wanted:
            continue
        unit = spec.dimension.find(rest) if rest and spec.dimension.us.suffix else None
        if unit or not rest:
            return Feed(spec, field, unit or _UNIT_BY_NAME.get(name))
        if rest.startswith("(") and spec.dimension.us.suffix:
            return Feed(spec, field, unknown_unit=rest[1:-1])
        if rest.startswith("(") and spec.choices:  # "Cased (Y/N)"
            return Feed(spec, field)
    return None


def input_named(text: str, inputs: Catalogue) -> Feed | None:
    """The input that a name such as `od_mm` or `MAOP` stands for."""
    by_name = [_match(spec, [spec.name], text) for spec in inputs.values()]
    by_alias = [_match(spec, spec.aliases.split(), text) for spec in inputs.values() if not spec.loose]
    return next((feed for feed in by_name + by_alias if feed and not feed.unknown_unit), None)


def _cut_short(field: str, specs: Sequence[Input]) -> Feed | None:
    """The one input whose name a shapefile would have cut to this."""
    found: dict[Input, set[Unit | None]] = {}
    for spec in specs:
        distinctive = spec.group is not LEVELS and not (spec.loose or spec.is_label or field.endswith("_"))
        for name in [spec.name, *(spec.aliases.split() if distinctive else [])]:
            for unit in (None, *spec.dimension.units):
                if f"{name}_{unit.suffix if unit else ''}".startswith(field.lower()):
                    found.setdefault(spec, set()).add(unit)
    if len(found) != 1:
        return None
    ((spec, units),) = found.items()
    return Feed(spec, field, units.pop() if len(units) == 1 else None, cut=True)


def names_for(spec: Input, role: str) -> list[str]:
    """What a field of this kind of layer may be called, best first."""
    if spec.name in MEASURES or (role == OVERLAY and spec.name in FROM_THE_MAP):
        return []
    if role == CHECKED:
        return [spec.name]
    if role == OVERLAY:  # its "name", "type" or "owner" is the row's own
        aliases = [name for name in spec.aliases.split() if name not in _EVERYDAY]
        return [spec.name, *aliases]
    if role == SURVEY:
        return (
            [spec.name, *spec.aliases.split(), "depth"]
            if spec.name == "cover"
            else [spec.name] * (spec.name == "pipe_id")
        )
    if role == TABLE:  # with both sides in one table, a word such as "name" or "type" could be about either
        vague = spec.loose or (spec.is_label and spec.layer != PIPE)
        return [spec.name] + ([] if vague else spec.aliases.split())
    if spec.name in FROM_THE_MAP or (spec.layer == PIPE and role != PIPE):
        return []
    if spec.layer in (role, EITHER):
        return [spec.name, *spec.aliases.split()]
    # A pipe may carry what it knows of its one crossing, but its own width or bridge is not the road's.
    return {"width": ["road_width"], "bridge": [], "tunnel": [], "route_id": []}.get(spec.name, [spec.name])


def recognised(fields: Sequence[str], role: str, inputs: Catalogue) -> list[Feed]:
    """The feeds that the fields' names speak for; for one input, the best name first."""
    by_name: dict[str, list[str]] = {}
    for field in fields:
        for name, _ in _cuts(field):
            by_name.setdefault(name, []).append(field)
    feeds: list[Feed] = []
    for spec in inputs.per_row:
        for name in names_for(spec, role):
            matches = (_match(spec, [name], field) for field in dict.fromkeys(by_name.get(squash(name), ())))
            feeds += [feed for feed in matches if feed and feed not in feeds]
    if role == PIPE:
        feeds += [Feed(Crossing.overhead, field) for field in fields if squash(field) == "bridge"]
    used = {feed.field for feed in feeds}
    if role != CHECKED:
        open_to = [spec for spec in inputs.per_row if spec.name in names_for(spec, role)]
        cut = (_cut_short(field, open_to) for field in fields if len(field) == CUT_AT and field not in used)
        feeds += [feed for feed in cut if feed]
    return feeds


def mapped(spec: Input, target: str, fields: Sequence[str]) -> Feed | None:
    """The feed that `FIELD` or `FIELD:UNIT` asks for, if the layer has that field."""
    for wanted, spelling in ((target, ""), target.rpartition(":")[::2]):
        exact = [field for field in fields if field == wanted]
        found = exact or [field for field in fields if field.strip().lower() == wanted.strip().lower()]
        if not found:
            continue
        unit = spec.dimension.find(spelling) if spelling else _unit_in_name(spec, found[0])
        if spelling and not unit:
            known = ", ".join(unit.suffix for unit in spec.dimension.units if unit.suffix) or "-"
            message = tr('"{unit}" is not a unit of {name}. Its units: {known}.')
            raise CrossingsError(message.format(unit=spelling, name=spec.name, known=known))
        return Feed(spec, found[0], unit, mapped=True)
    return None


def _unit_in_name(spec: Input, field: str) -> Unit | None:
    units = (spec.dimension.find(rest) for _, rest in _cuts(field) if rest and spec.dimension.us.suffix)
    return next((unit for unit in units if unit), _UNIT_BY_NAME.get(squash(field)))


def feeds_of(fields: Sequence[str], role: str, mapping: Mapping[str, str], inputs: Catalogue) -> list[Feed]:
    """Every feed of a layer. A mapping replaces what would be recognised, and an empty one switches it off."""
    chosen = [feed for name, target in mapping.items() if target and (feed := mapped(inputs[name], target, fields))]
    replaced = {feed.name for feed in chosen} | {name for name, target in mapping.items() if not target}
    taken = {feed.field for feed in chosen if not feed.spec.is_label}
    feeds = chosen + [
        feed
        for feed in recognised(fields, role, inputs)
        if feed.name not in replaced and (feed.field not in taken or feed.spec.loose)
    ]
    if role != CHECKED and _OSM_FIELDS & {squash(field) for field in fields}:
        return [_in_osm_units(feed) for feed in feeds]
    return feeds


def _in_osm_units(feed: Feed) -> Feed:
    if feed.unit or feed.field not in _OSM_UNITS:
        return feed
    return replace(feed, unit=feed.spec.dimension.find(_OSM_UNITS[feed.field]))


def require_mapped(mapping: Mapping[str, str], feeds: Sequence[Feed], layers: Sequence[str]) -> None:
    """A mapping to a field that no layer has is a mistake, and what it was to give would go unchecked."""
    for name, target in mapping.items():
        if target and not any(feed.name == name and feed.mapped for feed in feeds):
            message = tr('{name} is mapped to "{field}", which is not a field of {layers}.')
            raise CrossingsError(message.format(name=name, field=target, layers=", ".join(layers)))
