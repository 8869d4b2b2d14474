"""What would make a steel crossing pass, in every case of its missing inputs."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np

from ....curves import steel_sizes
from ....curves.api1102 import SMYS_PSI, casing_wall
from ....curves.chart import beyond
from ...checks.bounds import first_that_holds, greatest, holds
from ...checks.model import AT_LIMIT, WHEREABOUTS, Judgement, Method, Remedies, Work, fix
from ...checks.verdicts import FAILS, HOLDS
from ...common.arrays import objects
from ...common.i18n import tr
from ...common.units import ANGLE, FOOT, INCH, LENGTH, PRESSURE, PSI, SIZE, US
from ...inputs.basis import Basis
from ...inputs.catalogue import INPUTS
from ...inputs.values import Values
from .api1102 import equations, stresses
from .api1102.placement import least_cover, least_ditch_cover

GRADE_YIELDS = np.array(list(SMYS_PSI.values())) * PSI

_PLACE_ONLY = [*WHEREABOUTS, "width", "cover_ditch", "cover_row", "track_spread", "casing_length"]
_NEW_WALL = dict.fromkeys(("wall_measured_mean", "wall_measured_min", "schedule"), np.nan)


def wall_options(v: Values, basis: Basis) -> np.ndarray:
    """For each crossing the walls that can be bought, lightest first."""
    if len(basis.wall_list):
        return np.tile(basis.wall_list, (v.count, 1))
    return np.asarray(steel_sizes.commercial_walls(v.full("od") / INCH) * INCH)


def steel_remedies(method: Method, v: Values, basis: Basis, judgement: Judgement) -> Remedies:
    # A pipe that must be lowered is sized for the cover that it will have.
    drop = np.where(judgement.short("cover") & ~v.yes("protected"), judgement.limit("cover") - v["cover"], 0.0)
    lowered = v.replace(**{name: v[name] + drop for name in ("cover", "cover_max", "depth")})
    known = {name: v.has(name) for name in ("od", "wall", "pressure")}
    loaded = v.yes("cased") | (v.has("cover") & v.has("route"))

    def solve(function: Callable[..., Any], where: Any, outputs: int = 1, at_cover: bool = True) -> np.ndarray:
        """Work each distinct crossing once."""
        rows, found = v.where(where), np.full((outputs, v.count), np.nan)
        if len(rows):
            few, inverse = lowered.take(rows).distinct(_PLACE_ONLY + ([] if at_cover else ["cover", "cover_max"]))
            found[:, rows] = np.reshape(function(method, few, basis), (outputs, -1))[:, inverse]
        return found

    (wall,) = solve(_lightest_wall, known["od"] & known["pressure"] & loaded)
    (pressure,) = solve(_highest_pressure, known["od"] & known["wall"] & loaded)
    piped = known["od"] & known["wall"] & known["pressure"]
    (grade,) = solve(_lowest_grade, piped & loaded)
    shallowest, deepest = solve(_cover_range, piped & v.has("route"), 2, at_cover=False)
    (largest,) = solve(_largest_size, ~known["od"] & known["wall"] & known["pressure"] & loaded)

    remedies = Remedies({"required_wall": wall, "max_pressure": pressure})
    remedies.results["required_grade"] = objects([*SMYS_PSI, None])[np.nan_to_num(grade, nan=-1).astype(int)]
    remedies.results.update(pass_cover_min=shallowest, pass_cover_max=deepest)
    _mend_placement(remedies, v, basis, judgement, shallowest)
    _mend_casing(remedies, v, basis, judgement)
    _mend_strength(remedies, v, basis, judgement, grade)

    say = remedies.remarks.add
    say(~known["wall"] & (wall > 0), tr("The wall would have to be {wall}."), wall=(wall, SIZE))
    text = tr("The pressure would have to be {pressure} or less.")
    say(
        ~known["pressure"] & (pressure > 0),
        text,
        pressure=(PRESSURE.rounded(pressure, basis.system, np.floor), PRESSURE),
    )
    say(largest > 0, tr("The outside diameter could be up to {od}."), od=(largest, SIZE))
    text = tr("The cover would have to be {low} to {high}.")
    say(~v.has("cover") & (deepest > 0), text, low=(shallowest, LENGTH), high=(deepest, LENGTH))
    least = judgement.limit("cover")
    say(
        ~v.has("cover") & ~(deepest > 0) & (least > 0),
        tr("The cover would have to be {low} or more."),
        low=(least, LENGTH),
    )
    return remedies


def _off_the_charts(v: Values, basis: Basis, argument: str, value: np.ndarray) -> np.ndarray:
    """Where an uncased crossing with this value would be review, which is no remedy."""
    road, rail = (
        beyond(value, stresses.chart_range(basis, ("KHe", *charts), argument))
        for charts in (stresses.HIGHWAY_CHARTS, stresses.RAIL_CHARTS)
    )
    return np.asarray(np.where(v.is_("route", "railroad")[:, None], rail, road) & ~v.yes("cased")[:, None])


def _lightest_wall(method: Method, v: Values, basis: Basis) -> np.ndarray:
    """Stress is not monotonic in the wall, so walls are tried in turn, from the first that Barlow allows."""
    walls = wall_options(v, basis)
    net, od = walls - basis.get("corrosion_allowance", 0.0), v.full("od")[:, None]
    (weakest,) = greatest(method, v.replace(wall=0.1), basis, lambda work: [-work.terms["allowed_barlow"]])
    usable = (net * AT_LIMIT >= v.full("pressure")[:, None] * od / (2 * -weakest[:, None])) & (net > 0)
    usable &= (walls < od / 2) & ~_off_the_charts(v, basis, "tw/D", net / od)
    return first_that_holds(method, v, basis, np.where(usable, walls, np.nan), lambda w, wall: w.replace(wall=wall))


def _highest_pressure(method: Method, v: Values, basis: Basis) -> np.ndarray:
    def window(work: Work) -> list[Any]:
        t, high = work.terms, work.terms["design_pressure"]
        low: np.ndarray = np.zeros(1)
        for warming in t.get("warming", ()):
            loads = t["SHe"], t["dSH"], t["dSL"], warming, t["D"], t["tw"], t["allowed_effective"]
            least, most = equations.pressure_window(*loads)
            low, high = np.maximum(low, least), np.minimum(high, most)
        if "girth" in t:  # no pressure mends fatigue
            fatigue = np.maximum(t["girth"] / t["allowed_girth"], t["seam"] / t["allowed_seam"])
            low = np.where(fatigue <= AT_LIMIT, low, np.nan)
        return [low, -high]

    low, high = greatest(method, v, basis, window) * [[1], [-1]]
    step = PRESSURE.unit(basis.system).factor * (0.1 if basis.system == US else 0.001)
    high = np.floor(high / step + 1e-6) * step
    return np.where((high >= low) & (high > 0), high, np.nan)


def _lowest_grade(method: Method, v: Values, basis: Basis) -> np.ndarray:
    def with_grade(w: Values, grade: np.ndarray) -> Values:
        return w.replace(smys=GRADE_YIELDS[grade.astype(int)], yield_from_tests=0)

    def least_yield(work: Work) -> list[Any]:
        ratios = [made.ratio for made in work.comparisons if made.check.id in ("barlow", "effective")]
        return [np.maximum(ratios[0], ratios[-1]) * GRADE_YIELDS[0]]

    (needed,) = greatest(method, with_grade(v, np.zeros(1)), basis, least_yield)
    grades = np.where(needed[:, None] <= GRADE_YIELDS * AT_LIMIT, np.arange(len(GRADE_YIELDS)), np.nan)
    return first_that_holds(method, v, basis, grades, with_grade)


def _cover_range(method: Method, v: Values, basis: Basis) -> list[np.ndarray]:
    """The longest stretch of covers that pass, from the least allowed down to the charts' edge."""
    step = FOOT / 2 if basis.system == US else 0.1
    least = np.broadcast_to(least_cover(v.replace(track_class=v.get("track_class", 0)), basis), v.count)
    road, rail = (stresses.chart_range(basis, c, "H")[1] for c in (stresses.HIGHWAY_CHARTS, stresses.RAIL_CHARTS))
    edge = np.where(v.is_("route", "railroad"), rail, road)
    none: np.ndarray = np.full(v.count, np.nan)
    start = low = high = none
    for k in range(int(max(road, rail) / step) + 1):
        cover = least + k * step
        rows = v.where((cover <= edge + 1e-6) & ~v.yes("cased") & ~_off_the_charts(v, basis, "H", cover[:, None])[:, 0])
        good = np.zeros(v.count, bool)
        good[rows] = holds(method, v.replace(cover=cover, depth=cover[None]).take(rows), basis)
        start = np.where(good, np.fmin(start, cover), np.nan)
        longer = good & ~(cover - start <= high - low)
        low, high = np.where(longer, start, low), np.where(longer, cover, high)
    return [np.where(v.yes("cased"), least, low), high]


