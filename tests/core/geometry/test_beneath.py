"""Under the road is under load. Coordinates are metres, and the road runs north along x = 0."""

import numpy as np
import pytest
import shapely

from helpers import PIPE, SITE, layer, write_dem
from pipeline_crossings import check_crossings, find_crossings

ROAD, ACROSS = "LINESTRING (0 -200, 0 200)", "LINESTRING (-50 0, 50 0)"
SHORT, IN_LANE = "LINESTRING (-50 0, -0.5 0)", "LINESTRING (-1.5 -60, -1.5 60)"
MANHOLE = ["LINESTRING (-50 0, -0.6 0)", "LINESTRING (0.6 0, 50 0)"]
STRONG = PIPE | SITE | {"wall": 0.5, "grade": "X52"}
BY_LEVELS = {name: value for name, value in STRONG.items() if name != "cover"}
IN_METRES = {"z_is": "top", "z_unit": "m", "route_z_unit": "m", "dem_unit": "m"}

CASES = {
    "stops short": ([SHORT], [ROAD], ["beneath"]),
    "stops outside the edge": (["LINESTRING (-50 0, -3.7 0)"], [ROAD], []),
    "a manhole's gap": (MANHOLE, [ROAD], ["beneath"]),
    "two pipes, each with a gap": (
        [*MANHOLE, "LINESTRING (-50 1, -0.6 1)", "LINESTRING (0.6 1, 50 1)"],
        [ROAD],
        ["beneath"] * 2,
    ),
    "two that stop side by side": ([SHORT, "LINESTRING (-50 1, -0.5 1)"], [ROAD], ["beneath"] * 2),
    "follows the lane": ([IN_LANE], [ROAD], ["beneath"]),
    "in pieces": (["LINESTRING (-1.5 -60, -1.5 7)", "LINESTRING (-1.5 60, -1.5 7)"], [ROAD], ["beneath"]),
    "road stored twice": ([IN_LANE], [ROAD, ROAD], ["beneath"]),
    "road in pieces": ([IN_LANE], ["LINESTRING (0 -99, 0 3)", "LINESTRING (0 99, 0 3)"], ["beneath"]),
    "past a junction": ([IN_LANE], [ROAD, "LINESTRING (0 0, 99 0)"], ["beneath"]),
    "across a side street": ([IN_LANE], [ROAD, "LINESTRING (0 0, -99 0)"], ["crossing"]),
    "in, out and in again": (["LINESTRING (-2 0, -2 9, -9 9, -9 30, -2 30, -2 40)"], [ROAD], ["beneath"] * 2),
    "crosses, and comes back later": (["LINESTRING (9 0, -9 0, -9 30, -2 30)"], [ROAD], ["beneath", "crossing"]),
    "a ring that starts in the lane": (["LINESTRING (-2 0, -2 9, -9 9, -9 -9, -2 -9, -2 0)"], [ROAD], ["beneath"]),
}


@pytest.mark.parametrize("case", CASES)
def test_one_row_for_each_stretch(case):
    pipes, roads, kinds = CASES[case]
    found = find_crossings(layer(*pipes), layer(*roads))
    assert sorted(found["kind"]) == kinds and found.crossing_id.is_unique


def test_no_row_where_there_is_no_load_or_none_is_wanted():
    pipe = layer(IN_LANE)
    assert find_crossings(pipe, layer(ROAD, ROAD, highway=["footway", "primary"], bridge=["no", "yes"])).empty
    assert find_crossings(pipe, layer(ROAD), values={"beneath": "no"}).empty


def test_a_short_bridge_is_not_overhung_by_its_approaches():
    spans = "LINESTRING (0 -99, 0 -2)", "LINESTRING (0 -2, 0 2)", "LINESTRING (0 2, 0 99)"
    assert find_crossings(layer(ACROSS), layer(*spans, bridge=["no", "yes", "no"]))["kind"].tolist() == ["crossing"]


def test_a_footpath_neither_hides_a_stretch_nor_loses_its_id_to_it():
    pipe, roads = layer(IN_LANE), layer(ROAD, ACROSS, highway=["primary", "footway"])
    ids = find_crossings(pipe, roads).set_index("kind").crossing_id
    assert ids["crossing"] == find_crossings(pipe, roads[1:]).crossing_id[0] != ids["beneath"]


@pytest.mark.parametrize("walls", [[0.5, 0.156], [0.156, 0.5]])
def test_the_worse_pipe_at_a_manhole_is_the_row(walls):
    result = check_crossings(layer(*MANHOLE, wall=walls), layer(ROAD), values=PIPE | SITE)
    assert result[["wall_in", "verdict"]].to_numpy().tolist() == [[0.156, "fail"]]


def test_a_wide_road_is_searched_widely(tmp_path):
    (tmp_path / "b.json").write_text('{"lookups": {"Avenue": {"width": "60 m"}}}')
    pipe = layer("LINESTRING (-28 -60, -28 60)")
    runs = [({"width_m": 60}, {}), ({"lanes": 16}, {}), ({}, {"values": {"width": "60 m"}})]
    for fields, settings in [*runs, ({"CLASS": "Avenue"}, {"basis": tmp_path / "b.json"})]:
        assert find_crossings(pipe, layer(ROAD, **fields), **settings)["kind"].tolist() == ["beneath"]
    assert find_crossings(pipe, layer(ROAD, width_m=50, lanes=16)).empty


