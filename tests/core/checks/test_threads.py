"""Work that is shared between two threads."""

import numpy as np
import pytest

from pipeline_crossings.core.common.threads import in_order


def test_results_come_in_order_under_the_callers_error_state():
    with np.errstate(divide="raise"):
        assert list(in_order(np.reciprocal, [1.0, 2.0, 4.0, 8.0, 0.5], 1000)) == [1, 0.5, 0.25, 0.125, 2]
        with pytest.raises(FloatingPointError):
            list(in_order(np.reciprocal, [1.0, 2.0, 4.0, 8.0, 0.0], 1000))


def test_stopping_early_leaves_the_rest_undone():
    done = []
    results = in_order(done.append, range(100), 1000)
    next(results)
    results.close()
    assert len(done) == 3
