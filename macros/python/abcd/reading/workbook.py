"""Picks a workbook's sheet and copies it to CSV, so that it is read just as a CSV is."""

import csv
import datetime
import re
from dataclasses import dataclass
from pathlib import Path

from python_calamine import CalamineSheet, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from abcd.reading.dates import MONTH_NAME
from abcd.reading.delimited import csv_scan, numbered_rows, serial
from abcd.reading.headers import (
    candidate_columns,
    find_header_row,
    header_key,
    header_likeness,
    tidy_headers,
)
from abcd.reading.limits import MAX_CELL_CHARACTERS, MAX_ROWS_ABOVE_HEADER, MAX_WORKBOOK_BYTES
from abcd.reading.numbers import TRUE_NUMBER_SUFFIX
from abcd.reading.types import InputError, Options, RawTable
from abcd.reading.workbook_checks import CELL_TOO_LONG, ErrorCells, check_xls, check_xlsx


@dataclass
class Sheet:
    cells: CalamineSheet
    headers: list[str]
    header_index: int


def read_workbook(path: Path, is_xlsx: bool, options: Options, copy: Path) -> RawTable:
    if path.stat().st_size > MAX_WORKBOOK_BYTES:
        raise InputError(f"It is larger than {MAX_WORKBOOK_BYTES // 10**6} MB. Save the sheet as CSV.")
    try:
        errors = check_xlsx(path) if is_xlsx else check_xls(path)
        with path.open("rb") as file, CalamineWorkbook.from_filelike(file) as book:
            sheet = choose_sheet(book, options)
    except InputError:
        raise
    except Exception:  # Four libraries read the file, and each has many errors for a damaged one.
        raise InputError(
            "It is not a readable workbook: it may be cut off, or have a password. Save it again."
        ) from None

    write_csv(sheet, errors.get(sheet.cells.name, {}), options, copy)
    scan = serial(csv_scan(copy, ",", len(sheet.headers)))
    return RawTable(
        sql=numbered_rows(scan, sheet.header_index + 1),
        headers=sheet.headers,
        types=["VARCHAR"] * len(sheet.headers),
        header_row=sheet.header_index + 1,
        sheet=sheet.cells.name,
    )


def choose_sheet(book: CalamineWorkbook, options: Options) -> Sheet:
    worksheets = [sheet for sheet in book.sheets_metadata if sheet.typ == SheetTypeEnum.WorkSheet]
    if options.sheet is None:
        names = [sheet.name for sheet in worksheets if sheet.visible == SheetVisibleEnum.Visible]
    else:
        names = [s.name for s in worksheets if header_key(s.name) == header_key(options.sheet)]
        if not names:
            listed = ", ".join(sheet.name for sheet in worksheets)
            raise InputError(f'abcd_sheet is "{options.sheet}", but its sheets are: {listed}.')

    sheets = [sheet for name in names if (sheet := load_sheet(book, name, options))]
    if not sheets:
        raise InputError("It is empty. Export it again.")
    fits = [fitness(sheet.headers, options) for sheet in sheets]
    best = [sheet for sheet, fit in zip(sheets, fits, strict=True) if fit == max(fits)]
    if len(best) > 1 and max(fits) > 0:
        listed = ", ".join(sheet.cells.name for sheet in best)
        raise InputError(f"More than one sheet has the columns: {listed}. Name one in abcd_sheet.")
    return max(best, key=lambda sheet: header_likeness(sheet.headers, options))


def load_sheet(book: CalamineWorkbook, name: str, options: Options) -> Sheet | None:
    cells = book.get_sheet_by_name(name)
    top = cells.to_python(skip_empty_area=False, nrows=MAX_ROWS_ABOVE_HEADER + 1)
    rows = [[cell_text(cell) for cell in row] for row in top]
    if not any(map(any, rows)):
        return None
    index = find_header_row(rows, options)
    return Sheet(cells, tidy_headers(rows[index]), index)


def fitness(headers: list[str], options: Options) -> int:
    """Rank a sheet. Any two that could each be the forecasts tie, so that the user must choose."""
    found = candidate_columns(headers, options)
    if "item_id" not in found:
        return 0
    if options.input_name != "forecasts":
        return len(found)
    has_amounts = any(options.wanted[name].kind == "amount" for name in found)
    has_months = any(re.search(rf"\b(?:{MONTH_NAME})\b|\d\d", header.lower()) for header in headers)
    return 2 if has_amounts or has_months else 1


def cell_text(cell: object) -> str:
    if isinstance(cell, float) and cell.is_integer():
        return str(int(cell))
    if isinstance(cell, datetime.datetime):
        return cell.date().isoformat()
    return str(cell)


def amount_text(cell: object) -> str:
    """Mark a true number with an exponent, which reads the same under either decimal mark."""
    if isinstance(cell, bool) or not isinstance(cell, int | float):
        return cell_text(cell)
    return repr(cell) if "e" in repr(cell) else f"{cell!r}{TRUE_NUMBER_SUFFIX}"


def write_csv(sheet: Sheet, errors: ErrorCells, options: Options, copy: Path) -> None:
    rows = sheet.cells.to_python(skip_empty_area=False)
    for (row, column), text in errors.items():
        rows += [[""] * len(sheet.headers) for _ in range(row + 1 - len(rows))]
        if column < len(sheet.headers):
            rows[row][column] = text

    labels = {
        position
        for name, positions in candidate_columns(sheet.headers, options).items()
        for position in positions
        if options.wanted[name].kind not in ("amount", "price")
    }
    # A label merged down a column belongs to each of its rows. An amount would be counted twice.
    for (top, column), (bottom, _) in sheet.cells.merged_cell_ranges or []:
        if column in labels and sheet.header_index < top < len(rows):
            for cells in rows[top + 1 : bottom + 1]:
                cells[column] = rows[top][column]

    spellers = [cell_text if index in labels else amount_text for index in range(len(sheet.headers))]
    with copy.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file, quoting=csv.QUOTE_ALL, lineterminator="\n")
        writer.writerow(sheet.headers)
        for cells in rows[sheet.header_index + 1 :]:
            texts = [spell(cell) for spell, cell in zip(spellers, cells, strict=True)]
            if max(map(len, texts)) > MAX_CELL_CHARACTERS:
                raise InputError(CELL_TOO_LONG)
            writer.writerow(texts)
