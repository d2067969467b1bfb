"""The parts of the report that name items, groups and locations."""

import base64
import gzip
import json

from abcd.calibration import written
from abcd.outputs.current import CAUSE_IN_WORDS, Current, Row
from abcd.session import literal

LISTED = 200
UNUSUAL = 15
SEARCHED = 50_000
CYCLES = 24
ENDING_CYCLES = 3
# Beside its name and its brand, these tell an item from others of that name.
ABOUT = "concat_ws(' · ', nullif(category, '(none)'), nullif(subcategory, '(none)'), nullif(application, '(none)'))"
FEWER_LOCAL_A = {"min_items": 5, "adjust_for_concentration": False}


def named_facts(current: Current) -> Row:
    of_run = f"run_id = {literal(current.run['run_id'])} and location is not null"
    current.session.execute(f"""
        create or replace temporary table abcd_local_rows as
        select location, item_id, local.abcd_class, items.abcd_class as global_class
        from {current.mart("abcd__class_history", of_run)} as local
        inner join abcd_items as items using (item_id)
    """)
    current.session.execute(f"""
        create or replace temporary table abcd_moved as
        select *, {CAUSE_IN_WORDS} as why from {current.changes("location is null")}
    """)
    local_a_count = current.count("abcd_local_rows where abcd_class = 'A'")
    return {
        "a_items": current.query(f"""
            select item_id, item_name, brand, value, measure, explanation, count(*) over () as row_count
            from abcd_items where abcd_class = 'A' order by segment = 'promotional', value desc, item_id limit {LISTED}
        """),
        "moved": current.query(f"""
            select item_id, item_name, old_class, new_class, old_value, new_value, why, count(*) over () as row_count
            from abcd_moved order by greatest(old_value, new_value) desc, item_id limit {LISTED}
        """),
        "to_drop": current.query(f"""
            select item_id, items.item_name, {ABOUT} as about, value, cycles_as_d, count(*) over () as row_count
            from {current.mart("abcd__tail", "not is_new and not coalesce(matters_locally, false)")}
            inner join abcd_counted as items using (item_id)
            order by cycles_as_d desc, value, item_id limit {LISTED}
        """),
        "causes": current.query("select why, count(*) as item_count from abcd_moved group by why order by 2 desc, 1"),
        "changed_settings": current.query("select any_value(changed_settings) as names from abcd_moved")[0]["names"],
        "migration": current.query("""
            select old_class, new_class, count(*) as item_count from (
                select old_class, new_class from abcd_moved
                union all
                select abcd_class, abcd_class from abcd_items anti join abcd_moved using (item_id)
            )
            group by all order by all
        """),
        "ending": current.query(f"""
            select overrides.*, item_name, count(*) over () as row_count
            from {current.mart("abcd__overrides")} as overrides left join abcd_items using (item_id)
            where cycles_left <= {ENDING_CYCLES} and status <> 'unknown_item'
            order by valid_to, item_id, location nulls first limit {LISTED}
        """),
        "unusual_groups": {
            own["title"]: unusual(current, own["column"], "(from abcd_counted where value > 0)", "sum(value)")
            for own in current.later_passes
        },
        "unusual_locations": unusual(
            current, "location", "abcd_local_rows", "count(*) filter (abcd_class = 'A' and global_class > 'B')"
        ),
        "local_a_share": local_a_count / (current.run["item_location_count"] or 1),
        "fewer_local_a": fewer_local_a(current.method),
        "search": search_index(current),
    }


def unusual(current: Current, name: str, rows: str, figure: str) -> list[Row]:
    """The groups by how far their A's are from what the overall share would give. Two standard errors is unusual."""
    return current.query(f"""
        select
            *, coalesce(distance >= 2 and item_count >= 5, false) as is_unusual,
            count(*) over () as row_count, count(*) filter (is_unusual) over () as unusual_count
        from (
            select
                {name} as name, count(*) as item_count, count(*) filter (abcd_class = 'A') as a_count,
                coalesce({figure}, 0) as figure, sum(a_count) over () / sum(item_count) over () as usual_share,
                abs(a_count - item_count * usual_share) / nullif(sqrt(item_count * usual_share * (1 - usual_share)), 0)
                    as distance
            from {rows} group by {name}
        )
        order by is_unusual desc, round(distance, 6) desc, name limit {UNUSUAL}
    """)


def fewer_local_a(method: Row) -> str | None:
    """The setting that skips small local groups, or None if the run's passes skip them already."""

    def skipping(rule: Row) -> Row:
        local = rule | rule.get("local", {})
        if local.get("min_items", 1) >= FEWER_LOCAL_A["min_items"] and not local["adjust_for_concentration"]:
            return {}
        least = max(FEWER_LOCAL_A["min_items"], local.get("min_items", 1))
        return {"local": rule.get("local", {}) | FEWER_LOCAL_A | {"min_items": least}}

    if not any(map(skipping, method["passes"][1:])):
        return None
    return written.as_vars(passes=written.passes(method, method["threshold_a"], skipping))


def search_index(current: Current) -> Row:
    """The items as packed JSON, which the page unpacks only when someone searches."""
    cycles = current.cycles()[-CYCLES:]
    run_ids = ", ".join(literal(cycle["run_id"]) for cycle in cycles) or "null"
    history = current.mart("abcd__class_history", f"location is null and run_id in ({run_ids})")
    past = ", ".join(f"any_value(abcd_class) filter (run_id = {literal(cycle['run_id'])})" for cycle in cycles)
    local = ", ".join(f"count(*) filter (abcd_class = '{name}')" for name in "ABCD")
    packed = current.query(f"""
        select to_json(list(
            json_array(
                item_id, item_name, brand, {ABOUT}, abcd_class, classic_class, value, measure, explanation, past, local
            )
            order by abcd_class, value desc, item_id
        ))::varchar as items
        from (from abcd_items order by abcd_class, value desc, item_id limit {SEARCHED})
        left join (select item_id, [{past}] as past from {history} group by item_id) using (item_id)
        left join (select item_id, [{local}] as local from abcd_local_rows group by item_id) using (item_id)
    """)[0]["items"]
    text = f'{{"cycles": {json.dumps([format(cycle["as_of_date"], "%b %Y") for cycle in cycles])}, "items": {packed}}}'
    return {
        "packed": base64.b64encode(gzip.compress(text.encode(), 5, mtime=0)).decode(),
        "item_count": min(SEARCHED, current.run["item_count"]),
    }
