"""Clauses 5 and 9 to 13: from the loads on a pipe to its required test load."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ....curves import is783 as curves
from ...checks.work import Check, Work
from ...common.arrays import Floats, Mask
from ...common.i18n import N_, tr
from ...common.units import LINE_LOAD, PRESSURE
from ...inputs.values import given_or, known
from . import equations as eq
from .fill import Fill, fill_load, projects
from .inputs import Concrete

TEST_LOAD, TEST_PRESSURE = CHECKS = (
    Check("test_load", N_("Required test load"), "IS 783 5.1", LINE_LOAD, strength=True, rests_on=Concrete.cover),
    Check("test_pressure", N_("Working pressure"), "IS 783 13.1", PRESSURE),
)

DIRECT_COVER = 0.300  # 9.1


@dataclass(frozen=True)
class Wheel:
    present: Mask
    direct: Mask  # it bears straight on the pipe
    pipe_length: Floats
    alpha: Floats
    length: Floats
    m: Floats
    n: Floats
    cp: Floats
    load: Floats


@dataclass(frozen=True)
class Loads:
    d: Floats
    fill: Fill
    wheel: Wheel
    water: Floats
    fp: Floats
    k: Floats
    without_pressure: Floats
    test_load: Floats


def check_loads(v: Concrete, work: Work) -> Loads:
    d = eq.outside_diameter(v.inside_diameter, v.wall)
    fill, wheel = fill_load(v, d), _wheel(v, d)
    water = np.where(v.bedding.is_("D"), eq.water_load(v.inside_diameter), 0.0)
    fp = np.where(v.bedding.is_("D"), 1.1, 1.5)  # 10.2
    k = np.where(v.reinforced.no, 1.5, 1.0)  # 5.1
    wt = eq.test_load(k, fill.load, water, fill.factor, wheel.load, fp)
    pressed = v.pressure > 0
    required = np.where(pressed, eq.test_load_with_pressure(wt, v.test_pressure, v.pressure), wt)

    odd_shape = v.shape.is_("other")
    work.compare(TEST_LOAD, required, v.test_load, covered=~odd_shape)
    # At the test pressure itself no strength is left for any load.
    work.compare(TEST_PRESSURE, v.pressure, v.test_pressure * (1 - 2e-6), pressed)

    shallow_rail = wheel.present & v.load_type.is_("rail") & (v.depth < curves.LEAST_RAIL_COVER_M - 1e-6)
    too_proud = projects(v) & v.bedding.is_("B") & v.projection_given & (v.projection_ratio > 0.7 + 1e-6)
    doubt = work.doubts.add
    doubt(odd_shape, tr("IS 783 covers circular pipes only; this one is worked as a circle."))
    doubt(shallow_rail, tr("Table 2 has no impact factor under 600 mm of cover; its first is used."))
    doubt(too_proud, tr("Type B bedding is for a projection ratio of 0.7 or less (B-11, B-12)."))
    doubt(v.load_unconfirmed, tr("The class's test load is unconfirmed; enter the maker's figure as test_load."))
    doubt(v.axle_unconfirmed, tr("One unconfirmed axle stands for the train; enter the railway's wheel_load."))
    return Loads(d=d, fill=fill, wheel=wheel, water=water, fp=fp, k=k, without_pressure=wt, test_load=required)


def usual_length(v: Concrete) -> Floats:
    """Of one pipe, where it is not given. A shorter pipe takes more of a wheel on each metre."""
    return np.where(v.reinforced.no, 1.0, 2.0)


def _impact(v: Concrete) -> Floats:
    """Clause 11."""
    rough = np.where(v.rough_surface.yes & (v.depth <= 0.9 + 1e-6), 1.2, 1.0)
    impact = np.where(v.load_type.is_("road"), curves.impact_factor("road", v.depth) * rough, 1.0)
    impact = np.where(v.load_type.is_("rail"), curves.impact_factor("rail", v.depth), impact)
    return np.where(known(v.load_type), impact, np.nan)


def _wheel(v: Concrete, d: Floats) -> Wheel:
    """Clause 9: the load Wc from a concentrated load."""
    present, direct = v.wheel_load != 0, v.depth < DIRECT_COVER - 1e-6
    pipe_length, alpha = given_or(v.pipe_length, usual_length(v)), _impact(v)
    length = eq.loaded_length(v.depth, d, v.load_length, pipe_length)
    m, n = eq.length_ratio(length, v.depth), eq.diameter_ratio(d, v.depth)
    cp = np.where(direct, 1.0, curves.cp(m, n))
    load = np.where(present, eq.wheel_load(cp, v.wheel_load, alpha, length), 0.0)
    return Wheel(
        present=present, direct=direct, pipe_length=pipe_length, alpha=alpha, length=length, m=m, n=n, cp=cp, load=load
    )
