"""Traffic that was stated in steel's terms. It is tried as IS 783's concentrated load."""

from __future__ import annotations

import numpy as np

from ...common.arrays import Real
from ...common.units import POUND
from ...inputs.rivals import THREAT, add_rival
from ...inputs.rows import Name, Rows
from ...inputs.values import given_or
from ..surface.stated import E80_AXLE, E80_ON_THE_BALLAST, would_end_a_pass
from .inputs import Concrete

NAMES = ("wheel_single", "wheel_tandem", "rail_load")
_USUAL_WHEEL = 12000 * POUND  # API RP 1102's own, which says nothing of this road


def doubt_other_loads(rows: Rows) -> None:
    own, route = rows.number(Concrete.wheel_load), rows.values.route
    for name in (name for name in NAMES if rows.has(name).any()):
        rail = name == "rail_load"
        load = rows.number(name) * (E80_AXLE / E80_ON_THE_BALLAST if rail else 1)
        heavier = route.is_("railroad" if rail else "highway") & (load > 1.01 * given_or(own, _USUAL_WHEEL))
        reading: dict[Name, Real] = {Concrete.wheel_load: load, Concrete.vehicle: np.nan}
        text = would_end_a_pass(name, Concrete.wheel_load.name)
        add_rival(rows, THREAT, Concrete.wheel_load, heavier & (own != 0), [reading], text, name)
