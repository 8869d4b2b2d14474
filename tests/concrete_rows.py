"""Concrete rows in SI, with their units said so that none is in doubt."""

import pandas

from pipeline_crossings import check_table

SUFFIXES = {
    **dict.fromkeys(["inside_diameter", "od", "wall"], "mm"),
    **dict.fromkeys(["cover", "cover_max", "trench_width", "pipe_length", "load_length"], "m"),
    **dict.fromkeys(["pressure", "test_pressure"], "mpa"),
    **{"wheel_load": "kn", "test_load": "kn_m", "unit_weight": "kn_m3", "surcharge": "kpa"},
}


def checked(rows):
    names = {name: f"{name}_{suffix}" for name, suffix in SUFFIXES.items()}
    return check_table(pandas.DataFrame(rows).rename(columns=names), units="si")
