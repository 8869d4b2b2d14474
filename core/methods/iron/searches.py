"""The classes, laying conditions and covers with which a ductile iron pipe holds."""

from __future__ import annotations

import numpy as np

from ....curves import ductile_iron as tables
from ...checks.bounds import Bounding
from ...checks.work import AT_LIMIT
from ...common.arrays import Floats, Mask
from ...common.units import FOOT, INCH, PSI
from ...inputs.values import given_or, known
from . import equations as eq
from .inputs import Iron
from .loads import LEAST_COVER, Ring, ring_at, too_large_for_type_1
from .pressure import pipe_of

Cases = Bounding[Iron, Ring]

_FILLS = np.append(LEAST_COVER, np.arange(3, 101) * FOOT)  # Table 14 is in whole feet


def lightest_class(cases: Cases, v: Iron, walls: Floats, wanted: Mask) -> Floats:
    """The first column of a table of walls that holds in every case."""

    def of_class(rows: Iron, column: Floats) -> Iron:
        wall = tables.read(walls, rows.row, column) * INCH
        return rows.having({Iron.thin_wall: wall, Iron.thick_wall: wall})

    columns = np.arange(walls.shape[1], dtype=float)
    made = known(tables.read(walls, v.full(Iron.row)[:, None], columns)) & np.broadcast_to(wanted, v.count)[:, None]
    if walls is tables.PRESSURE_WALLS:  # a class is rated for no more than its name
        made &= ~(v.full(Iron.pressure)[:, None] > np.array(tables.PRESSURE_CLASSES) * PSI * AT_LIMIT)
    return cases.first_that_holds(v, np.where(made, columns, np.nan), of_class)


def plainest_laying(cases: Cases, v: Iron, wanted: Mask) -> Floats:
    types = np.arange(len(tables.KB))
    least = np.broadcast_to(too_large_for_type_1(v), v.count).astype(int)
    options = np.where(np.broadcast_to(wanted, v.count)[:, None] & (types >= least[:, None]), types, np.nan)
    return cases.first_that_holds(v, options, lambda rows, laying: rows.having({Iron.laying_condition: laying}))


def fills(v: Iron) -> tuple[Floats, Floats]:
    """The least and the greatest cover between which it holds, with its thinnest wall and its worst laying."""
    bearing = (Iron.row, Iron.thin_wall, Iron.route, Iron.unit_weight, Iron.wheel, Iron.train, Iron.standing)
    pipes = Iron(v.count, {each.name: v[each] for each in bearing})
    few, inverse = pipes.having({Iron.laying_condition: given_or(v.laying_condition, 0)}).distinct(())
    ring = ring_at(few, pipe_of(few), _FILLS[:, None])
    holds = np.maximum(ring.stress / eq.BENDING_STRESS, ring.deflection / eq.MOST_DEFLECTION) <= AT_LIMIT
    holds, steps = np.broadcast_to(holds, (len(_FILLS), few.count)), np.arange(len(_FILLS))[:, None]
    last = np.where(holds, steps, -1).max(axis=0)
    first = np.where(~holds & (steps < last), steps, -1).max(axis=0) + 1
    return np.where(last < 0, np.nan, _FILLS[first])[inverse], np.where(last < 0, np.nan, _FILLS[last])[inverse]
