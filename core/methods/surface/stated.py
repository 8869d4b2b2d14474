"""A crossing's stated loads. Each counts where it is heavier than the standard's, whichever method it was for."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...checks.notes import Notes
from ...common.arrays import Floats, Ints, Mask
from ...common.i18n import tr
from ...common.units import POUND, PSI
from ...inputs.plant import Machine
from ...inputs.rows import LOOKUP, RUN, Rows
from ...inputs.shared import Crossing
from ...inputs.values import NOT_KNOWN, given_or, known
from ..concrete.inputs import ConcretePipe
from .hl93 import TANDEM_WHEEL, TRUCK_WHEEL

NAMES = ("wheel_load", "wheel_single", "wheel_tandem", "rail_load", "surcharge", "vehicle", "load_type")
E80_ON_THE_BALLAST, E80_AXLE = 13.9 * PSI, 80000 * POUND
AXLE_LOAD = Machine.axle_load.name  # with no machine it is a road's or a railway's limit; the run's is only for plant


@dataclass(frozen=True)
class Stated:
    truck: Floats  # one wheel, and at least HL-93's
    tandem: Floats
    train: Floats  # as a multiple of Cooper E80, and at least 1
    surcharge: Floats


def stated_loads(v: Crossing) -> Stated:
    def given(name: str) -> Floats:
        return given_or(v.columns.get(name, NOT_KNOWN), 0)

    wheel = np.maximum(given("wheel_load"), given("wheel_single"))
    return Stated(
        truck=np.maximum(TRUCK_WHEEL, np.maximum(wheel, given(AXLE_LOAD) / 2)),
        tandem=np.maximum(TANDEM_WHEEL, given("wheel_tandem")),
        train=np.maximum(1, np.maximum(given("rail_load") / E80_ON_THE_BALLAST, given(AXLE_LOAD) / E80_AXLE)),
        surcharge=given("surcharge"),
    )


def overruled_by_no_traffic(rows: Rows, name: str) -> Mask:
    """A wheel_load of 0 sets aside a load that was stated more widely than itself, and no other."""

    def breadth(of: str) -> Ints:
        return np.asarray(rows.origin_is(of, LOOKUP) + 2 * rows.origin_is(of, RUN))

    own = ConcretePipe.wheel_load.name
    return np.asarray((rows.number(own) == 0) & (breadth(name) > breadth(own)))


def would_end_a_pass(stated: str, own: str) -> str:
    text = tr("{stated} is not used here, but as {own} it would end this pass; make the two agree")
    return text.format(stated=stated, own=own)


def doubt_other_traffic(crossing: Crossing, doubts: Notes) -> None:
    """Traffic that is neither a lorry's wheels nor a Cooper train."""
    v = crossing.seen_as(ConcretePipe)
    road, rail = v.route.is_("highway"), v.route.is_("railroad")
    other = v.load_type.is_("aircraft") | (road & v.load_type.is_("rail"))
    other = other | (road & v.vehicle.is_("irc_70r", "broad_gauge_25t") & ~known(v.wheel_load))
    doubts.add(other, tr("A lorry and E80 do not stand for the vehicle or load_type that is given."))
    text = tr("The wheel_load is over an E80 axle's; give the train as rail_load.")
    doubts.add(rail & (v.wheel_load > E80_AXLE * stated_loads(v).train * 1.001), text)


def doubt_aircraft(crossing: Crossing, doubts: Notes) -> None:
    """For steel, whose own wheels stand whatever vehicle a run names for its concrete pipes."""
    aircraft = crossing.seen_as(ConcretePipe).load_type.is_("aircraft")
    doubts.add(aircraft, tr("A lorry and E80 do not stand for the vehicle or load_type that is given."))
