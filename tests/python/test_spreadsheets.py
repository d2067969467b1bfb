"""The workbook and the CSV files, read back by another library."""

import csv
import re
import struct
import zipfile
from itertools import product
from xml.etree import ElementTree

import duckdb
import openpyxl
import pytest
from python_calamine import CalamineWorkbook

from abcd.current import Current
from abcd.spreadsheets import sheets
from abcd.spreadsheets.book import Book
from abcd.spreadsheets.bulk_rows import BulkRows
from project import LEAN, Project, plan

NAMES = ["=1+1", "@Crème 日本", "<r>&</r>", "http://a.b/_x0041_"]


def rows_of(values):
    ids = ["00123", "1E5", "2027-01-01", "-5"]
    return [
        {
            "item_id": item,
            "item_name": name,
            "location": "007",
            "brand": "Big" if value > 30 else "Wee",
            "revenue": value,
        }
        for item, name, value in zip(ids, NAMES, values, strict=True)
    ]


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    project = Project(
        tmp_path_factory.mktemp("sheets"), **LEAN | {"abcd_export_dir": "exports", "abcd_passes": ["brand"]}
    )
    project.give(forecasts=rows_of([900, 50, 30, 20])).build()
    project.give(forecasts=[*rows_of([50, 900.25, 30, 20]), {"item_id": "Grand Total", "revenue": 1000.25}])
    project.build(abcd_as_of="2027-02-01")
    project.settings["abcd_as_of"] = "2027-02-01"
    return project


def table(folder, name):
    headers, *rows = openpyxl.load_workbook(folder / "abcd.xlsx")[name].values
    return [dict(zip(headers, row, strict=True)) for row in rows]


def summary_of(folder):
    rows = openpyxl.load_workbook(folder / "abcd.xlsx")["Summary"].values
    return [tuple(cell for cell in row if cell is not None) for row in rows]


@pytest.mark.thorough
def test_the_workbook_has_the_marts_and_text_stays_text(original):
    book = openpyxl.load_workbook(original.exports / "abcd.xlsx")
    assert book.sheetnames == ["Summary", "Items", "Item-locations", "Changes", "Input issues", "Tail", "Brands"]
    assert {cell.data_type for sheet in book for row in sheet.rows for cell in row} == {"s", "n"}
    assert all(sheet.freeze_panes == "A2" and sheet.auto_filter.ref for sheet in book.worksheets[1:])

    items = table(original.exports, "Items")
    assert {row["Item"]: (row["Class"], row["Value"], row["Why"]) for row in items} == {
        item: tuple(rest)
        for item, *rest in original.rows("select item_id, abcd_class, measure_value, explanation from abcd__items")
    }
    # openpyxl leaves Excel's escape of an underscore as it is.
    assert {row["Name"].replace("_x005F", "") for row in items} == set(NAMES)
    assert {
        (row["Location"], row["Item"], row["Classic class"]) for row in table(original.exports, "Item-locations")
    } == {("007", item, own) for item, own in {"1E5": "A", "00123": "B", "2027-01-01": "C", "-5": "C"}.items()}
    changes = [(row["Location"], row["Item"], row["Direction"]) for row in table(original.exports, "Changes")]
    assert changes == [
        ("(all)", "1E5", "up"),
        ("(all)", "00123", "down"),
        ("007", "1E5", "up"),
        ("007", "00123", "down"),
    ]
    assert [row["Issue"] for row in table(original.exports, "Input issues")] == ["total_row"]
    assert list(table(original.exports, "Brands")[1].values()) == ["Wee", 2, 50, 0, 1, 0, 0.55, 0, 0.6, "yes"]
    assert {("In the horizon", 4, 1000.25), ("Totals", 1, 1000.25)} <= set(summary_of(original.exports))


@pytest.mark.thorough
@pytest.mark.parametrize("mart", ["abcd__items", "abcd__item_locations"])
def test_a_csv_has_the_marts_columns_and_no_formula(original, mart):
    path = original.exports / f"{mart}.csv"
    assert path.read_bytes().startswith(b"\xef\xbb\xbfrun_id,")
    with path.open(encoding="utf-8-sig", newline="") as file:
        rows = list(csv.DictReader(file))
    assert list(rows[0]) == [name for name, *_ in original.rows(f"describe {mart}")]
    assert {row["item_id"]: row["item_name"] for row in rows} == {
        "00123": "'=1+1",
        "1E5": "'@Crème 日本",
        "2027-01-01": NAMES[2],
        "'-5": NAMES[3],
    }


