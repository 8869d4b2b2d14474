"""What stands in for a method where a pipe has none, so that the owner's rules are still applied."""

from __future__ import annotations

from collections.abc import Mapping

from ..common.arrays import Real, Where
from ..inputs.basis import Basis
from ..inputs.shared import Crossing
from ..inputs.spec import ANY, Input
from .method import Judgement, Method
from .prepared import Prepared, Unknown
from .remedies import Field, Remedies
from .sheet import Sheet
from .verdicts import NO_METHOD_ID
from .work import Work


class Unrated(Method[Crossing, None]):
    id, material, standards = NO_METHOD_ID, "", ""
    inputs, groups = Crossing, (ANY,)
    checks, fields = (), ()
    rating = Crossing.material

    def prepare(self, v: Crossing, basis: Basis) -> Prepared[Crossing]:
        return Prepared(v)

    def required(self, v: Crossing) -> Mapping[Input, Where]:
        return {}

    def unknowns(self, v: Crossing, basis: Basis) -> list[Unknown]:
        return []

    def evaluate(self, v: Crossing, basis: Basis, work: Work) -> None:
        return None

    def remedies(self, v: Crossing, basis: Basis, judgement: Judgement[Crossing, None]) -> Remedies:
        return Remedies()

    def results(self, terms: None) -> Mapping[Field, Real]:
        return {}

    def write_sheet(self, sheet: Sheet, v: Crossing, terms: None) -> None:
        return None
