"""Builds abcd__scenarios from the current run's decisions and settings."""

import json
import math
from collections.abc import Iterator, Mapping
from dataclasses import replace
from decimal import Decimal
from typing import Any

import duckdb
import numpy as np
import pandas as pd
from numpy.typing import NDArray

from abcd.calibration import written
from abcd.calibration.method import SEGMENTS, Method, group_codes, scaled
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
    "min_share": "decimal(5, 4)",
    "tiny_below": "decimal(20, 4)",
    "tiny_a_count": "bigint",
    "settings": "varchar",
}
MIN_SHARES = ["0.0001", "0.0002", "0.0005", "0.0010", "0.0020", "0.0050", "0.0100", "0.0200", "0.0500"]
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
    """Yield the current scenario, then each that differs from it in the first pass, the bands or the small groups."""
    current = Method.of_run(method).scenario
    same: Row = {"first_pass_threshold": None if current.is_solved else method["threshold_a"]}
    yield same | {"scenario": "current"}, current

    for threshold in dict.fromkeys(settings["scenario_thresholds"]):
        row: Row = {"first_pass_threshold": threshold, "settings": written.for_first_pass(method, threshold)}
        yield row | {"scenario": "first_pass"}, replace(current, first_threshold=scaled(threshold), is_solved=False)

    yield (
        same | {"scenario": "no_bands", "settings": written.as_vars(concentration_bands=[])},
        replace(current, bands=()),
    )
    for min_hhi in dict.fromkeys(settings["scenario_min_hhi"]):
        for raised in dict.fromkeys(settings["scenario_raised_thresholds"]):
            text = written.as_vars(concentration_bands=[{"min_hhi": min_hhi, "threshold_a": raised}])
            row = {"scenario": "concentration", "min_hhi": min_hhi, "raised_threshold": raised, "settings": text}
            yield same | row, replace(current, bands=((scaled(min_hhi), scaled(raised)),))

    for share in MIN_SHARES if method["passes"][1:] else ():
        row = {"scenario": "min_share", "min_share": share, "settings": written.for_min_share(method, share)}
        yield same | row, replace(current, min_share=scaled(share))


def tiny_below(values: NDArray[np.int64]) -> int:
    """A hundredth of the mean item's value, to the nearest power of ten."""
    return int(10 ** max(round(math.log10(values.mean() / 100)), 0))


def scenario_rows(items: Mapping[str, Any], method: Mapping[str, Any], settings: Mapping[str, Any]) -> Iterator[Row]:
    """Segments may share their remainder, so each scenario classifies them all before it counts."""
    values, codes = items["value"], np.array([SEGMENTS[name] for name in items["segment"]])
    groups = [items[f"group_{number}"] for number in range(len(method["passes"]))]
    ranked: NDArray[np.intp] = np.argsort(-values, kind="stable")
    members = {name: ranked[codes[ranked] == code] for name, code in SEGMENTS.items() if code in codes}
    as_run = Method.of_run(method)
    segments = {name: as_run.segment(values, groups, own) for name, own in members.items()}
    tiny = {name: tiny_below(values[(codes == SEGMENTS["promotional"]) == (name == "promotional")]) for name in members}
    current = None
    for setting, scenario in grid(method, settings):
        is_a, is_current = np.zeros(len(values), dtype=bool), setting["scenario"] == "current"
        for name, segment in segments.items():
            is_a[members[name]] = segment.a_items(scenario)
        is_moved = setting["scenario"] == "first_pass"
        thresholds = written.thresholds_with(method, str(setting["first_pass_threshold"])) if is_moved else None
        as_tried = Method.of_run({**method, **thresholds}) if thresholds else as_run
        classes = as_tried.with_remainder(is_a, values, codes, ranked)
        current = classes if current is None else current
        for name, own in members.items():
            a_values = segments[name].values[is_a[own]]
            yield setting | {
                "segment": name,
                "segment_total": Decimal(int(segments[name].values.sum())) / SCALE,
                "a_item_count": len(a_values),
                "a_value": Decimal(int(a_values.sum())) / SCALE,
                "items_changed": int(np.count_nonzero(classes[own] != current[own])),
                "tiny_below": Decimal(tiny[name]) / SCALE,
                "tiny_a_count": int(np.count_nonzero(a_values < tiny[name])),
                "is_current": is_current,
                "a_item_ids": sorted(items["item_id"][own[is_a[own]]]) if is_current else None,
            }
