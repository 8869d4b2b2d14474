"""One crossing's record: what the panel and the calculation sheets show. They add no arithmetic of their own."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ...curves.chart import Chart
from ..checks.engine import Batch
from ..checks.model import Step, cite, sentence
from ..checks.notes import Note
from ..checks.verdicts import NO_CHECK, RANKED, STALE, Verdict
from ..common.arrays import each_distinct
from ..common.i18n import N_, tr
from ..common.progress import Progress, Silent
from ..cover.profile import from_text
from ..inputs.basis import Basis
from ..inputs.catalogue import INPUTS, ROW_INPUTS
from ..inputs.parse import as_text
from ..inputs.rows import MEASURED, ORIGINS, Rows
from ..inputs.spec import Input
from ..methods.steel.api1102.stresses import ARGUMENTS
from ..runs.entered import not_a_result
from ..table.columns import Table
from ..table.schedule import Schedule, Settings, is_ours, read_schedule

ORIGIN_LABELS = {
    "field": N_("field"),
    "lookup": N_("look-up"),
    "run": N_("run"),
    "measured": N_("measured"),
    "entered": N_("entered"),
    "assumed": N_("assumed"),
    "bounded": N_("bounded"),
    "missing": N_("missing"),
    "": "",
}


@dataclass(frozen=True)
class InputLine:
    spec: Input
    value: float  # as given; NaN if it was not
    text: str  # as given, or as assumed
    origin: str  # a key of ORIGIN_LABELS


@dataclass(frozen=True)
class CheckLine:
    title: str
    clause: str
    demand: str
    limit: str
    ratio: float
    outcome: Verdict


@dataclass(frozen=True)
class StepLine:
    title: str
    clause: str
    symbol: str
    in_symbols: str
    in_numbers: str
    result: str


@dataclass(frozen=True)
class ChartPoint:
    name: str
    title: str
    chart: Chart | None  # None for a figure of IS 783
    arguments: tuple[float, ...]  # in the chart's own units
    value: float


@dataclass
class Record:
    system: str
    texts: dict[str, str]  # the table's text fields
    verdict: Verdict
    utilisation: float
    numbers: dict[str, float]  # inputs as worked with, in engine units
    profile: np.ndarray
    standards: str = ""
    least_cover: float = np.nan
    inputs: list[InputLine] = field(default_factory=list)
    checks: list[CheckLine] = field(default_factory=list)
    workings: list[tuple[str, list[StepLine]]] = field(default_factory=list)  # one for each depth
    charts: list[ChartPoint] = field(default_factory=list)
    fixes: list[tuple[str, dict[str, float]]] = field(default_factory=list)

    def show(self, name: str) -> str:
        value = self.numbers.get(name, np.nan)
        return "" if np.isnan(value) else INPUTS[name].show(value, self.system)


class Checked:
    """A checked table worked again from its own rows, which gives every crossing's record."""

    def __init__(self, schedule: Schedule, progress: Progress) -> None:
        self.schedule, self.table, self.rows, self.basis = schedule, schedule.table, schedule.rows, schedule.basis
        self.results = schedule.check(progress)
        fresh = self.results.verdict_values
        # A verdict that its row no longer gives was edited, or came from another release.
        stored = each_distinct(as_text, self.table.columns["verdict"]) if "verdict" in self.table.columns else fresh
        self.stale = schedule.stale | np.asarray(stored != fresh, bool)
        self.verdicts = np.where(self.stale, STALE.value, fresh)
        self.utilisation = np.where(self.stale, np.nan, self.results.columns["utilisation"])
        self._where = np.full((2, self.rows.count), -1)
        for number, batch in enumerate(self.results.batches):
            self._where[0, batch.rows], self._where[1, batch.rows] = number, np.arange(len(batch.rows))

    @classmethod
    def of(cls, table: Table, progress: Progress) -> Checked:
        if not table.count:  # some formats keep no fields when there are no rows
            nothing = np.zeros(0, bool)
            return cls(Schedule(table, Rows(0), Settings().applied_to(), nothing, {}, {}), progress)
        if not is_ours(table.columns) or "verdict" not in table.columns:
            raise not_a_result(table.name)
        return cls(read_schedule(table, Settings(), _Quiet(progress)), _Quiet(progress))

    def text(self, name: str, row: int) -> str:
        if self.stale[row] and name in ("reason", "remedy", "needs"):
            return tr("Its inputs or its verdict changed after it was checked.") if name == "reason" else ""
        return self._fresh_text(name, row)

    def _fresh_text(self, name: str, row: int) -> str:
        column = self.rows.texts.get(name, self.results.columns.get(name))
        return "" if column is None else str(column[row] or "")

    def record(self, row: int) -> Record:
        """What the row's present inputs give, stale or not."""
        names = "crossing_id pipe_id route_id route_class reason remedy assumed advice needs cover_source".split()
        measured = self.rows.origins.get("cover", np.zeros(row + 1))[row] == MEASURED
        record = Record(
            self.basis.system,
            {name: self._fresh_text(name, row) for name in names},
            RANKED[self.results.verdict[row]],
            float(self.results.columns["utilisation"][row]),
            {name: float(column[row]) for name, column in self.rows.numbers.items()},
            from_text(self._fresh_text("profile", row) if measured else ""),
        )
        batch, at = self._where[:, row]
        if batch >= 0:
            _Worked(self.results.batches[batch], at, self.basis).fill(record)
        record.inputs = _input_lines(record, self.rows, row, self.results.batches[batch] if batch >= 0 else None, at)
        return record


