"""Our global classes beside a single cut, for the report and the workbook."""

import json

from abcd.current import Current, Row


def against_one_cut(current: Current) -> Row:
    """One is the user's classic cut. The other stops at our own first limit, and so shows what the passes add."""
    limit = json.loads(current.run["settings"])["threshold_a"]
    rule = current.query("select any_value(classic_rule) as rule from abcd_items")[0]["rule"].replace("_", " ")
    # A single cut ranks no promotional items, so they stay out.
    current.session.execute(f"""
        create or replace temporary table abcd_compared as
        select
            brand, category, segment, value, abcd_class, classic_class,
            value > 0 and coalesce(sum(measure_value) over ahead, 0)
                < {limit} * sum(greatest(measure_value, 0)) over () as is_within_limit
        from abcd_items where segment <> 'promotional'
        window ahead as (order by measure_value desc range between unbounded preceding and current row exclude group)
    """)
    at_limit = f"One cut at {float(limit) * 100:g}%"
    rules = {at_limit: "is_within_limit", "Ours": "abcd_class = 'A'", "Your classic cut": "classic_class = 'A'"}
    counts = ", ".join(f"count(*) filter (abcd_class = '{name}')" for name in "ABCD")
    return {
        "rule": rule,
        "cuts": [{"label": label} | a_items_by(current, is_a) for label, is_a in rules.items()],
        "sentence": what_passes_add(current, at_limit),
        "classes": current.query(f"""
            select classic_class, count(*) as item_count, [{counts}] as ours
            from abcd_compared group by classic_class order by classic_class
        """),
        "brands": current.query("""
            select
                brand, count(*) as item_count, sum(value) as total,
                count(*) filter (classic_class = 'A') as classic_a_count,
                count(*) filter (abcd_class = 'A') as a_count, count(*) filter (is_within_limit) as limit_a_count
            from abcd_compared where value > 0 group by brand order by round(total, 2) desc, brand
        """),
    }


def a_items_by(current: Current, is_a: str) -> Row:
    def without_a(group: str) -> str:
        return f"count(distinct {group}) filter (value > 0) - count(distinct {group}) filter (value > 0 and {is_a})"

    return current.query(f"""
        select
            count(*) filter ({is_a}) as a_count,
            coalesce(sum(value) filter ({is_a}) / nullif(sum(value), 0), 0) as value_share,
            count(*) filter ({is_a} and segment = 'new') as launch_count,
            {without_a("brand")} as brands_without, {without_a("category")} as categories_without
        from abcd_compared
    """)[0]


def what_passes_add(current: Current, at_limit: str) -> str:
    kept, added, lost = current.query("""
        select
            count(*) filter (is_within_limit and abcd_class = 'A') as kept,
            count(*) filter (not is_within_limit and abcd_class = 'A') as added,
            count(*) filter (is_within_limit and abcd_class <> 'A') as lost
        from abcd_compared
    """)[0].values()
    keeps = f"{kept:,} of those" if lost else "all of those" if kept > 1 else "that"
    adds = f"add {added:,}" if added else "add none"
    count = "1 A" if kept + lost == 1 else f"{kept + lost:,} A's"
    return f"{at_limit}, our own first limit, gives {count}. We keep {keeps}, and {adds}." if kept + lost else ""
