"""The design basis: a run's field mappings, look-ups, values and limits, as a versioned JSON file."""

from __future__ import annotations

import difflib
import json
import math
import re
import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from pathlib import Path
from typing import Any, TypeVar

import numpy as np

from ...curves.chart import Chart
from ..common.arrays import Floats, Real
from ..common.errors import CrossingsError
from ..common.files import staged
from ..common.i18n import N_, tr
from ..common.text import decode
from ..common.units import SYSTEMS, US
from .catalogue import Catalogue
from .fields import input_named
from .material_names import MATERIALS
from .parse import Reading, Unreadable, as_text, code_key, read_cell, squash, unit_of_bare
from .plant import SIZES
from .shared import OF_BUILDINGS
from .spec import LIMITS, Input

VERSION = 1
LARGEST_FILE = 1_000_000
PARTS = ("units", "project", "fields", "codes", "values", "lookups", "limits", "walls", "charts", "machines", "owners")
NOTE = "note"  # among an owner's rules: where they come from
PROJECT_DETAILS = {"name": N_("Project"), "revision": N_("Revision")}

Curves = Mapping[str, Mapping[str, Sequence[float]]]
_Default = TypeVar("_Default", bound=Real)


@dataclass(frozen=True)
class Basis:
    """Texts as the user gave them. `for_run` checks them and writes out their units."""

    units: str = ""
    project: Mapping[str, object] = field(default_factory=dict)
    fields: Mapping[str, str] = field(default_factory=dict)
    codes: Mapping[str, Mapping[str, object]] = field(default_factory=dict)
    values: Mapping[str, object] = field(default_factory=dict)
    lookups: Mapping[str, Mapping[str, object]] = field(default_factory=dict)
    limits: Mapping[str, object] = field(default_factory=dict)
    walls: Sequence[object] = ()
    charts: Mapping[str, Curves] = field(default_factory=dict)
    machines: Mapping[str, Mapping[str, object]] = field(default_factory=dict)
    owners: Mapping[str, Mapping[str, object]] = field(default_factory=dict)
    inputs: Catalogue = field(default_factory=Catalogue, compare=False, repr=False)  # given by `for_run`
    set_by: Mapping[str, str] = field(default_factory=dict, compare=False)  # each limit's owner, from `of_owners`

    @property
    def system(self) -> str:
        return self.units or US

    def for_run(
        self,
        inputs: Catalogue,
        units: str | None = None,
        values: Mapping[str, object] | None = None,
        mapping: Mapping[str, str] | None = None,
    ) -> Basis:
        """This basis under a run's own settings. Its bare numbers keep the units that it was written in."""
        system = _system(units or self.system)
        own = _system(self.units or system)
        stored, given = (
            _run_values({**self.values, **self.limits}, own, inputs, own == system),
            _run_values(values or {}, system, inputs, True),
        )
        displaced = {way for key in given for way in ways_of(key, inputs)}
        merged = {name: text for name, text in stored.items() if name not in displaced} | given
        rules = {name for name in merged if name in inputs and inputs[name].group is LIMITS}
        targets = dict(_mapping(name, target, inputs) for name, target in {**self.fields, **(mapping or {})}.items())
        basis = replace(
            self,
            inputs=inputs,
            units=system,
            fields=targets,
            codes=dict(_codes(name, entry, own, inputs) for name, entry in self.codes.items()),
            values={name: text for name, text in merged.items() if text and name not in rules},
            limits={name: text for name, text in merged.items() if text and name in rules},
            lookups={
                key: _spelled_out(_object(entry, key), own, inputs, own == system)
                for key, entry in self.lookups.items()
            },
            machines=_machines(self.machines, own, inputs, own == system),
            owners=_owners(self.owners, own, inputs),
            walls=[_spelled_out({"wall": wall}, own, inputs)["wall"] for wall in self.walls],
        )
        _ = basis.chart_set, basis.wall_list  # a fault in these is told now, not half-way through a run
        return basis

    def of_owners(self, names: Iterable[str]) -> Basis:
        """The basis for some owners' crossings. Where a limit is given more than once, the strictest holds."""
        limits = dict(self.limits)
        set_by: dict[str, str] = {}
        rules = [(owner, name) for owner in names for name in self.owners[owner] if name != NOTE]
        for owner, name in rules:
            spec, text = self.inputs[name], self.owners[owner][name]
            new, old = (_read(spec, each, self.system).values[name] for each in (text, limits.get(name, text)))
            if spec.choices:
                if int(new) & ~int(old) or new == old or not old:
                    both = name in set_by and int(old) & ~int(new)
                    set_by[name] = f"{set_by[name]}, {owner}" if both else owner
                limits[name] = spec.show(int(new) | int(old), self.system)
            elif new <= old if spec.ceiling else new >= old:
                limits[name], set_by[name] = text, owner
        return replace(self, limits=limits, owners={}, set_by=set_by)

    def has_rule(self, spec: Input) -> bool:
        """Whether the run or any owner has a limit."""
        return self.gives(spec) or any(spec.name in rules for rules in self.owners.values())

    @cached_property
    def _readings(self) -> dict[str, Reading]:
        for_all = {name: text for name, text in {**self.values, **self.limits}.items() if "." not in name}
        return {name: _read(self.inputs[name], text, self.system) for name, text in for_all.items()}

    @cached_property
    def by_material(self) -> dict[str, Basis]:
        """The values that are for one material, as in `plastic.e_prime`. `numbers` and `gives` leave them out."""
        found: dict[str, dict[str, object]] = {}
        for material, _, name in (key.partition(".") for key in self.values if "." in key):
            found.setdefault(material, {})[name] = self.values[f"{material}.{name}"]
        return {material: Basis(self.units, values=own, inputs=self.inputs) for material, own in found.items()}

    @cached_property
    def numbers(self) -> dict[str, float]:
        """The run's values and limits in engine units."""
        return {name: value for reading in self._readings.values() for name, value in reading.values.items()}

    @cached_property
    def notes(self) -> dict[str, str]:
        return {name: reading.note for name, reading in self._readings.items() if reading.note}

    @cached_property
    def class_numbers(self) -> dict[str, dict[str, float]]:
        return {
            squash(key): {
                k: v
                for name, text in entry.items()
                for k, v in _read(self.inputs[name], text, self.system).values.items()
            }
            for key, entry in self.lookups.items()
        }

    @cached_property
    def wall_list(self) -> Floats:
        walls = [_read(self.inputs["wall"], wall, self.system).values.get("wall") for wall in self.walls]
        if None in walls:
            raise CrossingsError(tr("The design basis's walls must each be a thickness."))
        return np.unique(np.array(walls, float))

    @cached_property
    def chart_set(self) -> dict[str, Chart]:
        charts = self.inputs.charts
        return charts | {name: _own_chart(name, curves, charts) for name, curves in self.charts.items()}

    def get(self, spec: Input, default: _Default) -> float | _Default:
        return self.numbers.get(spec.name, default)

    def gives(self, spec: Input) -> bool:
        return spec.name in self.numbers

    def only_by_material(self, spec: Input) -> bool:
        """Whether the run has an input just from its material's name, as "PVC SDR 35" has a DR."""
        named = self._readings.get("material", Reading()).values
        return spec.name in named and spec.name not in self.values

    def codes_for(self, spec: Input) -> dict[str, object]:
        """What cells mean, with None for missing. A code that is listed with no meaning is still to be settled."""
        return {code_key(cell): meaning for cell, meaning in self.codes.get(spec.name, {}).items() if meaning != ""}

    def could_give(self, spec: Input) -> bool:
        """Whether the run's values or a look-up have an input, or another way of giving it."""
        names = {way.name for way in self.inputs.alternatives(spec) or [spec]}
        of_materials = (own.numbers for own in self.by_material.values())
        return any(names & set(numbers) for numbers in (self.numbers, *self.class_numbers.values(), *of_materials))

    def choice(self, spec: Input) -> str:
        return spec.show(self.numbers[spec.name], self.system) if self.gives(spec) else ""

    def to_json(self, indent: int | None = None) -> str:
        parts = {part: getattr(self, part) for part in PARTS if getattr(self, part)}
        separators = None if indent else (",", ":")
        return json.dumps({"version": VERSION, **parts}, indent=indent, separators=separators, ensure_ascii=False)

    def save(self, path: Path) -> None:
        with staged(path) as draft:
            draft.write_text(self.to_json(indent=2) + "\n", encoding="utf-8")

    @classmethod
    def load(cls, path: Path) -> Basis:
        try:
            with path.open("rb") as file:
                data = file.read(LARGEST_FILE + 1)
        except OSError as error:
            message = tr("Cannot read the design basis {path}: {cause}.")
            raise CrossingsError(message.format(path=path, cause=error.strerror)) from error
        if len(data) > LARGEST_FILE:
            raise CrossingsError(tr("The design basis {path} is over the limit of 1 MB.").format(path=path))
        return cls.from_json(decode(data)[0])

    @classmethod
    def from_json(cls, text: str) -> Basis:
        try:
            data = json.loads(text, object_pairs_hook=_without_repeats, parse_constant=str)
        except (ValueError, RecursionError) as error:
            raise CrossingsError(tr("The design basis is not valid JSON: {cause}.").format(cause=error)) from error
        parts = {key.strip().lower(): value for key, value in _object(data, "JSON").items() if value is not None}
        version = as_text(parts.pop("version", VERSION))
        if version != str(VERSION):
            message = tr("The design basis is of version {version}, and this release reads version {known}.")
            raise CrossingsError(message.format(version=version, known=VERSION))
        for key, value in parts.items():
            if key not in PARTS:
                raise _unknown(tr('The design basis has an unknown part, "{name}".'), key, PARTS)
            if key == "walls" and not isinstance(value, list):
                raise CrossingsError(tr("The design basis's walls must be a list."))
            if key not in ("units", "walls"):
                _object(value, key)
        return cls(**{**parts, "units": _system(parts["units"]) if parts.get("units") else ""})


