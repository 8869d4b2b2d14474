"""The inputs that a plastic pipe's name gives, as "PVC SDR-26" does, in whichever field it stands."""

from __future__ import annotations

import re
import unicodedata

from ..common.i18n import N_
from .shared import Crossing
from .spec import Choice, Group, Number

PLASTIC = Group(N_("Plastic"))

_PVC = "u?pvcu?|(unplastici[sz]ed)?polyvinyl(chloride?)?|cpv|c90[05]|d3034|d2241|d1785|f679"
_PE = "[hm]d?pe|pe[hm]d|pe(80|100(rc)?|2406|3406)?|((high|medium)density)?polyeth(yl|il)?ene?|polyeth|c90[16]|f714"
_ANY_PLASTIC = "plastics?|pla|ply|poly|kunststoff|plastique|plastico"
_FILLER = "pipe|solid|smooth|wall|sewer|water|gas|gravity|pressure|main|class|awwa|astm|ips|dips|cts|psm|fused|d2513"
_FILLER += "|gasketed"
_GRADES = {"pe2708": "(pe)?2708", "pe3608": "(pe)?3[46]08", "pe4710": "(pe)?4710"}
_PROFILE = r".*(corr|\brib|profil|(dual|double|twin|triple)[ -]?wall|spiral|structured|truss|\bdwc\b|bigo).*"
_RATIO = re.compile(r"s?dr[\s:=#_-]*(\d+(?:[.,]\d+)?)")
_SCHEDULE = re.compile(r"sch(?:ed|edule)?[\s._-]*(\d+)")


# fmt: off
class Plastic(Crossing):
    group = PLASTIC

    resin = Choice(N_("Resin"),
        N_("pe is polyethylene of unknown grade. A profile wall, or another plastic, gives at best review."),
        choices={"pvc": _PVC, "pe": _PE, **_GRADES, "profile": "ribbed|corrugated", "other": "abs|pp|[fg]rp"},
        aliases="resin_type pe_grade", vague={"pe": tuple(_GRADES)})
    dr = Number(N_("Dimension ratio"), N_("The outside diameter over the least wall, as in SDR 35 or DR 18."),
        bounds=(5, 100), zero_is_missing=True, telling=r".*dr\d+",
        aliases="sdr dimension_ratio standard_dimension_ratio pipe_dr pipe_sdr dr_rating sdr_rating")
# fmt: on


def wall_named(text: str) -> dict[str, float]:
    """The DR or the schedule in a name. Of two DRs, the thinner wall's."""
    text = text.lower()
    ratios = [float(digits.replace(",", ".")) for digits in _RATIO.findall(text)]
    found = {Plastic.dr.name: max(ratios)} if ratios else {}
    if (schedule := _SCHEDULE.search(text)) and schedule[1] in Crossing.schedule.choices:
        found[Crossing.schedule.name] = Crossing.schedule.code(schedule[1])
    return found


def product_named(text: str) -> str:
    """Empty if a name does not say."""
    if re.search(r"\bgas\b|d[ -]?2513", text.lower()):
        return "gas"
    return "liquid" if re.search(r"\b(water|sewer)\b|c90[16]", text.lower()) else ""


def resin_named(text: str) -> str:
    """Empty if a name does not say. Any word that is not known makes it `other`, so a liner is never taken for PVC."""
    text = unicodedata.normalize("NFKD", text).lower()
    plain = "".join(filter(str.isalnum, _SCHEDULE.sub("", _RATIO.sub("", text))))
    if re.fullmatch(_PROFILE, text):
        return "profile"

    def only(names: str) -> bool:
        return bool(re.fullmatch(f"({names}|{_ANY_PLASTIC}|{_FILLER})*", plain))

    if re.fullmatch(f"({_ANY_PLASTIC}|{_FILLER})*", plain):
        return ""
    families = {"pvc": _PVC, "pe": _PE} | {grade: f"{names}|{_PE}" for grade, names in _GRADES.items()}
    return next((resin for resin, names in families.items() if only(names)), "other")
