"""The sweep along the ruler, against trying every mile."""

import numpy as np

from pipeline_crossings.core.runs.class_location.miles import Miles
from pipeline_crossings.core.runs.class_location.rule import MILE


def test_the_densest_mile_is_that_of_a_search_in_small_steps():
    random = np.random.default_rng(5)
    building, position = random.integers(0, 60, 90), random.integers(0, 9000, 90).astype(float)
    weights, places = random.integers(0, 4, 60).astype(float), random.integers(0, 9000, 12) + 0.5

    def held(start):
        return weights[np.unique(building[(position >= start) & (position <= start + MILE)])].sum()

    # What a mile holds is greatest when it starts at a building, or at either end of its travel.
    expected = [max(map(held, [at - MILE, at, *position[(position > at - MILE) & (position < at)]])) for at in places]
    assert list(Miles(building, position, weights).densest(places, places)[0]) == expected
