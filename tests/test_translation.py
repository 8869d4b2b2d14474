import re
import runpy

import pandas
import pytest
from qgis.core import QgsApplication, QgsSettings
from qgis.PyQt.QtCore import QTranslator

import pipeline_crossings
from helpers import ROOT, SAMPLE_RUN, flags
from pipeline_crossings.core.common import i18n

SCRIPT = runpy.run_path(str(ROOT / "scripts" / "translations.py"))
SPANISH = SCRIPT["translations"](ROOT / "i18n" / "pipeline_crossings_es.ts")


def test_spanish_is_complete_and_keeps_every_placeholder():
    assert set(SPANISH) == set(SCRIPT["source_texts"]()), "run scripts/translations.py, and translate what is new"
    for text, spanish in SPANISH.items():
        assert spanish and set(re.findall(r"\{.*?\}", text)) == set(re.findall(r"\{.*?\}", spanish)), text


def test_the_compiled_file_is_current_and_we_read_it_as_qt_does():
    qt = QTranslator()
    assert qt.load(str(ROOT / "i18n" / "pipeline_crossings_es.qm"))
    i18n.set_language("es_MX")
    for text, spanish in SPANISH.items():
        assert i18n.tr(text) == spanish and (not text.isascii() or qt.translate(SCRIPT["CONTEXT"], text) == spanish)


def test_messages_are_translated_and_field_names_and_verdicts_are_not(cli, tmp_path):
    for language in ("en", "es"):
        cli("check", *flags(SAMPLE_RUN), "--language", language, "-o", tmp_path / f"{language}.csv")
    english, spanish = (pandas.read_csv(tmp_path / f"{language}.csv") for language in ("en", "es"))
    assert list(english) == list(spanish) and english[["verdict", "needs"]].equals(spanish[["verdict", "needs"]])
    assert (english.reason != spanish.reason).all()
    cli("report", tmp_path / "en.csv", "--language", "es", "-o", tmp_path / "r.html")
    page = (tmp_path / "r.html").read_text(encoding="utf-8")
    assert "traducción automática" in page and not re.search("Calculation|Table |Stale", page)


@pytest.fixture
def spanish_qgis():
    QgsSettings().setValue("locale/overrideFlag", True)
    QgsSettings().setValue("locale/userLocale", "es_ES")
    yield
    QgsSettings().remove("locale")


def test_the_plugin_follows_the_language_of_qgis(spanish_qgis):
    plugin = pipeline_crossings.classFactory(None)
    plugin.initProcessing()
    title = QgsApplication.processingRegistry().algorithmById("pipelinecrossings:checkcrossings").displayName()
    plugin.unload()
    assert title == SPANISH["Check crossings"] != "Check crossings"
