"""Replaces the workbook and the CSV files in the export folder."""

import importlib.util
from pathlib import Path

from abcd.current import Current
from abcd.drafts import drafts_folder, publish_drafts
from abcd.failures import Refusal
from abcd.spreadsheets.csv_files import write_csv

WORKBOOK = "abcd.xlsx"


def csv_queries(current: Current) -> dict[str, str]:
    items = "select * exclude (classic_class, classic_rule, value) from abcd_items"
    return {
        "abcd__items.csv": f"{items} order by abcd_class, measure_value desc, item_id",
        "abcd__item_locations.csv": f"from {current.mart('item_locations')}",
    } | ({"abcd__stock_levels.csv": f"from {current.mart('abcd__stock_levels')}"} if current.has_stock else {})


def write_spreadsheets(current: Current, folder: Path) -> list[Path]:
    names = [*csv_queries(current), WORKBOOK]
    with drafts_folder(folder, WORKBOOK) as drafts:
        current.keep_items()
        for name, query in csv_queries(current).items():
            write_csv(current.session, query, drafts / name)

        # A project that has exported since version 1.0 may lack the library, and its build must go on working.
        if importlib.util.find_spec("xlsxwriter") or (folder / WORKBOOK).exists():
            from abcd.spreadsheets.workbook import write_workbook

            write_workbook(current, drafts / WORKBOOK)
        else:
            print(f"abcd: {WORKBOOK} was not written, because the Python package xlsxwriter is not installed.")
            names = names[:-1]

        try:
            publish_drafts(drafts, folder, names)
        except OSError as error:
            raise Refusal(
                f"the classes are published, but {error.filename2 or folder} could not be replaced "
                f"({error.strerror}), so the workbook still shows an earlier run. "
                "If it is open in Excel, close it and build again."
            ) from error
    return [folder / name for name in names]
