"""The global sales as arrays, with a row for each month and a column for each item."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import duckdb
import numpy as np
from numpy.typing import NDArray

from abcd.calibration.method import group_codes
from abcd.calibration.passes import SCALE, Codes
from abcd.session import literal

# A stray date decades back must not become a history of empty months. int_abcd__sales_issues counts likewise.
LONGEST_HISTORY = 120
NOT_SET = -1


@dataclass(frozen=True)
class History:
    """Amounts are net, in ten-thousandths. Months are numbered year * 12 + month - 1."""

    first_month: int
    units: NDArray[np.int64]
    revenue: NDArray[np.int64]
    lead_times: NDArray[np.int64]
    brands: Codes
    brand_names: Sequence[str]
    groups: Sequence[Codes]
    # 1, 0 or NOT_SET.
    promotional_flags: NDArray[np.int64]
    # The first month in which the item is no longer new.
    established_from: NDArray[np.int64]
    # None if the sales have no plan that is fit to score.
    planned_units: NDArray[np.int64] | None = None

    @cached_property
    def is_sold_in_fractions(self) -> NDArray[np.bool_]:
        return np.asarray((np.maximum(self.units, 0) % SCALE).any(axis=0))


def load_history(
    session: duckdb.DuckDBPyConnection,
    parents: Mapping[str, duckdb.DuckDBPyRelation],
    run: Mapping[str, Any],
    method: Mapping[str, Any],
    lead_time: int,
) -> History:
    sales, items, lead_times, decisions = (
        f"({parents[name].sql_query()})" for name in ("sales", "items", "lead_times", "decisions")
    )
    session.execute(f"""
        create or replace temporary table abcd_history as
        select
            item_id, dense_rank() over (order by item_id) - 1 as item,
            year(min(first_period)) * 12 + month(min(first_period)) - 1 as month,
            (sum(units) * {SCALE})::bigint as units, (sum(measure_value) * {SCALE})::bigint as revenue
        from {sales}
        where not is_rejected and month_number between {13 - LONGEST_HISTORY} and 12
            and (units <> 0 or measure_value <> 0)
        group by item_id, month_number
    """)
    cells = session.sql("select item, month, units, revenue from abcd_history").fetchnumpy()
    launch = "year(first_sale_date) * 12 + month(first_sale_date) - 1 + (day(first_sale_date) > 1)::integer"
    listed = session.sql(f"""
        select
            coalesce(lead_time_months, {lead_time}) as lead_time,
            coalesce(classified.brand, '(none)') as brand,
            coalesce(is_promotional::integer, {NOT_SET}) as promotional_flag,
            if(has_first_sale_date and {method["new_item_months"]} > 0,
                coalesce({launch} + {method["new_item_months"]}, 12 * 10000), 0) as established_from,
            {group_codes("classified.pass_groups", len(method["passes"]))}
        from (select distinct item_id, item from abcd_history) as sold
        left join (from {decisions} where run_id = {literal(run["run_id"])} and scope = '') as classified
            using (item_id)
        left join {items} as items using (item_id)
        left join (
            select item_id, ceil(max(lead_time_days) / 30) as lead_time_months from {lead_times} group by all
        ) using (item_id)
        order by item
    """).fetchnumpy()

    months = np.asarray(cells["month"])
    first_month = int(months.min())
    units, revenue = np.zeros((2, int(months.max()) - first_month + 1, len(listed["brand"])), dtype=np.int64)
    units[months - first_month, cells["item"]] = cells["units"]
    revenue[months - first_month, cells["item"]] = cells["revenue"]
    brand_names, brands = np.unique(np.asarray(listed["brand"]), return_inverse=True)
    return History(
        first_month,
        units,
        revenue,
        np.asarray(listed["lead_time"], dtype=np.int64),
        brands,
        list(brand_names),
        [np.asarray(listed[f"group_{number}"]) for number in range(len(method["passes"]))],
        np.asarray(listed["promotional_flag"]),
        np.asarray(listed["established_from"]),
        past_plan(session, sales, parents["issues"], first_month, units),
    )


def past_plan(
    session: duckdb.DuckDBPyConnection,
    sales: str,
    issues: duckdb.DuckDBPyRelation,
    first_month: int,
    units: NDArray[np.int64],
) -> NDArray[np.int64] | None:
    """For the months and items of `units`. An item that never sold has no price to value its stock at."""
    if issues.filter("issue = 'past_plan'").limit(1).fetchall():
        return None
    cells = session.sql(f"""
        select
            item, year(first_period) * 12 + month(first_period) - 1 - {first_month} as month,
            (sum(planned_units) * {SCALE})::bigint as planned
        from {sales} inner join (select distinct item_id, item from abcd_history) using (item_id)
        where not is_rejected and planned_units <> 0 and month between 0 and {len(units) - 1}
        group by all
    """).fetchnumpy()
    planned = np.zeros_like(units)
    planned[cells["month"], cells["item"]] = cells["planned"]
    return planned if planned.any() else None
