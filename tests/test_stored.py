"""What users stored with a release opens whole in every later one.

A later release may correct a verdict, add fields and rows, and reword a reason, so none of those is asserted.
Files are opened only as a user opens them, so nothing here imports from `core`.
"""

import json
import shutil

import geopandas
import pandas
import pytest
from qgis.core import QgsExpression, QgsExpressionContext, QgsProcessingModelAlgorithm, QgsProject, QgsVectorLayer

from helpers import ROOT, flags
from pipeline_crossings import check_crossings, check_table
from pipeline_crossings.plugin import workspace
from pipeline_crossings.ui.crossing import Crossing, is_crossing_layer

STORED = ROOT / "tests" / "stored" / "1"
SURFACE = json.loads((STORED / "surface.json").read_text(encoding="utf-8"))
LINES = ("pipelines", "roads", "railways")

# What was typed into each result: crossing, input, field and value. STALE was edited after the last check.
STALE = "H-B5522BB25C"
ENTERED = {
    "checked.gpkg": [
        ("H-F3BAC0B900", "wall", "wall_in", 0.312),
        ("H-D9511834C5", "grade", "grade", "X65"),
        ("H-A154D13006", "cover", "cover_ft", 4.5),
        (STALE, "wall", "wall_in", 0.438),
    ],
    "checked_si.shp": [
        ("H-F3BAC0B900", "wall", "wall_mm", 7.9),
        ("H-5DADEB8B00", "projection_ratio", "projection_ratio", 0.5),
        (STALE, "cover", "cover_m", 1.8),
    ],
}
FACES = ["command line", "qgis", "python"]


@pytest.fixture
def folder(tmp_path):
    """A copy, since QGIS and GDAL write to what they open."""
    return shutil.copytree(STORED, tmp_path / "stored")


@pytest.fixture(params=ENTERED)
def result(request, folder):
    return folder / request.param


def read(path):
    """A result's cells, with what a shapefile cut put back from its sidecar."""
    if path.suffix == ".csv":
        return pandas.read_csv(path, dtype={"schedule": str})
    if path.suffix == ".gpkg":
        return geopandas.read_file(path, layer=path.stem).drop(columns="fid", errors="ignore")
    sidecar = json.loads(path.with_suffix(".crossings.json").read_text(encoding="utf-8"))
    frame = geopandas.read_file(path).rename(columns=sidecar["fields"])
    for name in sidecar["fields"].values():
        frame[name] = [sidecar["texts"].get(str(cell).rpartition("…#")[2], cell) for cell in frame[name]]
    return frame


def input_fields():
    """In both systems of units."""
    ours = {f"{name}_{entry['unit']}" if "unit" in entry else name for name, entry in SURFACE["inputs"].items()}
    pairs = zip(SURFACE["fields"]["us"], SURFACE["fields"]["si"])
    return {field for us, si in pairs if us in ours for field in (us, si)}


def assert_whole(stored, new):
    assert set(stored) <= set(new)
    stored, new = stored.set_index("crossing_id"), new.set_index("crossing_id")
    for field in sorted(input_fields() & set(stored)):
        given = stored[field].dropna()
        assert new[field][given.index].tolist() == pytest.approx(given.tolist(), abs=1e-6), field


def assert_entered(result, new):
    """The entries are there, and nothing else has come to be taken for one."""
    new = new.set_index("crossing_id")
    for crossing, _, field, value in ENTERED[result.name]:
        assert new[field][crossing] == pytest.approx(value)
    origins = {key: dict(group.split(": ") for group in text.split("; ")) for key, text in new.origins.items()}
    entered = {(key, name) for key, groups in origins.items() for name in groups.get("entered", "").split()}
    assert entered == {entry[:2] for entry in ENTERED[result.name]}


def drawn_stale(layer):
    """The crossings that the layer's own style draws as stale. Each of the others must be drawn with its verdict."""
    expression, context = QgsExpression(layer.renderer().classAttribute()), QgsExpressionContext()
    id_field = next(name for name in layer.fields().names() if name.startswith("crossing_i"))
    stale = []
    for feature in layer.getFeatures():
        context.setFeature(feature)
        drawn = expression.evaluate(context)
        assert drawn in ("stale", feature["verdict"])
        stale += [feature[id_field]] if drawn == "stale" else []
    return stale


@pytest.mark.parametrize("face", FACES)
def test_a_result_is_checked_again_with_every_field_input_and_entry(cli, run, tmp_path, result, face):
    stored, output = read(result), tmp_path / "again.gpkg"
    if face == "command line":
        assert cli("check", "--table", result, "-o", output)[0] == 0
    elif face == "qgis":
        run("checktable", INPUT=str(result), OUTPUT=str(output))
    new = check_table(stored) if face == "python" else read(output)
    assert_whole(stored, new)
    assert_entered(result, new)
    assert new.geometry.geom_equals_exact(stored.geometry, 1e-6).all()
    old_basis, new_basis = (json.loads(frame.basis[0]) for frame in (stored, new))
    assert all(new_basis[part] == old_basis[part] for part in old_basis if part != "version")


