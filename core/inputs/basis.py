"""The design basis: a run's field mappings, look-ups, values and limits, as a versioned JSON file."""

from __future__ import annotations

import difflib
import json
import math
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, fields, replace
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np

from ...curves.api1102 import CHARTS
from ...curves.chart import Chart
from ..common.errors import CrossingsError
from ..common.files import staged
from ..common.i18n import N_, tr
from ..common.text import decode
from ..common.units import SYSTEMS, US
from .catalogue import ALTERNATIVES, INPUTS
from .fields import input_named
from .parse import Reading, Unreadable, as_text, read_cell, squash

VERSION = 1
LARGEST_FILE = 1_000_000
PROJECT_DETAILS = {"name": N_("Project"), "revision": N_("Revision")}


@dataclass(frozen=True)
class Basis:
    """Texts as the user gave them. `for_run` checks them and writes out their units."""

    units: str = ""
    project: Mapping[str, Any] = field(default_factory=dict)
    fields: Mapping[str, str] = field(default_factory=dict)
    values: Mapping[str, Any] = field(default_factory=dict)
    lookups: Mapping[str, Mapping[str, Any]] = field(default_factory=dict)
    limits: Mapping[str, Any] = field(default_factory=dict)
    walls: Iterable[Any] = ()
    charts: Mapping[str, Any] = field(default_factory=dict)

    @property
    def system(self) -> str:
        return self.units or US

    def for_run(
        self,
        units: str | None = None,
        values: Mapping[str, Any] | None = None,
        mapping: Mapping[str, str] | None = None,
    ) -> Basis:
        """This basis under a run's own settings. Its bare numbers keep the units that it was written in."""
        system = _system(units or self.system)
        own = _system(self.units or system)
        stored, given = _spelled_out({**self.values, **self.limits}, own), _spelled_out(values or {}, system)
        displaced = {name for group in ALTERNATIVES if given.keys() & set(group) for name in group}
        merged = {name: text for name, text in stored.items() if name not in displaced} | given
        targets = dict(_mapping(name, target) for name, target in {**self.fields, **(mapping or {})}.items())
        basis = replace(
            self,
            units=system,
            fields=targets,
            values={name: text for name, text in merged.items() if text and INPUTS[name].group != "limits"},
            limits={name: text for name, text in merged.items() if text and INPUTS[name].group == "limits"},
            lookups={key: _spelled_out(_object(entry, key), own) for key, entry in self.lookups.items()},
            walls=[_spelled_out({"wall": wall}, own)["wall"] for wall in self.walls],
        )
        _ = basis.chart_set, basis.wall_list  # a fault in these is told now, not half-way through a run
        return basis

    @cached_property
    def _readings(self) -> dict[str, Reading]:
        return {name: _read(name, text, self.system) for name, text in {**self.values, **self.limits}.items()}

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
                k: v for name, text in entry.items() for k, v in _read(name, text, self.system).values.items()
            }
            for key, entry in self.lookups.items()
        }

    @cached_property
    def wall_list(self) -> np.ndarray:
        walls = [_read("wall", wall, self.system).values.get("wall") for wall in self.walls]
        if None in walls:
            raise CrossingsError(tr("The design basis's walls must each be a thickness."))
        return np.unique(np.array(walls, float))

    @cached_property
    def chart_set(self) -> dict[str, Chart]:
        return CHARTS | {name: _own_chart(name, curves) for name, curves in self.charts.items()}

    def get(self, name: str, default: float) -> float:
        return self.numbers.get(name, default)

    def choice(self, name: str) -> str:
        return INPUTS[name].show(self.numbers[name], self.system) if name in self.numbers else ""

    def to_json(self, indent: int | None = None) -> str:
        parts = {part.name: getattr(self, part.name) for part in fields(self) if getattr(self, part.name)}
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
        known = [part.name for part in fields(cls)]
        for key, value in parts.items():
            if key not in known:
                raise _unknown(tr('The design basis has an unknown part, "{name}".'), key, known)
            if key == "walls" and not isinstance(value, list):
                raise CrossingsError(tr("The design basis's walls must be a list."))
            if key not in ("units", "walls"):
                _object(value, key)
        return cls(**{**parts, "units": _system(parts["units"]) if parts.get("units") else ""})


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    found: dict[str, Any] = {}
    for key, value in pairs:
        if found.setdefault(key, value) != value:
            raise CrossingsError(tr('The design basis gives "{name}" twice.').format(name=key))
    return found


def _object(value: Any, name: str) -> Mapping[str, Any]:
    if not isinstance(value, Mapping):
        raise CrossingsError(tr('In the design basis, "{name}" must hold names and values.').format(name=name))
    return value


def _system(units: Any) -> str:
    if as_text(units).lower() not in SYSTEMS:
        raise CrossingsError(tr('The units must be "us" or "si", not "{units}".').format(units=units))
    return as_text(units).lower()


def _unknown(message: str, name: str, known: Iterable[str]) -> CrossingsError:
    close = difflib.get_close_matches(name.lower(), list(known), n=1)
    hint = " " + tr('Did you mean "{name}"?').format(name=close[0]) if close else ""
    return CrossingsError(message.format(name=name) + hint)


def _named(name: str) -> tuple[str, str]:
    """An input, and the unit that its name carries."""
    feed = input_named(name)
    if not feed:
        raise _unknown(tr('There is no input named "{name}".'), name, INPUTS)
    return feed.name, feed.unit.suffix if feed.unit else ""


def _mapping(key: str, target: Any) -> tuple[str, str]:
    name, unit = _named(key)
    if not INPUTS[name].per_row:
        raise CrossingsError(tr("{name} is set for the whole run, and cannot come from a field.").format(name=name))
    text = as_text(target)
    return name, f"{text}:{unit}" if unit and text and ":" not in text else text


def _spelled_out(values: Mapping[str, Any], system: str) -> dict[str, str]:
    """Values under their inputs' own names, each read once as a check, a bare number with its unit added."""
    spelled = {}
    for key, value in values.items():
        name, suffix = _named(key)
        spec = INPUTS[name]
        text = ("no", "yes")[value] if isinstance(value, bool) else as_text(value)
        if spec.is_label:
            raise CrossingsError(tr("{name} comes from a field, and cannot be set for the run.").format(name=name))
        if spec.dimension.us.suffix and re.fullmatch(r"[\d\s.,/+-]*\d\.?(e[+-]?\d+)?", text):
            text += f" {(spec.dimension.find(suffix) or spec.dimension.unit(system)).suffix}"
        _read(name, text, system)
        spelled[name] = text
    return spelled


def _read(name: str, text: Any, system: str) -> Reading:
    try:
        return read_cell(INPUTS[name], text, INPUTS[name].dimension.unit(system))
    except Unreadable as error:
        raise CrossingsError(f'{name} "{as_text(text)[:40]}" {error}.') from error


def _own_chart(name: str, curves: Any) -> Chart:
    if name not in CHARTS:
        raise _unknown(tr('There is no chart named "{name}".'), name, CHARTS)
    try:
        chart = CHARTS[name].with_curves(curves)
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
