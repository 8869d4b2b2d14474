"""IS 783 as the engine asks for it."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ....curves.concrete_classes import TEST_PRESSURE_MPA
from ...checks.method import Judgement, Method, Section
from ...checks.prepared import Prepared, Unknown
from ...checks.remedies import Field, Remedies
from ...checks.sheet import Sheet
from ...checks.work import Work
from ...common.arrays import Floats, Ints, Real, Where
from ...common.i18n import N_
from ...inputs.basis import Basis
from ...inputs.spec import ANY, CONCRETE, Input
from ...inputs.values import given_or, known
from . import assumptions, equations
from .classes import Cases, table_wall
from .fields import FIELDS, REQUIRED_TEST_LOAD
from .inputs import Concrete
from .loads import CHECKS, Loads, check_loads
from .remedies import concrete_remedies
from .sheet import write_loads
from .traffic import DIRECT_COVER

_HIGHEST_PRESSURE = 1e6  # well beyond IS 458's 0.6 MPa


class Is783Method(Method[Concrete, Loads]):
    id, material = "is783", "concrete"
    standards = "IS 783"
    editions = (N_("IS 783:1985 with amendments 1 and 2; test loads from IS 458 and ASTM C76."),)
    chart_origin = N_(
        "IS 783's charts are the Marston-Spangler and Boussinesq equations, within 4.2 % of its examples' readings."
    )
    inputs, groups = Concrete, (ANY, CONCRETE)
    checks, fields = CHECKS, FIELDS
    signs = (Concrete.pipe_class, Concrete.test_load)
    rating = Concrete.pipe_class
    in_every_table = True
    gravity = True
    splits = (Concrete.condition,)

    def likeness(self, v: Concrete) -> Ints:
        """These outweigh a wall or a pressure, which any pipe may have."""
        return 2 * (known(v.inside_diameter) & (known(v.condition) | known(v.reinforced))).astype(int)

    def shares(self, spec: Input, v: Concrete, basis: Basis) -> Where:
        tested = known(v.test_pressure) | v.pipe_class.is_(*TEST_PRESSURE_MPA) | basis.gives(Concrete.test_pressure)
        return tested & (spec is Concrete.pressure)

    def od_is_true(self, v: Concrete) -> Where:
        return known(v.wall) | known(v.inside_diameter)

    def section(self, v: Concrete, basis: Basis) -> Section:
        inside = given_or(v.inside_diameter, v.od - 2 * v.wall)
        wall = given_or(v.wall, table_wall(v.pipe_class.code, v.having({Concrete.inside_diameter: inside}), basis))
        outside = given_or(v.od, equations.outside_diameter(inside, wall))
        return Section(inside, outside, tabled_wall=~known(v.wall) & ~known(v.od))

    def rules_out(self, v: Concrete) -> Where:
        return (v.wall < assumptions.THINNEST_WALL) | (v.pressure > _HIGHEST_PRESSURE)

    def prepare(self, v: Concrete, basis: Basis) -> Prepared[Concrete]:
        return assumptions.prepare(Cases(self, basis), v)

    def required(self, v: Concrete) -> Mapping[Input, Where]:
        return assumptions.required(v)

    def unknowns(self, v: Concrete, basis: Basis) -> list[Unknown]:
        return assumptions.unknowns(v)

    def covers_to_try(self, basis: Basis) -> Floats:
        """The load peaks just short of the cover at which a wheel begins to spread."""
        return np.union1d(super().covers_to_try(basis), [DIRECT_COVER - 1e-5])

    def evaluate(self, v: Concrete, basis: Basis, work: Work) -> Loads:
        return check_loads(v, work)

    def remedies(self, v: Concrete, basis: Basis, judgement: Judgement[Concrete, Loads]) -> Remedies:
        return concrete_remedies(Cases(self, basis), v, judgement)

    def results(self, terms: Loads) -> Mapping[Field, Real]:
        return {REQUIRED_TEST_LOAD: terms.test_load}

    def write_sheet(self, sheet: Sheet, v: Concrete, terms: Loads) -> None:
        write_loads(sheet, v, terms)
