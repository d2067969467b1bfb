"""Builds abcd__stock_backtest."""

import datetime
import json
from typing import Any

import duckdb

from abcd.calibration.method import Method
from abcd.session import current_run, listed_rows, optional_parents, settings_of
from abcd.stock.backtest import SCORED_MONTHS, Backtest, Row, is_long_enough
from abcd.stock.history import load_history

FILL_RATES = [{"name": "varchar", "demand": "double", "fill_rate": "double"}]
COLUMNS: dict[str, Any] = {
    "run_id": "varchar",
    "policy": "varchar",
    **{f"factor_{name}": "decimal(9,4)" for name in "abcd"},
    "fill_rate": "double",
    "average_stock": "double",
    "mean_brand_fill_rate": "double",
    "target_fill_rate": "decimal(9,4)",
    "stock_at_target": "double",
    "was_target_met_in_fit": "boolean",
    **{f"recommended_factor_{name}": "decimal(9,4)" for name in "abcd"},
    "is_target_met_by_recommended": "boolean",
    "unplannable_share": "double",
    "first_scored_month": "date",
    "last_scored_month": "date",
    "by_class": FILL_RATES,
    "by_brand": FILL_RATES,
    "curve": [{"fill_rate": "double", "average_stock": "double"}],
    "basis": "varchar",
    "plan_bias": "double",
    "is_recommended": "boolean",
}


def backtest_table(session: duckdb.DuckDBPyConnection, runs: duckdb.DuckDBPyRelation) -> duckdb.DuckDBPyRelation:
    return session.sql(listed_rows(backtest_rows(session, runs), COLUMNS))


def backtest_rows(session: duckdb.DuckDBPyConnection, runs: duckdb.DuckDBPyRelation) -> list[Row]:
    """There are none without levels or with too short a history, and abcd__input_issues then says why."""
    settings, run, parents = settings_of(session), current_run(runs), optional_parents(session)
    if not run or settings["is_empty"] or not parents or not parents["abcd__stock_levels"].limit(1).fetchall():
        return []
    stock, method = settings["stock"], json.loads(run["settings"])
    history = load_history(session, parents, run, method, stock["lead_time_months"])
    if not is_long_enough(history):
        return []
    backtest = Backtest(history, Method.of_run(method), float(stock["small_brand_floor"]))
    if not backtest.has_demand_to_judge():
        return []

    end = history.first_month + len(history.units)
    shared = {
        "run_id": run["run_id"],
        "target_fill_rate": stock["target_fill_rate"],
        "first_scored_month": first_day(end - SCORED_MONTHS),
        "last_scored_month": first_day(end - 1),
    }
    configured = tuple(float(stock["safety_factors"][name]) for name in "ABCD")
    rows = []
    for policy, row in backtest.policies(configured, float(stock["target_fill_rate"]), stock["basis"]).items():
        for column in ("factor", "recommended_factor"):
            row |= {f"{column}_{name}": z for name, z in zip("abcd", row.pop(f"{column}s", ()), strict=False)}
        rows.append(shared | row | {"policy": policy})
    return rows


def first_day(month: int) -> datetime.date:
    return datetime.date(month // 12, month % 12 + 1, 1)
