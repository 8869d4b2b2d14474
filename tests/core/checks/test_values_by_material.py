"""Values for the run that are for one material."""

import pandas
import pytest

from pipeline_crossings import check_table
from pipeline_crossings.core.common.errors import CrossingsError
from pipeline_crossings.core.inputs.basis import Basis
from pipeline_crossings.core.methods import INPUTS

PIPES = pandas.DataFrame({"material": ["steel", "concrete", "clay"], "route": "highway", "cover": 6, "angle": 90})


def test_a_materials_value_outranks_the_runs_and_goes_to_no_other():
    table = check_table(PIPES, values={"unit_weight": 110, "concrete.unit_weight": 130, "Concrete.wall": "3 in"})
    assert list(table.unit_weight_pcf) == pytest.approx([110, 130, 110])
    assert list(table.wall_in.fillna(0)) == pytest.approx([0, 3, 0])


def test_steels_wall_pressure_and_casing_reach_no_other_pipe():
    table = check_table(PIPES, values={"wall": 0.5, "pressure": 500, "cased": "yes"})
    for field in ("wall_in", "pressure_psi", "cased"):
        assert list(table[field].notna()) == [True, False, False]


def test_checking_again_with_a_new_value_replaces_only_that_materials():
    first = check_table(PIPES, values={"steel.unit_weight": 110, "concrete.unit_weight": 130})
    again = check_table(first, values={"concrete.unit_weight": 140})
    assert list(again.unit_weight_pcf[:2]) == pytest.approx([110, 140])


def test_it_is_saved_with_its_unit():
    basis = Basis(units="si", values={"concrete.wall": 75}).for_run(INPUTS)
    assert Basis.from_json(basis.to_json()).for_run(INPUTS, "us").values == {"concrete.wall": "75 mm"}


@pytest.mark.parametrize(("name", "words"), [("tin.wall", "not one of the materials"), ("clay.least_angle", "differ")])
def test_a_wrong_name_is_refused(name, words):
    with pytest.raises(CrossingsError, match=words):
        Basis().for_run(INPUTS, values={name: 1})
