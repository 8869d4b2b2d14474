"""What a steel pass leans on."""

from __future__ import annotations

import numpy as np

from ...checks.method import WHEREABOUTS, Judgement
from ...checks.notes import Notes
from ...checks.verdicts import HOLDS
from ...common.arrays import Mask
from ...common.i18n import tr
from ...common.units import INCH, KSI
from ...inputs.values import Variable
from .fields import SteelTerms
from .inputs import Steel
from .searches import Cases

_OUT_OF_REACH = 0.6  # no rise that is tried takes a lower utilisation to 1
_LARGE = 24.1 * INCH  # Figure 13 climbs from 24 in


def advise(advice: Notes, cases: Cases, v: Steel, judgement: Judgement[Steel, SteelTerms]) -> None:
    passing = (judgement.state == HOLDS) & ~v.cased.yes
    near = passing & (judgement.work.greatest_utilisation() > _OUT_OF_REACH)

    def lost_with(rise: Variable, factor: float, where: Mask) -> Mask:
        lost, rows = np.zeros(v.count, bool), v.where(where)
        if len(rows):
            few, inverse = v.take(rows).distinct(WHEREABOUTS)
            lost[rows] = ~cases.holds(few.having({rise: factor}))[inverse]
        return lost

    text = tr("This pass would not survive a 10 % rise in the chart readings; check them against the printed figures.")
    advice.add(lost_with(Steel.chart_rise, 1.1, near), text)
    if "NL" not in cases.basis.charts:
        double = v.route.is_("railroad") & (v.tracks != 1) & (v.od > _LARGE)
        text = tr("This pass would not survive an NL 40 % higher, as another reading of Figure 13 has for large pipe.")
        advice.add(lost_with(Steel.nl_rise, 1.4, near & double), text)
    stiff = v.soil_type.is_("A") & ((v.e_prime > 1.02 * KSI) | (v.e_resilient > 10.2 * KSI))
    advice.add(passing & stiff, tr("Tables A-1 and A-2 give so high an E' or Er only to dense soil, not to type A."))