@pytest.mark.long
def test_files_follow_the_classic_cut_and_one_that_is_held_open_is_explained(original, tmp_path):
    project = original.copy(tmp_path)
    project.settings["abcd_classic"] = {"by": "item_count", "limits": [3]}
    before = (project.exports / "abcd.xlsx").read_bytes()
    # A folder in its place refuses the rename, as a file that Excel has open does on Windows.
    blocked = project.exports / "abcd__items.csv"
    blocked.unlink()
    blocked.mkdir()
    console = project.refused("--select", "abcd__classic+")
    assert "abcd__items.csv could not be replaced" in console
    assert "If it is open in Excel, close it and build again" in console
    assert (project.exports / "abcd.xlsx").read_bytes() == before

    blocked.rmdir()
    project.build("--select", "abcd__classic+")
    assert sorted(row["Classic class"] for row in table(project.exports, "Items")) == list("AAAB")
    assert project.column(f"select distinct classic_rule from '{project.exports}/abcd__classic.parquet'") == [
        "item_count at 3; straddlers up"
    ]


def test_rows_written_in_bulk_keep_their_order_gaps_and_odd_text(tmp_path):
    texts = ["bell\x07", "two\r\nlines\t", " padded ", "\uffff", "x" * 40_000, None, '"]]>&amp;']
    with duckdb.connect() as session:
        session.execute(
            "create table listed as select n, -n / 8 as amount, $1[n % 7 + 1] as text from range(5010) as rows (n)",
            [texts],
        )
        book = Book(tmp_path / "abcd.xlsx")
        book.add_query("Items", ["n", "amount", "text"], BulkRows(session, "listed", 5010), None)
        book.close()
    rows = CalamineWorkbook.from_path(tmp_path / "abcd.xlsx").get_sheet_by_name("Items").to_python()[1:]
    assert [row[:2] for row in rows] == [[n, -n / 8] for n in range(5010)]
    assert [row[2] for row in rows[:7]] == [(text or "")[:32_767] for text in texts]


def decoded(cell):
    """ST_Xstring: each <t> element is decoded once, from left to right."""
    texts = (own.text for own in cell.iterfind(".//{*}t"))
    return "".join(re.sub("_x([0-9a-fA-F]{4})_", lambda found: chr(int(found[1], 16)), text) for text in texts)


@pytest.fixture(params=["cells", "bulk"])
def read_back(request, tmp_path):
    """Write a column of texts, and return it as the specification reads it, which calamine must agree with."""

    def read_back(texts):
        book = Book(tmp_path / "abcd.xlsx")
        with duckdb.connect() as session:
            if request.param == "cells":
                book.add_table("Items", ["text"], [[text] for text in texts], None)
            else:
                session.execute("create table listed as select unnest($1) as text", [texts])
                book.add_query("Items", ["text"], BulkRows(session, "listed", len(texts)), None)
            book.close()
        with zipfile.ZipFile(book.path) as archive:
            sheet = ElementTree.fromstring(archive.read("xl/worksheets/sheet1.xml"))
        cells = [decoded(cell) for cell in sheet.iterfind(".//{*}c")]
        assert CalamineWorkbook.from_path(book.path).get_sheet_by_name("Items").to_python() == [[own] for own in cells]
        return cells[1:]

    return read_back


LONG_TEXTS = {
    "pairs": ("😀" * 20_000, 16_383),
    "pairs that just fit": ("a" + "😀" * 16_383, 16_384),
    "a pair across the limit": ("a" * 32_766 + "😀b", 32_766),
    "a pair up to the limit": ("a" * 32_765 + "😀😁", 32_766),
    "mixed": ("😀😁é" * 9000, 19_660),
    "three bytes to a unit": ("日" * 40_000, 32_767),
    "spelt at more length": ("&\x07_x0041_" * 4000, 32_767),
    "like markup": ("<r>" + "😀" * 20_000 + "</r>", 16_385),
}


