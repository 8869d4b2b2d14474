"""Sections 4.7 and 4.8: the stresses in an uncased carrier pipe, and their limits."""

from __future__ import annotations

from typing import Any

import numpy as np

from .....curves import api1102 as tables
from .....curves.chart import Chart, beyond
from ....checks.model import Check, Work
from ....common.i18n import N_, tr
from ....common.units import FOOT, INCH, KSI, LENGTH, MODULUS, PSI, RATIO, SIZE, STRESS
from ....inputs.basis import Basis
from ....inputs.values import Values
from . import equations as eq
from .placement import printed

EFFECTIVE = Check("effective", N_("Effective stress"), "API RP 1102 4.8.1.3", STRESS, strength=True, rests_on="cover")
GIRTH = Check("girth_weld", N_("Girth weld fatigue"), "API RP 1102 4.8.2.1", STRESS, strength=True, rests_on="cover")
SEAM = Check("seam_weld", N_("Seam weld fatigue"), "API RP 1102 4.8.2.2", STRESS, strength=True, rests_on="cover")
CHECKS = (EFFECTIVE, GIRTH, SEAM)

HIGHWAY_CHARTS, RAIL_CHARTS = ("KHh", "GHh", "KLh", "GLh"), ("KHr", "GHr", "KLr", "GLr")

# A chart's argument: the term that holds it, the size of its printed unit, its dimension and its name for users.
ARGUMENTS = {
    "tw/D": ("ratio", 1.0, RATIO, "tw/D"),
    "H/Bd": ("depth_ratio", 1.0, RATIO, "H/Bd"),
    "Bd/D": ("bore_ratio", 1.0, RATIO, "Bd/D"),
    "soil": ("soil", 1.0, RATIO, "soil_type"),
    "D": ("D", INCH, SIZE, "od"),
    "H": ("H", FOOT, LENGTH, "cover"),
    "E'": ("e_prime", KSI, MODULUS, "e_prime"),
    "Er": ("Er", KSI, MODULUS, "e_resilient"),
}


def chart_range(basis: Basis, names: tuple[str, ...], argument: str) -> tuple[float, float]:
    """The range of an argument that all of some charts cover, in engine units."""
    spans = [span for name in names for axis, span in _axes(basis.chart_set[name]) if axis == argument]
    size = ARGUMENTS[argument][1]
    return max(low for low, _ in spans) * size, min(high for _, high in spans) * size


def _axes(chart: Chart) -> list[tuple[str, tuple[float, float]]]:
    return [(chart.x_name, chart.x_range), *([(chart.family_name, chart.family_range)] if chart.family_name else [])]


class _Charts:
    """Reads charts at the work's terms, and keeps where each argument's range matters."""

    def __init__(self, basis: Basis, terms: dict[str, Any]) -> None:
        self.basis, self.terms = basis, terms
        self.used: list[tuple[Any, tuple[str, ...]]] = []

    def read(self, where: Any, *names: str) -> list[Any]:
        if not np.any(where):
            return [np.nan] * len(names)
        self.used.append((where, names))
        for name in names:
            chart = self.basis.chart_set[name]
            at = [self.terms[ARGUMENTS[axis][0]] / ARGUMENTS[axis][1] for axis, _ in _axes(chart)]
            self.terms[name] = chart.read(*at)
        return [self.terms[name] for name in names]

    def covered(self, work: Work) -> Any:
        """Where every reading was on its chart. Elsewhere, say which argument is beyond which range."""
        inside: Any = np.ones(1, bool)
        for argument, (term, _, dimension, name) in ARGUMENTS.items():
            low, high, value = np.array(-np.inf), np.array(np.inf), self.terms[term]
            for where, names in self.used:
                if any(axis == argument for chart in names for axis, _ in _axes(self.basis.chart_set[chart])):
                    span = chart_range(self.basis, names, argument)
                    low = np.where(where, np.maximum(low, span[0]), low)
                    high = np.where(where, np.minimum(high, span[1]), high)
            outside = beyond(value, (low, high))
            if outside.any():
                message = tr(
                    "The charts' range of {name} is {low} to {high}; {value} is outside it, so their edge is used."
                )
                shown = {"value": (value, dimension), "low": (low, dimension), "high": (high, dimension)}
                work.doubts.add(outside, message, name=name, **shown)
                inside = inside & ~outside
        return inside


