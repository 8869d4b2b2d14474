"""What an overlay is about, and so whose its fields are: a casing's diameter or a manhole's is never the pipe's."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace

from .basis import Basis
from .feed_units import with_units
from .fields import OVERLAY, WORDS, Feed, feeds_of, mapped
from .lookalikes import are_zones
from .parse import squash
from .recognition import Samples, recognise
from .shared import Crossing
from .spec import CASING, LEVELS, PIPE, Input
from .vocabulary import NEUTRAL
from .words import match, words_of

# What an overlay's features are.
ATTRIBUTES, CASINGS, DRILLS, PAVEMENT, RIGHT_OF_WAY = "attributes", "casings", "drills", "pavement", "right-of-way"
MANHOLES, DEPTHS = "manholes", "depths"

SAYS_CASING = re.compile(r"(?<!un)(?<!no)(casing|sleeve|encasement|fourreau|schutzrohr)")
_SAYS_DRILL = re.compile(r"hdd|drill")
_SAYS_ROW = re.compile(r"rights?ofways?|roadallowance|roadreserve|derechodevia")
_SAYS_PAVEMENT = re.compile(r"pave|carriageway|roadway|roadbed|road(s|surface|edge|area|poly)|^road|street|calzada")
_KIND_FIELD = re.compile(r"(asset|feature|structure|feat|sub|event)?(type|group|kind|class|category)|feature|layer")
_OF_A_CARRIER = {"pressure", "product", "location_class"}
_AS_A_CASING = {"od": "casing_od", "diameter": "casing_od", "wall": "casing_wall", "material": "casing_material"}
_OF_A_DRILL = {"installation", "bore_diameter", "cover", "cover_max", "soil_type"}
_OF_THE_LINES = {"pipe_id", "route_id", "route_class", "status", "bridge", "tunnel", "traffic", "gradient"}
# The input that a layer's name speaks of, which its plainest field then gives.
_BY_LAYER_NAME = {
    "soil": "soil_type",
    "classloc|loc(ation)?class|dotclass|^class": "location_class",
    "authorit|jurisdiction|owner": "authority",
    "pave": "pavement",
    "maop|^mop|pressure": "pressure",
}
_PLAIN = {"class", "name", "material", "category", "owner"}
_RIM = (
    "ground ?elevation ?manhole ?top | cover elevation ?manhole ?top | top elevation ?manhole | toc elevation"
    " | pavement elevation | max elevation | elevation ?manhole"
)


def subject(name: str, samples: Samples, is_area: bool, basis: Basis) -> str:
    """Of lines, ranges or polygons: by the layer's name, by its fields' names, or by a field of types."""
    stem = re.sub(r"\.\w{3,7}$", "", name)
    feeds = [feed for feed in recognise(samples, OVERLAY, {}, basis) if feed.is_read]
    fed = {feed.name for feed in feeds}
    kinds = [squash(text) for field in kind_fields(samples) for text in samples[field].filled]
    if is_area:
        if any("row" in words_of(text) or _SAYS_ROW.search(squash(text)) for text in (stem, *samples, *kinds)):
            return RIGHT_OF_WAY if "row" in words_of(stem) or not fed - {"authority", "width"} else ATTRIBUTES
        paved = any(_SAYS_PAVEMENT.search(text) for text in (squash(stem), *kinds))
        paved = (paved and not fed & {"authority", "soil_type", "location_class"}) or "pave" in squash(stem)
        return PAVEMENT if paved or ("pavement" in fed and not fed & {"width", "soil_type"}) else ATTRIBUTES
    if SAYS_CASING.search(squash(stem)):
        return CASINGS
    if _SAYS_DRILL.search(squash(stem)):
        return DRILLS
    if fed & _OF_A_CARRIER:
        return ATTRIBUTES
    # A table of pipe may say which of its rows are cased, or give both the pipe's size and the casing's.
    flags = [samples[feed.field] for feed in feeds if feed.spec is Crossing.cased]
    mixed = any(
        sample.share_read(Crossing.cased, Crossing.cased.dimension.us, "y|yes|true|1|cased") < 1 for sample in flags
    )
    both = any(own in fed and casings in fed for own, casings in _AS_A_CASING.items() if own != "material")
    named = any("casing" in words_of(field) for field in samples)
    if any(map(SAYS_CASING.search, kinds)) or (named and not mixed and not both):
        return CASINGS
    drilled = "installation" not in fed and any("drill" in words_of(field) for field in samples)
    return DRILLS if drilled else ATTRIBUTES


def kind_fields(samples: Samples) -> list[str]:
    return [field for field in samples if _KIND_FIELD.fullmatch(squash(field))]


def may_feed(spec: Input, about: str, is_area: bool) -> bool:
    if spec.name in _OF_THE_LINES:
        return False
    if about == CASINGS:
        return spec.group is CASING or spec.name in _OF_A_DRILL
    if about == DRILLS:
        return spec.name in _OF_A_DRILL
    if about == MANHOLES:
        return spec in (Crossing.ground_up, Crossing.ground_down, Crossing.invert_up, Crossing.invert_down)
    if about == DEPTHS:
        return spec is Crossing.cover
    return not (is_area and spec.layer == PIPE)


def attribute_feeds(
    name: str, samples: Samples, about: str, is_area: bool, mapping: Mapping[str, str], basis: Basis
) -> list[Feed]:
    feeds = recognise(samples, OVERLAY, mapping, basis)
    renamed = _AS_A_CASING if about == CASINGS else {"width": "row_width"} if about == RIGHT_OF_WAY else {}
    taken = {feed.name for feed in feeds if feed.is_read} | set(mapping)
    for k, feed in enumerate(feeds):
        if feed.name in renamed and not feed.mapped and renamed[feed.name] not in taken:
            lesser = feed.spec is Crossing.diameter and "od" in taken
            feeds[k] = replace(feed, spec=basis.inputs[renamed[feed.name]], second=feed.second or lesser)
    feeds = [
        feed
        for feed in feeds
        if feed.mapped or (may_feed(feed.spec, about, is_area) and (feed.is_read or not is_area or feed.spec.choices))
        if not (about == CASINGS and feed.spec is Crossing.cased and not _is_yes_or_no(feed, samples))
    ]
    feeds += with_units(list(_by_layer_name(name, samples, feeds, mapping, basis)), samples, basis.system)
    if about == CASINGS and "casing_length" not in taken:
        feeds += with_units(_plain_lengths(samples, basis)[:1], samples, basis.system)
    read = {feed.field for feed in feeds if feed.is_read}
    return sorted((feed for feed in feeds if feed.is_read or feed.field not in read), key=lambda feed: feed.second)


def _plain_lengths(samples: Samples, basis: Basis) -> list[Feed]:
    """A `length_m` among casings is the casing's. A `PIPE_LENGTH` or a `Shape_Length` need not be."""
    spec = basis.inputs["casing_length"]
    plain = (field for field in samples if words_of(field)[:1] == ("length",) and samples[field].filled)
    return [Feed(spec, field, named.unit, how=WORDS) for field in plain if (named := match(spec, "length", field))]