def _without_repeats(pairs: list[tuple[str, object]]) -> dict[str, object]:
    found: dict[str, object] = {}
    for key, value in pairs:
        if found.setdefault(key, value) != value:
            raise CrossingsError(tr('The design basis gives "{name}" twice.').format(name=key))
    return found


def _object(value: object, name: str) -> Mapping[str, Any]:
    if not isinstance(value, Mapping):
        raise CrossingsError(tr('In the design basis, "{name}" must hold names and values.').format(name=name))
    return value


def _system(units: object) -> str:
    if as_text(units).lower() not in SYSTEMS:
        raise CrossingsError(tr('The units must be "us" or "si", not "{units}".').format(units=units))
    return as_text(units).lower()


def _unknown(message: str, name: str, known: Iterable[str]) -> CrossingsError:
    close = difflib.get_close_matches(name.lower(), list(known), n=1)
    hint = " " + tr('Did you mean "{name}"?').format(name=close[0]) if close else ""
    return CrossingsError(message.format(name=name) + hint)


def _named(name: str, inputs: Catalogue) -> tuple[Input, str]:
    """An input, and the unit that its name carries."""
    feed = input_named(name, inputs)
    if not feed:
        raise _unknown(tr('There is no input named "{name}".'), name, inputs)
    return feed.spec, feed.unit.suffix if feed.unit else ""


