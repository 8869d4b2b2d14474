"""What would mend a crossing that only the second method holds back."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ....checks.method import WHEREABOUTS, Judgement
from ....checks.remedies import Remedies
from ....common.arrays import Floats, Mask
from ....common.i18n import tr
from ....common.units import LENGTH, MODULUS, SIZE
from ....inputs.values import known
from ..fields import SteelTerms
from ..inputs import Steel
from . import searches
from .second import CHECKS, by_crossing


def mend_beyond(remedies: Remedies, cases: searches.Cases, v: Steel, judgement: Judgement[Steel, SteelTerms]) -> None:
    found = judgement.terms.second
    if not found:
        return

    def solve(search: Callable[[searches.Cases, Steel], Floats], where: Mask) -> Floats:
        rows, values = v.where(where), np.full(v.count, np.nan)
        if len(rows):
            few, inverse = v.take(rows).distinct(WHEREABOUTS)
            values[rows] = search(cases, few)[inverse]
        return values

    short, drilled = judgement.short(*CHECKS), by_crossing(found.carrier) & v.curved
    radius = solve(searches.least_radius, drilled & (short | ~known(v.bend_radius)))
    text = tr("keep the drill's bend_radius to {radius} or more")
    remedies.offer(radius > 0, text, {Steel.bend_radius: radius}, radius=(radius, LENGTH))
    wall, text = solve(searches.lightest_casing, short & v.cased.yes), tr("use a casing wall of {wall}")
    remedies.offer(wall > 0, text, {Steel.casing_wall: wall}, wall=(wall, SIZE))
    modulus, text = solve(searches.least_e_prime, short), tr("show that the soil's e_prime is {modulus} or more")
    remedies.offer(modulus > 0, text, {Steel.e_prime: modulus}, modulus=(modulus, MODULUS))