def _largest_size(method: Method, v: Values, basis: Basis) -> np.ndarray:
    sizes = np.tile(steel_sizes.OUTSIDE_DIAMETERS[::-1] * INCH, (v.count, 1))
    net = v.full("wall")[:, None] - basis.get("corrosion_allowance", 0.0)
    usable = (
        (net < sizes / 2) & ~_off_the_charts(v, basis, "tw/D", net / sizes) & ~_off_the_charts(v, basis, "D", sizes)
    )
    return first_that_holds(method, v, basis, np.where(usable, sizes, np.nan), lambda w, od: w.replace(od=od))


def _mend_placement(
    remedies: Remedies, v: Values, basis: Basis, judgement: Judgement, passing_cover: np.ndarray
) -> None:
    short, need = judgement.short, remedies.needed.append
    angle = judgement.limit("angle")
    need(
        fix(short("angle"), tr("realign the pipe to cross at {angle} or more"), {"angle": angle}, angle=(angle, ANGLE))
    )
    cover = np.fmax(judgement.limit("cover"), passing_cover)
    text = tr("lower the pipe to {cover} of cover, or protect it")
    deeper = {"cover": cover, "cover_max": v["cover_max"] + cover - v["cover"]}
    need(fix(short("cover"), text, deeper, cover=(cover, LENGTH)))
    ditch = np.fmax(least_ditch_cover(~v.is_("product", "gas", "liquid"), basis), judgement.limit("ditch_cfr"))
    text = tr("give it {cover} of cover in the ditches")
    need(fix(short("ditch") | short("ditch_cfr"), text, {"cover_ditch": ditch}, cover=(ditch, LENGTH)))
    beside = judgement.limit("row")
    text = tr("give it {cover} of cover in the right-of-way")
    need(fix(short("row"), text, {"cover_row": beside}, cover=(beside, LENGTH)))
    need(fix(short("min_wall"), tr("replace the lengths that are too thin"), _NEW_WALL | {"wall": v["wall"]}))


