import json

import pytest
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QTableWidgetItem

from helpers import ROOT
from pipeline_crossings.core.inputs.basis import Basis
from pipeline_crossings.core.methods import INPUTS
from pipeline_crossings.plugin import workspace
from pipeline_crossings.ui.basis_editor import BasisEditor


@pytest.fixture
def editor(lines):
    editor = BasisEditor()
    yield editor
    editor.deleteLater()


def as_read(editor, name):
    return editor.feeds.item(editor.feeds.rows[name].number, 4).text()


def choose(box, text):
    box.setCurrentText(text)
    box.activated.emit(box.currentIndex())


def test_it_shows_each_feed_with_samples_as_read(editor):
    assert editor.feeds.rows["pressure"].field.currentText() == "maop (found)"
    assert "1,000 psig → 1000 psi" in as_read(editor, "pressure")


def test_a_correction_shows_at_once_and_is_saved(editor, tmp_path):
    choose(editor.feeds.rows["cover_ditch"].field, "cover_ft")
    choose(editor.feeds.rows["cover_ditch"].unit, "m")
    assert "6 → 19.69 ft" in as_read(editor, "cover_ditch")
    choose(editor.feeds.rows["smys"].field, "seam")
    assert as_read(editor, "smys").startswith('⚠ smys "ERW"')
    choose(editor.feeds.rows["smys"].field, "(no field)")
    QTest.keyClicks(editor.feeds.rows["e_prime"].value, "1")
    QTest.keyClicks(editor.limits.editors["least_angle"], "45")
    classes = [row[0] for row in editor.lookups.texts()]
    editor.lookups.table.setItem(classes.index("path"), 1, QTableWidgetItem("gravel"))
    editor.save_file(tmp_path / "basis.json")
    stored = json.loads((tmp_path / "basis.json").read_text(encoding="utf-8"))
    assert stored["fields"] == {"cover_ditch": "cover_ft:m", "smys": ""} and stored["values"]["e_prime"] == "1 ksi"
    assert stored["limits"] == {"least_angle": "45 deg"} and stored["lookups"]["path"] == {"pavement": "gravel"}
    editor.accept()
    assert workspace.basis() == Basis.load(tmp_path / "basis.json")


def test_a_file_with_every_part_passes_through_unchanged(editor, tmp_path):
    original = ROOT / "tests" / "stored" / "1" / "basis.json"
    editor.open_file(original)
    editor.save_file(tmp_path / "copy.json")
    assert Basis.load(tmp_path / "copy.json").for_run(INPUTS) == Basis.load(original).for_run(INPUTS)


def test_a_bad_value_is_said_and_not_saved(editor, tmp_path):
    QTest.keyClicks(editor.feeds.rows["wall"].value, "thick")
    editor.save_file(tmp_path / "basis.json")
    editor.accept()
    assert '"thick"' in editor.message.text() and not (tmp_path / "basis.json").exists() and not editor.result()
