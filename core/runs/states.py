"""What a file's layer holds, in a few characters that come out alike in QGIS and outside it."""

from __future__ import annotations

import hashlib
import sqlite3
from contextlib import suppress
from pathlib import Path

from ..common.databases import connect, layers_of, quoted
from ..common.errors import CrossingsError
from .marks import MARK_FIELDS

_MOST_ROWS = 20_000  # beyond these a date stands for the contents
_MOST_BYTES = 32_000_000


def state_of(path: Path, layer: str = "") -> str:
    """Empty if it cannot be read."""
    with suppress(OSError, sqlite3.Error, CrossingsError):
        fields = layers_of(path).get(layer)
        parts = _of_table(path, layer, fields) if fields else [_of_file(file) for file in _files(path)]
        return hashlib.blake2b(b"".join(parts), digest_size=8).hexdigest()
    return ""


def _of_table(path: Path, layer: str, fields: list[str]) -> list[bytes]:
    """Of this table alone, since the result may be written beside it. Marking pipes changes no input."""
    names = [name for name in fields if name not in MARK_FIELDS]
    with connect(path) as database:
        query = "SELECT last_change, srs_id FROM gpkg_contents WHERE table_name = ?"
        date, crs = database.execute(query, [layer]).fetchone()
        (count,) = database.execute(f"SELECT count(*) FROM {quoted(layer)}").fetchone()  # nosec B608
        query = f"SELECT {', '.join(map(quoted, names))} FROM {quoted(layer)}"  # nosec B608
        if count > _MOST_ROWS:
            return [ascii((names, crs, (date, count))).encode()]
        return [ascii((names, crs)).encode(), *map(_of_row, database.execute(query))]


def _of_row(row: tuple[object, ...]) -> bytes:
    """A geometry goes in as its bytes, since spelling them out is slow."""
    cells = [("bytes", len(cell)) if isinstance(cell, bytes) else cell for cell in row]
    return b"".join([ascii(cells).encode(), *(cell for cell in row if isinstance(cell, bytes))])


def _files(path: Path) -> list[Path]:
    if path.is_dir():
        return sorted(file for file in path.iterdir() if file.is_file() and file.suffix != ".lock")
    beside = (".dbf", ".DBF", ".prj", ".cpg") if path.suffix.lower() == ".shp" else ()
    return [path, *filter(Path.is_file, map(path.with_suffix, beside))]


def _of_file(file: Path) -> bytes:
    stat = file.stat()
    if stat.st_size > _MOST_BYTES:
        return f"{stat.st_size} {int(stat.st_mtime)}".encode()
    return hashlib.blake2b(file.read_bytes()).digest()
