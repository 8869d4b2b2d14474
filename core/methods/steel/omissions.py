"""The clauses that a steel crossing gave no data for."""

from __future__ import annotations

from ...checks.prepared import Prepared
from ...common.i18n import tr
from ...inputs.values import known
from .api1102.placement import crosses
from .inputs import Steel


def list_omissions(prepared: Prepared[Steel]) -> None:
    v, add = prepared.values, prepared.not_checked.add
    cased, no_highest, no_lowest = v.cased.yes, ~known(v.temp_max), ~known(v.temp_min)
    for where, clause in ((~cased, "4.4"), (cased, "5.7")):
        add(where & ~known(v.cover_ditch), tr("cover in ditches ({clause})"), clause=clause)
        add(where & ~known(v.cover_row), tr("cover in the right-of-way ({clause})"), clause=clause)
    add(cased & crosses(v) & ~known(v.toe_span), tr("the casing's reach past slopes (5.6.1)"))
    add(cased & crosses(v) & ~known(v.ditch_span), tr("the casing's reach past ditches (5.6.1)"))
    add(~cased & no_highest & no_lowest, tr("temperature ({clause})"), clause="4.8.1.2")
    add(~cased & no_highest & ~no_lowest, tr("highest temperature (4.8.1.2)"))
    add(~cased & no_lowest & ~no_highest, tr("lowest temperature (4.8.1.2)"))
    add(cased & no_highest, tr("temperature ({clause})"), clause="4.8.1.1")