class _Quiet(Silent):
    """Can be stopped, and says nothing: the table's log was told when it was checked."""

    def __init__(self, outer: Progress) -> None:
        self.cancelled = outer.cancelled  # type: ignore[method-assign]


def _pick(values: Any, at: int, depth: int = 0) -> float:
    """One crossing's element of a column, which may be a constant or have a depth axis."""
    if not np.ndim(values):
        return float(values)
    line = values[min(depth, len(values) - 1)] if values.ndim == 2 else values
    return float(line[at if len(line) > 1 else 0])


def _input_lines(record: Record, rows: Rows, row: int, batch: Batch | None, at: int) -> list[InputLine]:
    """The inputs that apply to the crossing, and any other that it was given."""
    needed, lines = record.texts["needs"].split(", "), []
    bounded = {u.name or u.column for u in batch.judgement.bounded if _pick(u.where, at)} if batch else set()
    groups = batch.method.groups if batch else ("any",)
    route, cased = record.show("route"), record.show("cased") == "yes"
    for name, spec in ROW_INPUTS.items():
        given = float(rows.numbers[name][row]) if name in rows.numbers else np.nan
        applies = spec.group in groups and spec.route in ("", route or spec.route) and name != "diameter"
        applies &= not (spec.group == "casing" and name != "cased" and not cased)
        if spec.is_label or not (applies or name in needed or not np.isnan(given)):
            continue
        if not np.isnan(given):
            lines.append(InputLine(spec, given, spec.show(given, record.system), ORIGINS[rows.origins[name][row]]))
            continue
        worked = record.show(name) if np.isfinite(record.numbers.get(name, np.nan)) else ""
        listed = re.search(rf"(^|; ){name} = ([^;,]*)", record.texts["assumed"])
        origin = "missing" if name in needed else "bounded" if name in bounded else "assumed" if listed else ""
        text = worked or (listed[2] if listed else "")
        lines.append(InputLine(spec, given, text if origin in ("bounded", "assumed") else "", origin))
    return lines


