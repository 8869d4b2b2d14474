"""An equation's printed form, and the calculation sheet on which a method writes out one crossing."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import TypeVar

import numpy as np

from ..common.arrays import Floats, Real, Where
from ..common.i18n import tr
from ..common.units import RATIO, Dimension
from ..inputs.basis import Basis
from .notes import cite

Equation = Callable[..., Floats]
_Function = TypeVar("_Function", bound=Equation)

_SYMBOL, _OPTIONAL = re.compile(r"\{(.+?)\}"), re.compile(r"\[(.+?)\]")


@dataclass(frozen=True)
class _Printed:
    clause: str
    title: str
    symbol: str
    form: str
    dimension: Dimension


_PRINTED: dict[Equation, _Printed] = {}


def equation(clause: str, title: str, printed: str, dimension: Dimension = RATIO) -> Callable[[_Function], _Function]:
    """Give a function its clause and its printed form, as in `"w = {P} / {Ap}"`.

    Braces hold the symbols of earlier lines. A part in square brackets is left out where one of its symbols is.
    """

    def declare(function: _Function) -> _Function:
        symbol, _, form = printed.partition(" = ")
        _PRINTED[function] = _Printed(clause, title, symbol, form, dimension)
        return function

    return declare


def pick(values: Real | Where, at: int, depth: int = 0) -> float:
    """One crossing's element of a column, which may be a constant or have a depth axis."""
    if not isinstance(values, np.ndarray) or not values.ndim:
        return float(values)
    line = values[min(depth, len(values) - 1)] if values.ndim == 2 else values
    return float(line[at if len(line) > 1 else 0])


@dataclass(frozen=True)
class StepLine:
    title: str
    clause: str
    symbol: str
    in_symbols: str
    in_numbers: str
    result: str


@dataclass(frozen=True)
class Plot:
    """A chart's curves by their labels, and where along them it was read."""

    x_title: str
    xs: Floats
    curves: Mapping[str, Floats]
    at: float


@dataclass(frozen=True)
class ChartPoint:
    name: str
    title: str
    value: float
    plot: Callable[[], Plot]  # only the panel draws it


@dataclass(frozen=True)
class Bearing:
    """A machine seen from behind, and the pressure on the crown at some distances from its centre line."""

    wheeled: bool
    weight: float
    gauge: float
    shoe: float  # the width of a crawler or a tyre
    mat: float  # its width; NaN if there is none
    xs: Floats
    pressures: Floats
    peak: float


class Sheet:
    """The lines of one crossing at one of its covers. It does no arithmetic; a value that is not known has no line."""

    def __init__(self, basis: Basis, at: int, depth: int) -> None:
        self.basis, self.at, self.depth = basis, at, depth
        self.lines: list[StepLine] = []
        self.charts: list[ChartPoint] = []
        self.bearing: Bearing | None = None
        self._symbols: dict[str, str] = {}
        self._numbers: dict[str, str] = {}

    def number(self, values: Real) -> float:
        return pick(values, self.at, self.depth)

    def holds(self, where: Where) -> bool:
        return bool(pick(where, self.at, self.depth))

    def name(self, symbol: str, text: str, shown_as: str = "") -> None:
        """Make a symbol stand for a text in later lines."""
        self._symbols[symbol], self._numbers[symbol] = shown_as or symbol, text

    def let(self, symbol: str, values: Real, dimension: Dimension = RATIO) -> str:
        """Give a symbol its value, with no line."""
        value = self.number(values)
        shown = dimension.show(value, self.basis.system)
        self.name(symbol, f"({shown})" if value < 0 else shown)
        return shown

    def alias(self, general: str, particular: str) -> None:
        """Where an equation has a general symbol, show the particular one that stands for it here."""
        self.name(general, self._numbers[particular], particular)

    def forget(self, symbol: str) -> None:
        self._numbers.pop(symbol, None)

    def state(
        self, symbol: str, title: str, values: Real, dimension: Dimension = RATIO, clause: str = "", at: str = ""
    ) -> None:
        """A value that is given, or that is read from a table or a chart `at` some symbols, separated by commas."""
        reading = ", ".join(f"{self._symbols[name]} = {self._numbers[name]}" for name in at.split(", ") if name)
        result = self.let(symbol, values, dimension)
        if math.isfinite(self.number(values)):
            self.lines.append(StepLine(tr(title), cite(clause), symbol, "", reading, result))

    def work(self, function: Equation, values: Floats, clause: str = "") -> None:
        """An equation, whose result is `values`. A `clause` is cited in place of its own."""
        printed = _PRINTED[function]
        if not math.isfinite(self.number(values)):
            self.let(printed.symbol, values, printed.dimension)
            return
        form = _OPTIONAL.sub(lambda part: part[1] * (set(_SYMBOL.findall(part[1])) <= set(self._numbers)), printed.form)
        symbols, numbers = (self._filled(form, texts) for texts in (self._symbols, self._numbers))
        result = self.let(printed.symbol, values, printed.dimension)
        cited = cite(clause or printed.clause)
        self.lines.append(StepLine(tr(printed.title), cited, printed.symbol, symbols, numbers, result))

    @staticmethod
    def _filled(form: str, texts: Mapping[str, str]) -> str:
        return _SYMBOL.sub(lambda symbol: texts[symbol[1]], form)

    def chart(self, name: str, values: Floats, plot: Callable[[], Plot]) -> None:
        """Mark the line just stated as a reading of a chart."""
        if math.isfinite(value := self.number(values)):
            self.charts.append(ChartPoint(name, f"{self.lines[-1].clause}: {self.lines[-1].symbol}", value, plot))
