"""The rows that detection looks at."""

from collections.abc import Sequence

import duckdb

from abcd.reading.limits import SAMPLE_ROWS
from abcd.reading.types import RawTable


def keep_first_rows(connection: duckdb.DuckDBPyConnection, table: RawTable) -> None:
    """Each scan of a large file costs a buffer's worth of reading, however few rows it asks for."""
    connection.execute(f"create or replace temporary table abcd_first_rows as from ({table.sql}) limit {SAMPLE_ROWS}")
    table.first_rows = "from abcd_first_rows"


def sound_rows(table: RawTable, is_whole: bool = False) -> str:
    """Return SQL for the first rows, or for all. A shifted row is evidence of nothing."""
    return f"select * from ({table.sql if is_whole else table.first_rows}) where shape_problem is null"


def distinct_cells(table: RawTable, cells: Sequence[str], whole_file_where: str | None = None) -> str:
    """Return SQL giving each `cell` with its `frequency`."""
    rows = f"select unnest([{', '.join(cells)}]) as cell from ({sound_rows(table, bool(whole_file_where))})"
    rows = f"({rows}) where {whole_file_where}" if whole_file_where else f"({rows} limit {SAMPLE_ROWS})"
    return f"select cell, count(*) as frequency from {rows} group by cell"
