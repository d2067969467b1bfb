"""Replaces the workbook and the CSV files in the export folder."""

import importlib.util
from pathlib import Path

from abcd.current import Current
from abcd.drafts import drafts_folder, publish_drafts
from abcd.failures import Refusal
from abcd.load_file import LOAD_FILE, LOADED_COLUMNS, why_no_load_file
from abcd.own_files import remove
from abcd.session import say
from abcd.spreadsheets.csv_files import write_csv

WORKBOOK = "abcd.xlsx"


def csv_queries(current: Current) -> dict[str, str]:
    items = ", ".join(current.marts["items"].columns)
    queries = {
        "abcd__items.csv": f"select {items} from abcd_items order by abcd_class, measure_value desc, item_id",
        "abcd__item_locations.csv": f"from {current.mart('item_locations')}",
    }
    if current.has_stock:
        queries["abcd__stock_levels.csv"] = f"from {current.mart('abcd__stock_levels')}"
    return queries


def write_spreadsheets(current: Current, folder: Path) -> list[Path]:
    queries = csv_queries(current)
    refusal = why_no_load_file(current) if current.has_baseline else None
    if current.has_baseline and not refusal:
        queries[LOAD_FILE] = f"from {current.mart('abcd__class_updates')} order by location nulls first, item_id"
    names = [*queries, WORKBOOK]
    with drafts_folder(folder, WORKBOOK) as drafts:
        current.keep_items()
        for name, query in queries.items():
            write_csv(current.session, query, drafts / name, LOADED_COLUMNS if name == LOAD_FILE else ())

        # A project that has exported since version 1.0 may lack the library, and its build must go on working.
        if importlib.util.find_spec("xlsxwriter") or (folder / WORKBOOK).exists():
            from abcd.spreadsheets.workbook import write_workbook

            write_workbook(current, drafts / WORKBOOK)
        else:
            print(f"abcd: {WORKBOOK} was not written, because the Python package xlsxwriter is not installed.")
            names = names[:-1]

        try:
            # An earlier run's updates must not be loaded for this one's.
            if LOAD_FILE not in names:
                remove(folder, LOAD_FILE)
            publish_drafts(drafts, folder, names)
        except OSError as error:
            raise Refusal(
                f"the classes are published, but {error.filename2 or error.filename or folder} could not be replaced "
                f"({error.strerror}), so the workbook still shows an earlier run. "
                "If it is open in Excel, close it and build again."
            ) from error
    if current.has_baseline and not current.is_trial:
        say(refusal or f"Load {folder / LOAD_FILE} into the ERP.")
    return [folder / name for name in names]
