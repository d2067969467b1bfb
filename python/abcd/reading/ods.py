"""Looks inside an OpenDocument spreadsheet before calamine loads it, as workbook_checks does for Excel's.

calamine tells nothing of its error cells, merged cells, indents and currencies. It takes a cell with no type for a
blank, and would fill in cells that repeat without end.
"""

import math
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
STYLE = "{urn:oasis:names:tc:opendocument:xmlns:style:1.0}"
LAYOUT = "{urn:oasis:names:tc:opendocument:xmlns:xsl-fo-compatible:1.0}"
LIBRE_OFFICE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}"
POINTS = {"pt": 1, "px": 0.75, "pc": 12, "mm": 72 / 25.4, "cm": 72 / 2.54, "in": 72}
POINTS_IN_A_SPACE = 3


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
    indents: dict[str | None, int] = {}
    name, row, width, filled = "", 0, 0, 0
    column_styles: list[tuple[int, str | None]] = []
    for event, element in elements_of(path):
        if event == "start":
            if element.tag == f"{TABLE}table":
                # A DDE link keeps its last values in a table with no name, which is no sheet.
                name, row, width, filled, column_styles = element.get(f"{TABLE}name", ""), 0, 0, 0, []
                sheets[name] = OdsSheet()
        elif element.tag == f"{STYLE}style" and element.get(f"{STYLE}family") == "table-cell":
            indents[element.get(f"{STYLE}name")] = indent_of(element, indents)
        elif element.tag == f"{TABLE}table-column":
            end = (column_styles[-1][0] if column_styles else 0) + count(element, "number-columns-repeated")
            column_styles.append((end, element.get(f"{TABLE}default-cell-style-name")))
        elif element.tag == f"{TABLE}table-row" and name:
            rows = range(row, row := row + count(element, "number-rows-repeated"))
            for columns, cell in filled_cells(element):
                width, filled = max(width, columns.stop), filled + len(rows) * len(columns)
                check_span(name, rows.stop, width, filled)
                check_cell(cell, f'Row {rows[0] + 1} of sheet "{name}"')
                style = cell.get(f"{TABLE}style-name") or element.get(f"{TABLE}default-cell-style-name")
                style = style or next((own for end, own in column_styles if columns[0] < end), None)
                note_cell(sheets[name], cell, rows, columns, indents.get(style, 0))
            element.clear()
    return sheets


def elements_of(path: Path) -> Iterator[tuple[str, ElementTree.Element]]:
    """The named styles come first, as the sheets' own are based on them."""
    with zipfile.ZipFile(path) as archive:
        check_size(archive)
        for member in ["styles.xml"] * ("styles.xml" in archive.namelist()) + ["content.xml"]:
            yield from ElementTree.iterparse(archive.open(member), ("start", "end"))


def indent_of(style: ElementTree.Element, indents: dict[str | None, int]) -> int:
    """In spaces. A style with no margin has its parent's."""
    for paragraph in style.iterfind(f"{STYLE}paragraph-properties"):
        if margin := re.fullmatch(r"(\d{1,4}(?:\.\d*)?)([a-z]+)", paragraph.get(f"{LAYOUT}margin-left", "")):
            return min(math.ceil(float(margin[1]) * POINTS.get(margin[2], 0) / POINTS_IN_A_SPACE), 250)
    return indents.get(style.get(f"{STYLE}parent-style-name"), 0)


def count(element: ElementTree.Element, attribute: str) -> int:
    return int(element.get(TABLE + attribute, 1))


def filled_cells(row: ElementTree.Element) -> Iterator[tuple[range, ElementTree.Element]]:
    column = 0
    for cell in row:
        columns = range(column, column := column + count(cell, "number-columns-repeated"))
        if len(cell) or cell.get(f"{OFFICE}value-type") or cell.get(f"{TABLE}formula"):
            yield columns, cell


def text_of(cell: ElementTree.Element) -> str:
    return "".join(text for paragraph in cell.iterfind(f"{TEXT}p") for text in paragraph.itertext())


def check_cell(cell: ElementTree.Element, place: str) -> None:
    shown = text_of(cell)
    if len(shown) + sum(int(spaces.get(f"{TEXT}c", 1)) for spaces in cell.iter(f"{TEXT}s")) > MAX_CELL_CHARACTERS:
        raise InputError(CELL_TOO_LONG)
    if shown.strip() and not is_error(cell) and not any(name.startswith(OFFICE) for name in cell.attrib):
        raise InputError(
            f'{place} shows "{shown[:40]}" in a cell that does not say whether it is text or a number. '
            "Open the file in a spreadsheet and save it again, or export it as CSV."
        )


def is_error(cell: ElementTree.Element) -> bool:
    is_spelt_as_one = f"{TABLE}formula" in cell.attrib and re.match(r"#[A-Z]|Err:\d", text_of(cell))
    return bool(is_spelt_as_one) or cell.get(f"{LIBRE_OFFICE}value-type") == "error"


def note_cell(sheet: OdsSheet, cell: ElementTree.Element, rows: range, columns: range, indent: int) -> None:
    kind, shown = cell.get(f"{OFFICE}value-type"), text_of(cell)
    places = ((row, column) for row in rows for column in columns)
    if is_error(cell):
        sheet.errors |= dict.fromkeys(places, shown if shown.startswith("#") else "#ERROR!")
    elif f"{TABLE}formula" in cell.attrib and not kind and not len(cell):
        sheet.errors |= dict.fromkeys(places, "#UNCALCULATED!")
    elif currency := cell.get(f"{OFFICE}currency"):
        sheet.formats |= dict.fromkeys(places, CellFormat(f"[${currency}]", indent))
    elif kind == "float" and re.fullmatch(r"0\d+", shown):
        sheet.formats |= dict.fromkeys(places, CellFormat("0" * len(shown), indent))
    elif indent:
        sheet.formats |= dict.fromkeys(places, CellFormat(indent=indent))
    if (height := count(cell, "number-rows-spanned")) > 1:
        sheet.merges.append(((rows[0], columns[0]), (rows[0] + height - 1, columns[0])))
