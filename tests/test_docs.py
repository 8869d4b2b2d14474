import re
import runpy

import pytest

from helpers import ROOT
from pipeline_crossings.core.inputs.basis import Basis
from pipeline_crossings.core.methods import INPUTS, METHODS
from pipeline_crossings.core.table.columns import COLUMNS, INPUT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def read(name):
    return (ROOT / "docs" / name).read_text(encoding="utf-8")


def test_the_table_of_inputs_is_current():
    assert read("input-table.md") == runpy.run_path(str(ROOT / "scripts" / "input_table.py"))["page"]()


def test_every_check_and_field_is_documented():
    assert not [
        name for name in METHODS.checks if f"`{name}`" not in "".join(page.read_text("utf-8") for page in PAGES)
    ]
    fields = [key for key, column in COLUMNS.items() if column.role != INPUT and not column.aspect]
    assert not [key for key in fields if f"`{key}" not in read("outputs.md")]


def test_the_example_design_basis_loads():
    (example,) = re.findall(r"```json\n(.*?)```", read("inputs.md"), re.DOTALL)
    assert Basis.from_json(example).for_run(INPUTS).numbers["least_angle"] == 45


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    links = re.findall(r"\]\(([^)#]+)", page.read_text(encoding="utf-8"))
    assert not [link for link in links if not (page.parent / link).exists()]
