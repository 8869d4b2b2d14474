"""Completing rows from the design basis: look-ups, then the run's values, then what sizes mean."""

from __future__ import annotations

import re
from collections.abc import Collection
from typing import NamedTuple

import numpy as np

from ...curves import concrete_classes, steel_sizes
from ..common.arrays import each_distinct, objects
from ..common.i18n import tr
from ..common.progress import Progress
from ..common.units import INCH, SIZE
from . import spellings
from .basis import Basis
from .catalogue import INPUTS, alternatives
from .parse import squash
from .reading import OD_MAY_BE_NOMINAL
from .rows import ASSUMED, FIELD, LOOKUP, MISSING, RUN, UNREADABLE, Rows
from .spec import STEEL_GROUPS
from .values import Values

_STEEL_SIGNS = ("grade", "smys", "yield_test_mean", "seam")
_CONCRETE_SIGNS = ("pipe_class", "test_load")
_SIZED_FOR_STEEL = ("diameter", "od", "wall", "pressure")


class Materials(NamedTuple):
    steel: np.ndarray
    concrete: np.ndarray
    unknown: np.ndarray


def materials(v: Values) -> Materials:
    """With no material, a grade means steel and a pipe class means concrete."""
    steel, concrete = (
        np.any([~np.isnan(v.full(name)) for name in signs], axis=0) for signs in (_STEEL_SIGNS, _CONCRETE_SIGNS)
    )
    unstated = ~v.has("material")
    return Materials(
        v.is_("material", "steel") | (unstated & steel & ~concrete),
        v.is_("material", "concrete") | (unstated & concrete & ~steel),
        unstated & (steel == concrete),
    )


def drop_zero_pressures(rows: Rows) -> None:
    """In a layer a pressure of 0 is a placeholder, and it would pass any steel pipe."""
    zero = (rows.values["pressure"] == 0) & ~materials(rows.values).concrete
    rows.set("pressure", zero, np.nan, FIELD)
    rows.note(MISSING, "pressure", zero, tr("a pressure of 0 in a field is taken as not known"))


def complete(rows: Rows, basis: Basis, leave: Collection[str] = ()) -> None:
    """Fill what the fields left empty, except the inputs to `leave` for measuring."""
    _look_up(rows, basis)
    fill_from_run(rows, basis, ["material"])
    fill_from_run(rows, basis, [name for name in basis.numbers if name not in leave])
    _settle_diameter(rows, basis.system)
    _settle_schedule(rows)


def _look_up(rows: Rows, basis: Basis) -> None:
    classes = each_distinct(lambda text: squash(text or ""), rows.text("route_class"))
    routes = objects([*spellings.ROUTES, ""])[np.nan_to_num(rows.values.full("route"), nan=-1).astype(int)]
    for keys in (classes, routes):
        for key in set(keys) & set(basis.class_numbers):
            for name, value in basis.class_numbers[key].items():
                rows.fill(name, keys == key, value, LOOKUP)
    unused = each_distinct(lambda key: re.fullmatch(spellings.NO_TRAFFIC, key), classes).astype(bool)
    rows.fill("traffic", unused, 0.0, LOOKUP)


def fill_from_run(rows: Rows, basis: Basis, names: Collection[str]) -> None:
    """Give the run's values to the rows of the material that they are about."""
    before, given = rows.values, basis.numbers
    steel, concrete, unknown = materials(before)
    steel_run = steel.any() or any(INPUTS[name].group == "steel" for name in given)
    pressure_pipe = before.has("test_pressure") | before.is_("pipe_class", *concrete_classes.TEST_PRESSURE_MPA)
    for name in names:
        spec = INPUTS[name]
        if name not in given or not spec.per_row:
            continue
        where = ~rows.found(name, ASSUMED)
        if spec.group in STEEL_GROUPS:
            where &= steel | unknown
        elif spec.group == "concrete":
            where &= concrete | unknown
        for rival in alternatives(name):
            where &= ~(before.has(rival) | rows.found(rival, UNREADABLE))
        if name in _SIZED_FOR_STEEL and steel_run:
            withheld = where & concrete & ~((pressure_pipe | ("test_pressure" in given)) & (name == "pressure"))
            rows.note(ASSUMED, name, withheld, tr("the run's {name} is for the steel pipes").format(name=name))
            where &= ~withheld
        rows.fill(name, where, given[name], RUN)
        if name in basis.notes:
            rows.note(ASSUMED, name, where, basis.notes[name])


def tell_run_values(rows: Rows, basis: Basis, progress: Progress) -> None:
    """Log the run's values with their units, and warn of one that fields left no room for."""
    for name, text in {**basis.values, **basis.limits}.items():
        progress.info(tr("Set for the run: {name} = {value}").format(name=name, value=text))
        if rows.count and rows.has(name).all() and not rows.origin_is(name, RUN).any():
            progress.warn(tr("The run's {name} was not used: every crossing has its own.").format(name=name))


def outside_diameter(diameter: np.ndarray) -> np.ndarray:
    """A steel pipe's outside diameter from one that may be its nominal size."""
    outside = steel_sizes.nominal_to_outside(diameter / INCH) * INCH
    return np.where(np.isnan(outside), diameter, outside)


def _settle_diameter(rows: Rows, system: str) -> None:
    """A plain diameter is the nominal size of a steel pipe and the inside of a concrete one."""
    loose = rows.values.yes(OD_MAY_BE_NOMINAL)
    rows.numbers.pop(OD_MAY_BE_NOMINAL, None)
    rows.origins.pop(OD_MAY_BE_NOMINAL, None)
    steel, concrete, _ = materials(rows.values)
    bare_concrete = concrete & ~rows.has("wall") & ~rows.has("inside_diameter")
    moved = loose & rows.origin_is("od", FIELD) & (~concrete | bare_concrete)
    rows.set("diameter", moved, rows.values["od"], FIELD)
    rows.set("od", moved, np.nan, FIELD)

    diameter, origin = rows.values.full("diameter"), rows.origins.get("diameter", FIELD)
    outside = outside_diameter(diameter)
    nominal = steel & ~rows.has("od") & (np.abs(outside - diameter) > 1e-4)

    def explain(size: float) -> str:
        actual = SIZE.show(outside_diameter(np.array([size]))[0], system)
        return tr("diameter {size} is a nominal size, so od is {od}").format(size=SIZE.show(size, system), od=actual)

    rows.note(ASSUMED, "od", nominal, each_distinct(explain, diameter[nominal]))
    inside = concrete & rows.has("diameter") & ~rows.has("inside_diameter")
    rows.note(ASSUMED, "inside_diameter", inside, tr("the diameter is the inside one"))
    rows.fill("od", steel, outside, origin)
    rows.fill("inside_diameter", concrete, diameter, origin)
    rows.set("diameter", (steel | concrete) & rows.has("diameter"), np.nan, FIELD)


def _settle_schedule(rows: Rows) -> None:
    v = rows.values
    wanted = rows.has("schedule") & rows.has("od") & ~rows.has("wall") & ~materials(v).concrete
    if wanted.any():
        wall = steel_sizes.scheduled_wall(v.full("od") / INCH, v.index("schedule")) * INCH
        rows.fill("wall", wanted, wall, rows.origins["schedule"])
        rows.note(ASSUMED, "wall", wanted & ~np.isnan(wall), tr("the wall is that of the schedule (ASME B36.10)"))
        rows.note(MISSING, "wall", wanted & np.isnan(wall), tr("that schedule is not made in this size"))
