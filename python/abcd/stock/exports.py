"""Copies to Parquet the marts that wait for the sales, so that the classes' own copies need not."""

from pathlib import Path

import duckdb

from abcd.export_folder import may_export
from abcd.exports import Export, replace_files
from abcd.session import optional_parents, settings_of, typed_table


def export_stock(
    session: duckdb.DuckDBPyConnection, runs: duckdb.DuckDBPyRelation, log: duckdb.DuckDBPyRelation
) -> duckdb.DuckDBPyRelation:
    folder = Path(settings_of(session)["export_dir"] or "").expanduser()
    exports = [Export(f"{name}.parquet", mart.sql_query()) for name, mart in optional_parents(session).items()]
    files = []
    if exports and may_export(session, runs, log):
        replace_files(session, folder, exports)
        files = [{"file_name": folder / export.name, "was_written": True} for export in exports]
    return typed_table(session, files, {"file_name": "varchar", "was_written": "boolean"})
