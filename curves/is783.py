"""IS 783: Figures 1 to 5 as the Marston-Spangler and Boussinesq equations, and its tables."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from .arrays import Floats, Ints, Mask, Real
from .chart import between_curves, load

_TABLES = load("is783_tables")

BEDDINGS = ("A", "B", "C", "D")
K_MU: dict[str, float] = _TABLES["fills"]["k_mu"]
VEHICLES: dict[str, list[float]] = _TABLES["vehicles"]["rows"]
LEAST_RAIL_COVER_M: float = _TABLES["impact"]["rail"]["cover"][0]
_DEEPEST_PLANE = 200.0  # keeps exp() finite; the plane of equal settlement is always far lower


def _root(rising: Callable[[Floats], Floats], upper: Floats) -> Floats:
    """Where a function that starts below zero crosses it; `upper` if it never does."""
    low, step = 0.0 * upper, np.minimum(upper, _DEEPEST_PLANE)
    for _ in range(24):
        step = step / 2
        low = low + step * (rising(low + step) <= 0)
    return np.asarray(low + step / 2)


def ct(depth_ratio: Floats, k_mu: Real) -> Floats:
    """Figure 4: trench load coefficient at H/B."""
    return np.asarray((1 - np.exp(-2 * k_mu * depth_ratio)) / (2 * k_mu))


def cu(depth_ratio: Floats, k_mu: Real) -> Floats:
    """Figure 5: surcharge coefficient at H/B."""
    return np.asarray(np.exp(-2 * k_mu * depth_ratio))


def ce(x: Floats, r: Real) -> Floats:
    """Figure 1: positive projection coefficient at x = H/D and r = rs p. It is drawn for K-mu 0.1924."""
    a = 2 * 0.1924

    def unequal_settlement(e: Floats) -> Floats:
        growth = np.exp(a * e)
        inner = (1 / a + (x - e) + r / 3) * (growth - 1) / a + e**2 / 2 + r / 3 * (x - e) * growth
        return inner - e / a - x * e - r * x

    e = np.where(r == 0, 0.0, _root(unequal_settlement, x))
    return np.asarray((np.exp(a * e) - 1) / a + (x - e) * np.exp(a * e))


def cn(x: Floats, p_negative: Real, rs: Real) -> Floats:
    """Figure 2: negative projection coefficient at x = H/B. It is drawn for K-mu 0.13."""
    a, y, q = 2 * 0.13, np.maximum(x - p_negative, 0), np.abs(rs) * p_negative

    def unequal_settlement(e: Floats) -> Floats:
        decay = np.exp(-a * e)
        c = (1 - decay) / a
        return -(c * (y - e - 1 / a) - e * (y - e / 2 - 1 / a) + 2 / 3 * q * (c + (y - e) * decay))

    z = np.minimum(x, p_negative + np.where(q == 0, 0.0, _root(unequal_settlement, y)))
    return np.asarray((1 - np.exp(-a * z)) / a + (x - z) * np.exp(-a * z))


def cp(m: Floats, n: Real) -> Floats:
    """Figure 3: concentrated load coefficient at m = l/2H and n = D/2H."""
    share = m * n / np.sqrt(1 + m**2 + n**2)
    return np.asarray(2 / np.pi * (np.arctan(share) + share * (1 / (1 + m**2) + 1 / (1 + n**2))))


def trench_load_factor(bedding: Ints, rock: Mask, compacted: Mask, cradle_ratio: Floats, np2: Mask) -> Floats:
    """B-1 to B-8: Ft. `bedding` indexes BEDDINGS. A cradle ratio past the table takes its end."""
    table = _TABLES["trench"]
    cradle = {name: np.interp(cradle_ratio, row["x"], row["factor"]) for name, row in table["A"].items()}
    type_a = np.where(rock, cradle["rock"], np.where(np2, cradle["earth_np2"], cradle["earth"]))
    others = [np.where(compacted, table[name][1], table[name][0]) for name in BEDDINGS[1:]]
    return np.asarray(np.choose(bedding, [type_a, *others]))


def least_cradle_ratio(rock: Mask) -> Floats:
    """B-1.3 and B-2.3: the shallowest cradle that has a load factor."""
    return np.where(rock, _TABLES["trench"]["A"]["rock"]["x"][0], _TABLES["trench"]["A"]["earth"]["x"][0])


def _projection_table() -> tuple[Floats, Floats, Floats]:
    """Every p that the tables print, and Fe by bedding and p: in positive projection by H/D too, and in negative."""
    beddings = _TABLES["projection"]["beddings"].values()
    levels = np.unique([float(ratio) for by_ratio in beddings for ratio in by_ratio])

    def factors(kind: str) -> Floats:
        printed = (([float(p) for p in by], [np.array(column[kind]) for column in by.values()]) for by in beddings)
        return np.array([[between_curves(ratios, readings, p) for p in levels] for ratios, readings in printed])

    return levels, factors("positive"), factors("negative")


_P_LEVELS, _FE_POSITIVE, _FE_NEGATIVE = _projection_table()
_H_OVER_D = np.array(_TABLES["projection"]["h_over_d"], float)


def _between(levels: Floats, value: Floats) -> tuple[Ints, Floats]:
    """The level below a value, and the share of the way to the next. Beyond the ends it is held there."""
    below = np.searchsorted(levels[1:-1], value)
    return below, np.clip((value - levels[below]) / (levels[below + 1] - levels[below]), 0, 1)


def projection_load_factor(bedding: Ints, depth_ratio: Floats, p: Floats, imperfect: Mask) -> Floats:
    """B-9 to B-16: Fe, interpolated in H/D and p and held at the tables' ends, as in example 5."""
    (column, across), (row, down) = _between(_P_LEVELS, p), _between(_H_OVER_D, depth_ratio)
    negative = _FE_NEGATIVE[bedding, column] * (1 - across) + _FE_NEGATIVE[bedding, column + 1] * across
    if np.all(imperfect):
        return np.asarray(negative)
    share = across[..., None]
    by_depth = _FE_POSITIVE[bedding, column] * (1 - share) + _FE_POSITIVE[bedding, column + 1] * share
    at = np.arange(0, by_depth.size, len(_H_OVER_D)).reshape(by_depth.shape[:-1]) + row
    factors = by_depth.ravel()
    positive = factors[at] + down * np.diff(factors)[at]
    return np.where(imperfect, negative, positive) if np.any(imperfect) else np.asarray(positive)


class Settlement(NamedTuple):
    """Appendix B's range for a positive rs, and its one negative rs."""

    least: Floats
    greatest: Floats
    negative: Floats


def settlement_ratios(bedding: Ints, rock: Mask) -> Settlement:
    table = _TABLES["settlement"]
    on_rock, on_earth = (np.array([table["positive"][on][b] for b in BEDDINGS]).T for on in ("rock", "earth"))
    least, greatest = (np.where(rock, on_rock[end][bedding], on_earth[end][bedding]) for end in (0, 1))
    return Settlement(least, greatest, np.where(rock, table["negative"]["rock"], table["negative"]["earth"]))


def impact_factor(traffic: str, cover_m: Floats) -> Floats:
    """Table 1 ("road", smooth) or Table 2 ("rail")."""
    return np.interp(cover_m, _TABLES["impact"][traffic]["cover"], _TABLES["impact"][traffic]["factor"])


def anchor_spacing(gradient: float) -> float | None:
    """Table 3: metres between anchors, or None at 1 in 7 and flatter."""
    run = 1 / gradient + 1e-3 if gradient > 0 else np.inf
    return next((float(spacing) for n, spacing in _TABLES["anchors"]["rows"] if run < n + 1), None)
