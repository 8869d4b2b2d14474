"""The inputs of many crossings, as columns of numbers."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

import numpy as np

from ..common.arrays import distinct
from .catalogue import INPUTS

_MISSING = np.full(1, np.nan)
_MISSING.flags.writeable = False


class Values:
    """Columns in engine units, with a choice held as its index and NaN for what is missing.

    The last axis is the crossing. A column may have one element, or further axes in front for the cases of an
    input that is being bounded; everything broadcasts.
    """

    def __init__(self, count: int, columns: dict[str, np.ndarray] | None = None) -> None:
        self.count = count
        self.columns = columns or {}

    def __getitem__(self, name: str) -> np.ndarray:
        return self.columns.get(name, _MISSING)

    def full(self, name: str) -> np.ndarray:
        """A column with an element for every crossing."""
        return np.broadcast_to(self[name], self.count)

    def has(self, name: str) -> np.ndarray:
        return ~np.isnan(self[name])

    def get(self, name: str, default: Any) -> np.ndarray:
        return np.where(self.has(name), self[name], default)

    def is_(self, name: str, *choices: str) -> np.ndarray:
        return np.asarray(np.logical_or.reduce([self[name] == INPUTS[name].code(choice) for choice in choices]))

    def yes(self, name: str) -> np.ndarray:
        return np.asarray(self[name] == 1)

    def index(self, name: str) -> np.ndarray:
        """A choice for indexing a table. Where it is missing the result is not to be used."""
        return self.get(name, 0).astype(int)

    def where(self, mask: Any) -> np.ndarray:
        """The crossings for which a mask holds."""
        return np.flatnonzero(np.broadcast_to(mask, self.count))

    def take(self, rows: np.ndarray) -> Values:
        return Values(len(rows), {k: c[..., rows] if c.shape[-1] == self.count else c for k, c in self.columns.items()})

    def replace(self, **columns: Any) -> Values:
        return Values(self.count, {**self.columns, **{k: np.atleast_1d(c).astype(float) for k, c in columns.items()}})

    def distinct(self, ignoring: Iterable[str]) -> tuple[Values, np.ndarray]:
        """One crossing for each set that differs only in the ignored inputs, and each crossing's place among them."""
        skipped = set(ignoring)
        first, inverse = distinct((self.full(name) for name in self.columns if name not in skipped), self.count)
        return self.take(first), inverse
