"""Doubts a wide plan's row that is the others' mean, largest or smallest, under a word that we do not know."""

import re
from collections.abc import Collection, Iterator

import duckdb

from abcd.reading.columns import ColumnRoles
from abcd.reading.types import Note, Options, RawTable

# Fewer figures than these could agree by chance.
LEAST_PERIODS, LEAST_ITEMS = 3, 3


def statistic_doubts(
    connection: duckdb.DuckDBPyConnection,
    table: RawTable,
    roles: ColumnRoles,
    amounts: list[str],
    rows_left_out: Collection[int],
    options: Options,
) -> Iterator[Note]:
    """Such a row shows itself by an id with no digit, where the items' ids have one."""
    if not roles.wide or "item_id" not in roles.found or len(amounts) < LEAST_PERIODS or table.is_large:
        return
    for name, row, statistic in connection.execute(
        f"""
        with cells as (
            select
                source_row, trim({table.columns[roles.found["item_id"]].text}) as name,
                unnest([{", ".join(amounts)}]::double[]) as amount, unnest(range({len(amounts)})) as place
            from ({table.sql}) where source_row not in (select unnest(?::bigint[]))
        ),
        items as (
            select
                place, count(amount) as item_count,
                avg(amount) as mean, max(amount) as largest, min(amount) as smallest
            from cells where regexp_matches(name, '[0-9]') group by place
        )
        select name, source_row, case
            when bool_and(abs(amount - mean) <= least(0.5, 0.01 * abs(mean))) then 'mean'
            when bool_and(amount = largest) then 'largest'
            when bool_and(amount = smallest) then 'smallest'
        end as statistic
        from cells inner join items using (place)
        where not regexp_matches(name, '[0-9]') and name <> '' and item_count >= {LEAST_ITEMS} and largest > smallest
        group by name, source_row having count(distinct nullif(amount, 0)) >= {LEAST_PERIODS} and statistic is not null
        order by source_row
        """,
        [list(rows_left_out)],
    ).fetchall():
        is_known = any(re.search(pattern, name.lower()) for pattern in options.statistic_patterns.values())
        if not is_known and name.lower() not in map(str.lower, options.not_totals):
            message = (
                f"{name} (row {row}) is, in every period, the {statistic} of the other items. "
                "If it is no item, leave it out with abcd_filter. If it is one, list it in abcd_not_totals."
            )
            yield Note("suspect_total", message)
