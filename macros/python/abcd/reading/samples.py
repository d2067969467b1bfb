"""The rows that detection looks at."""

from collections.abc import Sequence

from abcd.reading.limits import SAMPLE_ROWS
from abcd.reading.types import RawTable


def sound_rows(table: RawTable, is_whole: bool = False) -> str:
    """Return SQL for the first rows, or for all. A shifted row is evidence of nothing."""
    return f"select * from ({table.sql}) where shape_problem is null" + ("" if is_whole else f" limit {SAMPLE_ROWS}")


def distinct_cells(table: RawTable, cells: Sequence[str], whole_file_where: str | None = None) -> str:
    """Return SQL giving each `cell` with its `frequency`."""
    rows = f"select unnest([{', '.join(cells)}]) as cell from ({table.sql}) where shape_problem is null"
    rows = f"({rows}) where {whole_file_where}" if whole_file_where else f"({rows} limit {SAMPLE_ROWS})"
    return f"select cell, count(*) as frequency from {rows} group by cell"
