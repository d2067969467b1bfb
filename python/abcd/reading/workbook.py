"""Picks a workbook's sheet and copies it to CSV, so that it is read just as a CSV is."""

import csv
import datetime
import re
import tempfile
import zipfile
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from python_calamine import CalamineSheet, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from abcd.reading.bands import MAX_BANDS, is_period, read_header
from abcd.reading.cell_formats import CellFormat, Place, xls_formats, xlsx_formats
from abcd.reading.delimited import csv_scan, numbered_rows, serial
from abcd.reading.gaps import Gaps, close_gaps, with_true_numbers
from abcd.reading.headers import candidate_columns, find_header_row, header_key, header_likeness
from abcd.reading.limits import MAX_CELL_CHARACTERS, MAX_ROWS_ABOVE_HEADER, MAX_WORKBOOK_BYTES
from abcd.reading.ods import check_ods, is_ods
from abcd.reading.spellings import take_apart
from abcd.reading.types import (
    TRUE_NUMBER_SUFFIX,
    Column,
    Header,
    InputError,
    Note,
    Options,
    RawTable,
    SheetAmbiguity,
    SheetHead,
)
from abcd.reading.workbook_checks import CELL_TOO_LONG, ErrorCells, check_xls, check_xlsx, sheet_members

Rows = list[list[Any]]
Merges = list[tuple[Place, Place]]
# A spreadsheet keeps 15 digits of a number.
FIRST_INEXACT_NUMBER = 10**15


@dataclass
class Sheet:
    cells: CalamineSheet
    header: Header
    has_numbers: bool
    all_heads: list[SheetHead] = field(default_factory=list)
    gaps: Gaps = field(default_factory=list)

    @property
    def headers(self) -> list[str]:
        return self.header.names


def read_workbook(path: Path, is_archive: bool, options: Options, copy: Path) -> RawTable:
    if path.stat().st_size > MAX_WORKBOOK_BYTES:
        raise InputError(f"It is larger than {MAX_WORKBOOK_BYTES // 10**6} MB. Save the sheet as CSV.")
    try:
        sheet, errors, formats, merges = open_sheet(path, is_archive, options)
        cells = sheet.cells.to_python(skip_empty_area=False)
    except (InputError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException:  # Four libraries read the file, each with many errors. calamine's panic is no Exception.
        raise InputError(
            "It is not a readable workbook: it may be cut off, have a password, or have a date that is out of range. "
            "Save it again, or as CSV."
        ) from None

    found = candidate_columns(sheet.headers, options)
    labels = {at: name for name, positions in found.items() for at in positions if not options.is_number(name)}
    rows, header_row = whole_rows(sheet, cells, errors, merges, labels), sheet.header.last_index + 1
    write_csv(sheet, rows, formats, labels, copy)
    return RawTable(
        sql=with_true_numbers(numbered_rows(serial(csv_scan(copy, ",", len(sheet.headers))), header_row), sheet.gaps),
        header=sheet.header,
        columns=[Column(name, f"c{at}", has_true_numbers=at not in labels) for at, name in enumerate(sheet.headers)],
        row_count=len(rows) - header_row,
        header_row=header_row,
        sheet=sheet.cells.name,
        sheets=sheet.all_heads,
        notes=[*mixed_date_doubts(sheet, rows, labels, options), *number_id_doubts(sheet, rows, formats, labels)],
    )


def open_sheet(
    path: Path, is_archive: bool, options: Options
) -> tuple[Sheet, ErrorCells, dict[Place, CellFormat], Merges]:
    """Each type of workbook is checked before it is loaded."""

    def load() -> Sheet:
        with path.open("rb") as file, CalamineWorkbook.from_filelike(file) as book:
            return choose_sheet(book, options)

    if is_archive and is_ods(path):
        checked, sheet = check_ods(path), load()
        own = checked[sheet.cells.name]
        return sheet, own.errors, own.formats, own.merges
    errors, gaps = check_xlsx(path) if is_archive else (check_xls(path), {})
    if any(gaps.values()):
        with zipfile.ZipFile(path) as archive, tempfile.TemporaryDirectory() as scratch:
            closed = Path(scratch, "closed.xlsx")
            close_gaps(path, {member: gaps.get(name, []) for member, name in sheet_members(archive).items()}, closed)
            opened = open_sheet(closed, is_archive, options)
        opened[0].gaps = gaps[opened[0].cells.name]
        return opened
    sheet = load()
    formats = (xlsx_formats if is_archive else xls_formats)(path, sheet.cells.name)
    return sheet, errors.get(sheet.cells.name, {}), formats, sheet.cells.merged_cell_ranges or []


def choose_sheet(book: CalamineWorkbook, options: Options) -> Sheet:
    worksheets = [sheet for sheet in book.sheets_metadata if sheet.typ == SheetTypeEnum.WorkSheet]
    names = shown = [sheet.name for sheet in worksheets if sheet.visible == SheetVisibleEnum.Visible]
    if options.sheet is not None:
        names = [s.name for s in worksheets if header_key(s.name) == header_key(options.sheet)]
        if not names:
            listed = ", ".join(sheet.name for sheet in worksheets)
            raise InputError(f'abcd_sheet is "{options.sheet}", but its sheets are: {listed}.')

    sheets = [sheet for name in names if (sheet := load_sheet(book, name, options))]
    if not sheets:
        raise InputError("It is empty. Export it again.")
    fits = [fitness(sheet.headers, options) for sheet in sheets]
    best = [sheet for sheet, fit in zip(sheets, fits, strict=True) if fit == max(fits)]
    heads = [SheetHead(own.cells.name, own.headers, own.cells.height, own.has_numbers) for own in sheets]
    heads += [SheetHead(name) for name in shown if name not in names]
    if len(best) > 1 and max(fits) > 0:
        raise SheetAmbiguity([sheet.cells.name for sheet in best], heads)
    return replace(max(best, key=lambda sheet: header_likeness(sheet.headers, options)), all_heads=heads)


def load_sheet(book: CalamineWorkbook, name: str, options: Options) -> Sheet | None:
    cells = book.get_sheet_by_name(name)
    top = cells.to_python(skip_empty_area=False, nrows=MAX_ROWS_ABOVE_HEADER + 2 + MAX_BANDS)
    rows = [[cell_text(cell) for cell in row] for row in top]
    if not any(map(any, rows)):
        return None
    has_numbers = any(re.fullmatch(r"-?[\d.,]+", cell) for row in rows for cell in row)
    return Sheet(cells, read_header(rows, find_header_row(rows, options), options), has_numbers)


def fitness(headers: list[str], options: Options) -> int:
    """Rank a sheet. Any two that could each be the forecasts tie, so that the user must choose."""
    found = candidate_columns(headers, options)
    if "item_id" not in found:
        return 0
    if options.is_list:
        return len(found)
    has_amounts = any(options.wanted[name].kind == "amount" for name in found)
    has_months = any(is_period(own) or re.search(r"\d\d", own.text) for own in take_apart(headers).values())
    return 2 if has_amounts or has_months else 1


def cell_text(cell: object) -> str:
    if isinstance(cell, float) and cell.is_integer():
        return str(int(cell))
    if isinstance(cell, datetime.datetime):
        return cell.date().isoformat()
    return str(cell)


def amount_text(cell: object, shown_as: CellFormat) -> str:
    if isinstance(cell, bool) or not isinstance(cell, int | float):
        return cell_text(cell)
    digits = cell_text(cell)
    return shown_as.currency + (digits if "e" in digits else digits + TRUE_NUMBER_SUFFIX)


def label_text(cell: object, shown_as: CellFormat) -> str:
    """A pivot table shows its levels by indenting cells."""
    return " " * shown_as.indent + cell_text(cell)


def whole_rows(sheet: Sheet, rows: Rows, errors: ErrorCells, merges: Merges, labels: Mapping[int, str]) -> Rows:
    for (row, column), text in errors.items():
        rows += [[""] * len(sheet.headers) for _ in range(row + 1 - len(rows))]
        if column < len(sheet.headers):
            rows[row][column] = text

    # A label merged down a column belongs to each of its rows. An amount would be counted twice.
    for (top, column), (bottom, _) in merges:
        if sheet.header.last_index < top < len(rows) and column < len(sheet.headers):
            value = rows[top][column]
            if column in labels or (isinstance(value, str) and not re.search(r"^\W*\d", value)):
                for cells in rows[top + 1 : bottom + 1]:
                    cells[column] = value
    return rows


def write_csv(
    sheet: Sheet, rows: Rows, formats: Mapping[Place, CellFormat], labels: Mapping[int, str], copy: Path
) -> None:
    spellers = [label_text if at in labels else amount_text for at in range(len(sheet.headers))]
    general = CellFormat()
    with copy.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file, quoting=csv.QUOTE_ALL, lineterminator="\n")
        writer.writerow(sheet.headers)
        for row in range(sheet.header.last_index + 1, len(rows)):
            texts = [
                "" if cell == "" else spellers[at](cell, formats.get((row, at), general))
                for at, cell in enumerate(rows[row])
            ]
            if max(map(len, texts)) > MAX_CELL_CHARACTERS:
                raise InputError(CELL_TOO_LONG)
            writer.writerow(texts)


