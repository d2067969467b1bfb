"""Calls the file reader as its dbt model does, and runs the SQL that it hands to staging."""

import json
from pathlib import Path

import duckdb

from abcd.reading.files import read_files
from abcd.reading.types import Options


def default_options():
    """test_settings.py checks that these are what the macro reader_options gives."""
    return json.loads(Path(__file__).with_name("reader_options.json").read_text(encoding="utf-8"))


def describe(path, **options):
    with duckdb.connect() as connection:
        return read_files(
            connection, str(path), Options.from_json(default_options() | options), path.parent / ".copies"
        )


def read(path, columns="item_id, period::text, revenue", where="row_role is null", **options):
    (reading,) = describe(path, **options)
    assert not reading.problem, reading.problem
    with duckdb.connect() as connection:
        order = "source_row" + (", period" if reading.facts["period_column_count"] else "")
        rows = connection.execute(f"select {columns} from ({reading.select_sql}) where {where} order by {order}")
        found = rows.fetchall()
        assert connection.execute(f"select count(*) from ({reading.select_sql})").fetchall() == [
            (reading.facts["row_count"] * (reading.facts["period_column_count"] or 1),)
        ]
        return found


def problem(path, **options):
    message = describe(path, **options)[-1].problem
    assert "\n" not in message
    return message


def doubts(path, **options):
    (reading,) = describe(path, **options)
    assert not reading.problem, reading.problem
    return " ".join(note.message for note in reading.notes)


def saved(folder, content, name="plan.csv"):
    path = folder / name
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return path
