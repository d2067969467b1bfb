"""What the workbook's writer makes of odd text and of very many rows."""

import re
import struct
import zipfile
from itertools import product
from xml.etree import ElementTree

import duckdb
import pytest
from python_calamine import CalamineWorkbook

from abcd.outputs.current import Current
from abcd.outputs.workbook import sheets
from abcd.outputs.workbook.book import Book
from abcd.outputs.workbook.bulk_rows import BulkRows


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
        sheet = sheets.listed(Current(session, {}, {}, is_trial=False), "Items", "from range(1500)", 1000, "x.csv")
        assert len(session.sql(sheet.query).fetchall()) == 1000
    assert sheet.note == "Only the first 1,000 of 1,500 rows are listed. All are in x.csv."
