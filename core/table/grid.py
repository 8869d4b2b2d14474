"""Spreadsheets as people save them: any separator and encoding, with titles, blank rows or a row of units."""

from __future__ import annotations

import csv
import io
import re
import warnings
import zipfile
from collections.abc import Mapping, Sequence
from functools import lru_cache
from pathlib import Path

from ..common.arrays import Cells, each_distinct, objects
from ..common.errors import CrossingsError
from ..common.i18n import tr
from ..common.progress import Progress
from ..common.text import decode
from ..inputs import fields, words
from ..inputs.parse import as_text, squash
from ..methods import INPUTS
from .bookkeeping import is_ours
from .columns import TEXT, Table, kind_of
from .gdal_books import has_openpyxl, read_sheets

TEXT_SUFFIXES = (".csv", ".tsv", ".txt")
BOOK_SUFFIXES = (".xlsx", ".xlsm")
_HEADER_WITHIN = 40
_LONGEST_TITLE = 120
_TOTALS = ("total", "totals", "grand total", "sum")
_PLACING = re.compile("eng(routeid|m|fromm|tom)|(from|to|begin|end)?(measure|station)(from|to)?")  # of an overlay
_FORMULA = re.compile(r"'*[=+\-@\t\r]")

Grid = Sequence[Sequence[object]]


def _titles(row: Sequence[object], mapping: Mapping[str, str]) -> list[str]:
    """The cells that could name a field. With the wrong separator, one cell can be most of a file."""
    longest = max([_LONGEST_TITLE, *map(len, mapping.values())])
    return [text for cell in row[:500] if isinstance(cell, str) and len(text := as_text(cell)) <= longest]


def _feeds(row: Sequence[object], mapping: Mapping[str, str]) -> list[fields.Feed]:
    return fields.feeds_of(_titles(row, mapping), fields.TABLE, mapping, INPUTS)


@lru_cache(maxsize=4096)
def _is_worded(title: str) -> bool:
    """Whether its words name an input. One that starts with a number is a value, as "12 in dia" is."""
    said = set(words.words_of(title))
    likely = (spec for spec in INPUTS.per_row if said.intersection(spec.words.split()))
    return not title[:1].isdigit() and any(words.match(spec, spec.words, title) for spec in likely)


def _header(grid: Grid, mapping: Mapping[str, str]) -> tuple[int, int]:
    """How many inputs the likeliest header row names, and which row it is."""
    best = 0, 0
    for k, row in enumerate(grid[:_HEADER_WITHIN]):
        named = len({feed.field for feed in _feeds(row, mapping)}.union(filter(_is_worded, _titles(row, mapping))))
        named += sum(isinstance(cell, str) and bool(_PLACING.fullmatch(squash(cell))) for cell in row[:500])
        best = (named, k) if named > best[0] else best
        if named >= 5:
            break
    return best


def from_grid(grid: Grid, name: str, mapping: Mapping[str, str]) -> Table:
    grid = [row for row in grid if any(as_text(cell).strip("-`") for cell in row)]
    if not grid:
        return Table(0, {}, name)
    at = _header(grid, mapping)[1]
    header, body = [as_text(cell) for cell in grid[at]], [row for row in grid[at + 1 :] if row != grid[at]]
    while not header[-1]:
        header.pop()
    if body and (units := _row_of_units(header, body[0], mapping)):
        header, body = [f"{title} ({units[title]})" if title in units else title for title in header], body[1:]

    remarks = []
    if body and (label := next(filter(None, map(as_text, body[-1])))).lower().strip(": ") in _TOTALS:
        remarks, body = (
            [tr('The last row, "{label}", is not a crossing, and was left out.').format(label=label)],
            body[:-1],
        )

    columns: dict[str, Cells] = {}
    for k, title in enumerate(header):
        cells = objects([row[k] if k < len(row) and row[k] != "" else None for row in body])
        if title or cells.any():
            title = title or f"column_{k + 1}"
            while title.lower() in map(str.lower, columns):
                title += "_"
            columns[title] = cells
    if is_ours(columns):
        columns = {title: each_distinct(_unguarded, cells) for title, cells in columns.items()}
    fault = tr("the row has more cells than the header; a separator inside a value may need quotes")
    faults = {k: fault for k, row in enumerate(body) if any(as_text(cell) for cell in row[len(header) :])}
    return Table(len(body), columns, name, faults=faults, remarks=remarks)


def _row_of_units(header: list[str], row: Sequence[object], mapping: Mapping[str, str]) -> dict[str, str]:
    """The units by title, if the row gives units where numbers belong."""
    cells = {title: as_text(cell).strip("()[]-") for title, cell in zip(header, row)}
    feeds = [feed for feed in _feeds(header, mapping) if feed.spec.bounds and cells.get(feed.field)]
    if not feeds or any(re.match(r"[-+.]?\d", cells[feed.field]) for feed in feeds):
        return {}
    bracketed = all(re.fullmatch(r"[(\[].*[)\]]|-?", as_text(cell)) for cell in row)
    if not bracketed and not any(feed.spec.dimension.find(cells[feed.field]) for feed in feeds):
        return {}
    for feed in feeds:
        if feed.unit and feed.spec.dimension.find(cells[feed.field]) not in (None, feed.unit):
            message = tr('The field "{field}" has another unit, {unit}, in the row below its name.')
            raise CrossingsError(message.format(field=feed.field, unit=cells[feed.field]))
    if any(feed.mapped and not feed.unit for feed in feeds):
        raise CrossingsError(tr("The table has a row of units. Give each mapped field's unit too, as FIELD:UNIT."))
    return {feed.field: cells[feed.field] for feed in feeds if not feed.unit} or {"": ""}


