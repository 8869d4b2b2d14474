"""The unit and datum of heights, from a layer's file. QGIS drops the vertical part of a compound CRS."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

from osgeo import gdal
from qgis.core import QgsMapLayer, QgsProviderRegistry

from ..core.layers.sources import Placement, height_datum, height_metres

_QUICK_TO_OPEN = (".gpkg", ".shp", ".gdb", ".fgb", ".sqlite")  # a text format would be parsed a second time


def with_heights(placement: Placement, wkt: str) -> Placement:
    """What QGIS does know comes first, since the user may have assigned it."""
    unit, datum = placement.height_metres or height_metres(wkt), placement.height_datum or height_datum(wkt)
    return replace(placement, height_metres=unit, height_datum=datum)


def stored_crs(layer: QgsMapLayer) -> str:
    """The WKT in a vector layer's file; empty if there is none to be had."""
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    if layer.providerType() != "ogr" or Path(parts.get("path") or "").suffix.lower() not in _QUICK_TO_OPEN:
        return ""
    try:
        file = gdal.OpenEx(parts["path"], gdal.OF_VECTOR)
        stored = file and file.GetLayer(parts.get("layerName") or parts.get("layerId") or 0)
        reference = None if stored is None else stored.GetSpatialRef()
        return str(reference.ExportToWkt()) if reference else ""
    except RuntimeError:
        return ""
