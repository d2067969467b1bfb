from fractions import Fraction

import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st

import reference
from abcd.calibration.scenarios import scenario_rows
from generated import PORTFOLIOS, SETTINGS

GRID = {
    "scenario_thresholds": ["0.1", "0.5", "1"],
    "scenario_min_hhi": ["2500", "5000"],
    "scenario_raised_thresholds": ["0.5", "0.75"],
}


def as_recorded(chosen):
    """Spell the settings as abcd__runs does."""
    base = {"threshold_a": chosen["abcd_threshold_a"], "adjust_for_concentration": True, "min_share": "0"}
    later = [
        base | {"by": ["category", "subcategory"] if rule["name"] == "subcategory" else [rule["name"]]} | rule
        for rule in chosen["abcd_passes"]
    ]
    recorded = {name.removeprefix("abcd_"): value for name, value in chosen.items()}
    return recorded | {"passes": [base | {"by": [], "adjust_for_concentration": False}, *later]}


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
    assert len(rows) == 8 * len({item.segment for item in valued})
    for scenario, count in {"first_pass": 3, "concentration": 4}.items():
        assert sum(row["scenario"] == scenario for row in rows) == count * len(rows) // 8
    for row in rows:
        items = [item for item in valued if item.segment == row["segment"]]
        current = expected = reference.a_passes(items, chosen).keys()
        if row["scenario"] == "first_pass":
            unsolved = chosen | {"abcd_solve_first_pass": False}
            expected = reference.a_passes(items, unsolved, row["first_pass_threshold"]).keys()
        elif row["scenario"] == "concentration":
            band = {"min_hhi": row["min_hhi"], "threshold_a": row["raised_threshold"]}
            expected = reference.a_passes(items, chosen | {"abcd_concentration_bands": [band]}).keys()
        else:
            assert set(row["a_item_ids"]) == {item.item_id for item in current}
        assert row["a_item_count"] == len(expected)
        assert Fraction(row["a_value"]) == reference.total(expected)
        assert row["items_changed"] == len(current ^ expected)
