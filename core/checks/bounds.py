"""Verdicts on partial data: every case of the missing inputs is worked at once, each input on its own axis."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import Generic

import numpy as np

from ..common.arrays import Cells, Floats, Ints, Mask, chunks, distinct
from ..common.progress import Progress, Silent
from ..common.threads import in_order
from ..inputs.basis import Basis
from ..inputs.shared import Crossing
from ..inputs.values import Variable
from .depths import rungs_between, with_rungs
from .method import Inputs, Judgement, Method, Terms
from .prepared import Unknown
from .verdicts import DOUBTED, HOLDS, OPEN
from .work import AT_LIMIT, Work

_CELLS = 400_000  # cases times crossings in one evaluation


def with_depths(v: Inputs) -> Inputs:
    """Add `depth`: the least cover, and below it the greatest if any crossing has one.

    `Bounding` works the covers between the two as well.
    """
    least = v.full(Crossing.cover)
    deeper = v.cover_max > least
    depths = [least, np.where(deeper, v.cover_max, least)] if deeper.any() else [least]
    return v.having({Crossing.depth: np.array(depths)})


@dataclass(frozen=True)
class _Cases(Generic[Inputs, Terms]):
    """Crossings that lack the same inputs, worked with those inputs' options on the leading axes."""

    rows: Ints
    unknowns: list[Unknown]
    values: Inputs
    work: Work
    terms: Terms


