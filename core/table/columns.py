"""The fields of the crossing table. Their names are public."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cache

import numpy as np

from ..checks.engine import CHECKS
from ..common import units as u
from ..common.arrays import each_distinct, is_set
from ..common.i18n import N_, tr
from ..inputs.catalogue import ROW_INPUTS
from ..inputs.parse import as_text

TEXT, REAL, WHOLE = "text", "real", "whole"
INPUT, RESULT, IDENTITY, BOOKKEEPING = "input", "result", "identity", "bookkeeping"


@dataclass
class Table:
    """Columns as a file holds them: numbers with NaN for NULL, or objects with None."""

    count: int
    columns: dict[str, np.ndarray]
    name: str = ""
    x: np.ndarray | None = None
    y: np.ndarray | None = None
    decimal_comma: bool = False
    faults: dict[int, str] = field(default_factory=dict)  # rows that the file's layout makes doubtful
    remarks: list[str] = field(default_factory=list)  # on how the file was read, for the log

    def take(self, rows: np.ndarray) -> Table:
        x, y = (None if column is None else column[rows] for column in (self.x, self.y))
        return Table(len(rows), {name: column[rows] for name, column in self.columns.items()}, self.name, x, y)


@dataclass(frozen=True)
class Column:
    key: str
    title: str
    role: str = RESULT
    dimension: u.Dimension | None = None  # None for text
    whole: bool = False
    aspect: str = ""

    @property
    def kind(self) -> str:
        return TEXT if self.dimension is None else WHOLE if self.whole else REAL

    def name(self, system: str) -> str:
        suffix = self.dimension.unit(system).suffix if self.dimension else ""
        return f"{self.key}_{suffix}" if suffix else self.key

    def label(self, system: str) -> str:
        unit = self.dimension.unit(system).label if self.dimension else ""
        title = f"{tr(self.title)}: {tr(self.aspect)}" if self.aspect else tr(self.title)
        return f"{title} ({unit})" if unit else title


def _inputs(*names: str) -> list[Column]:
    specs = (ROW_INPUTS[name] for name in names)
    return [Column(s.name, s.label, INPUT, s.dimension if s.bounds else None, s.whole) for s in specs]


_LEADING = [
    Column("crossing_id", N_("Crossing"), IDENTITY),
    *_inputs("pipe_id", "route_id", "route", "kind", "station"),
    Column("verdict", N_("Verdict")),
    Column("utilisation", N_("Utilisation"), dimension=u.RATIO),
    Column("governing", N_("Governing check")),
    Column("reason", N_("Reason")),
    Column("remedy", N_("Remedy")),
    Column("assumed", N_("Assumed")),
    Column("needs", N_("Inputs needed")),
    Column("advice", N_("Advice")),
    *_inputs("angle", "cover", "cover_max"),
    Column("cover_source", N_("Source of cover"), IDENTITY),
    *_inputs("tracks"),
    Column("s_barlow", N_("Barlow stress"), dimension=u.STRESS),
    Column("s_earth", N_("Earth load stress"), dimension=u.STRESS),
    Column("ds_hoop", N_("Cyclic circumferential stress"), dimension=u.STRESS),
    Column("ds_long", N_("Cyclic longitudinal stress"), dimension=u.STRESS),
    Column("s_eff", N_("Effective stress"), dimension=u.STRESS),
    Column("design_pressure", N_("Design pressure"), dimension=u.PRESSURE),
    Column("f_used", N_("F used"), dimension=u.RATIO),
    Column("e_used", N_("E used"), dimension=u.RATIO),
    Column("t_used", N_("T used"), dimension=u.RATIO),
    Column("required_wall", N_("Required wall"), dimension=u.SIZE),
    Column("max_pressure", N_("Highest passing pressure"), dimension=u.PRESSURE),
    Column("required_grade", N_("Required grade")),
    Column("pass_cover_min", N_("Least passing cover"), dimension=u.LENGTH),
    Column("pass_cover_max", N_("Greatest passing cover"), dimension=u.LENGTH),
    Column("required_test_load", N_("Required test load"), dimension=u.LINE_LOAD),
    Column("required_class", N_("Required class")),
    Column("max_fill", N_("Permissible fill"), dimension=u.LENGTH),
    Column("imperfect_trench_depth", N_("Depth of imperfect trench"), dimension=u.LENGTH),
    *(
        column
        for check in CHECKS.values()
        for column in (
            Column(f"check_{check.id}", check.title, aspect=N_("outcome")),
            Column(f"util_{check.id}", check.title, dimension=u.RATIO, aspect=N_("utilisation")),
        )
    ),
]
COLUMNS = {
    column.key: column
    for column in (
        *_LEADING,
        *_inputs(*(name for name in ROW_INPUTS if name not in {column.key for column in _LEADING})),
        Column("profile", N_("Profile"), BOOKKEEPING),
        Column("origins", N_("Origins of inputs"), BOOKKEEPING),
        Column("findings", N_("Findings"), BOOKKEEPING),
        Column("as_checked", N_("Inputs as checked"), BOOKKEEPING),
        Column("basis", N_("Design basis"), BOOKKEEPING),
    )
}


@cache
def by_name() -> dict[str, tuple[Column, str]]:
    """Every field name in either system, with its column and a system that it belongs to."""
    return {column.name(system): (column, system) for system in u.SYSTEMS for column in COLUMNS.values()}


def kind_of(name: str, cells: np.ndarray) -> str:
    """How to store one of our fields, or one of the user's that passes through."""
    if name in by_name():
        return by_name()[name][0].kind
    return {"f": REAL, "i": WHOLE, "u": WHOLE, "b": WHOLE}.get(cells.dtype.kind, TEXT)


def typed(name: str, cells: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """A column in the type that it is stored as, and where a number is NULL."""
    kind = kind_of(name, cells)
    if kind == TEXT:
        plain = set(map(type, cells)) <= {str, type(None)}
        return cells if plain else each_distinct(lambda cell: as_text(cell) or None, cells), np.zeros(len(cells), bool)
    return np.nan_to_num(cells).astype(np.int64) if kind == WHOLE else cells, np.isnan(cells.astype(float))


def is_empty(cells: np.ndarray) -> bool:
    return (
        bool(np.isnan(cells).all())
        if cells.dtype.kind == "f"
        else all(cell is None for cell in cells[:1]) and not is_set(cells).any()
    )
