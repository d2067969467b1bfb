"""What each sheet of the workbook lists, and what it says when that is not everything."""

from dataclasses import dataclass
from typing import Any

from abcd.outputs.current import CAUSE_IN_WORDS, SHOWN_LEVEL, Current
from abcd.outputs.load_file import LOAD_FILE, why_no_load_file
from abcd.session import identifier

# Excel's own limit, less the header.
MOST_ITEMS = 1_048_575
# More than this would slow the build noticeably.
MOST_ROWS = 20_000
HIERARCHY = ["division", "brand", "major_category", "category", "subcategory", "application"]


@dataclass
class Sheet:
    name: str
    query: str
    note: str | None = None


def listed(current: Current, name: str, query: str, most: int, elsewhere: str) -> Sheet:
    total = current.count(f"({query})")
    note = f"Only the first {most:,} of {total:,} rows are listed. All are in {elsewhere}." if total > most else None
    return Sheet(name, f"{query} limit {most}", note)


def cut_to_fit(rows: list[list[Any]]) -> tuple[list[list[Any]], str | None]:
    note = f"Only the first {MOST_ITEMS:,} of {len(rows):,} rows fit in a sheet." if len(rows) > MOST_ITEMS else None
    return rows[:MOST_ITEMS], note


def describing_columns(current: Current) -> str:
    """Those that the input has, each with a comma after it."""
    names = ["item_name", *HIERARCHY]
    used = ", ".join(f"bool_or({name} <> '(none)') as {name}" for name in names)
    return "".join(
        f"{name}, " for name, is_used in current.query(f"select {used} from abcd_items")[0].items() if is_used
    )


def items(current: Current) -> Sheet:
    own_groups = "".join(
        f"{own['column']} as {identifier(own['name'] + '_group')}, "
        for own in current.later_passes
        if own["name"] not in HIERARCHY
    )
    query = f"""
        select
            item_id, {describing_columns(current)} {own_groups} abcd_class, classic_class, xyz_class, measure_value,
            measure, segment, explanation
        from abcd_items order by abcd_class, measure_value desc, item_id
    """
    return listed(current, "Items", query, MOST_ITEMS, "abcd__items.csv")


def item_locations(current: Current) -> Sheet:
    name, total = "Item-locations", current.run["item_location_count"]
    if total > MOST_ROWS:
        return Sheet(
            name, "", f"There are {total:,} item-locations, too many to list here. All are in abcd__item_locations.csv."
        )
    if not total:
        return Sheet(name, "", "There are no local classes: the plan has no locations, or abcd_local is off.")
    return Sheet(
        name,
        f"""
        select
            location, item_id, {describing_columns(current)} local.abcd_class, global_class, classic_class, xyz_class,
            local.measure_value, measure, segment, explanation
        from {current.mart("abcd__item_locations")} as local
        inner join {current.mart("abcd__classic")} using (location, item_id)
        order by location, local.abcd_class, local.measure_value desc, item_id
        """,
    )


def changes(current: Current) -> Sheet:
    if len(current.cycles()) < 2:
        return Sheet("Changes", "", "This is the first cycle, so nothing has changed.")
    current.session.execute(f"create or replace temporary table abcd_changes as from {current.changes()}")
    query = f"""
        select
            coalesce(location, '(all)') as location, item_id, item_name, brand, old_class, new_class, direction,
            old_value, new_value, changes.reason, cause, {CAUSE_IN_WORDS} as explanation, item_cause, changed_settings
        from abcd_changes as changes left join abcd_items using (item_id)
        order by changes.location is not null, greatest(old_value, new_value) desc, item_id, location
    """
    # Global changes come first, and like the items are all listed.
    most = min(max(MOST_ROWS, current.count("abcd_changes where location is null")), MOST_ITEMS)
    return listed(current, "Changes", query, most, "the folder abcd__class_changes.parquet")


def issues(current: Current) -> Sheet:
    # One of each kind comes first, so that a long list hides no kind.
    query = f"""
        select severity, issue, input_name, file_name, row_number, column_name, value, message
        from {current.issues()}
        order by
            row_number() over (partition by issue order by file_name, row_number, value) > 1,
            issue, row_number, value
    """
    return listed(current, "Input issues", query, MOST_ROWS, "abcd__input_issues.parquet")


def stock_levels(current: Current) -> Sheet:
    levels = current.mart("abcd__stock_levels")
    shown = "order_up_to, safety_stock"
    if current.count(current.mart("abcd__stock_levels", "is_sold_in_fractions")):
        shown = f"{SHOWN_LEVEL} as order_up_to, {SHOWN_LEVEL} - expected_demand as safety_stock"
    query = f"""
        select
            coalesce(location, '(all)') as location, item_id, item_name, brand, levels.abcd_class, {shown},
            mean_demand, sigma, safety_factor, small_brand_floor, lead_time_months, lead_time_days,
            month_count as months_of_sales, basis, expected_demand, planned_demand, levels.explanation
        from {levels} as levels inner join abcd_items using (item_id)
        order by levels.location nulls first, levels.abcd_class, value desc, item_id
    """
    most = min(max(MOST_ROWS, current.run["item_count"]), MOST_ITEMS)
    return listed(current, "Stock levels", query, most, "abcd__stock_levels.csv")


def tail(current: Current) -> Sheet:
    query = f"""
        select
            item_id, {describing_columns(current)} cycles_as_d, strftime(d_since, '%Y-%m') as d_since,
            items.measure_value, items.measure, location_count, best_local_class,
            nullif(concat_ws(
                '; ', if(is_new, 'A launch', null), if(matters_locally, best_local_class || ' at a location', null)
            ), '') as think_twice
        from (select * exclude (item_name) from {current.mart("abcd__tail")})
        inner join abcd_items as items using (item_id)
        order by cycles_as_d desc, items.measure_value, item_id
    """
    return listed(current, "Tail", query, MOST_ITEMS, "abcd__tail.parquet")


def class_updates(current: Current) -> Sheet:
    query = f"""
        select
            coalesce(location, '(all)') as location, item_id, item_name, baseline_code, class_code, updates.abcd_class,
            updates.explanation
        from {current.mart("abcd__class_updates")} as updates inner join abcd_items using (item_id)
        order by updates.location nulls first, updates.abcd_class, value desc, item_id
    """
    whole = "abcd__class_updates.parquet" if why_no_load_file(current) else LOAD_FILE
    return listed(current, "Class updates", query, MOST_ROWS, whole)
