"""Loads that were stated in another method's terms. Each is tried as the nearest thing that steel's methods have."""

from __future__ import annotations

import numpy as np

from ...common.arrays import Real
from ...common.i18n import tr
from ...common.units import FOOT
from ...inputs.plant import CRAWLERS, Machine
from ...inputs.rivals import THREAT, add_rival
from ...inputs.rows import RUN, Name, Rows
from ...inputs.values import given_or
from ..surface.stated import AXLE_LOAD, E80_AXLE, would_end_a_pass
from .api1102.loads import RAIL_LOAD, UNIT_WEIGHT, WHEEL_SINGLE, WHEEL_TANDEM
from .inputs import Steel

SURCHARGE, WHEEL_LOAD = "surcharge", "wheel_load"
OTHERS = (SURCHARGE, WHEEL_LOAD, "load_type")
_LORRYS_GAUGE = 6 * FOOT


def doubt_surcharge(rows: Rows) -> None:
    """It is tried as soil that is heavier by as much."""
    surcharge, cover = rows.number(SURCHARGE), rows.number(Steel.cover)
    heavier = given_or(rows.number(Steel.unit_weight), UNIT_WEIGHT) + surcharge / cover.clip(FOOT / 10)
    text = tr("steel's methods have no surcharge, and taken as more soil it would end this pass")
    add_rival(rows, THREAT, SURCHARGE, surcharge > 0, [{Steel.unit_weight: heavier, SURCHARGE: 0}], text, "as soil")


def doubt_wheel_load(rows: Rows) -> None:
    """On a road it is a wheel of either kind of axle, and on a railway an axle of a Cooper train."""
    route = rows.values.route
    for name, on_a_wheel in ((WHEEL_LOAD, 1.0), (AXLE_LOAD, 0.5)):
        stated = rows.number(name)
        for where, spec, usual, load in (
            (route.is_("highway"), Steel.wheel_single, WHEEL_SINGLE, stated * on_a_wheel),
            (route.is_("highway"), Steel.wheel_tandem, WHEEL_TANDEM, stated * on_a_wheel),
            (route.is_("railroad"), Steel.rail_load, RAIL_LOAD, stated / E80_AXLE * RAIL_LOAD),
        ):
            # A limit on one axle is not that on each of a pair.
            if name == AXLE_LOAD and spec is Steel.wheel_tandem:
                continue
            heavier = np.asarray(where & (load > 1.01 * given_or(rows.number(spec), usual)))
            add_rival(rows, THREAT, spec, heavier, [{spec: load}], would_end_a_pass(name, spec.name), name)


def doubt_wheels_under_plant(rows: Rows) -> None:
    """A crossing's own wheel is tried on one axle in the machine's place. The run's is for the roads."""
    for name in (WHEEL_LOAD, Steel.wheel_single.name, Steel.wheel_tandem.name):
        axle = 2 * rows.number(name)
        heavier = ~rows.origin_is(name, RUN) & (axle > 1.01 * given_or(rows.number(Machine.axle_load), 0))
        reading: dict[Name, Real] = dict.fromkeys((Machine.machine_weight, *CRAWLERS, Machine.axle_spacing), np.nan)
        gauge = given_or(rows.number(Machine.wheel_gauge), _LORRYS_GAUGE)
        reading.update({Machine.axle_load: axle, Machine.axles: 1, Machine.wheel_gauge: gauge})
        add_rival(rows, THREAT, Machine.axle_load, heavier, [reading], would_end_a_pass(name, AXLE_LOAD), name)
