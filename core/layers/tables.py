"""What a layer adds to its table, whichever library read it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from ..table.bookkeeping import is_ours
from ..table.columns import Table
from . import descriptions


def enriched(table: Table, domains: Mapping[str, Mapping[str, str]]) -> Table:
    """With its coded domains and the fields in its descriptions. A table that we wrote means just what it says."""
    if is_ours(table.columns):
        return table
    columns = dict(table.columns)
    if holder := descriptions.holder(columns):
        columns.update(descriptions.described(columns[holder], descriptions.names_in(columns[holder], columns)))
    return replace(table, columns=columns, domains=domains)