def _is_yes_or_no(feed: Feed, samples: Samples) -> bool:
    return feed.is_read and samples[feed.field].share_read(feed.spec, feed.spec.dimension.us) == 1


def _by_layer_name(
    name: str, samples: Samples, feeds: list[Feed], mapping: Mapping[str, str], basis: Basis
) -> Iterator[Feed]:
    """The `TYPE` of a layer of soils, or the `SOIL` of any."""
    taken = {feed.name for feed in feeds if feed.is_read} | set(mapping)
    for pattern, spec in ((p, basis.inputs[n]) for p, n in _BY_LAYER_NAME.items() if n in basis.inputs):
        for field, sample in samples.items():
            words = set(words_of(field)) - NEUTRAL
            plain = re.search(pattern, squash(name)) and words <= _PLAIN
            if spec.name not in taken and (plain or (spec.name == "soil_type" and words - {"class"} == {"soil"})):
                fits = bool(words) if spec.is_label else sample.share_read(spec, spec.dimension.us) > 0.5
                fits = fits and not (spec is Crossing.pressure and are_zones(sample, basis.system))
                if fits or (words == {"soil"} and not sample.is_numeric):
                    taken.add(spec.name)
                    yield Feed(spec, field, how=WORDS)


def manhole_feeds(samples: Samples, mapping: Mapping[str, str]) -> list[Feed]:
    """The rim as `ground_up`, the invert as `invert_up` and the depth between them as `cover`; one field each."""
    feeds = []
    for spec, twin, patterns in (
        (Crossing.ground_up, Crossing.ground_down, _RIM),
        (Crossing.invert_up, Crossing.invert_down, "invert elevation ?manhole ?min | invert ?manhole ?min"),
        (Crossing.cover, Crossing.cover, "depth ?manhole ?invert"),
    ):
        targets = [mapping[each.name] for each in (spec, twin) if each.name in mapping and spec.group is LEVELS]
        chosen = [feed for target in targets if target and (feed := mapped(spec, target, list(samples)))]
        found = [
            (named, field) for field in samples if samples[field].filled and (named := match(spec, patterns, field))
        ]
        found.sort(key=lambda each: (each[0].rank, -sum(samples[each[1]].filled.values())))
        if "" not in targets:
            feeds += [*chosen, *(Feed(spec, field, named.unit, how=WORDS) for named, field in found)][:1]
    return feeds


def depth_feeds(samples: Samples, mapping: Mapping[str, str], basis: Basis) -> list[Feed]:
    """Those of a survey: a field named for cover, or else for depth."""
    named = [feed for feed in recognise(samples, OVERLAY, mapping, basis) if feed.is_read]
    plain = feeds_of(list(samples), "survey", mapping, basis.inputs)
    return [feed for feed in (*named, *plain) if feed.spec is Crossing.cover][:1]
