"""Well-known binary to flat arrays.

Shapely is not used for lines: before 2.1 it drops M, and it refuses curves.
"""

from __future__ import annotations

import math
import struct
from collections.abc import Sequence
from contextlib import suppress
from typing import Any

import numpy as np
import shapely

from ..common.arrays import Cells, Floats, Ints, objects
from .lines import Lines

POINT, LINE, POLYGON = "point", "line", "polygon"
_FAMILIES = {1: POINT, 4: POINT, 2: LINE, 5: LINE, 8: LINE, 9: LINE, 11: LINE}
_POINT, _LINESTRING, _ARCS, _COMPOUND = 1, 2, 8, 9
_POLYGON, _CURVED_POLYGON, _MANY_POLYGONS = 3, 10, (6, 7, 12)
_CONTAINERS = (4, 5, 7, _COMPOUND, 11)
_POINT_RECORD = np.dtype([("order", "u1"), ("kind", "<u4"), ("x", "<f8"), ("y", "<f8")])
_AT_ONCE = 2000
_ARC_STEP = math.radians(0.2)  # a chord is then within 0.1 degrees of the tangent

Layout = tuple[bool, bool]  # has Z, has M
Part = tuple[Layout, bytes]

# How a little-endian line string begins, and a multi-line of one part.
_LAYOUTS = {0: (False, False), 1000: (True, False), 2000: (False, True), 3000: (True, True), 2**31: (True, False)}
_PLAIN = {struct.pack("<BI", 1, 2 + flags): layout for flags, layout in _LAYOUTS.items()}
_WRAPPERS = {struct.pack("<BII", 1, 5 + flags, 1) for flags in _LAYOUTS}


def _header(blob: bytes, at: int) -> tuple[str, int, Layout]:
    order = "<" if blob[at] else ">"
    (code,) = struct.unpack_from(order + "I", blob, at + 1)
    thousands, kind = divmod(code & 0xFFFF, 1000)
    return order, kind, (thousands in (1, 3) or bool(code & 0x80000000), thousands >= 2 or bool(code & 0x40000000))


def family(blob: bytes) -> str:
    """Whether a geometry is made of points, lines or polygons. A collection counts as lines."""
    kind = _header(blob, 0)[1]
    return _FAMILIES.get(kind, LINE if kind == 7 else POLYGON)


def _parse(blob: bytes, at: int, wanted: str) -> tuple[list[Part], int]:
    """The parts of the geometry at a place in the bytes, and where it ends."""
    order, kind, layout = _header(blob, at)
    width = 2 + sum(layout)
    count, at = (1, at + 5) if kind == _POINT else (struct.unpack_from(order + "I", blob, at + 5)[0], at + 9)
    if kind in _CONTAINERS:
        parts: list[Part] = []
        for _ in range(count):
            inner, at = _parse(blob, at, wanted)
            parts += inner
        if kind == _COMPOUND and parts:
            parts = [(layout, parts[0][1] + b"".join(body[8 * width :] for _, body in parts[1:]))]
        return parts, at
    if kind not in (_POINT, _LINESTRING, _ARCS):
        raise ValueError(kind)
    points: Floats = np.frombuffer(blob, order + "f8", count * width, at).reshape(count, width)
    points = _along_arcs(points) if kind == _ARCS and count else points
    found = [(layout, points.astype("<f8").tobytes())] if count and _FAMILIES[kind] == wanted else []
    return found, at + 8 * count * width


def _along_arcs(points: Floats) -> Floats:
    pieces = [points[:1]]
    for first, middle, last in zip(points[:-2:2], points[1::2], points[2::2]):
        a, b, c = (complex(point[0], point[1]) for point in (first, middle, last))
        turn = ((b - a).conjugate() * (c - a)).imag
        if not abs(turn) > 1e-9 * abs(c - a) ** 2 and (a != c or a == b):
            pieces.append(np.array([middle, last]))
            continue
        offset = (b - a) / 2 if a == c else (abs(b - a) ** 2 * (c - a) - abs(c - a) ** 2 * (b - a)) / (2j * turn)
        sense = -1 if turn < 0 else 1
        for start, end in ((first, middle), (middle, last)):
            from_centre, to_end = complex(*start[:2]) - a - offset, complex(*end[:2]) - a - offset
            sweep = sense * (sense * float(np.angle(to_end / from_centre)) % math.tau)
            share = np.linspace(0, 1, math.ceil(abs(sweep) / _ARC_STEP) + 1)[1:-1, None]
            piece = start + share * (end - start)
            position = a + offset + from_centre * np.exp(1j * sweep * share[:, 0])
            piece[:, 0], piece[:, 1] = position.real, position.imag
            pieces += [piece, end[None]]
    return np.concatenate(pieces)


def decode(blobs: Sequence[bytes | None], wanted: str = LINE) -> Lines:
    """The lines, or the points, in some geometries. One that is empty or broken gives no part."""
    plain = _PLAIN if wanted == LINE else {}
    if plain and all(blobs) and (lines := _all_alike(blobs)):
        return lines
    layouts: list[Layout] = []
    bodies: list[bytes] = []
    features: list[int] = []
    for feature, blob in enumerate(blobs):
        if not blob:
            continue
        skip = 9 if blob[:9] in _WRAPPERS else 0
        layout = plain.get(blob[skip : skip + 5])
        if layout and len(blob) > skip + 9:
            layouts.append(layout)
            bodies.append(blob[skip + 9 :])
            features.append(feature)
            continue
        try:
            parts = _parse(blob, 0, wanted)[0]
        except (ValueError, IndexError, ZeroDivisionError, struct.error):
            continue
        layouts += [layout for layout, _ in parts]
        bodies += [body for _, body in parts]
        features += [feature] * len(parts)
    return _assembled(layouts, bodies, np.array(features, np.int64))