def test_a_csv_is_checked_again_with_every_field_and_input(cli, tmp_path, folder):
    assert cli("check", "--table", folder / "crossings.csv", "-o", tmp_path / "again.csv")[0] == 0
    assert_whole(read(folder / "crossings.csv"), read(tmp_path / "again.csv"))


@pytest.mark.parametrize("face", FACES)
def test_entries_are_carried_into_a_new_run(cli, run, tmp_path, folder, result, face):
    basis, dem, output = tmp_path / "basis.json", folder / "terrain_ft.tif", tmp_path / "new.gpkg"
    basis.write_text(read(result).basis[0], encoding="utf-8")
    lines = {name: folder / f"{name}.geojson" for name in LINES}
    files = {name.upper(): str(path) for name, path in (lines | {"dem": dem, "basis": basis}).items()}
    if face == "command line":
        assert cli("check", *flags(files), "--previous", result, "-o", output)[0] == 0
    elif face == "qgis":
        run("checkcrossings", **files, PREVIOUS=str(result), OUTPUT=str(output))
    if face == "python":
        new = check_crossings(*map(geopandas.read_file, lines.values()), dem=dem, basis=basis, previous=read(result))
    else:
        new = read(output)
    assert set(read(result).crossing_id) <= set(new.crossing_id)
    assert_entered(result, new)


@pytest.mark.parametrize("face", ["command line", "qgis"])
def test_a_report_marks_the_edited_row_stale(cli, run, tmp_path, result, face):
    report = tmp_path / "report.xlsx"
    if face == "qgis":
        run("corridorreport", INPUT=str(result), OUTPUT=str(report))
    else:
        assert cli("report", result, "-o", report)[0] == 0
    stored, rows = read(result), pandas.read_excel(report)
    assert sorted(rows.Crossing) == sorted(stored.crossing_id)
    # A report also marks a verdict that a later release has corrected.
    corrected = set(stored.crossing_id[stored.verdict != check_table(stored).verdict])
    assert len(corrected) < len(stored) / 2
    assert {STALE} <= set(rows.Crossing[rows.Verdict == "stale"]) <= {STALE, *corrected}


def test_the_stored_style_marks_the_edited_row_stale_until_the_panel_checks_it(result):
    layer = QgsProject.instance().addMapLayer(QgsVectorLayer(str(result), "Crossings", "ogr"))
    assert is_crossing_layer(layer) and drawn_stale(layer) == [STALE]
    # The old style must agree with the checksum that this release writes into the old layer.
    for feature in list(layer.getFeatures("route_id = 'County Road 12' OR pipe_id = 'Culvert 1'")):
        Crossing.of_feature(layer, feature.id()).apply()
    assert layer.commitChanges() and drawn_stale(layer) == []
    assert_entered(result, read(result))


def test_a_project_opens_with_its_styles_and_remembers_its_layers_and_basis(folder):
    project = QgsProject.instance()
    assert project.read(str(folder / "corridor.qgs"))
    layers = project.mapLayers().values()
    assert len(layers) == 6 and all(layer.isValid() for layer in layers)
    assert [drawn_stale(layer) for layer in filter(is_crossing_layer, layers)] == [[STALE], [STALE]]
    assert {role: layer.source() for role, layer in workspace.remembered().items()} == {
        "pipes": str(folder / "pipelines.geojson"),
        "roads": str(folder / "roads.geojson"),
        "railways": str(folder / "railways.geojson"),
        "dem": str(folder / "terrain_ft.tif"),
    }
    # The GeoPackage was checked with the project's basis.
    stored, remembered = json.loads(read(folder / "checked.gpkg").basis[0]), json.loads(workspace.basis().to_json())
    assert all(remembered[part] == stored[part] for part in stored if part != "version")


def test_a_model_runs_with_its_settings(run, log, tmp_path, folder):
    import processing

    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(folder / "corridor.model3")) and model.validate() == (True, [])
    crossings, marked, report = (tmp_path / name for name in ("crossings.gpkg", "marked.gpkg", "report.html"))
    files = {name: folder / f"{name}.geojson" for name in LINES} | {"dem": folder / "terrain_ft.tif"}
    # Later versions of QGIS name a model's outputs without the step that makes them.
    outputs = {"crossings": crossings, "marked": marked, "report": report}
    files |= {p.name(): outputs[p.name().rpartition(":")[2]] for p in model.destinationParameterDefinitions()}
    processing.run(model, {name: str(path) for name, path in files.items()}, feedback=log)

    rows = read(crossings).set_index("crossing_id")
    assert set(read(folder / "checked.gpkg").crossing_id) <= set(rows.index)
    ungraded = rows.loc["H-D9511834C5"]
    assert (ungraded.grade, ungraded.temp_max_c, ungraded.pressure_mpa) == pytest.approx(("X65", 40, 7.584233))
    assert read(marked).pc_count.sum() >= len(rows)
    assert "Stored model" in report.read_text(encoding="utf-8")
