"""SQL for a column of dates. Python reads each distinct spelling once, and DuckDB looks the rows up."""

import datetime
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import duckdb

from abcd.reading.date_format import DateFormat
from abcd.reading.limits import MAX_DATE_SPELLINGS
from abcd.reading.periods import Cell, Dates, Judge
from abcd.reading.samples import sound_rows
from abcd.reading.spellings import TIME_OF_DAY, Spelling, take_apart, year_in
from abcd.reading.types import Column, RawTable
from abcd.reading.words import FISCAL_YEAR, NEUTRAL, has_word
from abcd.session import listed_rows, literal

ZONED = r"^ *\d{4}-\d\d-\d\d[T ]\d\d:\d\d[\d:.]* ?(Z|UTC|[-+]\d\d(:?\d\d)?) *$"


@dataclass
class DateReading:
    """`sql` may need `join`, which brings in the date of each spelling."""

    sql: str
    join: str = ""
    judged: Dates = field(default_factory=lambda: Dates([]))


def read_dates(
    connection: duckdb.DuckDBPyConnection, table: RawTable, column: Column, year: Column | None, judge: Judge
) -> DateReading:
    zone = literal(judge.options.time_zone or "UTC")
    if column.sql_type == "TIMESTAMP WITH TIME ZONE":
        return DateReading(f"cast(timezone({zone}, {column.cell}) as date)")
    if column.sql_type.startswith(("DATE", "TIMESTAMP")):
        return DateReading(f"cast({column.cell} as date)")

    # A format that is not plainly day, month and year may put the day second, or need the time of day.
    given = DateFormat.from_setting(judge.options.date_format)
    is_custom = given.pattern is not None and (given.order is None or "%H" in given.pattern or "%I" in given.pattern)
    text = column.text if is_custom else f"regexp_replace({column.text}, {literal(TIME_OF_DAY)}, '')"
    in_zone = f"cast(timezone({zone}, try_cast(trim({column.text}) as timestamptz)) as date)"
    zoned_date = f"case when regexp_matches({column.text}, {literal(ZONED)}) then {in_zone}::varchar end"
    text = f"coalesce({zoned_date}, {text})"
    iso = "null::date" if is_custom and "%Y-%d" in str(given.pattern) else iso_date(column.text)

    def spellings(is_whole: bool) -> list[tuple[str, str, int]]:
        return connection.execute(f"""
            select {text}, {year_text(year)}, count(*) from ({sound_rows(table, is_whole)})
            where {column.is_filled} and {iso} is null
            group by all order by 3 desc, 1, 2 limit {MAX_DATE_SPELLINGS}
        """).fetchall()

    if not (found := spellings(True) if not table.is_large or spellings(False) else []):
        return DateReading(iso)
    reading = look_up(found, text, year, judge, f"{column.cell}_dates")
    if judge.is_period and judge.options.time_zone is None:
        moved = f"left({zoned_date}, 7) <> left(trim({column.text}), 7)"
        for (example,) in connection.execute(
            f"select {column.text} from ({sound_rows(table)}) where {moved} limit 1"
        ).fetchall():
            judge.doubt(f"{example} is in another month in UTC, and was counted there. Set abcd_time_zone.")
    return replace(reading, sql=f"coalesce({iso}, {reading.sql})")


def read_headers_by_year(
    connection: duckdb.DuckDBPyConnection, table: RawTable, periods: Sequence[str], year: Column, judge: Judge
) -> DateReading:
    """For a wide plan whose headers have no year, as each row has its own."""
    years = connection.execute(f"""
        select distinct {year_text(year)} from ({table.sql}) order by 1 limit {MAX_DATE_SPELLINGS // len(periods)}
    """).fetchall()
    found = [(period, own, 1) for (own,) in years for period in periods]
    return look_up(found, "period_text", year, judge, "period_dates", has_labels=True)


def iso_date(text: str) -> str:
    """The quick way. Unguarded, the cast would put 20-01-27 in the year 20."""
    is_iso = f"({text} between '2000' and '20:' or {text} between '1900' and '19:') and strlen({text}) = 10"
    return f"case when {is_iso} then try_cast({text} as date) end"


def year_text(year: Column | None) -> str:
    return f"coalesce(trim({year.text}), '')" if year else "''"


def look_up(
    found: Sequence[tuple[str, str, int]],
    text: str,
    year: Column | None,
    judge: Judge,
    name: str,
    has_labels: bool = False,
) -> DateReading:
    spellings = take_apart(text for text, _, _ in found)
    years = {text: row_year(spelling, year) for text, spelling in take_apart(own for _, own, _ in found).items()}
    usable = [
        (text, own, count)
        for text, own, count in found
        if has_labels or set(spellings[text].labels) <= NEUTRAL or judge.format.read(text)
    ]
    # A row whose year cannot be read must not fall back on the horizon's.
    no_year = (1, False) if year else None
    judged = judge.read([Cell(spellings[text], years[own] or no_year, count) for text, own, count in usable])
    rows: list[dict[str, str | datetime.date]] = [
        {"spelling": text, "year": own, "date": date}
        for (text, own, _), date in zip(usable, judged.dates, strict=True)
        if date
    ]
    listed = listed_rows(rows, {"spelling": "varchar", "year": "varchar", "date": "date"})
    same_year = f" and {name}.year = {year_text(year)}" if year else ""
    return DateReading(f"{name}.date", f"left join ({listed}) as {name} on {name}.spelling = {text}{same_year}", judged)


def row_year(spelling: Spelling, column: Column | None) -> tuple[int, bool] | None:
    given = year_in(spelling)
    is_headed_fiscal = column is not None and has_word(column.header, FISCAL_YEAR)
    return given and (given[0], given[1] or is_headed_fiscal)
