"""The fields of the crossing table that more than one method fills."""

from ...checks.remedies import Field
from ...common.i18n import N_
from ...common.units import LENGTH, PERCENT

DEFLECTION = Field("deflection", N_("Deflection"), PERCENT)
MAX_FILL = Field("max_fill", N_("Permissible fill"), LENGTH)
