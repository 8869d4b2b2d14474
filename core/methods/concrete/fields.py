"""The fields of the crossing table that every method for concrete fills."""

from ...checks.remedies import Field
from ...common.i18n import N_
from ...common.units import LINE_LOAD

REQUIRED_TEST_LOAD = Field("required_test_load", N_("Required test load"), LINE_LOAD)
REQUIRED_CLASS = Field("required_class", N_("Required class"))
