"""Finds the cells of a workbook whose format shows a person more than the value does."""

import io
import re
import zipfile
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from xml.etree import ElementTree

import xlrd

from abcd.reading.workbook_checks import FILLED_CELL, column_number, sheet_members

Place = tuple[int, int]


@dataclass(frozen=True)
class CellFormat:
    number_format: str = ""
    indent: int = 0

    @property
    def padded_width(self) -> int:
        """The digits to which a format such as 00000 or 000-000 pads a whole number."""
        digits = re.sub(r'"[^"]*"|\\.|[- ]', "", self.number_format.split(";")[0])
        return len(digits) if re.fullmatch("00+", digits) else 0

    @cached_property
    def currency(self) -> str:
        named = re.search(r"\[\$([^\]-]+)", self.number_format)
        sign = re.search(r"[$€£¥₹₩₽₺₪₫₱฿]", re.sub(r"\[[^\]]*\]", "", self.number_format))
        return named[1] if named else sign[0] if sign else ""

    @property
    def is_telling(self) -> bool:
        return bool(self.indent or self.padded_width or self.currency)


def xlsx_formats(path: Path, sheet_name: str) -> dict[Place, CellFormat]:
    with zipfile.ZipFile(path) as archive:
        if "xl/styles.xml" not in archive.namelist():
            return {}
        styles = ElementTree.fromstring(archive.read("xl/styles.xml"))
        codes = {code.get("numFmtId"): code.get("formatCode", "") for code in styles.iterfind("{*}numFmts/{*}numFmt")}
        telling = {}
        for number, style in enumerate(styles.iterfind("{*}cellXfs/{*}xf")):
            indents = [int(alignment.get("indent", 0)) for alignment in style.iterfind("{*}alignment")]
            if (own := CellFormat(codes.get(style.get("numFmtId"), ""), sum(indents))).is_telling:
                telling[str(number).encode()] = own
        members = [member for member, name in sheet_members(archive).items() if name == sheet_name]
        content = archive.read(members[0]) if telling else b""

    formats = {}
    for attributes, style_number in re.findall(rb'<(?:\w+:)?c ([^>]*\bs="(\d+)"[^>/]*>)', content):
        if style_number in telling and (place := FILLED_CELL.search(attributes)):
            formats[int(place[2]) - 1, column_number(place[1]) - 1] = telling[style_number]
    return formats


def xls_formats(path: Path, sheet_name: str) -> dict[Place, CellFormat]:
    with xlrd.open_workbook(path, logfile=io.StringIO(), formatting_info=True, on_demand=True) as book:
        styles = [
            CellFormat(
                getattr(book.format_map.get(style.format_key), "format_str", None) or "", style.alignment.indent_level
            )
            for style in book.xf_list
        ]
        telling = {number: style for number, style in enumerate(styles) if style.is_telling}
        sheet = book.sheet_by_name(sheet_name)
        places = ((row, column) for row in range(sheet.nrows) for column in range(sheet.row_len(row)))
        return {place: telling[number] for place in places if (number := sheet.cell_xf_index(*place)) in telling}
