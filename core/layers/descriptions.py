"""The attributes that KML keeps in a description, as a table or as lines of `name = value`."""

from __future__ import annotations

import html
import re
from collections.abc import Collection, Sequence

from ..common.arrays import Cells, Texts, factorise, objects

_HOLDERS = ("description", "descriptio", "popupinfo")
_NULLS = ("", "<null>")
_LONGEST_NAME = 64
_MOST_FIELDS = 500


def holder(fields: Collection[str]) -> str:
    return next((field for field in fields if field.lower() in _HOLDERS), "")


def names_in(cells: Cells, taken: Collection[str]) -> list[str]:
    """The names that some descriptions give, other than those of fields."""
    found = {name.lower(): name for cell in factorise(cells)[0] for name in _pairs(cell)}
    lowered = {name.lower() for name in taken}
    return [name for key, name in found.items() if key not in lowered][:_MOST_FIELDS]


def described(cells: Cells, names: Sequence[str]) -> dict[str, Texts]:
    found, codes = factorise(cells)
    each = [{name.lower(): value for name, value in _pairs(cell).items()} for cell in found] if names else []
    return {name: objects([pairs.get(name.lower()) for pairs in each])[codes] for name in names}


def _pairs(cell: object) -> dict[str, str | None]:
    if not isinstance(cell, str):
        return {}
    named = ((name.rstrip(": "), value) for name, value in _of_table(cell) or _of_lines(cell))
    return {name: None if value.lower() in _NULLS else value for name, value in named if 0 < len(name) <= _LONGEST_NAME}


def _of_table(text: str) -> list[tuple[str, str]]:
    """Cutting at every row leaves the outer rows of Esri's nested table with one cell, so they drop out."""
    rows = [re.split(r"(?i)</tr", row)[0] for row in re.split(r"(?i)<tr\b", text)[1:]]
    table = [[_plain(cell) for cell in re.split(r"(?i)<t[dh]\b[^<>]*>", row)[1:]] for row in rows]
    if len(table) == 2 and len(table[0]) == len(table[1]):
        headed = not re.search(r"(?i)<td\b", rows[0])
        if headed or len(table[0]) > 2:  # names above values
            return list(zip(*table))
    return [(row[0], row[1]) for row in table if len(row) == 2]


def _of_lines(text: str) -> list[tuple[str, str]]:
    """One such line alone may be a remark. So may any with a colon, outside HTML."""
    marks = "[=:]" if re.search(r"(?i)<br\b", text) else "="
    lines = [re.split(marks, _plain(line), maxsplit=1) for line in re.split(r"(?i)<br\b[^<>]*>|</p>|</li>|\n", text)]
    pairs = [(line[0].strip(), line[1].strip()) for line in lines if len(line) == 2]
    return pairs if len(pairs) > 1 else []


def _plain(markup: str) -> str:
    return " ".join(html.unescape(re.sub(r"</?[A-Za-z][^<>]*>", "", markup)).split())
