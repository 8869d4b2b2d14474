"""What is recommended, required and bounded for a steel crossing."""

from __future__ import annotations

from typing import Any

import numpy as np

from ....curves.api1102 import SMYS_PSI
from ...checks.model import AT_LIMIT, WHEREABOUTS, Judgement, Method, Prepared, Remedies, Unknown, Work
from ...common.i18n import tr
from ...common.units import FOOT, INCH, KSI, POUND, PSI, SIZE
from ...inputs.basis import Basis
from ...inputs.catalogue import DEFAULT_TRACK_SPACING, INPUTS
from ...inputs.resolve import outside_diameter
from ...inputs.values import Values
from .api1102 import casing, placement, steps, stresses
from .cfr import design
from .remedies import GRADE_YIELDS, steel_remedies, wall_options

_CLOSEST_TRACKS = 3.0  # metres between centre lines


class Steel(Method):
    material = "steel"
    standards = "API RP 1102, 49 CFR 192.105, 195.106"
    groups = ("any", "steel", "site", "casing")
    checks = (*design.CHECKS[:1], *stresses.CHECKS, *placement.CHECKS, *design.CHECKS[1:], *casing.CHECKS)
    steps = (*design.STEPS, *steps.STEPS, *casing.STEPS)
    splits = ("route", "cased")
    main_term = "Seff"
    results = {
        "s_barlow": "barlow",
        "s_earth": "SHe",
        "ds_hoop": "dSH",
        "ds_long": "dSL",
        "s_eff": "Seff",
        "design_pressure": "design_pressure",
        "f_used": "F",
        "e_used": "E",
        "t_used": "T",
    }

    def prepare(self, v: Values, basis: Basis) -> Prepared:
        prepared = Prepared(v.replace(seam_given=v.has("seam")))
        _settle_pipe(prepared, basis)
        _recommend(prepared, basis)
        return prepared

    def alike(self, v: Values, basis: Basis) -> tuple[Values, np.ndarray]:
        """Without a casing, all that matters of an angle is whether it is too flat."""
        too_flat = np.sign(placement.least_angle(basis) / np.maximum(v["angle"], 1e-9) - AT_LIMIT)
        return v.replace(bearing=np.where(v.yes("cased"), v["angle"], too_flat)).distinct(WHEREABOUTS)

    def required(self, v: Values) -> dict[str, Any]:
        cased, crosses = v.yes("cased"), placement.crosses(v)
        return {
            **dict.fromkeys(("route", "od", "wall", "pressure", "cover"), True),
            "angle": crosses,
            "yield_test_mean": v.has("yield_test_min") & ~v.has("smys"),
            "yield_test_min": v.has("yield_test_mean") & ~v.has("smys"),
            "wall_measured_min": v.has("wall_measured_mean"),
            "casing_od": cased,
            "casing_wall": cased,
            "casing_length": cased & crosses,
            "width": cased & crosses & v.is_("route", "highway") & ~v.has("ditch_span"),
        }

    def unknowns(self, v: Values, basis: Basis) -> list[Unknown]:
        cased, rail, road = v.yes("cased"), v.is_("route", "railroad"), v.is_("route", "highway")
        maybe_gas, maybe_liquid = ~v.is_("product", "liquid", "hvl"), ~v.is_("product", "gas")
        several = cased & rail & ~v.has("track_spread") & (v["tracks"] != 1)
        widest_gap = basis.get("track_spacing", DEFAULT_TRACK_SPACING)
        warmed = ~cased & (v.has("temp_max") | v.has("temp_min"))
        public_matters = (maybe_gas & ~cased & ~v.is_("pavement", "flexible", "rigid")) | v.has("cover_ditch")

        def bound(name: str, options: Any, where: Any = True, ask_for: str = "") -> Unknown:
            codes = [INPUTS[name].code(option) for option in options.split()] if isinstance(options, str) else options
            return Unknown(name, codes, where & ~v.has(name), ask_for)

        # Where a result moves one way with an input, the input's two ends bound it.
        return [
            bound("smys", (design.UNTESTED_YIELD, max(SMYS_PSI.values()) * PSI), ask_for="grade"),
            bound("yield_tensile_ratio", (0.9, 0.8), v.yes("yield_from_tests") & maybe_liquid),
            bound("seam", "butt seamless"),
            bound("joint_factor", (0.6, 1.0), v.is_("seam", "other") & ~maybe_gas),
            bound("product", "gas liquid hvl"),
            bound("location_class", (4, 1), maybe_gas),
            bound("public_road", (1, 0), road & public_matters),
            bound("pavement", "none flexible rigid", road & ~cased),
            bound("soil_type", "A B", ~cased),
            bound("e_resilient", _resilient_moduli(basis), ~cased),
            bound("temp_install", np.linspace(-40, 60, 21).tolist(), warmed),
            bound("tracks", (2, 1), rail),
            bound("track_class", "main secondary", cased & rail),
            bound("casing_coated", (0, 1), cased & rail),
            bound("casing_sealed", (0, 1), cased & rail),
            Unknown("track_gap", (widest_gap, _CLOSEST_TRACKS), several, "track_spread"),
        ]

    def evaluate(self, v: Values, basis: Basis) -> Work:
        work = Work()
        design.check_pressure(v, basis, work)
        stresses.check_stresses(v, basis, work)
        placement.check_placement(v, basis, work)
        design.check_ditch(v, basis, work)
        casing.check_casing(v, basis, work)
        return work

    def remedies(self, v: Values, basis: Basis, judgement: Judgement) -> Remedies:
        return steel_remedies(self, v, basis, judgement)


