"""What would make a pipe pass by indirect design."""

from __future__ import annotations

import numpy as np

from ....curves.concrete_classes import CLASSES
from ...checks.remedies import Remedies
from ...checks.work import AT_LIMIT
from ...common.arrays import Floats, Mask, Real, objects
from ...common.i18n import tr
from ...common.units import LENGTH, LINE_LOAD
from ...inputs.spec import Input
from ...inputs.values import known
from ..concrete.fields import REQUIRED_CLASS, REQUIRED_TEST_LOAD
from ..surface.fields import MAX_FILL
from . import searches
from .equations import D_LOAD, WALL_C_BEYOND_B
from .fields import REQUIRED_D_LOAD
from .inputs import Aashto
from .loads import Loads
from .searches import Cases
from .traffic import LEAST_COVER


def aashto_remedies(cases: Cases, v: Aashto, shown: Loads) -> Remedies:
    remedies, needed = Remedies(), searches.greatest_d_load(cases, v)
    weak = needed * v.inside_diameter > v.test_load * AT_LIMIT
    _offer_pipe(remedies, v, needed, weak, cases.basis.system)
    _show_the_greatest(remedies, cases, v, shown)
    _warn_of_wall_c(remedies, cases, v, needed)

    better = searches.plainest_installation(cases, v, weak)
    text, name = tr("lay it as a Type {name} installation"), (better, Aashto.standard_installation)
    remedies.offer(known(better), text, {Aashto.standard_installation: better}, name=name)
    _offer_fill(remedies, cases, v, weak)
    text = tr("That is for Type 4; standard_installation may ease it.")
    remedies.remarks.add(~known(v.standard_installation) & known(needed) & (weak | ~known(v.test_load)), text)
    return remedies


def _warn_of_wall_c(remedies: Remedies, cases: Cases, v: Aashto, needed: Floats) -> None:
    """A thicker wall makes a broader pipe, which takes more load for the same D-load."""
    rated = v.test_load / v.inside_diameter * AT_LIMIT
    if len(rows := v.where(~v.wall_given & (needed <= rated))):
        thick = np.full(v.count, np.nan)
        thick[rows] = searches.greatest_d_load(cases, v.having({Aashto.wall: v.wall + WALL_C_BEYOND_B}).take(rows))
        remedies.advice.add(thick > rated, tr("It holds with wall B, but would not with wall C; confirm the wall."))


def _show_the_greatest(remedies: Remedies, cases: Cases, v: Aashto, shown: Loads) -> None:
    """With no strength to compare, the engine shows a range of cover at its ends, though the peak may lie between."""
    if len(rows := v.where(~known(v.test_load) & (v.cover_max > v.cover))):
        d_load = np.broadcast_to(shown.d_load.max(axis=0), v.count).copy()
        d_load[rows] = searches.greatest_d_load(cases, v.take(rows))
        remedies.results.update({REQUIRED_D_LOAD: d_load, REQUIRED_TEST_LOAD: d_load * v.inside_diameter})


def _offer_pipe(remedies: Remedies, v: Aashto, needed: Floats, weak: Mask, system: str) -> None:
    lightest, unrated, say = searches.lightest_class(v, needed), ~known(v.test_load), remedies.remarks.add
    special = known(needed) & ~known(lightest)
    named = np.where(known(lightest), lightest, np.where(special, -2, -1)).astype(int)
    remedies.results[REQUIRED_CLASS] = objects([*CLASSES, "special", None])[named]

    name = (lightest, Aashto.pipe_class)
    changes: dict[Input, Real] = {Aashto.pipe_class: lightest, Aashto.test_load: np.nan, Aashto.reinforced: 1.0}
    remedies.offer(weak & ~special & ~v.reinforced.no, tr("use class {name}"), changes, name=name)
    remedies.offer(weak & ~special & v.reinforced.no, tr("use class {name}, reinforced"), changes, name=name)
    say(unrated & known(lightest), tr("It would have to be class {name} or stronger."), name=name)

    load = LINE_LOAD.rounded(needed * v.inside_diameter, system, np.ceil, 3)
    words = {"load": (load, LINE_LOAD), "d_load": (load / v.inside_diameter, D_LOAD)}
    changes = {Aashto.pipe_class: np.nan, Aashto.test_load: load, Aashto.reinforced: 1.0}
    # Without its class, nothing else may say what the pipe is or how to check it.
    changes |= {Aashto.material: Aashto.material.code("concrete")}
    changes |= {Aashto.concrete_method: Aashto.concrete_method.code("aashto")}
    text = tr("use a special reinforced pipe with a test load of {load} (a D-load of {d_load}), checked by AASHTO")
    remedies.offer(weak & special, text, changes, **words)
    text = tr("It would need a special pipe with a test load of {load} (a D-load of {d_load}).")
    say(unrated & special, text, **words)


def _offer_fill(remedies: Remedies, cases: Cases, v: Aashto, weak: Mask) -> None:
    """Too much fill overloads a pipe, and so does traffic on too little."""
    remedies.results[MAX_FILL] = height = searches.greatest_fill(cases, v, known(v.test_load / v.inside_diameter))
    wanted = weak | (v.cover * AT_LIMIT < LEAST_COVER)
    least = searches.least_fill(cases, v, height, wanted | ~known(v.cover))
    ends = {"least": (least, LENGTH), "height": (height, LENGTH)}
    changes: dict[Input, Real] = {cover: np.clip(v[cover], least, height) for cover in (Aashto.cover, Aashto.cover_max)}
    too_deep = known(least) & (np.fmax(v.cover, v.cover_max) > height)
    remedies.offer(wanted & too_deep, tr("keep the fill to {height}, and no less than {least}"), changes, **ends)
    text = tr("lower the pipe, so that the fill is from {least} to {height}")
    remedies.offer(wanted & (v.cover < least) & ~too_deep, text, changes, **ends)
    remedies.remarks.add(~known(v.cover) & known(least), tr("The fill could be from {least} to {height} high."), **ends)
