"""What a method declares, and what it hands back."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

from ..common.i18n import tr
from ..common.units import RATIO, Dimension
from ..inputs.basis import Basis
from ..inputs.catalogue import INPUTS
from ..inputs.values import Values
from .notes import Note, Notes, Quantity
from .verdicts import DOUBTED, FAILS, HOLDS, OPEN

AT_LIMIT = 1 + 1e-6  # a value at its limit holds, whatever a unit conversion did to its last digit

# No stress or load depends on these, so the crossings of one pipe are mostly worked only once.
WHEREABOUTS = ("station", "angle", "gradient", "invert_up", "invert_down", "ground_up", "ground_down", "depth")

_WHETHER_TO_CHECK = ("material", "kind", "traffic", "bridge", "overhead")
_BESIDE_THE_ROUTE = ("cover_ditch", "cover_row", "ditch_in_rock", "protected")


@dataclass(frozen=True)
class Check:
    id: str
    title: str
    clause: str
    dimension: Dimension
    strength: bool = False  # it counts towards utilisation
    least: bool = False  # its limit is a least value, not a greatest
    rests_on: str = ""  # the cover that it needs to be sure of
    eased_by: tuple[str, ...] | None = None  # the optional inputs that could turn its failure; None for nearly any

    def could_change_with(self, name: str) -> bool:
        if name in _WHETHER_TO_CHECK:
            return True
        return name not in _BESIDE_THE_ROUTE if self.eased_by is None else name in self.eased_by


@dataclass(frozen=True)
class Comparison:
    """A check made on many crossings."""

    check: Check
    demand: Any
    limit: Any
    applies: Any = True
    covered: Any = True  # where the method holds; elsewhere the outcome is review, either way
    excused: Any = False  # where falling short is review, not fail

    @cached_property
    def ratio(self) -> np.ndarray:
        """Over 1 is short of the limit. NaN is not known."""
        top, bottom = (self.limit, self.demand) if self.check.least else (self.demand, self.limit)
        return np.asarray(top / np.maximum(bottom, 1e-9))

    def state(self, v: Values) -> np.ndarray:
        short = np.where(self.excused, DOUBTED, FAILS).astype(np.int8)
        state = np.where(self.ratio > AT_LIMIT, short, np.int8(HOLDS))
        state = np.where(self.covered & ~v.yes(f"unsure_{self.check.rests_on}"), state, np.int8(DOUBTED))
        return np.asarray(np.where(np.isnan(self.ratio), np.int8(OPEN), state) * self.applies, np.int8)


@dataclass(frozen=True)
class Step:
    """A line of the calculation sheet: an equation, a chart reading, or a value that they use."""

    term: str
    symbol: str
    title: str
    dimension: Dimension = RATIO
    clause: str = ""
    formula: str = ""  # with {term} for each earlier term
    reads: tuple[str, ...] = ()  # the terms at which a chart or a table is read
    chart: str = ""
    when: str = ""  # a term that says whether the step applies


@dataclass
class Work:
    """Everything worked out for some crossings."""

    terms: dict[str, Any] = field(default_factory=dict)
    comparisons: list[Comparison] = field(default_factory=list)
    doubts: Notes = field(default_factory=Notes)  # each makes its crossings at best review

    def compare(self, check: Check, demand: Any, limit: Any, applies: Any = True, **conditions: Any) -> None:
        if np.any(applies):
            self.comparisons.append(Comparison(check, demand, limit, applies, **conditions))

    def utilisation(self) -> np.ndarray:
        """The largest ratio of the strength checks; NaN if one of them could not be made."""
        largest: Any = np.zeros(1)
        for made in self.comparisons:
            if made.check.strength:
                largest = np.maximum(largest, np.where(made.applies, made.ratio, 0))
        return np.asarray(largest)


@dataclass(frozen=True)
class Unknown:
    """A missing input, and the values that bound it, the likely worst first."""

    column: str
    options: Sequence[float]
    where: np.ndarray
    name: str = ""  # the input to ask for, if that is not the column
    show_first: bool = False  # the numbers shown are the first option's, not the worst's


@dataclass
class Prepared:
    """Inputs with the standard's recommendations filled in."""

    values: Values
    assumed: Notes = field(default_factory=Notes)
    faults: Notes = field(default_factory=Notes)  # inputs that cannot all be true

    def assume(self, name: str, value: Any, where: Any = True, source: str = "") -> None:
        """Fill a missing input, and say so wherever it matters."""
        missing = ~self.values.has(name) & ~np.isnan(value)
        template = "{name} = {value} ({source})" if source else "{name} = {value}"
        self.assumed.add(missing & where, template, name=name, value=(value, INPUTS[name]), source=source)
        self.values = self.values.replace(**{name: self.values.get(name, value)})

    def refuse(self, name: str, where: Any, because: str, **others: Quantity) -> None:
        """Set aside an input that contradicts another."""
        given = self.values[name]
        self.faults.add(where, "{name} {value} " + because + ".", name=name, value=(given, INPUTS[name]), **others)
        self.values = self.values.replace(**{name: np.where(where, np.nan, given)})


