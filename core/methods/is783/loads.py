"""Clauses 5 to 13 and Appendices A and B: from the loads on a pipe to its required test load."""

from __future__ import annotations

from typing import Any

import numpy as np

from ....curves import is783 as curves
from ...checks.model import Check, Work
from ...common.i18n import N_, tr
from ...common.units import LINE_LOAD, PRESSURE
from ...inputs.values import Values

TEST_LOAD = Check("test_load", N_("Required test load"), "IS 783 5.1", LINE_LOAD, strength=True, rests_on="cover")
TEST_PRESSURE = Check("test_pressure", N_("Working pressure"), "IS 783 13.1", PRESSURE)
CHECKS = (TEST_LOAD, TEST_PRESSURE)

WATER = 9810.0  # N/m3
WORKING_SPACE = 0.150  # 15.2, on each side
DIRECT_COVER = 0.300  # 9.1


def check_loads(v: Values, work: Work) -> None:
    t = work.terms
    t.update(d=v["inside_diameter"], t=v["wall"], D=v["inside_diameter"] + 2 * v["wall"], H=v["depth"])
    t.update(w=v["unit_weight"], U=v["surcharge"], k_mu=v["k_mu"], n=v["pipes_in_trench"])
    _fill(v, t)
    _wheel(v, t)

    type_d = v.is_("bedding", "D")
    t.update(type_d=type_d, water=WATER, Ww=np.where(type_d, 0.75 * WATER * np.pi * t["d"] ** 2 / 4, 0.0))  # 12.1
    t.update(Fp=np.where(type_d, 1.1, 1.5), safety=np.where(v["reinforced"] == 0, 1.5, 1.0))  # 10.2 and 5.1
    t["Wt"] = t["safety"] * ((t["We"] + t["Ww"]) / t["Ff"] + t["Wc"] / t["Fp"])

    pressed = v["pressure"] > 0
    spare = np.where(v["pressure"] < v["test_pressure"], v["test_pressure"] - v["pressure"], np.nan)
    t.update(pressed=pressed, Pw=v["pressure"], Pt=v["test_pressure"])
    t["T"] = t["T_kn"] = t["Wt"] * np.where(pressed, (v["test_pressure"] / spare) ** (1 / 3), 1.0)  # 13.1

    odd_shape = v.is_("shape", "other")
    shallow_rail = t["wheeled"] & v.is_("load_type", "rail") & (t["H"] < curves.LEAST_RAIL_COVER_M - 1e-6)
    too_proud = t["projects"] & v.is_("bedding", "B") & v.yes("projection_given") & (v["projection_ratio"] > 0.7 + 1e-6)
    work.compare(TEST_LOAD, t["T"], v["test_load"], covered=~odd_shape)
    # At the test pressure itself no strength is left for any load.
    work.compare(TEST_PRESSURE, v["pressure"], v["test_pressure"] * (1 - 2e-6), pressed)
    doubt = work.doubts.add
    doubt(odd_shape, tr("IS 783 covers circular pipes only; this one is worked as a circle."))
    doubt(shallow_rail, tr("Table 2 has no impact factor under 600 mm of cover; its first is used."))
    doubt(too_proud, tr("Type B bedding is for a projection ratio of 0.7 or less (B-11, B-12)."))
    doubt(v.yes("load_unconfirmed"), tr("The class's test load is unconfirmed; enter the maker's figure as test_load."))
    doubt(v.yes("axle_unconfirmed"), tr("One unconfirmed axle stands for the train; enter the railway's wheel_load."))


