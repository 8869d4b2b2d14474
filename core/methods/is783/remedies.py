"""What would make a concrete pipe pass."""

from __future__ import annotations

import numpy as np

from ...checks.method import Judgement
from ...checks.remedies import Remedies
from ...common.arrays import Mask, Real, any_of
from ...common.i18n import tr
from ...common.units import LENGTH, PRESSURE, RATIO
from ...inputs.spec import Input
from ...inputs.values import known
from ..surface.fields import MAX_FILL
from . import fields, searches
from .advice import advice
from .classes import Cases, reinforced_unless_said
from .fill import CRADLE_PROJECTION
from .inputs import Concrete
from .loads import TEST_LOAD, TEST_PRESSURE, Loads
from .other_pipes import offer_other_pipes
from .searches import solve

_SITE = (Concrete.condition, Concrete.bedding, Concrete.foundation)


def concrete_remedies(cases: Cases, given: Concrete, judgement: Judgement[Concrete, Loads]) -> Remedies:
    v, weak = reinforced_unless_said(given), judgement.short(TEST_LOAD)
    remedies = Remedies(advice=advice(v))
    loaded = np.atleast_2d(judgement.terms.test_load).max(axis=0) > 0
    offer_other_pipes(remedies, cases, v, weak, loaded)
    worst_site = any_of((unknown.where for unknown in judgement.bounded if unknown.variable in _SITE), v.count)
    text = tr("That is for the worst site; condition, bedding and foundation may ease it.")
    remedies.remarks.add(~known(v.test_load) & loaded & worst_site, text)

    rated = known(v.test_load) & known(v.inside_diameter)
    _offer_bedding(remedies, cases, given, weak)
    _offer_fill(remedies, cases, v, weak, rated, known(given.reinforced))
    _offer_imperfect_trench(remedies, cases, v, weak, rated)
    text = tr("Use a pipe tested to well above {pressure}.")
    remedies.remarks.add(judgement.short(TEST_PRESSURE), text, pressure=(v.pressure, PRESSURE))
    return remedies


def _offer_bedding(remedies: Remedies, cases: Cases, v: Concrete, weak: Mask) -> None:
    bedding = solve(searches.plainest_bedding, cases, v, weak)
    too_proud = (bedding == Concrete.bedding.code("A")) & (v.projection_ratio > CRADLE_PROJECTION)
    changes: dict[Input, Real] = {Concrete.bedding: bedding}
    text = tr("lay it on type {name} bedding")
    remedies.offer(known(bedding) & ~too_proud, text, changes, name=(bedding, Concrete.bedding))
    text = tr("lay it on type A bedding, at a projection ratio of 0.75")
    remedies.offer(too_proud, text, changes | {Concrete.projection_ratio: CRADLE_PROJECTION})


def _offer_fill(remedies: Remedies, cases: Cases, v: Concrete, weak: Mask, rated: Mask, make_known: Mask) -> None:
    """Too much fill overloads a pipe, and so does a wheel on too little."""
    remedies.results[MAX_FILL] = stated = solve(searches.fill_as_stated, cases, v, rated)
    wanted = (weak | ~known(v.cover)) & (stated > 0)
    height = solve(searches.fill_that_passes, cases, v.having({Concrete.permissible: stated}), wanted)
    least = solve(searches.least_fill, cases, v.having({Concrete.permissible: height}), height > 0)
    ends = {"least": (least, LENGTH), "height": (height, LENGTH)}

    covers = (Concrete.cover, Concrete.cover_max)
    changes: dict[Input, Real] = {cover: np.clip(v[cover], least, height) for cover in covers}
    too_shallow, too_deep = v.cover < least, known(least) & (np.fmax(v.cover, v.cover_max) > height)
    text = tr("keep the fill to {height}, and no less than {least}")
    remedies.offer(weak & too_deep, text, changes, **ends)
    text = tr("lower the pipe, so that the fill is from {least} to {height}")
    remedies.offer(weak & too_shallow & ~too_deep, text, changes, **ends)

    say, no_cover = remedies.remarks.add, ~known(v.cover) & known(least)
    say(no_cover & make_known, tr("The fill could be from {least} to {height} high."), **ends)
    say(no_cover & ~make_known, tr("If it is reinforced, the fill could be from {least} to {height} high."), **ends)


def _offer_imperfect_trench(remedies: Remedies, cases: Cases, v: Concrete, weak: Mask, rated: Mask) -> None:
    embanked = v.condition.is_("imperfect_trench") | (v.condition.is_("positive_projection") & weak)
    ratio = solve(searches.imperfect_trench, cases, v, rated & known(v.cover) & embanked)
    depth = LENGTH.rounded(ratio * searches.imperfect_trench_width(v), cases.basis.system, np.ceil, 3)
    remedies.results[fields.IMPERFECT_TRENCH_DEPTH] = depth
    changes: dict[Input, Real] = {
        Concrete.condition: Concrete.condition.code("imperfect_trench"),
        Concrete.negative_projection_ratio: ratio,
    }
    words = {"depth": (depth, LENGTH), "ratio": (ratio, RATIO)}
    offered, other_sign = weak & (depth > 0), v.settlement_ratio > 0
    text = tr("dig an imperfect trench {depth} deep over it (p' = {ratio})")
    remedies.offer(offered & ~other_sign, text, changes, **words)
    text = tr("dig an imperfect trench {depth} deep over it (p' = {ratio}, with Appendix B's settlement ratio)")
    remedies.offer(offered & other_sign, text, changes | {Concrete.settlement_ratio: np.nan}, **words)
