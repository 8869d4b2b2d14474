"""Loads that were stated in another method's terms. Each is tried as the nearest thing that steel's methods have."""

from __future__ import annotations

import numpy as np

from ...common.i18n import tr
from ...common.units import FOOT
from ...inputs.rivals import THREAT, add_rival
from ...inputs.rows import Rows
from ...inputs.values import given_or
from ..surface.stated import E80_AXLE, would_end_a_pass
from .api1102.loads import RAIL_LOAD, UNIT_WEIGHT, WHEEL_SINGLE, WHEEL_TANDEM
from .inputs import Steel

SURCHARGE, WHEEL_LOAD = "surcharge", "wheel_load"


def doubt_surcharge(rows: Rows) -> None:
    """It is tried as soil that is heavier by as much."""
    surcharge, cover = rows.number(SURCHARGE), rows.number(Steel.cover)
    heavier = given_or(rows.number(Steel.unit_weight), UNIT_WEIGHT) + surcharge / cover.clip(FOOT / 10)
    text = tr("steel's methods have no surcharge, and taken as more soil it would end this pass")
    add_rival(rows, THREAT, SURCHARGE, surcharge > 0, [{Steel.unit_weight: heavier}], text, "as soil")


def doubt_wheel_load(rows: Rows) -> None:
    """On a road it is a wheel of either kind of axle, and on a railway an axle of a Cooper train."""
    wheel, route = rows.number(WHEEL_LOAD), rows.values.route
    for where, spec, usual, load in (
        (route.is_("highway"), Steel.wheel_single, WHEEL_SINGLE, wheel),
        (route.is_("highway"), Steel.wheel_tandem, WHEEL_TANDEM, wheel),
        (route.is_("railroad"), Steel.rail_load, RAIL_LOAD, wheel / E80_AXLE * RAIL_LOAD),
    ):
        heavier = np.asarray(where & (load > 1.01 * given_or(rows.number(spec), usual)))
        add_rival(rows, THREAT, spec, heavier, [{spec: load}], would_end_a_pass(WHEEL_LOAD, spec.name), WHEEL_LOAD)
