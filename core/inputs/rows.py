"""Crossings with their inputs, where each came from, and what was found while reading and measuring them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ..common.arrays import is_set
from .catalogue import INPUTS
from .values import Values

# Where a value came from.
ORIGINS = ("field", "lookup", "run", "measured", "entered")
FIELD, LOOKUP, RUN, MEASURED, ENTERED = range(len(ORIGINS))

# Kinds of finding. Each is about one input, and lapses when an engineer enters that input.
UNREADABLE = "unreadable"  # it was given but cannot be used, so the row is incomplete
MISSING = "missing"  # why it is empty
ASSUMED = "assumed"  # how it was understood
DOUBT = "doubt"  # something that bears on it could not be checked, so the row is at best review
UNSURE = "unsure"  # it is only indicative, so nothing that rests on it passes or certainly fails

DECIMALS = 6  # of an input in the crossing table


@dataclass
class Rows:
    count: int
    numbers: dict[str, np.ndarray] = field(default_factory=dict)
    origins: dict[str, np.ndarray] = field(default_factory=dict)
    texts: dict[str, np.ndarray] = field(default_factory=dict)
    findings: dict[tuple[str, str], np.ndarray] = field(default_factory=dict)

    @property
    def values(self) -> Values:
        return Values(self.count, dict(self.numbers))

    def has(self, name: str) -> np.ndarray:
        return ~np.isnan(self.values.full(name))

    def text(self, name: str) -> np.ndarray:
        return self.texts[name] if name in self.texts else np.full(self.count, None, object)

    def origin_is(self, name: str, origin: int) -> np.ndarray:
        return self.has(name) & (self.origins.get(name, -1) == origin)

    def found(self, name: str, *kinds: str) -> np.ndarray:
        """Where an input has a finding of one of the kinds."""
        masks = [is_set(self.findings[kind, name]) for kind in kinds if (kind, name) in self.findings]
        return np.logical_or.reduce(masks) if masks else np.zeros(self.count, bool)

    def set(self, name: str, where: Any, value: Any, origin: Any) -> None:
        """Give an input where a mask holds. `value` and `origin` are one for all, or one for each row."""
        if np.any(where):
            where = np.broadcast_to(where, self.count)
            self.numbers[name] = np.where(where, value, self.values[name]).astype(float)
            self.origins[name] = np.where(where, origin, self.origins.get(name, FIELD)).astype(np.int8)

    def fill(self, name: str, where: Any, value: Any, origin: Any) -> None:
        """As `set`, but only where nothing was given, readable or not."""
        self.set(name, where & ~self.has(name) & ~self.found(name, UNREADABLE) & ~np.isnan(value), value, origin)

    def set_text(self, name: str, where: Any, text: Any) -> None:
        self.texts[name] = np.where(np.broadcast_to(where, self.count), text, self.text(name))

    def note(self, kind: str, name: str, where: Any, text: Any) -> None:
        """Record a finding where a mask holds: one text, or one for each such row. The first one stays."""
        rows = self.values.where(where)
        if len(rows):
            new = np.full(self.count, None, object)
            new[rows] = text
            old = self.findings.get((kind, name), new)
            self.findings[kind, name] = np.where(is_set(old), old, new)

    def reject(self, name: str, where: Any, text: Any) -> None:
        self.note(UNREADABLE, name, where, text)
        self.set(name, where, np.nan, FIELD)

    def forget(self, name: str, where: np.ndarray) -> None:
        """Let the findings about an input lapse."""
        for key in [key for key in self.findings if key[1] == name]:
            self.findings[key] = np.where(where, np.array(None), self.findings[key])

    def round_to(self, system: str) -> None:
        """Keep just what the table will hold, so that checking the table again gives the same result."""
        for name, column in self.numbers.items():
            unit = INPUTS[name].dimension.unit(system)
            self.numbers[name] = unit.to_engine(np.round(unit.from_engine(column), DECIMALS))

    def take(self, rows: np.ndarray) -> Rows:
        def taken(columns: dict[Any, np.ndarray]) -> dict[Any, np.ndarray]:
            return {key: column[rows] for key, column in columns.items()}

        return Rows(len(rows), taken(self.numbers), taken(self.origins), taken(self.texts), taken(self.findings))

    @staticmethod
    def joined(parts: Sequence[Rows]) -> Rows:
        """The rows of several, one after another."""

        def stacked(attribute: str, empty: Any, dtype: Any) -> dict[Any, np.ndarray]:
            tables = [(getattr(part, attribute), part.count) for part in parts]
            return {
                key: np.concatenate([table[key] if key in table else np.full(n, empty, dtype) for table, n in tables])
                for key in dict.fromkeys(key for table, _ in tables for key in table)
            }

        return Rows(
            sum(part.count for part in parts),
            stacked("numbers", np.nan, float),
            stacked("origins", FIELD, np.int8),
            stacked("texts", None, object),
            stacked("findings", None, object),
        )
