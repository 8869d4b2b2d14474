"""One cell, as a person typed it, to engine values."""

from __future__ import annotations

import math
import re
import unicodedata
from dataclasses import dataclass, field
from functools import lru_cache

import numpy as np

from ...curves import steel_sizes
from ..common.arrays import Mask, Real
from ..common.i18n import tr
from ..common.units import INCH, LENGTH, SI, SIZE, US, Unit, number
from . import material_names, spellings
from .plastic import Plastic, product_named, resin_named, wall_named
from .service import Service
from .shared import Crossing
from .spec import Input

PLACEHOLDERS = (-99.0, -999.0, -9999.0, 9999.0, 99999.0)
_LONGEST = 80
_NUMBER = re.compile(
    r"(?:(?P<whole>\d+)[ -])?(?P<top>\d+)/(?P<bottom>[1-9]\d*)"
    r"|(?P<digits>[+-]?(?:\d{1,3}(?:[ '’]\d{3})+(?:[.,]\d+)?|[\d.,]*\d\.?))(?P<power>e[+-]?\d{1,3})?"
)
_FILLER = re.compile(r"[\s<>()/?._–—-]+")
_TYPESET = str.maketrans("\u00a0\u2009\u202f\u2212", "   -")
_GROUPED = r"[+-]?[1-9]\d{{0,2}}(\{mark}\d{{3}})+"


class Unreadable(Exception):
    """A cell cannot be used. The message says why."""


@dataclass(frozen=True)
class Reading:
    """Empty for a missing value. One cell may give two inputs, as "Reinf. Concrete" does."""

    values: dict[str, float] = field(default_factory=dict)
    note: str = ""


def placeholders(spec: Input) -> tuple[float, ...]:
    """No pipe is made in 999 mm, though a level or a pressure may well be 999."""
    return (*PLACEHOLDERS, 999.0) if spec.dimension is SIZE else PLACEHOLDERS


@lru_cache(maxsize=4096)
def squash(text: str) -> str:
    """Lower case, with only its letters and digits."""
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKD", text).lower()))


def as_text(cell: object) -> str:
    """A cell's text, with a whole number free of the ".0" that a real field gives it."""
    if cell is None or (isinstance(cell, float) and math.isnan(cell)):
        return ""
    return str(int(cell)) if isinstance(cell, float) and cell.is_integer() and abs(cell) < 1e16 else str(cell).strip()


def code_key(cell: object) -> str:
    """A cell as the basis's codes know it: "3", 3 and 3.0 are one code, and so are "co" and "CO"."""
    text = as_text(cell)
    return as_text(float(text)) if re.fullmatch(r"-?\d{1,15}(\.\d+)?", text) else text.casefold()


def is_null(text: str) -> bool:
    """Whether a text is one of the ways of writing "not known"."""
    return _FILLER.sub("", text).lower() in spellings.NULLS


def plain_digits(text: str) -> str:
    """With the ordinary space and minus sign, where a spreadsheet has written its own."""
    return text.strip().translate(_TYPESET)


@lru_cache(maxsize=4096)  # each right-click samples the same cells
def bare_number(text: str) -> float | None:
    """The likeliest meaning of a number that has no unit."""
    found = _NUMBER.fullmatch(plain_digits(text).lower()) if len(text) <= _LONGEST else None
    if not found:
        return None
    try:
        return _amounts(found, False)[0]
    except Unreadable:
        return None


def read_cell(spec: Input, cell: object, unit: Unit, decimal_comma: bool = False) -> Reading:
    """Read a number or a choice. `unit` is that of a bare number; `decimal_comma` is the file's habit."""
    text = as_text(cell)
    if len(text) > _LONGEST:
        raise Unreadable(tr("is too long to be a value"))
    if spec.choices:
        return _with_plastic(spec, text)
    if is_null(text):
        return Reading()
    text = re.sub(r"([¼½¾⅛⅜⅝⅞])", r" \1", text).replace("″", '"').replace("º", "°").replace("''", '"')
    text = unicodedata.normalize("NFKC", text).lower().replace("⁄", "/").replace("−", "-")
    text = " ".join(text.split())
    return _named(spec, text) or _quantity(spec, text, unit, decimal_comma and isinstance(cell, str))