def mixed_date_doubts(sheet: Sheet, rows: Rows, labels: Mapping[int, str], options: Options) -> Iterator[Note]:
    """A spreadsheet that expects the month first turns 11/01 into November, and leaves 13/01 as text."""
    last = sheet.header.last_index
    runs: dict[str, Sequence[object]] = {
        f"Column {sheet.headers[at]}": [row[at] for row in rows[last + 1 :]]
        for at, name in labels.items()
        if options.wanted[name].kind == "date" or name in ("month", "week")
    }
    runs["The header"] = [cell for cell in rows[last] if not re.search(r"[^\W\d]", cell_text(cell))]
    for place, cells in runs.items():
        texts = {cell for cell in cells if isinstance(cell, str) and re.search(r"\d", cell)}
        if any(isinstance(cell, datetime.date) for cell in cells) and (
            dates := [text for text, spelling in take_apart(texts).items() if is_period(spelling)]
        ):
            yield Note(
                "mixed_dates",
                f'{place} mixes date cells with text such as "{min(dates)}". A spreadsheet leaves that behind when it '
                "has swapped the day and month of the others. Check them, and make all dates or all text.",
            )


def number_id_doubts(
    sheet: Sheet, rows: Rows, formats: Mapping[Place, CellFormat], labels: Mapping[int, str]
) -> Iterator[Note]:
    for at in (at for at, name in labels.items() if name in ("item_id", "location")):
        for row in range(sheet.header.last_index + 1, len(rows)):
            if isinstance(cell := rows[row][at], float | int):
                text, width = cell_text(cell), formats.get((row, at), CellFormat()).padded_width
                if len(text) < width or cell >= FIRST_INEXACT_NUMBER:
                    shown = f"shown as {text.zfill(width)}" if len(text) < width else "which has lost its last digits"
                    message = (
                        f"Row {row + 1} has the number {text}, {shown}. It was read as {text}, as were others like it, "
                        "and may not match your other inputs. Store the column as text."
                    )
                    yield Note("padded_id" if len(text) < width else "suspect_id", message, sheet.headers[at])
                    break
