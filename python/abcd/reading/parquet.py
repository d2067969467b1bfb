"""Reads Parquet, whose columns keep their types."""

from pathlib import Path

import duckdb

from abcd.reading.headers import tidy_headers
from abcd.reading.types import Column, Header, InputError, RawTable
from abcd.session import file_literal, identifier


def read_parquet(connection: duckdb.DuckDBPyConnection, path: Path) -> RawTable:
    scan = f"read_parquet({file_literal(path)}, hive_partitioning = false)"
    try:
        relation = connection.sql(f"select * from {scan}")
    except duckdb.Error:
        raise InputError("It is not a whole Parquet file: it may be cut off. Export it again.") from None
    cells = ", ".join(f"{identifier(name)} as c{index}" for index, name in enumerate(relation.columns))
    headers = tidy_headers(relation.columns)
    return RawTable(
        sql=f"select {cells}, file_row_number + 1 as source_row, null::varchar as shape_problem from {scan}",
        header=Header(headers, headers, 0),
        columns=[Column(headers[at], f"c{at}", str(sql_type)) for at, sql_type in enumerate(relation.types)],
        row_count=connection.sql(f"select count(*) from {scan}").fetchall()[0][0],
    )
