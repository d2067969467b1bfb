"""Calls the file reader as its dbt model does, and runs the SQL that it hands to staging."""

import duckdb

from abcd.reading.files import read_files
from abcd.reading.types import Options, WantedColumn

KINDS = {"item_id": "text", "period": "date", "year": "text", "month": "text", "revenue": "amount", "units": "amount"}


def describe(path, **options):
    wanted = {name: WantedColumn(name, kind, [name]) for name, kind in KINDS.items()}
    options = Options("forecasts", wanted, "revenue", **{"horizon_start": "2027-01-01"} | options)
    with duckdb.connect() as connection:
        return read_files(connection, str(path), options, path.parent / ".copies")


def read(path, columns="item_id, period::text, revenue", **options):
    (reading,) = describe(path, **options)
    assert "problem" not in reading, reading["problem"]
    with duckdb.connect() as connection:
        return connection.sql(f"select {columns} from ({reading['select_sql']})").fetchall()


def problem(path, **options):
    message = str(describe(path, **options)[-1]["problem"])
    assert "\n" not in message
    return message


def saved(folder, content, name="plan.csv"):
    path = folder / name
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return path
