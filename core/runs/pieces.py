"""The other candidates of a place that do not pass either. They travel with the row that governs it."""

from __future__ import annotations

import numpy as np

from ..checks.verdicts import DOUBTED, FAILS, OPEN
from ..common.arrays import Ints, Texts, best_of, each_distinct, is_set
from ..common.i18n import tr
from ..inputs.rivals import HINT, PIECE, THREAT, kind_of
from ..inputs.rows import ASSUMED, DOUBT, UNSURE, Rows
from ..inputs.shared import Crossing

_OTHERS = "other pieces"  # no input, so that no entry makes the findings lapse


def carry_other_pieces(rows: Rows, verdict: Ints, place: Ints, kept: Ints) -> None:
    """Give each kept row the inputs in which those others differ from it.

    An entry is for the whole place, so one that mends every piece still gives a pass.
    """
    of_place: Ints = np.zeros(place.max(initial=0) + 1, int)
    of_place[place[kept]] = kept
    leader = of_place[place]
    other = np.flatnonzero(np.isin(verdict, (DOUBTED, OPEN, FAILS)) & (leader != np.arange(rows.count)))
    _carry_doubts(rows, other, leader[other])
    readings = _differences(rows, other, leader[other])
    other, readings = other[is_set(readings)], readings[is_set(readings)]
    if not len(other):
        return
    listed: Texts = np.full(rows.count, "", object)
    np.add.at(listed, leader[other], readings + ";")
    where, worst = is_set(listed), other[best_of(leader[other], -verdict[other])]

    text = tr("another piece here, {pipe} under {route}, has its own {inputs} and does not pass as it is")
    named = zip(*(rows.text(name)[worst] for name in (Crossing.pipe_id, Crossing.route_id)))
    own = each_distinct(_names, readings[np.searchsorted(other, worst)])
    said = np.array([text.format(pipe=p, route=r, inputs=names) for (p, r), names in zip(named, own)], object)
    rows.note(PIECE, _OTHERS, where, each_distinct(_once_each, listed[where]) + "|" + said)
    rows.note(ASSUMED, _OTHERS, where, said)


def _carry_doubts(rows: Rows, other: Ints, leader: Ints) -> None:
    """The doubts that only the other piece has, in a form that can end a pass and nothing else."""
    for (finding, name), texts in list(rows.findings.items()):
        kind = kind_of(finding)
        if not (kind or finding in (DOUBT, UNSURE)):
            continue
        own = np.flatnonzero(is_set(texts[other]) & ~is_set(texts[leader]))
        at, first = np.unique(leader[own], return_index=True)
        if len(at):
            where = np.bincount(at, minlength=rows.count) > 0
            carried = f"{HINT if kind == HINT else THREAT}:piece {finding}" if kind else DOUBT
            rows.note(carried, name, where, texts[other[own[first]]])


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
