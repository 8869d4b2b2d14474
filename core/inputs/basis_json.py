"""The JSON of a design basis, with the slips of editing it by hand named in plain words."""

from __future__ import annotations

import json

from ..common.errors import CrossingsError
from ..common.i18n import tr


def parsed(text: str) -> object:
    try:
        return json.loads(text, object_pairs_hook=_without_repeats, parse_constant=str)
    except (ValueError, RecursionError) as error:
        cause = _slip(error) if isinstance(error, json.JSONDecodeError) else error
        raise CrossingsError(tr("The design basis is not valid JSON: {cause}.").format(cause=cause)) from error


def _slip(error: json.JSONDecodeError) -> str:
    """Python's own words say what it expected, and seldom what is wrong."""
    before, rest = error.doc[: error.pos].rstrip(), error.doc[error.pos :]
    if not error.doc.strip():
        return tr("it is empty")
    if rest.startswith(",") and "trailing comma" in error.msg:  # Python 3.13 points at the comma, not past it
        before, rest = error.doc[: error.pos + 1], rest[1:].lstrip()
    if before.endswith(",") and rest.startswith(("}", "]")):
        return tr("line {line} has a comma after its last entry").format(line=before.count("\n") + 1)
    if rest.startswith(("//", "/*", "#")):
        cause = tr("line {line} has a comment, which JSON does not allow")
    elif rest.startswith(("'", "“", "”", "‘")):
        cause = tr('line {line} needs straight double quotes (") round its names and texts')
    elif rest.startswith("\\"):
        cause = tr("line {line} has a backslash. Write it twice, or save the file as UTF-8 if you see none")
    elif not before:
        cause = tr("line {line} must start with an opening brace")
    else:
        return str(error)
    return cause.format(line=error.lineno)


def _without_repeats(pairs: list[tuple[str, object]]) -> dict[str, object]:
    found: dict[str, object] = {}
    for key, value in pairs:
        if found.setdefault(key, value) != value:
            raise CrossingsError(tr('The design basis gives "{name}" twice.').format(name=key))
    return found
