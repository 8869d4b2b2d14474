"""A big table goes into a GeoPackage through SQLite, which takes its cells several times faster than GDAL does."""

from __future__ import annotations

import sqlite3
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

import numpy as np

from ..common.arrays import Cells
from ..common.databases import connect, quoted
from ..common.progress import Progress
from .columns import REAL, TEXT, WHOLE, Table, by_name, is_empty, kind_of, typed

_BIG = 5000
_AT_ONCE = 5000  # rows
_TYPES = {TEXT: "TEXT", REAL: "REAL", WHOLE: "INTEGER"}


@contextmanager
def finished_in_bulk(table: Table, path: Path, progress: Progress, layer: str = "") -> Iterator[Table]:
    """The table for GDAL to write to the draft `path`. What was left out of it is added after the block.

    Most columns are empty in any one run. They go last, where they take no room.
    """
    if path.suffix.lower() != ".gpkg" or table.count <= _BIG:
        yield table
        return
    arrays = {id(cells): cells for cells in table.columns.values()}  # the empty columns share one or two
    blank = {key for key, cells in arrays.items() if is_empty(cells)}
    empty = {name: cells for name, cells in table.columns.items() if name in by_name() and id(cells) in blank}
    filled = [(name, cells) for name, cells in table.columns.items() if name not in empty]
    # A user's column may be of any type, which only GDAL knows how to store.
    cut = 1 + max((k for k, (name, _) in enumerate(filled) if name not in by_name()), default=0)
    yield replace(table, columns=dict(filled[:cut]))
    try:
        with connect(path) as database:
            database.execute("PRAGMA journal_mode = MEMORY")  # a draft that fails is thrown away
            database.execute("PRAGMA page_size = 32768")  # the usual 4 kB holds just one row of a little over 2 kB
            database.execute("VACUUM")
            layer = layer or database.execute("SELECT table_name FROM gpkg_contents").fetchone()[0]
            database.execute("BEGIN")
            if rest := dict(filled[cut:]):
                _widen_rows(database, layer, rest, progress)
            _add_columns(database, layer, empty)
            database.execute("COMMIT")
    except (sqlite3.Error, UnicodeError) as error:
        raise OSError(str(error)) from error


def _add_columns(database: sqlite3.Connection, layer: str, columns: Mapping[str, Cells]) -> None:
    for name, cells in columns.items():
        database.execute(f"ALTER TABLE {quoted(layer)} ADD {quoted(name)} {_TYPES[kind_of(name, cells)]}")


def _widen_rows(database: sqlite3.Connection, layer: str, columns: Mapping[str, Cells], progress: Progress) -> None:
    """Each row goes in again under its own id, so the spatial index and the count stay true with no triggers."""
    query = "SELECT name, sql FROM sqlite_master WHERE type = 'trigger' AND tbl_name = ?"
    triggers = dict(database.execute(query, [layer]))
    for name in triggers:
        database.execute(f"DROP TRIGGER {quoted(name)}")
    written = list(zip(*database.execute(f"SELECT * FROM {quoted(layer)} ORDER BY rowid")))  # nosec B608
    database.execute(f"DELETE FROM {quoted(layer)}")  # nosec B608
    _add_columns(database, layer, columns)
    insert = f"INSERT INTO {quoted(layer)} VALUES ({', '.join('?' * (len(written) + len(columns)))})"  # nosec B608
    count = len(written[0])
    for start in range(0, count, _AT_ONCE):
        progress.step(88 + 12 * start / count)
        part = slice(start, start + _AT_ONCE)
        more = (_values(name, cells[part]) for name, cells in columns.items())
        database.executemany(insert, zip(*(column[part] for column in written), *more))
    for statement in triggers.values():
        database.execute(statement)


def _values(name: str, cells: Cells) -> list[object]:
    """SQLite stores NaN as NULL, and Python hands it over much faster than None."""
    values, null = typed(name, cells)
    if values.dtype == object:
        return [np.nan if cell is None else cell for cell in values.tolist()]
    return list(np.where(null, np.nan, values).tolist())
