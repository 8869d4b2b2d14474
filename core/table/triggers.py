"""SQL by which a GeoPackage marks its own edited rows, whatever program edits them."""

from __future__ import annotations

from collections.abc import Mapping

from .bookkeeping import CHECKSUM_LENGTH, EDITED, RECORDED, SCALE, UNCHANGED

PREFIX = "pipeline_crossings_"


def quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def _mark(fields: Mapping[str, str], row: str) -> str:
    """SQLite has no MD5, so the snapshot itself is rebuilt and compared."""
    entries = []
    for spec in (spec for spec in RECORDED if spec.name in fields):
        value = f"nullif({row}{quoted(fields[spec.name])}, '')"
        value = value if spec.choices else f"CAST(round({value} * {SCALE}) AS INTEGER)"
        entries.append(f"coalesce('{spec.name}=' || {value} || ';', '')")
    then, now = f"substr({row}as_checked, {CHECKSUM_LENGTH + 2})", " || ".join(entries) or "''"
    return f"CASE WHEN {then} = {now} THEN '{UNCHANGED}' ELSE '{EDITED}' END"


def _wrongly_marked(fields: Mapping[str, str], row: str = "") -> str:
    return f"substr({row}as_checked, {CHECKSUM_LENGTH + 1}, 1) <> {_mark(fields, row)}"


def _remark(table: str, mark: str, where: str) -> str:
    text = f"substr(as_checked, 1, {CHECKSUM_LENGTH}) || {mark} || substr(as_checked, {CHECKSUM_LENGTH + 2})"
    return f"UPDATE {quoted(table)} SET as_checked = {text} WHERE {where}"  # nosec B608: every name is quoted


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
