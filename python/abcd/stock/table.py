"""Builds abcd__stock_backtest."""

import datetime
import json
from collections.abc import Mapping
from typing import Any

import duckdb
import pandas as pd

from abcd.calibration.method import Method
from abcd.stock.backtest import SCORED_MONTHS, Backtest, is_long_enough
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


def backtest_of(
    session: duckdb.DuckDBPyConnection,
    run: Mapping[str, Any],
    parents: Mapping[str, duckdb.DuckDBPyRelation],
    stock: Mapping[str, Any],
) -> pd.DataFrame | None:
    """A row for each policy. None if the sales are too short, or have no demand to judge by."""
    method = json.loads(run["settings"])
    history = load_history(session, parents, run, method, stock["lead_time_months"])
    if not is_long_enough(history):
        return None
    backtest = Backtest(history, Method.of_run(method), float(stock["small_brand_floor"]))
    if not backtest.has_demand_to_judge():
        return None

    configured = tuple(float(stock["safety_factors"][name]) for name in "ABCD")
    scores = backtest.policies(configured, float(stock["target_fill_rate"]), stock["basis"])
    policies = pd.DataFrame(scores.values(), dtype=object)
    for column in ("factor", "recommended_factor"):
        for place, name in enumerate("abcd"):
            policies[f"{column}_{name}"] = policies[f"{column}s"].str[place]
    end = history.first_month + len(history.units)
    return policies.assign(
        policy=list(scores),
        run_id=run["run_id"],
        target_fill_rate=stock["target_fill_rate"],
        first_scored_month=first_day(end - SCORED_MONTHS),
        last_scored_month=first_day(end - 1),
    )


def first_day(month: int) -> datetime.date:
    return datetime.date(month // 12, month % 12 + 1, 1)
