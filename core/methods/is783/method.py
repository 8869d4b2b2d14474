"""What is recommended, required and bounded for a concrete pipe."""

from __future__ import annotations

from typing import Any

import numpy as np

from ....curves import concrete_classes as classes
from ....curves import is783 as curves
from ...checks.model import Judgement, Method, Prepared, Remedies, Unknown, Work
from ...common.i18n import tr
from ...common.units import LENGTH
from ...inputs.basis import Basis
from ...inputs.catalogue import INPUTS
from ...inputs.values import Values
from . import loads, steps
from .remedies import concrete_remedies, lightest_class, table_wall

_VEHICLES = np.array(list(curves.VEHICLES.values())) * [1000, 1]


class Concrete(Method):
    material = "concrete"
    standards = "IS 783"
    groups = ("any", "concrete")
    checks = loads.CHECKS
    steps = steps.STEPS
    splits = ("condition",)
    main_term = "T"
    results = {"required_test_load": "T"}

    def prepare(self, v: Values, basis: Basis) -> Prepared:
        prepared = Prepared(v.replace(projection_given=v.has("projection_ratio")))
        _settle_sizes(prepared)
        _settle_class(prepared)
        _settle_loads(prepared)
        _take_safe_ends(prepared)

        v = prepared.values
        required = lightest_class(self, v, basis)
        stand_in = np.where(v.has("pipe_class") | v.has("test_load"), v["pipe_class"], required)
        prepared.values = v.replace(required_class=required)
        prepared.assume("wall", table_wall(stand_in, v, basis), source=tr("class table"))
        outside = prepared.values["inside_diameter"] + 2 * prepared.values["wall"]
        prepared.refuse(
            "trench_width", v["trench_width"] * 1.001 < outside * v["pipes_in_trench"], tr("cannot hold the pipe")
        )
        return prepared

    def required(self, v: Values) -> dict[str, Any]:
        return {
            "inside_diameter": True,
            "cover": True,
            "route": ~v.has("wheel_load") | ((v["wheel_load"] > 0) & ~v.has("load_type")),
            "pipe_class": ~v.has("test_load"),
            "test_load": v.has("pipe_class") & v.has("inside_diameter"),
            "test_pressure": v["pressure"] > 0,
        }

    def unknowns(self, v: Values, basis: Basis) -> list[Unknown]:
        def maybe(*conditions: str) -> np.ndarray:
            return ~v.has("condition") | v.is_("condition", *conditions)

        def bound(name: str, options: Any = None, where: Any = True) -> Unknown:
            return Unknown(name, options or range(len(INPUTS[name].choices))[::-1], where & ~v.has(name))

        shallow_wheel = (v["wheel_load"] > 0) & v.is_("load_type", "road") & (v["cover"] <= 0.9 + 1e-6)
        dug = maybe("trench", "wide_trench", "negative_projection")
        projects = maybe("wide_trench", "positive_projection", "imperfect_trench") | (dug & ~v.has("trench_width"))
        return [
            bound("condition"),
            bound("bedding"),
            bound("foundation"),
            bound("trench_width", (np.inf, 0.0), dug),
            bound("projection_ratio", (1, 0.9, 0.8, 0.7, 0.6, 0.5, 0), projects & ~v.is_("bedding", "A")),
            bound("negative_projection_ratio", (0, 10), maybe("negative_projection", "imperfect_trench")),
            Unknown("reinforced", (1, 0), ~v.has("reinforced"), show_first=True),
            Unknown("rough_surface", (0, 1), shallow_wheel & ~v.has("rough_surface"), "pavement", show_first=True),
        ]

    def evaluate(self, v: Values, basis: Basis) -> Work:
        work = Work()
        loads.check_loads(v, work)
        return work

    def remedies(self, v: Values, basis: Basis, judgement: Judgement) -> Remedies:
        return concrete_remedies(self, v, basis, judgement)


def _settle_sizes(prepared: Prepared) -> None:
    """Any two of the inside diameter, the wall and the outside diameter give the third."""
    v = prepared.values
    prepared.assume("inside_diameter", v.get("diameter", np.nan))
    inside = prepared.values["inside_diameter"]
    prepared.refuse("od", v["od"] <= inside, tr("is not more than the inside diameter"))
    prepared.refuse("wall", v["wall"] >= np.fmin(v["od"], inside) / 2, tr("is half the diameter or more"))
    v = prepared.values
    wall = np.fmax(v["wall"], (v["od"] - inside) / 2)
    prepared.values = v.replace(wall=wall, inside_diameter=v.get("inside_diameter", v["od"] - 2 * wall))


