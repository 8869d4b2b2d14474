"""49 CFR 192.105 and 195.106. For the pipe here 2 S t / D is 2 x 42000 x 0.25 / 12.75 = 1647.06 psi."""

import pytest

from helpers import HIGHWAY, check

YIELD_PRESSURE = 1647.06
GAS = {**HIGHWAY, "product": "gas", "location_class": 1, "pressure": 300}


@pytest.mark.parametrize(
    ("situation", "factors"),
    [
        ({}, [0.6, 0.5, 0.5, 0.4]),
        ({"route": "railroad"}, [0.6, 0.5, 0.5, 0.4]),
        ({"cased": "yes"}, [0.72, 0.6, 0.5, 0.4]),
        ({"pavement": "none", "public_road": "yes"}, [0.6, 0.6, 0.5, 0.4]),
        ({"pavement": "none", "public_road": "no"}, [0.72, 0.6, 0.5, 0.4]),
        ({"kind": "along"}, [0.6, 0.6, 0.5, 0.4]),
    ],
)
def test_design_factor_of_gas(situation, factors):
    assert [check(GAS, **situation, location_class=number).f_used for number in (1, 2, 3, 4)] == factors


@pytest.mark.parametrize(
    ("row", "changes", "factor"),
    [
        (HIGHWAY, {}, 0.72),
        (HIGHWAY, {"location_class": 4}, 0.72),
        (HIGHWAY, {"platform": "yes"}, 0.6),
        (HIGHWAY, {"reheated": "yes"}, 0.54),
        (HIGHWAY, {"seam": "lap"}, 0.72 * 0.8),
        (HIGHWAY, {"seam": "butt"}, 0.72 * 0.6),
        (HIGHWAY, {"temp_max": 300, "temp_install": 60}, 0.72),
        (GAS, {"reheated": "yes"}, 0.6 * 0.75),
        (GAS, {"seam": "other"}, 0.6 * 0.8),
        (GAS, {"temp_max": 325, "temp_install": 60}, 0.6 * 0.95),
    ],
)
def test_design_pressure(row, changes, factor):
    assert check(row, **changes).design_pressure_psi == pytest.approx(YIELD_PRESSURE * factor, rel=1e-4)


def test_each_part_has_its_own_table_of_joint_factors():
    small = {"od": 4.5, "bore_diameter": None, "seam": "lap"}
    assert (check(GAS, **small).e_used, check(HIGHWAY, **small).e_used) == (0.6, 0.8)
    assert check(HIGHWAY, seam="other", pressure=300).verdict == "review"


def test_a_users_factor_is_used_and_is_review_if_above_the_rules():
    assert check(HIGHWAY, design_factor=0.5)[["f_used", "verdict"]].tolist() == [0.5, "fail"]
    assert check(HIGHWAY, design_factor=0.8)[["f_used", "verdict"]].tolist() == [0.8, "review"]
    assert check(HIGHWAY, seam="lap", joint_factor=1).verdict == "review"


@pytest.mark.parametrize(
    ("row", "lowest", "ratio", "expected"),
    [
        (HIGHWAY, 45000, 0.8, 40000),
        (HIGHWAY, 38000, 0.85, 38000),
        (HIGHWAY, 45000, 0.86, 24000),
        (GAS, 45000, 0.9, 40000),
    ],
)
def test_yield_from_tensile_tests(row, lowest, ratio, expected):
    result = check(row, grade=None, yield_test_mean=50000, yield_test_min=lowest, yield_tensile_ratio=ratio)
    assert result.design_pressure_psi == pytest.approx(2 * expected * 0.25 / 12.75 * result.f_used, rel=1e-4)


@pytest.mark.parametrize(
    ("od", "mean", "least", "wall"),
    [(12.75, 0.3, 0.29, 0.281), (12.75, 0.3, 0.22, 0.22 * 1.14), (20, 0.39, 0.3, 0.3 * 1.11)],
)
def test_nominal_wall_from_measurements(od, mean, least, wall):
    result = check(HIGHWAY, od=od, wall=None, bore_diameter=None, wall_measured_mean=mean, wall_measured_min=least)
    assert result.s_barlow_psi == pytest.approx(1000 * od / (2 * wall))


def test_the_least_wall_is_seven_eighths_of_nominal():
    assert check(HIGHWAY, wall_measured_min=0.219).verdict == "pass"
    assert check(HIGHWAY, wall_measured_min=0.218).governing == "min_wall"


def test_federal_ditch_cover():
    assert check(HIGHWAY, cover_ditch=2.5, public_road="yes").check_ditch_cfr == "fail"
    assert check(GAS, cover_ditch=2.5, public_road="yes", ditch_in_rock="yes").check_ditch_cfr == "pass"
    assert check(HIGHWAY, cover_ditch=2.5, public_road="yes", ditch_in_rock="yes").check_ditch_cfr == "fail"


def test_half_a_set_of_tests_or_measurements_is_not_ignored():
    assert check(HIGHWAY, grade=None, yield_test_min=16000, pressure=300).needs == "yield_test_mean"
    assert check(HIGHWAY, wall_measured_mean=0.1).governing == "min_wall"
