"""Writing a DXF with the GDAL that QGIS has."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from osgeo import gdal, ogr

from ..core.report.permit.dxf import Entity


def write_entities(path: Path, entities: Sequence[Entity]) -> None:
    try:
        file = ogr.GetDriverByName("DXF").CreateDataSource(str(path))
        if file is None:
            raise OSError(gdal.GetLastErrorMsg())
        layer = file.CreateLayer("entities")
        for entity in entities:
            feature = ogr.Feature(layer.GetLayerDefn())
            feature.SetField("Layer", entity.layer)
            feature.SetGeometry(ogr.CreateGeometryFromWkb(entity.wkb))
            feature.SetStyleString(entity.style)
            if layer.CreateFeature(feature):
                raise OSError(gdal.GetLastErrorMsg())
    except RuntimeError as error:  # where another plugin has turned GDAL's exceptions on
        raise OSError(str(error)) from error
    finally:
        layer = file = None  # this closes it
