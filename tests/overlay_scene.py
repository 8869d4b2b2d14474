"""A pipe that runs 200 m east, under a road 8 m wide at its middle."""

import pandas

from helpers import layer
from pipeline_crossings import check_crossings

STEEL = {"od": "12.75 in", "grade": "X42", "seam": "erw", "product": "liquid", "material": "steel"}
SITE = {"cover": "1.8 m", "soil_type": "A", "e_resilient": "10 ksi", "pavement": "flexible", "width": "8 m"}
SOUND = {**STEEL, **SITE, "wall": "0.375 in", "pressure": "1000 psi"}
LINE, ROAD = "LINESTRING (-100 0, 100 0)", "LINESTRING (0 -50, 0 50)"


def pipe(**fields):
    return layer(LINE, **{"pipe_id": "A1", **fields})


def table(*rows, columns="pipe_id measure_from measure_to wall_in"):
    return pandas.DataFrame(rows, columns=columns.split())


def run(overlays, pipes=None, roads=None, without="", units="si", fields=None, railways=None, **values):
    given = {name: value for name, value in {**SOUND, **values}.items() if name not in without.split()}
    roads = layer(ROAD) if roads is None and railways is None else roads
    pipes = pipe() if pipes is None else pipes
    return check_crossings(pipes, roads, railways, overlays=overlays, units=units, values=given, fields=fields)


def one(overlays, *args, **options):
    (row,) = run(overlays, *args, **options).itertuples()
    return row
