"""Traffic that was stated in steel's terms. It is tried as IS 783's concentrated load."""

from __future__ import annotations

import numpy as np

from ...common.arrays import Real
from ...common.units import POUND
from ...inputs.rivals import THREAT, add_rival
from ...inputs.rows import Name, Rows
from ...inputs.values import given_or, known
from ..surface.stated import AXLE_LOAD, E80_AXLE, E80_ON_THE_BALLAST, overruled_by_no_traffic, would_end_a_pass
from .inputs import Concrete
from .traffic import under

NAMES = ("wheel_single", "wheel_tandem", "rail_load")
_USUAL_WHEEL = 12000 * POUND  # API RP 1102's own, which says nothing of this road


def doubt_other_loads(rows: Rows) -> None:
    v = rows.values.seen_as(Concrete)
    road, rail = under(v, "highway", "road"), under(v, "railroad", "rail")
    anywhere = ~known(v.route) & ~road & ~rail
    for name, where, share in (
        ("wheel_single", road | anywhere, 1.0),
        ("wheel_tandem", road | anywhere, 1.0),
        ("rail_load", rail | anywhere, E80_AXLE / E80_ON_THE_BALLAST),
        (AXLE_LOAD, True, np.where(rail, 1.0, 0.5)),
    ):
        if not rows.has(name).any():
            continue
        load = rows.number(name) * share
        heavier = where & (load > 1.01 * given_or(v.wheel_load, _USUAL_WHEEL)) & ~overruled_by_no_traffic(rows, name)
        reading: dict[Name, Real] = {Concrete.wheel_load: load, Concrete.vehicle: np.nan}
        text = would_end_a_pass(name, Concrete.wheel_load.name)
        add_rival(rows, THREAT, Concrete.wheel_load, heavier, [reading], text, name)