def read_csv(path: Path, mapping: Mapping[str, str], progress: Progress) -> Table:
    try:
        text, guessed = decode(path.read_bytes())
    except OSError as error:
        raise CrossingsError(tr("Cannot read {path}: {cause}.").format(path=path, cause=error.strerror)) from error
    if not text.strip():
        raise CrossingsError(tr("{path} is empty. It needs a row of field names.").format(path=path.name))
    if guessed:
        progress.warn(
            tr("{path} is not UTF-8, so letters in its names may be wrong. Save it as CSV UTF-8 if they are.").format(
                path=path.name
            )
        )
    csv.field_size_limit(max(csv.field_size_limit(), 2_000_000))

    def parsed(content: str, separator: str) -> list[list[str]]:
        return list(csv.reader(io.StringIO(content, newline=""), delimiter=separator, skipinitialspace=True))

    try:
        separator = max(
            ",;\t|", key=lambda mark: _header([r for r in parsed(text[:60_000], mark) if any(r)], mapping)[0]
        )
        grid = parsed(text, separator)
    except csv.Error as error:
        raise CrossingsError(tr("Cannot read {path}: {cause}.").format(path=path, cause=error)) from error
    table = from_grid(grid, path.name, mapping)
    width = len(table.columns)
    if width > 2 and any(
        c.count("\n") and c.count(separator) >= width - 1 for row in grid for c in row if len(c) > width
    ):
        raise CrossingsError(tr("{path} has a quotation mark that is never closed.").format(path=path))
    # Semicolons are the mark of a locale where 1.440 may be 1440, unless the file shows a decimal point.
    table.decimal_comma = separator == ";" and not re.search(r"(?<![\d.])(\d+\.\d\d?|0\.\d+)(?![\d.])", text)
    return table


def _sheets(path: Path, sheet: str) -> dict[str, Grid]:
    if not has_openpyxl():
        return {title: rows for title, rows in read_sheets(path).items() if sheet in ("", title)}
    import openpyxl

    with warnings.catch_warnings(), path.open("rb") as file:
        warnings.simplefilter("ignore")
        book = openpyxl.load_workbook(file, read_only=True, data_only=True)
        for page in book.worksheets:
            page.reset_dimensions()  # some writers state them wrongly
        return {page.title: list(page.values) for page in book.worksheets if sheet in ("", page.title)}


def read_xlsx(path: Path, sheet: str, mapping: Mapping[str, str]) -> Table:
    """The named sheet, or else the one whose header names the most inputs."""
    try:
        grids = _sheets(path, sheet)
    except (OSError, KeyError, ValueError, SyntaxError, zipfile.BadZipFile) as error:
        raise CrossingsError(tr("Cannot read {path}: {cause}.").format(path=path, cause=error)) from error
    if not grids:
        raise CrossingsError(tr('{path} has no layer named "{layer}".').format(path=path, layer=sheet))
    scores = {title: _header([row for row in grid if any(row)], mapping)[0] for title, grid in grids.items()}
    best = [title for title, score in scores.items() if score == max(scores.values())]
    if len(best) > 1 and scores[best[0]]:
        message = tr("{path} has several layers ({names}). Choose one with |layername=.")
        raise CrossingsError(message.format(path=path, names=", ".join(best)))
    table = from_grid(grids[best[0]], path.name, mapping)
    others = [title for title, grid in grids.items() if title != best[0] and any(map(any, grid))]
    if others and not is_ours(table.columns):
        message = tr(
            '{path}: the sheet "{sheet}" was read, and not {others}. To choose, give {path}|layername={other}.'
        )
        shown = ", ".join(f'"{title}"' for title in others)
        table.remarks.append(message.format(path=path.name, sheet=best[0], others=shown, other=others[0]))
    return table


def _guarded(cell: object) -> str:
    """A spreadsheet would run a text that starts as a formula does. An apostrophe keeps it text."""
    text = as_text(cell) if not isinstance(cell, str) else cell
    return "'" + text if _FORMULA.match(text) and not re.fullmatch(r"[+-]?[\d.]+", text) else text


def _unguarded(cell: object) -> object:
    return cell[1:] if isinstance(cell, str) and cell.startswith("'") and _FORMULA.match(cell) else cell


def write_csv(table: Table, path: Path) -> None:
    columns = dict(table.columns)
    if table.x is not None and table.y is not None:
        columns.update(x=table.x, y=table.y)
    cells = [
        each_distinct(_guarded if kind_of(name, column) == TEXT else as_text, column)
        for name, column in columns.items()
    ]
    # Excel needs the byte-order mark to read anything but ASCII, and some programs choke on a needless one.
    plain = all("".join(set(column)).isascii() for column in cells) and "".join(columns).isascii()
    with path.open("w", newline="", encoding="utf-8" if plain else "utf-8-sig") as file:
        writer = csv.writer(file)
        writer.writerow(map(_guarded, columns))
        writer.writerows(zip(*cells))
