"""The fields of the crossing table that IS 783 fills."""

from ...checks.remedies import Field
from ...common.i18n import N_
from ...common.units import LENGTH, LINE_LOAD
from ..surface import fields as shared

REQUIRED_TEST_LOAD, REQUIRED_CLASS, MAX_FILL, IMPERFECT_TRENCH_DEPTH = FIELDS = (
    Field("required_test_load", N_("Required test load"), LINE_LOAD),
    Field("required_class", N_("Required class")),
    shared.MAX_FILL,
    Field("imperfect_trench_depth", N_("Depth of imperfect trench"), LENGTH),
)
