"""The file models' entry point: a row for each file, and for each input a view that streams its files' rows."""

from typing import Any

import duckdb

from abcd.reading.copies import folder_for_copies
from abcd.reading.files import Reading, read_files
from abcd.reading.types import Options
from abcd.session import identifier, literal, settings_of, typed_table

COLUMNS = {
    "input_name": "varchar",
    "source_number": "integer",
    "file_name": "varchar",
    "file_bytes": "bigint",
    "sha256": "varchar",
    "sheet": "varchar",
    "encoding": "varchar",
    "delimiter": "varchar",
    "header_row": "integer",
    "row_count": "bigint",
    "period_column_count": "integer",
    "columns": "varchar",
    "found_columns": "varchar",
    "formats": "varchar",
    "has_currency_signs": "boolean",
    "is_content_assumed": "boolean",
    "problem": "varchar",
    "notes": "varchar",
    "view_name": "varchar",
}


def describe_input_files(session: duckdb.DuckDBPyConnection, model: Any) -> duckdb.DuckDBPyRelation:
    settings, rows = settings_of(session), []
    for name, given in {} if settings["is_empty"] else settings["inputs"].items():
        view = ".".join(map(identifier, (model.database, model.schema, f"{model.identifier}__{name}")))
        readings = []
        if given:
            # A failed query would abort the session's transaction, so detection has a connection of its own.
            with session.cursor() as connection, folder_for_copies(session, view) as scratch:
                readings = read_files(connection, given["pattern"], Options.from_json(given["options"]), scratch)

        if readings and not any("problem" in reading for reading in readings):
            session.execute(f"create or replace view {view} as\n{rows_of(readings)}")
        else:
            session.execute(f"drop view if exists {view}")
        rows += [reading | settings["stamp"] | {"input_name": name, "view_name": view} for reading in readings]
    return typed_table(session, rows, COLUMNS | dict.fromkeys(settings["stamp"], "varchar"))


def rows_of(readings: list[Reading]) -> str:
    """A file that was saved again would be read under the wrong layout and SHA-256, so the view refuses it."""
    selects = [reading["select_sql"] for reading in readings]
    # Only Parquet has no header row, and it states its own size.
    if row_count := sum(int(str(reading["row_count"])) for reading in readings if reading["header_row"]):
        selects.append(size_hint(row_count))
    files = "\nunion all by name\n".join(f"({select})" for select in selects)
    checks = " and ".join(
        f"(select case when count(*) = 1 then true else error({literal(has_changed(reading))}) end "
        f"from ({reading['state_sql']}))"
        for reading in readings
    )
    return f"select * from (\n{files}\n)\nwhere {checks}"


def size_hint(row_count: int) -> str:
    """No rows, but DuckDB plans for that many.

    It takes any CSV that it did not sniff for 42 rows, and would hold the whole of one in memory to join it to a list.
    """
    return f"select 0 as source_number from range({row_count}) offset {row_count}"


def has_changed(reading: Reading) -> str:
    return f"abcd: {reading['file_name']} has changed since it was looked at. Run a whole dbt build."
