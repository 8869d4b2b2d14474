"""Rows of inputs to results. A single crossing is a batch of one."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..common.arrays import Ints, Mask, any_of, chunks, is_set
from ..common.i18n import tr
from ..common.progress import Progress
from ..inputs.basis import Basis
from ..inputs.rows import FIELD, UNSURE, Rows
from ..inputs.shared import Crossing
from . import reasons
from .bounds import Bounding, with_depths
from .gaps import Gaps
from .method import Inputs, Method, Terms
from .method_set import MethodSet
from .notes import Note, Notes, join
from .prepared import Prepared
from .remedies import Fix, Remedies
from .results import Batch, Results
from .verdicts import DOUBTED, NO_CHECK, OPEN
from .work import unsure_of

_BATCH = 50_000


@dataclass(frozen=True)
class Engine:
    methods: MethodSet
    basis: Basis
    progress: Progress

    def check(self, rows: Rows, percents: tuple[float, float] = (0, 100)) -> Results:
        results = Results(rows.count, np.full(rows.count, NO_CHECK, np.int8))
        everything = np.arange(rows.count)
        excluded = reasons.exclusions(rows, [method.material for method in self.methods.all], self.basis.system)
        results.put("reason", everything, excluded)
        results.put("utilisation", everything, np.nan)

        left = ~is_set(excluded)
        for method, mine in self.methods.with_likely(rows.values).items():
            for batch in chunks(np.flatnonzero(mine & left), _BATCH):
                with np.errstate(all="ignore"):  # missing inputs are NaN on purpose
                    self._check_batch(method, rows.take(batch), batch, results)
                done = sum(len(each.rows) for each in results.batches) / rows.count
                self.progress.step(percents[0] + done * (percents[1] - percents[0]))
            left &= ~mine

        rest = np.flatnonzero(left)
        results.verdict[rest] = OPEN
        reason, needs = reasons.missing(rows.take(rest), Gaps({Crossing.material.name: True}), {}, self.basis)
        results.put("reason", rest, reason)
        results.put("needs", rest, needs)
        return results

    def _check_batch(self, method: Method[Inputs, Terms], rows: Rows, at: Ints, results: Results) -> None:
        basis, count = self.basis, rows.count
        prepared = _prepared(method, rows, basis)
        judgement = Bounding(method, basis).judge(prepared.values, self.progress)
        self.progress.step()
        remedies = method.remedies(prepared.values, basis, judgement)

        gaps = Gaps.of(method, rows, prepared, self.methods.claims(rows.values).unknown, basis)
        site = reasons.site_doubts(rows, basis)
        verdict = gaps.opened(np.maximum(judgement.state, DOUBTED * is_set(site)), method, judgement, basis)
        deciding = {name: where & (verdict == OPEN) for name, where in judgement.deciding.items()}
        _offer_the_missing(remedies, any_of(deciding.values(), count))

        missing, needs = reasons.missing(rows, gaps, deciding, basis)
        failures, doubts = reasons.shortfalls(judgement, verdict, basis.system)
        results.verdict[at] = verdict
        results.put("reason", at, join([failures, prepared.faults.render(count, basis.system), missing, doubts, site]))
        results.put("needs", at, needs)
        results.put("remedy", at, remedies.line(count, basis))
        results.put("advice", at, remedies.advice.render(count, basis.system))
        results.put("assumed", at, reasons.assumed(rows, method.material, prepared.assumed, judgement, basis.system))
        results.add(Batch(method, at, judgement, remedies))


def _prepared(method: Method[Inputs, Terms], rows: Rows, basis: Basis) -> Prepared[Inputs]:
    given = rows.values.seen_as(method.inputs)
    given = given.having({unsure_of(name): rows.found(name, UNSURE) for kind, name in rows.findings if kind == UNSURE})
    given = given.having({Crossing.angle: np.minimum(given.angle, 180 - given.angle)})
    prepared = method.prepare(with_depths(given), basis)
    # An entered or measured cover may well have gone past an older greatest one. Two fields may not disagree so.
    both_fields = rows.origin_is(Crossing.cover, FIELD) & rows.origin_is(Crossing.cover_max, FIELD)
    too_shallow = both_fields & (given.cover_max < 0.99 * given.cover)
    prepared.refuse(Crossing.cover_max, too_shallow, tr("is less than the cover"))
    return prepared


def _offer_the_missing(remedies: Remedies, undecided: Mask) -> None:
    """Where the remedies are only for the worst case, data may be the cheapest of them."""
    where = undecided & Notes([fix.note for fix in remedies.choices]).anywhere()
    if np.any(where):
        remedies.choices.insert(0, Fix(Note(where, tr("give what is missing")), {}))