@pytest.mark.parametrize("case", LONG_TEXTS)
def test_text_is_cut_by_utf_16_units_and_never_inside_a_pair(read_back, case):
    text, kept = LONG_TEXTS[case]
    assert read_back([text]) == [text[:kept]]


@pytest.mark.parametrize(
    "text",
    [
        *("_x0041_", "_x0041_x0042_", "_x0041__x004a_", "_x005F_", "_x005F_x0041_", "_x0041\x07", "_x0041\uffff"),
        *("_x0041\r\n", "<r>..</r>", "<r><t>&amp;</t></r>", "<r>_x0041_</r>", "<r>\x07</r>"),
    ],
)
def test_text_like_an_escape_or_markup_comes_back_as_typed(read_back, text):
    assert read_back([text]) == [text]


def test_any_run_of_the_pieces_of_an_escape_comes_back_as_typed(read_back):
    texts = ["".join(own) for own in product(["_", "x0041", "x005F", "\x07", "<r>", "</r>"], repeat=5)]
    assert read_back(texts) == texts


def numbers_in_bulk(path, count):
    with duckdb.connect() as session:
        session.execute(f"create table listed as from range({count})")
        book = Book(path)
        book.add_query("Items", ["n"], BulkRows(session, "listed", count), None)
        book.close()
    assert CalamineWorkbook.from_path(path).get_sheet_by_name("Items").to_python()[1:] == [[n] for n in range(count)]
    return path


def zip64_parts(path):
    """A part's own header may have a Zip64 record, whose id is 1, though the directory has none for it."""
    content, names = path.read_bytes(), set()
    with zipfile.ZipFile(path) as book:
        for part in book.infolist():
            name_size, extra_size = struct.unpack_from("<HH", content, part.header_offset + 26)
            extra = content[part.header_offset + 30 + name_size :][:extra_size]
            if b"\x01\x00" in (extra[:2], part.extra[:2]):
                names.add(part.filename)
    return names


def test_many_short_rows_need_no_zip64(tmp_path):
    path = numbers_in_bulk(tmp_path / "abcd.xlsx", 500_001)
    assert zip64_parts(path) == set()
    assert path.read_bytes()[-42:-38] != b"PK\x06\x07"  # What locates a Zip64 directory, before the end record.


def test_a_part_past_the_size_limit_has_zip64(tmp_path, monkeypatch):
    monkeypatch.setattr(zipfile, "ZIP64_LIMIT", 100_000)
    assert zip64_parts(numbers_in_bulk(tmp_path / "abcd.xlsx", 3000)) == {"xl/worksheets/sheet1.xml"}


def test_a_sheet_that_is_cut_off_says_so():
    with duckdb.connect() as session:
        sheet = sheets.listed(Current(session, {}, {}), "Items", "from range(1500)", 1000, "x.csv")
        assert len(session.sql(sheet.query).fetchall()) == 1000
    assert sheet.note == "Only the first 1,000 of 1,500 rows are listed. All are in x.csv."


@pytest.mark.long
def test_many_item_locations_and_issues_are_left_to_other_files(project):
    rows = [row for place in "xy" for row in plan({f"i{n}": n + 1 for n in range(20_001)}, location=place)]
    project.give(forecasts=rows, items="item_id\ni0\nother\n").give(overrides="item_id,abcd_class,reason\nno,A,x\n")
    project.build(abcd_export_dir="exports", abcd_passes=[])
    book = openpyxl.load_workbook(project.exports / "abcd.xlsx", read_only=True)
    note = "There are 40,002 item-locations, too many to list here. All are in abcd__item_locations.csv."
    assert list(book["Item-locations"].values) == [(note,)]
    assert sum(1 for _ in book["Items"].values) == 1 + 20_002
    headers, *issues = book["Input issues"].values
    assert headers[-1] == "Only the first 20,000 of 20,001 rows are listed. All are in abcd__input_issues.parquet."
    assert {row[1] for row in issues[:2]} == {"unknown_item", "unlisted_item"}
    assert len((project.exports / "abcd__item_locations.csv").read_text().splitlines()) == 1 + 40_002
