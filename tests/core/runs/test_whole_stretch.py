"""A row answers for all the pipe that it stands for. Main runs north along x = 0; lengths are metres."""

import pytest

from helpers import layer
from pipeline_crossings import check_crossings, check_table

MAIN, DRIVE = "LINESTRING (0 -200, 0 200)", "LINESTRING (0 0, 50 0)"
STEEL = {"od": 323.9, "wall": 12.7, "grade": "X52", "seam": "seamless", "pressure": 3.4, "product": "liquid"}
CASING = {"casing_od_mm": 508, "casing_wall_mm": 12.7, "casing_coated": "yes", "casing_sealed": "yes"}
CONCRETE = {
    **{"material": "concrete", "inside_diameter": 600, "pipe_class": "NP3", "condition": "trench", "cover": 0.7},
    **{"trench_width": 1.1, "bedding": "B", "foundation": "earth", "reinforced": "yes"},
}


def run(pipes, roads=None, railways=None, pipe=STEEL, **values):
    return check_crossings(pipes, roads, railways, units="si", values=pipe | values)


def rechecked(result, **cells):
    return check_table(result.assign(**cells)).verdict[0]


@pytest.mark.parametrize(
    ("pipe", "other"),
    [
        ("LINESTRING (2 -50, 2 50)", DRIVE),
        ("LINESTRING (-20 -220, 2 -220, 2 -100, 20 -100)", "LINESTRING (0 -300, 0 -200)"),
    ],
)
@pytest.mark.parametrize(("on_main", "governs"), [(300, "Main"), (56, "Other")])
def test_a_road_that_the_pipe_only_lies_under_competes_for_its_row(pipe, other, on_main, governs):
    alone = run(layer(pipe), layer(MAIN, wheel_load_kn=on_main), pipe=CONCRETE)
    both = run(layer(pipe), layer(MAIN, other, name=["Main", "Other"], wheel_load_kn=[on_main, 56]), pipe=CONCRETE)
    assert (both.route_id.tolist(), both.verdict[0], both.kind[0]) == ([governs], alone.verdict[0], "crossing")
    assert both.verdict[0] == ("fail" if on_main == 300 else "pass")


def test_a_road_that_changes_just_past_the_pipe_does_not_compete():
    roads = layer("LINESTRING (0 -99, 0 2)", "LINESTRING (0 2, 0 99)", wheel_load_kn=[56, 300])
    assert run(layer("LINESTRING (-50 0, 50 0)"), roads, pipe=CONCRETE).verdict.tolist() == ["pass"]


@pytest.mark.parametrize(("north", "verdict"), [(60, "review"), (2, "pass")])
def test_a_square_jog_does_not_hide_a_flat_course(north, verdict):
    result = run(layer(f"LINESTRING (-6 -{north}, -0.3 0, 0.3 0, 6 {north})"), layer(MAIN), cover=1.8)
    assert (result.angle_deg[0], result.verdict[0]) == (90, verdict)


@pytest.mark.parametrize(("turn", "verdict"), [(3, "review"), (7.8, "pass"), (20, "pass")])
def test_a_casing_reaches_only_as_far_from_the_track_as_the_pipe_goes(turn, verdict):
    """5.6.1 asks for 7.6 m from the track."""
    pipe = layer(f"LINESTRING (-50 0, {turn} 0, {turn} 50, 50 50)", **CASING, casing_length_m=20)
    assert run(pipe, None, layer(MAIN, width_m=3), cover=2).verdict.tolist() == [verdict]


@pytest.mark.parametrize(
    ("start", "before", "verdict"), [(-2, "no", "review"), (-8, "no", "pass"), (-2, "yes", "pass")]
)
def test_a_casing_ends_where_the_cased_features_do(start, before, verdict):
    lines = (f"LINESTRING ({a} 0, {b} 0)" for a, b in ((-50, start), (start, start + 60), (start + 60, 90)))
    pipes = layer(*lines, cased=[before, "yes", "no"], **CASING, casing_length_m=60)
    result = run(pipes, None, layer(MAIN, width_m=3), cover=2)
    assert result.verdict.tolist() == [verdict] and rechecked(result) == verdict


def two_pieces(**columns):
    pipes = layer("LINESTRING (-50 0, 2 0)", "LINESTRING (2 0, 50 0)", pipe_id=["West", "East"], **columns)
    return run(pipes, layer(MAIN), pressure=9)


def test_mending_one_of_two_failing_pieces_gives_no_pass():
    result = two_pieces(wall_mm=[12.7, 3.5], cover_m=[0.5, 1.5])
    assert (result.pipe_id[0], result.verdict[0]) == ("East", "fail")
    assert "West" in result.assumed[0] and "West" in result.remedy[0]
    assert check_table(result)[["assumed", "remedy"]].values.tolist() == result[["assumed", "remedy"]].values.tolist()
    assert [rechecked(result, wall_mm=8), rechecked(result, wall_mm=8, cover_m=1.6)] == ["review", "pass"]


def test_one_change_that_mends_both_pieces_passes():
    result = two_pieces(wall_mm=[4, 3.5], cover_m=[1.4, 1.5])
    assert rechecked(result, wall_mm=8) == "pass" and "will not give a pass" not in result.remedy[0]


@pytest.mark.parametrize(("turn", "verdict"), [(3, "review"), (20, "pass")])
def test_a_reach_that_is_given_to_each_side_follows_the_bends_too(turn, verdict):
    pipe = layer(f"LINESTRING (-50 0, {turn} 0, {turn} 50, 50 50)", **CASING)
    result = run(pipe, None, layer(MAIN, width_m=3), cover=2, casing_reach_before=10, casing_reach_after=12)
    assert result.verdict.tolist() == [verdict]


def test_a_doubt_about_the_other_piece_travels_too():
    pipes = layer("LINESTRING (-50 0, 2 0)", "LINESTRING (2 0, 50 0)", pipe_id=["W", "E"], wall_mm=[12.7, 3.5])
    survey = layer("POINT (0 0)", cover_m=0.5, pipe_id="W")
    values = STEEL | {"pressure": 9}
    result = check_crossings(pipes.assign(cover_m=1.5), layer(MAIN), survey=survey, units="si", values=values)
    assert (result.pipe_id[0], result.verdict[0]) == ("E", "fail")
    assert [rechecked(result, wall_mm=8), rechecked(result, wall_mm=8, cover_m=1.6)] == ["review", "pass"]


def test_of_equal_roads_the_one_that_is_met_names_the_row():
    pipes = layer("LINESTRING (2 -50, 2 20)", "LINESTRING (2 20, 2 50)", cover_m=[1.5, 0.7])
    assert run(pipes, layer(MAIN, DRIVE, name=["Main", "Other"], lanes=[2, 1]), pipe=CONCRETE).route_id.tolist() == [
        "Other"
    ]
