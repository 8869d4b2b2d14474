"""What the command line ran, kept in a GeoPackage's metadata, so that QGIS can tell when the result is outdated."""

from __future__ import annotations

import json
import sqlite3
import time
from contextlib import suppress
from dataclasses import asdict, dataclass, field
from pathlib import Path

from ..common.databases import connect

_STANDARD = "urn:pipeline-crossings:run:1"
_OURS = "SELECT id FROM main.gpkg_metadata WHERE md_standard_uri = ?"
_TABLES = {  # as the GeoPackage standard's metadata extension defines them
    "gpkg_metadata": (
        "id INTEGER CONSTRAINT m_pk PRIMARY KEY ASC NOT NULL, md_scope TEXT NOT NULL DEFAULT 'dataset', "
        "md_standard_uri TEXT NOT NULL, mime_type TEXT NOT NULL DEFAULT 'text/xml', metadata TEXT NOT NULL DEFAULT ''"
    ),
    "gpkg_metadata_reference": (
        "reference_scope TEXT NOT NULL, table_name TEXT, column_name TEXT, row_id_value INTEGER, "
        "timestamp DATETIME NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')), "
        "md_file_id INTEGER NOT NULL REFERENCES gpkg_metadata(id), md_parent_id INTEGER REFERENCES gpkg_metadata(id)"
    ),
}
_EXTENSIONS = (
    "table_name TEXT, column_name TEXT, extension_name TEXT NOT NULL, definition TEXT NOT NULL, scope TEXT NOT NULL, "
    "CONSTRAINT ge_tce UNIQUE (table_name, column_name, extension_name)"
)


@dataclass
class Read:
    """One layer of the run."""

    parameter: str  # as Processing names it
    path: str
    layer: str
    subset: str
    state: str  # from `state_of`
    relative: str = ""  # to the result's folder


@dataclass
class RunRecord:
    layers: list[Read]
    basis: str  # as it was before the run's own settings
    basis_file: str
    units: str
    values: dict[str, str]
    fields: dict[str, str]
    crs: str = ""  # of layers that have none
    made: float = field(default_factory=time.time)

    def as_text(self) -> str:
        return json.dumps(asdict(self))

    @classmethod
    def of(cls, path: Path, layer: str) -> RunRecord | None:
        if path.suffix.lower() != ".gpkg" or not path.is_file():
            return None
        with suppress(sqlite3.Error, TypeError, ValueError, KeyError), connect(path) as database:
            stored = json.loads(record_text(database, layer))
            return cls(**stored | {"layers": [Read(**each) for each in stored["layers"]]})
        return None


def _has(database: sqlite3.Connection, table: str) -> bool:
    return bool(database.execute("SELECT 1 FROM main.sqlite_master WHERE name = ?", [table]).fetchall())


def record_text(database: sqlite3.Connection, layer: str) -> str:
    query = (
        "SELECT metadata FROM gpkg_metadata JOIN gpkg_metadata_reference ON id = md_file_id "
        "WHERE md_standard_uri = ? AND lower(table_name) = lower(?)"
    )
    rows = database.execute(query, [_STANDARD, layer]).fetchall() if _has(database, "gpkg_metadata_reference") else []
    return str(rows[0][0]) if rows else ""


def keep_record(database: sqlite3.Connection, layer: str, text: str) -> None:
    """In place of the layer's last one. With no text it has none."""
    if _has(database, "gpkg_metadata_reference"):
        query = f"SELECT md_file_id FROM main.gpkg_metadata_reference WHERE table_name = ? AND md_file_id IN ({_OURS})"  # nosec B608
        for old in database.execute(query, [layer, _STANDARD]).fetchall():
            database.execute("DELETE FROM main.gpkg_metadata_reference WHERE md_file_id = ?", old)
            database.execute("DELETE FROM main.gpkg_metadata WHERE id = ?", old)
    if not text:
        return
    database.execute(f"CREATE TABLE IF NOT EXISTS main.gpkg_extensions ({_EXTENSIONS})")
    for name in (name for name in _TABLES if not _has(database, name)):
        database.execute(f"CREATE TABLE main.{name} ({_TABLES[name]})")
        extension = [name, None, "gpkg_metadata", "http://www.geopackage.org/spec120/#extension_metadata", "read-write"]
        database.execute("INSERT INTO main.gpkg_extensions VALUES (?, ?, ?, ?, ?)", extension)
    added = database.execute(
        "INSERT INTO main.gpkg_metadata (md_standard_uri, mime_type, metadata) VALUES (?, 'application/json', ?)",
        [_STANDARD, text],
    )
    database.execute(
        "INSERT INTO main.gpkg_metadata_reference (reference_scope, table_name, md_file_id) VALUES ('table', ?, ?)",
        [layer, added.lastrowid],
    )