@dataclass(frozen=True)
class _Worked:
    batch: Batch
    at: int
    basis: Basis

    def fill(self, record: Record) -> None:
        judgement, method = self.batch.judgement, self.batch.method
        record.standards = method.standards
        worst = judgement.worst.columns
        record.numbers.update({name: _pick(column, self.at) for name, column in worst.items() if name in INPUTS})
        record.numbers["od"] = _pick(judgement.work.terms["D"], self.at)
        record.least_cover = _pick(judgement.limit("cover"), self.at)
        deeper = _pick(worst["depth"], self.at, 1) > _pick(worst["depth"], self.at) + 0.0005
        depths = [0, 1] if deeper and record.show("cased") != "yes" else [0]
        titles = [tr("At the least cover"), tr("At the greatest cover")] if len(depths) == 2 else [""]
        record.workings = [(title, self._lines(depth, record)) for title, depth in zip(titles, depths)]
        if len(depths) == 2:  # the second repeats only what the depth changes
            first = set(record.workings[0][1])
            record.workings[1] = titles[1], [line for line in record.workings[1][1] if line not in first]
        record.checks = self._checks()
        remedies = self.batch.remedies
        for fix in remedies.needed + remedies.choices:
            if fix.changes and _pick(fix.note.where, self.at):
                changes = {name: _pick(value, self.at) for name, value in fix.changes.items()}
                record.fixes.append((sentence(self._say(fix.note))[:-1], changes))

    def _say(self, note: Note) -> str:
        words = {
            name: value if isinstance(value, str) else value[1].show(_pick(value[0], self.at), self.basis.system)
            for name, value in note.arguments.items()
        }
        return note.template.format(**words)

    def _checks(self) -> list[CheckLine]:
        lines, order = [], [check.id for check in self.batch.method.checks]
        for made in sorted(self.batch.judgement.work.comparisons, key=lambda made: order.index(made.check.id)):
            state, check = self.batch.judgement.check_states[made.check.id][self.at], made.check
            if state == NO_CHECK:
                continue
            depth = int(_pick(made.ratio, self.at, 1) > _pick(made.ratio, self.at))
            demand, limit, ratio = (_pick(value, self.at, depth) for value in (made.demand, made.limit, made.ratio))
            demand_text, limit_text = (
                "" if np.isnan(x) else check.dimension.show(x, self.basis.system) for x in (demand, limit)
            )
            sign = "≥ " if check.least else "≤ "
            lines.append(
                CheckLine(
                    tr(check.title),
                    cite(check.clause),
                    demand_text,
                    limit_text and sign + limit_text,
                    ratio,
                    RANKED[state],
                )
            )
        return lines

    def _lines(self, depth: int, record: Record) -> list[StepLine]:
        terms = self.batch.judgement.work.terms
        symbols, numbers, lines = {"soil": tr("soil")}, {"soil": record.show("soil_type")}, []
        for step in self.batch.method.steps:
            hidden = step.when == "never"
            if step.term not in terms or not (
                hidden or not step.when or _pick(terms.get(step.when, 0), self.at, depth)
            ):
                symbols.setdefault(step.term, step.symbol)
                numbers.setdefault(step.term, "0")
                continue
            value = _pick(terms[step.term], self.at, depth)
            shown = step.dimension.show(value, self.basis.system)
            symbols[step.term], numbers[step.term] = step.symbol, f"({shown})" if value < 0 else shown
            if hidden or not np.isfinite(value):
                continue
            at = ", ".join(f"{symbols[term]} = {numbers[term]}" for term in step.reads)
            clause = self._clause(step)
            lines.append(
                StepLine(
                    tr(step.title),
                    clause,
                    step.symbol,
                    step.formula.format(**symbols),
                    at or step.formula.format(**numbers),
                    shown,
                )
            )
            if step.chart and not depth:
                record.charts.append(self._point(step, clause, value))
        return lines

    def _clause(self, step: Step) -> str:
        chart = self.basis.chart_set.get(step.chart)
        if not chart:
            return cite(step.clause)
        return f"Fig. {chart.figure}" + (tr(", own reading") if step.chart in self.basis.charts else "")

    def _point(self, step: Step, clause: str, value: float) -> ChartPoint:
        terms, chart = self.batch.judgement.work.terms, self.basis.chart_set.get(step.chart)
        scale = {term: size for term, size, _, _ in ARGUMENTS.values()} if chart else {}
        arguments = tuple(_pick(terms[term], self.at) / scale.get(term, 1.0) for term in step.reads)
        return ChartPoint(step.chart, f"{clause}: {step.symbol}", chart, arguments, value)
