"""The design formulas, and the factors that they refer to. Engine units throughout."""

from __future__ import annotations

from typing import Any

import numpy as np

from .....curves import cfr, steel_sizes
from ....checks.model import Check, Step, Work
from ....common.i18n import N_, tr
from ....common.units import INCH, LENGTH, PRESSURE, PSI, RATIO, SIZE, STRESS, TEMPERATURE, US
from ....inputs.basis import Basis
from ....inputs.values import Values

UNTESTED_YIELD = 24000 * PSI

_EASE_BARLOW = "design_factor joint_factor cased smys yield_test_mean yield_test_min diameter schedule".split()
BARLOW = Check(
    "barlow",
    N_("Barlow stress"),
    "API RP 1102 4.8.1.1; 49 CFR 192.105, 195.106",
    STRESS,
    True,
    eased_by=(*_EASE_BARLOW,),
)
MIN_WALL = Check("min_wall", N_("Least measured wall"), "49 CFR 195.106(d)", SIZE, least=True, eased_by=())
DITCH = Check(
    "ditch_cfr",
    N_("Federal ditch cover"),
    "49 CFR 192.327, 195.248",
    LENGTH,
    least=True,
    rests_on="cover_ditch",
    eased_by=("protected", "ditch_in_rock"),
)
CHECKS = (BARLOW, MIN_WALL, DITCH)

# fmt: off
STEPS = (
    Step("D", "D", N_("Outside diameter"), SIZE),
    Step("tw", "tw", N_("Wall, less any corrosion allowance"), SIZE),
    Step("p", "p", N_("Pressure"), PRESSURE),
    Step("SMYS", "SMYS", N_("Yield strength"), STRESS),
    Step("F", "F", N_("Design factor"), clause="192.111, 195.106(a)"),
    Step("E", "E", N_("Joint factor"), clause="192.113, 195.106(e)"),
    Step("T", "T", N_("Temperature factor"), clause="192.115"),
    Step("heat", "Fh", N_("Factor for reheated pipe"), clause="192.105(b)", when="reheated_gas"),
    Step("barlow", "SHB", N_("Barlow stress"), STRESS, "Eq. 8", "{p} × {D} / (2 × {tw})"),
    Step("allowed_barlow", "Sa", N_("Allowable stress"), STRESS, "Eq. 8", "{F} × {E} × {T} × {SMYS}",
         when="not_reheated_gas"),
    Step("allowed_barlow", "Sa", N_("Allowable stress"), STRESS, "Eq. 8", "{heat} × {F} × {E} × {T} × {SMYS}",
         when="reheated_gas"),
    Step("design_pressure", "P", N_("Design pressure"), PRESSURE, "192.105, 195.106",
         "2 × {allowed_barlow} × {tw} / {D}"),
)
# fmt: on


def tested_yield(mean: Any, lowest: Any) -> Any:
    """192.107(b) and 195.106(b): the lower of 80 % of the tests' mean and the lowest test."""
    return np.minimum(0.8 * mean, lowest)


def measured_wall(mean: np.ndarray, least: np.ndarray, od: np.ndarray, walls: np.ndarray) -> np.ndarray:
    """192.109 and 195.106(c): the next commercial wall below the mean, capped by the least measurement."""
    below = np.fmax.reduce(np.where(walls < mean[:, None] - 1e-7, walls, np.nan), axis=1)
    return np.asarray(np.minimum(below, np.where(od < 19.99 * INCH, 1.14, 1.11) * least))


def design_factor(v: Values) -> np.ndarray:
    """F by 192.111 for gas, and by 195.106(a) for liquids."""
    liquid = cfr.LIQUID_DESIGN_FACTOR
    on_platform = np.where(v.yes("platform"), liquid["platform"], liquid["base"])

    def gas(situation: str) -> np.ndarray:
        return cfr.gas_design_factor(situation, v["location_class"])

    unimproved = v.is_("route", "highway") & v.is_("pavement", "none")
    for_gas = np.where(unimproved, gas("unimproved_public_road"), gas("hard_road_or_railroad"))
    for_gas = np.where(v.is_("kind", "along"), gas("along"), for_gas)
    for_gas = np.where(v.yes("cased") | (unimproved & (v["public_road"] == 0)), gas("base"), for_gas)
    for_liquid = np.where(v.yes("reheated"), liquid["reheated"], on_platform)
    return np.where(v.is_("product", "gas"), np.minimum(for_gas, on_platform), for_liquid)


