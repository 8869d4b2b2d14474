"""Uncased steel. Expected values are Annex B's, or worked by hand from the clause named."""

import math

import pytest

from helpers import HIGHWAY, RAILROAD, check

PSI = 0.00689476  # MPa
COMPONENTS = ("s_barlow", "s_earth", "ds_hoop", "ds_long")
ANNEX_B = {
    "B.1": (HIGHWAY, 0.25, (25500, 3219, 1444, 1020), 26994, "pass"),
    "B.2.1": (RAILROAD, 0.25, (25500, 3219, 8634, 7427), 32845, "fail"),
    "B.2.2": (RAILROAD, 0.281, (22687, 2661, 8322, 7146), 29629, "pass"),
}


@pytest.mark.parametrize("example", ANNEX_B)
@pytest.mark.parametrize("units", ["us", "si"])
def test_annex_b(example, units):
    row, wall, components, effective, verdict = ANNEX_B[example]
    metric = {"od": 323.85, "pressure": 6.895, "cover": 1.83, "bore_diameter": 376, "e_resilient": 69}
    result = check(row, "si", wall=wall * 25.4, **metric) if units == "si" else check(row, wall=wall)
    suffix, scale = ("mpa", PSI) if units == "si" else ("psi", 1)
    assert [result[f"{name}_{suffix}"] / scale for name in COMPONENTS] == pytest.approx(components, rel=0.025)
    assert result[f"s_eff_{suffix}"] / scale == pytest.approx(effective, rel=0.005)
    assert result.verdict == verdict


@pytest.mark.parametrize(
    ("changes", "verdict"),
    [
        ({"angle": 30}, "pass"),
        ({"angle": 29.9}, "fail"),
        ({"angle": 155}, "fail"),
        ({"angle": None}, "incomplete"),
        ({"angle": 5, "kind": "along"}, "review"),
        ({"kind": "touch", "wall": 0.156}, "fail"),
        ({"cover": 4}, "pass"),
        ({"cover": 3.99}, "fail"),
        ({"cover": 3.5, "protected": "yes"}, "review"),
        ({"cover_ditch": 3}, "pass"),
        ({"cover_ditch": 3.5, "product": "hvl"}, "fail"),
        ({"cover_row": 2.9}, "fail"),
        ({"cover_ditch": 0}, "incomplete"),
        ({"cover_max": 2}, "incomplete"),
        ({"cover_row": 3, "product": "hvl"}, "pass"),
    ],
)
def test_angle_and_cover(changes, verdict):
    assert check(HIGHWAY, **changes).verdict == verdict


def test_the_limit_is_the_one_printed_for_the_runs_units():
    metric = {"od": 324, "wall": 9.5, "pressure": 6.9, "bore_diameter": None, "e_resilient": 69}
    assert check(RAILROAD, "si", cover=1.8, **metric).verdict == "pass"
    assert check(RAILROAD, wall=0.375, cover=5.95).governing == "cover"
    assert check(RAILROAD, wall=0.375, cover="1.8 m").verdict == "fail"


@pytest.mark.parametrize(
    ("changes", "named"),
    [
        ({"cover": 10.5}, "cover is 3 ft to 10 ft; 10.5 ft"),
        ({"cover_max": 12}, "12 ft"),
        ({"od": 48, "wall": 1, "bore_diameter": None}, "48 in"),
        ({"wall": 1.125}, "tw/D"),
        ({"e_prime": 3}, "e_prime"),
        ({"e_resilient": 4}, "e_resilient"),
        ({"bore_diameter": 18}, "Bd/D"),
        ({"installation": "hdd"}, "hdd"),
    ],
)
def test_beyond_the_method_is_review_with_numbers(changes, named):
    result = check(HIGHWAY, **changes, second_method="no")
    assert result.verdict == "review" and named in result.reason and result.s_eff_psi > 0


