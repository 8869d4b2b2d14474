"""What would make a concrete pipe pass, and the standard's advice on laying it."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np

from ....curves import concrete_classes as classes
from ....curves import is783 as curves
from ...checks.bounds import first_that_holds, greatest, holds
from ...checks.model import WHEREABOUTS, Judgement, Method, Remedies, fix
from ...checks.notes import Notes
from ...common.arrays import each_distinct, objects
from ...common.i18n import tr
from ...common.units import LENGTH, LINE_LOAD, PRESSURE, SI, SIZE
from ...inputs.basis import Basis
from ...inputs.catalogue import INPUTS
from ...inputs.values import Values
from .loads import WORKING_SPACE

_CLASS = INPUTS["pipe_class"]
_FILL_HEIGHTS = np.geomspace(60, 0.3, 22)
_UNDER_THE_TRENCH = 0.3  # an imperfect trench stops this far above the pipe


def _uses_is458(v: Values, basis: Basis) -> np.ndarray:
    """A pipe's own family, or else the basis's; ASTM C76 wherever IS 458 has no such size."""
    wanted = (basis.choice("class_family") or ("is458" if basis.system == SI else "c76")) == "is458"
    made = classes.rating(_CLASS.code("NP4"), v.full("inside_diameter")).wall > 0
    return np.asarray(np.where(v.has("pipe_class"), ~v.is_("pipe_class", *classes.C76), wanted) & made)


def table_wall(pipe_class: Any, v: Values, basis: Basis) -> np.ndarray:
    """The class's wall; with no class, the thickest of the family, which draws the most load."""
    strongest = np.where(_uses_is458(v, basis), _CLASS.code("NP4"), _CLASS.code("V"))
    own, thickest = (classes.rating(name, v.full("inside_diameter")).wall for name in (pipe_class, strongest))
    return np.where(np.isnan(own), thickest, own)


def lightest_class(method: Method, v: Values, basis: Basis) -> np.ndarray:
    """Each class is tried with its own wall, unless the wall is given, and reinforced unless the pipe is not."""
    is458, plain = _uses_is458(v, basis), v.full("reinforced") == 0
    usable = dict.fromkeys(classes.IS458, is458) | dict.fromkeys(classes.C76, ~is458)
    usable.update(NP1=is458 & plain, NP2=is458 & ~plain)
    wanted = v.has("cover") & v.has("inside_diameter") & ~(v["pressure"] > 0)
    options = np.array([np.where(where & wanted, _CLASS.code(name), np.nan) for name, where in usable.items()]).T

    def with_class(w: Values, pipe_class: np.ndarray) -> Values:
        rated = classes.rating(pipe_class, w.full("inside_diameter"))
        return w.replace(pipe_class=pipe_class, test_load=rated.test_load * 1000, wall=w.get("wall", rated.wall))

    return first_that_holds(method, v.replace(reinforced=v.get("reinforced", 1)), basis, options, with_class)