def test_several_tracks_on_one_line_are_wider_than_one():
    pipe = layer("LINESTRING (-3 -60, -3 60)")
    assert find_crossings(pipe, railways=layer(ROAD)).empty
    assert "25 ft, for 2 tracks" in check_crossings(pipe, railways=layer(ROAD, tracks=2), values=STRONG).assumed[0]


def test_the_id_of_a_stretch_does_not_depend_on_how_it_is_drawn():
    drawings = [[IN_LANE], ["LINESTRING (-1.5 60, -1.5 11)", "LINESTRING (-1.5 -60, -1.5 -7, -1.5 11)"]]
    roads = layer("LINESTRING (0 -99, 0 30)", "LINESTRING (0 99, 0 30)")
    one, other = (find_crossings(layer(*shapes, pipe_id="A"), roads).crossing_id.tolist() for shapes in drawings)
    assert one == other == find_crossings(layer(IN_LANE, pipe_id="A"), layer(ROAD)).crossing_id.tolist()


def test_lanes_give_the_width_that_cover_is_measured_over(tmp_path):
    dem = write_dem(tmp_path / "dem.tif", lambda x, y: 100.0)
    pipe = layer("LINESTRING Z (-50 0 98.4, 5 0 98.4, 11 0 99.3, 50 0 99.3)")
    (row,) = check_crossings(pipe, layer(ROAD, lanes=6), dem=dem, values=BY_LEVELS | IN_METRES).itertuples()
    assert row.cover_ft * 0.3048 == pytest.approx(1.6 - 0.9 * (36 * 0.3048 - 5) / 6, abs=0.001)
    assert row.verdict == "fail" and "for 6 lanes" in row.assumed


def _bend(radius, z):
    """A quarter circle about (-100, 0), from the x axis northwards."""
    return [f"{radius * np.cos(a) - 100} {radius * np.sin(a)} {z(a)}" for a in np.linspace(0, np.pi / 2, 91)]


def test_cover_follows_a_curved_and_climbing_road_across_its_splits():
    road = _bend(100, lambda a: 100 + 5 * a)
    pipe = _bend(98, lambda a: 100 + 5 * a - (0.4 if np.isclose(a, np.pi / 3) else 1.8))
    roads = (["0 -50 100", *road[:31]], road[30:51][::-1], road[50:])
    pipes, roads = (
        layer(*(f"LINESTRING Z ({', '.join(p)})" for p in parts)) for parts in ([["50 0 98.2", *pipe]], roads)
    )
    (row,) = check_crossings(pipes, roads, values=BY_LEVELS | IN_METRES).itertuples()
    assert (row.kind, row.verdict) == ("crossing", "fail")
    assert (row.cover_ft * 0.3048, row.cover_max_ft * 0.3048) == pytest.approx((0.4, 1.8), abs=0.02)


def test_cover_goes_on_under_the_next_road_and_misses_no_spike():
    pipe = "LINESTRING Z (-1.5 -9 98, -1.5 150.06 98, -1.5 150.08 99.5, -1.5 150.1 98, -1.5 190 98)"
    roads = layer("LINESTRING Z (0 -200 100, 0 200 100)", "LINESTRING Z (0 0 100, -99 0 97)")
    found = find_crossings(layer(pipe), roads, values=IN_METRES, units="si")
    assert found.cover_m.tolist() == pytest.approx([0.5], abs=0.001)


def test_a_sound_pipe_that_ends_far_down_the_lane_is_doubted_only_for_its_course_and_a_thin_piece_there_fails():
    pieces = "LINESTRING Z (50 0 98, -2 0 98, -2 80 98)", "LINESTRING Z (-2 80 98, -2 90 98)"
    road = layer("LINESTRING Z (0 -200 100, 0 200 100)")
    for wall, verdict in ((0.5, "review"), (0.156, "fail")):
        result = check_crossings(
            layer(*pieces, wall=[0.5, wall]), road, values=BY_LEVELS | IN_METRES | {"grade": "X42"}
        )
        assert result.verdict.tolist() == [verdict] and "ends under" not in result.reason[0]
        assert ("stays under" in result.reason[0]) == (verdict == "review")


@pytest.mark.parametrize(("stated", "entered", "cover"), [(7, 12, 0.5), (12, 7, 2)])
def test_cover_follows_an_entered_width(stated, entered, cover):
    pipe = layer("LINESTRING Z (50 0 98, -5 0 98, -5 90 98, -5 99 99.5)")
    road, settings = layer("LINESTRING Z (0 -200 100, 0 200 100)", width_m=stated), {"values": IN_METRES, "units": "si"}
    first = check_crossings(pipe, road, **settings).assign(width_m=entered)
    assert check_crossings(pipe, road, previous=first, **settings).cover_m.tolist() == pytest.approx([cover])


def test_every_pipe_within_the_width_has_a_row_and_no_other_has():
    rng = np.random.default_rng(12)
    roads = layer(*(shapely.LineString(line).wkt for line in rng.uniform(0, 900, (12, 4, 2))))
    roads["width_m"] = rng.uniform(3, 30, len(roads)).round(1)
    walks = rng.uniform(0, 900, (200, 1, 2)) + rng.normal(0, 6, (200, 4, 2)).cumsum(axis=1)
    pipes = layer(*(shapely.LineString(walk).wkt for walk in walks))
    gaps = shapely.distance(np.asarray(pipes.geometry)[:, None], np.asarray(roads.geometry)) - roads.width_m.values / 2
    assert set(find_crossings(pipes, roads).pipe_id.astype(int)) == set(np.flatnonzero(gaps.min(axis=1) < 0))
