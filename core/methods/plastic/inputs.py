"""The inputs of a plastic pipe, beside the shared ones and those that its name gives."""

from __future__ import annotations

from ...common import units as u
from ...common.i18n import N_
from ...inputs.plastic import PLASTIC, Plastic
from ...inputs.service import Service
from ...inputs.spec import EITHER, Number
from ...inputs.values import Derived


# fmt: off
class Pipe(Plastic, Service):
    group = PLASTIC

    water_height = Number(N_("Groundwater height"), N_("Above the top of a plastic pipe; 0 if it is lower."), u.LENGTH,
        (0, 100), layer=EITHER)

    compound = Derived()  # the resin whose properties are used, as its place in the tables
    wide = Derived()  # 0 for the narrowest series of a nominal size, and 1 for the widest
# fmt: on
