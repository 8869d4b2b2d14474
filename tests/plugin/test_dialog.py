"""The Processing dialog, inputs given as expressions, and what may happen around a run."""

import sys

import pytest
from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsProperty,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QTextDocument

from helpers import SAMPLE_LAYERS
from pipeline_crossings.plugin import dependencies
from pipeline_crossings.plugin.provider import Provider


@pytest.fixture(autouse=True)
def no_desktop(qgis_processing, monkeypatch):
    """pytest-qgis's interface lacks the browser, which Processing's panel asks for if there is an interface."""
    monkeypatch.setattr("processing.gui.ParametersPanel.iface", None)


@pytest.fixture
def lines():
    add = QgsProject.instance().addMapLayer
    return {name: add(QgsVectorLayer(path, name.lower())).id() for name, path in SAMPLE_LAYERS.items()}


def algorithm(name="checkcrossings"):
    return QgsApplication.processingRegistry().createAlgorithmById(f"pipelinecrossings:{name}")


def test_the_dialog_shows_a_few_inputs_with_their_fields_and_choices_and_offers_the_rest(run, lines):
    dialog = algorithm().createCustomParametersWidget(None)
    dialog.setParameters({**lines, "LEAST_ANGLE": 45, "E_PRIME": None, "WALL": QgsProperty.fromExpression("1 / 4")})
    inputs = dialog.mainWidget().inputs
    assert list(inputs.editors) == ["OD", "WALL", "GRADE", "PRESSURE", "PRODUCT", "COVER", "LEAST_ANGLE"]
    field = QgsProject.instance().mapLayer(lines["PIPELINES"]).fields().names()[0]
    inputs.editors["OD"].box.setCurrentIndex(inputs.editors["OD"].box.findText(f'"{field}"'))
    inputs.more.activated.emit(inputs.more.findData("CONDITION"))
    inputs.editors["CONDITION"].box.setCurrentIndex(inputs.editors["CONDITION"].box.findText("wide trench"))
    given = dialog.createProcessingParameters()
    assert (given["OD"], given["CONDITION"], given["LEAST_ANGLE"]) == (f'"{field}"', "wide_trench", "45")
    assert given["WALL"].asExpression() == "1 / 4" and "GRADE" not in given
    dialog.close()


def test_an_input_may_be_an_expression_on_each_row_or_a_constant_one(run, tmp_path):
    (tmp_path / "rows.csv").write_text("route,od,sixteenths\nhighway,12.75,4\nhighway,12.75,6\n")
    given = {"WALL": '"sixteenths" / 16', "PRESSURE": "2 * 400"}
    given = {name: QgsProperty.fromExpression(text) for name, text in given.items()}
    rows = run("checktable", INPUT=str(tmp_path / "rows.csv"), **given).getFeatures()
    assert [(row["wall_in"], row["pressure_psi"]) for row in rows] == [(0.25, 800), (0.375, 800)]


def test_an_expression_on_the_pipes_feeds_their_crossings(run, lines):
    found = run("findcrossings", **lines, COVER=QgsProperty.fromExpression("if($length > 0, '2 m', NULL)"), UNITS=1)
    assert {row["cover_m"] for row in found.getFeatures()} == {2}


@pytest.mark.parametrize(("text", "cause"), [("1 +", "syntax|Incomplete"), ('"nowhere" * 2', "has its fields")])
def test_an_expression_that_cannot_be_worked_says_why(run, lines, text, cause):
    with pytest.raises(QgsProcessingException, match=cause):
        run("findcrossings", **lines, COVER=QgsProperty.fromExpression(text))


def test_unloading_closes_a_dialog_that_could_no_longer_run(qgis_processing, lines):
    provider = Provider()
    QgsApplication.processingRegistry().addProvider(provider)
    dialog = algorithm().createCustomParametersWidget(None)
    dialog.show()
    QgsApplication.processingRegistry().removeProvider(provider)
    assert not dialog.isVisible() and not dialog.runButton().isEnabled()


@pytest.mark.parametrize("selected", [False, True])
def test_a_run_ends_as_it_would_have_though_its_layers_are_removed(run, log, lines, selected):
    project, context, job = QgsProject.instance(), QgsProcessingContext(), algorithm()
    context.setProject(project)
    pipes = project.mapLayer(lines["PIPELINES"])
    pipes.selectByIds(sorted(pipes.allFeatureIds())[:1])
    parameters = {**lines, "PIPELINES": QgsProcessingFeatureSourceDefinition(pipes.id(), selected), "OUTPUT": "memory:"}
    expected = [(row["pipe_id"], row["verdict"]) for row in run("checkcrossings", **parameters).getFeatures()]
    assert (len(dict(expected)) == 1) == selected
    assert job.prepare(parameters, context, log)
    project.removeAllMapLayers()
    output = job.runPrepared(parameters, context, log)["OUTPUT"]
    job.postProcess(context, log)
    assert [(row["pipe_id"], row["verdict"]) for row in context.getMapLayer(output).getFeatures()] == expected


def test_a_shapely_that_knows_no_version_will_do(monkeypatch):
    monkeypatch.setattr("shapely.__version__", "0+unknown")
    assert dependencies.what_is_missing() == ""


@pytest.mark.parametrize(
    ("platform", "program", "home", "python"),
    [
        ("win32", "QGIS 3/bin/qgis-bin.exe", "QGIS 3/apps/Python312", "QGIS 3/apps/Python312/python.exe"),
        ("darwin", "QGIS.app/Contents/MacOS/QGIS", "QGIS.app/Contents/MacOS", "QGIS.app/Contents/MacOS/bin/python3"),
        ("darwin", "QGIS.app/Contents/MacOS/QGIS", "QGIS.app/Contents/Frameworks", "QGIS.app/Contents/MacOS/python"),
    ],
)
def test_the_advice_names_this_qgis_s_python_and_is_shown_whole(monkeypatch, tmp_path, platform, program, home, python):
    (tmp_path / python).parent.mkdir(parents=True)
    (tmp_path / python).touch()
    with monkeypatch.context() as patch:
        patch.delattr("shapely.get_coordinates")
        patch.delattr("numpy.concat", raising=False)
        for name, value in (("platform", platform), ("executable", tmp_path / program), ("prefix", tmp_path / home)):
            patch.setattr(sys, name, str(value))
        advice = dependencies.what_is_missing()
    page = QTextDocument()
    page.setHtml(dependencies.MissingLibraries(None, advice).as_html)
    assert str(tmp_path / python) in advice and page.toPlainText().endswith('"shapely>=2" "numpy<2"')
