"""What a method offers to mend a crossing, and the fields that it fills."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import partial

import numpy as np

from ..common.arrays import Cells, Real, Texts, Where, each_distinct
from ..common.i18n import tr
from ..common.units import Dimension
from ..inputs.basis import Basis
from ..inputs.spec import Input
from .notes import Note, Notes, Quantity, join, sentence


@dataclass(frozen=True)
class Field:
    """A field of the crossing table that a method fills. Its key is public."""

    key: str
    title: str
    dimension: Dimension | None = None  # None for text


@dataclass(frozen=True)
class Fix:
    """A change of inputs that mends a crossing. NaN clears an input."""

    note: Note
    changes: Mapping[Input, Real]


@dataclass
class Remedies:
    results: dict[Field, Cells] = field(default_factory=dict)
    needed: list[Fix] = field(default_factory=list)  # each must be done
    choices: list[Fix] = field(default_factory=list)  # any one will do
    remarks: Notes = field(default_factory=Notes)
    advice: Notes = field(default_factory=Notes)

    def need(self, where: Where, template: str, changes: Mapping[Input, Real], /, **arguments: Quantity) -> None:
        if np.any(where):
            self.needed.append(Fix(Note(where, template, dict(arguments)), changes))

    def offer(self, where: Where, template: str, changes: Mapping[Input, Real], /, **arguments: Quantity) -> None:
        if np.any(where):
            self.choices.append(Fix(Note(where, template, dict(arguments)), changes))

    def line(self, count: int, basis: Basis) -> Texts:
        """Each crossing's remedy in one line."""
        needed, choices = (
            Notes([fix.note for fix in fixes]).render(count, basis.system, separator)
            for fixes, separator in ((self.needed, "; "), (self.choices, tr("; or ")))
        )
        sentences = (each_distinct(partial(sentence, inputs=basis.inputs), fixes) for fixes in (needed, choices))
        return join([*sentences, self.remarks.render(count, basis.system)])
