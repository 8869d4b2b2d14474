"""A shapefile cuts names to 10 characters and texts to 254 bytes. A sidecar file keeps what it cuts."""

from __future__ import annotations

import json
import re
from collections.abc import Container, Iterable
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TypedDict

from ..common.arrays import each_distinct
from ..common.errors import CrossingsError
from ..common.files import staged
from ..common.i18n import tr
from .columns import Table
from .identity import digest

_NAME, _TEXT = 10, 254
_MARK = re.compile(r"…#([0-9A-F]+)$")


class _Stored(TypedDict):
    fields: dict[str, str]  # full names, by their short ones
    texts: dict[str, str]  # long texts, by their marks


def sidecar(path: Path) -> Path:
    return path.with_suffix(".crossings.json")


def _cut(texts: dict[str, str], cell: object) -> object:
    """A long text's beginning and a mark, under which the whole of it is put in `texts`."""
    if not isinstance(cell, str) or len(cell.encode()) <= _TEXT:
        return cell
    key = digest(cell)
    texts[key] = cell
    return f"{cell.encode()[: _TEXT - 20].decode(errors='ignore')}…#{key}"


def fitted(columns: dict[str, list[object]], path: Path) -> dict[str, list[object]]:
    """New values for a shapefile that `shortened` made. Their long texts are added to its sidecar."""
    stored = _stored(path)
    columns = {name: [_cut(stored["texts"], cell) for cell in cells] for name, cells in columns.items()}
    _store(stored, path)
    return columns


def name_added(name: str, names: Iterable[str], path: Path) -> str:
    """The short name for one more field beside `names`, which is added to the sidecar."""
    stored = _stored(path)
    short = _short(name, {each.lower() for each in names})
    stored["fields"][short] = name
    _store(stored, path)
    return short


def _store(stored: _Stored, path: Path) -> None:
    with staged(sidecar(path)) as draft:
        draft.write_text(json.dumps({"version": 1, **stored}), encoding="utf-8")


def _short(name: str, taken: Container[str]) -> str:
    short, k = name.encode()[:_NAME].decode(errors="ignore"), 0
    while short != name and short.lower() in taken:
        k += 1
        short = f"{name.encode()[: _NAME - 1 - len(str(k))].decode(errors='ignore')}_{k}"
    return short


def shortened(table: Table, path: Path) -> Table:
    """The table as a shapefile can hold it. This writes the sidecar."""
    names: dict[str, str] = {}
    texts: dict[str, str] = {}

    taken = {name.lower() for name in table.columns if len(name.encode()) <= _NAME}
    for name in table.columns:
        short = _short(name, taken)
        taken.add(short.lower())
        names[short] = name
    columns = {short: table.columns[name] for short, name in names.items()}
    columns = {
        short: each_distinct(partial(_cut, texts), cells) if cells.dtype == object else cells
        for short, cells in columns.items()
    }
    sidecar(path).write_text(json.dumps({"version": 1, "fields": names, "texts": texts}), encoding="utf-8")
    types = {short: table.types[name] for short, name in names.items() if name in table.types}
    return replace(table, columns=columns, types=types)


def _stored(path: Path) -> _Stored:
    try:
        stored = json.loads(sidecar(path).read_text(encoding="utf-8"))
        return {"fields": dict(stored["fields"]), "texts": dict(stored["texts"])}
    except (OSError, ValueError, KeyError, TypeError) as error:
        message = tr("{path} has cut field names, and {sidecar}, which gives them in full, is missing or damaged.")
        raise CrossingsError(message.format(path=path.name, sidecar=sidecar(path).name)) from error


def was_shortened(names: Container[str]) -> bool:
    return "as_checked" in names and "crossing_i" in names


def full_names(path: Path) -> dict[str, str]:
    return dict(_stored(path)["fields"])


def restored(table: Table, path: Path) -> Table:
    """A table that `shortened` made, whole again. Any other is returned as it is."""
    if not was_shortened(table.columns):
        return table
    stored = _stored(path)

    def whole(cell: object) -> object:
        match = _MARK.search(cell) if isinstance(cell, str) else None
        return stored["texts"].get(match[1], cell) if match else cell

    columns = {
        stored["fields"].get(name, name): each_distinct(whole, cells) if cells.dtype == object else cells
        for name, cells in table.columns.items()
    }
    types = {stored["fields"].get(name, name): kind for name, kind in table.types.items()}
    return replace(table, columns=columns, types=types)
