"""What one input's cell says of another: "DI CL 52" is a material, and also a type of iron and a class."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from ..common.arrays import Ints, is_set, objects
from .basis import Basis
from .parse import Unreadable, as_text, read_cell, squash
from .rows import FIELD, RUN, UNREADABLE, Rows
from .shared import Crossing
from .spec import Input


def _read(spec: Input, source: Input, cell: object) -> tuple[float, str]:
    """The value, or why a cell that claims one cannot be used."""
    text = as_text(cell)
    if not any(re.fullmatch(spec.found_in[source.name], squash(part)) for part in (text, *text.split(" - "))):
        return np.nan, ""
    try:
        return read_cell(spec, text, spec.dimension.us).values.get(spec.name, np.nan), ""
    except Unreadable as error:
        return np.nan, f'{spec.name} "{text[:40]}" {error}'


def add_implied(
    rows: Rows, source: Input, cells: Sequence[object], codes: Ints, basis: Basis, origin: int = FIELD
) -> None:
    """`codes` are each row's place among the distinct `cells`."""
    for spec in (spec for spec in basis.inputs.per_row if source.name in spec.found_in):
        readings = [_read(spec, source, cell) for cell in cells]
        values = np.array([value for value, _ in readings], float)[codes]
        faults = objects([fault for _, fault in readings])[codes]
        unusable = is_set(faults) & rows.lacks(spec)
        rows.fill(spec, True, values, origin)
        rows.note(UNREADABLE, spec, unusable, faults[unusable])
        if spec in basis.inputs.alternatives(source):  # the cell only gave the same thing in the other way
            rows.forget(source, ~np.isnan(values))


def add_implied_by_the_run(rows: Rows, basis: Basis) -> None:
    """The run's material speaks only for the rows that have none of their own."""
    if basis.gives(Crossing.material):
        cells = [None, basis.values[Crossing.material.name]]
        add_implied(rows, Crossing.material, cells, rows.lacks(Crossing.material).astype(int), basis, RUN)
