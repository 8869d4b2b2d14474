import pytest
from overlay_scene import one

from helpers import layer


@pytest.mark.parametrize(
    ("ground", "invert", "verdict"),
    [(12.0, 2.2, "review"), (4.3, 1.2, "review"), (4.4, 2.2, "pass"), (104.3, 101.2, "pass")],
)
def test_small_inverts_far_below_the_ground_may_be_depths(ground, invert, verdict):
    pipes = layer("LINESTRING (-5 0, 5 0)", ground_up=ground, ground_down=ground, invert_up=invert, invert_down=invert)
    row = one([], pipes, without="cover")
    assert (row.verdict, "may be depths" in row.reason) == (verdict, verdict == "review")
