"""Which part of 49 CFR a crossing comes under."""

from __future__ import annotations

from ....checks.work import Clauses
from ..inputs import Steel


def by_product(v: Steel, gas: str, liquid: str) -> Clauses:
    """Part 192 is for gas, and part 195 for liquids."""
    is_gas = v.product.is_("gas")
    return ((is_gas, gas), (~is_gas, liquid))