def unit_of_bare(spec: Input, text: str, unit: Unit) -> Unit:
    """An E' of 1000 cannot be in ksi, so it is in psi."""
    amount = bare_number(text) if spec.smaller else None
    if amount is None or plausible(spec, unit.to_engine(amount)):
        return unit
    fitting = (other for other in spec.smaller if plausible(spec, other.to_engine(amount)))
    return next((other for other in fitting if other.system == unit.system), unit)


def _with_plastic(spec: Input, text: str) -> Reading:
    """A choice, with what else it says if it is the name of a plastic pipe."""
    if spec is Plastic.resin and not is_null(text) and resin_named(text) not in ("", "other"):
        return Reading(_plastic_named(text))
    found = _choice(spec, text)
    if spec is Crossing.material and found.values.get(spec.name) == spec.code("plastic"):
        return Reading(found.values | _plastic_named(text))
    return found


def _plastic_named(text: str) -> dict[str, float]:
    values, resin = wall_named(text), resin_named(text)
    if Plastic.dr.name in values and not plausible(Plastic.dr, values[Plastic.dr.name]):
        raise Unreadable(tr("has a DR outside the plausible {allowed}").format(allowed=Plastic.dr.allowed(SI)))
    if product := product_named(text):
        values[Service.product.name] = Service.product.code(product)
    return values | ({Plastic.resin.name: Plastic.resin.code(resin)} if resin else {})


def _choice(spec: Input, text: str) -> Reading:
    """An export may give a description and its code, as in "Steel - SP". Then those that can be read must agree."""
    if found := _spelled(spec, text):
        return found
    if is_null(text) or squash(text) == "nan" or bare_number(text) in (0, *PLACEHOLDERS):
        return Reading()
    parts = text.split(" - ") if len(text.split(" - ")) == 2 else []
    readings = [found for part in parts if (found := _spelled(spec, part))]
    if readings and all(found.values[spec.name] == readings[0].values[spec.name] for found in readings):
        return readings[0]
    if parts and all(map(is_null, parts)):
        return Reading()
    if spec is Crossing.material and squash(text) in material_names.TWO_MEANINGS:
        meanings = material_names.TWO_MEANINGS[squash(text)]
        raise Unreadable(
            tr("has several meanings ({meanings}); say which in the basis's codes").format(meanings=meanings)
        )
    raise Unreadable(tr("is not one of {allowed}").format(allowed=spec.allowed(SI)))


def _spelled(spec: Input, text: str) -> Reading | None:
    number = bare_number(text)
    if number is not None and (number < 0 or not number.is_integer()):  # a slope of 5.2 is not grade 52
        return None
    plain = squash(text) if number is None else as_text(number)
    for value, pattern in spec.choices.items():
        if plain and (plain == squash(value) or re.fullmatch(pattern, plain)):
            values = {spec.name: spec.code(value)}
            reinforced = re.fullmatch(material_names.REINFORCED, plain)
            if value == "concrete" and (reinforced or re.fullmatch(material_names.UNREINFORCED, plain)):
                values[Crossing.reinforced.name] = float(bool(reinforced))
            return Reading(values)
    return None


def _named(spec: Input, text: str) -> Reading | None:
    """A number that goes by a name: a schedule, a station, a nominal size, or one that the input declares."""
    plain = squash(text)
    if spec is Crossing.wall and re.match("sch|std|standard|xs|xh|extra", plain):
        return _choice(Crossing.schedule, text)
    if spec in (Plastic.dr, Crossing.wall) and wall_named(text):
        return Reading(_plastic_named(text))
    if spec.by_name and (value := spec.by_name(plain)) is not None:
        return _bounded(spec, [value], spec.dimension.us)
    if spec.dimension is LENGTH and (match := re.fullmatch(r"(\d+) ?(?:'|ft)[ -]*(\d\d?(?:\.\d+)?) ?(?:\"|in)", text)):
        return _bounded(spec, [(12 * int(match[1]) + float(match[2])) * INCH], spec.dimension.us)
    if spec is Crossing.station and (match := re.fullmatch(r"(\d+)\+(\d\d(\d)?(?:\.\d+)?)", text)):
        # 12+34 counts hundreds of feet, and 1+234 kilometres.
        unit = spec.dimension.si if match[3] else spec.dimension.us
        return _bounded(spec, [unit.to_engine(float(match[1] + match[2]))], unit)
    if spec.name.endswith(("od", "diameter")) and (match := re.fullmatch(r"(nps|dn)[ -]?(.+)|(.+?) ?(nps|nb)", text)):
        unit = spec.dimension.us if "nps" in (match[1], match[4]) else spec.dimension.si
        size = _quantity(spec, match[2] or match[3], unit, False)
        return _outside(spec, size, text) if spec.name.endswith("od") and size.values else size
    return None


