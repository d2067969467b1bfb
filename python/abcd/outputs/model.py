"""The entry point of abcd__exports: the Parquet copies, and from those the report, the workbook and the CSV files."""

import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from duckdb import DuckDBPyConnection, DuckDBPyRelation

from abcd.outputs import parquet
from abcd.outputs.current import Current
from abcd.outputs.export_folder import claimed_folder, retired_runs
from abcd.outputs.own_files import remove
from abcd.outputs.report.page import write_page
from abcd.outputs.summary import print_summary
from abcd.outputs.workbook.files import write_spreadsheets
from abcd.session import current_run, file_literal, literal, settings_in, typed_table

Marts = Mapping[str, DuckDBPyRelation]
OF_STOCK = ("abcd__stock_levels", "abcd__stock_backtest", "abcd__orders")
# Each works out an explanation or a rank for every row, and is read more than once.
COSTLY_MARTS = (
    *("abcd__items", "abcd__item_locations", "abcd__classic", "abcd__tail", "abcd__class_updates"),
    *("abcd__stock_levels", "abcd__orders"),
)


def write_files(
    session: DuckDBPyConnection, given: DuckDBPyRelation, marts: Marts, optional: DuckDBPyRelation
) -> DuckDBPyRelation:
    settings, paths = settings_in(given), []
    if settings and settings["export_dir"]:
        named = {name: session.sql(f"from {table}") for name, table in optional.fetchall()}
        named = {name: mart for name, mart in named.items() if settings["has_sales"] or name not in OF_STOCK}
        paths = export(session, settings, {**marts, **named})
    return typed_table(session, [{"file_name": path} for path in paths], {"file_name": "varchar"})


def export(session: DuckDBPyConnection, settings: Mapping[str, Any], marts: Marts) -> list[Path]:
    """A backfill adds to the history, and leaves what was written of the current run as it is."""
    runs, log = marts["abcd__runs"], marts["int_abcd__publication_log"]
    folder, run = claimed_folder(session, settings, runs, log), current_run(runs)
    # Scenarios that were left out of this build may be of an earlier run.
    scenarios = marts.get("abcd__scenarios")
    if run and scenarios is not None and scenarios.filter(f"run_id <> {literal(run['run_id'])}").limit(1).fetchall():
        marts = {name: mart for name, mart in marts.items() if name != "abcd__scenarios"}

    exports = parquet.current_exports(marts, settings["is_backfill"])
    exports += parquet.history_exports(marts, settings["version"])
    paths = parquet.write_missing(session, folder, exports, retired_runs(session, folder, runs, log))
    if not run:
        return paths

    current = Current(session, marts, run, settings["is_trial"])
    if not settings["is_backfill"]:
        # The files of an earlier build that had sales, an inventory or a baseline are out of date.
        for name, mart in parquet.OPTIONAL_FILES.items():
            if mart not in marts:
                remove(folder, name)
        copies = {name: read_copy(session, folder / f"{name}.parquet") for name in COSTLY_MARTS if name in marts}
        current.marts = {**marts, **copies}
        current.keep_items()
        paths += [write_page(current, folder)] if "abcd__scenarios" in marts else []
        paths += write_spreadsheets(current, folder)
    if os.environ.get("ABCD_SUMMARY"):
        print_summary(current, paths, settings["is_backfill"])
    return paths


def read_copy(session: DuckDBPyConnection, path: Path) -> DuckDBPyRelation:
    return session.sql(f"from read_parquet({file_literal(path)}, hive_partitioning = false)")