def joint_factor(v: Values) -> np.ndarray:
    """E by 192.113 or 195.106(e); NaN for a liquid line's seam that the rule does not list."""
    small = steel_sizes.size_index(v["od"] / INCH) <= steel_sizes.size_index(4.5)
    seam = v.index("seam")
    return np.where(v.is_("product", "gas"), cfr.gas_joint_factor(seam, small), cfr.liquid_joint_factor(seam))


def check_pressure(v: Values, basis: Basis, work: Work) -> None:
    """The design pressure, checked as API RP 1102's equation 8, and the least wall."""
    gas = v.is_("product", "gas")
    brittle = v.yes("yield_from_tests") & ~gas & (v["yield_tensile_ratio"] > 0.85)
    smys = np.where(brittle, UNTESTED_YIELD, v["smys"])
    od, wall, pressure = v["od"], v["wall"] - basis.get("corrosion_allowance", 0.0), v["pressure"]

    rule_f, rule_e = design_factor(v), joint_factor(v)
    f, e = v.get("design_factor", rule_f), v.get("joint_factor", rule_e)
    hottest = TEMPERATURE.us.from_engine(np.fmax(v["temp_max"], v["temp_min"]))
    t = np.where(gas & ~np.isnan(hottest), cfr.temperature_factor(hottest), 1.0)
    reheated_gas = gas & v.yes("reheated")
    allowed = f * e * t * np.where(reheated_gas, 0.75, 1.0) * smys
    barlow = pressure * od / (2 * wall)

    work.terms.update(D=od, tw=wall, p=pressure, SMYS=smys, F=f, E=e, T=t, heat=0.75, barlow=barlow)
    work.terms.update(allowed_barlow=allowed, design_pressure=2 * allowed * wall / od)
    work.terms.update(reheated_gas=reheated_gas, not_reheated_gas=~reheated_gas)
    work.compare(BARLOW, barlow, allowed)
    # Part 192 has no such limit, so a thin gas pipe is for the engineer to judge.
    thinnest = np.fmin(v["wall_measured_min"], v["wall_measured_mean"])
    work.compare(MIN_WALL, thinnest, 0.875 * v["wall"], ~np.isnan(thinnest), excused=gas)

    above = tr("{name} {given} is above the rule's {rule}.")
    work.doubts.add(f > rule_f + 1e-9, above, name="design_factor", given=(f, RATIO), rule=(rule_f, RATIO))
    generous = (e > rule_e + 1e-9) & v.yes("seam_given")
    work.doubts.add(generous, above, name="joint_factor", given=(e, RATIO), rule=(rule_e, RATIO))
    work.doubts.add(np.isnan(rule_e), tr("195.106(e) has no factor for this seam; one must be approved."))
    work.doubts.add(gas & (hottest > cfr.HOTTEST_GAS_F + 1e-4), tr("192.115 has no factor above 450 °F (232 °C)."))
    work.doubts.add(gas & v.yes("platform"), tr("The design factor for gas on a platform is not covered here."))


def check_ditch(v: Values, basis: Basis, work: Work) -> None:
    """192.327 and 195.248: cover in the ditches of public roads and railroads."""
    soil, rock = (36 * INCH, 24 * INCH) if basis.system == US else (0.914, 0.610)
    limit = np.where(v.is_("product", "gas") & v.yes("ditch_in_rock"), rock, soil)
    public = v.is_("route", "railroad") | (v["public_road"] != 0)
    work.compare(DITCH, v["cover_ditch"], limit, v.has("cover_ditch") & public, excused=v.yes("protected"))
