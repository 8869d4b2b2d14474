"""Seeded pipes near their limit. CROSSINGS_SOUNDNESS_ROWS sets how many are tried."""

import os
import re

import numpy as np
import pandas

from pipeline_crossings import check_table

ROWS = int(os.environ.get("CROSSINGS_SOUNDNESS_ROWS", "360"))


def checked(rows):
    return check_table(rows, units="us", values={"concrete_method": "aashto"})


def pipes(seed):
    """Each with a wall from A to C."""
    random = np.random.default_rng(seed)
    inside = random.choice([12, 18, 24, 27, 36, 48, 60, 72, 96, 120, 144], ROWS)
    return random, pandas.DataFrame(
        {
            **{"material": "RCP", "inside_diameter_in": inside},
            "wall_in": inside / 12 + 1 + random.uniform(-0.25, 0.75, ROWS),
            "cover_ft": np.exp(random.uniform(0.7, 3.5, ROWS)).round(2),
            "route": random.choice(["highway", "highway", "railroad"], ROWS),
            "kind": random.choice(["crossing", "along"], ROWS),
            "standard_installation": random.integers(1, 5, ROWS),
        }
    )


def test_a_verdict_with_inputs_left_out_holds_whatever_they_are():
    random, rows = pipes(1)
    rows["test_load_kn_m"] = checked(rows).required_test_load_kn_m * np.exp(random.normal(0, 0.1, ROWS))
    whole = checked(rows).verdict
    assert set(whole) == {"pass", "fail"}
    partial = checked(rows.drop(columns="standard_installation")).verdict
    decided = partial != "incomplete"
    assert decided.sum() > ROWS / 20 and (partial == whole)[decided].all()


def test_no_cover_in_a_range_needs_more_than_the_range():
    random, rows = pipes(2)
    deepest = rows.cover_ft * 1.5
    over_the_range = checked(rows.assign(cover_max_ft=deepest)).required_d_load_psf
    within = checked(rows.assign(cover_ft=random.uniform(rows.cover_ft, deepest))).required_d_load_psf
    assert (within <= over_the_range * 1.002).all()


def test_each_remedy_passes_and_the_next_lighter_class_does_not():
    classes = ["I", "II", "III", "IV", "V"]
    rows = pipes(3)[1].drop(columns="wall_in").assign(pipe_class="II")
    found = checked(rows)
    assert not found.remedy.str.contains("alone").any()
    named = found.required_class.isin(classes[1:])
    lighter = found.required_class[named].map(dict(zip(classes[1:], classes)))
    assert set(checked(rows[named].assign(pipe_class=found.required_class[named])).verdict) == {"pass"}
    assert "pass" not in set(checked(rows[named].assign(pipe_class=lighter)).verdict)
    for column, pattern in (
        ("standard_installation", r"a Type (\d)"),
        ("cover_ft", r"keep the fill to ([\d.]+)"),
        ("cover_ft", r"no less than ([\d.]+)"),
    ):
        value = found.remedy.str.extract(pattern, flags=re.IGNORECASE)[0].dropna().astype(float)
        assert len(value) and set(checked(rows.loc[value.index].assign(**{column: value})).verdict) == {"pass"}
