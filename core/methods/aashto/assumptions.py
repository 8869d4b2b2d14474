"""What is recommended, required and bounded in indirect design."""

from __future__ import annotations

import numpy as np

from ....curves import concrete_classes as classes
from ...checks.prepared import Prepared, Unknown
from ...common.arrays import Where
from ...common.i18n import tr
from ...inputs.basis import Basis
from ...inputs.spec import Input
from ...inputs.values import given_or, known
from ..concrete.sizes import settle_sizes
from ..surface.hl93 import TANDEM_WHEEL, TRUCK_WHEEL
from ..surface.stated import stated_loads
from .choice import is_chosen
from .equations import USUAL_SOIL, standard_wall
from .inputs import Aashto
from .traffic import untrafficked


def prepare(v: Aashto, basis: Basis) -> Prepared[Aashto]:
    prepared = Prepared(v)
    prepared.change({Aashto.misplaced: known(v.pipe_class) & ~is_chosen(v)})
    settle_sizes(prepared)
    prepared.assume(Aashto.wall, standard_wall(prepared.values.inside_diameter), source=tr("ASTM C76's wall B"))
    _settle_class(prepared)
    _settle_traffic(prepared)
    prepared.assume(Aashto.unit_weight, USUAL_SOIL, source="AASHTO 12.10.2.1")
    prepared.assume(Aashto.shape, Aashto.shape.code("circular"))
    prepared.assume(Aashto.installation, basis.get(Aashto.installation, np.nan))
    prepared.assume(Aashto.pressure, 0.0)
    prepared.assumed.add(known(v.trench_width), tr("a trench is worked as an embankment, which is the heavier load"))
    prepared.not_checked.add(untrafficked(v), tr("traffic (AASHTO 3.6.1.2.6)"))
    prepared.not_checked.add(v.route.is_("railroad") & (v.tracks > 1), tr("trains on the other tracks"))
    return prepared


def required(v: Aashto) -> dict[Input, Where]:
    return {
        Aashto.inside_diameter: True,
        Aashto.cover: True,
        Aashto.route: ~untrafficked(v),
        Aashto.pipe_class: ~known(v.test_load),
        Aashto.test_load: known(v.pipe_class) & known(v.inside_diameter),
    }


def unknowns(v: Aashto) -> list[Unknown]:
    return [
        Unknown(Aashto.standard_installation, (3, 2, 1, 0), ~known(v.standard_installation)),
        Unknown(Aashto.reinforced, (1, 0), ~known(v.reinforced) & known(v.test_load), show_first=True),
    ]


def _settle_class(prepared: Prepared[Aashto]) -> None:
    v = prepared.values
    rated = classes.rating(v.pipe_class.code, v.full(Aashto.inside_diameter))
    by_class = np.where(
        v.pipe_class.is_(*classes.ASTM, *classes.TEST_PRESSURE_MPA, "NP2"),
        1,
        np.where(v.pipe_class.is_("NP1"), 0, np.nan),
    )
    prepared.change(
        {
            Aashto.reinforced: np.where(by_class == 0, 0, given_or(v.reinforced, by_class)),
            Aashto.load_unconfirmed: ~known(v.test_load) & (rated.test_load > 0) & ~rated.confirmed,
            Aashto.class_load: rated.test_load * 1000,
        }
    )
    prepared.assume(Aashto.test_load, rated.test_load * 1000, source=tr("class table"))


def _settle_traffic(prepared: Prepared[Aashto]) -> None:
    """A load that is given counts where it is heavier than the standard's, though it was given for another method."""
    v, add = prepared.values, prepared.assumed.add
    given = stated_loads(v)
    truck, tandem, train = given.truck, given.tandem, given.train
    prepared.change({Aashto.truck_wheel: truck, Aashto.tandem_wheel: tandem, Aashto.train: train})
    road, rail = v.route.is_("highway") & ~untrafficked(v), v.route.is_("railroad")
    heavier = (truck > TRUCK_WHEEL) | (tandem > TANDEM_WHEEL)
    prepared.change({Aashto.heavy_wheels: heavier})
    add(road & ~heavier, tr("the traffic is HL-93"))
    add(road & heavier, tr("the traffic is HL-93, with the heavier wheel that is given"))
    add(rail, tr("ALA's Cooper E80 pressure with AASHTO's bedding factors is our own combination, not AREMA's method"))
    add(rail & (train > 1.001), tr("E80 is raised in proportion to the stated load"))
