"""Section 5 and Annex C: the casing's size, wall and reach."""

from __future__ import annotations

import numpy as np

from .....curves import api1102 as tables
from .....curves import steel_sizes
from ....checks.model import Check, Step, Work
from ....common.i18n import N_, tr
from ....common.units import ANGLE, INCH, LENGTH, SIZE
from ....inputs.basis import Basis
from ....inputs.values import Values
from .placement import crosses, printed

SIZE_CHECK = Check("casing_size", N_("Casing diameter"), "API RP 1102 5.3", SIZE, least=True)
WALL = Check("casing_wall", N_("Casing wall"), "API RP 1102 5.4, Table C-1", SIZE, least=True)
REACH = Check("casing_reach", N_("Reach of the casing"), "API RP 1102 5.6.1", LENGTH, least=True)
CHECKS = (SIZE_CHECK, WALL, REACH)

# fmt: off
STEPS = (
    Step("casing_length", "Lc", N_("Casing length"), LENGTH, when="cased"),
    Step("angle", "θ", N_("Angle"), ANGLE, when="cased"),
    Step("reach", "r", N_("Reach from the centre, square to the route"), LENGTH, "5.6.1",
         "{casing_length} / 2 × sin({angle})", when="cased"),
    Step("edge", "e", N_("From the centre to the outside track, edge, toe or ditch"), LENGTH, "5.6.1", when="cased"),
    Step("beyond", "b", N_("Required beyond it"), LENGTH, "5.6.1", when="cased"),
    Step("least_reach", "r min", N_("Least reach"), LENGTH, "5.6.1", "{edge} + {beyond}", when="cased"),
)
# fmt: on


def two_sizes_larger(od: np.ndarray) -> np.ndarray:
    """5.3: the outside diameter two nominal sizes up. Past the list, sizes go up by 4 in."""
    sizes, row = steel_sizes.OUTSIDE_DIAMETERS * INCH, steel_sizes.size_index(od / INCH) + 2
    return np.where(row < len(sizes), sizes[np.minimum(row, len(sizes) - 1)], od + 8 * INCH)


def check_casing(v: Values, basis: Basis, work: Work) -> None:
    cased = v.yes("cased")
    if not cased.any():
        return
    rail = v.is_("route", "railroad")
    # A metric size is the same pipe as the inch size that it rounds.
    size = two_sizes_larger(v["od"])
    work.compare(SIZE_CHECK, np.where(np.abs(v["casing_od"] / size - 1) < 0.003, size, v["casing_od"]), size, cased)

    wall = np.where(v.has("route"), tables.casing_wall(v["casing_od"] / INCH, rail, v.yes("casing_coated")), np.nan)
    too_large = cased & (v["casing_od"] > tables.LARGEST_CASING_IN * INCH * 1.003)
    work.doubts.add(too_large, tr("Table C-1 has no casing larger than 60 in (1524 mm)."))
    given = np.where(np.abs(v["casing_wall"] / INCH - wall) < 0.0005, wall * INCH, v["casing_wall"])
    work.compare(WALL, given, wall * INCH, cased, covered=~too_large)

    spread = v.get("track_spread", np.where(v["tracks"] > 1, v["track_gap"] * (v["tracks"] - 1), 0.0))
    past_track = np.where(v.yes("casing_sealed"), printed(basis, 25, 7.6), printed(basis, 45, 13.7))
    # With no slopes or ditches given, the road's edge stands for the ditch, which asks for more than a toe.
    edge = np.where(rail, spread / 2, np.where(v.has("route"), np.fmax(v["width"], v["ditch_span"]) / 2, np.nan))
    beyond = np.where(rail, past_track, printed(basis, 3, 0.9))
    for span, margin in (("toe_span", printed(basis, 2, 0.6)), ("ditch_span", printed(basis, 3, 0.9))):
        further = v[span] / 2 + margin > edge + beyond
        edge, beyond = np.where(further, v[span] / 2, edge), np.where(further, margin, beyond)
    reach = v["casing_length"] / 2 * np.sin(np.radians(v["angle"]))
    work.terms.update(cased=cased & crosses(v), casing_length=v["casing_length"], angle=v["angle"], reach=reach)
    work.terms.update(edge=edge, beyond=beyond, least_reach=edge + beyond)
    work.compare(REACH, reach, edge + beyond, cased & crosses(v))
