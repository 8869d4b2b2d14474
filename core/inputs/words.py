"""A field's name as words, in any order, however it was abbreviated, glued together or cut short."""

from __future__ import annotations

import re
import unicodedata
from dataclasses import dataclass
from functools import lru_cache

from ..common.units import LENGTH, Unit
from .spec import LEVELS, Input
from .vocabulary import ELSEWHERE, MEANING, NEUTRAL, PHRASES

CUT_AT = 10  # characters, by a shapefile
_LONGEST_NAME = 80
_LONGEST_PREFIX = 4  # an owner's own, as in BCD_UP_INV
_GLUED_UNITS = {"mm", "cm", "inch", "inches", "ft", "feet", "psi", "psig", "kpa", "mpa", "bar"}
_END_AND_LEVEL = re.compile("(us|ds|up|dn)(il|ie|gl|el|rl|cl|sl)")
_PIECES = {**MEANING, **{unit: unit for unit in _GLUED_UNITS}, "inche": "inches"}


@lru_cache(maxsize=4096)
def words_of(field: str) -> tuple[str, ...]:
    """Known words in their usual spelling, and the rest as they stand."""
    plain = unicodedata.normalize("NFKD", field[:_LONGEST_NAME].replace("ß", "ss")).encode("ascii", "ignore").decode()
    chunks = re.findall(r"[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+", re.sub(r"(?<=[a-z])P(?=a\b)", "p", plain))
    spaced = " ".join(chunks).lower()
    for phrase, meaning in PHRASES.items():
        spaced = re.sub(phrase, meaning, spaced)
    chunks = spaced.split()
    words: list[str] = []
    for k, chunk in enumerate(chunks):
        cut = len(field) == CUT_AT and k == len(chunks) - 1 - chunks[-1].isdigit()  # a number tells twins apart
        words += _split(chunk, False) or (cut and _split(chunk, True)) or [chunk]
    return tuple(words)


def _split(chunk: str, cut: bool) -> list[str]:
    """The fewest known words that spell a chunk. Two short ones are too easily found in any word."""
    if chunk in _PIECES:
        return [_PIECES[chunk]]
    if short := _END_AND_LEVEL.fullmatch(chunk):
        return [_PIECES.get(piece, piece) for piece in short.groups()]
    best: dict[int, list[str]] = {0: []}
    for end in range(1, len(chunk) + 1):
        ways = [[*best[start], chunk[start:end]] for start in best if chunk[start:end] in _PIECES]
        if cut and end == len(chunk):
            ways += [[*best[start], whole] for start in best if (whole := _completed(chunk[start:]))]
        if ways := [way for way in ways if sum(len(piece) < 3 for piece in way) < 2]:
            best[end] = min(ways, key=len)
    return [_PIECES[piece] for piece in best.get(len(chunk), [])]


def _completed(start: str) -> str:
    """The one word that a shapefile could have cut to this."""
    found = {word: spelling for spelling, word in _PIECES.items() if spelling.startswith(start)}
    return next(iter(found.values())) if len(start) >= 3 and len(found) == 1 else ""


@dataclass(frozen=True)
class Match:
    rank: tuple[int, int]  # lower is better: the pattern's place, then the words that it had no use for
    unit: Unit | None
    prefix: str = ""  # an unknown first word, which may be the owner's or may say that the field is another thing's


def unit_in(spec: Input, word: str) -> Unit | None:
    unit = spec.dimension.find(word) if spec.dimension.us.suffix else None
    # No level is in inches: INV_IN is an inlet.
    return None if spec.group is LEVELS and unit is LENGTH.find("in") else unit


def match(spec: Input, patterns: str, field: str) -> Match | None:
    """Whether a name says just what one of some patterns does, such as `up invert ?elevation | up elevation`."""
    words = words_of(field)
    unit = next((unit for word in words if word not in MEANING and (unit := unit_in(spec, word))), None)
    for place, pattern in enumerate(pattern.split() for pattern in patterns.split("|")):
        needed, allowed = {word for word in pattern if word[0] != "?"}, {word.lstrip("?") for word in pattern}
        spare = [word for word in words if word not in allowed and not (unit and unit_in(spec, word) is unit)]
        odd = [word for word in spare if not _says_nothing(word, words)]
        prefixed = odd and odd == list(words[:1]) and odd[0] not in MEANING and len(odd[0]) <= _LONGEST_PREFIX
        if needed and needed <= set(words) and (not odd or prefixed):
            return Match((place, len(spare)), unit, odd[0] if odd else "")
    return None


def _says_nothing(word: str, words: tuple[str, ...]) -> bool:
    """A last NBR is the field's type, as in ELEV_FT_NBR, where a unit shows that it is no serial number."""
    typed = word == "count" == words[-1] and len(words) > 2 and words[-2] in {*_GLUED_UNITS, "in", "m"}
    return word in NEUTRAL or word.isdigit() or typed


def without_unknown_words(spec: Input, field: str) -> str:
    """The name with only the words that are known, and its unit."""
    return " ".join(word for word in words_of(field) if word in MEANING or unit_in(spec, word))


def is_about_something_else(field: str) -> bool:
    return bool(ELSEWHERE.intersection(words_of(field)))
