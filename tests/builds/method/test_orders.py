"""From a planner's files to this month's orders, and from the workbook back to the overrides."""

import csv
import datetime
from decimal import Decimal

import openpyxl
import pytest

from project import LEAN, Project
from stock_cases import AHEAD, rows, sales
from workbooks import table

pytestmark = pytest.mark.slow

ITEMS = "item_id,Planner,min_order,order_multiple\n001,=Ann,,24\n002,Bo,,\nore,,,\n"
OVERRIDES = "item_id,abcd_class,reason,valid_from,valid_to\n"
OVERRIDES += "002,C,Soon,2027-06-01,\n002,A,Was,,2026-01-31\nore,B,Contract,,2027-12-31\n"
UNITS = {("001", None): [100] * 12, ("002", None): [10] * 12, ("ore", None): [0.05] * 12}


@pytest.fixture(scope="module")
def ordered(tmp_path_factory):
    settings = {"abcd_export_dir": "exports", "abcd_calibration": True, "abcd_passes": [], "abcd_keep": ["planner"]}
    project = Project(tmp_path_factory.mktemp("orders"), **LEAN | settings)
    project.give(forecasts=rows(UNITS, lambda _: AHEAD, 2), sales=sales(UNITS, 2), items=ITEMS, overrides=OVERRIDES)
    project.give(inventory="item_id,On hand,On order\n001,60,30\n002,150,\nore,0.02,\nTotal,210.02,30\n").build()
    return project


def test_the_orders_are_in_the_mart_the_sheet_the_csv_and_the_report(ordered):
    expected = [("001", 120, 240, True, 0, 1), ("002", 0, 0, False, 30, None)]
    expected += [("ore", Decimal("0.08"), Decimal("0.16"), True, 0, 2)]
    columns = "item_id, order_quantity, order_value, is_short, excess_units, priority"
    assert ordered.rows(f"select {columns} from abcd__orders order by 1") == expected
    assert ordered.column("select explanation from abcd__orders where priority = 1") == [
        "Order 120: it has 90 on hand and on order, against a level of 200, and the order is raised to a size that "
        "can be placed, and runs out first, as 100 will sell in the lead time."
    ]
    assert [(row["Item"], row["Order quantity"]) for row in table(ordered.exports, "Orders")] == [
        ("001", 120),
        ("ore", 0.08),
        ("002", 0),
    ]
    with (ordered.exports / "abcd__orders.csv").open(encoding="utf-8-sig") as file:
        assert {row["item_id"]: float(row["order_value"]) for row in csv.DictReader(file)}["001"] == 240
    sentence = "Orders to place: 2, worth 240. A's that will run out first: 1. Stock in excess: 60."
    assert sentence in ordered.summary()
    assert sentence.replace("'", "&#39;") in (ordered.exports / "report.html").read_text()


def test_a_kept_column_is_text_on_every_sheet_that_lists_items(ordered):
    assert set(ordered.rows("from abcd__item_attributes")) == {("001", "Planner", "=Ann"), ("002", "Planner", "Bo")}
    for sheet in ("Items", "Orders", "Stock levels"):
        assert {row["Item"]: row["Planner"] for row in table(ordered.exports, sheet)}["001"] == "=Ann"
    book = openpyxl.load_workbook(ordered.exports / "abcd.xlsx")
    headers = [[cell.value for cell in sheet[1]] for sheet in book]
    assert [own for own in headers if {"Item", "item_id"} & set(own) and "Planner" not in own] == []


def test_neither_changes_a_run_and_a_bad_inventory_is_named_by_file_row_and_column(ordered, tmp_path):
    project = ordered.copy(tmp_path).give(inventory="item_id,On hand\n001,1\n002,lots\n")
    assert 'In inventory.csv, row 3, column On hand, "lots": The on_hand is not a number' in project.refused()
    assert "abcd_keep names Buyer, but there is no such column" in project.refused(abcd_keep=["Buyer"])
    assert "orders need stock levels" in project.try_build(abcd_sales_file=None).console
    project.build(abcd_backfill=True, abcd_as_of="2026-12", abcd_calibration=False)
    for mart in ("abcd__orders", "abcd__item_attributes"):
        assert project.rows(f"from {mart} order by all") == ordered.rows(f"from {mart} order by all")

    project.build(abcd_inventory_file=None, abcd_keep=[])
    assert project.rows("from abcd__items order by all") == ordered.rows("from abcd__items order by all")
    assert list(project.exports.glob("abcd__orders*")) == []


def test_a_saved_workbook_gives_its_overrides_back_with_those_that_were_typed(ordered, tmp_path):
    project = ordered.copy(tmp_path)
    book = openpyxl.load_workbook(project.exports / "abcd.xlsx")
    assert [own.formula1 for own in book["Overrides"].data_validations.dataValidation] == ['"A,B,C,D"']
    book["Overrides"].append(["001", "*", "D", "Recalled", None, datetime.date(2027, 3, 1)])
    book.save(tmp_path / "meeting.xlsx")
    project.build(abcd_overrides_file="meeting.xlsx")
    assert set(project.rows("select item_id, abcd_class, status, valid_to::text from abcd__overrides")) == {
        ("001", "D", "applied", "2027-03-01"),
        ("002", "C", "not_yet", None),
        ("ore", "B", "applied", "2027-12-31"),
    }
