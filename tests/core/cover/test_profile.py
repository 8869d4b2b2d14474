"""The profile that a row stores for its drawing."""

import numpy as np
import pytest

from pipeline_crossings.core.cover.stored_profile import as_text, from_text


def test_a_profile_is_read_back_to_the_centimetre_with_or_without_a_gap():
    def surfaces(rows, along):
        ground = 1600 + np.sin(along)
        return np.where((rows[:, None] == 1) & (along > 0), np.nan, ground), -3 + along / 7

    whole, broken = as_text(surfaces, np.full(2, -16.0), np.full(2, 16.0))
    along = np.arange(-16.0, 17)
    expected = np.column_stack([along, 1600 + np.sin(along), -3 + along / 7])
    assert from_text(whole) == pytest.approx(expected, abs=0.01)
    assert from_text(broken) == pytest.approx(expected[:17], abs=0.005)
    assert len(whole) < len(broken) * 0.7


@pytest.mark.parametrize(
    "text", [None, "", "+", "+1,2,3", "1,2,3+4,5", "1,2,3+a,b,c", "~", "1,2~3", "1~2~3", "1,2~a~3"]
)
def test_a_spoilt_profile_has_no_points(text):
    assert not len(from_text(text))


def test_a_profile_of_points_in_steps_is_read_too():
    assert from_text("-1.00,10.00,8.00+100,5,-2 100,-5,-2").tolist() == [[-1, 10, 8], [0, 10.05, 7.98], [1, 10, 7.96]]
