"""Verdicts on partial data: every case of the missing inputs is worked at once, each input on its own axis."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from typing import Any

import numpy as np

from ..common.arrays import chunks, distinct
from ..common.progress import Progress
from ..inputs.basis import Basis
from ..inputs.values import Values
from .model import AT_LIMIT, Judgement, Method, Unknown, Work
from .verdicts import DOUBTED, HOLDS, OPEN

Columns = dict[str, np.ndarray]

_CELLS = 400_000  # cases times crossings in one evaluation


def with_depths(v: Values) -> Values:
    """Add `depth`: the least cover, and below it the greatest if any crossing has one."""
    least = v.full("cover")
    deeper = v["cover_max"] > least
    return v.replace(depth=np.array([least, np.where(deeper, v["cover_max"], least)] if deeper.any() else [least]))


def _cases(method: Method, v: Values, basis: Basis) -> Iterator[tuple[np.ndarray, list[Unknown], Values]]:
    """Groups of crossings that lack the same inputs, with those inputs' options on the leading axes."""
    unknowns = [unknown for unknown in method.unknowns(v, basis) if np.any(unknown.where)]
    masks = [np.broadcast_to(unknown.where, v.count) for unknown in unknowns]
    first, group = distinct([*masks, *(v.full(name) for name in method.splits)], v.count)
    for number, row in enumerate(first):
        open_ = [unknown for unknown, mask in zip(unknowns, masks) if mask[row]]
        axes = {
            unknown.column: np.reshape(unknown.options, (-1,) + (1,) * (len(open_) - k + 1))
            for k, unknown in enumerate(open_)
        }
        size = math.prod(len(unknown.options) for unknown in open_)
        for rows in chunks(np.flatnonzero(group == number), max(1, _CELLS // size)):
            yield rows, open_, v.take(rows).replace(**axes)


def greatest(method: Method, v: Values, basis: Basis, measure: Callable[[Work], Any]) -> np.ndarray:
    """The most that some measures of the work reach, over every case and depth: one row for each measure."""
    found = None
    for rows, _, cases in _cases(method, v, basis):
        measures = measure(method.evaluate(cases, basis))
        found = np.full((len(measures), v.count), np.nan) if found is None else found
        for k, value in enumerate(measures):
            found[k, rows] = np.reshape(value, (-1, np.shape(value)[-1])).max(axis=0)
    return np.full((3, 0), np.nan) if found is None else found


def holds(method: Method, v: Values, basis: Basis) -> np.ndarray:
    """Where every strength check holds, in every case."""
    return np.asarray(greatest(method, v, basis, lambda work: [work.utilisation()])[0] <= AT_LIMIT)


def first_that_holds(
    method: Method, v: Values, basis: Basis, options: np.ndarray, apply: Callable[[Values, np.ndarray], Values]
) -> np.ndarray:
    """For each crossing the first of its row of options, NaN aside, with which it holds."""
    chosen = np.full(v.count, np.nan)
    untried = ~np.isnan(options)
    while len(rows := np.flatnonzero(untried.any(axis=1))):
        column = untried[rows].argmax(axis=1)
        good = holds(method, apply(v.take(rows), options[rows, column]), basis)
        chosen[rows[good]] = options[rows, column][good]
        untried[rows, column] = False
        untried[rows[good]] = False
    return chosen


def judge(method: Method, v: Values, basis: Basis, progress: Progress) -> Judgement:
    """A state stands only if every case gives it. Otherwise it is open, and the inputs that sway it are named."""
    few, inverse = method.alike(v, basis)
    state, *found = _every_case(method, few, basis, progress)
    check_states, deciding, worst = ({name: column[inverse] for name, column in each.items()} for each in found)
    shown = v.replace(**worst)
    bounded = [unknown for unknown in method.unknowns(v, basis) if np.any(unknown.where)]
    return Judgement(state[inverse], check_states, deciding, bounded, shown, method.evaluate(shown, basis))


def _every_case(
    method: Method, v: Values, basis: Basis, progress: Progress
) -> tuple[np.ndarray, Columns, Columns, Columns]:
    """The state, each check's state, where each missing input decides, and each one's value in the worst case."""
    state = np.zeros(v.count, np.int8)
    check_states = {check.id: np.zeros(v.count, np.int8) for check in method.checks}
    deciding: dict[str, np.ndarray] = {}
    worst: dict[str, np.ndarray] = {}
    for rows, unknowns, cases in _cases(method, v, basis):
        progress.step()
        work = method.evaluate(cases, basis)
        overall = np.where(work.doubts.anywhere(), np.int8(DOUBTED), np.int8(HOLDS))
        for made in work.comparisons:
            states = _over_depths(made.state(cases))
            check_states[made.check.id][rows] = _agreed(states)
            overall = np.maximum(overall, states)
        shape = (*(len(unknown.options) for unknown in unknowns), 1, len(rows))
        overall = np.broadcast_to(_over_depths(overall), shape)
        state[rows] = _agreed(overall)
        for axis, (unknown, option) in enumerate(zip(unknowns, _worst_case(work, overall, unknowns))):
            sways = (overall.min(axis=axis) != overall.max(axis=axis)).reshape(-1, len(rows)).any(axis=0)
            deciding.setdefault(unknown.name or unknown.column, np.zeros(v.count, bool))[rows] = sways
            if unknown.column not in worst:
                worst[unknown.column] = v.full(unknown.column).copy()
            worst[unknown.column][rows] = np.array(unknown.options)[option]
    return state, check_states, deciding, worst


def _over_depths(values: np.ndarray) -> np.ndarray:
    return np.asarray(np.atleast_2d(values).max(axis=-2, keepdims=True))


def _agreed(states: np.ndarray) -> np.ndarray:
    cases = states.reshape(-1, states.shape[-1])
    return np.where(cases.min(axis=0) == cases.max(axis=0), cases[0], OPEN)


def _worst_case(work: Work, overall: np.ndarray, unknowns: list[Unknown]) -> tuple[np.ndarray, ...]:
    """Each unknown's option in the case with the highest utilisation. The other checks break ties."""
    if not unknowns:
        return ()
    largest, total = np.zeros(1), np.zeros(1)
    for made in work.comparisons:
        ratio = np.fmin(np.fmax(made.ratio, 0), 100) * made.applies
        largest, total = np.maximum(largest, ratio) if made.check.strength else largest, total + ratio
    score = _over_depths(largest + 1e-4 * total) + 1e-8 * overall
    score = score[tuple(slice(1) if unknown.show_first else slice(None) for unknown in unknowns)]
    return np.unravel_index(score.reshape(-1, score.shape[-1]).argmax(axis=0), score.shape[:-2])
