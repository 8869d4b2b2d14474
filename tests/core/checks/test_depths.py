"""The covers between a crossing's least and its greatest."""

import numpy as np
import pandas
import pytest

from helpers import CULVERT, RAILROAD
from pipeline_crossings import check_table

LARGE = {**RAILROAD, "od": 36, "wall": 0.625, "grade": "X52", "pressure": 981, "soil_type": "B", "e_resilient": 5}
LARGE |= {"bore_diameter": None, "installation": "bored"}


def test_a_cover_between_the_ends_fails_a_pipe_that_holds_at_both():
    covers = [(6, None), (14, None), (9, None), (6, 14)]
    result = check_table(pandas.DataFrame([{**LARGE, "cover": low, "cover_max": high} for low, high in covers]))
    assert result.verdict.tolist() == ["pass", "pass", "fail", "fail"]
    assert "Effective stress" in result.reason[3] and result.s_eff_psi[3] >= result.s_eff_psi[2]


@pytest.mark.parametrize(
    ("row", "units", "low", "high"), [(LARGE, "us", 6.2, 13.7), ({**CULVERT, "wheel_load": 60}, "si", 0.35, 2.5)]
)
def test_a_range_of_cover_is_as_bad_as_the_worst_cover_in_it(row, units, low, high):
    each = [{**row, "cover": cover} for cover in np.linspace(low, high, 60)]
    found = check_table(pandas.DataFrame([{**row, "cover": low, "cover_max": high}, *each]), units=units).utilisation
    assert found[0] >= found[1:].max() - 1e-4
