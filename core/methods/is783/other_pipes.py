"""The class, or the special pipe, that would hold in place of a concrete pipe."""

from __future__ import annotations

from functools import partial

import numpy as np

from ....curves.concrete_classes import CLASSES, TEST_PRESSURE_MPA
from ...checks.notes import Quantity
from ...checks.remedies import Remedies
from ...common.arrays import Floats, Mask, Real, objects
from ...common.i18n import tr
from ...common.units import LINE_LOAD, SIZE
from ...inputs.spec import Input
from ...inputs.values import known
from ..concrete.fields import REQUIRED_CLASS
from .classes import THIN, Cases, lightest_class, rating, special_wall, wall_in_class
from .inputs import Concrete
from .searches import solve

_code = Concrete.pipe_class.code


def offer_other_pipes(remedies: Remedies, cases: Cases, v: Concrete, weak: Mask, loaded: Mask) -> None:
    """`loaded` is where the load on the pipe is known."""
    lightest, unrated = lightest_class(cases, v), ~known(v.test_load)
    # Only a thin class can hold where the next does not.
    thin = np.isin(lightest, [_code(name) for name in THIN]) & (weak | unrated)
    heavier = solve(partial(lightest_class, among=("NP3", "NP4")), cases, v, thin)
    gap = thin & (heavier != _code("NP3"))

    required = np.where(gap & weak & known(heavier) & (v.pipe_class.code > lightest), heavier, lightest)
    named = np.where(known(required), required, np.where(loaded, -2, -1)).astype(int)
    remedies.results[REQUIRED_CLASS] = objects([*CLASSES, "special", None])[named]

    _offer_class(remedies, cases, v, heavier, weak & (gap | ~rating(lightest, v).confirmed))
    _offer_class(remedies, cases, v, lightest, weak)
    say, name = remedies.remarks.add, (lightest, Concrete.pipe_class)
    say(unrated & known(lightest) & ~gap, tr("It would have to be class {name} or stronger."), name=name)
    say(unrated & gap & known(heavier), tr("It would have to be class {name} or NP4."), name=name)
    say(unrated & gap & ~known(heavier), tr("It would have to be class {name}."), name=name)
    _explain_gap(remedies, v, lightest, gap)
    _offer_special(remedies, cases, v, weak, loaded & ~known(lightest) & (weak | unrated))


def _explain_gap(remedies: Remedies, v: Concrete, lightest: Floats, gap: Mask) -> None:
    say, np2 = remedies.remarks.add, lightest == _code("NP2")
    cradle = v.bedding.is_("A") & v.foundation.is_("earth") & v.condition.is_("trench", "negative_projection")
    say(
        gap & np2 & cradle, tr("NP2 holds where NP3 does not, because B-2.3 gives it a higher load factor on a cradle.")
    )
    say(gap & np2 & ~cradle, tr("NP2 holds where NP3 does not, because it is narrower outside and draws less load."))
    say(
        gap & ~np2,
        tr("NP1 holds where NP3 does not, because in this size it has the higher test load or thinner wall."),
    )


def _new_wall(v: Concrete, wall: Floats) -> dict[Input, Real]:
    return {Concrete.inside_diameter: v.inside_diameter, Concrete.wall: wall, Concrete.od: np.nan}


def _offer_class(remedies: Remedies, cases: Cases, v: Concrete, pipe_class: Floats, where: Mask) -> None:
    """Its wall and its reinforcement are named wherever the row would otherwise say something else."""
    if not np.any(where := where & known(pipe_class)):
        return
    wall = wall_in_class(pipe_class, v)
    thicker = v.wall_given & (wall > v.wall * 1.001)
    either_way = np.isin(pipe_class, [_code("NP3"), _code("NP4")]) & v.reinforced.yes & ~v.reinforced_given
    words: dict[str, Quantity] = {"name": (pipe_class, Concrete.pipe_class), "wall": (wall, SIZE)}
    plain: dict[Input, Real] = {Concrete.pipe_class: pipe_class, Concrete.test_load: np.nan}
    reinforced = plain | {Concrete.reinforced: 1.0}
    for mask, text, changes in (
        (~either_way & ~thicker, tr("use class {name}"), plain),
        (either_way & ~thicker, tr("use class {name}, reinforced"), reinforced),
        (~either_way & thicker, tr("use class {name}, with its wall of {wall}"), plain | _new_wall(v, wall)),
        (
            either_way & thicker,
            tr("use class {name}, reinforced, with its wall of {wall}"),
            reinforced | _new_wall(v, wall),
        ),
    ):
        remedies.offer(where & mask, text, changes, **words)


def _offer_special(remedies: Remedies, cases: Cases, v: Concrete, weak: Mask, where: Mask) -> None:
    """It has no class, and so no claim to NP2's cradle factor. A pressure class only names its works test."""
    if not np.any(where):
        return
    system = cases.basis.system
    wall = SIZE.rounded(special_wall(v, cases.basis), system, np.ceil, 3)
    pipe_class = np.where(v.pipe_class.is_(*TEST_PRESSURE_MPA), v.pipe_class.code, np.nan)
    special = v.having({Concrete.pipe_class: pipe_class, Concrete.class_load: np.nan, Concrete.wall: wall})
    load = LINE_LOAD.rounded(solve(Cases.greatest_load, cases, special, where), system, np.ceil, 3)

    words: dict[str, Quantity] = {"load": (load, LINE_LOAD), "wall": (wall, SIZE)}
    changes = _new_wall(v, wall) | {Concrete.pipe_class: pipe_class, Concrete.test_load: load}
    text = tr("use a special pipe with a test load of {load}, reinforced, and a wall of up to {wall}")
    remedies.offer(where & weak & v.reinforced.yes, text, changes | {Concrete.reinforced: 1.0}, **words)
    text = tr("use a special pipe with a test load of {load} and a wall of up to {wall}")
    remedies.offer(where & weak & v.reinforced.no, text, changes, **words)
    text = tr("It would need a special pipe with a test load of {load} and a wall of up to {wall}.")
    remedies.remarks.add(where & ~known(v.test_load), text, **words)