def _all_alike(blobs: Sequence[Any]) -> Lines | None:
    """The usual layer, in which every geometry is one plain line of one layout, without a step for each."""
    skip = 9 if blobs and blobs[0][:9] in _WRAPPERS else 0
    heads = {blob[: skip + 5] for blob in blobs}
    if len(heads) != 1 or (layout := _PLAIN.get(heads.pop()[skip:])) is None:
        return None
    width = 2 + sum(layout)
    counts = (np.fromiter(map(len, blobs), np.int64, len(blobs)) - skip - 9) // (8 * width)
    if not counts.all():
        return None
    start = np.append(0, np.cumsum(counts))
    columns = np.empty((width, start[-1]))
    for first in range(0, len(blobs), _AT_ONCE):  # in batches, so that the layer is never in memory a third time
        batch = b"".join([blob[skip + 9 :] for blob in blobs[first : first + _AT_ONCE]])
        points = np.frombuffer(batch, "<f8").reshape(-1, width)
        columns[:, start[first] : start[first] + len(points)] = points.T
    z, m = columns[2] if layout[0] else None, columns[-1] if layout[1] else None
    return Lines(columns[0], columns[1], z, m, start, np.arange(len(blobs)))


def _assembled(layouts: list[Layout], bodies: list[bytes], features: Ints) -> Lines:
    kinds = set(layouts)
    has_z, has_m = any(z for z, _ in kinds), any(m for _, m in kinds)
    if len(kinds) > 1:
        bodies = [_widened(body, layout, (has_z, has_m)) for body, layout in zip(bodies, layouts)]
    width = 2 + has_z + has_m
    points = np.frombuffer(b"".join(bodies), "<f8").reshape(-1, width)
    start = np.append(0, np.cumsum(np.fromiter(map(len, bodies), np.int64, len(bodies)) // (8 * width)))
    z, m = points[:, 2].copy() if has_z else None, points[:, -1].copy() if has_m else None
    return Lines(points[:, 0].copy(), points[:, 1].copy(), z, m, start, features)


def _widened(body: bytes, layout: Layout, wanted: Layout) -> bytes:
    points: Floats = np.frombuffer(body, "<f8").reshape(-1, 2 + sum(layout))
    if wanted[0] and not layout[0]:
        points = np.insert(points, 2, np.nan, axis=1)
    if wanted[1] and not layout[1]:
        points = np.insert(points, points.shape[1], np.nan, axis=1)
    return points.tobytes()


def polygons(blobs: Sequence[bytes | None]) -> Cells:
    """Shapely's flat polygons, with curves made straight. None for one that is empty or broken."""
    plain = objects([blob if blob and _header(blob, 0)[1] in (_POLYGON, 6) else None for blob in blobs])
    shapes = np.asarray(shapely.force_2d(shapely.from_wkb(plain, on_invalid="ignore")))
    for k in np.flatnonzero(shapely.is_missing(shapes)):
        with suppress(ValueError, IndexError, ZeroDivisionError, struct.error):
            shapes[k] = shapely.MultiPolygon(_curved(blobs[k] or b"", 0)[0])
    return shapes


def _curved(blob: bytes, at: int) -> tuple[list[shapely.Polygon], int]:
    """The polygons at a place in the bytes, and where they end."""
    order, kind, layout = _header(blob, at)
    if kind not in (_POLYGON, _CURVED_POLYGON, *_MANY_POLYGONS):
        raise ValueError(kind)
    count, at, width = struct.unpack_from(order + "I", blob, at + 5)[0], at + 9, 2 + sum(layout)
    found: list[shapely.Polygon] = []
    rings: list[Floats] = []
    for _ in range(count):
        if kind in _MANY_POLYGONS:
            inner, at = _curved(blob, at)
            found += inner
        elif kind == _CURVED_POLYGON:
            parts, at = _parse(blob, at, LINE)
            rings += [np.frombuffer(body, "<f8").reshape(-1, width)[:, :2] for _, body in parts]
        else:
            size = struct.unpack_from(order + "I", blob, at)[0] * width
            rings.append(np.frombuffer(blob, order + "f8", size, at + 4).reshape(-1, width)[:, :2])
            at += 4 + 8 * size
    return [shapely.Polygon(rings[0], rings[1:])] if rings else found, at


def points(blobs: Sequence[bytes | None]) -> tuple[Floats, Floats]:
    """A point for each geometry: its own, or a line's middle vertex. NaN where there is none."""
    x, y = np.full(len(blobs), np.nan), np.full(len(blobs), np.nan)
    if all(blob and len(blob) == _POINT_RECORD.itemsize and blob[0] == 1 for blob in blobs):
        records: Cells = np.frombuffer(b"".join(filter(None, blobs)), _POINT_RECORD)
        return records["x"].copy(), records["y"].copy()
    for wanted in (LINE, POINT):
        found = decode(blobs, wanted)
        middle = (found.start[:-1] + found.start[1:] - 1) // 2
        x[found.feature], y[found.feature] = found.x[middle], found.y[middle]
    return x, y


def of_points(x: Floats, y: Floats) -> list[bytes | None]:
    records = np.zeros(len(x), _POINT_RECORD)
    records["order"], records["kind"], records["x"], records["y"] = 1, _POINT, x, y
    data, size = records.tobytes(), _POINT_RECORD.itemsize
    return [data[k * size : (k + 1) * size] if known else None for k, known in enumerate(np.isfinite(x).tolist())]
