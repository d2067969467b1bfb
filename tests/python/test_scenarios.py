import json
from collections import Counter
from fractions import Fraction

import numpy as np
import pandas as pd
import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

import reference
from abcd.calibration.scenarios import scenario_rows, tiny_below
from abcd.outputs.report.review import against_tiny, verdict_on_bands
from generated import PORTFOLIOS, SETTINGS, as_recorded

GRID = {
    "scenario_thresholds": ["0.1", "0.8", "1"],
    "scenario_min_hhi": ["2500", "5000"],
    "scenario_raised_thresholds": ["0.5", "0.75"],
}


@settings(max_examples=300)
@given(PORTFOLIOS, SETTINGS, st.sampled_from(["top_up", "rerank"]), st.booleans())
def test_every_scenario_agrees_with_the_reference(portfolio, chosen, mode, is_solved):
    chosen = chosen | {"abcd_pass_mode": mode, "abcd_solve_first_pass": is_solved}
    method = as_recorded(chosen)
    valued = [item for item in portfolio if item.value > 0]
    frame = {name: np.array([getattr(item, name) for item in valued]) for name in ("item_id", "segment")}
    frame["value"] = np.array([int(item.value * 10_000) for item in valued], dtype=np.int64)
    for number, rule in enumerate(method["passes"]):
        frame[f"group_{number}"] = np.array([">".join(getattr(item, name) for name in rule["by"]) for item in valued])

    rows = list(scenario_rows(frame, method, GRID))
    counts = {
        "current": 1,
        "first_pass": 3,
        "no_bands": 1,
        "concentration": 4,
        "min_share": 9 * bool(chosen["abcd_passes"]),
    }
    segment_count = len({item.segment for item in valued})
    assert Counter(row["scenario"] for row in rows) == Counter(
        {name: own * segment_count for name, own in counts.items()}
    )
    for row in rows:
        items = [item for item in valued if item.segment == row["segment"]]
        given, expected = chosen, reference.a_passes(items, chosen).keys()
        if row["scenario"] == "current":
            assert set(row["a_item_ids"]) == {item.item_id for item in expected}
        elif row["first_pass_threshold"] == "1":
            assert row["settings"] is None
            expected = set(items)
        else:
            # The settings that a row comes with must be allowed, and give its A's.
            given = chosen | json.loads(json.dumps(yaml.safe_load(row["settings"])), parse_float=str)
            a, b, c = (Fraction(given[f"abcd_threshold_{name}"]) for name in "abc")
            assert a < b < c <= 1
            expected = reference.a_passes(items, given).keys()
        assert row["tiny_a_count"] == sum(item.value < row["tiny_below"] for item in expected)
        assert row["a_item_count"] == len(expected)
        assert Fraction(row["a_value"]) == reference.total(expected)
        if row["first_pass_threshold"] != "1":
            before, after = (reference.classify(valued, own) for own in (chosen, given))
            assert row["items_changed"] == sum(before[own.item_id][0] != after[own.item_id][0] for own in items)


@pytest.mark.parametrize(("mean", "tiny"), [(95_700, 1000), (31_000, 100), (32_000, 1000), (0.001, 0.0001)])
def test_tiny_is_a_hundredth_of_the_mean_to_the_nearest_power_of_ten(mean, tiny):
    assert tiny_below(np.array([mean * 10_000])) == tiny * 10_000


@pytest.mark.parametrize(
    ("a_count", "today", "left", "chosen"),
    [
        (200, 20, [9, 2, 0], 2),
        (200, 20, [20, 8, 8], 8),
        (200, 20, [20, 20], None),
        (500, 20, [0], None),
        (9, 4, [0], None),
    ],
)
def test_the_least_min_share_that_mends_many_tiny_as_is_advised(a_count, today, left, chosen):
    rows = [{"tiny_count": count, "place": at} for at, count in enumerate(left)]
    advised = against_tiny({"a_count": a_count, "tiny_count": today}, rows)
    assert advised == (chosen and rows[left.index(chosen)])


@pytest.mark.parametrize(
    ("raised", "words"), [(0, "raise no group"), (5, "single out 5 of 10"), (6, "singles nothing out")]
)
def test_bands_that_raise_most_groups_single_nothing_out(raised, words):
    groups = pd.DataFrame({"is_raised": [number < raised for number in range(10)], "item_count": 9})
    assert words in verdict_on_bands(groups, *[{"a_count": 1, "value_share": 0.5}] * 2)
