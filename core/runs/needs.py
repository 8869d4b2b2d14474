"""Which missing inputs would settle the most crossings."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass

from ..checks.verdicts import INCOMPLETE
from ..common.i18n import tr
from ..common.progress import Progress
from ..inputs.spec import Input
from ..methods import INPUTS
from ..table.columns import Table

_LOGGED = 3


@dataclass(frozen=True)
class Need:
    spec: Input
    alone: int  # crossings that lack only this
    among: int  # all that lack it


def ranked(needs: Iterable[str | None]) -> list[Need]:
    """From the `needs` of incomplete rows, the most useful first."""
    alone: Counter[str] = Counter()
    among: Counter[str] = Counter()
    for text, count in Counter(needs).items():
        names = [name for name in (text or "").split(", ") if name in INPUTS]
        among.update(dict.fromkeys(names, count))
        alone.update(dict.fromkeys(names if len(names) == 1 else (), count))
    order = sorted(among, key=lambda name: (-alone[name], -among[name], name))
    return [Need(INPUTS[name], alone[name], among[name]) for name in order]


def needs_of(table: Table) -> list[Need]:
    if "verdict" not in table.columns:
        return []
    return ranked(table.columns["needs"][table.columns["verdict"] == INCOMPLETE.value])


def tell_needs(table: Table, progress: Progress) -> None:
    """The last line of a run's log."""
    text = tr("{name} ({alone} lack only this, of {among})")
    listed = [text.format(name=need.spec.name, alone=need.alone, among=need.among) for need in needs_of(table)]
    if listed:
        progress.info(tr("What would settle the most crossings: {needs}.").format(needs="; ".join(listed[:_LOGGED])))
