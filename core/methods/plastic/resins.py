"""What a resin can bear, at the pipe's temperature."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ....curves import plastic as tables
from ...common.arrays import Floats, Mask
from ...common.units import PSI, TEMPERATURE
from ...inputs.values import given_or
from .inputs import Pipe

PVC, PE, PE2708, PE3608, PE4710 = range(len(tables.RESINS))
RATED_AT_F = 73.4


@dataclass(frozen=True)
class Properties:
    short_e: Floats
    long_e: Floats
    compression: Floats
    hds: Floats
    hdb: Floats


def fahrenheit(v: Pipe) -> Floats:
    return given_or(TEMPERATURE.us.from_engine(v.temp_max), RATED_AT_F)


def is_solid(v: Pipe) -> Mask:
    """Solid-wall PVC or polyethylene, for all that is known."""
    return ~v.resin.is_("profile", "other")


def properties(v: Pipe) -> Properties:
    at, pe = np.nan_to_num(v.compound).astype(int), v.compound != PVC
    stiffness = np.where(pe, tables.pe_modulus_factor(fahrenheit(v)), 1) * PSI
    strength = np.where(pe, tables.pe_strength_factor(fahrenheit(v)), 1) * PSI
    return Properties(
        short_e=tables.SHORT_TERM_E[at] * stiffness,
        long_e=tables.LONG_TERM_E[at] * stiffness,
        compression=tables.COMPRESSION[at] * strength,
        hds=tables.HDS[at] * strength,
        hdb=tables.HDB[at] * PSI,
    )
