"""A first look at a file, through the reader that the build will use."""

import datetime
import re
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import duckdb

from abcd.launcher.cells import Cells
from abcd.launcher.headers import LIKELY
from abcd.launcher.macros import OUR_COLUMNS, TOTAL_PATTERNS
from abcd.launcher.settings import listed
from abcd.reading.column_doubts import ROWS_LOOKED_AT, sample_columns
from abcd.reading.columns import ColumnRoles, assign_columns, match_columns
from abcd.reading.files import open_table
from abcd.reading.headers import place_name
from abcd.reading.samples import keep_first_rows
from abcd.reading.types import Ambiguity, InputError, Options, WantedColumn

# The reader knows the header row by the id. A cell that says No is no header.
LIKELY_IDS = [header for tier in LIKELY["item_id"] for header in tier if header != "no"]
AS_GIVEN = ("date_format", "decimal_mark", "encoding", "period_columns", "fiscal_offset_months", "time_zone")


def months_on(month: datetime.date, count: int) -> datetime.date:
    year, index = divmod(month.year * 12 + month.month - 1 + count, 12)
    return datetime.date(year, index + 1, 1)


def first_month(settings: Mapping[str, Any]) -> datetime.date:
    given = re.match(r"([12]\d{3})-(0[1-9]|1[0-2])", str(settings.get("abcd_as_of")))
    return datetime.date(int(given[1]), int(given[2]), 1) if given else datetime.date.today().replace(day=1)


def sheet_in(settings: Mapping[str, Any], input_name: str) -> str | None:
    given = settings.get("abcd_sheet")
    sheet = (given if isinstance(given, dict) else {"forecasts": given}).get(input_name)
    return None if sheet is None else str(sheet)


def describes_items(input_name: str, settings: Mapping[str, Any]) -> bool:
    has_list = settings.get("abcd_items_file") or settings.get("abcd_items")
    return input_name == ("items" if has_list else "forecasts")


def reader_options(input_name: str, settings: Mapping[str, Any], ids: Sequence[str] = ()) -> Options:
    """The build checks these settings. Here they only have to find the headers, the periods and the amounts."""
    columns, measure = settings.get("abcd_columns") or {}, settings.get("abcd_measure") or "revenue"
    inputs = {input_name, "items"} if describes_items(input_name, settings) else {input_name}
    wanted = {
        name: WantedColumn(name, own["kind"], [*listed(columns.get(name)), name, *(ids if name == "item_id" else ())])
        for name, own in OUR_COLUMNS.items()
        if inputs & set(own["inputs"]) and measure in own.get("measures", [measure])
        if name != "currency" or settings.get("abcd_exchange_rates")
    }
    given: dict[str, Any] = {name: settings.get(f"abcd_{name}") for name in AS_GIVEN}
    given |= {name: listed(settings.get(f"abcd_{name}")) for name in ("period_labels", "fill_down", "not_totals")}
    return Options(
        input_name=input_name,
        wanted=wanted,
        measure=measure,
        horizon_start=first_month(settings),
        horizon_end=months_on(first_month(settings), 12),
        sheet=sheet_in(settings, input_name),
        **given,
        header_keys={},
        conditions=[],
        deciding_labels=[],
        total_patterns=TOTAL_PATTERNS,
    )


class Preview:
    def __init__(
        self, input_name: str, path: Path, settings: Mapping[str, Any], database: duckdb.DuckDBPyConnection, copy: Path
    ) -> None:
        self.input_name, self.path, self.connection = input_name, path, database.cursor()
        self.connection.execute("set enable_progress_bar = false")
        options = reader_options(input_name, settings, LIKELY_IDS)
        self.table = open_table(self.connection, path, options, copy)
        keep_first_rows(self.connection, self.table)
        names = self.table.header.names
        samples = sample_columns(self.connection, self.table, list(range(len(names))))
        rows = [at for at, row in enumerate(zip(*samples.values(), strict=True)) if any(row)]
        self.columns = [
            Cells(name or place_name(at), [samples[at][row] for row in rows], options) for at, name in enumerate(names)
        ]

    @property
    def extent(self) -> str:
        """Words for the rows that a count or a total is of."""
        return f" in the first {ROWS_LOOKED_AT:,} rows" if self.table.row_count > ROWS_LOOKED_AT else ""

    @property
    def headers(self) -> list[str]:
        return [column.header for column in self.columns]

    def roles(self, settings: Mapping[str, Any]) -> ColumnRoles:
        """Period columns that cannot be read may not be needed. If they are, the figures raise the error again."""
        options = reader_options(self.input_name, settings)
        try:
            return assign_columns(self.table, options)
        except Ambiguity:
            raise
        except InputError:
            found = match_columns(self.table.header.names, options)
            return ColumnRoles(found, ignored={at: None for at in range(len(self.columns)) if at not in found.values()})
