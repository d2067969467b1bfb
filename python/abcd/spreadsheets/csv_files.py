"""Writes rows as a CSV file that is safe to open in Excel."""

from pathlib import Path

import duckdb

from abcd.session import identifier, literal

# Without it, Excel reads the file in the machine's own code page.
BYTE_ORDER_MARK = "\ufeff"
FORMULA_STARTS = ", ".join(str(ord(mark)) for mark in "=+-@\t\r")


def write_csv(session: duckdb.DuckDBPyConnection, query: str, path: Path) -> None:
    """Text that Excel would run as a formula gets an apostrophe before it."""
    rows = session.sql(query)
    fields: list[str] = []
    for name, kind in zip(rows.columns, rows.types, strict=True):
        value = identifier(name)
        if str(kind) == "VARCHAR":
            value = f"if(unicode({value}) in ({FORMULA_STARTS}), '''' || {value}, {value})"
        fields.append(f"{value} as {identifier(name if fields else BYTE_ORDER_MARK + name)}")
    session.execute(f"copy (select {', '.join(fields)} from ({query})) to {literal(path)} (format csv, header)")
