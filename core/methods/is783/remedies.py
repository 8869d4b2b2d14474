"""What would make a concrete pipe pass."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ....curves.concrete_classes import CLASSES
from ...checks.method import Judgement
from ...checks.remedies import Remedies
from ...common.arrays import Cells, Floats, Mask, Real, any_of, objects
from ...common.i18n import tr
from ...common.units import LENGTH, LINE_LOAD, PRESSURE
from ...inputs.spec import Input
from ...inputs.values import known
from . import fields, searches
from .advice import advice
from .classes import Cases, reinforced_unless_said
from .inputs import Concrete
from .loads import TEST_LOAD, TEST_PRESSURE, Loads

Judged = Judgement[Concrete, Loads]

_SITE = (Concrete.condition, Concrete.bedding, Concrete.foundation)


def concrete_remedies(cases: Cases, v: Concrete, judgement: Judged) -> Remedies:
    v = reinforced_unless_said(v)
    remedies = Remedies(advice=advice(v))
    _mend_pipe(remedies, cases, v, judgement)
    _mend_site(remedies, cases, v, judgement.short(TEST_LOAD))
    text = tr("Use a pipe tested to well above {pressure}.")
    remedies.remarks.add(judgement.short(TEST_PRESSURE), text, pressure=(v.pressure, PRESSURE))
    return remedies


def _solve(search: Callable[[Cases, Concrete], Cells], cases: Cases, v: Concrete, where: Mask) -> Floats:
    rows, found = v.where(where), np.full(v.count, np.nan)
    if len(rows):
        found[rows] = search(cases, v.take(rows))
    return found


def _mend_pipe(remedies: Remedies, cases: Cases, v: Concrete, judgement: Judged) -> None:
    weak, required = judgement.short(TEST_LOAD), v.full(Concrete.required_class)
    loaded, in_a_class = np.atleast_2d(judgement.terms.test_load).max(axis=0) > 0, known(required)
    named = np.where(in_a_class, required, np.where(loaded, -2, -1)).astype(int)
    remedies.results[fields.REQUIRED_CLASS] = objects([*CLASSES, "special", None])[named]
    special = _solve(searches.load_with_no_class, cases, v, loaded & ~in_a_class)
    special = LINE_LOAD.rounded(special, cases.basis.system, np.ceil, 3)

    changes: dict[Input, Real] = {Concrete.pipe_class: required, Concrete.test_load: np.nan}
    changes[Concrete.reinforced] = v.reinforced.code
    remedies.offer(weak & in_a_class, tr("use class {name}"), changes, name=(required, Concrete.pipe_class))
    changes = {Concrete.test_load: special, Concrete.wall: v.wall, Concrete.reinforced: v.reinforced.code}
    text = tr("use a special pipe with a test load of {load}")
    remedies.offer(weak & ~in_a_class, text, changes, load=(special, LINE_LOAD))

    say, unrated = remedies.remarks.add, ~known(v.test_load)
    say(unrated & in_a_class, tr("It would have to be class {name} or stronger."), name=(required, Concrete.pipe_class))
    text = tr("It would need a special pipe with a test load of {load}.")
    say(unrated & ~in_a_class & loaded, text, load=(special, LINE_LOAD))
    worst_site = any_of((unknown.where for unknown in judgement.bounded if unknown.variable in _SITE), v.count)
    text = tr("That is for the worst site; condition, bedding and foundation may ease it.")
    say(unrated & loaded & worst_site, text)


def _mend_site(remedies: Remedies, cases: Cases, v: Concrete, weak: Mask) -> None:
    rated, offer = known(v.test_load) & known(v.inside_diameter), remedies.offer
    bedding = _solve(searches.plainest_bedding, cases, v, weak)
    text = tr("lay it on type {name} bedding")
    offer(weak & known(bedding), text, {Concrete.bedding: bedding}, name=(bedding, Concrete.bedding))

    remedies.results[fields.MAX_FILL] = height = _solve(searches.permissible_fill, cases, v, rated)
    lowered = v.having({Concrete.depth: np.minimum(v.depth, height)})
    shallow_enough = _solve(Cases.holds, cases, lowered, weak & (height > 0)) == 1
    changes: dict[Input, Real] = {cover: np.minimum(v[cover], height) for cover in (Concrete.cover, Concrete.cover_max)}
    offer(shallow_enough, tr("keep the fill to {height}"), changes, height=(height, LENGTH))
    text = tr("The fill could be up to {height} high.")
    remedies.remarks.add(~known(v.cover) & (height > 0), text, height=(height, LENGTH))

    embanked = v.condition.is_("imperfect_trench") | (v.condition.is_("positive_projection") & weak)
    ratio = _solve(searches.imperfect_trench, cases, v, rated & known(v.cover) & embanked)
    depth = LENGTH.rounded(ratio * searches.imperfect_trench_width(v), cases.basis.system, np.ceil, 3)
    remedies.results[fields.IMPERFECT_TRENCH_DEPTH] = depth
    changes = {
        Concrete.condition: Concrete.condition.code("imperfect_trench"),
        Concrete.negative_projection_ratio: ratio,
    }
    offer(weak & (depth > 0), tr("dig an imperfect trench {depth} deep over it"), changes, depth=(depth, LENGTH))
