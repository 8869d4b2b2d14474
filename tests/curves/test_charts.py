import numpy as np
import pytest
from hypothesis import given
from hypothesis.strategies import floats

from pipeline_crossings.curves import api1102, is783, steel_sizes
from pipeline_crossings.curves.chart import beyond

# Annex B's readings at its exact arguments: 0.25 / 12.75, 0.281 / 12.75, 72 / 14.8 and 14.8 / 12.75.
ANNEX_B = [
    ("KHe", 0.01961, 0.5, 3024), ("KHe", 0.02204, 0.5, 2500), ("Be", 4.865, 0, 1.09), ("Ee", 1.161, 0, 1.11),
    ("KHh", 0.01961, 10, 14.3), ("GHh", 12.75, 6, 0.99), ("KLh", 0.01961, 10, 9.9), ("GLh", 12.75, 6, 1.01),
    ("KHr", 0.01961, 10, 332), ("KHr", 0.02204, 10, 320), ("GHr", 12.75, 6, 0.98), ("NH", 12.75, 6, 1.11),
    ("KLr", 0.01961, 10, 317), ("KLr", 0.02204, 10, 305), ("GLr", 12.75, 6, 0.98), ("NL", 12.75, 6, 1.00),
]  # fmt: skip


@pytest.mark.parametrize(("name", "x", "level", "printed"), ANNEX_B)
def test_charts_give_annex_b_readings(name, x, level, printed):
    assert api1102.CHARTS[name].read(x, level) == pytest.approx(printed, rel=0.025)


def test_a_chart_is_linear_between_curves_and_held_beyond_its_edges():
    chart = api1102.CHARTS["GHr"]
    assert chart.read(12, 8) == pytest.approx((chart.read(12, 6) + chart.read(12, 10)) / 2)
    assert chart.read(60, 20) == chart.read(42, 14)


def test_two_percent_past_an_edge_is_still_on_the_chart():
    assert beyond(np.array([5.87, 5.89, 14.27, 14.29]), (6, 14)).tolist() == [True, False, False, True]


@pytest.mark.parametrize(
    ("smys", "erw", "saw", "limit"),
    [(54000, 1, 0, 21000), (56000, 1, 0, 23000), (80000, 1, 0, 27000), (70000, 0, 1, 13000), (80000, 0, 0, 12000)],
)
def test_table_3_takes_the_closest_grade_below(smys, erw, saw, limit):
    assert api1102.seam_fatigue_limit(smys, erw, saw) == limit


def test_nominal_sizes_in_inches_and_millimetres():
    outside = steel_sizes.nominal_to_outside(np.array([12, 4, 300 / 25.4, 16, 13.1]))
    assert outside[:4].tolist() == [12.75, 4.5, 12.75, 16] and np.isnan(outside[4])


APPENDIX_C = [
    (is783.ct, (1.538, 0.13), 1.29), (is783.ct, (2.66, 0.13), 1.9), (is783.cu, (2.66, 0.13), 0.49),
    (is783.ct, (0.612, 0.13), 0.57), (is783.cp, (1.96, 0.566), 0.58), (is783.ce, (3.6, 0.308), 5.14),
    (is783.ce, (4.5, 0.505), 6.8), (is783.cn, (8.51, 0.5, -0.5), 5.8), (is783.cn, (8.51, 1.0, -0.5), 4.9),
    (is783.cn, (0.68, 0.5, -0.5), 0.6), (is783.cp, (1.38, 0.40), 0.42), (is783.ct, (1.97, 0.15), 1.48),
    (is783.cn, (8.81, 1.0, -0.5), 5.1),
]  # fmt: skip


@pytest.mark.parametrize(("figure", "arguments", "printed"), APPENDIX_C)
def test_equations_give_appendix_c_readings(figure, arguments, printed):
    assert figure(*arguments) == pytest.approx(printed, rel=0.043)


@given(floats(0.01, 60), floats(0, 3), floats(-1, 0))
def test_negative_projection_lies_between_the_trench_and_the_prism(x, ratio, rs):
    assert is783.ct(x, 0.13) - 1e-5 <= is783.cn(x, ratio, rs) <= x + 1e-5


@pytest.mark.parametrize(("run", "spacing"), [(1.5, 5), (2.5, 5), (3, 10), (4, 10), (5, 15), (6, 15), (7, None)])
def test_table_3_anchor_spacing(run, spacing):
    assert is783.anchor_spacing(1 / run) == spacing
