"""A first look at a file, through the reader that the build will use."""

import datetime
from collections.abc import Mapping
from itertools import takewhile
from pathlib import Path
from typing import Any

import duckdb

from abcd.launcher.cells import Cells
from abcd.launcher.headers import LIKELY, outlook
from abcd.reading.column_doubts import ROWS_LOOKED_AT, sample_columns
from abcd.reading.columns import ColumnRoles, assign_columns
from abcd.reading.files import open_table
from abcd.reading.headers import candidate_columns
from abcd.reading.samples import keep_first_rows
from abcd.reading.types import Options, WantedColumn
from abcd.reading.values import read_numbers, select_values

KINDS = dict.fromkeys([*LIKELY, "year", "month", "week", "abcd_class"], "text")
KINDS |= {"period": "date", "unit_price": "price"}
KINDS |= dict.fromkeys(["revenue", "units", "cost", "gross_profit"], "amount")


def months_on(month: datetime.date, count: int) -> datetime.date:
    year, index = divmod(month.year * 12 + month.month - 1 + count, 12)
    return datetime.date(year, index + 1, 1)


def listed(given: object) -> list[str]:
    return [str(own) for own in (given if isinstance(given, list) else [given]) if own is not None]


def reader_options(input_name: str, settings: Mapping[str, Any], more: Mapping[str, list[str]]) -> Options:
    """The build checks these settings, and reads with more. Here they only have to find headers and periods."""
    columns, sheet = settings.get("abcd_columns") or {}, settings.get("abcd_sheet")
    sheet = (sheet if isinstance(sheet, dict) else {"forecasts": sheet}).get(input_name)
    start = datetime.date.today().replace(day=1)
    return Options(
        input_name=input_name,
        wanted={
            name: WantedColumn(name, kind, [*listed(columns.get(name)), name, *more.get(name, [])])
            for name, kind in KINDS.items()
        },
        measure=settings.get("abcd_measure") or "revenue",
        horizon_start=start,
        horizon_end=months_on(start, 12),
        sheet=None if sheet is None else str(sheet),
        period_labels=listed(settings.get("abcd_period_labels")),
        **{
            name: settings.get(f"abcd_{name}")
            for name in (
                "date_format",
                "decimal_mark",
                "encoding",
                "period_columns",
                "fiscal_offset_months",
                "time_zone",
            )
        },
        header_keys={},
        fill_down=[],
        conditions=[],
        not_totals=[],
        deciding_labels=[],
        total_patterns={},
    )


class Preview:
    def __init__(self, input_name: str, path: Path, settings: Mapping[str, Any], scratch: Path) -> None:
        self.input_name, self.path, self.connection = input_name, path, duckdb.connect()
        self.connection.execute("set enable_progress_bar = false")
        self.copy = scratch / f"{input_name}.csv"
        self.open(settings)

    def open(self, settings: Mapping[str, Any]) -> None:
        """The reader knows the header row, and the sheet, by the id. A cell that says No is no header."""
        options = reader_options(self.input_name, settings, {})
        self.table = open_table(self.connection, self.path, options, self.copy)
        if "item_id" not in candidate_columns(self.headers, options):
            likely = {name: [own for tier in tiers for own in tier if own != "no"] for name, tiers in LIKELY.items()}
            self.table = open_table(
                self.connection, self.path, reader_options(self.input_name, settings, likely), self.copy
            )
        keep_first_rows(self.connection, self.table)
        samples = sample_columns(self.connection, self.table, list(range(len(self.headers))))
        self.columns = [Cells(header, samples[at], options) for at, header in enumerate(self.headers)]

    @property
    def extent(self) -> str:
        """Words for the rows that a count or a total is of."""
        return f" in the first {ROWS_LOOKED_AT:,} rows" if self.table.row_count > ROWS_LOOKED_AT else ""

    @property
    def headers(self) -> list[str]:
        return self.table.header.names

    def roles(self, settings: Mapping[str, Any]) -> ColumnRoles:
        return assign_columns(self.table, reader_options(self.input_name, settings, {}))

    def found(self, settings: Mapping[str, Any]) -> dict[str, Cells]:
        return {name: self.columns[at] for name, at in self.roles(settings).found.items()}

    def unused(self, settings: Mapping[str, Any]) -> list[Cells]:
        """The columns that nothing explains so far, and that the user has not set aside."""
        set_aside = listed(settings.get("abcd_ignore")) + listed(settings.get("abcd_sum_across"))
        ignored = [self.columns[at] for at, reason in self.roles(settings).ignored.items() if not reason]
        return [column for column in ignored if column.header and column.header not in set_aside]

    def months(self, settings: Mapping[str, Any]) -> list[datetime.date]:
        """The first and the last, if the file has periods. Any doubt about its numbers or dates is raised here."""
        roles, options = self.roles(settings), reader_options(self.input_name, settings, {})
        numbers = read_numbers(self.connection, self.table, roles, options)
        if not roles.wide and not roles.period_name:
            return []
        if roles.wide and "years from the horizon" in roles.wide.decisions and "year" not in roles.found:
            return [self.likely_year_of(roles.wide.dates[0].month)]
        rows = select_values(self.connection, self.table, roles, {}, numbers, {}).sql
        ends = self.connection.sql(f"select min(period), max(period) from ({rows})").fetchall()[0]
        return [end.replace(day=1) for end in ends if end]

    def months_of_actuals(self, settings: Mapping[str, Any]) -> int:
        """How many months a wide plan starts with that are labelled as past, if the rest are not."""
        if not (wide := self.roles(settings).wide):
            return 0
        columns = zip(wide.dates, next(iter(wide.positions.values())), strict=True)
        months = [(date.replace(day=1), outlook(self.headers[at]) < 0) for date, at in columns]
        past = {month for month, _ in takewhile(lambda own: own[1], months)}
        return 0 if all(is_past for _, is_past in months) else len(past)

    def likely_year_of(self, month: int) -> datetime.date:
        """For a first column with no year: the title's, or else the one that puts it nearest to today."""
        today, said = datetime.date.today(), self.table.header.years_in_title
        years = [int(year) for year in said] if len(said) == 1 else [today.year + step for step in (-1, 0, 1)]
        return min((datetime.date(year, month, 1) for year in years), key=lambda start: abs(start - today))