def concrete_remedies(method: Method, v: Values, basis: Basis, judgement: Judgement) -> Remedies:
    v = v.replace(reinforced=v.get("reinforced", 1))
    rated = v.has("test_load") & v.has("inside_diameter")
    weak = judgement.short("test_load")

    def solve(function: Callable[[Method, Values, Basis], np.ndarray], where: Any, **changes: Any) -> np.ndarray:
        rows, found = v.where(where), np.full(v.count, np.nan)
        if len(rows):
            found[rows] = function(method, v.replace(**changes).take(rows), basis)
        return found

    bedding = solve(_plainest_bedding, weak)
    height = solve(_permissible_fill, rated)
    embanked = v.is_("condition", "imperfect_trench") | (v.is_("condition", "positive_projection") & weak)
    ratio = solve(_imperfect_trench, rated & v.has("cover") & embanked)
    depth = LENGTH.rounded(ratio * _trench_width(v), basis.system, np.ceil, 3)

    required = v.full("required_class")
    remedies = Remedies({"max_fill": height, "imperfect_trench_depth": depth}, advice=_advice(v))
    offer, load = remedies.choices.append, np.atleast_2d(judgement.work.terms["T"]).max(axis=0)
    named = np.where(required >= 0, required, np.where(load > 0, -2, -1)).astype(int)
    remedies.results["required_class"] = objects([*classes.CLASSES, "special", None])[named]
    stronger = {"pipe_class": required, "test_load": np.nan, "reinforced": v["reinforced"]}
    offer(fix(weak & (required >= 0), tr("use class {name}"), stronger, name=(required, _CLASS)))
    # With no class, a special pipe has no claim to NP2's cradle factor.
    special = LINE_LOAD.rounded(solve(_load_with_no_class, (load > 0) & ~(required >= 0)), basis.system, np.ceil, 3)
    text = tr("use a special pipe with a test load of {load}")
    changes = {"test_load": special, "wall": v["wall"], "reinforced": v["reinforced"]}
    offer(fix(weak & ~(required >= 0), text, changes, load=(special, LINE_LOAD)))
    text = tr("lay it on type {name} bedding")
    offer(fix(weak & (bedding >= 0), text, {"bedding": bedding}, name=(bedding, INPUTS["bedding"])))
    shallow_enough = solve(holds, weak & (height > 0), depth=np.minimum(v["depth"], height)) == 1
    lower = {"cover": np.minimum(v["cover"], height), "cover_max": np.minimum(v["cover_max"], height)}
    offer(fix(shallow_enough, tr("keep the fill to {height}"), lower, height=(height, LENGTH)))
    changes = {"condition": INPUTS["condition"].code("imperfect_trench"), "negative_projection_ratio": ratio}
    offer(fix(weak & (depth > 0), tr("dig an imperfect trench {depth} deep over it"), changes, depth=(depth, LENGTH)))

    say, unrated = remedies.remarks.add, ~v.has("test_load")
    say(unrated & (required >= 0), tr("It would have to be class {name} or stronger."), name=(required, _CLASS))
    text = tr("It would need a special pipe with a test load of {load}.")
    say(unrated & ~(required >= 0) & (load > 0), text, load=(special, LINE_LOAD))
    site = [u.where for u in judgement.bounded if u.column in ("condition", "bedding", "foundation")]
    worst_site = np.any([np.broadcast_to(where, v.count) for where in site], axis=0)
    say(
        unrated & (load > 0) & worst_site,
        tr("That is for the worst site; condition, bedding and foundation may ease it."),
    )
    say(~v.has("cover") & (height > 0), tr("The fill could be up to {height} high."), height=(height, LENGTH))
    text = tr("Use a pipe tested to well above {pressure}.")
    say(judgement.short("test_pressure"), text, pressure=(v["pressure"], PRESSURE))
    return remedies


def _load_with_no_class(method: Method, v: Values, basis: Basis) -> np.ndarray:
    return np.asarray(greatest(method, v.replace(pipe_class=np.nan), basis, lambda work: [work.terms["T"]])[0])


def _plainest_bedding(method: Method, v: Values, basis: Basis) -> np.ndarray:
    plainest_first = np.arange(len(curves.BEDDINGS), dtype=float)[::-1]
    better = np.where(
        plainest_first < v.replace(bedding=v.get("bedding", np.inf)).full("bedding")[:, None], plainest_first, np.nan
    )
    # Type B is not laid above a projection ratio of 0.7.
    better[(v.full("projection_ratio") > 0.7)[:, None] & (better == INPUTS["bedding"].code("B"))] = np.nan
    return first_that_holds(method, v, basis, better, lambda w, bedding: w.replace(bedding=bedding))


def _bisect(works: Callable[[np.ndarray], np.ndarray], good: np.ndarray, bad: np.ndarray) -> np.ndarray:
    """The value nearest to `bad` that still works."""
    for _ in range(12):
        middle = (good + bad) / 2
        ok = works(middle)
        good, bad = np.where(ok, middle, good), np.where(ok, bad, middle)
    return good


