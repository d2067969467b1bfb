"""Reduces the marts to what the report shows, however large the portfolio."""

import json
from typing import Any

from abcd.comparison import against_one_cut
from abcd.current import Current
from abcd.report.named import named_facts
from abcd.session import literal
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
    partitions = mart("partitions", f"run_id = {run_id} and location is null")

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
        "method": json.loads(run["settings"]),
        "measure": "units" if is_in_units else run["measure"].replace("_", " "),
        "promotional": query("""
            select count(*) as item_count, count(*) filter (abcd_class = 'A') as a_count
            from abcd_items where segment = 'promotional'
        """)[0]
        if not is_in_units
        else None,
        "classes": query(f"""
            select
                abcd_class, count(value) as item_count, coalesce(sum(value), 0) as total,
                count(*) filter (reason in ('held', 'override')) as steered,
                item_count / sum(item_count) over () as item_share,
                coalesce(total / nullif(sum(total) over (), 0), 0) as value_share,
                coalesce(total / nullif(item_count, 0), 0) as productivity
            from (values ('A'), ('B'), ('C'), ('D')) as classes (abcd_class) left join {items} using (abcd_class)
            group by abcd_class order by abcd_class
        """),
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
        "passes": query(f"""
            select pass_name, sum(a_items_added)::bigint as added
            from {partitions} where (segment = 'promotional') = {is_in_units}
            group by pass_number, pass_name order by pass_number
        """),
        "shares": {dimension: a_shares(dimension) for dimension in ("brand", "category")},
        "concentration": query(f"""
            select
                least(floor(log10(greatest(hhi, 1)) * 10), 39)::integer as bin, count(*) as group_count,
                count(*) filter (threshold_a > base) as raised_count
            from {partitions}
            inner join (
                select unnest(from_json({literal(run["settings"])} -> 'passes',
                    '[{{"name": "varchar", "threshold_a": "decimal(5, 4)"}}]'), recursive := true)
            ) as passes (pass_name, base) using (pass_name)
            where pass_number > 1 group by bin order by bin
        """),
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
        "scenarios": query(f"""
            select
                scenario, first_pass_threshold, min_hhi, raised_threshold,
                sum(a_item_count)::bigint as a_count, sum(items_changed)::bigint as changed,
                (sum(a_value) / sum(a_item_count))::double as productivity,
                sum(a_value)::double / (select sum(value) from {items}) as value_share
            from {mart("scenarios", f"run_id = {run_id} and (segment = 'promotional') = {is_in_units}")}
            group by scenario, first_pass_threshold, min_hhi, raised_threshold order by all
        """),
        "previous_cycle": query(f"""
            select max(as_of_date) as as_of from {mart("runs")}
            where as_of_date < {as_of} and is_demo = {run["is_demo"]}
        """)[0]["as_of"],
        "stock": stock_facts(current),
        "receipt": current.receipt(),
        "splits": current.splits(),
        "classic": against_one_cut(current),
        "warnings": query(f"""
            select
                severity, input_name, issue, count(*) as issue_count,
                min((message, value, file_name, row_number)) as example
            from {mart("issues")} group by all order by all
        """),
    }
