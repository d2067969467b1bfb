"""The parts of the report that name items, brands and locations."""

import base64
import gzip
import json
from typing import Any

from abcd.current import CAUSE_IN_WORDS, Current, Row
from abcd.session import literal

LISTED = 200
UNUSUAL = 15
SEARCHED = 50_000
CYCLES = 24
FEWER_LOCAL_A = {"min_items": 5, "adjust_for_concentration": False}


def named_facts(current: Current) -> Row:
    current.session.execute(f"""
        create or replace temporary table abcd_local_rows as
        select location, item_id, local.abcd_class, items.abcd_class as global_class
        from {current.mart("history", f"run_id = {literal(current.run['run_id'])} and location is not null")} as local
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
            from abcd_moved left join abcd_items using (item_id)
            order by greatest(old_value, new_value) desc, item_id limit {LISTED}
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
        "unusual_brands": unusual(
            current, "brand", "(from abcd_items where value > 0)", "sum(value) filter (segment <> 'promotional')"
        ),
        "unusual_locations": unusual(
            current, "location", "abcd_local_rows", "count(*) filter (abcd_class = 'A' and global_class > 'B')"
        ),
        "local_a_share": local_a_count / (current.run["item_location_count"] or 1),
        "fewer_local_a": fewer_local_a(json.loads(current.run["settings"])),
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


def fewer_local_a(method: dict[str, Any]) -> str | None:
    """The run's passes as a setting that skips small local groups, or None if they skip them already."""
    entries, is_news = [], False
    for rule in method["passes"][1:]:
        defaults = {"by": [rule["name"]], "threshold_a": method["threshold_a"], "min_share": "0.0000"}
        defaults |= {"adjust_for_concentration": True, "number": rule["number"]}
        entry = {key: value for key, value in rule.items() if key == "name" or value != defaults.get(key)}
        local = rule | rule.get("local", {})
        is_news |= local.get("min_items", 1) < FEWER_LOCAL_A["min_items"] or local["adjust_for_concentration"]
        wanted = FEWER_LOCAL_A | {"min_items": max(FEWER_LOCAL_A["min_items"], local.get("min_items", 1))}
        entries.append({"name": entry.pop("name")} | entry | {"local": rule.get("local", {}) | wanted})
    return "abcd_passes: " + json.dumps(entries).replace('"', "") if is_news else None


def search_index(current: Current) -> Row:
    """The items as packed JSON, which the page unpacks only when someone searches."""
    cycles = current.cycles()[-CYCLES:]
    history = current.mart(
        "history", f"location is null and run_id in ({', '.join(literal(c['run_id']) for c in cycles) or 'null'})"
    )
    past = ", ".join(f"any_value(abcd_class) filter (run_id = {literal(cycle['run_id'])})" for cycle in cycles)
    local = ", ".join(f"count(*) filter (abcd_class = '{name}')" for name in "ABCD")
    packed = current.query(f"""
        select to_json(list(
            json_array(item_id, item_name, brand, abcd_class, classic_class, value, measure, explanation, past, local)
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
