"""Builds abcd__scenarios from the current run's decisions and settings."""

import json
from collections.abc import Iterator, Mapping
from dataclasses import replace
from decimal import Decimal
from pathlib import Path
from typing import Any

import duckdb
import numpy as np
from numpy.typing import NDArray

from abcd.calibration.method import Method, group_codes, scaled
from abcd.calibration.passes import SCALE, Scenario
from abcd.export_folder import may_export
from abcd.exports import Export, replace_files
from abcd.session import current_run, literal, settings_of, typed_table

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


def scenarios_table(
    session: duckdb.DuckDBPyConnection,
    runs: duckdb.DuckDBPyRelation,
    decisions: duckdb.DuckDBPyRelation,
    log: duckdb.DuckDBPyRelation,
) -> duckdb.DuckDBPyRelation:
    settings, run = settings_of(session), current_run(runs)
    rows: list[Row] = []
    if run and settings["calibration"]:
        method = json.loads(run["settings"])
        items = (
            decisions.filter(f"run_id = {literal(run['run_id'])} and location is null and measure_value > 0")
            .project(f"""
                item_id, segment, (measure_value::decimal(24, 4) * {SCALE})::bigint as value,
                {group_codes("pass_groups", len(method["passes"]))}
            """)
            .fetchnumpy()
        )
        rows = [row | {"run_id": run["run_id"]} for row in scenario_rows(items, method, settings)]
    table = typed_table(session, rows, COLUMNS)
    if settings["calibration"] and may_export(session, runs, log):
        folder = Path(settings["export_dir"]).expanduser()
        replace_files(session, folder, [Export("abcd__scenarios.parquet", table.sql_query())])
    return table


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
            count, value = int(is_a.sum()), Decimal(int(segment.values[is_a].sum())) / SCALE
            yield setting | {
                "segment": name,
                "a_item_count": count,
                "a_value": f"{value:f}",
                "a_value_share": f"{value / total:f}",
                "a_productivity": f"{value / count:f}",
                "items_changed": np.count_nonzero(is_a != current),
                "is_current": is_current,
                "a_item_ids": json.dumps(sorted(items["item_id"][members[is_a]])) if is_current else None,
            }
