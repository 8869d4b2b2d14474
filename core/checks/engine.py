"""Rows of inputs to results. A single crossing is a batch of one."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ..common.arrays import chunks, each_distinct, is_set, objects
from ..common.i18n import tr
from ..common.progress import Progress
from ..inputs.basis import Basis
from ..inputs.catalogue import INPUTS
from ..inputs.resolve import materials
from ..inputs.rows import ASSUMED, FIELD, UNREADABLE, UNSURE, Rows
from ..inputs.values import Values
from ..methods.is783.method import CONCRETE
from ..methods.steel.method import STEEL
from . import reasons
from .bounds import judge, with_depths
from .model import Check, Judgement, Method, Remedies, fix
from .notes import Notes, join
from .verdicts import DOUBTED, FAILS, NO_CHECK, OPEN, RANKED

METHODS = (STEEL, CONCRETE)
CHECKS: dict[str, Check] = {check.id: check for method in METHODS for check in method.checks}

_BATCH = 50_000
_NEVER_DECIDE = ("station", "gradient", "width")  # where a width matters, measuring or the casing asks for it


@dataclass
class Batch:
    """The crossings of one method, with all that their records are made from."""

    method: Method
    rows: np.ndarray
    judgement: Judgement
    remedies: Remedies


@dataclass
class Results:
    """Columns by field name, without unit suffixes and in engine units."""

    count: int
    verdict: np.ndarray
    columns: dict[str, np.ndarray] = field(default_factory=dict)
    batches: list[Batch] = field(default_factory=list)

    @property
    def verdict_values(self) -> np.ndarray:
        """The verdicts as the table holds them."""
        return np.asarray(objects([verdict.value for verdict in RANKED])[self.verdict])

    def put(self, name: str, rows: np.ndarray, values: Any) -> None:
        if name not in self.columns:
            text = np.asarray(values).dtype == object
            self.columns[name] = np.full(self.count, None, object) if text else np.full(self.count, np.nan)
        self.columns[name][rows] = values

    def take(self, rows: np.ndarray) -> Results:
        """Some of the results, without their records."""
        return Results(len(rows), self.verdict[rows], {name: column[rows] for name, column in self.columns.items()})


def check(rows: Rows, basis: Basis, progress: Progress, percents: tuple[float, float] = (0, 100)) -> Results:
    results = Results(rows.count, np.full(rows.count, NO_CHECK, np.int8))
    everything = np.arange(rows.count)
    excluded = reasons.exclusions(rows, basis.system)
    results.put("reason", everything, excluded)
    results.put("utilisation", everything, np.nan)

    v = rows.values
    steel, concrete, unknown = materials(v)
    # With no material there is no verdict, but the likelier method can still say what else it would need.
    like_concrete = unknown & v.has("inside_diameter") & (v.has("condition") | v.has("reinforced"))
    like_steel = unknown & ~like_concrete & (v.has("od") | v.has("wall") | v.has("pressure") | v.has("product"))
    left = ~is_set(excluded)
    for method, mine in ((STEEL, steel | like_steel), (CONCRETE, concrete | like_concrete)):
        for batch in chunks(np.flatnonzero(mine & left), _BATCH):
            with np.errstate(all="ignore"):  # missing inputs are NaN on purpose
                _check_batch(method, rows.take(batch), batch, basis, results, progress)
            done = sum(len(each.rows) for each in results.batches) / rows.count
            progress.step(percents[0] + done * (percents[1] - percents[0]))
        left &= ~mine

    rest = np.flatnonzero(left)
    results.verdict[rest] = OPEN
    reason, needs = reasons.missing(rows.take(rest), {"material": True}, {}, basis.system)
    results.put("reason", rest, reason)
    results.put("needs", rest, needs)
    return results


def _check_batch(
    method: Method, rows: Rows, at: np.ndarray, basis: Basis, results: Results, progress: Progress
) -> None:
    unsure = {f"unsure_{name}": rows.found(name, UNSURE) for kind, name in rows.findings if kind == UNSURE}
    given = rows.values.replace(**unsure, angle=np.minimum(rows.values["angle"], 180 - rows.values["angle"]))
    prepared = method.prepare(with_depths(given), basis)
    # An entered or measured cover may well have gone past an older greatest one. Two fields may not disagree so.
    both_fields = rows.origin_is("cover", FIELD) & rows.origin_is("cover_max", FIELD)
    prepared.refuse(
        "cover_max", both_fields & (given["cover_max"] < 0.99 * given["cover"]), tr("is less than the cover")
    )
    v = prepared.values
    judgement = judge(method, v, basis, progress)
    progress.step()
    remedies = method.remedies(v, basis, judgement)

    no_material = materials(given).unknown
    lacking = {"material": no_material} | {name: where & ~v.has(name) for name, where in method.required(v).items()}
    refused: dict[str, Any] = {}
    for note in prepared.faults.notes:
        name = str(note.arguments["name"])
        refused[name] = refused.get(name, False) | note.where
    unusable = _merged(_unreadable(method, rows, v), refused)
    wanted = _merged(lacking, unusable)
    site = reasons.site_doubts(rows, v, basis.system)
    verdict = np.maximum(judgement.state, DOUBTED * is_set(site))
    verdict = np.maximum(verdict, OPEN * _any(list(wanted.values()), rows.count))

    # What is required or bounded was left empty. For any other unusable input a default stood in, and may be wrong.
    allowed_for = {*lacking, *(unknown.name or unknown.column for unknown in method.unknowns(v, basis))}
    shaky = {name: where for name, where in unusable.items() if name not in allowed_for} | {"material": no_material}
    verdict = _without_uncertain_failures(method, judgement, verdict, shaky)

    results.verdict[at] = verdict
    deciding = {name: where & (verdict == OPEN) for name, where in judgement.deciding.items()}
    gaps, needs = reasons.missing(rows, wanted, deciding, basis.system, refused)
    faults = prepared.faults.render(rows.count, basis.system)
    failures, doubts = reasons.shortfalls(judgement, verdict, basis.system)
    results.put("reason", at, join([failures, faults, gaps, doubts, site]))
    results.put("needs", at, needs)
    if any(np.any(where) for where in deciding.values()):
        undecided = _any(list(deciding.values()), rows.count) & Notes([f.note for f in remedies.choices]).anywhere()
        remedies.choices.insert(0, fix(undecided, tr("give what is missing"), {}))
    results.put("remedy", at, remedies.line(rows.count, basis.system))
    results.put("advice", at, remedies.advice.render(rows.count, basis.system))
    results.put("assumed", at, _assumed(method, rows, prepared.assumed, judgement, basis))
    _put_numbers(method, judgement, verdict, at, results)
    for name, column in remedies.results.items():
        results.put(name, at, column)
    results.batches.append(Batch(method, at, judgement, remedies))


def _merged(one: dict[str, Any], other: dict[str, Any]) -> dict[str, Any]:
    return {name: one.get(name, False) | other.get(name, False) for name in {**one, **other}}


def _without_uncertain_failures(
    method: Method, judgement: Judgement, verdict: np.ndarray, shaky: dict[str, Any]
) -> np.ndarray:
    """Open each check that a shaky input could change, and each failure that no other check keeps up."""
    touched, still_failing = np.zeros(len(verdict), bool), np.zeros(len(verdict), bool)
    for check in method.checks:
        states = judgement.check_states[check.id]
        swayed = _any([where for name, where in shaky.items() if check.could_change_with(name)], len(verdict))
        states[swayed & (states != NO_CHECK)] = OPEN
        touched |= swayed
        still_failing |= states == FAILS
    return np.where(touched & ~still_failing, OPEN, verdict)


def _any(masks: list[Any], count: int) -> np.ndarray:
    found = np.zeros(count, bool)
    for mask in masks:
        found |= mask
    return found


def _unreadable(method: Method, rows: Rows, v: Values) -> dict[str, np.ndarray]:
    """Where each input that matters to a crossing was given but could not be read."""
    found = {}
    for name in (name for kind, name in rows.findings if kind == UNREADABLE):
        spec = INPUTS[name]
        if spec.group in method.groups and name not in _NEVER_DECIDE:
            elsewhere = v.has("route") & ~v.is_("route", spec.route) if spec.route else np.zeros(1, bool)
            found[name] = rows.found(name, UNREADABLE) & ~elsewhere
    return found


def _assumed(method: Method, rows: Rows, recommended: Notes, judgement: Judgement, basis: Basis) -> np.ndarray:
    notes = Notes(list(recommended.notes))
    notes.add(~rows.has("material"), "material = {material}", material=method.material)
    for unknown in judgement.bounded:
        name, value = unknown.name or unknown.column, judgement.worst[unknown.column]
        plain = np.isfinite(value) & (unknown.column in INPUTS)
        if plain.any():
            shown = value, INPUTS[unknown.column]
            notes.add(unknown.where & plain, tr("{name} bounded, shown at {value}"), name=name, value=shown)
        notes.add(unknown.where & ~plain, tr("{name} bounded, shown at its worst"), name=name)
    findings = [text for (kind, _), text in rows.findings.items() if kind == ASSUMED]
    return join([*findings, notes.render(rows.count, basis.system, "; ")], "; ")


def _put_numbers(method: Method, judgement: Judgement, verdict: np.ndarray, at: np.ndarray, results: Results) -> None:
    work, count = judgement.work, len(at)
    shape = (len(judgement.worst["depth"]), count)
    ratios = np.full((len(work.comparisons) + 1, count), np.nan)
    for ratio, made in zip(ratios, work.comparisons):
        ratio[:] = np.broadcast_to(np.where(made.applies, made.ratio, np.nan), shape).max(axis=0)
        results.put(f"check_{made.check.id}", at, each_distinct(reasons.outcome, judgement.check_states[made.check.id]))
        results.put(f"util_{made.check.id}", at, np.minimum(ratio, 999))
    strength = np.array([made.check.strength for made in work.comparisons] + [False])
    results.put("utilisation", at, np.fmax.reduce(np.where(strength[:, None], ratios, np.nan), axis=0))

    states = np.array([judgement.check_states[made.check.id] for made in work.comparisons] + [np.zeros(count)])
    failing = (states == FAILS) & (verdict == FAILS)
    rank = np.nan_to_num(np.where(np.where(failing.any(axis=0), failing, strength[:, None]), ratios, np.nan), nan=-1)
    rank[-1] = -0.5
    results.put("governing", at, objects([made.check.id for made in work.comparisons] + [None])[rank.argmax(axis=0)])

    depth = np.nan_to_num(np.broadcast_to(work.terms.get(method.main_term, 0.0), shape)).argmax(axis=0)
    for name, term in method.results.items():
        results.put(name, at, np.broadcast_to(work.terms.get(term, np.nan), shape)[depth, np.arange(count)])