def _permissible_fill(method: Method, v: Values, basis: Basis) -> np.ndarray:
    """Example 5. A wheel overloads a shallow pipe too, so the search comes down from above."""

    def at(w: Values, height: np.ndarray) -> Values:
        return w.replace(cover=height, depth=height[None])

    few, inverse = v.distinct((*WHEREABOUTS, "cover", "cover_max", "required_class"))
    good = first_that_holds(method, few, basis, np.tile(_FILL_HEIGHTS, (few.count, 1)), at)
    above = np.minimum(good * _FILL_HEIGHTS[0] / _FILL_HEIGHTS[1], _FILL_HEIGHTS[0])
    height = _bisect(lambda trial: holds(method, at(few, trial), basis), good, above)
    return np.asarray(LENGTH.rounded(height, basis.system, np.floor, 3)[inverse])


def _trench_width(v: Values) -> np.ndarray:
    return np.where(
        v.has("trench_width") & (v["pipes_in_trench"] == 1), v["trench_width"], v["inside_diameter"] + 2 * v["wall"]
    )


def _imperfect_trench(method: Method, v: Values, basis: Basis) -> np.ndarray:
    """Example 7: the least p' that serves. A trench shallower than half its width is no remedy."""
    v = v.replace(condition=INPUTS["condition"].code("imperfect_trench"))

    def works(ratio: np.ndarray) -> np.ndarray:
        return holds(method, v.replace(negative_projection_ratio=ratio), basis)

    deepest = np.clip((v.full("cover") - _UNDER_THE_TRENCH) / _trench_width(v), 0, 2)
    least = np.ceil(_bisect(works, deepest, np.full(v.count, 0.5)) * 1000) / 1000
    return np.where(works(deepest) & (deepest >= 0.5), least, np.nan)


def _advice(v: Values) -> Notes:
    notes = Notes()
    spacing = each_distinct(lambda slope: curves.anchor_spacing(slope) or np.nan, v.full("gradient")).astype(float)
    text = tr("At this gradient, consider anchor blocks every {spacing} (15.4.3, Table 3).")
    notes.add(spacing > 0, text, spacing=(spacing, LENGTH))
    text = tr("At this gradient, the need for anchor blocks depends on the ground (15.4.3).")
    notes.add(~(spacing > 0) & (v["gradient"] >= 1 / 12 - 1e-6), text)

    rock, fill = v.is_("foundation", "rock"), np.fmax(v["cover"], v["cover_max"])
    per_metre_c = np.where(v.is_("condition", "trench", "negative_projection"), 0.02, 0.04)
    on_rock = [0.05, np.maximum(0.04 * fill, 0.2), np.maximum(per_metre_c * fill, 0.15), 0.1]
    on_earth = [v["inside_diameter"] / 4, 0.075, np.nan, np.nan]
    thickness = np.where(rock, np.choose(v.index("bedding"), on_rock), np.choose(v.index("bedding"), on_earth))
    text = tr("The bedding should be at least {thickness} thick under the pipe (Appendix B).")
    notes.add(v.has("bedding") & v.has("foundation") & (thickness > 0), text, thickness=(thickness, SIZE))

    outside = (v["inside_diameter"] + 2 * v["wall"]) * v["pipes_in_trench"]
    dug = v.is_("condition", "trench", "wide_trench", "negative_projection")
    text = tr("The trench should leave {space} of working space on each side of the pipe (15.2).")
    notes.add(dug & ~(v["trench_width"] >= outside + 2 * WORKING_SPACE - 1e-6), text, space=(WORKING_SPACE, SIZE))
    notes.add(v.is_("bedding", "D"), tr("Type D bedding is not recommended (B-7, B-8, B-15, B-16)."))
    return notes
