"""The sheet of classes that are set by hand. It has the form of that input, so the workbook can be given back."""

from abcd.outputs.current import Current
from abcd.outputs.workbook.book import SAMPLE, Book
from abcd.outputs.workbook.sheets import kept_columns

COLUMNS = ["item_id", "location", "abcd_class", "reason", "valid_from", "valid_to", "approved_by"]
LAST_ROW = 1_048_575


def add_overrides(book: Book, current: Current) -> None:
    """Those that are not yet in date are listed too, or they would be lost when the sheet is given back."""
    rows = current.session.sql(f"""
        select {", ".join(f"own.{name}" for name in COLUMNS)}, {kept_columns(current)} item_name
        from {current.mart("abcd__overrides", "status <> 'expired'")} as own left join abcd_items using (item_id)
        order by all
    """).fetchall()
    headers = [*COLUMNS, *current.kept.values(), "Name"]
    # Cells of text keep the zeros of an id that is typed.
    kinds = ["date" if name.startswith("valid_") else "text" for name in COLUMNS] + ["text"] * (len(current.kept) + 1)
    sheet = book.start_table("Overrides", headers, rows[:SAMPLE], len(rows), None, kinds)
    for number, row in enumerate(rows, 1):
        book.write_row(sheet, number, row)
    at = COLUMNS.index("abcd_class")
    hint = "Give the item, a class and a reason. A blank location is the global class, and * is everywhere."
    sheet.data_validation(1, at, LAST_ROW, at, {"validate": "list", "source": list("ABCD"), "input_message": hint})
