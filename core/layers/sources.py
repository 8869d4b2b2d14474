"""What a front end hands to the engine: layers, tables and a DEM, without their libraries."""

from __future__ import annotations

import re
from abc import ABC, abstractmethod
from collections.abc import Sequence
from contextlib import AbstractContextManager
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..common.arrays import Cells, Floats, Ints, Texts, each_distinct
from ..common.errors import CrossingsError
from ..common.i18n import N_, tr
from ..common.progress import Progress
from ..geometry import globe, wkb
from ..geometry.frame import Frame, Transform
from ..geometry.lines import Lines
from ..inputs.columns import SAMPLED, Sample

Box = tuple[float, float, float, float]

_TAGS = "other_tags"  # where OpenStreetMap exports keep every tag that has no field
_TAG_KEYS = "bridge tunnel location surface width service usage tracks substance material diameter pressure".split()
_MARGIN = 200.0  # metres around the pipes; a long straight line moves when it is reprojected
_WRONG_GEOMETRY = {
    (wkb.LINE, wkb.POINT): N_("The layer {layer} holds points, and lines are needed."),
    (wkb.LINE, wkb.POLYGON): N_("The layer {layer} holds polygons, and lines are needed."),
    (wkb.POINT, wkb.LINE): N_("The layer {layer} holds lines, and points are needed."),
    (wkb.POINT, wkb.POLYGON): N_("The layer {layer} holds polygons, and points are needed."),
}


@dataclass(frozen=True)
class Placement:
    """How a layer's coordinates relate to those of the pipes. The transforms are None where they are the same."""

    metres: float | None
    to_pipes: Transform | None = None
    from_pipes: Transform | None = None
    height_metres: float | None = None  # the unit of heights, if the CRS has one
    height_datum: str = ""  # and the name of their datum


def height_metres(wkt: str) -> float | None:
    """The length of the unit of a compound CRS's vertical part."""
    match = re.search(r'VERT(?:_CS|CRS)\[.*?UNIT\["[^"]*",\s*([\d.]+)', wkt, re.DOTALL)
    return float(match[1]) if match else None


def height_datum(wkt: str) -> str:
    """The name of the datum of a compound CRS's vertical part."""
    match = re.search(r'VERT(?:_CS|CRS)\[.*?(?:DATUM|ENSEMBLE)\["([^"]*)"', wkt, re.DOTALL)
    return match[1] if match else ""


