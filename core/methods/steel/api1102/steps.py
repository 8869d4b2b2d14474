"""The calculation sheet of an uncased crossing, in the order of Annex B."""

from __future__ import annotations

from ....checks.model import Step
from ....common import units as u
from ....common.i18n import N_

_STIFFNESS, _GEOMETRY = N_("Stiffness factor"), N_("Geometry factor")
_HOOP, _LONG = N_("Cyclic circumferential stress"), N_("Cyclic longitudinal stress")
_S2, _SEFF, _RF = N_("Longitudinal stress"), N_("Effective stress"), N_("Reduction for the weld's distance")
_EFFECTIVE = "√((({S1} − {S2})² + ({S2} − {S3})² + ({S3} − {S1})²) / 2)"
_LEVEL = "{dSL} + {poisson} × ({SHe} + {SHi})"
_WARMED = "{dSL} − {Es} × {alpha} × ({T2} − {T1}) + {poisson} × ({SHe} + {SHi})"


def _chart(name: str, title: str, reads: str, when: str, term: str = "") -> Step:
    return Step(term or name, term or name, title, reads=tuple(reads.split()), chart=name, when=when)


# fmt: off
STEPS = (
    Step("H", "H", N_("Cover"), u.LENGTH, when="uncased"),
    Step("Bd", "Bd", N_("Bored diameter"), u.SIZE, "4.7.2.1", when="uncased"),
    Step("gamma", "γ", N_("Soil unit weight"), u.SOIL_WEIGHT, when="uncased"),
    Step("e_prime", "E'", N_("Modulus of soil reaction"), u.MODULUS, when="uncased"),
    Step("Er", "Er", N_("Resilient modulus"), u.MODULUS, when="uncased"),
    Step("H_size", "H", "", u.SIZE, when="never"),
    Step("ratio", "tw/D", N_("Wall ratio"), formula="{tw} / {D}", when="uncased"),
    Step("depth_ratio", "H/Bd", N_("Depth ratio"), formula="{H_size} / {Bd}", when="uncased"),
    Step("bore_ratio", "Bd/D", N_("Bore ratio"), formula="{Bd} / {D}", when="known_bore"),
    _chart("KHe", _STIFFNESS, "ratio e_prime", "uncased"),
    _chart("Be", N_("Burial factor"), "depth_ratio soil", "uncased"),
    _chart("Ee", N_("Excavation factor"), "bore_ratio", "known_bore"),
    Step("Ee", "Ee", N_("Excavation factor"), clause="4.7.2.1", when="other_bore"),
    Step("SHe", "SHe", N_("Earth load stress"), u.STRESS, "Eq. 1", "{KHe} × {Be} × {Ee} × {gamma} × {D}",
         when="uncased"),

    Step("Fi0", "Fi0", "", when="never"),
    Step("fall", "k", "", u.PER_LENGTH, when="never"),
    Step("H0", "H0", "", u.LENGTH, when="never"),
    Step("Fi", "Fi", N_("Impact factor"), u.RATIO, "4.7.2.2.2", "max(1, {Fi0} − {fall} × max(0, {H} − {H0}))",
         when="uncased"),
    Step("P", "Ps", N_("Wheel load; the single axle governs"), u.WHEEL, "Table 1, A.2", when="single_axle"),
    Step("P", "Pt", N_("Wheel load; tandem axles govern"), u.WHEEL, "Table 1, A.2", when="tandem_axle"),
    Step("Ap", "Ap", "", u.AREA, when="never"),
    Step("w_highway", "w", N_("Surface pressure"), u.STRESS, "Eq. 2", "{P} / {Ap}", when="highway"),
    Step("R", "R", N_("Pavement factor"), clause="Table 2", reads=("H", "D"), when="highway"),
    Step("L", "L", N_("Axle factor"), clause="Table 2", reads=("H", "D"), when="highway"),
    _chart("KHh", _STIFFNESS, "ratio Er", "highway"),
    _chart("GHh", _GEOMETRY, "D H", "highway"),
    Step("dSH", "ΔSHh", _HOOP, u.STRESS, "Eq. 5", "{KHh} × {GHh} × {R} × {L} × {Fi} × {w_highway}", when="highway"),
    _chart("KLh", _STIFFNESS, "ratio Er", "highway"),
    _chart("GLh", _GEOMETRY, "D H", "highway"),
    Step("dSL", "ΔSLh", _LONG, u.STRESS, "Eq. 6", "{KLh} × {GLh} × {R} × {L} × {Fi} × {w_highway}", when="highway"),

    Step("w_rail", "w", N_("Surface pressure"), u.STRESS, "4.7.2.2.1", when="rail"),
    _chart("KHr", _STIFFNESS, "ratio Er", "rail"),
    _chart("GHr", _GEOMETRY, "D H", "rail"),
    _chart("NH", N_("Double track factor"), "D H", "double"),
    Step("NH", "NH", N_("Single track factor"), clause="4.7.2.2.3", when="single_track"),
    Step("dSH", "ΔSHr", _HOOP, u.STRESS, "Eq. 3", "{KHr} × {GHr} × {NH} × {Fi} × {w_rail}", when="rail"),
    _chart("KLr", _STIFFNESS, "ratio Er", "rail"),
    _chart("GLr", _GEOMETRY, "D H", "rail"),
    _chart("NL", N_("Double track factor"), "D H", "double"),
    Step("NL", "NL", N_("Single track factor"), clause="4.7.2.2.3", when="single_track"),
    Step("dSL", "ΔSLr", _LONG, u.STRESS, "Eq. 4", "{KLr} × {GLr} × {NL} × {Fi} × {w_rail}", when="rail"),

    Step("SHi", "SHi", N_("Stress from internal pressure"), u.STRESS, "Eq. 7", "{p} × ({D} − {tw}) / (2 × {tw})",
         when="uncased"),
    Step("S1", "S1", N_("Circumferential stress"), u.STRESS, "Eq. 9", "{SHe} + {dSH} + {SHi}", when="uncased"),
    Step("S3", "S3", N_("Radial stress"), u.STRESS, "Eq. 11", "−{p}", when="uncased"),
    Step("Es", "Es", "", u.STRESS, when="never"),
    Step("alpha", "αT", "", u.EXPANSION, when="never"),
    Step("poisson", "νs", "", when="never"),
    Step("T1", "T1", N_("Installation temperature"), u.TEMPERATURE, when="two_temperatures"),
    Step("hot", "T2", N_("Highest temperature"), u.TEMPERATURE, when="has_hot"),
    Step("S2_hot", "S2", _S2, u.STRESS, "Eq. 10", _WARMED.replace("{T2}", "{hot}"), when="has_hot"),
    Step("S2_hot", "S2", _S2, u.STRESS, "Eq. 10", _LEVEL, when="level_hot"),
    Step("Seff_hot", "Seff", _SEFF, u.STRESS, "Eq. 12", _EFFECTIVE.replace("{S2}", "{S2_hot}"), when="uncased"),
    Step("cold", "T2", N_("Lowest temperature"), u.TEMPERATURE, when="has_cold"),
    Step("S2_cold", "S2", _S2, u.STRESS, "Eq. 10", _WARMED.replace("{T2}", "{cold}"), when="has_cold"),
    Step("S2_cold", "S2", _S2, u.STRESS, "Eq. 10", _LEVEL, when="level_cold"),
    Step("Seff_cold", "Seff", _SEFF, u.STRESS, "Eq. 12", _EFFECTIVE.replace("{S2}", "{S2_cold}"),
         when="two_temperatures"),
    Step("F_effective", "F", "", when="never"),
    Step("allowed_effective", "Sa", N_("Allowable effective stress"), u.STRESS, "Eq. 13", "{SMYS} × {F_effective}",
         when="uncased"),

    _chart("RF5", _RF, "D H", "weld_near", "RF"),
    _chart("RF10", _RF, "D H", "weld_far", "RF"),
    Step("RF", "RF", _RF, clause="4.8.2.1.1, 4.10", when="weld_under"),
    Step("girth", "ΔSG", N_("Stress on a girth weld"), u.STRESS, "Eq. 15, 16", "{RF} × {dSL} / {NL}", when="rail"),
    Step("SFG", "SFG", N_("Endurance limit of a girth weld"), u.STRESS, "Table 3", when="uncased"),
    Step("F_fatigue", "F", "", when="never"),
    Step("allowed_girth", "Sa", N_("Allowable on a girth weld"), u.STRESS, "Eq. 14, 17", "{SFG} × {F_fatigue}",
         when="uncased"),
    Step("seam", "ΔSS", N_("Stress on the seam"), u.STRESS, "Eq. 19", "{dSH} / {NH}", when="rail"),
    Step("SFL", "SFL", N_("Endurance limit of the seam"), u.STRESS, "Table 3", reads=("SMYS",), when="uncased"),
    Step("allowed_seam", "Sa", N_("Allowable on the seam"), u.STRESS, "Eq. 18, 20", "{SFL} × {F_fatigue}",
         when="uncased"),
)
# fmt: on
