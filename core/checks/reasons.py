"""The words of a verdict's reason."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np

from ..common.arrays import each_distinct
from ..common.i18n import tr
from ..inputs.catalogue import INPUTS
from ..inputs.rows import DOUBT, MISSING, UNREADABLE, UNSURE, Rows
from ..inputs.values import Values
from .model import AT_LIMIT, Judgement, cite, sentence
from .notes import Notes, join
from .verdicts import DOUBTED, FAILS, HOLDS, NO_CHECK, RANKED


def outcome(state: int) -> str | None:
    return None if state == NO_CHECK else RANKED[state].value


def exclusions(rows: Rows, system: str) -> np.ndarray:
    """Why a crossing is not checked at all; empty where it is."""
    v, notes = rows.values, Notes()
    notes.add(v.yes("bridge"), tr("The road or track is on a bridge."))
    notes.add(v.yes("overhead"), tr("The pipe is above ground."))
    other = v.has("material") & ~v.is_("material", "steel", "concrete")
    notes.add(other, tr("There is no method here for {material} pipe."), material=(v["material"], INPUTS["material"]))

    def unused(route_class: str | None) -> str:
        return tr("The line carries no traffic ({kind}).").format(kind=route_class or "traffic = no")

    no_traffic = np.where(v["traffic"] == 0, each_distinct(unused, rows.text("route_class")), "")
    return join([notes.render(rows.count, system), no_traffic])


def site_doubts(rows: Rows, v: Values, system: str) -> np.ndarray:
    """What keeps a crossing of any material from a pass."""
    notes = Notes()
    notes.add(v.is_("kind", "touch"), tr("The pipe ends on or touches the line, and does not cross it."))
    notes.add(v.is_("kind", "along"), tr("The pipe runs along the line; the methods are for a pipe that crosses."))
    notes.add(v.yes("tunnel"), tr("The road or track is in a tunnel."))
    unsure = [text for (kind, name), text in rows.findings.items() if kind in (UNSURE, DOUBT)]
    once = [
        np.where(np.any([text == earlier for earlier in unsure[:k]], axis=0), "", text) for k, text in enumerate(unsure)
    ]
    return join([notes.render(rows.count, system), *(each_distinct(sentence, text) for text in once)])


def missing(
    rows: Rows,
    wanted: Mapping[str, Any],
    deciding: Mapping[str, np.ndarray],
    system: str,
    refused: Mapping[Any, Any] | None = None,
) -> tuple[np.ndarray, np.ndarray]:
    """The sentences on what is missing, unreadable or deciding, and the bare list of those inputs."""
    absent, swaying, needs, explanations = Notes(), Notes(), Notes(), []
    for name in (name for name in INPUTS if name in wanted or name in deciding):
        lacking = np.broadcast_to(wanted.get(name, False), rows.count)
        decides = deciding.get(name, False) & ~lacking
        needs.add(lacking | decides, name)
        absent.add(lacking & ~rows.found(name, UNREADABLE) & ~np.asarray((refused or {}).get(name, False)), name)
        swaying.add(decides, name)
        for kind in (UNREADABLE, MISSING):
            if (kind, name) in rows.findings:
                text = np.where(lacking, rows.findings[kind, name], "")
                explanations.append(each_distinct(sentence, text))

    def listed(notes: Notes, template: str) -> np.ndarray:
        return each_distinct(
            lambda names: names and template.format(names=names), notes.render(rows.count, system, ", ")
        )

    first, last = (
        listed(absent, tr("Missing: {names}.")),
        listed(swaying, tr("It depends on what is not given: {names}.")),
    )
    return join([first, *explanations, last]), needs.render(rows.count, system, ", ")


def shortfalls(judgement: Judgement, verdict: np.ndarray, system: str) -> tuple[np.ndarray, np.ndarray]:
    """The sentences on checks that fail, and those on doubts. A pass says so."""
    failures, doubts = Notes(), Notes(list(judgement.work.doubts.notes))
    states = judgement.check_states
    certain = np.any([state == FAILS for state in states.values()], axis=0)
    for made in judgement.work.comparisons:
        check = made.check
        ratio = np.atleast_2d(made.ratio)
        short = (ratio > AT_LIMIT) & made.applies & (ratio == ratio.max(axis=0))
        # With no one check failing in every case, the shown case's failures stand for them all.
        fails = (states[check.id] == FAILS) | (~certain & (made.state(judgement.worst) == FAILS))
        words: dict[str, Any] = {"title": tr(check.title), "clause": cite(check.clause)}
        words |= {"demand": (made.demand, check.dimension), "limit": (made.limit, check.dimension)}
        if check.least:
            template = tr("{title} is {demand}, under the minimum of {limit} ({clause}).")
        else:
            template = tr("{title} is {demand}, over the limit of {limit} ({clause}).")
        failures.add(short & fails & (verdict == FAILS), template, **words)
        doubts.add(short & (states[check.id] == DOUBTED), tr("Indicative: ") + template, **words)
    failures.add(verdict == HOLDS, tr("Every check that applies holds."))
    return failures.render(len(verdict), system), doubts.render(len(verdict), system)
