"""Where the pipe lies: angle (4.3.1, 5.6.2) and cover (4.4, 5.7)."""

from __future__ import annotations

import numpy as np

from ....checks.model import AT_LIMIT, Check, Work
from ....common.i18n import N_, tr
from ....common.units import ANGLE, FOOT, LENGTH, US
from ....inputs.basis import Basis
from ....inputs.values import Values

_EXCUSES = ("protected", "cased", "track_class")
ANGLE_CHECK = Check("angle", N_("Angle"), "API RP 1102 4.3.1, 5.6.2", ANGLE, least=True, eased_by=())
COVER, DITCH, BESIDE = (
    Check(name, title, "API RP 1102 4.4, 5.7", LENGTH, least=True, rests_on=cover, eased_by=_EXCUSES)
    for name, title, cover in (
        ("cover", N_("Cover"), "cover"),
        ("ditch", N_("Cover in ditches"), "cover_ditch"),
        ("row", N_("Cover in the right-of-way"), "cover_row"),
    )
)
CHECKS = (ANGLE_CHECK, COVER, DITCH, BESIDE)

# As printed, in feet and in metres.
_LEAST_COVER = {
    "highway": (4, 1.2),
    "railroad": (6, 1.8),
    "cased_highway": (4, 1.2),
    "cased_main": (5.5, 1.7),
    "cased_secondary": (4.5, 1.4),
    "ditch": (3, 0.9),
    "ditch_hvl": (4, 1.2),
    "row": (3, 0.9),
}


def printed(basis: Basis, feet: float, metres: float) -> float:
    """A length that the standard prints in both systems, as printed for the run's."""
    return feet * FOOT if basis.system == US else metres


def _least(basis: Basis, place: str) -> float:
    return max(printed(basis, *_LEAST_COVER[place]), basis.get(f"least_cover_{place}", 0.0))


def least_angle(basis: Basis) -> float:
    return max(30.0, basis.get("least_angle", 0.0))


def least_cover(v: Values, basis: Basis) -> np.ndarray:
    """Under the road or the track; NaN if it is not known which."""
    secondary = v.is_("track_class", "secondary")
    cased_track = np.where(secondary, _least(basis, "cased_secondary"), _least(basis, "cased_main"))
    track = np.where(v.yes("cased"), cased_track, _least(basis, "railroad"))
    road = np.where(v.yes("cased"), _least(basis, "cased_highway"), _least(basis, "highway"))
    return np.where(v.is_("route", "railroad"), track, np.where(v.is_("route", "highway"), road, np.nan))


def least_ditch_cover(hvl: np.ndarray, basis: Basis) -> np.ndarray:
    return np.where(hvl, max(_least(basis, "ditch"), _least(basis, "ditch_hvl")), _least(basis, "ditch"))


def crosses(v: Values) -> np.ndarray:
    return ~v.is_("kind", "touch", "along")


def check_placement(v: Values, basis: Basis, work: Work) -> None:
    work.compare(ANGLE_CHECK, v["angle"], least_angle(basis), crosses(v))

    in_ditches = least_ditch_cover(v.is_("product", "hvl"), basis)
    drilled = v.is_("installation", "hdd")
    work.doubts.add(drilled, tr("API RP 1102 does not apply to a directionally drilled (hdd) crossing (1.2)."))
    protected, short = v.yes("protected"), False
    for check, limit in ((COVER, least_cover(v, basis)), (DITCH, in_ditches), (BESIDE, _least(basis, "row"))):
        cover = v[check.rests_on]
        work.compare(check, cover, limit, check is COVER or v.has(check.rests_on), excused=protected)
        short = short | (cover * AT_LIMIT < limit)
    work.doubts.add(short & protected, tr("Cover is short, and the mechanical protection is not checked here."))
