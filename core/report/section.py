"""The cross-section of the road or track at a crossing, cut along the pipe, at one scale both ways."""

from __future__ import annotations

import math

import numpy as np

from ..common.arrays import Floats, Real
from ..common.i18n import tr
from ..common.units import LENGTH
from ..cover.widths import counted_width
from .drawing import LIGHT, Drawing, Palette
from .machine import machine_section
from .record import Record

_TOP, _SIDE, _FOOT, _TALLEST = 26, 8, 40, 150
_GAUGE = 1.435


def section(record: Record, width: int = 640, palette: Palette = LIGHT) -> Drawing:
    if record.bearing:
        return machine_section(record, record.bearing, width, palette)
    given = {name: value for name, value in record.numbers.items() if math.isfinite(value)}
    railroad, cased = record.show("route") == "railroad", record.show("cased") == "yes"
    skew = 1 / math.sin(math.radians(max(given.get("angle", 90), 10)))
    lanes = math.nan if railroad else given.get("lanes", math.nan)
    half = given.get("width", float(counted_width(lanes, railroad, record.system))) / 2 * skew
    od, cover = given.get("od", 0.0), given.get("cover", math.nan)
    casing_od = given.get("casing_od", od) if cased else od
    casing_half = given.get("casing_length", 2.4 * half) / 2 if cased else 0.0
    off_centre = (
        np.nan_to_num(given.get("casing_reach_after", math.nan) - given.get("casing_reach_before", math.nan)) / 2
    )

    if len(record.profile) > 1:
        along, ground, top = record.profile.T
        ground, top = ground - np.interp(0, along, ground), top - np.interp(0, along, ground)
    else:
        along = np.array([-1.0, 0.0, 1.0]) * max(1.3 * half, 1.1 * (casing_half + abs(off_centre)))
        ground, top = np.zeros(3), np.full(3, -cover - (casing_od - od) / 2)
    sleeve = top + (casing_od - od) / 2
    lowest = float(np.nanmin([*(sleeve - casing_od), ground.min() - record.least_cover, ground.min() - 0.5])) - 0.2
    highest = float(np.nanmax([*ground, *sleeve]))
    scale = min((width - 2 * _SIDE) / max(np.ptp(along), 0.1), _TALLEST / (highest - lowest))
    floor = _TOP + (highest - lowest) * scale
    drawing = Drawing(width, int(floor + _FOOT), tr("Cross-section"), palette)

    def x(distance: Real) -> Floats:
        return np.asarray(width / 2 + (distance - (along[0] + along[-1]) / 2) * scale)

    def y(level: Real) -> Floats:
        return np.asarray(_TOP + (highest - level) * scale)

    def stretch(reach: float, middle: float = 0.0) -> Floats:
        return np.linspace(max(middle - reach, along[0]), min(middle + reach, along[-1]), 13 if len(along) > 3 else 2)

    def band(at: Floats, upper: Floats, depth: float, fill: str) -> None:
        edge = y(np.interp(at, along, upper))
        drawing.line([*x(at), *x(at)[::-1]], [*edge, *(edge[::-1] + max(depth * scale, 2))], palette.ink, 0.8, fill)

    drawing.line(x(np.append(along, along[[-1, 0]])), [*y(ground), floor, floor], "none", fill=palette.soil)
    drawing.line(x(along), y(ground), palette.road)
    under = stretch(half)
    surface = np.interp(under, along, ground)
    drawing.line(x(under), y(surface) - 1, palette.road, 4)
    for side in (-1, 1) if railroad else ():
        rail = side * _GAUGE / 2 * skew
        drawing.line(x(np.full(2, rail)), y(np.interp(rail, along, ground)) - np.array([2, 9]), palette.ink, 3)
    name = record.texts["route_id"] or (tr("Track") if railroad else tr("Road"))
    drawing.text(float(x(0.0)), _TOP - 14, name[:60], "middle")

    if math.isfinite(cover):
        if cased:
            band(stretch(casing_half, off_centre), sleeve, casing_od, palette.faint)
        band(along, top, od, palette.pipe)
        at = under[np.argmin(surface - np.interp(under, along, sleeve))] if len(along) > 3 else 0.0
        upper, lower = float(y(np.interp(at, along, ground))), float(y(np.interp(at, along, sleeve)))
        drawing.line(x(at) + np.array([0, 0, -4, 0, 4]), [upper, lower, lower - 6, lower, lower - 6], palette.ink)
        right = x(at) < width / 2 + 1
        label_x = float(x(at)) + (7 if right else -7)
        drawing.text(label_x, (upper + lower) / 2 + 3, record.show("cover"), "start" if right else "end")
    if math.isfinite(record.least_cover):
        drawing.line(x(under), y(surface - record.least_cover), palette.accent, 1.5, dash="6,4")
    _legend(drawing, record, floor, scale, cased)
    return drawing


def _legend(drawing: Drawing, record: Record, floor: float, scale: float, cased: bool) -> None:
    facts = [tr("Pipe {size}").format(size=record.show("od") or "?")]
    facts += [tr("casing {size}").format(size=record.show("casing_od") or "?")] if cased else []
    facts += [tr("cover {depth}").format(depth=record.show("cover")) if record.show("cover") else tr("cover not known")]
    drawing.text(_SIDE, floor + 16, ", ".join(facts))
    if math.isfinite(record.least_cover):
        drawing.line([_SIDE, _SIDE + 22], [floor + 28] * 2, drawing.palette.accent, 1.5, dash="6,4")
        least = tr("required cover {depth}").format(depth=LENGTH.show(record.least_cover, record.system))
        drawing.text(_SIDE + 28, floor + 32, least, colour=drawing.palette.accent)

    unit = LENGTH.unit(record.system)
    bar = max((n for n in (1, 2, 5, 10, 20, 50, 100) if n * unit.factor * scale <= 70), default=1)
    right = drawing.width - _SIDE
    left = right - bar * unit.factor * scale
    drawing.line([left, left, right, right], floor + np.array([27, 31, 31, 27]), drawing.palette.ink)
    drawing.text(left - 5, floor + 32, f"{bar} {unit.label}", "end")