@dataclass(frozen=True)
class Fix:
    """A change of inputs that mends a crossing."""

    note: Note
    changes: dict[str, Any]


@dataclass
class Remedies:
    results: dict[str, np.ndarray] = field(default_factory=dict)
    needed: list[Fix] = field(default_factory=list)  # each must be done
    choices: list[Fix] = field(default_factory=list)  # any one will do
    remarks: Notes = field(default_factory=Notes)
    advice: Notes = field(default_factory=Notes)

    def line(self, count: int, system: str) -> np.ndarray:
        """Each crossing's remedy in one line."""
        needed, choices = (
            Notes([fix.note for fix in fixes if np.any(fix.note.where)]).render(count, system, separator).tolist()
            for fixes, separator in ((self.needed, "; "), (self.choices, tr("; or ")))
        )
        remarks = self.remarks.render(count, system).tolist()
        lines = (" ".join(filter(None, (sentence(a), sentence(b), c))) for a, b, c in zip(needed, choices, remarks))
        return np.array(list(lines), object)


def cite(clause: str) -> str:
    """A clause with its few words in the user's language."""
    for word, translated in (("Table", tr("Table")), ("Appendix", tr("Appendix")), ("Eq.", tr("Eq."))):
        clause = clause.replace(word, translated)
    return clause


def sentence(clause: str) -> str:
    """With a full stop, and a capital unless it starts with an input's name."""
    if not clause:
        return ""
    return f"{clause}." if clause.split()[0].rstrip(":") in INPUTS else f"{clause[0].upper()}{clause[1:]}."


def fix(where: Any, template: str, changes: dict[str, Any], /, **arguments: Quantity | str) -> Fix:
    return Fix(Note(where, template, arguments), changes)


class Method(ABC):
    """How one material is checked. Every function takes columns, and must broadcast."""

    material: str
    standards: str
    groups: tuple[str, ...]  # of the inputs that it reads
    checks: tuple[Check, ...]
    steps: tuple[Step, ...]
    results: dict[str, str]  # a field of the crossing table: the term that fills it
    main_term: str  # results are shown at the depth where this is greatest
    splits: tuple[str, ...] = ()  # inputs whose values take different paths, so are best worked apart

    def alike(self, v: Values, basis: Basis) -> tuple[Values, np.ndarray]:
        """One crossing for each set that must have the same verdict, and each crossing's place among them."""
        return v.distinct(WHEREABOUTS)

    @abstractmethod
    def prepare(self, v: Values, basis: Basis) -> Prepared: ...

    @abstractmethod
    def required(self, v: Values) -> dict[str, Any]:
        """The inputs that are never bounded, and where each is needed."""

    @abstractmethod
    def unknowns(self, v: Values, basis: Basis) -> list[Unknown]: ...

    @abstractmethod
    def evaluate(self, v: Values, basis: Basis) -> Work:
        """Make every check. `v["depth"]` holds the least and the greatest cover along its first axis."""

    @abstractmethod
    def remedies(self, v: Values, basis: Basis, judgement: Judgement) -> Remedies: ...


@dataclass
class Judgement:
    """The outcome over every case of the missing inputs, and the work for the worst case."""

    state: np.ndarray
    check_states: dict[str, np.ndarray]
    deciding: dict[str, np.ndarray]
    bounded: list[Unknown]
    worst: Values
    work: Work

    def short(self, check_id: str) -> np.ndarray:
        """Where a check falls short in the worst case, for certain or not."""
        mask = np.zeros((1, self.worst.count), bool)
        for made in self.work.comparisons:
            if made.check.id == check_id:
                mask = mask | ((made.ratio > AT_LIMIT) & made.applies)
        return np.asarray(mask.any(axis=0))

    def limit(self, check_id: str) -> Any:
        return next((made.limit for made in self.work.comparisons if made.check.id == check_id), np.nan)