def _resilient_moduli(basis: Basis) -> list[float]:
    """Stress is linear in Er between the charts' curves, so it is greatest on one of them."""
    charts = stresses.HIGHWAY_CHARTS + stresses.RAIL_CHARTS
    levels = {level for name in charts for level in basis.chart_set[name].levels if name.startswith("K")}
    return [level * KSI for level in sorted(levels | {5.0, 20.0})]


def _settle_pipe(prepared: Prepared, basis: Basis) -> None:
    """The diameter, wall and yield, from whichever way each was given."""
    v = prepared.values
    prepared.assume("od", outside_diameter(v.full("diameter")))
    nominal = v.has("od") & (np.abs(outside_diameter(v.full("od")) - v["od"]) > 0.01 * v["od"])
    prepared.assumed.add(nominal, tr("od {od} is the true outside diameter, not a nominal size"), od=(v["od"], SIZE))

    v = prepared.values
    if v.has("wall_measured_mean").any():
        measurements = v.full("wall_measured_mean"), v.full("wall_measured_min"), v.full("od")
        wall = design.measured_wall(*measurements, wall_options(v, basis))
        prepared.assume("wall", wall, source="192.109, 195.106(c)")
    prepared.refuse("wall", prepared.values["wall"] >= v["od"] / 2, tr("is half the diameter or more"))
    corroded = prepared.values["wall"] <= basis.get("corrosion_allowance", 0.0)
    prepared.refuse("wall", corroded, tr("is no more than the corrosion allowance"))
    prepared.refuse("bore_diameter", v["bore_diameter"] < v["od"] * 0.995, tr("is smaller than the pipe"))

    of_grade = np.where(v.has("grade"), GRADE_YIELDS[v.index("grade")], np.nan)
    differ = np.abs(of_grade / v["smys"] - 1) > 0.02
    prepared.assumed.add(differ, tr("grade and smys differ, and the lower yield is used"))
    stated = np.fmin(of_grade, v["smys"])
    tested = design.tested_yield(v["yield_test_mean"], v["yield_test_min"])
    prepared.values = prepared.values.replace(smys=stated, yield_from_tests=np.isnan(stated) & ~np.isnan(tested))
    prepared.assume("smys", tested, source="192.107, 195.106(b)")


def _recommend(prepared: Prepared, basis: Basis) -> None:
    """The standard's own recommendations, and what is taken as absent unless it is given."""
    v = prepared.values
    prepared.assume("cased", 1.0 * (v.has("casing_od") | v.has("casing_wall") | v.has("casing_length")))
    prepared.assume("reheated", 0.0)
    uncased = ~prepared.values.yes("cased")
    road, rail = uncased & v.is_("route", "highway"), uncased & v.is_("route", "railroad")
    prepared.assume("installation", INPUTS["installation"].code("bored"), uncased)
    prepared.assume("unit_weight", 120 * POUND / FOOT**3, uncased, "4.7.2.1")
    prepared.assume("e_prime", 0.5 * KSI, uncased, "4.7.2.1")
    prepared.assume("wheel_single", 12000 * POUND, road, "4.7.2.2.1")
    prepared.assume("wheel_tandem", 10000 * POUND, road, "4.7.2.2.1")
    prepared.assume("rail_load", 13.9 * PSI, rail, "E-80")
    prepared.assume("girth_weld", 0.0, rail & ~(v["tracks"] > 1), "B.2")

    add = prepared.assumed.add
    bored = uncased & ~v.is_("installation", "trenched") & ~v.has("bore_diameter")
    add(bored, tr("bore_diameter = od + {overcut}, with Ee = 1 (4.7.2.1)"), overcut=(2 * INCH, SIZE))
    add(~v.has("temp_max") & ~v.has("temp_min"), tr("no change of temperature"))
    for name, other in (("temp_max", "temp_min"), ("temp_min", "temp_max")):
        add(uncased & ~v.has(name) & v.has(other), f"{name} = temp_install")
    add(rail & (v["tracks"] > 2), tr("the double track factors stand for more tracks"))
    no_spans = ~uncased & ~v.has("toe_span") & ~v.has("ditch_span")
    add(~uncased, tr("the casing is centred on the road or the tracks"))
    add(no_spans, tr("no slope or ditch for the casing to reach past"))
    for name in basis.limits:
        add(True, tr("owner's rule: {name} = {value}"), name=name, value=(basis.get(name, np.nan), INPUTS[name]))
    for name in basis.charts:
        on_route = road if name.endswith("h") else uncased if name.endswith("e") else rail
        add(on_route, tr("the chart {name} is the user's own reading"), name=name)


STEEL = Steel()