def check_stresses(v: Values, basis: Basis, work: Work) -> None:
    """Needs the terms of the pressure check."""
    uncased = ~v.yes("cased")
    if not uncased.any():
        return
    t = work.terms
    t.update(uncased=uncased, H=v["depth"], H_size=v["depth"], ratio=t["tw"] / t["D"], Er=v["e_resilient"])
    charts = _Charts(basis, t)
    _earth(v, charts, uncased)
    _cyclic(v, basis, charts, uncased)
    covered = charts.covered(work) & ~v.is_("installation", "hdd")

    t.update(Es=eq.ES, alpha=eq.ALPHA, poisson=eq.POISSON, T1=v["temp_install"], hot=v["temp_max"], cold=v["temp_min"])
    t.update(has_hot=uncased & v.has("temp_max"), has_cold=uncased & v.has("temp_min"))
    t.update(level_hot=uncased & ~v.has("temp_max"), two_temperatures=t["has_hot"] | t["has_cold"])
    t.update(level_cold=t["has_hot"] & ~v.has("temp_min"))
    t["warming"] = [np.where(v.has(name), v[name] - v["temp_install"], 0.0) for name in ("temp_max", "temp_min")]
    t.update(SHi=eq.s_hi(t["p"], t["D"], t["tw"]), S3=-t["p"])
    t["S1"] = eq.s_1(t["SHe"], t["dSH"], t["SHi"])
    for side, warming in zip(("hot", "cold"), t["warming"]):
        t[f"S2_{side}"] = eq.s_2(t["dSL"], warming, t["SHe"], t["SHi"])
        t[f"Seff_{side}"] = eq.s_eff(t["S1"], t[f"S2_{side}"], t["S3"])
    t["Seff"] = np.maximum(t["Seff_hot"], t["Seff_cold"])

    sfl = tables.seam_fatigue_limit(t["SMYS"] / PSI, v.is_("seam", "seamless", "erw"), v.is_("seam", "saw"))
    t.update(F_effective=basis.get("f_effective", t["F"]), F_fatigue=basis.get("f_fatigue", t["F"]))
    t.update(SFG=tables.SFG_PSI * PSI, SFL=sfl * PSI, allowed_effective=t["SMYS"] * t["F_effective"])
    t.update(allowed_girth=t["SFG"] * t["F_fatigue"], allowed_seam=t["SFL"] * t["F_fatigue"])
    work.compare(EFFECTIVE, t["Seff"], t["allowed_effective"], uncased, covered=covered)
    work.compare(GIRTH, t["girth"], t["allowed_girth"], uncased, covered=covered)
    work.compare(SEAM, t["seam"], t["allowed_seam"], uncased, covered=covered)
    if (saw := uncased & v.is_("seam", "saw")).any():
        needs_more = saw & (t["seam"] > t["allowed_girth"]) & (t["seam"] <= t["allowed_seam"])
        work.doubts.add(
            needs_more, tr("The seam holds only with Table 3's higher limit for SAW, which is unconfirmed.")
        )


def _earth(v: Values, charts: _Charts, uncased: np.ndarray) -> None:
    """4.7.2.1. Ee is 1 for a trench or a bore of unknown size."""
    t = charts.terms
    trenched = v.is_("installation", "trenched")
    known_bore = uncased & ~trenched & v.has("bore_diameter")
    bore = np.where(trenched, t["D"], v.get("bore_diameter", t["D"] + 2 * INCH))
    t.update(Bd=bore, depth_ratio=t["H"] / bore, bore_ratio=bore / t["D"], known_bore=known_bore)
    t.update(e_prime=v["e_prime"], soil=v["soil_type"], gamma=v["unit_weight"], other_bore=uncased & ~known_bore)
    khe, be = charts.read(uncased, "KHe", "Be")
    t["Ee"] = np.where(known_bore, charts.read(known_bore, "Ee")[0], 1.0)
    t["SHe"] = np.where(uncased, eq.s_he(khe, be, t["Ee"], t["gamma"], t["D"]), np.nan)


