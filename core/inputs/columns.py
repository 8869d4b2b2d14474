"""What a column's values show: whether they fit an input, and in which units."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from ..common.arrays import Cells, Floats, each_distinct, factorise
from ..common.units import Unit
from .parse import PLACEHOLDERS, Unreadable, as_text, bare_number, code_key, is_null, read_cell, squash
from .spec import Input

SAMPLED = 1000  # features of a layer; a table is judged whole
_COMMONEST = 200


@dataclass(frozen=True)
class Sample:
    """Some cells of one field."""

    raw: Cells
    domain: Mapping[str, str] = field(default_factory=dict)  # what the layer says that each code means

    @cached_property
    def cells(self) -> Cells:
        return self.decoded(self.raw)

    def decoded(self, cells: Cells, codes: Mapping[str, object] | None = None) -> Cells:
        """By the user's `codes`, which may name a cell or its description, and else by the layer's domain."""

        def meaning(cell: object) -> object:
            described = self.domain.get(as_text(cell))
            for key in map(code_key, (cell, described)):
                if key and codes and key in codes:
                    return codes[key]
            lettered = described and bare_number(as_text(cell)) is None and bare_number(described) is None
            return f"{described} - {cell}" if lettered and described != cell else described or cell

        return each_distinct(meaning, cells) if codes or self.domain else cells

    @cached_property
    def filled(self) -> dict[str, int]:
        """The commonest values with their counts, without the ways of writing "not known"."""
        found, codes = factorise(self.cells)
        counts: Counter[str] = Counter()
        for place, count in Counter(codes.astype(object)).most_common(_COMMONEST):
            text = as_text(found[place])
            if not is_null(text) and bare_number(text) not in (0, *PLACEHOLDERS):
                counts[text] += count
        return dict(counts)

    @cached_property
    def bare_numbers(self) -> Floats:
        """The numbers that have no unit of their own."""
        numbers = bare_numbers(self.cells)
        return numbers[np.isfinite(numbers) & (numbers != 0) & ~np.isin(numbers, PLACEHOLDERS)]

    @property
    def is_numeric(self) -> bool:
        return bool(self.filled) and all(bare_number(text) is not None for text in self.filled)

    def share_read(self, spec: Input, unit: Unit, among: str = ".*") -> float:
        """The share of the filled cells that give the input, counting only those that match a pattern."""
        fitting = (text for text in self.filled if re.fullmatch(among, squash(text)) and _gives(spec, text, unit))
        return sum(self.filled[text] for text in fitting) / max(sum(self.filled.values()), 1)


def _gives(spec: Input, text: str, unit: Unit) -> bool:
    try:
        return bool(read_cell(spec, text, unit).values)
    except Unreadable:
        return False


def bare_numbers(cells: Cells) -> Floats:
    """Each cell as a number; NaN if it is not one, or has a unit."""
    if cells.dtype != object:
        return cells.astype(float)
    found, codes = factorise(cells)
    return np.asarray(np.array([bare_number(as_text(cell)) for cell in found], float)[codes])
