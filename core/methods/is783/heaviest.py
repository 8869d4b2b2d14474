"""The options of a missing input that no other can outweigh, so that a search or a trial works only those."""

from __future__ import annotations

import numpy as np

from ....curves.is783 import K_MU
from ...inputs.values import given_or, known
from .inputs import Concrete


def heaviest(v: Concrete) -> Concrete:
    """Type D has the least load factor, and a plain pipe the greatest k.

    The widest trench with no relief has the whole prism over it or a projection's load, whichever is more, and the
    lesser of the two load factors. So no other condition is heavier.
    """
    # Each of these is doubted, or counts, in only some beddings or conditions.
    stated = v.projection_given | v.negative_projection_given | known(v.cradle_ratio) | known(v.settlement_ratio)
    plain = ~stated & ~(v.k_mu > max(K_MU.values()))
    any_trench = plain & ~known(v.condition) & ~known(v.trench_width) & ~known(v.negative_projection_ratio)
    worst = (
        (Concrete.reinforced, True, 0.0),
        (Concrete.bedding, plain, Concrete.bedding.code("D")),
        (Concrete.trench_width, plain, np.inf),
        (Concrete.condition, any_trench, Concrete.condition.code("negative_projection")),
        (Concrete.negative_projection_ratio, any_trench, 0.0),
    )
    return v.having({spec: given_or(v[spec], np.where(where, value, np.nan)) for spec, where, value in worst})
