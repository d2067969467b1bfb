"""Looks inside an OpenDocument spreadsheet before calamine loads it, as workbook_checks does for Excel's.

calamine tells nothing of its error cells, merged cells and currencies, and would fill in cells that repeat without end.
"""

import re
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from xml.etree import ElementTree

from abcd.reading.cell_formats import CellFormat, Place
from abcd.reading.limits import MAX_CELL_CHARACTERS
from abcd.reading.types import InputError
from abcd.reading.workbook_checks import CELL_TOO_LONG, ErrorCells, check_size, check_span

TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
OFFICE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}"
TEXT = "{urn:oasis:names:tc:opendocument:xmlns:text:1.0}"
LIBRE_OFFICE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}"


@dataclass
class OdsSheet:
    errors: ErrorCells = field(default_factory=dict)
    formats: dict[Place, CellFormat] = field(default_factory=dict)
    merges: list[tuple[Place, Place]] = field(default_factory=list)


def is_ods(path: Path) -> bool:
    with zipfile.ZipFile(path) as archive:
        return "mimetype" in archive.namelist() and b"opendocument.spreadsheet" in archive.open("mimetype").read(100)


def check_ods(path: Path) -> dict[str, OdsSheet]:
    sheets: dict[str, OdsSheet] = {}
    with zipfile.ZipFile(path) as archive:
        check_size(archive)
        name, row, width = "", 0, 0
        for event, element in ElementTree.iterparse(archive.open("content.xml"), ("start", "end")):
            if event == "start" and element.tag == f"{TABLE}table":
                name, row, width = element.attrib[f"{TABLE}name"], 0, 0
                sheets[name] = OdsSheet()
            elif event == "end" and element.tag == f"{TABLE}table-row":
                rows = range(row, row := row + count(element, "number-rows-repeated"))
                for columns, cell in filled_cells(element):
                    check_span(name, rows.stop, width := max(width, columns.stop))
                    note_cell(sheets[name], cell, rows, columns)
                element.clear()
    return sheets


def count(element: ElementTree.Element, attribute: str) -> int:
    return int(element.get(TABLE + attribute, 1))


def filled_cells(row: ElementTree.Element) -> Iterator[tuple[range, ElementTree.Element]]:
    column = 0
    for cell in row:
        columns = range(column, column := column + count(cell, "number-columns-repeated"))
        if len(cell) or cell.get(f"{OFFICE}value-type") or cell.get(f"{TABLE}formula"):
            yield columns, cell


def note_cell(sheet: OdsSheet, cell: ElementTree.Element, rows: range, columns: range) -> None:
    shown = "".join(text for paragraph in cell.iterfind(f"{TEXT}p") for text in paragraph.itertext())
    if len(shown) + sum(int(spaces.get(f"{TEXT}c", 1)) for spaces in cell.iter(f"{TEXT}s")) > MAX_CELL_CHARACTERS:
        raise InputError(CELL_TOO_LONG)

    kind, is_formula = cell.get(f"{OFFICE}value-type"), f"{TABLE}formula" in cell.attrib
    places = ((row, column) for row in rows for column in columns)
    if cell.get(f"{LIBRE_OFFICE}value-type") == "error" or (is_formula and re.match(r"#[A-Z]|Err:\d", shown)):
        sheet.errors |= dict.fromkeys(places, shown if shown.startswith("#") else "#ERROR!")
    elif is_formula and not kind and not len(cell):
        sheet.errors |= dict.fromkeys(places, "#UNCALCULATED!")
    elif currency := cell.get(f"{OFFICE}currency"):
        sheet.formats |= dict.fromkeys(places, CellFormat(f"[${currency}]"))
    elif kind == "float" and re.fullmatch(r"0\d+", shown):
        sheet.formats |= dict.fromkeys(places, CellFormat("0" * len(shown)))
    if (height := count(cell, "number-rows-spanned")) > 1:
        sheet.merges.append(((rows[0], columns[0]), (rows[0] + height - 1, columns[0])))
