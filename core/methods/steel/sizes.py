"""The sizes, walls and grades in which steel pipe is sold."""

from __future__ import annotations

import numpy as np

from ....curves import steel_sizes
from ....curves.api1102 import SMYS_PSI
from ...common.arrays import Floats, Mask, each_distinct
from ...common.i18n import tr
from ...common.units import INCH, PSI, SIZE
from ...inputs.basis import Basis
from ...inputs.rows import ASSUMED, UNREADABLE, Rows
from ...inputs.values import given_or
from .inputs import Steel

GRADE_YIELDS = np.array(list(SMYS_PSI.values())) * PSI
STRONGEST_FURNACE_GRADE = Steel.grade.code("A")  # lap and butt welded pipe was made to 30,000 psi at most


def furnace_welded(v: Steel) -> Mask:
    return np.broadcast_to(v.seam.is_("lap", "butt"), v.count)


def outside_diameter(diameter: Floats) -> Floats:
    """From one that may be a nominal size."""
    return given_or(steel_sizes.nominal_to_outside(diameter / INCH) * INCH, diameter)


def wall_options(v: Steel, basis: Basis) -> Floats:
    """For each crossing the walls that can be bought, lightest first."""
    if len(basis.wall_list):
        return np.tile(basis.wall_list, (v.count, 1))
    return np.asarray(steel_sizes.commercial_walls(v.full(Steel.od) / INCH) * INCH)


def settle_diameter(rows: Rows, mine: Mask, system: str) -> None:
    """A plain diameter is the nominal size."""
    diameter = rows.number(Steel.diameter)
    outside = outside_diameter(diameter)
    nominal = mine & ~rows.has(Steel.od) & (np.abs(outside - diameter) > 1e-4)

    def explain(size: float) -> str:
        actual = SIZE.show(outside_diameter(np.array([size]))[0], system)
        return tr("diameter {size} is a nominal size, so od is {od}").format(size=SIZE.show(size, system), od=actual)

    rows.note(ASSUMED, Steel.od, nominal, each_distinct(explain, diameter[nominal]))
    od = rows.number(Steel.od)
    differs = mine & (np.minimum(np.abs(outside / od - 1), np.abs(diameter / od - 1)) > 0.03)
    differs &= ~(np.abs(diameter / (od - 2 * rows.number(Steel.wall)) - 1) <= 0.03)  # some owners keep the bore
    rows.note(UNREADABLE, Steel.od, differs, tr("od and diameter are different sizes; correct one of them"))
    rows.fill(Steel.od, mine, outside, rows.origin(Steel.diameter))
