"""OpenStreetMap's tags, and which of its lines are pipes, roads and railways."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping

import numpy as np

from ..common.arrays import Cells, Mask, Texts, each_distinct
from ..common.i18n import N_

TAGS = "other_tags"  # where GDAL keeps every tag that has no field
KEYS = (
    "highway railway bridge tunnel location surface width lanes service usage tracks substance material diameter "
    "pressure"
).split()
_OTHER_THINGS = ("barrier", "aerialway", "power")
SORTING_KEYS = ["highway", "railway", "waterway", "man_made", "tunnel", *_OTHER_THINGS]
# A street with tram rails, or a path on an old track bed, has both tags. Only one is its class in each role.
NOT_FOR = {"pipes": ("highway", "railway", "lanes"), "roads": ("railway",), "railways": ("highway",)}
KEPT = {
    "pipes": N_("{layer} is raw OpenStreetMap data. Its pipelines and culverts are the pipes: {count}."),
    "roads": N_("{layer} is raw OpenStreetMap data. Its lines with a highway tag are the roads: {count}."),
    "railways": N_("{layer} is raw OpenStreetMap data. Its lines with a railway tag are the railways: {count}."),
}

Tags = Mapping[str, Cells]


def tag(cells: Cells, key: str) -> Texts:
    pattern = re.compile(rf"""["']{key}["']\s*(?:=>|:)\s*"((?:[^"\\]|\\.)*)\"""")

    def value(cell: object) -> str | None:
        match = pattern.search(cell) if isinstance(cell, str) and key in cell else None
        return match[1].replace('\\"', '"') if match else None

    return each_distinct(value, cells)


def _has(tags: Tags, *keys: str) -> Mask:
    each = [each_distinct(lambda cell: isinstance(cell, str) and cell not in ("", "no"), tags[key]) for key in keys]
    return np.asarray(np.array(each, bool).any(axis=0))


def serving(tags: Tags, role: str) -> Mask:
    if role != "pipes":
        return _has(tags, "highway" if role == "roads" else "railway")
    culvert = (tags["tunnel"].astype(object) == "culvert") & ~_has(tags, "highway", "railway")
    return np.asarray((tags["man_made"].astype(object) == "pipeline") | culvert)


def is_raw(tags: Tags, role: str, fields: Collection[str]) -> bool:
    """Whether nobody has sorted these lines. A layer of one theme was chosen by its user, and is taken whole."""
    roads, railways = _has(tags, "highway"), _has(tags, "railway")
    conduits = _has(tags, "waterway", "man_made") | (tags["tunnel"].astype(object) == "culvert")
    themes = np.array([roads, railways, conduits, _has(tags, *_OTHER_THINGS)])
    shared = themes[:, themes.any(axis=0)].all(axis=1)
    # An extract may happen to hold only roads, and they are still not its railways.
    only_other_routes = "z_order" in fields and (roads | railways).any() and not serving(tags, role).any()
    return bool(not shared.any() or only_other_routes)
