import datetime
import zipfile
from decimal import Decimal

import duckdb
import openpyxl
import pytest
import xlsxwriter
import xlwt
from openpyxl.styles import Alignment

from abcd.reading import workbook, workbook_checks
from reading import describe, doubts, problem, read
from workbooks import xlsx

HEADER = ["Item ID", "Period", "Revenue"]
PLAN = [["Demand plan"], [], HEADER, [1234, datetime.date(2027, 1, 1), 1.234], ["007", "Feb-27", 30]]
ROWS = [("1234", "2027-01-01", Decimal("1.234")), ("007", "2027-02-01", 30)]


def xls(folder, **sheets):
    book, as_date = xlwt.Workbook(), xlwt.easyxf(num_format_str="yyyy-mm-dd")
    for name, rows in sheets.items():
        sheet = book.add_sheet(name)
        for row, cells in enumerate(rows):
            for column, cell in enumerate(cells):
                if cell == "#REF!":
                    sheet.row(row).set_cell_error(column, cell)
                else:
                    sheet.write(row, column, cell, *([as_date] if isinstance(cell, datetime.date) else []))
    book.save(folder / "plan.xls")
    return folder / "plan.xls"


@pytest.mark.parametrize("save", [xlsx, xls])
class TestEitherFormat:
    def test_the_sheet_with_the_columns_is_read(self, tmp_path, save):
        assert read(save(tmp_path, Notes=[["Read me"]], Plan=PLAN)) == ROWS

    def test_two_such_sheets_ask_for_the_setting(self, tmp_path, save):
        path = save(tmp_path, Old=[HEADER], New=PLAN)
        assert "More than one sheet has the columns: Old, New. Name one in abcd_sheet" in problem(path)
        assert read(path, sheet="new") == ROWS
        assert 'abcd_sheet is "Newer", but its sheets are:' in problem(path, sheet="Newer")

    def test_an_error_cell_is_not_a_blank(self, tmp_path, save):
        path = save(tmp_path, Plan=[HEADER, ["a", "2027-01", "#REF!"]])
        assert read(path, "source_row, revenue, revenue__raw") == [(2, None, "#REF!")]

    def test_dates_head_a_wide_plan(self, tmp_path, save):
        months = [datetime.date(2027, 1, 1), datetime.date(2027, 2, 1)]
        path = save(tmp_path, Plan=[["item_id", *months, "Total"], ["a", 1, 2.5, 3.5]])
        assert read(path) == [("a", "2027-01-01", 1), ("a", "2027-02-01", 2.5)]

    def test_a_cut_off_workbook(self, tmp_path, save):
        path = save(tmp_path, Plan=PLAN)
        path.write_bytes(path.read_bytes()[:1500])
        assert "It is not a readable workbook" in problem(path)


def test_a_formula_with_no_saved_result_is_not_a_blank(tmp_path):
    assert read(xlsx(tmp_path, Plan=[HEADER, ["a", "2027-01", "=1+1"]]), "revenue__raw") == [("#UNCALCULATED!",)]


def test_a_merged_id_belongs_to_each_of_its_rows(tmp_path):
    path = xlsx(tmp_path, "A2:A3", Plan=[HEADER, ["a", "2027-01", 1], [None, "2027-02", 2]])
    assert read(path, "item_id") == [("a",), ("a",)]


def test_a_stray_cell_far_out_is_refused_before_loading(tmp_path):
    book = openpyxl.load_workbook(xlsx(tmp_path, Plan=PLAN))
    book["Plan"]["XFD1000000"] = 1
    book.save(tmp_path / "plan.xlsx")
    assert "spans 1,000,000 rows and 16,384 columns" in problem(tmp_path / "plan.xlsx")


def test_blank_rows_before_a_stray_cell_are_never_loaded_and_rows_keep_their_numbers(tmp_path):
    book = openpyxl.load_workbook(xlsx(tmp_path, Plan=[HEADER, ["a", "2027-01", 1]], Notes=[["x"]], Old=[["x"]]))
    for sheet in book:
        sheet["AU1048576"] = 1
    book["Plan"]["A500000"], book["Plan"]["C500000"], book["Plan"]["C500001"] = "far", 2, "#N/A"
    book["Plan"].merge_cells("A500000:A500001")
    book.save(path := tmp_path / "plan.xlsx")
    assert read(path, "source_row, item_id, revenue") == [(2, "a", 1), (500000, "far", 2), (500001, "far", None)]
    assert describe(path)[0].facts["row_count"] < 1000


def test_a_large_sheet_that_is_nearly_all_blank_is_refused(tmp_path):
    book = openpyxl.load_workbook(xlsx(tmp_path, Plan=[HEADER, *[["a", "2027-01", 1]] * 2000]))
    book["Plan"]["ZZ9"] = 1
    book.save(tmp_path / "plan.xlsx")
    assert "2,001 rows and 702 columns, and nearly all of that is blank" in problem(tmp_path / "plan.xlsx")