def _settle_class(prepared: Prepared) -> None:
    v = prepared.values
    rated = classes.rating(v.full("pipe_class"), v.full("inside_diameter"))
    np3 = classes.rating(INPUTS["pipe_class"].code("NP3"), v.full("inside_diameter"))
    unconfirmed = ~v.has("test_load") & (rated.test_load > 0) & ~rated.confirmed
    # NP1 is never reinforced, NP3 and NP4 are made both ways, and the other classes always are.
    always = v.has("pipe_class") & ~v.is_("pipe_class", "NP3", "NP4")
    reinforced = np.where(v.is_("pipe_class", "NP1"), 0.0, v.get("reinforced", np.where(always, 1.0, np.nan)))
    prepared.values = v.replace(load_unconfirmed=unconfirmed, reinforced=reinforced, np3_load=np3.test_load * 1000)
    prepared.assume("test_load", rated.test_load * 1000, source=tr("class table"))
    for name, pressure in classes.TEST_PRESSURE_MPA.items():
        prepared.assume("test_pressure", np.where(v.is_("pipe_class", name), pressure * 1e6, np.nan), source=name)
    prepared.assume("pressure", np.where(prepared.values.has("test_pressure"), np.nan, 0.0))
    pressure_pipe = prepared.values.has("test_pressure") & ~v.has("pressure")
    prepared.faults.add(pressure_pipe, tr("A pressure pipe needs its working pressure, or 0."), name="pressure")
    prepared.assume("shape", INPUTS["shape"].code("circular"))


def _settle_loads(prepared: Prepared) -> None:
    v = prepared.values
    road, rail = v.is_("route", "highway"), v.is_("route", "railroad")
    vehicle = INPUTS["vehicle"].code
    # A road vehicle, perhaps set for the whole run, says nothing of a train.
    prepared.values = v.replace(vehicle=np.where(rail & ~v.is_("vehicle", "broad_gauge_25t"), np.nan, v["vehicle"]))
    default = np.where(road, vehicle("irc_70r"), np.where(rail, vehicle("broad_gauge_25t"), np.nan))
    prepared.assume("vehicle", np.where(v.has("wheel_load"), np.nan, default))
    v = prepared.values
    preset = v.has("vehicle") & ~v.has("wheel_load")
    load, length = (np.where(preset, column[v.index("vehicle")], np.nan) for column in _VEHICLES.T)
    kind = INPUTS["load_type"].code
    prepared.values = v.replace(
        wheel_load=v.get("wheel_load", load),
        load_length=v.get("load_length", length),
        load_type=v.get("load_type", np.where(road, kind("road"), np.where(rail, kind("rail"), np.nan))),
        axle_unconfirmed=preset & v.is_("vehicle", "broad_gauge_25t"),
    )
    v = prepared.values
    wheeled = v["wheel_load"] > 0
    prepared.assume("load_length", 0.0, wheeled)
    prepared.assumed.add(
        wheeled & ~v.has("pipe_length"), "pipe_length = {usual}", usual=(loads.usual_length(v), LENGTH)
    )
    rough = np.where(v.has("pavement"), v.is_("pavement", "none"), np.nan)
    prepared.assume("rough_surface", rough, wheeled & v.is_("load_type", "road"))
    prepared.assume("unit_weight", 18000.0, source="4.1")
    prepared.assume("surcharge", 0.0)


def _take_safe_ends(prepared: Prepared) -> None:
    """Where the text gives a range."""
    v = prepared.values
    stated = v.has("condition")
    in_trench = ~stated | v.is_("condition", "trench", "wide_trench")
    trench_factor = ~stated | v.is_("condition", "trench", "negative_projection")
    safe = tr("the safe end")
    prepared.assume("k_mu", min(curves.K_MU.values()), in_trench, safe)
    prepared.assume("compacted", 0.0, trench_factor & ~v.is_("bedding", "A", "D"), safe)
    prepared.assume("pipes_in_trench", 1.0, in_trench | trench_factor)
    unstated = ~v.has("trench_width")
    narrow = tr("the trench is no wider than still relieves the pipe (A-3)")
    prepared.assumed.add(trench_factor & unstated, narrow)
    imperfect = v.is_("condition", "imperfect_trench") | ~stated
    prepared.assumed.add(imperfect & unstated, tr("an imperfect trench is as wide as the pipe (A-4.1)"))
    cradle = trench_factor & (v.is_("bedding", "A") | ~v.has("bedding"))
    prepared.assumed.add(cradle & ~v.has("cradle_ratio"), tr("cradle_ratio at the safe end of B-1 and B-2"))
    least = curves.least_cradle_ratio(v.is_("foundation", "rock") | ~v.has("foundation"))
    prepared.refuse("cradle_ratio", cradle & (v["cradle_ratio"] < least - 0.005), tr("is below those of B-1 and B-2"))
    positive = ~stated | v.is_("condition", "wide_trench", "positive_projection")
    negative = ~stated | v.is_("condition", "negative_projection", "imperfect_trench")
    tabled = (positive & ~(v["settlement_ratio"] >= 0)) | (negative & ~(v["settlement_ratio"] <= 0))
    prepared.assumed.add(tabled, tr("settlement_ratio from Appendix B, at the safe end of its range"))


CONCRETE = Concrete()
