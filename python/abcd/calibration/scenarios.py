"""Builds abcd__scenarios from the current run's decisions and settings."""

import json
from collections.abc import Iterator, Mapping
from dataclasses import replace
from decimal import Decimal
from typing import Any

import duckdb
import numpy as np
import pandas as pd
from numpy.typing import NDArray

from abcd.calibration.method import Method, group_codes, scaled
from abcd.calibration.passes import SCALE, Scenario
from abcd.session import literal

COLUMNS = {
    "run_id": "varchar",
    "scenario": "varchar",
    "first_pass_threshold": "decimal(5, 4)",
    "min_hhi": "decimal(9, 4)",
    "raised_threshold": "decimal(5, 4)",
    "segment": "varchar",
    "a_item_count": "bigint",
    "a_value": "decimal(20, 4)",
    "a_value_share": "decimal(9, 6)",
    "a_productivity": "decimal(20, 4)",
    "items_changed": "bigint",
    "is_current": "boolean",
    "a_item_ids": "json",
}
Row = dict[str, object]


def scenarios_of(
    run: Mapping[str, Any], decisions: duckdb.DuckDBPyRelation, settings: Mapping[str, Any]
) -> pd.DataFrame:
    method = json.loads(run["settings"])
    items = (
        decisions.filter(f"run_id = {literal(run['run_id'])} and location is null and measure_value > 0")
        .project(f"""
            item_id, segment, (measure_value::decimal(24, 4) * {SCALE})::bigint as value,
            {group_codes("pass_groups", len(method["passes"]))}
        """)
        .fetchnumpy()
    )
    scenarios = pd.DataFrame(scenario_rows(items, method, settings), columns=[*COLUMNS, "segment_total"], dtype=object)
    return scenarios.assign(
        run_id=run["run_id"],
        a_value_share=scenarios["a_value"] / scenarios["segment_total"],
        a_productivity=scenarios["a_value"] / scenarios["a_item_count"],
    )


def grid(method: Mapping[str, Any], settings: Mapping[str, Any]) -> Iterator[tuple[Row, Scenario]]:
    """Yield the current scenario, then each that differs from it in the first pass or in the bands."""
    current = Method.of_run(method).scenario
    configured = None if current.is_solved else method["threshold_a"]
    yield {"scenario": "current", "first_pass_threshold": configured}, current

    for threshold in dict.fromkeys(settings["scenario_thresholds"]):
        setting: Row = {"scenario": "first_pass", "first_pass_threshold": threshold}
        yield setting, replace(current, first_threshold=scaled(threshold), is_solved=False)

    for min_hhi in dict.fromkeys(settings["scenario_min_hhi"]):
        for raised in dict.fromkeys(settings["scenario_raised_thresholds"]):
            setting = {
                "scenario": "concentration",
                "first_pass_threshold": configured,
                "min_hhi": min_hhi,
                "raised_threshold": raised,
            }
            yield setting, replace(current, bands=((scaled(min_hhi), scaled(raised)),))


def scenario_rows(items: Mapping[str, Any], method: Mapping[str, Any], settings: Mapping[str, Any]) -> Iterator[Row]:
    scenarios = list(grid(method, settings))
    groups = [items[f"group_{number}"] for number in range(len(method["passes"]))]
    ranked: NDArray[np.intp] = np.argsort(-items["value"], kind="stable")
    for name in sorted(set(items["segment"])):
        members = ranked[items["segment"][ranked] == name]
        segment = Method.of_run(method).segment(items["value"], groups, members)
        total = Decimal(int(segment.values.sum())) / SCALE
        current = segment.a_items(scenarios[0][1])
        for setting, scenario in scenarios:
            is_current = setting["scenario"] == "current"
            is_a = current if is_current else segment.a_items(scenario)
            yield setting | {
                "segment": name,
                "segment_total": total,
                "a_item_count": int(is_a.sum()),
                "a_value": Decimal(int(segment.values[is_a].sum())) / SCALE,
                "items_changed": int(np.count_nonzero(is_a != current)),
                "is_current": is_current,
                "a_item_ids": sorted(items["item_id"][members[is_a]]) if is_current else None,
            }
