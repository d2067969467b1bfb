"""Writes tables and blocks of figures into a workbook."""

from collections.abc import Iterable, Sequence
from datetime import date
from pathlib import Path
from typing import Any

import xlsxwriter
from xlsxwriter.exceptions import FileCreateError
from xlsxwriter.worksheet import Worksheet

from abcd.outputs.workbook.bulk_rows import LONGEST_TEXT, BulkRows, copy_with_rows, spelt

# A title, headers and rows.
Block = tuple[str, Sequence[str], Sequence[Sequence[Any]]]
SAMPLE = 1000
WIDEST = {"Why": 110, "Message": 110}


class Share(float):
    """A number that is shown as a percentage."""


class PlainTextSheet(Worksheet):  # type: ignore[misc]
    """XlsxWriter has no public way to write any text as typed. A host may have any version of it."""

    # Its own misses spellings that overlap, such as _x0041_x0042_.
    _escape_control_characters = staticmethod(spelt)

    def _xml_rich_inline_string(self, string: str, attributes: Sequence[tuple[str, Any]] = ()) -> None:
        """Some versions take text like <r>..</r> for their own markup."""
        self._xml_inline_string(string, False, attributes)


def cut_to_cell(text: str) -> str:
    """Some versions of XlsxWriter count code points. Decoding drops half a surrogate pair."""
    if len(text) <= LONGEST_TEXT // 2:
        return text
    return text.encode("utf-16-le")[: 2 * LONGEST_TEXT].decode("utf-16-le", "ignore")


class Book:
    def __init__(self, path: Path) -> None:
        self.path, self.frame = path, path.with_suffix(".frame")
        self.bulk: dict[int, BulkRows] = {}
        self.book = xlsxwriter.Workbook(self.frame, {"constant_memory": True, "tmpdir": path.parent, "use_zip64": True})
        self.book.worksheet_class = PlainTextSheet
        styles = {
            "text": {"num_format": "@"},
            "count": {"num_format": "#,##0"},
            "amount": {"num_format": "#,##0.00"},
            "date": {"num_format": "yyyy-mm-dd"},
            "share": {"num_format": "0.0%"},
            "header": {"bold": True, "bg_color": "#E3F1FA", "bottom": 1},
            "figure_header": {"bold": True, "bg_color": "#E3F1FA", "bottom": 1, "align": "right"},
            "title": {"bold": True, "font_size": 13},
        }
        self.styles = {name: self.book.add_format(style) for name, style in styles.items()}

    def write_row(self, sheet: Any, row: int, cells: Iterable[Any], style: str = "text") -> None:
        """Text is always written as text, so none becomes a formula, a link or a number."""
        for column, cell in enumerate(cells):
            if cell is None:
                continue
            if isinstance(cell, date) and cell.year >= 1900:
                sheet.write_datetime(row, column, cell, self.styles["date"])
            elif isinstance(cell, date):  # Excel has none so early.
                sheet.write_string(row, column, cell.isoformat(), self.styles[style])
            elif not isinstance(cell, str):
                kind = "share" if isinstance(cell, Share) else "count" if isinstance(cell, int) else "amount"
                sheet.write_number(row, column, float(cell), self.styles[kind])
            else:
                sheet.write_string(row, column, cut_to_cell(cell), self.styles[style])

    def add_note(self, name: str, note: str | None) -> None:
        self.write_row(self.book.add_worksheet(name), 0, [note])

    def add_table(self, name: str, headers: Sequence[str], rows: Sequence[Sequence[Any]], note: str | None) -> None:
        sheet = self.start_table(name, headers, rows[:SAMPLE], len(rows), note)
        for number, row in enumerate(rows, 1):
            self.write_row(sheet, number, row)

    def add_query(self, name: str, headers: Sequence[str], bulk: BulkRows, note: str | None) -> None:
        self.start_table(name, headers, bulk.rows.limit(SAMPLE).fetchall(), bulk.count, note, bulk.kinds)
        self.bulk[len(self.book.worksheets())] = bulk

    def start_table(
        self,
        name: str,
        headers: Sequence[str],
        sample: Sequence[Sequence[Any]],
        row_count: int,
        note: str | None,
        kinds: Sequence[str] = (),
    ) -> Any:
        sheet = self.book.add_worksheet(name)
        for column, header in enumerate(headers):
            longest = max((len(str(row[column] or "")) for row in sample), default=0)
            width = min(max(longest + 2, len(header) + 5), WIDEST.get(header, 40))
            sheet.set_column(column, column, width, self.styles[kinds[column]] if kinds else None)
        sheet.freeze_panes(1, 0)
        sheet.autofilter(0, 0, row_count, len(headers) - 1)
        sheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
        self.write_row(sheet, 0, headers, "header")
        if note:  # A full sheet has no row to spare for it. The summary has it too.
            sheet.write_string(0, len(headers) + 1, note, self.styles["title"])
        return sheet

    def close(self) -> None:
        try:
            self.book.close()
        except FileCreateError as error:
            raise error.args[0] from None  # The system's own error, such as a full disk.
        copy_with_rows(self.frame, self.path, self.bulk, {name: style.xf_index for name, style in self.styles.items()})

    def add_blocks(self, name: str, blocks: Iterable[Block]) -> Any:
        sheet, row = self.book.add_worksheet(name), 0
        sheet.hide_gridlines(2)
        sheet.set_column(0, 12, 20)
        for title, headers, rows in blocks:
            self.write_row(sheet, row, [title], "title")
            if headers:
                row += 1
                self.write_row(sheet, row, headers, "figure_header")
                self.write_row(sheet, row, headers[:1], "header")
            for number, cells in enumerate(rows, row + 1):
                self.write_row(sheet, number, cells)
            row += len(rows) + 2
        return sheet