@dataclass(frozen=True)
class Bounding(Generic[Inputs, Terms]):
    """A method under a basis, worked in every case of what is missing."""

    method: Method[Inputs, Terms]
    basis: Basis
    progress: Progress = field(default_factory=Silent)  # through which a long search can be stopped

    def _unknowns(self, v: Inputs) -> list[Unknown]:
        return [unknown for unknown in self.method.unknowns(v, self.basis) if np.any(unknown.where)]

    def _cases(self, v: Inputs) -> Iterator[_Cases[Inputs, Terms]]:
        unknowns = self._unknowns(v)
        masks = [np.broadcast_to(unknown.where, v.count) for unknown in unknowns]
        ladder = self.method.covers_to_try(self.basis)
        rungs = rungs_between(v, ladder)
        first, group = distinct([*masks, rungs, *(v.full(spec) for spec in self.method.splits)], v.count)
        for number, row in enumerate(first):
            open_ = [unknown for unknown, mask in zip(unknowns, masks) if mask[row]]
            size = math.prod(len(unknown.options) for unknown in open_) * (1 + int(rungs[row]) // 2)
            parts = list(chunks(np.flatnonzero(group == number), max(1, _CELLS // size)))
            for cases in in_order(partial(self._worked, v, open_, ladder, rungs[row]), parts):
                self.progress.step()
                yield cases

    def _worked(
        self, v: Inputs, unknowns: list[Unknown], ladder: Floats, rungs: int, rows: Ints
    ) -> _Cases[Inputs, Terms]:
        axes = {
            unknown.variable: np.reshape(unknown.options, (-1,) + (1,) * (len(unknowns) - k + 1))
            for k, unknown in enumerate(unknowns)
        }
        values, work = v.take(rows).having(axes), Work()
        if rungs:
            values = values.having({Crossing.depth: with_rungs(values, ladder, rungs)})
        return _Cases(rows, unknowns, values, work, self.method.evaluate(values, self.basis, work))

    def greatest(self, v: Inputs, measure: Callable[[Work, Terms], Sequence[Floats]]) -> Floats:
        """The most that some measures reach, over every case and depth: one row for each measure."""
        found = None
        for cases in self._cases(v):
            measures = measure(cases.work, cases.terms)
            found = np.full((len(measures), v.count), np.nan) if found is None else found
            for k, value in enumerate(measures):
                found[k, cases.rows] = np.reshape(value, (-1, np.shape(value)[-1])).max(axis=0)
        return np.full((3, 0), np.nan) if found is None else found

    def holds(self, v: Inputs) -> Mask:
        """Where every strength check holds, in every case."""
        return np.asarray(self.greatest(v, lambda work, _: [work.utilisation()])[0] <= AT_LIMIT)

    def first_that_holds(self, v: Inputs, options: Floats, apply: Callable[[Inputs, Floats], Inputs]) -> Floats:
        """For each crossing the first of its row of options, NaN aside, with which it holds."""
        chosen = np.full(v.count, np.nan)
        untried = ~np.isnan(options)
        while len(rows := np.flatnonzero(untried.any(axis=1))):
            column = untried[rows].argmax(axis=1)
            good = self.holds(apply(v.take(rows), options[rows, column]))
            chosen[rows[good]] = options[rows, column][good]
            untried[rows, column] = False
            untried[rows[good]] = False
        return chosen

    def judge(self, v: Inputs) -> Judgement[Inputs, Terms]:
        """A state stands only if every case gives it. Otherwise it is open, and the inputs that sway it are named."""
        few, inverse = self.method.alike(v, self.basis)
        tally = _Tally(few, [check.id for check in self.method.checks])
        for cases in self._cases(few):
            tally.add(cases.rows, cases.unknowns, cases.values, cases.work)
        worst, work = v.having({variable: column[inverse] for variable, column in tally.worst.items()}), Work()
        if not np.isnan(tally.between).all():  # a third depth, where one between the ends governs
            between = np.where(np.isnan(tally.between[inverse]), v.depth[0], tally.between[inverse])
            worst = worst.having({Crossing.depth: np.vstack([v.depth, between])})
        return Judgement(
            state=tally.state[inverse],
            check_states={name: states[inverse] for name, states in tally.check_states.items()},
            deciding={name: where[inverse] for name, where in tally.deciding.items()},
            bounded=self._unknowns(v),
            progress=self.progress,
            worst=worst,
            work=work,
            terms=self.method.evaluate(worst, self.basis, work),
        )


class _Tally:
    """The state, each check's state, where each missing input decides, and each one's value in the worst case."""

    def __init__(self, given: Crossing, checks: list[str]) -> None:
        self.given = given
        self.state: Ints = np.zeros(given.count, np.int8)
        self.check_states: dict[str, Ints] = {check: np.zeros(given.count, np.int8) for check in checks}
        self.deciding: dict[str, Mask] = {}
        self.worst: dict[Variable, Floats] = {}
        self.between: Floats = np.full(given.count, np.nan)  # the cover that governs, where neither end does

    def add(self, rows: Ints, unknowns: list[Unknown], cases: Crossing, work: Work) -> None:
        overall = np.where(work.doubts.anywhere(), np.int8(DOUBTED), np.int8(HOLDS))
        for made in work.comparisons:
            states = made.state(cases)
            self.check_states[made.check.id][rows] = _agreed(_over_depths(states))
            overall = np.maximum(overall, states)
        shape = (*(len(unknown.options) for unknown in unknowns), 1, len(rows))
        at_each_depth, severity = overall, _severity(work)
        overall = np.broadcast_to(_over_depths(overall), shape)
        worst_case = _worst_case(severity, overall, unknowns)
        if len(cases.depth) > 2:
            full, case = (*shape[:-2], *cases.depth.shape), (*worst_case, np.arange(len(rows)))
            state, score = (np.moveaxis(np.broadcast_to(x, full), -2, -1)[case] for x in (at_each_depth, severity))
            depth = np.where(state == state.max(axis=1, keepdims=True), score, -1).argmax(axis=1)
            self.between[rows] = np.where(depth > 1, cases.depth[depth, case[-1]], np.nan)
        self.state[rows] = _agreed(overall)
        for axis, (unknown, option) in enumerate(zip(unknowns, worst_case)):
            sways = (overall.min(axis=axis) != overall.max(axis=axis)).reshape(-1, len(rows)).any(axis=0)
            self.deciding.setdefault(unknown.name, np.zeros(self.given.count, bool))[rows] |= sways
            if unknown.variable not in self.worst:
                self.worst[unknown.variable] = self.given.full(unknown.variable).copy()
            self.worst[unknown.variable][rows] = np.array(unknown.options)[option]


def _over_depths(values: Cells) -> Cells:
    return np.asarray(np.atleast_2d(values).max(axis=-2, keepdims=True))


def _agreed(states: Ints) -> Ints:
    cases = states.reshape(-1, states.shape[-1])
    return np.where(cases.min(axis=0) == cases.max(axis=0), cases[0], OPEN)


def _severity(work: Work) -> Floats:
    """The utilisation, with the other checks to break ties."""
    if len(work.comparisons) == 1 and (only := work.comparisons[0]).check.strength and only.applies is True:
        return np.asarray(np.fmin(np.fmax(np.atleast_1d(only.ratio), 0), 100))
    largest: Floats = np.zeros(1)
    total: Floats = np.zeros(1)
    for made in work.comparisons:
        ratio = np.fmin(np.fmax(made.ratio, 0), 100) * made.applies
        largest, total = np.maximum(largest, ratio) if made.check.strength else largest, total + ratio
    return largest + 1e-4 * total


def _worst_case(severity: Floats, overall: Ints, unknowns: list[Unknown]) -> tuple[Ints, ...]:
    """Each unknown's option in the most severe case."""
    if not unknowns:
        return ()
    shown = tuple(slice(1) if unknown.show_first else slice(None) for unknown in unknowns)
    severity = severity.reshape((1,) * (overall.ndim - severity.ndim) + severity.shape)
    score = _over_depths(severity[shown]) + 1e-8 * overall[shown]
    return np.unravel_index(score.reshape(-1, score.shape[-1]).argmax(axis=0), score.shape[:-2])
