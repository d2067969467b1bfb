"""Reduces the marts to what the report shows, however large the portfolio."""

from typing import Any

import pandas as pd

from abcd.outputs.comparison import against_one_cut
from abcd.outputs.current import Current
from abcd.outputs.grids import against_baseline, against_xyz
from abcd.outputs.load_file import how_to_load, why_no_load_file
from abcd.outputs.order_facts import order_facts
from abcd.outputs.report.named import named_facts
from abcd.outputs.report.review import review_facts
from abcd.outputs.report.trial import trial_facts
from abcd.outputs.stock_facts import stock_facts
from abcd.session import literal, records_of

CURVE_POINTS = 400


def gather_facts(current: Current) -> dict[str, Any]:
    run, mart, query = current.run, current.mart, current.query
    is_in_units = not query("select 1 from abcd_items where segment <> 'promotional' limit 1")
    classes = class_mix(current)
    groups = current.session.sql(f"""
        select pass_number, pass_name, a_items_added, hhi, threshold_a, is_skipped, item_count
        from {mart("abcd__partitions", f"run_id = {literal(run['run_id'])} and location is null")}
        where (segment = 'promotional') = {is_in_units}
    """).df()

    return named_facts(current) | {
        "run": dict(run),
        "method": current.method,
        "measure": "units" if is_in_units else run["measure"].replace("_", " "),
        "promotional": query("""
            select count(*) as item_count, count(*) filter (abcd_class = 'A') as a_count
            from abcd_items anti join abcd_counted using (item_id)
        """)[0],
        "classes": records_of(classes),
        "pareto": query(f"""
            select
                sum(count(*)) over (order by slice)::bigint as item_count,
                sum(sum(value)) over (order by slice) / sum(sum(value)) over () as share,
                [{", ".join(f"avg((abcd_class = '{name}')::integer)" for name in "ABCD")}] as mix
            from (
                select *, ntile({CURVE_POINTS}) over (order by value desc, abcd_class) as slice
                from abcd_counted where value > 0
            )
            group by slice order by slice
        """),
        "passes": records_of(added_by_pass(groups)),
        "review": review_facts(current, groups, classes["total"].sum(), is_in_units),
        "baseline": against_baseline(current) if current.has_baseline else None,
        "why_no_load_file": why_no_load_file(current) if current.has_baseline else None,
        "how_to_load": how_to_load(current) if current.has_baseline else None,
        "is_trial": current.is_trial,
        "trial": trial_facts(current),
        "xyz": against_xyz(current),
        "tail": query(f"""
            select count(*) filter (is_new) as new_count, count(*) filter (matters_locally) as local_count
            from {mart("abcd__tail")} semi join abcd_counted using (item_id)
        """)[0],
        "curve": query(f"""
            with curve as materialized (
                select
                    segment, item_count, cumulative_share::double as share, blended_productivity::double as blended,
                    is_optimum, is_within_configured_pass
                from {mart("abcd__productivity_curve")}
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
        "previous_cycle": query(f"""
            select max(as_of_date) as as_of from {mart("abcd__runs")}
            where as_of_date < {literal(run["as_of_date"])} and is_demo = {run["is_demo"]}
        """)[0]["as_of"],
        "orders": order_facts(current),
        "stock": stock_facts(current),
        "receipt": current.receipt(),
        "splits": current.splits(),
        "classic": against_one_cut(current),
        "title": current.title,
        "warnings": query(f"""
            select
                severity, input_name, issue, count(*) as issue_count,
                min((message, value, file_name, row_number)) as example
            from {current.issues()} group by all order by all
        """),
    }


def class_mix(current: Current) -> pd.DataFrame:
    counted = current.session.sql("""
        select
            abcd_class, count(*) as item_count, sum(value) as total, count(*) filter (value = 0) as without_value,
            count(*) filter (reason in ('held', 'override')) as steered
        from abcd_counted group by abcd_class
    """).df()
    classes = counted.set_index("abcd_class").reindex(list("ABCD"), fill_value=0).reset_index()
    count, total = classes["item_count"], classes["total"]
    shares = {"item_share": count / count.sum(), "value_share": total / total.sum(), "productivity": total / count}
    return pd.DataFrame(classes.assign(**shares).fillna(0))


def added_by_pass(groups: pd.DataFrame) -> pd.DataFrame:
    return groups.groupby(["pass_number", "pass_name"], as_index=False).agg(added=("a_items_added", "sum"))
