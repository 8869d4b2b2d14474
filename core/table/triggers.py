"""SQL by which a GeoPackage marks its own edited rows, whatever program edits them."""

from __future__ import annotations

import sqlite3
from collections.abc import Iterator, Mapping
from contextlib import contextmanager

from ..common.databases import quoted
from .bookkeeping import CHECKSUM_LENGTH, EDITED, OWNED, RECORDED, SCALE, UNCHANGED
from .columns import by_name

PREFIX = "pipeline_crossings_"


def _mark(fields: Mapping[str, str], row: str) -> str:
    """SQLite has no MD5, so the snapshot itself is rebuilt and compared."""
    entries = []
    for spec in (spec for spec in RECORDED if spec.name in fields):
        value = f"nullif({row}{quoted(fields[spec.name])}, '')"
        value = value if spec.bounds is None else f"CAST(round({value} * {SCALE}) AS INTEGER)"
        entries.append(f"coalesce('{spec.name}=' || {value} || ';', '')")
    if "authority" in fields:
        owner = f"'{OWNED}' || replace(coalesce({row}{quoted(fields['authority'])}, ''), ';', ',') || ';'"
        entries.append(f"CASE WHEN instr({row}as_checked, '{OWNED}') THEN {owner} ELSE '' END")
    then, now = f"substr({row}as_checked, {CHECKSUM_LENGTH + 2})", " || ".join(entries) or "''"
    return f"CASE WHEN {then} = {now} THEN '{UNCHANGED}' ELSE '{EDITED}' END"


def is_edited(fields: Mapping[str, str]) -> str:
    return f"{_mark(fields, '')} = '{EDITED}'"


def _wrongly_marked(fields: Mapping[str, str], row: str = "") -> str:
    return f"substr({row}as_checked, {CHECKSUM_LENGTH + 1}, 1) <> {_mark(fields, row)}"


def _remark(table: str, mark: str, where: str) -> str:
    text = f"substr(as_checked, 1, {CHECKSUM_LENGTH}) || {mark} || substr(as_checked, {CHECKSUM_LENGTH + 2})"
    return f"UPDATE {quoted(table)} SET as_checked = {text} WHERE {where}"  # nosec B608


def mark_all(table: str, fields: Mapping[str, str]) -> str:
    """Catches up with edits that were made while there was no trigger. `fields` is the table's, by input."""
    return _remark(table, _mark(fields, ""), _wrongly_marked(fields))


def triggers(table: str, fields: Mapping[str, str]) -> dict[str, str]:
    """The statement that makes each trigger, by its name."""
    action = _remark(table, _mark(fields, "NEW."), "rowid = NEW.rowid")
    names = {event: f"{PREFIX}{table}_{event.lower()}" for event in ("INSERT", "UPDATE")}
    return {
        name: f"CREATE TRIGGER {quoted(name)} AFTER {event} ON {quoted(table)} "
        f"WHEN {_wrongly_marked(fields, 'NEW.')} BEGIN {action}; END"
        for event, name in names.items()
    }


@contextmanager
def set_aside(database: sqlite3.Connection, table: str) -> Iterator[None]:
    """While a table's columns and rows are replaced. It then gets triggers for its new columns, if it had any."""
    present = {name for (name,) in database.execute("SELECT name FROM main.sqlite_master WHERE type = 'trigger'")}
    had = present & set(triggers(table, {}))
    for name in had:
        database.execute(f"DROP TRIGGER main.{quoted(name)}")
    yield
    names = [row[1] for row in database.execute(f"PRAGMA main.table_info({quoted(table)})")]
    fields = {by_name()[name][0].key: name for name in names if name in by_name()}
    for statement in triggers(table, fields).values() if had and "as_checked" in names else ():
        database.execute(statement)
