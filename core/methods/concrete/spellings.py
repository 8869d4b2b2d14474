"""How people spell the choices of a concrete pipe, in the patterns that `inputs/spellings.py` describes."""

from __future__ import annotations

import re
from collections.abc import Mapping

from ....curves import concrete_classes, is783
from ...common.units import SI


def _class_pattern(name: str) -> str:
    """An ASTM class goes by its numeral, its number or its D-load."""
    if name in concrete_classes.C76:
        place, d_load = concrete_classes.C76.index(name), concrete_classes.D_LOAD_PSF[name]
        return f"(astm)?(c76)?(class|cl)?({name.lower()}|{place + 1}|{d_load}d|d{d_load})"
    if name in concrete_classes.C76M:
        place = concrete_classes.C76M.index(name)
        numeral = f"({concrete_classes.C76[place].lower()}|{place + 1})"
        return f"(astm)?(c76m(class|cl)?{numeral}|(c76m)?(class|cl)?{name.lower()})"
    return f"(is458)?(class)?{name.lower()}"


PIPE_CLASSES = {name: _class_pattern(name) for name in concrete_classes.CLASSES}
CONDITIONS = {
    "trench": "narrowtrench",
    "wide_trench": "",
    "positive_projection": "embankment",
    "negative_projection": "",
    "imperfect_trench": "inducedtrench",
}
BEDDINGS = {name: f"(type|class){name.lower()}" for name in is783.BEDDINGS}
FOUNDATIONS = {"earth": "soil", "rock": ""}
VEHICLES = {name: name.replace("_", "").removeprefix("irc") for name in is783.VEHICLES}
LOAD_TYPES = {"road": "", "rail": "railway", "aircraft": "", "static": ""}
CLASS_FAMILIES = {"is458": "np", "c76": "astmc76|astm"}


def fill_friction(plain: str) -> float | None:
    return next((k_mu for name, k_mu in is783.K_MU.items() if name.replace("_", "") == plain), None)


def indian_twin(plain: str, system: str, settings: Mapping[str, float]) -> str:
    """A bare 2 is read as ASTM's class II, but where IS 458 is in use it may be NP2."""
    family = list(CLASS_FAMILIES)[int(settings["class_family"])] if "class_family" in settings else ""
    numeral = re.fullmatch(r"(?:class|cl)?([1-4])", plain)
    return f"NP{numeral[1]}" if numeral and (family == "is458" or (not family and system == SI)) else ""
