"""The entry point of stg_abcd__files: rows about each file, and for each input a view that streams its files' rows."""

import datetime
from typing import Any

import duckdb

from abcd.reading.copies import folder_for_copies
from abcd.reading.description import Row
from abcd.reading.files import Reading, read_files
from abcd.reading.types import Options
from abcd.session import INPUTS, identifier, literal, settings_in, typed_table

COLUMNS = {
    **dict.fromkeys(["input_name", "source_name", "sha256", "sheet", "how_read", "header", "header_key"], "varchar"),
    **dict.fromkeys(["read_as", "left_out_because", "holds", "filled_as", "issue", "value", "message"], "varchar"),
    **dict.fromkeys(["source_number", "period_column_count", "column_number", "slot"], "integer"),
    **dict.fromkeys(["file_bytes", "row_count"], "bigint"),
    **dict.fromkeys(["is_content_assumed", "is_named", "is_used"], "boolean"),
    **dict.fromkeys(["built_at", "settings_id"], "varchar"),
}
NO_ROWS = "select 1 as source_number limit 0"


def read_input_files(
    session: duckdb.DuckDBPyConnection, given: duckdb.DuckDBPyRelation, model: Any
) -> duckdb.DuckDBPyRelation:
    settings, rows = settings_in(given), []
    for name in INPUTS:
        view = ".".join(map(identifier, (model.database, model.schema, f"{model.identifier}__{name}")))
        if settings and name not in settings["files"]:
            session.execute(f"drop view if exists {view}")
            continue
        readings = []
        if settings:
            files = settings["files"][name]
            # A failed query would abort the session's transaction, so detection has a connection of its own.
            with session.cursor() as connection, folder_for_copies(session, view) as scratch:
                readings = read_files(connection, files["pattern"], Options.from_json(files["options"]), scratch)
        is_readable = readings and not any(reading.problem for reading in readings)
        session.execute(f"create or replace view {view} as\n{values_of(readings) if is_readable else NO_ROWS}")
        rows += [row | {"input_name": name} for reading in readings for row in rows_about(reading, bool(is_readable))]

    now = f"{datetime.datetime.now(datetime.UTC):%Y-%m-%d %H:%M:%S.%f}"
    usual = {"is_named": False, "is_used": False, "built_at": now, "settings_id": settings and settings["settings_id"]}
    # With no row, there would be no stamp.
    return typed_table(session, [usual | row for row in rows or [{}]], COLUMNS)


def rows_about(reading: Reading, is_input_readable: bool) -> list[Row]:
    if not is_input_readable:
        return [reading.facts | {"issue": "unreadable_input", "message": reading.problem}] if reading.problem else []
    notes = [
        {"issue": note.issue, "header": note.column, "value": note.item_id, "message": note.message}
        for note in reading.notes
    ]
    return [reading.facts | row for row in reading.rows + notes]


def values_of(readings: list[Reading]) -> str:
    """A file that was saved again would be read under the wrong layout and SHA-256, so the view refuses it."""
    selects = [reading.select_sql for reading in readings]
    if row_count := sum(reading.facts["row_count"] for reading in readings if not reading.states_its_size):
        selects.append(size_hint(row_count))
    files = "\nunion all by name\n".join(f"({select})" for select in selects)
    checks = " and ".join(
        f"(select case when count(*) = 1 then true else error({literal(has_changed(reading))}) end "
        f"from ({reading.state_sql}))"
        for reading in readings
    )
    return f"select * from (\n{files}\n)\nwhere {checks}"


def size_hint(row_count: int) -> str:
    """No rows, but DuckDB plans for that many.

    It takes any CSV that it did not sniff for 42 rows, and would hold the whole of one in memory to join it to a list.
    """
    return f"select 0 as source_number from range({row_count}) offset {row_count}"


def has_changed(reading: Reading) -> str:
    return f"abcd: {reading.facts['source_name']} has changed since it was looked at. Run a whole dbt build."
