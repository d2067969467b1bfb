"""Looks at a sample of the columns for signs that a role is wrong. Headers alone are judged in SQL."""

import re
from collections.abc import Iterator
from itertools import pairwise

import duckdb

from abcd.reading.bands import is_period
from abcd.reading.columns import ColumnRoles
from abcd.reading.currencies import iso_codes
from abcd.reading.headers import candidate_columns
from abcd.reading.numbers import NumberStyle, number_sql
from abcd.reading.samples import sound_rows
from abcd.reading.spellings import take_apart
from abcd.reading.types import Note, Options, RawTable

ROWS_LOOKED_AT = 1_000


def sample_columns(
    connection: duckdb.DuckDBPyConnection, table: RawTable, positions: list[int]
) -> dict[int, list[str]]:
    """Return the trimmed cells of each column, from the first rows."""
    if not positions:
        return {}
    cells = ", ".join(f"coalesce(trim({table.columns[at].text}), '')" for at in positions)
    rows = connection.execute(f"select {cells} from ({sound_rows(table)}) limit {ROWS_LOOKED_AT}").fetchall()
    return {at: [row[place] for row in rows] for place, at in enumerate(positions)}


def holds_currencies(cells: list[str]) -> bool:
    return len(codes := set(filter(None, cells))) > 1 and codes <= iso_codes()


def holds_periods(cells: list[str]) -> bool:
    texts = set(filter(None, cells[:200]))
    if len(texts) < 2 or not all(re.search(r"\d", text) and len(text) < 30 for text in texts):
        return False
    return all(is_period(spelling) and not spelling.labels for spelling in take_apart(texts).values())


def pivot_doubts(
    connection: duckdb.DuckDBPyConnection, table: RawTable, roles: ColumnRoles, options: Options
) -> Iterator[Note]:
    """A pivot table names each outer group once, to the left of the items."""
    outer = {
        name: at
        for name, at in roles.found.items()
        if at < roles.found.get("item_id", 0)
        and options.wanted[name].kind == "text"
        and name != "item_name"
        and (options.input_name == "items" or not options.is_list)
        and at not in roles.fill_down.values()
    }
    samples = sample_columns(connection, table, [*outer.values(), roles.found["item_id"]] if outer else [])
    for name, at in outer.items():
        cells = [cell for cell, item in zip(samples[at], samples[roles.found["item_id"]], strict=True) if cell or item]
        if cells and cells[0] and "" in cells and not any(one and one == other for one, other in pairwise(cells)):
            header = table.columns[at].header
            message = (
                f"{header} is blank below each value, as in a pivot table. "
                f"To repeat them, set abcd_fill_down: [{name}]."
            )
            yield Note("pivot_labels" if name in options.deciding_labels else "idle_pivot_labels", message, header)


def unnamed_period_doubts(roles: ColumnRoles, samples: dict[int, list[str]], names: list[str]) -> Iterator[Note]:
    for at, cells in samples.items():
        is_with_periods = bool(roles.periods) and min(roles.periods) < at <= max(roles.periods) + 1
        if is_with_periods and not names[at] and any(re.search(r"\d", cell) for cell in cells):
            message = f"Column {at + 1} has numbers and stands with the periods, but was left out. Give it a header."
            yield Note("unread_period", message)


def row_total_doubts(
    connection: duckdb.DuckDBPyConnection,
    table: RawTable,
    roles: ColumnRoles,
    amounts: list[str],
    style: NumberStyle,
    options: Options,
) -> Iterator[Note]:
    """A revenue or units column beside unlabelled periods shows what they add up to."""
    if not roles.wide or not roles.wide.is_content_assumed:
        return
    for name, (at, *_) in candidate_columns(table.header.names, options).items():
        if options.wanted[name].kind != "amount":
            continue
        column = table.columns[at]
        own = number_sql(column.text, style, "decimal(18, 4)")
        (share,) = connection.execute(f"""
            select avg((abs(own - periods) <= 0.01 * abs(own))::integer)
            from (select {own} as own, list_sum([{", ".join(amounts)}]::double[]) as periods from ({sound_rows(table)}))
            where own <> 0
        """).fetchall()[0]
        if share is not None and (share > 0.5) != (name == options.measure):
            message = (
                f"The period columns were read as {options.measure}, but they {'add' if share > 0.5 else 'do not add'} "
                f"up to column {column.header}. Say what they hold in abcd_period_columns."
            )
            yield Note("period_columns", message, column.header)