class Layer(ABC):
    """Geometry is read first, and then attributes only for the features that matter."""

    name: str
    placement: Placement
    own_fields: list[str]
    has_geometry = True

    @abstractmethod
    def shapes(self, box: Box | None) -> tuple[Ints, Sequence[bytes | None]]:
        """The ids and WKB of the features, or at least of those in a box in the layer's own CRS."""

    @abstractmethod
    def own_columns(self, ids: Ints, fields: Sequence[str]) -> dict[str, Cells]:
        """Fields of some features, in the order of `ids`. NULL is None or NaN."""

    @abstractmethod
    def first_columns(self, count: int) -> dict[str, Cells]:
        """Every field of the first features."""

    def domains(self) -> dict[str, dict[str, str]]:
        """For each coded field, what each code means."""
        return {}

    @cached_property
    def samples(self) -> dict[str, Sample]:
        """The same whichever features are checked, so that a right-click reads a field as a run does."""
        domains = self.domains()
        return {field: Sample(cells, domains.get(field, {})) for field, cells in self.head(SAMPLED).items()}

    def head(self, count: int) -> dict[str, Cells]:
        """Every field and tag of the first features."""
        own = self.first_columns(count)
        return {field: own[field] if field in own else _tag(own[_TAGS], field) for field in self.fields}

    @cached_property
    def fields(self) -> list[str]:
        return self.own_fields + [key for key in _TAG_KEYS if _TAGS in self.own_fields and key not in self.own_fields]

    def label(self, feature_id: int) -> str:
        """What a feature with no name goes by."""
        return str(feature_id)

    def columns(self, ids: Ints, fields: Sequence[str]) -> dict[str, Cells]:
        own = [field for field in dict.fromkeys(fields) if field in self.own_fields]
        tags = [field for field in fields if field not in own]
        if not len(ids) or not fields:
            return {field: np.full(len(ids), None, object) for field in fields}
        columns = self.own_columns(ids, [*own, _TAGS] if tags and _TAGS not in own else own)
        return columns | {key: _tag(columns[_TAGS], key) for key in tags}

    def read(self, progress: Progress, box: Box | None = None, wanted: str = wkb.LINE) -> tuple[Ints, Lines]:
        """The features' ids, and their geometry in the pipes' CRS."""
        ids, blobs = self.shapes(box)
        progress.step()
        lines = wkb.decode(blobs, wanted)
        if not lines.parts:
            for found in {wkb.family(blob) for blob in blobs[:100] if blob} - {wanted}:
                raise wrong_geometry(self.name, wanted, found)
        if self.placement.metres is None and len(lines.y) and np.nanmedian(np.abs(lines.y[:1000])) > 90:
            message = tr(
                "The layer {layer} is said to be in degrees, but its coordinates are not. Assign its true CRS."
            )
            raise CrossingsError(message.format(layer=self.name))
        if self.placement.metres is None and wanted == wkb.LINE:
            lines = globe.unwrapped(lines)
        if self.placement.to_pipes and lines.parts and wanted == wkb.LINE:
            lines = globe.reprojected(lines, self.placement.to_pipes, Frame(self.placement.metres).rough_metres)
        elif self.placement.to_pipes and lines.parts:
            lines = lines.moved(*self.placement.to_pipes(lines.x, lines.y))
        lines = lines.usable() if wanted == wkb.LINE else lines
        skipped = len(ids) - (np.count_nonzero(np.diff(lines.feature)) + 1 if lines.parts else 0)
        if skipped:
            message = tr("{layer}: features skipped for empty or invalid geometry: {count}.")
            progress.warn(message.format(layer=self.name, count=skipped))
        return ids, lines

    def box_around(self, x: Floats, y: Floats, frame: Frame) -> Box | None:
        """A box in this layer's CRS that holds some points of the pipes' CRS, with a margin."""
        margin = _MARGIN * frame.units_per_metre(x, y)
        return self.own_box((x.min() - margin, y.min() - margin, x.max() + margin, y.max() + margin))

    def own_box(self, box: Box) -> Box | None:
        """A box in this layer's CRS that holds one of the pipes' CRS. None if there is none."""
        x, y = np.meshgrid(np.linspace(box[0], box[2], 41), np.linspace(box[1], box[3], 41))
        x, y = x.ravel(), y.ravel()
        if self.placement.from_pipes:
            x, y = self.placement.from_pipes(x, y)
        if not (np.isfinite(x).all() and np.isfinite(y).all()):
            return None
        slack = 0.01 * max(np.ptp(x), np.ptp(y)) if self.placement.from_pipes else 0.0
        if self.placement.metres is None and np.abs(x).max() > 179:  # the lines may be on either side of 180 degrees
            x = np.array([-360.0, 360.0])
        return float(x.min() - slack), float(y.min() - slack), float(x.max() + slack), float(y.max() + slack)


def worth_filtering(box: Box, extent: Box | None, features: int) -> bool:
    """A spatial filter costs more than it saves on most of a layer, and hides its features that have no geometry."""
    if extent is None or features < 0:
        return True
    across, up = (max(0.0, min(box[k + 2], extent[k + 2]) - max(box[k], extent[k])) for k in (0, 1))
    return features > 1000 and across * up < 0.3 * (extent[2] - extent[0]) * (extent[3] - extent[1])


def _tag(cells: Cells, key: str) -> Texts:
    pattern = re.compile(rf"""["']{key}["']\s*(?:=>|:)\s*"((?:[^"\\]|\\.)*)\"""")
    return each_distinct(
        lambda cell: match[1].replace('\\"', '"') if (match := pattern.search(cell or "")) else None, cells
    )


def wrong_geometry(layer: str, wanted: str, found: str) -> CrossingsError:
    return CrossingsError(tr(_WRONG_GEOMETRY[wanted, found]).format(layer=layer))


def no_crs(layer: str) -> CrossingsError:
    message = tr("The layer {layer} has no coordinate reference system. Assign it one and run again.")
    return CrossingsError(message.format(layer=layer))


def unrelated_crs(layer: str) -> CrossingsError:
    message = tr("The coordinates of {layer} cannot be transformed to those of the pipelines.")
    return CrossingsError(message.format(layer=layer))


class Raster(ABC):
    """A DEM, read a window at a time."""

    name: str
    placement: Placement
    size: tuple[int, int]  # columns, rows
    geotransform: Sequence[float]  # as GDAL has it
    unit: str = ""  # of its heights, if the file says
    step: float = 0.0  # between the heights that it can hold, if it stores whole numbers

    @abstractmethod
    def window(self, column: int, row: int, width: int, height: int) -> Floats:
        """Heights, with NaN for no data."""

    @abstractmethod
    def opened(self) -> AbstractContextManager[object]:
        """Windows are read inside this. A file that stays open is locked on Windows, and crashes QGIS at its exit."""


@dataclass(frozen=True)
class Corridor:
    frame: Frame
    pipes: Layer
    roads: Layer | None = None
    railways: Layer | None = None
    dem: Raster | None = None
    survey: Layer | None = None
    overlays: Sequence[Layer] = ()  # more layers that feed inputs; one may be a table with no geometry
