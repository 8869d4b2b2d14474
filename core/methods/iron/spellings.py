"""How people spell the choices of an iron pipe, in the patterns that `inputs/spellings.py` describes."""

from __future__ import annotations

from ....curves import ductile_iron as tables
from ...inputs.material_names import CAST_IRON, DUCTILE_IRON, OTHER_IRON, any_iron

ISO_PRESSURE_CLASSES = ("C20", "C25", "C30", "C40", "C50", "C64", "C100")
ISO_THICKNESS_CLASSES = ("K7", "K8", "K9", "K10", "K11", "K12", "K14")

IRON_TYPES = {
    "ductile": any_iron(DUCTILE_IRON),
    "cast": any_iron(CAST_IRON),
    "other": any_iron(f"{OTHER_IRON}|wrought|galvani[sz]ed"),
}

_BEFORE = f"(.*({DUCTILE_IRON})(.*(lined|lining|wrapped|coated))?)?(awwa)?(c15[01])?(iso2531|en545|en598)?"
_PRESSURE, _THICKNESS = "(pc|(pressure|press|pr)?(class|cls?))", "(tc|(special)?(thickness|thk)?(class|cls?))"
PRESSURE_CLASSES = {str(psi): f"{_BEFORE}{_PRESSURE}?{psi}(psi)?({DUCTILE_IRON})?" for psi in tables.PRESSURE_CLASSES}
PRESSURE_CLASSES |= {name: f"{_BEFORE}(class|cl)?{name.lower()}" for name in ISO_PRESSURE_CLASSES}
THICKNESS_CLASSES = {str(name): f"{_BEFORE}{_THICKNESS}?{name}({DUCTILE_IRON})?" for name in tables.THICKNESS_CLASSES}
THICKNESS_CLASSES |= {name: f"{_BEFORE}(class|cl)?{name.lower()}" for name in ISO_THICKNESS_CLASSES}

# Cells that can only be an iron pipe's class, whatever their field is called.
TELLS_PRESSURE_CLASS = "pc(150|200|250|300|350)|(class|cls?)350"
TELLS_THICKNESS_CLASS = "(tc|class|cls?)5[0-6]"


def _claims(prefix: str, number: str, no_size: str) -> dict[str, str]:
    """The cells of other inputs that claim a class, be it a real one or not."""
    claim = f"(({prefix}|class|cls?)({number})(psi)?|{no_size})"  # the 300 of "DI 300" may be its size
    of_ductile = f".*({DUCTILE_IRON})(.*(lined|lining|wrapped|coated))?{claim}|{claim}({DUCTILE_IRON})"
    return {"material": of_ductile, "pipe_class": f"{claim}|{number}|{of_ductile}"}


_ANY_PRESSURE, _ANY_THICKNESS = r"\d{3}|c\d{2,3}", r"\d\d|k\d\d?"
PRESSURE_CLASS_IN = _claims("pc|pressureclass", _ANY_PRESSURE, r"c\d{2,3}|\d{3}psi") | {
    "thickness_class": "|".join(PRESSURE_CLASSES.values())
}
THICKNESS_CLASS_IN = _claims("tc|thicknessclass", _ANY_THICKNESS, r"k\d\d?|5[0-356]") | {
    "pressure_class": "|".join(THICKNESS_CLASSES.values())
}
IRON_TYPE_IN = {"material": "|".join(IRON_TYPES.values())}

LAYING_CONDITIONS = {str(number): f"(laying|trench)?(condition|type)+{number}|t{number}" for number in range(1, 6)}
