"""Lays out abcd.xlsx."""

import json
from collections.abc import Iterable, Sequence
from datetime import date
from pathlib import Path
from typing import Any

from abcd.comparison import against_one_cut
from abcd.current import Current
from abcd.spreadsheets import sheets
from abcd.spreadsheets.book import Block, Book, Share
from abcd.spreadsheets.bulk_rows import BulkRows
from abcd.spreadsheets.stock import add_backtest
from abcd.stock.facts import stock_facts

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
}


def write_workbook(current: Current, path: Path) -> None:
    classic = against_one_cut(current)
    tables = [sheets.items(current), sheets.item_locations(current), sheets.changes(current), sheets.issues(current)]
    tables += [sheets.stock_levels(current)] if current.has_stock else []
    book = Book(path)
    book.add_blocks("Summary", summary(current, classic, tables))
    for number, table in enumerate(tables):
        if not table.query:
            book.add_note(table.name, table.note)
            continue
        current.session.execute(f"create or replace temporary table abcd_sheet_{number} as {table.query}")
        bulk = BulkRows(current.session, f"abcd_sheet_{number}", current.count(f"abcd_sheet_{number}"))
        headers = [HEADERS.get(name, name.replace("_", " ").capitalize()) for name in bulk.rows.columns]
        book.add_query(table.name, headers, bulk, table.note)
    brands = [list(brand.values()) for brand in classic["brands"]]
    headers = ["Brand", "Items", "Value", "Classic A's", "Our A's", "A's at our first limit"]
    book.add_table("Brands", headers, *sheets.cut_to_fit(brands))
    if stock := stock_facts(current):
        add_backtest(book, stock)
    book.close()


def summary(current: Current, classic: dict[str, Any], tables: Sequence[sheets.Sheet]) -> Iterable[Block]:
    run, measure = current.run, current.run["measure"].replace("_", " ")
    months = json.loads(run["settings"])["horizon_months"]
    yield (
        current.title,
        [],
        [
            [f"By {measure} over the {'next' if months > 0 else 'last'} {abs(months)} months."],
            [f"Run {run['run_id']}, published {run['published_at']:%Y-%m-%d %H:%M} UTC."],
            [f"Seal {run['seal']}."],
            [f"Input issues: {current.count(current.mart('issues')):,}."],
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

    if classic["sentence"]:
        yield (
            "What the passes add",
            ["", "A's", f"Share of {measure}", "Launches", "Brands with no A", "Categories with no A"],
            [[label, count, Share(share), *rest] for label, count, share, *rest in map(dict.values, classic["cuts"])]
            + [[classic["sentence"]]],
        )

    brands = classic["brands"]
    starved = [brand for brand in brands if not brand["classic_a_count"]]
    on_brands = (
        f"It leaves {len(starved):,} of {len(brands):,} brands with no A, and we give one to "
        f"{sum(bool(brand['a_count']) for brand in starved):,} of those. The Brands sheet names them."
    )
    yield (
        f"Against the classic cut ({classic['rule']})",
        ["Classic class", "Items", *(f"Our {name}" for name in "ABCD")],
        [[row["classic_class"], row["item_count"], *row["ours"]] for row in classic["classes"]]
        + ([[on_brands]] if starved else []),
    )

    for source in current.receipt():
        periods: list[date] = [source[end] for end in ("first_period", "last_period") if source[end]]
        facts = [
            periods and "Periods: " + " to ".join(f"{period:%Y-%m}" for period in periods),
            source["sheet"] and f"Sheet: {source['sheet']}",
            not source["lines"] and f"{source['rows_in_horizon']:,} of {source['rows_read']:,} rows are used.",
            source["columns_ignored"] and f"Ignored: {source['columns_ignored']}",
            source["sha256"] and f"SHA-256: {source['sha256']}",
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
