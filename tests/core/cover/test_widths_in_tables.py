import pandas

from helpers import HIGHWAY
from pipeline_crossings import check_table

CASED = {**HIGHWAY, "cased": "yes", "casing_od": 18, "casing_wall": 0.375, "bore_diameter": 20, "width": 24}


def test_a_width_that_the_lanes_contradict_gives_no_pass_where_it_matters():
    # Six lanes are 72 ft wide, which a casing of 40 ft does not span and one of 100 ft does.
    checked = check_table(pandas.DataFrame({**CASED, "lanes": [2, 6, 6], "casing_length": [40, 40, 100]}))
    assert checked.verdict.tolist() == ["pass", "review", "pass"] and "too narrow" in checked.reason[1]
    assert check_table(checked).verdict.tolist() == ["pass", "review", "pass"]
    assert set(check_table(checked.assign(lanes=2)).verdict) == {"pass"}
