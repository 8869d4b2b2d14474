"""API RP 1102's equations, in its own order and in any coherent units. Equation 8 is in `cfr/design.py`."""

from __future__ import annotations

import numpy as np

from ....checks.sheet import equation
from ....common.arrays import Floats, Real
from ....common.i18n import N_
from ....common.units import FOOT, INCH, PSI, STRESS

# Annex B's values, within Table A-3's ranges.
ES = 30e6 * PSI
POISSON = 0.3
ALPHA = 6.5e-6 * 9 / 5

CONTACT_AREA = 144 * INCH**2
IMPACT_FALL, IMPACT_DEPTH = 0.03 / FOOT, 5 * FOOT

_HOOP, _LONG = N_("Cyclic circumferential stress"), N_("Cyclic longitudinal stress")


@equation("", N_("Wall ratio"), "tw/D = {tw} / {D}")
def wall_ratio(tw: Floats, d: Floats) -> Floats:
    return tw / d


@equation("", N_("Depth ratio"), "H/Bd = {H} / {Bd}")
def depth_ratio(h: Floats, bd: Floats) -> Floats:
    return h / bd


@equation("", N_("Bore ratio"), "Bd/D = {Bd} / {D}")
def bore_ratio(bd: Floats, d: Floats) -> Floats:
    return bd / d


@equation("Eq. 1", N_("Earth load stress"), "SHe = {KHe} × {Be} × {Ee} × {γ} × {D}", STRESS)
def s_he(khe: Floats, be: Floats, ee: Floats, gamma: Floats, d: Floats) -> Floats:
    return khe * be * ee * gamma * d


@equation("Eq. 2", N_("Surface pressure"), "w = {P} / {Ap}", STRESS)
def w(wheel_load: Floats) -> Floats:
    return wheel_load / CONTACT_AREA


@equation("4.7.2.2.2", N_("Impact factor"), "Fi = max(1, {Fi0} − {k} × max(0, {H} − {H0}))")
def f_i(at_surface: Floats, h: Floats) -> Floats:
    return np.maximum(1, at_surface - IMPACT_FALL * np.maximum(0, h - IMPACT_DEPTH))


@equation("Eq. 3", _HOOP, "ΔSHr = {KHr} × {GHr} × {NH} × {Fi} × {w}", STRESS)
def delta_s_hr(khr: Floats, ghr: Floats, nh: Floats, fi: Floats, w: Floats) -> Floats:
    return khr * ghr * nh * fi * w


@equation("Eq. 4", _LONG, "ΔSLr = {KLr} × {GLr} × {NL} × {Fi} × {w}", STRESS)
def delta_s_lr(klr: Floats, glr: Floats, nl: Floats, fi: Floats, w: Floats) -> Floats:
    return klr * glr * nl * fi * w


@equation("Eq. 5", _HOOP, "ΔSHh = {KHh} × {GHh} × {R} × {L} × {Fi} × {w}", STRESS)
def delta_s_hh(khh: Floats, ghh: Floats, r: Floats, axle: Floats, fi: Floats, w: Floats) -> Floats:
    return khh * ghh * r * axle * fi * w


@equation("Eq. 6", _LONG, "ΔSLh = {KLh} × {GLh} × {R} × {L} × {Fi} × {w}", STRESS)
def delta_s_lh(klh: Floats, glh: Floats, r: Floats, axle: Floats, fi: Floats, w: Floats) -> Floats:
    return klh * glh * r * axle * fi * w


@equation("Eq. 7", N_("Stress from internal pressure"), "SHi = {p} × ({D} − {tw}) / (2 × {tw})", STRESS)
def s_hi(p: Real, d: Floats, tw: Floats) -> Floats:
    return p * (d - tw) / (2 * tw)


@equation("Eq. 9", N_("Circumferential stress"), "S1 = {SHe} + {ΔSH} + {SHi}", STRESS)
def s_1(she: Floats, delta_sh: Floats, shi: Real) -> Floats:
    return she + delta_sh + shi


@equation(
    "Eq. 10", N_("Longitudinal stress"), "S2 = {ΔSL}[ − {Es} × {αT} × ({T2} − {T1})] + {νs} × ({SHe} + {SHi})", STRESS
)
def s_2(delta_sl: Floats, warming: Floats, she: Floats, shi: Real) -> Floats:
    """`warming` is T2 - T1."""
    return np.asarray(delta_sl - ES * ALPHA * warming + POISSON * (she + shi))


@equation("Eq. 11", N_("Radial stress"), "S3 = −{p}", STRESS)
def s_3(p: Floats) -> Floats:
    return -p


@equation("Eq. 12", N_("Effective stress"), "Seff = √((({S1} − {S2})² + ({S2} − {S3})² + ({S3} − {S1})²) / 2)", STRESS)
def s_eff(s1: Floats, s2: Floats, s3: Floats) -> Floats:
    return np.sqrt(((s1 - s2) ** 2 + (s2 - s3) ** 2 + (s3 - s1) ** 2) / 2)


@equation("Eq. 13", N_("Allowable effective stress"), "SaE = {SMYS} × {F}", STRESS)
def allowed_effective(smys: Floats, f: Real) -> Floats:
    return smys * f


@equation("Eq. 14, 17", N_("Allowable on a girth weld"), "SaG = {SFG} × {F}", STRESS)
def allowed_girth(sfg: Floats, f: Real) -> Floats:
    return sfg * f


@equation("Eq. 15, 16", N_("Stress on a girth weld"), "ΔSG = {RF} × {ΔSLr} / {NL}", STRESS)
def girth_under_rail(rf: Floats, delta_slr: Floats, nl: Floats) -> Floats:
    return rf * delta_slr / nl


@equation("Eq. 18, 20", N_("Allowable on the seam"), "SaL = {SFL} × {F}", STRESS)
def allowed_seam(sfl: Floats, f: Real) -> Floats:
    return sfl * f


@equation("Eq. 19", N_("Stress on the seam"), "ΔSS = {ΔSHr} / {NH}", STRESS)
def seam_under_rail(delta_shr: Floats, nh: Floats) -> Floats:
    return delta_shr / nh
