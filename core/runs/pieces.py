"""The other candidates of a place that do not pass either. They travel with the row that governs it."""

from __future__ import annotations

import numpy as np

from ..checks.results import Results
from ..checks.verdicts import DOUBTED, FAILS, OPEN
from ..common.arrays import Ints, Texts, best_of, each_distinct, is_set
from ..common.i18n import tr
from ..inputs.rivals import PIECE
from ..inputs.rows import ASSUMED, Rows
from ..inputs.shared import Crossing

_OTHERS = "other pieces"  # no input, so that no entry makes the findings lapse


def carry_other_pieces(rows: Rows, results: Results, place: Ints, kept: Ints) -> Ints:
    """Give each kept row the inputs in which those others differ from it. Returns the rows that got any.

    An entry is for the whole place, so one that mends every piece still gives a pass.
    """
    leader = np.zeros(rows.count, int)
    leader[place[kept]] = kept
    leader = leader[place]
    other = np.flatnonzero(np.isin(results.verdict, (DOUBTED, OPEN, FAILS)) & (leader != np.arange(rows.count)))
    readings = _differences(rows, other, leader[other])
    other, readings = other[is_set(readings)], readings[is_set(readings)]
    if not len(other):
        return other
    listed: Texts = np.full(rows.count, "", object)
    np.add.at(listed, leader[other], readings + ";")
    where, worst = is_set(listed), other[best_of(leader[other], -results.verdict[other])]

    text = tr("another piece here, {pipe} under {route}, has its own {inputs} and does not pass as it is")
    named = zip(*(rows.text(name)[worst] for name in (Crossing.pipe_id, Crossing.route_id)))
    own = each_distinct(_names, readings[np.searchsorted(other, worst)])
    said = np.array([text.format(pipe=p, route=r, inputs=names) for (p, r), names in zip(named, own)], object)
    rows.note(PIECE, _OTHERS, where, each_distinct(_once_each, listed[where]) + "|" + said)
    rows.note(ASSUMED, _OTHERS, where, said)
    return np.flatnonzero(where)


def _differences(rows: Rows, other: Ints, leader: Ints) -> Texts:
    """As a rival's reading."""
    found: Texts = np.full(len(other), "", object)
    for name, column in rows.numbers.items():
        differs = ~np.isclose(column[other], column[leader], rtol=1e-9, atol=0, equal_nan=True)
        if name != Crossing.station.name and differs.any():
            found[differs] += f",{name}=" + each_distinct(lambda value: f"{value:.10g}", column[other[differs]])
    return each_distinct(lambda text: text[1:], found)


def _names(reading: str) -> str:
    return ", ".join(entry.partition("=")[0] for entry in reading.split(","))


def _once_each(readings: str) -> str:
    return ";".join(sorted(set(readings.split(";")) - {""}))
