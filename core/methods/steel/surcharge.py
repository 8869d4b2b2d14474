"""A load standing on the surface, for which API RP 1102 has no term."""

from __future__ import annotations

from ...common.arrays import Mask
from ...common.i18n import tr
from ...common.units import FOOT
from ...inputs.rivals import THREAT, add_rival
from ...inputs.rows import Rows
from ...inputs.values import given_or
from .assumptions import UNIT_WEIGHT
from .inputs import Steel

_SHALLOW = 3 * FOOT  # stands for a cover that is yet to be measured


def doubt_surcharge(rows: Rows, mine: Mask) -> None:
    """It is tried as soil that is heavier by as much."""
    surcharge, cover = rows.number("surcharge"), given_or(rows.number(Steel.cover), _SHALLOW)
    heavier = given_or(rows.number(Steel.unit_weight), UNIT_WEIGHT) + surcharge / cover.clip(FOOT)
    text = tr("API RP 1102 has no surcharge, and taken as more soil it would end this pass")
    add_rival(rows, THREAT, "surcharge", mine & (surcharge > 0), [{Steel.unit_weight: heavier}], text)
