"""Writes rows as a CSV file that is safe to open in Excel."""

from collections.abc import Collection
from pathlib import Path

import duckdb

from abcd.session import identifier, literal

# Without it, Excel reads the file in the machine's own code page.
BYTE_ORDER_MARK = "\ufeff"
FORMULA_STARTS = ", ".join(str(ord(mark)) for mark in "=+-@\t\r")
# Where Excel's list separator is the semicolon, a cell starts after each, and after a line break, whatever the quotes.
FORMULA_WITHIN = r'([;\t\r\n][ "]*)([=+@-])'


def would_run(text: str) -> str:
    """SQL for whether Excel would take the text, or a part of it, for a formula. A signed number is none."""
    starts = f"unicode({text}) in ({FORMULA_STARTS}) and not regexp_full_match({text}, '[+-][0-9]+([.][0-9]+)?')"
    return f"(({starts}) or regexp_matches({text}, {literal(FORMULA_WITHIN)}))"


def write_csv(session: duckdb.DuckDBPyConnection, query: str, path: Path, as_they_are: Collection[str] = ()) -> None:
    """Text that Excel would run gets an apostrophe before it. The caller vouches for the columns `as_they_are`."""
    rows = session.sql(query)
    fields: list[str] = []
    for name, kind in zip(rows.columns, rows.types, strict=True):
        value = identifier(name)
        if str(kind) == "VARCHAR" and name not in as_they_are:
            guarded = f"regexp_replace({value}, {literal(FORMULA_WITHIN)}, '\\1''\\2', 'g')"
            value = f"if(contains({value}, ';') or contains({value}, chr(10)), {guarded}, {value})"
            value = f"if(unicode({identifier(name)}) in ({FORMULA_STARTS}), chr(39) || {value}, {value})"
        fields.append(f"{value} as {identifier(name if fields else BYTE_ORDER_MARK + name)}")
    session.execute(f"copy (select {', '.join(fields)} from ({query})) to {literal(path)} (format csv, header)")
