"""IS 783 as the engine asks for it."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ...checks.method import Judgement, Section
from ...checks.prepared import Prepared, Unknown
from ...checks.remedies import Field, Remedies
from ...checks.sheet import Sheet
from ...checks.work import Work
from ...common.arrays import Floats, Real, Where
from ...common.i18n import N_, tr
from ...inputs.basis import Basis
from ...inputs.rows import Rows
from ...inputs.spec import Input
from ...inputs.values import given_or, known
from ..concrete.fields import REQUIRED_TEST_LOAD
from ..concrete.method import ConcreteMethod
from . import assumptions, equations, other_loads
from .classes import Cases, table_wall
from .doubts import doubt_pressure
from .fields import FIELDS
from .heaviest import heaviest
from .inputs import Concrete
from .loads import CHECKS, TEST_PRESSURE, Loads, check_loads, compare_pressure
from .remedies import concrete_remedies
from .sheet import write_loads
from .traffic import DIRECT_COVER


class Is783Method(ConcreteMethod[Concrete, Loads]):
    id = "is783"
    standards = "IS 783"
    editions = (N_("IS 783:1985 with amendments 1 and 2; test loads from IS 458 and ASTM C76."),)
    chart_origin = N_(
        "IS 783's charts are the Marston-Spangler and Boussinesq equations, within 4.2 % of its examples' readings."
    )
    inputs = Concrete
    checks, fields = CHECKS, FIELDS
    pressure_checks, pressure_inputs = (TEST_PRESSURE,), (Concrete.pressure, Concrete.test_pressure)
    in_every_table = True
    heeds = other_loads.NAMES
    splits = (Concrete.condition, Concrete.bedding)

    def section(self, v: Concrete, basis: Basis) -> Section:
        inside = given_or(v.inside_diameter, v.od - 2 * v.wall)
        wall = given_or(v.wall, table_wall(v.pipe_class.code, v.having({Concrete.inside_diameter: inside}), basis))
        outside = given_or(v.od, equations.outside_diameter(inside, wall))
        return Section(inside, outside, tabled_wall=~known(v.wall) & ~known(v.od))

    def add_rivals(self, rows: Rows) -> None:
        other_loads.doubt_other_loads(rows)

    def prepare(self, v: Concrete, basis: Basis) -> Prepared[Concrete]:
        return assumptions.prepare(Cases(self, basis), v)

    def required(self, v: Concrete) -> Mapping[Input, Where]:
        return assumptions.required(v)

    def unknowns(self, v: Concrete, basis: Basis) -> list[Unknown]:
        return assumptions.unknowns(v)

    def heaviest(self, v: Concrete) -> Concrete:
        return heaviest(v)

    def covers_to_try(self, basis: Basis) -> Floats:
        """The load peaks just short of the cover at which a wheel begins to spread."""
        return np.union1d(super().covers_to_try(basis), [DIRECT_COVER - 1e-5])

    def evaluate(self, v: Concrete, basis: Basis, work: Work) -> Loads:
        return check_loads(v, work)

    def check_pressure(self, v: Concrete, basis: Basis, work: Work) -> None:
        compare_pressure(v, work)
        doubt_pressure(v, work.doubts)
        text = tr("The pressure holds only on a test_pressure above its class's.")
        work.doubts.add((v.pressure >= v.class_pressure) & (v.pressure < v.test_pressure), text)

    def remedies(self, v: Concrete, basis: Basis, judgement: Judgement[Concrete, Loads]) -> Remedies:
        return concrete_remedies(Cases(self, basis, judgement.progress), v, judgement)

    def results(self, terms: Loads) -> Mapping[Field, Real]:
        return {REQUIRED_TEST_LOAD: terms.test_load}

    def write_sheet(self, sheet: Sheet, v: Concrete, terms: Loads) -> None:
        write_loads(sheet, v, terms)
