import pytest
from overlay_scene import one, pipe, table

from helpers import layer

THICK, THIN = 0.375, 0.125
IN_METRES = "pipe_id from_measure_m to_measure_m wall_in"


@pytest.mark.parametrize(
    ("rows", "verdict"),
    [
        ([(0, 110, THICK), (110, 230, THIN)], "review"),  # the road, 96 to 104 m along, may be at 134
        ([(0, 140, THICK), (140, 230, THIN)], "pass"),
        ([(50, 140, THICK), (140, 250, THIN)], "review"),  # stations that do not start at 0
        ([(0, 90, THIN), (90, 185, THICK)], "review"),
        ([(0, 90, THIN), (90, 120, THICK)], "pass"),  # a table of only a part of the pipe
    ],
)
def test_a_table_that_disagrees_with_the_pipes_length_passes_only_with_every_row_in_reach(rows, verdict):
    assert one([table(*(("A1", *row) for row in rows), columns=IN_METRES)], without="wall").verdict == verdict


@pytest.mark.parametrize(("change", "verdict"), [(125, "review"), (140, "pass")])
def test_an_equation_between_a_pipes_own_measures_may_be_on_either_side_of_the_road(change, verdict):
    rows = table(("A1", 0, change, THICK), ("A1", change, 230, THIN), columns=IN_METRES)
    assert one([rows], pipe(FROMMEASURE=0, TOMEASURE=230), without="wall").verdict == verdict


@pytest.mark.parametrize(
    ("more", "verdict"),
    [([("x", 0.3)], "review"), ([("x", 1.7)], "pass"), ([(150, 0.3), (250, 1.8)], "review"), ([(150, 0.3)], "pass")],
)
def test_a_depth_reading_that_cannot_be_placed_may_be_under_the_road(more, verdict):
    readings = table(*(("A1", *row) for row in [(100, 1.8), *more]), columns="pipe_id measure_m cover_m")
    assert one([readings], without="cover").verdict == verdict


@pytest.mark.parametrize(("day", "verdict"), [("2999-01-01", "review"), ("2001-01-01", "pass")])
def test_a_row_that_is_not_yet_in_force_is_only_proposed(day, verdict):
    assert one([table(("A1", 0, 200, THICK, day), columns=f"{IN_METRES} FROMDATE")], without="wall").verdict == verdict


def test_an_unreadable_cell_names_the_layer_the_field_and_the_cure():
    row = one({"walls": table(("A1", 0, 200, "abc"), columns=IN_METRES)}, without="wall")
    assert row.verdict == "incomplete" and 'correct the field "wall_in" of walls' in row.reason


@pytest.mark.parametrize(("aside", "verdict"), [(1, "review"), (3, "pass")])
def test_a_casing_drawn_just_beside_the_pipe_is_not_ignored(aside, verdict):
    casing = layer(f"LINESTRING (-2 {aside}, 15 {aside})", od_in=18, wall_in=THICK)
    assert one({"casings": casing}).verdict == verdict


def sewer(**fields):
    return layer("LINESTRING (-4.5 0, 40 0)", UPELEV=98.0, DOWNELEV=98.0, **fields)


def manholes(rims, **fields):
    return layer("POINT (-4.5 0)", "POINT (40 0)", RIMELEV=rims, **fields)


@pytest.mark.parametrize(
    ("rims", "verdict"), [([98.8, 98.8], "review"), ([99.8, 99.8], "pass"), ([100.0, 98.8], "pass")]
)
def test_a_rim_that_contradicts_the_pipes_ground_counts_by_how_near_it_is(rims, verdict):
    """The cover is 1.69 m, and 1.2 m is needed. The far rim counts for a fifth at the road's edge."""
    row = one([manholes(rims)], sewer(ground_up=100.0, ground_down=100.0), without="cover")
    assert (row.verdict, round(row.cover_m, 2)) == (verdict, 1.69)


@pytest.mark.parametrize(
    "overlays",
    [
        [manholes([100.0, 100.0]), manholes([98.8, 98.8])],
        [manholes([100.0, 100.0], INVERTELEV=[99.2, 99.2])],
        [manholes([100.0, 100.0]), table(("A1", 99.2, 99.2), columns="pipe_id invert_up invert_down")],
    ],
)
def test_a_level_that_another_layer_contradicts_gives_no_pass(overlays):
    assert one(overlays, sewer(pipe_id="A1"), without="cover").verdict == "review"


def test_a_contradicting_rim_takes_the_error_of_measuring_with_it():
    """With no level within 2.5 m of the road, 1.69 m of cover passes, but 1.29 m is too near the limit."""
    ends = "POINT (-6.5 0)", "POINT (6.5 0)"
    line = layer("LINESTRING (-6.5 0, 6.5 0)", UPELEV=98.0, DOWNELEV=98.0, ground_up=100.0, ground_down=100.0)
    verdicts = [one([layer(*ends, RIMELEV=[rim, rim])], line, without="cover").verdict for rim in (100.0, 99.6)]
    assert verdicts == ["pass", "review"]


def test_an_unreadable_rim_is_named_in_the_log(caplog):
    one({"manholes": manholes(["100", "buried"])}, sewer(), without="cover")
    assert 'correct the field "RIMELEV" of manholes' in caplog.text
