"""Most columns are empty in any one run. A big table is written without them, and they are added for nothing."""

from __future__ import annotations

import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from dataclasses import replace
from pathlib import Path

from ..common.databases import quoted
from .columns import REAL, TEXT, WHOLE, Table, by_name, is_empty, kind_of

_BIG = 5000
_TYPES = {TEXT: "TEXT", REAL: "REAL", WHOLE: "INTEGER"}


@contextmanager
def empty_columns_last(table: Table, path: Path, layer: str = "") -> Iterator[Table]:
    """The table to write to `path`. If that is a GeoPackage, what was left out is added after the block."""
    worthwhile = path.suffix.lower() == ".gpkg" and table.count > _BIG
    empty = [name for name, cells in table.columns.items() if worthwhile and name in by_name() and is_empty(cells)]
    yield replace(table, columns={name: cells for name, cells in table.columns.items() if name not in empty})
    if not empty:
        return
    try:
        with closing(sqlite3.connect(path)) as database:
            layer = layer or database.execute("SELECT table_name FROM gpkg_contents").fetchone()[0]
            additions = (
                f'ALTER TABLE {quoted(layer)} ADD "{name}" {_TYPES[kind_of(name, table.columns[name])]};'
                for name in empty
            )
            database.executescript(f"BEGIN; {' '.join(additions)} COMMIT;")
    except sqlite3.Error as error:
        raise OSError(str(error)) from error
