"""The owner's rules on where a pipe lies. They hold whatever it is made of, and whichever method checks it."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

import numpy as np

from ..common.arrays import Floats, Ints, Mask, Real, Where, any_of
from ..common.i18n import N_, tr
from ..common.units import ANGLE, LENGTH
from ..inputs.basis import Basis
from ..inputs.rows import UNREADABLE, Rows
from ..inputs.rules import Rule
from ..inputs.service import Service
from ..inputs.shared import Crossing
from ..inputs.spec import Input
from ..inputs.values import given_or, known
from .method import Inputs, Judgement, Terms
from .prepared import Prepared
from .remedies import Remedies
from .verdicts import FAILS, OPEN
from .work import Check, Work

CLAUSE = "owner's rule"
# A method whose standard has such a limit makes a check of the same id, so that the table has one field for both.
ANGLE_RULE = Check("angle", N_("Angle"), CLAUSE, ANGLE, least=True)
COVER_RULE = Check("cover", N_("Cover"), CLAUSE, LENGTH, least=True, rests_on=Crossing.cover)
DITCH_RULE = Check("ditch", N_("Cover in ditches"), CLAUSE, LENGTH, least=True, rests_on=Crossing.cover_ditch)
BESIDE_RULE = Check("row", N_("Cover in the right-of-way"), CLAUSE, LENGTH, least=True, rests_on=Crossing.cover_row)
CHECKS = (ANGLE_RULE, COVER_RULE, DITCH_RULE, BESIDE_RULE)

# Unreadable, any of these leaves it open whether a rule applies.
_WHETHER_IT_APPLIES = (Crossing.kind, Crossing.traffic, Crossing.bridge, Crossing.overhead, Crossing.cased)


def limit_of(rule: Input, v: Crossing, basis: Basis) -> Floats:
    """Each crossing's own limit, or else the run's; NaN where there is none."""
    return given_or(v[rule], basis.get(rule, np.nan))


@dataclass
class Ruling:
    """The rules that some crossings come under, and how they stand."""

    work: Work = field(default_factory=Work)
    states: dict[str, Ints] = field(default_factory=dict)
    wanted: dict[str, Mask] = field(default_factory=dict)  # the inputs that a rule lacks

    @classmethod
    def of(cls, rows: Rows, prepared: Prepared[Inputs], basis: Basis, where: Where) -> Ruling:
        ruling, v = cls(), prepared.values
        where = where & ~v.route.is_("equipment")
        unclear = any_of((rows.found(spec, UNREADABLE) for spec in _WHETHER_IT_APPLIES), v.count)

        def apply(check: Check, spec: Input, rule: Input, on: Where, only_if_given: bool = False) -> None:
            limit = limit_of(rule, v, basis)
            applies = np.broadcast_to(where & on & (limit > 0), v.count)
            prepared.assumed.add(applies, tr("owner's rule: {name} = {value}"), name=rule.name, value=(limit, rule))
            if only_if_given:
                absent = applies & rows.lacks(spec)
                prepared.not_checked.add(absent, tr("the owner's {name}"), name=rule.name)
                applies = applies & ~absent
            if applies.any():
                ruling.work.compare(check, v[spec], limit, applies)
                state = ruling.work.comparisons[-1].state(v)
                state = np.where(unclear & (state == FAILS), OPEN, state).astype(np.int8)
                ruling.states[check.id] = np.maximum(state, ruling.states.get(check.id, 0))
                ruling.wanted[spec.name] = (applies & ~known(v[spec])) | ruling.wanted.get(spec.name, False)

        apply(ANGLE_RULE, Crossing.angle, Rule.least_angle, ~v.kind.is_("touch", "along", "beneath"))
        apply(COVER_RULE, Crossing.cover, Rule.least_cover_highway, v.route.is_("highway"))
        apply(COVER_RULE, Crossing.cover, Rule.least_cover_railroad, v.route.is_("railroad"))
        apply(DITCH_RULE, Crossing.cover_ditch, Rule.least_cover_ditch, True, only_if_given=True)
        volatile = v.seen_as(Service).product.is_("hvl")
        apply(DITCH_RULE, Crossing.cover_ditch, Rule.least_cover_ditch_hvl, volatile, only_if_given=True)
        apply(BESIDE_RULE, Crossing.cover_row, Rule.least_cover_row, True, only_if_given=True)
        return ruling

    def over(self, verdict: Ints) -> Ints:
        return np.asarray(np.max([verdict, *self.states.values()], axis=0))

    def added_to(self, judgement: Judgement[Inputs, Terms]) -> Judgement[Inputs, Terms]:
        own = judgement.check_states
        states = {name: np.maximum(state, own.get(name, 0)) for name, state in self.states.items()}
        work = Work([*judgement.work.comparisons, *self.work.comparisons], judgement.work.doubts)
        return replace(judgement, check_states=own | states, work=work)


def mend(remedies: Remedies, judgement: Judgement[Inputs, Terms]) -> None:
    """They come last, so that a rule's cover outranks a lesser one that the method asks for."""
    v = judgement.worst
    ways = {
        ANGLE_RULE: (Crossing.angle, tr("realign the pipe to cross at {angle} or more")),
        COVER_RULE: (Crossing.cover, tr("lower the pipe to {cover} of cover")),
        DITCH_RULE: (Crossing.cover_ditch, tr("give it {cover} of cover in the ditches")),
        BESIDE_RULE: (Crossing.cover_row, tr("give it {cover} of cover in the right-of-way")),
    }
    for made in (made for made in judgement.work.comparisons if made.check in ways):
        spec, text = ways[made.check]
        changes: dict[Input, Real] = {spec: made.limit}
        if spec is Crossing.cover:
            changes[Crossing.cover_max] = v.cover_max + made.limit - v.cover
        remedies.need(made.short, text, changes, angle=(made.limit, ANGLE), cover=(made.limit, LENGTH))