def _mapping(key: str, target: object, inputs: Catalogue) -> tuple[str, str]:
    spec, unit = _named(key, inputs)
    if not spec.per_row and spec.name not in OF_BUILDINGS:
        raise CrossingsError(tr("{name} is set for the whole run, and cannot come from a field.").format(name=spec))
    text = as_text(target)
    return spec.name, f"{text}:{unit}" if unit and text and ":" not in text else text


def _codes(key: str, entry: object, system: str, inputs: Catalogue) -> tuple[str, dict[str, object]]:
    spec = _named(key, inputs)[0]

    def meaning(value: object) -> object:
        return value if value is None or spec.is_label else _spelled_out({key: value}, system, inputs)[spec.name]

    return spec.name, {str(cell): meaning(value) for cell, value in _object(entry, key).items()}


def _machines(machines: Mapping[str, object], system: str, inputs: Catalogue, bare: bool) -> dict[str, dict[str, str]]:
    found: dict[str, dict[str, str]] = {}
    for name, entry in machines.items():
        if code_key(name) in map(code_key, found):
            raise CrossingsError(tr('The design basis gives "{name}" twice.').format(name=name))
        try:
            found[name] = _spelled_out(_object(entry, name), system, inputs, bare)
            for key in (key for key in found[name] if inputs[key] not in SIZES):
                raise CrossingsError(tr("{name} is not a size of a machine.").format(name=key))
        except CrossingsError as error:
            raise CrossingsError(tr('The machine "{name}": {fault}').format(name=name, fault=error)) from error
    return found


@lru_cache(maxsize=4096)
def owner_key(name: str) -> str:
    """A name in any script, without its case, spaces and stops."""
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKC", name).casefold()))


def _owners(owners: Mapping[str, object], system: str, inputs: Catalogue) -> dict[str, dict[str, str]]:
    found: dict[str, dict[str, str]] = {}
    for name, entry in _object(owners, "owners").items():
        if not owner_key(str(name)):
            raise CrossingsError(tr("An owner in the design basis has no name."))
        if owner_key(str(name)) in map(owner_key, found):
            raise CrossingsError(tr('The design basis gives "{name}" twice.').format(name=name))
        try:
            found[str(name).strip()] = _rules(_object(entry, name), system, inputs)
        except CrossingsError as error:
            raise CrossingsError(tr('The owner "{name}": {fault}').format(name=name, fault=error)) from error
    return found