def _cyclic(v: Values, basis: Basis, charts: _Charts, uncased: np.ndarray) -> None:
    """4.7.2.2, and the stresses that 4.8.2 checks for fatigue."""
    t = charts.terms
    highway, rail = uncased & v.is_("route", "highway"), uncased & v.is_("route", "railroad")
    t.update(highway=highway, rail=rail, Fi0=np.where(rail, 1.75, 1.5), fall=eq.IMPACT_FALL, H0=eq.IMPACT_DEPTH)
    t["Fi"] = eq.f_i(t["Fi0"], t["H"])
    under_road = _highway(v, charts, highway) if highway.any() else [np.nan] * 4
    under_rail = _railroad(v, basis, charts, rail) if rail.any() else [np.nan] * 4
    for name, road, track in zip(("dSH", "dSL", "seam", "girth"), under_road, under_rail):
        t[name] = np.where(highway, road, np.where(rail, track, np.nan))


def _highway(v: Values, charts: _Charts, highway: np.ndarray) -> list[Any]:
    t = charts.terms
    # Of Table 2's two printed boundaries, each is the one that gives the larger load.
    shallow = (t["H"] < 4 * FOOT - 1e-6) & (t["D"] <= 0.305 + 1e-6)
    single, tandem = (
        (*tables.pavement_and_axle_factors(axle, v.index("pavement"), shallow), v[f"wheel_{axle}"])
        for axle in ("single", "tandem")
    )
    # Figure A-1: the axle with the larger R L P governs, which reproduces Table 1.
    single_governs = single[0] * single[1] * single[2] > tandem[0] * tandem[1] * tandem[2]
    r, axle, wheel = (np.where(single_governs, one, two) for one, two in zip(single, tandem))
    t.update(R=r, L=axle, P=wheel, Ap=eq.CONTACT_AREA, w_highway=eq.w(wheel))
    t.update(single_axle=highway & single_governs, tandem_axle=highway & ~single_governs)
    khh, ghh, klh, glh = charts.read(highway, *HIGHWAY_CHARTS)
    hoop, long = (eq.delta_s_highway(k, g, r, axle, t["Fi"], t["w_highway"]) for k, g in ((khh, ghh), (klh, glh)))
    return [hoop, long, hoop, long]


def _railroad(v: Values, basis: Basis, charts: _Charts, rail: np.ndarray) -> list[Any]:
    t = charts.terms
    double = rail & (v["tracks"] > 1)
    khr, ghr, klr, glr = charts.read(rail, *RAIL_CHARTS)
    nh, nl = (np.where(double, factor, 1.0) for factor in charts.read(double, "NH", "NL"))
    far = rail & ~double & (v["girth_weld"] >= printed(basis, 10, 3.0) - 1e-6)
    near = rail & ~double & ~far & (v["girth_weld"] >= printed(basis, 5, 1.5) - 1e-6)
    rf = np.where(far, charts.read(far, "RF10")[0], np.where(near, charts.read(near, "RF5")[0], 1.0))
    t.update(NH=nh, NL=nl, RF=rf, w_rail=v["rail_load"], double=double, single_track=rail & ~double)
    t.update(weld_far=far, weld_near=near, weld_under=rail & ~far & ~near)
    hoop, long = (eq.delta_s_rail(k, g, n, t["Fi"], t["w_rail"]) for k, g, n in ((khr, ghr, nh), (klr, glr, nl)))
    return [hoop, long, hoop / nh, rf * long / nl]  # equations 19, and 15 or 16
