"""A few published rules, from which an engineer can start an owner's. None is whole, and none is an approval."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from ..common.i18n import N_, tr
from .basis_entries import NOTE


@dataclass(frozen=True)
class StartingPoint:
    title: str
    source: str
    date: str
    remark: str  # the level that cover is from, and what the source asks that these rules do not
    limits: Mapping[str, str]

    @property
    def rules(self) -> dict[str, str]:
        """With a note that stays with them, in the basis and in the report."""
        text = tr("Started from {title}: {source} ({date}). It is partial, and no approval by the owner. {remark}")
        note = text.format(title=tr(self.title), source=self.source, date=tr(self.date), remark=tr(self.remark))
        return {**self.limits, NOTE: note}


_UNDATED = N_("undated copy")

STARTING_POINTS = (
    StartingPoint(
        N_("AREMA, flammable lines"),
        "AREMA Manual for Railway Engineering, chapter 1, part 5",
        N_("an extract of unknown edition"),
        N_("It only prefers 45°, which is a limit here. It lets some casings be left out with approval."),
        {"least_angle": "45", "casing_required": "liquid hvl", "least_clearance": "45 ft"},
    ),
    StartingPoint(
        N_("Texas state railways"),
        "43 TAC 21.910",
        _UNDATED,
        N_(
            "Cover is from base of rail. It only prefers 45°, which is a limit here. Not included: 6 ft in ditches "
            "for uncased pipe, and that uncased gas must be protected steel with a casing's wall."
        ),
        {"least_angle": "45", "least_cover_railroad": "10 ft", "casing_required": "liquid hvl"},
    ),
    StartingPoint(
        N_("Wisconsin state railways"),
        "Wis. Admin. Code Trans 29.12",
        _UNDATED,
        N_("Cover is from base of rail. Trenched pipe with no pressure may go uncased."),
        {
            "least_cover_cased_main": "5.5 ft",
            "least_cover_cased_secondary": "4.5 ft",
            "least_cover_ditch": "3 ft",
            "casing_required": "liquid hvl",
        },
    ),
    StartingPoint(
        N_("Union Pacific, flammable lines"),
        "uprr.com/reus/pipeline/pipespec.shtml",
        N_("an old, undated page"),
        N_("Not included: the casing's bore, and that it spans the right-of-way."),
        {"casing_required": "all"},
    ),
    StartingPoint(
        N_("CN"),
        "Specifications for Oil, Gas, Water, Sewer Pipes",
        N_("a short line's undated sheet to CN's standards, citing CSA Z662-07"),
        N_("Not included: 13.7 m from structures, which is for water and sewer only."),
        {"least_angle": "45"},
    ),
    StartingPoint(
        N_("Texas highways, low-pressure gas"),
        "43 TAC 21.40",
        N_("May 2024; the gas figures are from an undated copy"),
        N_(
            "Cover is from the lowest point of the grade. Not included: a casing unless it is waived, 60 in under "
            "ditches when cased, half the diameter if that is more, and 12 in more near a waterway or culvert."
        ),
        {"least_cover_highway": "60 in", "least_cover_cased_highway": "60 in", "least_cover_row": "48 in"},
    ),
    StartingPoint(
        N_("Iowa primary highways"),
        "761 IAC 115.13",
        N_("undated copy; a rewrite has been proposed"),
        N_("Cover is from the lowest pavement edge, or in a town the gutter. Not included: sealed casings."),
        {
            "least_cover_highway": "48 in",
            "least_cover_cased_highway": "48 in",
            "least_cover_row": "36 in",
            "least_cover_ditch": "36 in",
        },
    ),
    StartingPoint(
        N_("Washington highways"),
        "WAC 468-34-130",
        _UNDATED,
        N_("At a lesser angle a pipe counts as running along, except at road junctions."),
        {"least_angle": "45"},
    ),
)
