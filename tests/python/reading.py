"""Calls the file reader as its dbt model does, and runs the SQL that it hands to staging."""

import json
import tempfile
from functools import cache
from pathlib import Path

import duckdb

from abcd.reading.files import read_files
from abcd.reading.types import Options
from project import USUAL_PARSE, Project


@cache
def default_options():
    with tempfile.TemporaryDirectory() as folder:
        return Project(Path(folder), **USUAL_PARSE).evaluated("abcd.reader_options('forecasts', abcd.settings())")


def describe(path, **options):
    with duckdb.connect() as connection:
        return read_files(
            connection, str(path), Options.from_json(default_options() | options), path.parent / ".copies"
        )


def read(path, columns="item_id, period::text, revenue", where="row_role is null", **options):
    (reading,) = describe(path, **options)
    assert "problem" not in reading, reading["problem"]
    with duckdb.connect() as connection:
        order = "source_row" + (", period" if reading["period_column_count"] else "")
        rows = connection.execute(f"select {columns} from ({reading['select_sql']}) where {where} order by {order}")
        found = rows.fetchall()
        assert connection.execute(f"select count(*) from ({reading['select_sql']})").fetchall() == [
            (reading["row_count"] * (reading["period_column_count"] or 1),)
        ]
        return found


def problem(path, **options):
    message = str(describe(path, **options)[-1]["problem"])
    assert "\n" not in message
    return message


def doubts(path, **options):
    (reading,) = describe(path, **options)
    assert "problem" not in reading, reading["problem"]
    return " ".join(note["message"] for note in json.loads(reading["notes"]))


def saved(folder, content, name="plan.csv"):
    path = folder / name
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return path
