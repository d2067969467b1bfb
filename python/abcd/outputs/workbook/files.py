"""Replaces the workbook and the CSV files in the export folder."""

from pathlib import Path

from abcd.outputs.current import Current
from abcd.outputs.drafts import drafts_folder, publish_drafts
from abcd.outputs.load_file import LOAD_FILE, LOADED_COLUMNS, how_to_load, why_no_load_file
from abcd.outputs.own_files import remove
from abcd.outputs.workbook.csv_files import write_csv
from abcd.outputs.workbook.layout import write_workbook
from abcd.refusal import Refusal
from abcd.session import say

WORKBOOK = "abcd.xlsx"


def csv_queries(current: Current) -> dict[str, str]:
    items = ", ".join(current.marts["abcd__items"].columns)
    queries = {
        "abcd__items.csv": f"select {items} from abcd_items order by abcd_class, measure_value desc, item_id",
        "abcd__item_locations.csv": f"from {current.mart('abcd__item_locations')}",
    }
    if current.has_stock:
        queries["abcd__stock_levels.csv"] = f"from {current.mart('abcd__stock_levels')}"
    if current.has_orders:
        queries["abcd__orders.csv"] = f"from {current.mart('abcd__orders')}"
    return queries


def write_spreadsheets(current: Current, folder: Path) -> list[Path]:
    queries = csv_queries(current)
    refusal = why_no_load_file(current) if current.has_baseline else None
    if current.has_baseline and not refusal:
        queries[LOAD_FILE] = f"from {current.mart('abcd__class_updates')} order by location nulls first, item_id"
    names = [*queries, WORKBOOK]
    with drafts_folder(folder, WORKBOOK) as drafts:
        for name, query in queries.items():
            write_csv(current.session, query, drafts / name, LOADED_COLUMNS if name == LOAD_FILE else ())
        write_workbook(current, drafts / WORKBOOK)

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
        say(refusal or how_to_load(current, folder))
    return [folder / name for name in names]