def _fill(v: Values, t: dict[str, Any]) -> None:
    """Appendix A and clause 8: the load We from fill and surcharge, and Appendix B's load factor for it."""
    trench, wide, positive, negative, imperfect = (
        v.is_("condition", name)
        for name in ("trench", "wide_trench", "positive_projection", "negative_projection", "imperfect_trench")
    )
    bedding, rock, given_rs = v.index("bedding"), v.is_("foundation", "rock"), v["settlement_ratio"]
    d, h, w, pipes = t["D"], t["H"], t["w"], t["n"]
    rs_positive, rs_negative = curves.settlement_ratios(bedding, rock)
    t.update(rs=np.where(given_rs >= 0, given_rs, rs_positive), rs_n=np.where(given_rs <= 0, given_rs, rs_negative))
    t.update(He=h + t["U"] / w, p=_projection_ratio(v), p_n=v["negative_projection_ratio"])  # 8.2

    # An unknown width is bounded by the narrowest (0) and by the widest that still acts as a trench (infinity).
    widest = np.isinf(v["trench_width"]) & (trench | wide | negative)
    stated = np.isfinite(v["trench_width"]) & (v["trench_width"] > 0)
    t["B"] = b = np.where(stated, v["trench_width"], pipes * d + 2 * WORKING_SPACE * widest)
    t["B_n"] = np.where(imperfect, np.where(stated & (pipes == 1), v["trench_width"], d), b)
    t["n_n"] = np.where(imperfect, 1.0, pipes)

    t.update(in_trench=trench | wide, projects=wide | positive | imperfect, relieved=negative | imperfect)
    t.update(as_embankment=wide | positive | widest, x_t=h / b, x_e=t["He"] / d, x_n=t["He"] / t["B_n"])
    t.update(Ct=curves.ct(t["x_t"], t["k_mu"]), Cu=curves.cu(t["x_t"], t["k_mu"]))
    t.update(rs_p=t["rs"] * t["p"], uses_p=t["as_embankment"] | imperfect, embanked=t["as_embankment"] | t["relieved"])
    t["Ce"] = curves.ce(t["x_e"], t["rs_p"]) if t["as_embankment"].any() else np.nan
    t["Cn"] = curves.cn(t["x_n"], t["p_n"], t["rs_n"]) if t["relieved"].any() else np.nan
    t["W_trench"] = (t["Ct"] * w * b**2 + t["Cu"] * b * t["U"]) / pipes
    t["W_positive"] = t["Ce"] * w * d**2
    t["W_negative"] = t["Cn"] * w * t["B_n"] ** 2 / t["n_n"]

    narrow = np.where(t["relieved"], t["W_negative"], t["W_trench"])
    load = np.where(widest, np.maximum(narrow, t["W_positive"]), narrow)
    t["We"] = np.where(positive, t["W_positive"], np.where(wide, np.minimum(load, t["W_positive"]), load))
    t.update(lesser=wide & ~widest, widest=widest, one_load=~wide & ~widest, trench_factor=~t["projects"])

    t["X"] = v.get("cradle_ratio", curves.least_cradle_ratio(rock))
    # B-2.3's higher factor is for NP2, not for a pipe that is as strong as NP3.
    ft = curves.trench_load_factor(
        bedding, rock, v.yes("compacted"), t["X"], v.is_("pipe_class", "NP2") & ~(v["test_load"] >= v["np3_load"])
    )
    t["Ff"] = np.where(t["projects"], curves.projection_load_factor(bedding, t["x_e"], t["p"], imperfect), ft)


def _projection_ratio(v: Values) -> np.ndarray:
    """B-9.2 and B-10.2 fix p for a cradle, and type B is never laid above 0.7."""
    p = v["projection_ratio"]
    p = np.where(v.is_("bedding", "B") & ~v.yes("projection_given"), np.minimum(p, 0.7), p)
    return np.where(v.is_("bedding", "A"), 0.75, p)


def usual_length(v: Values) -> np.ndarray:
    """Of one pipe, where it is not given. A shorter pipe takes more of a wheel on each metre."""
    return np.where(v["reinforced"] == 0, 1.0, 2.0)


def _wheel(v: Values, t: dict[str, Any]) -> None:
    """Clauses 9 and 11: the load Wc from a concentrated load."""
    d, h = t["D"], t["H"]
    rough = np.where(v.yes("rough_surface") & (h <= 0.9 + 1e-6), 1.2, 1.0)
    impact = np.where(v.is_("load_type", "road"), curves.impact_factor("road", h) * rough, 1.0)
    impact = np.where(v.is_("load_type", "rail"), curves.impact_factor("rail", h), impact)
    t.update(
        P=v["wheel_load"], S=v["load_length"], Lp=v.get("pipe_length", usual_length(v)), wheeled=v["wheel_load"] != 0
    )
    t.update(alpha=np.where(v.has("load_type"), impact, np.nan), l=np.minimum(1.15 * h + 2 * d + t["S"], t["Lp"]))
    direct = h < DIRECT_COVER - 1e-6
    t.update(m=t["l"] / (2 * h), n_p=d / (2 * h), direct=t["wheeled"] & direct, spread=t["wheeled"] & ~direct)
    t["Cp"] = np.where(direct, 1.0, curves.cp(t["m"], t["n_p"]))
    t["Wc"] = np.where(t["wheeled"], t["Cp"] * t["P"] * t["alpha"] / t["l"], 0.0)
