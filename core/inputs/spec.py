"""The declaration of one input."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

from ..common.i18n import N_, tr
from ..common.units import RATIO, Dimension

GROUPS = {
    "any": N_("Any crossing"),
    "steel": N_("Steel"),
    "site": N_("Steel site"),
    "casing": N_("Casing"),
    "concrete": N_("Concrete"),
    "levels": N_("Levels"),
    "run": N_("Finding and measuring"),
    "limits": N_("Owner's rules"),
}
STEEL_GROUPS = ("steel", "site", "casing")

PIPE, ROUTE, EITHER = "pipe", "route", "either"


@dataclass(frozen=True, eq=False)
class Input:
    """A number (with `bounds`), a choice (with `choices`) or, with neither, a label."""

    name: str
    label: str
    help: str
    dimension: Dimension = RATIO
    bounds: tuple[float, float] | None = None  # plausible, in engine units
    choices: Mapping[str, str] = field(default_factory=dict)  # value: a pattern for its other spellings
    aliases: str = ""  # other field names, separated by spaces
    layer: str = PIPE  # whose fields may feed it
    route: str = ""  # the only route that it matters under
    whole: bool = False
    zero_is_missing: bool = False
    loose: bool = False  # its aliases are everyday words, so their other values are not errors
    group: str = "any"

    @property
    def is_label(self) -> bool:
        return self.bounds is None and not self.choices

    @property
    def per_row(self) -> bool:
        return self.group not in ("run", "limits")

    def code(self, choice: str) -> float:
        """A choice as the engine holds it."""
        return float(list(self.choices).index(choice))

    def show(self, value: float, system: str) -> str:
        if self.choices:
            return list(self.choices)[int(value)]
        return self.dimension.show(value, system, 6 if self.group == "levels" else 4)

    def allowed(self, system: str) -> str:
        """The values that it may take, in words."""
        if self.bounds is None:
            return ", ".join(self.choices) or tr("text")
        low, high = (self.show(limit, system) for limit in self.bounds)
        return tr("{low} to {high}").format(low=low, high=high)