def _rules(entry: Mapping[str, object], system: str, inputs: Catalogue) -> dict[str, str]:
    rules: dict[str, str] = {}
    for key, value in entry.items():
        if key == NOTE:
            rules[NOTE] = as_text(value)
            continue
        spec = _named(key, inputs)[0]
        if spec.group is not LIMITS:
            raise CrossingsError(tr("{name} is not one of an owner's rules.").format(name=spec))
        listed = " ".join(map(as_text, value)) if spec.choices and isinstance(value, list) else value
        text = _spelled_out({key: listed}, system, inputs)[spec.name]
        if text and spec.name not in _read(spec, text, system).values:
            raise CrossingsError(tr('{name} "{value}" is no limit.').format(name=spec, value=text[:40]))
        if rules.setdefault(spec.name, text) != text:
            raise CrossingsError(tr('The design basis gives "{name}" twice.').format(name=spec))
    return {name: text for name, text in rules.items() if text}


def ways_of(key: str, inputs: Catalogue) -> list[str]:
    """The names under which a run could give what it gives under `key`, for the same pipes."""
    material, dot, name = key.rpartition(".")
    return [f"{material}{dot}{way.name}" for way in inputs.alternatives(inputs[name]) or [inputs[name]]]


def _run_values(values: Mapping[str, object], system: str, inputs: Catalogue, bare: bool) -> dict[str, str]:
    """As `_spelled_out`, but a name may start with a material and a full stop."""
    spelled = {}
    for key, value in values.items():
        material, dot, name = key.rpartition(".")
        ((name, text),) = _spelled_out({name: value}, system, inputs, bare).items()
        material = material.strip().lower()
        if dot and material not in MATERIALS:
            message = tr('"{name}" is not one of the materials: {names}.')
            raise CrossingsError(message.format(name=material, names=", ".join(MATERIALS)))
        if dot and (name == "material" or inputs[name].is_label or not inputs[name].group.per_row):
            raise CrossingsError(tr("{name} cannot differ by material.").format(name=name))
        spelled[f"{material}{dot}{name}"] = text
    return spelled


def _spelled_out(values: Mapping[str, object], system: str, inputs: Catalogue, bare: bool = False) -> dict[str, str]:
    """Values under their inputs' own names, each read once as a check, a bare number with its unit added.

    If `bare`, they are read in the same system later, so a number whose unit is in doubt can stay as it is.
    """
    spelled = {}
    for key, value in values.items():
        spec, suffix = _named(key, inputs)
        text = ("no", "yes")[value] if isinstance(value, bool) else as_text(value)
        if spec.is_label and not spec.names_values:
            raise CrossingsError(tr("{name} comes from a field, and cannot be set for the run.").format(name=spec))
        in_doubt = bare and spec.keeps_bare and not suffix
        if spec.dimension.us.suffix and not in_doubt and re.fullmatch(r"[\d\s.,/+-]*\d\.?(e[+-]?\d+)?", text):
            text += f" {(spec.dimension.find(suffix) or unit_of_bare(spec, text, spec.dimension.unit(system))).suffix}"
        _read(spec, text, system)
        spelled[spec.name] = text
    return spelled


def _read(spec: Input, text: object, system: str) -> Reading:
    if spec.is_label:
        return Reading()
    try:
        return read_cell(spec, text, spec.dimension.unit(system))
    except Unreadable as error:
        raise CrossingsError(f'{spec.name} "{as_text(text)[:40]}" {error}.') from error


def _own_chart(name: str, curves: Curves, charts: Mapping[str, Chart]) -> Chart:
    if name not in charts:
        raise _unknown(tr('There is no chart named "{name}".'), name, charts)
    try:
        chart = charts[name].with_curves(curves)
        usable = len(set(chart.levels)) == len(chart.levels) and all(map(math.isfinite, chart.levels))
        for x, y in chart.curves:
            usable &= x.shape == y.shape and x.ndim == 1 and len(x) > 1
            usable &= bool(np.isfinite([*x, *y]).all() and (np.diff(x) > 0).all() and (y >= 0).all() and y.any())
    except (AttributeError, IndexError, KeyError, TypeError, ValueError):
        usable = False
    if not usable or chart.x_range[0] >= chart.x_range[1]:
        message = tr("The chart {name} needs curves of two or more points each, with x rising and y not negative.")
        raise CrossingsError(message.format(name=name))
    return chart