def test_beyond_the_charts_only_barlow_angle_and_cover_can_fail():
    assert check(HIGHWAY, cover=10.15).verdict == "pass"
    assert check(RAILROAD, installation="hdd").verdict == "review"
    assert check(HIGHWAY, cover=12, pressure=1300).governing == "barlow"
    assert check(HIGHWAY, cover=12, angle=20).verdict == "fail"
    assert check(HIGHWAY, cover=2).verdict == "fail"


def test_a_failure_at_the_least_cover_stands_when_the_greatest_is_off_the_charts():
    assert check(RAILROAD, cover_max="20 ft").verdict == "fail"


@pytest.mark.parametrize(("name", "value", "warming"), [("temp_max", 160, 100), ("temp_min", -40, -100)])
def test_each_temperature_extreme(name, value, warming):
    s1, s2, s3 = 29663, 9486 - 30e6 * 6.5e-6 * warming, -1000  # B.1 with equation 10's thermal term
    by_hand = math.sqrt(((s1 - s2) ** 2 + (s2 - s3) ** 2 + (s3 - s1) ** 2) / 2)
    result = check(HIGHWAY, **{"temp_install": 60, "temp_max": 60, "temp_min": 60, name: value})
    assert result.s_eff_psi == pytest.approx(by_hand, rel=0.005)


def test_the_excavation_factor_is_1_unless_the_bore_is_known():
    known, unknown = check(HIGHWAY, bore_diameter=14.75), check(HIGHWAY, bore_diameter=None, installation="bored")
    assert known.s_earth_psi / unknown.s_earth_psi == pytest.approx(1.11, abs=0.005)
    tight, trench = check(HIGHWAY, bore_diameter=12.75), check(HIGHWAY, installation="trenched")
    assert tight.s_earth_psi / trench.s_earth_psi == pytest.approx(0.83, abs=0.005)


@pytest.mark.parametrize(
    ("changes", "factor"),
    [
        ({"pavement": "rigid"}, 0.9),
        ({"pavement": "none"}, 1.1),
        ({"pavement": "none", "cover": 3.5}, 1.2 * 0.8 * 12 / 10),  # Table 1's one single-axle case
        ({"wheel_tandem": 15}, 1.5),
        ({"wheel_single": 20}, 0.65 * 20 / 10),
    ],
)
def test_table_2_and_the_governing_axle(changes, factor):
    small = {**HIGHWAY, "od": 8.625, "bore_diameter": None, "cover": changes.get("cover", 6)}
    assert check(small, **changes).ds_hoop_psi / check(small).ds_hoop_psi == pytest.approx(factor, rel=1e-4)


def test_rail_loads_and_tracks():
    double, single = check(RAILROAD), check(RAILROAD, tracks=1)
    assert double.ds_hoop_psi / single.ds_hoop_psi == pytest.approx(1.11, abs=0.005)
    assert double.util_seam_weld == single.util_seam_weld  # equation 19
    assert check(RAILROAD, rail_load="E-100").ds_long_psi == pytest.approx(double.ds_long_psi * 100 / 80)


def test_the_girth_weld_reduction_is_for_a_single_track_only():
    under, near, far = (check(RAILROAD, tracks=1, girth_weld=distance).util_girth_weld for distance in (4.9, 5, 10))
    assert under == pytest.approx(7427 / 8640, rel=0.025)
    assert (near / under, far / under) == pytest.approx((0.486, 0.301), abs=0.002)  # Figures 18-A and 18-B
    assert check(RAILROAD, girth_weld=10).util_girth_weld == under


def test_a_pass_that_needs_the_unconfirmed_limit_for_saw_seams_is_review():
    big = {**RAILROAD, "od": 24, "wall": 0.375, "bore_diameter": None, "grade": "X80", "pressure": 300}
    gas = {"product": "gas", "location_class": 3, "tracks": 1, "girth_weld": 12}
    assert check(big, **gas, seam="erw").verdict == "pass"
    assert "SAW" in check(big, **gas, seam="saw").reason
