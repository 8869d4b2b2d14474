"""Some methods together: their inputs and checks, and which of them each crossing belongs to."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..common.arrays import Mask, any_of
from ..inputs.basis import Basis
from ..inputs.catalogue import Catalogue
from ..inputs.shared import Crossing, Setting
from ..inputs.spec import Input
from ..inputs.values import known
from .method import Method, Section

AnyMethod = Method[Any, Any]  # each has its own types of inputs and terms


@dataclass(frozen=True)
class Claims:
    """The crossings of each method, and those whose material is not known."""

    by_method: dict[AnyMethod, Mask]
    unknown: Mask

    def of(self, methods: list[AnyMethod]) -> Mask:
        return any_of((self.by_method[method] for method in methods), len(self.unknown))

    def reading(self, spec: Input) -> Mask:
        """The crossings of the methods that read an input."""
        return self.of([method for method in self.by_method if spec.group in method.groups])

    def ignoring(self, spec: Input) -> Mask:
        return self.of([method for method in self.by_method if spec.group not in method.groups])


class MethodSet:
    def __init__(self, *methods: AnyMethod) -> None:
        self.all = list(methods)
        declared = [Crossing, Setting, *(kind for method in methods for kind in (method.inputs, method.limits))]
        self.inputs = Catalogue(declared, {name: chart for method in methods for name, chart in method.charts.items()})
        self.checks = {check.id: check for method in methods for check in method.checks}
        self.fields = list(dict.fromkeys(field for method in methods for field in method.fields))

    def claims(self, v: Crossing) -> Claims:
        """By the material, or with none by the signs of just one."""
        signs = [method.shows_itself(v.seen_as(method.inputs)) for method in self.all]
        unstated, clear = ~known(v.material), np.sum(signs, axis=0) == 1
        mine = [v.material.is_(method.material) | (unstated & clear & sign) for method, sign in zip(self.all, signs)]
        return Claims(dict(zip(self.all, mine)), unstated & ~clear)

    def with_likely(self, v: Crossing) -> dict[AnyMethod, Mask]:
        """With no material there is no verdict, but the likeliest method can still say what else it would need."""
        claims = self.claims(v)
        likeness = np.array([np.broadcast_to(each.likeness(v.seen_as(each.inputs)), v.count) for each in self.all])
        likeliest = np.where(claims.unknown & likeness.any(axis=0), likeness.argmax(axis=0), -1)
        return {method: mine | (likeliest == k) for k, (method, mine) in enumerate(claims.by_method.items())}

    def section(self, v: Crossing, basis: Basis) -> Section:
        found = Section.plain(v)
        for method, mine in self.claims(v).by_method.items():
            own = method.section(v.seen_as(method.inputs), basis)
            inside, outside = np.where(mine, own.inside, found.inside), np.where(mine, own.outside, found.outside)
            found = Section(inside, outside, np.where(mine, own.tabled_wall, found.tabled_wall))
        return found
