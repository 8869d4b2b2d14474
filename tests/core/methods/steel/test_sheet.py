"""What a steel calculation sheet says that it did."""

import json

import pandas
import pytest

from helpers import HIGHWAY, RAILROAD
from pipeline_crossings import check_table
from pipeline_crossings.core.common.progress import Silent
from pipeline_crossings.core.layers.gis_frames import table_of
from pipeline_crossings.core.report.record import record_of
from pipeline_crossings.core.runs.checked import Checked


def record(row, basis=None):
    return record_of(Checked.of(table_of(check_table(pandas.DataFrame([row]), basis=basis)), Silent()), 0)


def lines(found, part=0):
    return {line.symbol: line for line in found.workings[part][1]}


def test_a_reading_beyond_a_chart_says_where_it_was_read():
    sheet = lines(record({**HIGHWAY, "od": 48, "wall": 1, "bore_diameter": None}))
    assert sheet["GHh"].in_numbers == "D = 42 in, H = 6 ft" and "edge" in sheet["GHh"].clause
    assert "48 in" in sheet["SHi"].in_numbers and "edge" not in sheet["KHh"].clause


@pytest.mark.parametrize(("product", "cited", "other"), [("liquid", "195.", "192."), ("gas", "192.", "195.")])
def test_a_sheet_cites_only_its_own_part(product, cited, other):
    measured = {"wall": None, "wall_measured_mean": 0.3, "wall_measured_min": 0.29, "cover_ditch_ft": 4}
    found = record({**RAILROAD, **measured, "product": product, "location_class": 1})
    clauses = [line.clause for line in (*found.checks, *lines(found).values())]
    text = " ".join([found.standards, found.texts["assumed"], *clauses])
    assert cited in text and other not in text


def test_each_limit_has_a_symbol_of_its_own():
    symbols = [line.symbol for line in record(RAILROAD).workings[0][1]]
    assert len(set(symbols)) == len(symbols)


def test_an_owners_factor_is_stated_where_it_is_used(tmp_path):
    (tmp_path / "b.json").write_text(json.dumps({"version": 1, "units": "us", "limits": {"f_effective": 0.9}}))
    sheet = lines(record(RAILROAD, tmp_path / "b.json"))
    assert (sheet["F"].result, sheet["Fe"].result) == ("0.72", "0.9")
    assert sheet["SaE"].in_symbols == "SMYS × Fe" and sheet["SaG"].in_numbers.endswith("0.72")


def test_the_cover_that_governs_is_worked_out():
    large = {"od": 36, "wall": 0.625, "grade": "X52", "pressure": 981, "soil_type": "B", "e_resilient": 5}
    found = record({**RAILROAD, **large, "bore_diameter": None, "cover_max_ft": 14})
    assert 8 <= float(lines(found, 2)["H"].result.split()[0]) <= 10
    assert next(check for check in found.checks if check.title == "Effective stress").ratio > 1
