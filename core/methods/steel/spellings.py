"""How people spell the choices of a steel crossing, in the patterns that `inputs/spellings.py` describes."""

from __future__ import annotations

import re
from dataclasses import replace

from ....curves import api1102, cfr
from ...common.units import PSI, SURFACE_LOAD, Unit
from ...inputs.spellings import YES_NO

_METRIC_GRADES = (175, 210, 245, 290, 320, 360, 390, 415, 450, 485, 555)
# CSA Z245.1 names a grade by its yield in MPa, and registers add the category: 3592 is grade 359, category II.
_CSA_GRADES = (172, 207, 241, 290, 317, 359, 386, 414, 448, 483, 550)
GRADES = {
    grade: f"(steel)?(api)?(5l)?(gr|grade)?({grade.lower()}|l{metric}|l{metric}{grade.lower()}|{grade.lower()}l{metric}"
    f"|{psi:.0f}{'|' + grade[1:] if grade[0] == 'X' else ''})([rnqm][be]?)?(psl[12])?"
    f"|(csa)?(z2451)?(gr|grade)?{csa}(mpa)?(cat(egory)?)?([123]|i{{1,3}})?"
    for (grade, psi), metric, csa in zip(api1102.SMYS_PSI.items(), _METRIC_GRADES, _CSA_GRADES)
}

_SEAMS = {
    "seamless": "smls|sml|nahtlos|sanssoudure",
    "erw": "(longitudinal)?erw((high|low|unknown)frequency)?|hfw|hfi|[hl]ferw|erw[hl]f|electricresistance(weld(ed)?)?",
    "saw": "(single|double|spiral(welded)?)d?saw|[dlhs]saw|saw[lh]|(double|single)?submergedarc(weld(ed)?)?",
    "flash": "(electric)?flash(weld(ed)?)?",
    "fusion": "(electric)?fusion(weld(ed)?)?|efw",
    "lap": "(furnace)?lap(weld(ed)?)?",
    "other": "spiral(weld(ed)?)?",  # by a process that is not stated
    "butt": "(furnace)?butt(weld(ed)?)?|fbw|cw|continuousweld(ed)?",
}
SEAMS = {seam: _SEAMS.get(seam, seam) for seam in cfr.SEAMS} | {"unknown": "unkn?|notknown|undetermined"}

SOILS = {"A": "(soil|type)a", "B": "(soil|type)b"}
TRACK_CLASSES = {"main": "mainline|freightmain|branch", "secondary": "spur|siding|yard|industry|industrial"}

PUBLIC = {"no": YES_NO["no"] + "|private", "yes": YES_NO["yes"] + "|public"}
COOPER = Unit("cooper", "Cooper E", 13.9 * PSI / 80)
RAIL_LOAD = replace(SURFACE_LOAD, others=(*SURFACE_LOAD.others, COOPER))


def cooper_load(plain: str) -> float | None:
    """The surface pressure of a Cooper rating, in proportion to E-80's (4.7.2.2.1)."""
    match = re.fullmatch(r"(?:cooper)?e([1-9]\d\d?)", plain)
    return COOPER.to_engine(float(match[1])) if match else None
