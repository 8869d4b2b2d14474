import pytest
from overlay_scene import LINE, one, pipe, run, table

from helpers import layer

THIN = 0.1  # inches; 1,000 psi in 12.75 in X42 is then over yield
CASING = {"DIAMETER": "18 in", "WALL": "0.375 in"}


@pytest.mark.parametrize("name", ["A-1", "a 1", "A001"])
def test_an_id_that_nearly_matches_one_pipe_is_that_pipes(name):
    assert one([table(("A1", 0, 90, 0.375), (name, 90, 200, THIN))]).verdict == "fail"


@pytest.mark.parametrize(
    ("rows", "verdict"),
    [
        (table(("A 1", 0, 200, THIN)), "review"),
        (table(("A 1", 0, 200, 0.5)), "pass"),
        (table(("A 1", 0, 50, THIN), ("A 1", 50, 200, 0.5)), "pass"),
        (table(("A 1", THIN), columns="pipe_id wall_in"), "review"),
    ],
)
def test_an_id_that_nearly_matches_two_pipes_threatens_both(rows, verdict):
    pipes = layer(LINE, "LINESTRING (-100 20, 100 20)", pipe_id=["A1", "A-1"])
    assert run([rows], pipes).verdict.tolist() == [verdict] * 2


def test_an_id_whose_numbers_are_parted_otherwise_feeds_nothing():
    row = one([table(("1-11", 0, 200, 0.5))], pipe(pipe_id="11-1"), without="wall")
    assert row.verdict == "incomplete"


@pytest.mark.parametrize(("at", "verdict"), [(100, "fail"), (102.5, "fail"), (110, "pass")])
def test_a_range_of_no_length_applies_under_the_road(at, verdict):
    assert one([table(("A1", 0, 200, 0.375), ("A1", at, at, THIN))]).verdict == verdict


def test_the_drop_at_a_manhole_adds_to_the_error_of_measuring():
    # Rims 2 m further out than is free give 0.5 m of error. Of 2.09 m, either allowance leaves 1.2 m, but both do not.
    holes = layer("POINT (-8 0)", "POINT (8 0)", RIMELEV=100.0, INVERTELEV=97.6)
    own, borrowed = (
        one([holes], layer("LINESTRING (-8 0, 8 0)", UPELEV=level, DOWNELEV=level), without="cover")
        for level in (97.6, -1)
    )
    assert (own.verdict, borrowed.verdict) == ("pass", "review")


@pytest.mark.parametrize("line", ["LINESTRING (-4.5 0, 4.5 0)", "LINESTRING (4.5 0, -4.5 0)"])
def test_a_casing_reaches_on_past_the_end_of_the_drawn_pipe(line):
    row = one({"casings": layer("LINESTRING (-9 0.2, 7 0.2)", **CASING)}, layer(line))
    assert sorted([row.casing_reach_before_m, row.casing_reach_after_m]) == pytest.approx([7, 9], abs=0.002)
    assert row.check_casing_reach == "pass"


def test_a_casing_that_turns_along_the_road_gains_no_reach():
    casing = layer("LINESTRING (-9 0, 4.5 0, 4.5 20)", **CASING)
    assert one({"casings": casing}, layer("LINESTRING (-20 0, 4.5 0)")).check_casing_reach == "fail"


@pytest.mark.parametrize(("length", "verdict"), [(6, "fail"), (20, "pass")])
def test_the_length_in_a_table_of_casings_is_the_casings(length, verdict):
    row = one({"casings": table(("A1", length, "18 in", "0.375 in"), columns="pipe_id length_m diameter wall")})
    assert (row.casing_length_m, row.check_casing_reach) == (length, verdict)
