"""The inputs of an iron pipe, beside the shared ones."""

from __future__ import annotations

from ...common.i18n import N_
from ...inputs.service import Service
from ...inputs.spec import EITHER, Choice, Group
from ...inputs.values import Derived, DerivedFlag
from . import spellings as s

IRON = Group(N_("Iron"))


# A declaration reads best as a short paragraph, which the formatter would spread over ten lines.
# fmt: off
class Iron(Service):
    group = IRON

    iron_type = Choice(N_("Type of iron"), N_("Only ductile iron has a method. A material such as DI or CI gives it."),
        choices=s.IRON_TYPES, found_in=s.IRON_TYPE_IN)
    pressure_class = Choice(N_("Pressure class"), N_("Of ductile iron, by AWWA C150. ISO 2531's classes give review."),
        choices=s.PRESSURE_CLASSES, aliases="press_class pres_class pressure_cl pressure_c", gives="iron class",
        telling=s.TELLS_PRESSURE_CLASS, one_tells=True, words="pressure class | class", found_in=s.PRESSURE_CLASS_IN)
    thickness_class = Choice(N_("Thickness class"), N_("Of ductile iron, in place of a pressure class."),
        choices=s.THICKNESS_CLASSES, aliases="thick_class thk_class wall_class thickness_cl", gives="iron class",
        telling=s.TELLS_THICKNESS_CLASS, one_tells=True, words="thickness class ?wall | class",
        found_in=s.THICKNESS_CLASS_IN)
    laying_condition = Choice(N_("Laying condition"), N_("AWWA C150's type, from 1, loose fill, to 5, compacted."),
        choices=s.LAYING_CONDITIONS, layer=EITHER, aliases="laying_type laying_cond laying_con")

    row = Derived()  # of its size in the standard's tables
    thin_wall = Derived()  # the least and the greatest nominal wall that it may have
    thick_wall = Derived()
    wheel = Derived()
    train = Derived()  # as a multiple of E80
    standing = Derived()  # a uniform load on the surface
    thick = DerivedFlag()  # the case that takes the greatest
    odd_size = DerivedFlag()  # the standard has no such size, so the nearest is worked
    metric_size = DerivedFlag()  # ISO 2531 makes it too, or the run is in SI
    laying_given = DerivedFlag()
# fmt: on
