"""Looks inside a workbook before calamine loads it.

calamine gives an error cell, or a formula with no saved result, as a blank, which would read as
zero. It also fills the whole rectangle that a sheet's cells span, however few they are.
"""

import io
import posixpath
import re
import zipfile
from itertools import pairwise
from operator import itemgetter
from pathlib import Path
from xml.etree import ElementTree

import xlrd

from abcd.reading.gaps import Gaps, gaps_between
from abcd.reading.limits import (
    MAX_CELL_CHARACTERS,
    MAX_CELLS_FOR_EACH_FILLED,
    MAX_COLUMNS,
    MAX_SHEET_CELLS,
    MAX_UNPACKED_BYTES,
)
from abcd.reading.types import InputError

ErrorCells = dict[tuple[int, int], str]

FILLED_CELL = re.compile(rb'\br="([A-Z]{1,3})(\d+)"[^>/]*>')
# Writers that escape each character spend up to ten bytes on it; the loaded text is checked exactly.
LONG_TEXT = re.compile(rb">[^<]{%d}" % (10 * MAX_CELL_CHARACTERS))
ERROR_CELL = re.compile(rb'<(?:\w+:)?c ([^>]*\bt="e"[^>/]*)>.*?(#[^<]*)</(?:\w+:)?v>', re.DOTALL)
UNCALCULATED_CELL = re.compile(
    rb'<(?:\w+:)?c (?![^>]*\bt="str")([^>/]*)>\s*<(?:\w+:)?f\b(?:[^>]*/>|[^<]*</(?:\w+:)?f>)\s*'
    rb"(?:<(?:\w+:)?v ?/>|<(?:\w+:)?v></(?:\w+:)?v>)?\s*</(?:\w+:)?c>"
)
PIECE_BYTES = 10_000_000
CELL_TOO_LONG = f"It has a cell of more than {MAX_CELL_CHARACTERS:,} characters. Shorten it."


def check_xlsx(path: Path) -> tuple[dict[str, ErrorCells], dict[str, Gaps]]:
    """Enforce the limits. Return each sheet's error cells, by zero-based row and column, and its gaps."""
    with zipfile.ZipFile(path) as archive:
        if "xl/workbook.xml" not in archive.namelist():
            raise InputError("It is an archive, but not an xlsx workbook. Save it as xlsx or CSV.")
        check_size(archive)
        sheet_names = sheet_members(archive)
        errors, gaps = {}, {}
        for member in (name for name in archive.namelist() if name.endswith(".xml")):
            content = archive.read(member)
            if (member in sheet_names or "sharedStrings" in member) and LONG_TEXT.search(content):
                raise InputError(CELL_TOO_LONG)
            if member in sheet_names:
                gaps[sheet_names[member]] = check_extent(content, sheet_names[member])
                errors[sheet_names[member]] = error_cells(content)
        return errors, gaps


def check_size(archive: zipfile.ZipFile) -> None:
    if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED_BYTES:
        raise InputError(f"It unpacks to more than {MAX_UNPACKED_BYTES // 10**6:,} MB. Save the sheet as CSV.")


def sheet_members(archive: zipfile.ZipFile) -> dict[str, str]:
    links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    targets = {link.get("Id"): posixpath.join("/xl", link.attrib["Target"]) for link in links}
    return {
        posixpath.normpath(targets[link_id]).lstrip("/"): sheet.attrib["name"]
        for sheet in ElementTree.fromstring(archive.read("xl/workbook.xml")).iterfind(".//{*}sheet")
        for attribute, link_id in sheet.attrib.items()
        if attribute.endswith("}id")
    }


def column_number(letters: bytes) -> int:
    return sum((letter - 64) * 26**place for place, letter in enumerate(reversed(letters)))


def check_extent(sheet: bytes, name: str) -> Gaps:
    letters, rows, filled = set[bytes](), set[bytes](), 0
    # In pieces, each ending with a tag, so that the list of cells stays short.
    ends = [sheet.find(b">", at) + 1 or len(sheet) for at in range(PIECE_BYTES, len(sheet), PIECE_BYTES)]
    for start, end in pairwise([0, *ends, len(sheet)]):
        cells = FILLED_CELL.findall(sheet, start, end)
        letters.update(map(itemgetter(0), cells))
        rows.update(map(itemgetter(1), cells))
        filled += len(cells)
    numbers = set(map(int, rows))
    gaps, width = gaps_between(numbers), max(map(column_number, letters), default=0)
    check_span(name, max(numbers, default=0), width, filled, gaps[-1][1] if gaps else 0)
    return gaps


def check_span(name: str, rows: int, columns: int, filled: int, closed_rows: int = 0) -> None:
    cells, spans = (rows - closed_rows) * columns, f'Sheet "{name}" spans {rows:,} rows and {columns:,} columns'
    if columns > MAX_COLUMNS or cells > MAX_SHEET_CELLS:
        raise InputError(
            f"{spans}; the limits are {MAX_COLUMNS:,} columns and {MAX_SHEET_CELLS:,} cells. "
            "Delete stray cells, or save it as CSV."
        )
    if cells > max(10**6, MAX_CELLS_FOR_EACH_FILLED * filled):
        raise InputError(f"{spans}, and nearly all of that is blank. Delete the stray cells in its last row or column.")


def error_cells(sheet: bytes) -> ErrorCells:
    found = ERROR_CELL.findall(sheet) if b't="e"' in sheet else []
    if re.search(rb"[<:]f[ >]", sheet):
        found += [(attributes, b"#UNCALCULATED!") for attributes in UNCALCULATED_CELL.findall(sheet)]
    errors = {}
    for attributes, text in found:
        place = FILLED_CELL.search(attributes + b">")
        if place is None:
            raise InputError(f"It has a {text.decode()} cell. Correct it, and save the workbook again.")
        errors[int(place[2]) - 1, column_number(place[1]) - 1] = text.decode()
    return errors


def check_xls(path: Path) -> dict[str, ErrorCells]:
    with xlrd.open_workbook(path, logfile=io.StringIO(), ragged_rows=True) as book:
        for sheet in book.sheets():
            check_span(sheet.name, sheet.nrows, sheet.ncols, sum(map(sheet.row_len, range(sheet.nrows))))
        return {
            sheet.name: {
                (row, column): xlrd.error_text_from_code[sheet.cell_value(row, column)]
                for row in range(sheet.nrows)
                for column, kind in enumerate(sheet.row_types(row))
                if kind == xlrd.XL_CELL_ERROR
            }
            for sheet in book.sheets()
        }
