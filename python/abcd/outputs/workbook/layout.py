"""Lays out abcd.xlsx."""

from collections.abc import Iterable, Sequence
from datetime import date
from pathlib import Path
from typing import Any

from abcd.outputs.comparison import against_one_cut
from abcd.outputs.current import Current, Row
from abcd.outputs.grids import against_baseline, against_xyz
from abcd.outputs.load_file import why_no_load_file
from abcd.outputs.stock_facts import stock_facts
from abcd.outputs.workbook import sheets
from abcd.outputs.workbook.book import Block, Book, Share
from abcd.outputs.workbook.bulk_rows import BulkRows
from abcd.outputs.workbook.overrides import add_overrides
from abcd.outputs.workbook.stock import add_backtest

HEADERS = {
    "item_id": "Item",
    "item_name": "Name",
    "abcd_class": "Class",
    "xyz_class": "XYZ",
    "measure_value": "Value",
    "explanation": "Why",
    "input_name": "Input",
    "file_name": "File",
    "row_number": "Row",
    "column_name": "Column",
    "cycles_as_d": "Cycles as D",
    "d_since": "D since",
    "location_count": "Locations",
    "baseline_code": "Today's code",
    "class_code": "Code to load",
}
GROUP_HEADERS = [
    *("Items", "Value", "Classic A's", "Our A's", "A's at our first limit"),
    *("Share needed", "Share at our first limit", "Our share", "Short at our first limit"),
]


def write_workbook(current: Current, path: Path) -> None:
    classic = against_one_cut(current)
    tables = [sheets.items(current), sheets.item_locations(current), sheets.changes(current), sheets.issues(current)]
    tables += [sheets.orders(current)] if current.has_orders else []
    tables += [sheets.stock_levels(current)] if current.has_stock else []
    tables += [sheets.class_updates(current)] if current.has_baseline else []
    tables += [sheets.tail(current)]
    book = Book(path)
    book.add_blocks("Summary", summary(current, classic, tables))
    for number, table in enumerate(tables):
        if not table.query:
            book.add_note(table.name, table.note)
            continue
        current.session.execute(f"create or replace temporary table abcd_sheet_{number} as {table.query}")
        bulk = BulkRows(current.session, f"abcd_sheet_{number}", current.count(f"abcd_sheet_{number}"))
        headers = [
            (HEADERS | current.kept).get(name, name.replace("_", " ").capitalize()) for name in bulk.rows.columns
        ]
        book.add_query(table.name, headers, bulk, table.note)
    add_overrides(book, current)
    for own in classic["passes"]:
        headers = [own["title"].capitalize(), *GROUP_HEADERS]
        book.add_table(sheet_of(own), headers, *sheets.cut_to_fit([group_row(group) for group in own["groups"]]))
    if stock := stock_facts(current):
        add_backtest(book, stock)
    book.close()


def sheet_of(own: Row) -> str:
    """Excel allows a name 31 characters."""
    name = "Brands" if own["name"] == "brand" else f"By {own['title']}"
    return name if len(name) <= 31 else f"Pass {own['number']}"


def group_row(group: Row) -> list[Any]:
    figures = [group[name] for name in ("name", "item_count", "total", "classic_a_count", "a_count", "limit_a_count")]
    needed = "skipped" if group["needed_share"] is None else Share(group["needed_share"])
    return [
        *figures,
        needed,
        Share(group["limit_share"]),
        Share(group["a_share"]),
        "yes" if group["is_short"] else "no",
    ]


def grid_block(title: str, grid: Sequence[Row], note: str) -> Block:
    headers = ["", *(f"Our {name}, {figure}" for figure in ("items", "value") for name in "ABCD")]
    rows = [[row["label"], *(cell[name] for name in ("item_count", "total") for cell in row["cells"])] for row in grid]
    return title, headers, [*rows, [note]]


def summary(current: Current, classic: dict[str, Any], tables: Sequence[sheets.Sheet]) -> Iterable[Block]:
    run, measure = current.run, current.run["measure"].replace("_", " ")
    months = current.method["horizon_months"]
    yield (
        current.title,
        [],
        [
            [f"By {measure} over the {'next' if months > 0 else 'last'} {abs(months)} months."],
            [f"Input issues: {current.count(current.mart('abcd__input_issues')):,}."],
            *([[refusal]] if current.has_baseline and (refusal := why_no_load_file(current)) else []),
            *([f"{table.name}: {table.note}"] for table in tables if table.note),
        ],
    )

    classes = current.query("""
        select abcd_class, count(*) as item_count, sum(value) as total
        from abcd_items where segment <> 'promotional' group by abcd_class order by abcd_class
    """)
    count, total = (sum(row[name] for row in classes) or 1 for name in ("item_count", "total"))
    yield (
        "Global classes, promotional items aside",
        ["Class", "Items", "Share of items", measure.capitalize(), f"Share of {measure}"],
        [
            [name, items, Share(items / count), value, Share(value / total)]
            for name, items, value in map(dict.values, classes)
        ],
    )

    for own in against_baseline(current):
        yield grid_block(f"Today's classes against ours, in {own['noun']}", own["grid"], own["sentence"])

    if classic["sentence"]:
        without_a = [f"No A, by {own['title']}" for own in classic["passes"]]
        yield (
            "What the passes add",
            ["", "A's", f"Share of {measure}", "Launches", *without_a],
            [
                [cut["label"], cut["a_count"], Share(cut["value_share"]), cut["launch_count"], *cut["groups_without"]]
                for cut in classic["cuts"]
            ]
            + [[classic["sentence"]]]
            + [[f"By {own['title']}: {own['sentence']} See the sheet {sheet_of(own)}."] for own in classic["passes"]],
        )

    yield (
        f"Against the classic cut ({classic['rule']})",
        ["Classic class", "Items", *(f"Our {name}" for name in "ABCD")],
        [[row["classic_class"], row["item_count"], *row["ours"]] for row in classic["classes"]],
    )

    if xyz := against_xyz(current):
        yield grid_block("ABCD against XYZ", xyz, "XYZ is how steady an item's plan is from month to month.")

    for source in current.receipt():
        periods: list[date] = [source[end] for end in ("first_period", "last_period") if source[end]]
        facts = [
            periods and "Periods: " + " to ".join(f"{period:%Y-%m}" for period in periods),
            source["sheet"] and f"Sheet: {source['sheet']}",
            not source["lines"] and f"{source['rows_in_horizon']:,} of {source['rows_read']:,} rows are used.",
            source["columns_ignored"] and f"Ignored: {source['columns_ignored']}",
        ]
        headers = [
            "",
            "Cells" if source["period_column_count"] else "Rows",
            source["measure"].replace("_", " ").capitalize(),
        ]
        yield (
            f"What was read: {source['input_name']}, from {source['source_name']}",
            headers if source["lines"] else [],
            [*source["lines"], *([fact] for fact in facts if fact)],
        )

    for split in current.splits():
        yield (
            f"Added together in the {split['input_name']}: {split['header']}",
            ["", "Rows", "Revenue" if split["input_name"] == "sales" else measure.capitalize()],
            [list(part.values()) for part in split["parts"]],
        )

    hashes = [[f"SHA-256 of {own['source_name']}: {own['sha256']}"] for own in current.receipt() if own["sha256"]]
    published = f"Run {run['run_id']}, published {run['published_at']:%Y-%m-%d %H:%M} UTC."
    yield "For auditors", [], [[published], [f"Seal {run['seal']}."], *hashes]