def test_size_limits(tmp_path, monkeypatch):
    path = xlsx(tmp_path, Plan=PLAN)
    with zipfile.ZipFile(path, "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/padding.xml", bytes(3_000_000))
    monkeypatch.setattr(workbook_checks, "MAX_UNPACKED_BYTES", 2_000_000)
    assert "It unpacks to more than 2 MB" in problem(path)
    monkeypatch.setattr(workbook, "MAX_WORKBOOK_BYTES", 1000)
    assert "It is larger than" in problem(path)


def test_parquet_keeps_its_types(tmp_path):
    duckdb.sql("""
        select 1234.0::double as "Item ID", timestamptz '2027-01-01 00:30:00+00' as period, 1.234::double as revenue
    """).write_parquet(str(tmp_path / "plan.parquet"))
    assert read(tmp_path / "plan.parquet") == ROWS[:1]


def test_true_numbers_do_not_settle_the_mark_of_a_text_cell(tmp_path):
    rows = [["item_id", "revenue"], ["a", 1.5], ["b", 2]]
    path = xlsx(tmp_path, Plan=[*rows, ["c", "1.100"]])
    assert "Set abcd_decimal_mark" in problem(path)
    assert read(path, "revenue", decimal_mark=",") == [(1.5,), (2,), (1100,)]
    assert read(xlsx(tmp_path, Plan=[*rows, ["c", "2,11"]]), "revenue") == [(1.5,), (2,), (None,)]


def styled(folder, save, rows, number_format="General", indents=()):
    """Save a plan whose first column has a number format, and is indented on some rows."""
    if save is xls:
        book = xlwt.Workbook()
        sheet = book.add_sheet("Plan")
        for row, cells in enumerate(rows):
            for column, cell in enumerate(cells):
                indent = f"alignment: horizontal left, indent {int(row in indents)}"
                sheet.write(row, column, cell, *([] if column else [xlwt.easyxf(indent, number_format)]))
        book.save(folder / "plan.xls")
        return folder / "plan.xls"
    book = openpyxl.load_workbook(xlsx(folder, Plan=rows))
    for row, cell in enumerate(book["Plan"]["A"]):
        cell.number_format, cell.alignment = number_format, Alignment(indent=int(row in indents))
    book.save(folder / "plan.xlsx")
    return folder / "plan.xlsx"


@pytest.mark.parametrize("save", [xlsx, xls])
class TestWhatAFormatShows:
    def test_zeros(self, tmp_path, save):
        rows = [["item_id", "revenue"], [45678, 1], [123, 2]]
        assert "Row 3 has the number 123, shown as 00123" in doubts(styled(tmp_path, save, rows, "00000"))
        assert not doubts(styled(tmp_path, save, rows, "0"))

    def test_levels(self, tmp_path, save):
        rows = [["item_id", "revenue"], ["Tools", 3], ["P1", 1], ["P2", 2]]
        assert read(styled(tmp_path, save, rows, indents=[2, 3]), "trim(item_id)") == [("P1",), ("P2",)]

    def test_a_currency(self, tmp_path, save):
        path = styled(tmp_path, save, [["revenue", "item_id"], [-1.5, "a"]], "#,##0.00 [$€-407]")
        assert read(path, "revenue, currency_sign") == [(-1.5, "€")]

    def test_dates_among_text(self, tmp_path, save):
        swapped = datetime.date(2027, 11, 1)
        assert "Column Period mixes" in doubts(save(tmp_path, Plan=[HEADER, ["a", swapped, 1], ["a", "13/01/2027", 1]]))
        assert "The header mixes" in doubts(save(tmp_path, Plan=[["item_id", swapped, "18/01/2027"], ["a", 1, 1]]))
        assert not doubts(save(tmp_path, Plan=[HEADER, ["a", swapped, 1], ["a", "Total", 1]]))


def test_a_merged_year_above_months(tmp_path):
    rows = [["item_id", 2026, None, 2027], [None, "Nov", "Dec", "Jan"], ["a", 1, 2, 3]]
    assert read(xlsx(tmp_path, "B1:C1", Plan=rows), "period::text") == [
        ("2026-11-01",),
        ("2026-12-01",),
        ("2027-01-01",),
    ]


def test_a_number_is_filtered_as_it_is_shown(tmp_path):
    path = xlsx(tmp_path, Plan=[["item_id", "Plant", "revenue"], ["a", 1000, 1]])
    assert read(path, "cell_1", conditions=[{"header": "plant", "slot": 1, "texts": []}]) == [("1000",)]


@pytest.mark.parametrize("row", [2, 200])
def test_a_date_at_which_calamine_panics_is_one_message(tmp_path, row):
    book = openpyxl.Workbook()
    book.active.append(["item_id", "revenue"])
    book.active.cell(row, 2, -1e20).number_format = "yyyy-mm-dd"
    book.save(tmp_path / "plan.xlsx")
    assert "have a date that is out of range" in problem(tmp_path / "plan.xlsx")


def test_a_dde_link_is_read_as_its_last_value(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "plan.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["item_id", "revenue"])
        sheet.write(1, 0, "a")
        sheet.write_formula(1, 1, "=Prices|Today!a", value=12)
    assert read(tmp_path / "plan.xlsx", "item_id, revenue") == [("a", 12)]
