"""How one layer's fields will be read, with the evidence and the values that cannot be."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ..common.arrays import Cells, distinct, factorise
from ..common.i18n import tr
from ..common.units import Unit
from ..inputs.basis import Basis
from ..inputs.columns import Sample
from ..inputs.fields import NAME, VALUES, Feed
from ..inputs.parse import as_text
from ..inputs.reading import read_rows
from ..inputs.rows import UNREADABLE, Rows
from ..inputs.unit_doubts import guess, system_shown

_EXAMPLES = 3


@dataclass(frozen=True)
class FieldReading:
    feed: Feed
    unit: str  # as it will be read; empty where there is none
    other_units: list[Unit]  # that its bare numbers would fit too
    likeliest: Unit | None  # where the run's unit makes no sense
    evidence: str
    filled: int
    examples: list[str]
    unreadable: dict[str, int]  # the commonest first

    @property
    def field(self) -> str:
        return self.feed.field

    @property
    def input(self) -> str:
        return self.feed.name


@dataclass(frozen=True)
class LayerReading:
    name: str
    count: int
    fields: list[FieldReading]
    suspects: list[Feed]  # not used, though they look as if they matter
    unused: list[str]
    system: str  # that its fields are in, where they tell
    overlay: str = ""  # what kind of overlay it is


def read_layer(
    name: str, columns: Mapping[str, Cells], samples: Mapping[str, Sample], feeds: Sequence[Feed], basis: Basis
) -> LayerReading:
    """`columns` are whole, and `samples` are what a run judges them by."""
    count, system = len(next(iter(columns.values()), ())), system_shown(feeds, samples)
    foreign = system not in ("", basis.system)
    read = [_field(feed, columns, samples, basis, foreign) for feed in feeds if feed.is_read]
    read = [each for each in read if each.filled or each.unreadable or each.feed.mapped]
    spoken_for = {field for each in read for field in each.feed.fields} | {f.field for f in feeds if not f.is_read}
    suspects = [feed for feed in feeds if not feed.is_read]
    return LayerReading(name, count, read, suspects, [field for field in columns if field not in spoken_for], system)


def _field(
    feed: Feed, columns: Mapping[str, Cells], samples: Mapping[str, Sample], basis: Basis, foreign: bool
) -> FieldReading:
    spec, count = feed.spec, len(columns[feed.field])
    first, inverse = distinct((factorise(columns[field])[1] for field in feed.fields), count)
    counts, cells = np.bincount(inverse, minlength=len(first)), {f: columns[f][first] for f in feed.fields}
    rows = read_rows(cells, [feed], len(first), basis, samples=samples)
    texts = [as_text(cell) for cell in cells[feed.field]]

    unreadable: Counter[str] = Counter()
    examples: list[str] = []
    filled = 0
    for k in np.argsort(-counts, kind="stable"):
        if any(kind == UNREADABLE and column[k] for (kind, _), column in rows.findings.items()):
            unreadable[texts[k]] += int(counts[k])
        elif shown := _as_read(feed, rows, int(k), basis):
            filled += int(counts[k])
            examples += [shown if shown.startswith(texts[k]) else f"{texts[k]} → {shown}"] * (len(examples) < _EXAMPLES)

    found = guess(feed, samples[feed.field].bare_numbers, basis.system, foreign)
    unit = feed.unit_field or (feed.unit or spec.dimension.unit(basis.system)).label
    likeliest = found.likeliest or (found.others[0] if foreign and len(found.others) == 1 else None)
    others = [] if feed.unit_field else found.others
    return FieldReading(
        feed, unit, others, likeliest, _evidence(feed), filled, examples, dict(unreadable.most_common())
    )


def _as_read(feed: Feed, rows: Rows, row: int, basis: Basis) -> str:
    if feed.spec.is_label:
        return str(rows.text(feed.spec)[row] or "")
    given = ((basis.inputs[name], column[row]) for name, column in rows.numbers.items() if name in basis.inputs)
    return ", ".join(
        spec.show(value, basis.system) if spec is feed.spec else f"{spec.name} {spec.show(value, basis.system)}"
        for spec, value in given
        if not np.isnan(value)
    )


def _evidence(feed: Feed) -> str:
    if feed.mapped:
        return tr("mapped")
    found = (
        tr("its name") if feed.how == NAME else tr("its values") if feed.how == VALUES else tr("its words and values")
    )
    return tr("{evidence}; it fills the gaps of a better field").format(evidence=found) if feed.second else found
