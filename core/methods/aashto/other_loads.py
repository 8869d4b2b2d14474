"""A wheel_load of 0 says that there is no traffic, which another stated load may gainsay."""

from __future__ import annotations

import numpy as np

from ...inputs.rivals import THREAT, add_rival
from ...inputs.rows import Rows
from ..surface.stated import AXLE_LOAD, overruled_by_no_traffic, would_end_a_pass
from .inputs import Aashto


def doubt_no_traffic(rows: Rows) -> None:
    none = rows.number(Aashto.wheel_load) == 0
    for name in ("wheel_single", "wheel_tandem", AXLE_LOAD) if none.any() else ():
        stated = none & (rows.number(name) > 0) & ~overruled_by_no_traffic(rows, name)
        text = would_end_a_pass(name, Aashto.wheel_load.name)
        add_rival(rows, THREAT, Aashto.wheel_load, stated, [{Aashto.wheel_load: np.nan}], text, name)
