"""Replaces the workbook and the CSV files in the export folder."""

import importlib.util
import zipfile
from collections.abc import Mapping
from pathlib import Path

import duckdb

from abcd.current import Current
from abcd.drafts import drafts_folder, publish_drafts
from abcd.export_folder import may_export
from abcd.session import current_run, fail_after_model, optional_parents, settings_of, typed_table
from abcd.spreadsheets.csv_files import write_csv

WORKBOOK = "abcd.xlsx"


def write_spreadsheets(
    session: duckdb.DuckDBPyConnection, marts: Mapping[str, duckdb.DuckDBPyRelation]
) -> duckdb.DuckDBPyRelation:
    settings, run = settings_of(session), current_run(marts["runs"])
    written: list[dict[str, object]] = []
    if run and may_export(session, marts["runs"], marts["log"]):
        folder, current = (
            Path(settings["export_dir"]).expanduser(),
            Current(session, {**marts, **optional_parents(session)}, run),
        )
        signature = current.signature(settings["package_version"])
        is_stale = not is_up_to_date(current, folder, signature)
        names = replace_all(current, folder, signature) if is_stale else file_names(current)
        written = [{"file_name": folder / name, "was_written": is_stale} for name in names]
    return typed_table(session, written, {"file_name": "varchar", "was_written": "boolean"})


def csv_queries(current: Current) -> dict[str, str]:
    items = "select * exclude (classic_class, classic_rule, value) from abcd_items"
    return {
        "abcd__items.csv": f"{items} order by abcd_class, measure_value desc, item_id",
        "abcd__item_locations.csv": f"from {current.mart('item_locations')}",
    } | ({"abcd__stock_levels.csv": f"from {current.mart('abcd__stock_levels')}"} if current.has_stock else {})


def file_names(current: Current) -> list[str]:
    """The workbook is last, and carries the signature of them all."""
    return [*csv_queries(current), WORKBOOK]


def is_up_to_date(current: Current, folder: Path, signature: str) -> bool:
    try:
        with zipfile.ZipFile(folder / WORKBOOK) as book:
            return signature.encode() in book.read("docProps/custom.xml") and all(
                (folder / name).exists() for name in file_names(current)
            )
    except (OSError, KeyError, zipfile.BadZipFile):
        return False


def replace_all(current: Current, folder: Path, signature: str) -> list[str]:
    names = file_names(current)
    with drafts_folder(folder, WORKBOOK) as drafts:
        current.keep_items()
        for name, query in csv_queries(current).items():
            write_csv(current.session, query, drafts / name)

        # A project that has exported since version 1.0 may lack the library, and its build must go on working.
        if importlib.util.find_spec("xlsxwriter") or (folder / WORKBOOK).exists():
            from abcd.spreadsheets.workbook import write_workbook

            write_workbook(current, drafts / WORKBOOK, signature)
        else:
            print(f"abcd: {WORKBOOK} was not written, because the Python package xlsxwriter is not installed.")
            names = names[:-1]

        try:
            publish_drafts(drafts, folder, names)
        except OSError as error:
            fail_after_model(
                current.session,
                f"abcd: the classes are published, but {error.filename2 or folder} could not be replaced "
                f"({error.strerror}), so the workbook still shows an earlier run. "
                "If it is open in Excel, close it and build again.",
            )
    return names
