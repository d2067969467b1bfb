"""Our global classes beside a single cut, for the report and the workbook."""

from abcd.outputs.current import Current, Row
from abcd.session import literal


def against_one_cut(current: Current) -> Row:
    """One is the user's classic cut. The other stops at our own first limit, and so shows what the passes add."""
    limit = current.method["threshold_a"]
    rule = current.query("select any_value(classic_rule) as rule from abcd_items")[0]["rule"].replace("_", " ")
    # A single cut ranks no promotional items, so they stay out.
    current.session.execute(f"""
        create or replace temporary table abcd_compared as
        select
            columns('^group_|^(segment|measure_value|value|abcd_class|classic_class)$'),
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
        "passes": [groups_of(current, own, at_limit) for own in current.later_passes],
    }


def a_items_by(current: Current, is_a: str) -> Row:
    """`groups_without` has the number of groups with value and no A, for each later pass."""
    without_a = ", ".join(
        f"count(distinct {group}) filter (value > 0) - count(distinct {group}) filter (value > 0 and {is_a})"
        for group in (own["column"] for own in current.later_passes)
    )
    return current.query(f"""
        select
            count(*) filter ({is_a}) as a_count,
            coalesce(sum(value) filter ({is_a}) / nullif(sum(value), 0), 0) as value_share,
            count(*) filter ({is_a} and segment = 'new') as launch_count,
            [{without_a}] as groups_without
        from abcd_compared
    """)[0]


def groups_of(current: Current, own: Row, at_limit: str) -> Row:
    """A pass's groups with value, largest first. A group needs its threshold in each segment that is not skipped."""
    of_pass = f"run_id = {literal(current.run['run_id'])} and location is null and pass_number = {own['number']}"
    groups = current.query(f"""
        with needs as (
            select group_name as name, sum(a_limit) filter (not is_skipped) as needed
            from {current.mart("abcd__partitions", of_pass)} where segment <> 'promotional' group by group_name
        )
        select
            name, count(*) as item_count, sum(value) as total,
            count(*) filter (classic_class = 'A') as classic_a_count,
            count(*) filter (abcd_class = 'A') as a_count,
            count(*) filter (is_within_limit) as limit_a_count,
            needed::double / total as needed_share,
            sum(if(is_within_limit, value, 0)) / total as limit_share,
            sum(if(abcd_class = 'A', value, 0)) / total as a_share,
            limit_a_count = 0 or sum(if(is_within_limit, measure_value, 0)) < coalesce(needed, 0) as is_short,
            sum(if(abcd_class = 'A', measure_value, 0)) < coalesce(needed, 0) as is_still_short
        from abcd_compared inner join needs on {own["column"]} = needs.name
        where value > 0 group by name, needed order by round(total, 2) desc, name
    """)
    return own | {"groups": groups, "sentence": what_groups_get(groups, at_limit)}


def what_groups_get(groups: list[Row], at_limit: str) -> str:
    short = [group for group in groups if group["is_short"]]
    starved = sum(not group["limit_a_count"] for group in groups)
    cut, ours = (sum(group[name] for group in short) for name in ("limit_a_count", "a_count"))
    skipped = sum(group["needed_share"] is None for group in short)
    still_short = sum(group["is_still_short"] for group in groups)
    classic = sum(not group["classic_a_count"] for group in groups)
    left = {
        f"{starved:,} of {len(groups):,} with no A": starved,
        f"{len(short) - starved:,} {'more' if starved else f'of {len(groups):,}'} under the share needed": (
            len(short) > starved
        ),
    }
    said = {
        f"{at_limit} leaves {', and '.join(words for words, applies in left.items() if applies)}.": short,
        f"We take their A's from {cut:,} to {ours:,}.": short,
        f"{at_limit} gives each its share already.": not short,
        f"The pass skips {skipped:,} of them as small.": skipped,
        f"Overrides leave {still_short:,} under the share needed.": still_short,
        f"Your classic cut leaves {classic:,} with no A.": classic,
    }
    return " ".join(sentence for sentence, applies in said.items() if applies)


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
    first = current.count("abcd_items where segment <> 'promotional' and a_pass = 'unconstrained'")
    why = (
        "is solved"
        if current.method["solve_first_pass"]
        else "makes that cut for launches and for the other items apart"
    )
    differs = f" Our first pass gives {first:,}, as it {why}." if first != kept + lost else ""
    return (
        f"{at_limit}, our own first limit, gives {count}. We keep {keeps}, and {adds}.{differs}" if kept + lost else ""
    )
