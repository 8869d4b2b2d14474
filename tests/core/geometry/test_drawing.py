"""However the lines are drawn, stored or projected. Coordinates are metres, and roads run north."""

import geopandas
import pandas
import pytest
import shapely

from helpers import PIPE, SITE, UTM, layer, saved
from pipeline_crossings import check_crossings, find_crossings

ACROSS = "LINESTRING (-300 0, 300 0)"
CASED = {"cased": "yes", "casing_od": 18, "casing_wall": 0.5, "width": "7.3 m", "wall": 0.5}


def north(*xs):
    return [f"LINESTRING ({x} -99, {x} 99)" for x in xs]


def test_tracks_are_counted_whether_or_not_the_pipe_crosses_them_all():
    pipes = layer("LINESTRING (-50 0, 2 0)", "LINESTRING (2.5 0, 7 0)")
    railways = layer(
        *north(0, 4.5, 9, 13.5, 40), "LINESTRING (-99 20, 99 20)", railway=["rail"] * 3 + ["abandoned", "rail", "rail"]
    )
    found = find_crossings(pipes, railways=railways, units="si")
    assert found[["tracks", "track_spread_m"]].to_numpy().tolist() == [[3, 9]] * 2


@pytest.mark.parametrize(("apart", "length", "verdict"), [(20, 14, "review"), (20, 40, "pass"), (200, 14, "pass")])
def test_one_casing_cannot_be_centred_on_two_carriageways(apart, length, verdict):
    result = check_crossings(layer(ACROSS, casing_length_m=length), layer(*north(0, apart)), values=PIPE | SITE | CASED)
    assert result.verdict.tolist() == [verdict] * 2


def test_a_casing_for_each_carriageway_or_one_for_a_pair_of_tracks_passes():
    values = PIPE | SITE | CASED
    pieces = layer("LINESTRING (-50 0, 10 0)", "LINESTRING (10 0, 50 0)", casing_length_m=14)
    assert set(check_crossings(pieces, layer(*north(0, 20)), values=values).verdict) == {"pass"}
    pipe = layer(ACROSS, casing_length_m=32.1)  # 45 ft beyond each track
    assert set(check_crossings(pipe, railways=layer(*north(0, 4.5)), values=values).verdict) == {"pass"}


@pytest.mark.parametrize(
    ("parts", "station"),
    [
        ("(10 0, 90 0), (-20 0, 10 0)", 20),
        ("(10 0, -20 0), (10 0, 90 0)", 20),
        ("(40 0, 90 0), (-20 0, 10 0), (40 0, 10 0)", 20),
        ("(10.5 0, 90.5 0), (-20 0, 10 0)", 20),
        ("(10 0, -20 0), (90 0, 10 0)", 90),
    ],
)
def test_station_and_inverts_follow_a_multi_line_as_it_joins(parts, station):
    levels = {"invert_up": 99, "invert_down": 96.8, "ground_up": 101, "ground_down": 101, "od": 300, "wall": 10}
    whole = "LINESTRING (-20 0, 90 0)" if station == 20 else "LINESTRING (90 0, -20 0)"
    pipes = layer(f"MULTILINESTRING ({parts})", whole, material="steel", **levels)
    found = find_crossings(pipes, layer(*north(0)), units="si")
    assert found.station_m.tolist() == [station] * 2 and found.cover_m[0] == pytest.approx(found.cover_m[1])


def test_every_layer_of_roads_is_used_and_a_road_in_two_is_one_row(cli, tmp_path):
    one, other = (
        layer(*north(0, 100), name=["A", "B"]),
        layer(*north(100, 200), crs=4326, ROAD_NAME=["B", "C"], width_m=9),
    )
    found = find_crossings(layer(ACROSS), [one, other], units="si")
    assert found.route_id.tolist() == ["A", "B", "C"] and found.width_m[2] == 9
    pipes, *files = (saved(frame, tmp_path / f"{k}.gpkg") for k, frame in enumerate((layer(ACROSS), one, other)))
    roads = "--roads", files[0], "--roads", files[1]
    assert cli("check", "--pipelines", pipes, *roads, "-o", tmp_path / "o.gpkg")[0] == 0
    assert geopandas.read_file(tmp_path / "o.gpkg").crossing_id.tolist() == found.crossing_id.tolist()
    assert cli("report", tmp_path / "o.gpkg", *roads, "--sheets", "none", "-o", tmp_path / "o.html")[0] == 0


def test_a_long_straight_track_stays_put_among_pipes_in_degrees():
    pipe, track = layer("LINESTRING (0 -50, 0 50)", crs=4326), layer("LINESTRING (-5000 0, 5000 0)")
    found = find_crossings(pipe, railways=track).to_crs(UTM)
    assert found.geometry[0].distance(track.geometry[0]) < 0.02


@pytest.mark.parametrize("road_crs", [4326, 32760])
@pytest.mark.parametrize("pipe_crs", [4326, 32760])
def test_a_road_across_180_degrees_is_found_on_both_sides(road_crs, pipe_crs):
    def lines(crs, *points):
        return geopandas.GeoDataFrame(geometry=shapely.linestrings(points), crs=4326).to_crs(crs)

    road = lines(road_crs, [(179.99, -16.8), (-179.99, -16.8)])
    pipes = lines(pipe_crs, *([(lon, -16.801), (lon, -16.799)] for lon in (179.995, -179.995, 179.9)))
    found = find_crossings(pipes, road)
    assert found.pipe_id.tolist() == ["0", "1"] and found.angle_deg.tolist() == pytest.approx([90, 90], abs=0.1)


@pytest.mark.parametrize("paths", [["LINESTRING (-9 -9, 9 9)"], ["LINESTRING (0 0, 0 9)"]])
def test_a_footpath_at_a_dead_end_leaves_it_a_touch(paths):
    roads = pandas.concat([layer("LINESTRING (0 -99, 0 0)", highway="primary"), layer(*paths, highway="footway")])
    result = check_crossings(layer(ACROSS), roads, values=PIPE | SITE)
    assert result[["kind", "verdict"]].to_numpy().tolist() == [["touch", "review"]]
