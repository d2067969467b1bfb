"""What each sheet of the workbook lists, and what it says when that is not everything."""

from dataclasses import dataclass
from typing import Any

from abcd.outputs.current import CAUSE_IN_WORDS, Current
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


def kept_columns(current: Current) -> str:
    """Those of abcd_keep, each with a comma after it."""
    return "".join(f"{name}, " for name in current.kept)


def describing_columns(current: Current) -> str:
    """Those that the input has, each with a comma after it."""
    names = ["item_name", *HIERARCHY]
    used = ", ".join(f"bool_or({name} <> '(none)') as {name}" for name in names)
    return "".join(
        f"{name}, " for name, is_used in current.query(f"select {used} from abcd_items")[0].items() if is_used
    ) + kept_columns(current)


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
        inner join (select {kept_columns(current)} item_id from abcd_items) using (item_id)
        order by location, local.abcd_class, local.measure_value desc, item_id
        """,
    )


def changes(current: Current) -> Sheet:
    if len(current.cycles()) < 2:
        return Sheet("Changes", "", "This is the first cycle, so nothing has changed.")
    current.session.execute(f"create or replace temporary table abcd_changes as from {current.changes()}")
    query = f"""
        select
            coalesce(location, '(all)') as location, item_id, changes.item_name, changes.brand, {kept_columns(current)}
            old_class, new_class, direction, old_value, new_value, {CAUSE_IN_WORDS} as explanation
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
    query = f"""
        select
            coalesce(location, '(all)') as location, item_id, item_name, brand, {kept_columns(current)}
            levels.abcd_class, order_up_to, expected_demand, safety_stock, lead_time_days, levels.explanation
        from {levels} as levels inner join abcd_items using (item_id)
        order by levels.location nulls first, levels.abcd_class, value desc, item_id
    """
    most = min(max(MOST_ROWS, current.run["item_count"]), MOST_ITEMS)
    return listed(current, "Stock levels", query, most, "abcd__stock_levels.csv")


def orders(current: Current) -> Sheet:
    """If they are too many, the first of each location are listed."""
    query = f"""
        select
            coalesce(location, '(all)') as location, priority, item_id, item_name, brand, {kept_columns(current)}
            orders.abcd_class, order_quantity, order_value, if(is_short, 'yes', null) as runs_out, on_hand, on_order,
            order_up_to, nullif(excess_units, 0) as excess_units, nullif(excess_value, 0) as excess_value,
            orders.explanation
        from {current.mart("abcd__orders")} as orders inner join abcd_items using (item_id)
        order by priority nulls last, excess_value desc nulls last, location, item_id
    """
    sheet = listed(
        current, "Orders", query, min(max(MOST_ROWS, current.run["item_count"]), MOST_ITEMS), "abcd__orders.csv"
    )
    sheet.query = f"from ({sheet.query}) order by location, priority nulls last, excess_value desc nulls last, item_id"
    return sheet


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
            coalesce(location, '(all)') as location, item_id, item_name, {kept_columns(current)}
            baseline_code, class_code, updates.abcd_class, updates.explanation
        from {current.mart("abcd__class_updates")} as updates inner join abcd_items using (item_id)
        order by updates.location nulls first, updates.abcd_class, value desc, item_id
    """
    whole = "abcd__class_updates.parquet" if why_no_load_file(current) else LOAD_FILE
    return listed(current, "Class updates", query, MOST_ROWS, whole)