def _mend_casing(remedies: Remedies, v: Values, basis: Basis, judgement: Judgement) -> None:
    """The wall is for the casing's new size, and the length for the pipe's new angle."""
    short, need = judgement.short, remedies.needed.append
    size = np.where(short("casing_size"), judgement.limit("casing_size"), v["casing_od"])
    need(fix(short("casing_size"), tr("use a casing of {od}"), {"casing_od": size}, od=(size, SIZE)))
    wall = casing_wall(size / INCH, v.is_("route", "railroad"), v.yes("casing_coated")) * INCH
    thin = short("casing_wall") | (short("casing_size") & (v["casing_wall"] < wall - 0.0005 * INCH))
    need(fix(thin, tr("use a casing wall of {wall}"), {"casing_wall": wall}, wall=(wall, SIZE)))
    angle = np.fmax(v["angle"], judgement.limit("angle"))
    length = LENGTH.rounded(2 * judgement.limit("casing_reach") / np.sin(np.radians(angle)), basis.system, np.ceil, 3)
    text = tr("make the casing {length} long")
    need(fix(short("casing_reach"), text, {"casing_length": length}, length=(length, LENGTH)))


def _mend_strength(remedies: Remedies, v: Values, basis: Basis, judgement: Judgement, grade: np.ndarray) -> None:
    found, offer = remedies.results, remedies.choices.append
    wall, pressure, low, high = (
        found[n] for n in ("required_wall", "max_pressure", "pass_cover_min", "pass_cover_max")
    )
    overstressed = np.any(
        [judgement.short(name) for name in ("barlow", "effective", "girth_weld", "seam_weld")], axis=0
    )
    # Short cover overstresses a pipe that is sound at the proper depth.
    weak = overstressed & (judgement.state != HOLDS) & ~(judgement.short("cover") & (high > 0))
    offer(fix(weak & (wall > 0), tr("use a wall of {wall}"), _NEW_WALL | {"wall": wall}, wall=(wall, SIZE)))
    text = tr("use grade {grade} or higher")
    offer(fix(weak & (grade >= 0), text, {"grade": grade, "smys": np.nan}, grade=(grade, INPUTS["grade"])))
    text, pressure = tr("limit the pressure to {pressure}"), PRESSURE.rounded(pressure, basis.system, np.floor)
    offer(fix(weak & (pressure > 0), text, {"pressure": pressure}, pressure=(pressure, PRESSURE)))
    text = tr("lay it at {low} to {high} of cover")
    changes = {"cover": low, "cover_max": np.nan}
    offer(fix(weak & (high > 0) & v.has("cover"), text, changes, low=(low, LENGTH), high=(high, LENGTH)))
    hopeless = weak & ~((wall > 0) | (grade >= 0) | (pressure > 0) | (high > 0)) & (judgement.state == FAILS)
    remedies.remarks.add(hopeless, tr("No wall, grade, pressure or cover mends it alone; consider a casing."))
