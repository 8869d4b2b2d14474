"""What QGIS's layers say of a DEM's error reaches the verdict, as it does from files."""

import pytest
from osgeo import gdal

from helpers import layer, saved, write_dem

STEEL = {"od_mm": 400, "wall_mm": 10, "grade": "X52", "seam": "erw", "pressure_mpa": 4, "product": "liquid"}


@pytest.mark.parametrize(
    ("pipe_datum", "stored_as", "said"),
    [(5703, gdal.GDT_Float32, ""), (5703, gdal.GDT_Int16, "rounded to 1 m"), (7968, gdal.GDT_Float32, "1929")],
)
def test_a_rounded_dem_or_another_datum_is_seen(run, tmp_path, pipe_datum, stored_as, said):
    pipes = layer("LINESTRING Z (0 -40 98.6, 0 40 98.6)", z_is="top", **STEEL)
    pipes = saved(pipes.set_crs(f"EPSG:32613+{pipe_datum}", allow_override=True), tmp_path / "p.gpkg")
    flat, dem = write_dem(tmp_path / "flat.tif", lambda x, y: 100, crs="EPSG:32613+5703"), str(tmp_path / "dem.tif")
    gdal.Translate(dem, flat, outputType=stored_as).FlushCache()
    roads = saved(layer("LINESTRING (-55 0, 55 0)"), tmp_path / "r.gpkg")
    (row,) = run("checkcrossings", PIPELINES=pipes, ROADS=roads, DEM=dem, UNITS=1).getFeatures()
    assert row["verdict"] == ("review" if said else "pass") and said in row["reason"]


def test_a_files_compound_crs_gives_the_unit_of_z(run, tmp_path):
    shapes = {"PIPELINES": "LINESTRING Z (0 -40 98, 0 40 98)", "ROADS": "LINESTRING Z (-50 0 100, 50 0 100)"}
    in_feet = {name: layer(shape).set_crs("EPSG:26913+6360", allow_override=True) for name, shape in shapes.items()}
    files = {name: saved(lines, tmp_path / f"{name}.gpkg") for name, lines in in_feet.items()}
    (row,) = run("findcrossings", **files, UNITS=1, Z_IS="top").getFeatures()
    assert row["cover_m"] == pytest.approx(0.61, abs=0.001)
