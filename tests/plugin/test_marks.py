import geopandas
import pytest
from qgis.core import QgsProcessingException, QgsProject, QgsVectorLayer

from helpers import PIPE, SITE, layer, saved

# A is split on the first road, and its thin half fails. B shares its trench. C crosses nothing.
PIPES = ["LINESTRING (0 -9, 0 0)", "LINESTRING (0 0, 0 30)", "LINESTRING (0 -9, 0 9)", "LINESTRING (50 5, 50 9)"]
EXPECTED = [["fail", 1, 1, 0], ["fail", 2, 1, 1], ["pass", 1, 0, 1], [None, 0, 0, 0]]


@pytest.fixture
def job(run, tmp_path):
    frame = layer(*PIPES, pipe_id=list("AABC"), wall=[0.156, 0.25, 0.5, 0.5], note=["keep"] * 4)
    pipes = QgsProject.instance().addMapLayer(QgsVectorLayer(saved(frame, tmp_path / "pipes.gpkg"), "pipes"))
    roads = saved(layer("LINESTRING (-99 0, 99 0)", "LINESTRING (-99 20, 99 20)"), tmp_path / "roads.gpkg")
    values = {name.upper(): value for name, value in (PIPE | SITE).items()}
    return {"PIPELINES": pipes, "INPUT": run("checkcrossings", PIPELINES=pipes, ROADS=roads, **values)}


def marks(pipes):
    return [[f["pc_verdict"] or None, f["pc_count"], f["pc_fail"], f["pc_pass"]] for f in pipes.getFeatures()]


def test_a_copy_by_default(run, job):
    copy = run("markpipelines", **job)
    assert marks(copy) == EXPECTED and copy.renderer().classAttribute() == "pc_verdict"
    assert next(copy.getFeatures())["pc_util"] > 1 and "pc_verdict" not in job["PIPELINES"].fields().names()


def test_in_place_twice_touches_only_its_own_fields(run, job, tmp_path):
    before = geopandas.read_file(tmp_path / "pipes.gpkg")
    for _ in range(2):
        run("markpipelines", **job, IN_PLACE=True)
    after = geopandas.read_file(tmp_path / "pipes.gpkg")
    assert marks(job["PIPELINES"]) == EXPECTED and after[list(before)].equals(before)
    assert (
        all(name.startswith("pc_") for name in set(after) - set(before))
        and len(after.columns) == len(before.columns) + 10
    )


def test_a_stale_crossing_marks_its_pipe_stale(run, job):
    crossings = job["INPUT"]
    fid = next(crossings.getFeatures("pipe_id = 'B'")).id()
    crossings.dataProvider().changeAttributeValues({fid: {crossings.fields().indexOf("wall_in"): 0.1}})
    assert marks(run("markpipelines", **job))[2] == ["stale", 1, 0, 0]


def test_a_read_only_layer_is_refused(run, job):
    job["PIPELINES"].setReadOnly(True)
    with pytest.raises(QgsProcessingException, match="pipes is read-only"):
        run("markpipelines", **job, IN_PLACE=True)


def test_a_write_that_fails_part_way_leaves_the_layer_as_it_was(run, job, tmp_path):
    from osgeo import ogr

    file = ogr.Open(str(tmp_path / "pipes.gpkg"), update=True)
    file.ExecuteSQL(
        "CREATE TRIGGER no BEFORE UPDATE ON pipes WHEN old.pipe_id = 'B' BEGIN SELECT RAISE(ABORT, 'locked'); END"
    )
    del file
    before = geopandas.read_file(tmp_path / "pipes.gpkg")
    with pytest.raises(QgsProcessingException, match="Cannot write"):
        run("markpipelines", **job, IN_PLACE=True)
    assert geopandas.read_file(tmp_path / "pipes.gpkg").equals(before)


def test_a_csv_marks_the_pipes_by_its_points(run, job, tmp_path):
    table = run("checktable", INPUT=job["INPUT"], OUTPUT=str(tmp_path / "checked.csv"))
    assert marks(run("markpipelines", **job | {"INPUT": table})) == EXPECTED
