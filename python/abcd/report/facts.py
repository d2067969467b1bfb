"""Reduces the marts to what the report shows, however large the portfolio."""

import json
from typing import Any

import numpy as np
import pandas as pd

from abcd.comparison import against_one_cut
from abcd.current import Current
from abcd.report.named import named_facts
from abcd.session import literal, records_of
from abcd.stock.facts import stock_facts

CURVE_POINTS = 400
TABLE_ROWS = 1000


def gather_facts(current: Current) -> dict[str, Any]:
    run, mart, query = current.run, current.mart, current.query
    run_id, as_of = literal(run["run_id"]), literal(run["as_of_date"])
    current.keep_items()
    # Units and money do not add, so promotional items stay out unless there is nothing else.
    is_in_units = not query("select 1 from abcd_items where segment <> 'promotional' limit 1")
    items = f"(select * from abcd_items where (segment = 'promotional') = {is_in_units})"
    method, classes = json.loads(run["settings"]), class_mix(current, items)
    groups = current.session.sql(f"""
        select pass_number, pass_name, segment = 'promotional' as is_in_units, a_items_added, hhi, threshold_a
        from {mart("partitions", f"run_id = {run_id} and location is null")}
    """).df()
    scenarios = current.session.sql(
        f"from {mart('scenarios')} where run_id = {run_id} and (segment = 'promotional') = {is_in_units}"
    ).df()

    def a_shares(dimension: str) -> list[dict[str, Any]]:
        return query(f"""
            select
                {dimension} as name, count(*) as item_count, count(a_pass) as a_count, sum(value) as total,
                coalesce(sum(value) filter (a_pass = 'unconstrained'), 0) / total as before,
                coalesce(sum(value) filter (a_pass is not null), 0) / total as after,
                count(*) over () as group_count
            from {items} where value > 0 group by name order by round(total, 2) desc, name limit {TABLE_ROWS}
        """)

    return named_facts(current) | {
        "run": dict(run),
        "method": method,
        "measure": "units" if is_in_units else run["measure"].replace("_", " "),
        "promotional": query("""
            select count(*) as item_count, count(*) filter (abcd_class = 'A') as a_count
            from abcd_items where segment = 'promotional'
        """)[0]
        if not is_in_units
        else None,
        "classes": records_of(classes),
        "pareto": query(f"""
            select
                sum(count(*)) over (order by slice)::bigint as item_count,
                sum(sum(value)) over (order by slice) / sum(sum(value)) over () as share,
                [{", ".join(f"avg((abcd_class = '{name}')::integer)" for name in "ABCD")}] as mix
            from (
                select *, ntile({CURVE_POINTS}) over (order by value desc, abcd_class) as slice
                from {items} where value > 0
            )
            group by slice order by slice
        """),
        "passes": records_of(added_by_pass(groups[groups["is_in_units"] == is_in_units])),
        "shares": {dimension: a_shares(dimension) for dimension in ("brand", "category")},
        "concentration": records_of(spread_of_h(groups, method)),
        "curve": query(f"""
            with curve as materialized (
                select
                    segment, item_count, cumulative_share::double as share, blended_productivity::double as blended,
                    is_optimum, is_within_configured_pass
                from {mart("curve")}
            ),
            firsts as (
                select segment, min(item_count) as item_count from curve group by segment, floor(share * {CURVE_POINTS})
            ),
            lasts as (
                select segment, max(item_count) as item_count from curve where is_within_configured_pass group by all
            )
            select curve.* exclude (is_within_configured_pass), lasts.segment is not null as is_configured
            from curve left join firsts using (segment, item_count) left join lasts using (segment, item_count)
            where is_optimum or is_configured or firsts.segment is not null
            order by segment, item_count
        """),
        "scenarios": records_of(over_segments(scenarios, classes["total"].sum())),
        "previous_cycle": query(f"""
            select max(as_of_date) as as_of from {mart("runs")}
            where as_of_date < {as_of} and is_demo = {run["is_demo"]}
        """)[0]["as_of"],
        "stock": stock_facts(current),
        "receipt": current.receipt(),
        "splits": current.splits(),
        "classic": against_one_cut(current),
        "title": current.title,
        "warnings": query(f"""
            select
                severity, input_name, issue, count(*) as issue_count,
                min((message, value, file_name, row_number)) as example
            from {mart("issues")} group by all order by all
        """),
    }


def class_mix(current: Current, items: str) -> pd.DataFrame:
    counted = current.session.sql(f"""
        select
            abcd_class, count(*) as item_count, sum(value) as total,
            count(*) filter (reason in ('held', 'override')) as steered
        from {items} group by abcd_class
    """).df()
    classes = counted.set_index("abcd_class").reindex(list("ABCD"), fill_value=0).reset_index()
    count, total = classes["item_count"], classes["total"]
    shares = {"item_share": count / count.sum(), "value_share": total / total.sum(), "productivity": total / count}
    return pd.DataFrame(classes.assign(**shares).fillna(0))


def added_by_pass(groups: pd.DataFrame) -> pd.DataFrame:
    return groups.groupby(["pass_number", "pass_name"], as_index=False).agg(added=("a_items_added", "sum"))


def spread_of_h(groups: pd.DataFrame, method: dict[str, Any]) -> pd.DataFrame:
    """The later passes' groups, in ten bins for each tenfold of H."""
    later = groups[groups["pass_number"] > 1]
    base = later["pass_name"].map({own["name"]: float(own["threshold_a"]) for own in method["passes"]})
    binned = later.assign(
        bin=(10 * np.log10(later["hhi"].clip(lower=1))).astype(int).clip(0, 39),
        is_raised=(later["threshold_a"] - base.astype(float)).round(6) > 0,
    )
    return binned.groupby("bin", as_index=False).agg(group_count=("hhi", "size"), raised_count=("is_raised", "sum"))


def over_segments(scenarios: pd.DataFrame, total: float) -> pd.DataFrame:
    settings = ["scenario", "first_pass_threshold", "min_hhi", "raised_threshold"]
    summed = scenarios.groupby(settings, as_index=False, dropna=False).agg(
        a_count=("a_item_count", "sum"), changed=("items_changed", "sum"), a_value=("a_value", "sum")
    )
    return summed.assign(productivity=summed["a_value"] / summed["a_count"], value_share=summed["a_value"] / total)
