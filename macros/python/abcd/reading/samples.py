"""Queries over a column's distinct values, from the start of a file or from all of it."""

from collections.abc import Sequence

from abcd.reading.limits import SAMPLE_ROWS
from abcd.reading.types import RawTable
from abcd.session import literal


def distinct_cells(table: RawTable, cells: Sequence[str], whole_file_where: str | None = None) -> str:
    """Return SQL giving each `cell` with its `frequency`. A shifted row is evidence of nothing."""
    rows = f"select unnest([{', '.join(cells)}]) as cell from ({table.sql}) where shape_problem is null"
    rows = f"({rows}) where {whole_file_where}" if whole_file_where else f"({rows} limit {SAMPLE_ROWS})"
    return f"select cell, count(*) as frequency from {rows} group by cell"


def listed_cells(texts: Sequence[str]) -> str:
    return f"select unnest([{', '.join(map(literal, texts))}]::varchar[]) as cell, 1 as frequency"
