"""A GeoPackage as the SQLite file that it is. Another program may have it open."""

from __future__ import annotations

import sqlite3
from contextlib import closing
from pathlib import Path

from .errors import CrossingsError
from .i18n import tr

_PATIENCE = 3.0  # seconds to wait for another program's lock
_BUSY = (5, 6)  # SQLITE_BUSY and SQLITE_LOCKED


def connect(path: Path) -> closing[sqlite3.Connection]:
    """By its path and not a URI, which SQLite refuses for a share. Transactions are the caller's to begin."""
    return closing(sqlite3.connect(path, timeout=_PATIENCE, isolation_level=None))


def quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def layers_of(path: Path) -> dict[str, list[str]]:
    """The fields of each layer; nothing if the file is no GeoPackage. One that is locked is an error."""
    if path.suffix.lower() != ".gpkg" or not path.is_file():
        return {}
    try:
        with connect(path) as database:
            listed = database.execute("SELECT table_name FROM gpkg_contents WHERE table_name <> 'layer_styles'")
            return {
                name: [row[1] for row in database.execute(f"PRAGMA table_info({quoted(name)})")]
                for (name,) in listed.fetchall()
            }
    except sqlite3.Error as error:
        if "locked" in str(error):
            message = tr("Another program has locked {path}. Close it there, and try again.")
            raise CrossingsError(message.format(path=path)) from error
        return {}


def copy_database(source: Path, target: Path) -> None:
    """In one transaction, which those who have the target open will see."""

    def give_up_if_locked(status: int, remaining: int, total: int) -> None:
        if status in _BUSY:
            raise sqlite3.OperationalError("database is locked")

    with connect(source) as old, connect(target) as new:
        old.backup(new, progress=give_up_if_locked)