def _outside(spec: Input, nominal: Reading, text: str) -> Reading:
    inches = float(steel_sizes.nominal_to_outside(np.array([nominal.values[spec.name] / INCH]))[0])
    if math.isnan(inches):
        raise Unreadable(tr("is not a nominal pipe size"))
    note = tr("{name} {size} is a nominal size, so {outside} inches outside")
    return Reading({spec.name: inches * INCH}, note.format(name=spec.name, size=text.upper(), outside=number(inches)))


def _quantity(spec: Input, text: str, unit: Unit, decimal_comma: bool) -> Reading:
    match = _NUMBER.match(text)
    if not match:
        raise Unreadable(tr("is not a number"))
    rest = text[match.end() :].strip()
    own_unit = spec.dimension.find(rest) if any(c.isalpha() or c in "\"'°”’%" for c in rest) else None
    if rest and not own_unit:
        raise Unreadable(tr("is not a number with a known unit"))
    unit = own_unit or unit
    amounts = _amounts(match, decimal_comma)
    unknown = amounts[0] in placeholders(spec) and spec is not Crossing.station
    if unknown or (amounts[0] == 0 and spec.zero_is_missing):
        return Reading()
    candidates = [unit.to_engine(amount) for amount in amounts]
    possible = [value for value in candidates if plausible(spec, value)]
    if len(possible) == 2 and decimal_comma:
        first, second = map(number, amounts)
        raise Unreadable(tr("could mean {first} or {second}").format(first=first, second=second))
    reading = _bounded(spec, candidates, unit)
    if len(amounts) == 2 and possible[0] != candidates[0]:
        read_as = f"{number(amounts[1])} {unit.label}".strip()
        note = tr('{name} "{text}" is read as {value}').format(name=spec.name, text=text, value=read_as)
        return Reading(reading.values, note)
    return reading


def _amounts(match: re.Match[str], decimal_comma: bool) -> list[float]:
    if match["top"]:
        return [int(match["whole"] or 0) + int(match["top"]) / int(match["bottom"])]
    return [float(digits + (match["power"] or "")) for digits in _meanings(match["digits"], decimal_comma)]


def _meanings(digits: str, decimal_comma: bool) -> list[str]:
    """What the digits may mean, likeliest first: "1,440" has two meanings, and "1.440" too where commas are used."""
    digits = re.sub("[ '’]", "", digits)
    for group, decimal in (",.", ".,"):
        grouped = _GROUPED.format(mark=group)
        if re.fullmatch(rf"{grouped}\{decimal}\d+", digits):
            return [digits.replace(group, "").replace(decimal, ".")]
        if re.fullmatch(grouped, digits):
            whole, fraction = digits.replace(group, ""), digits.replace(group, ".")
            if digits.count(group) > 1:
                return [whole]
            if group == ",":
                return [whole, fraction]
            return [fraction, whole] if decimal_comma else [fraction]
    if len(re.findall("[.,]", digits)) > 1:
        raise Unreadable(tr("is not a number"))
    return [digits.replace(",", ".")]


def plausible(spec: Input, value: Real) -> Mask:
    """Whether engine values are in an input's range, allowing for the rounding of a conversion."""
    low, high = spec.bounds or (-math.inf, math.inf)
    return np.asarray((value >= low - 1e-5 * abs(low)) & (value <= high + 1e-5 * abs(high)))


def _bounded(spec: Input, candidates: list[float], unit: Unit) -> Reading:
    value = next((value for value in candidates if plausible(spec, value)), None)
    if value is None:
        system = US if unit == spec.dimension.us else SI
        raise Unreadable(tr("is outside the plausible {allowed}").format(allowed=spec.allowed(system)))
    if spec.whole and not float(value).is_integer():
        raise Unreadable(tr("is not a whole number"))
    return Reading({spec.name: value})
