"""Reads dates and periods as people write them, and decides whether the day or the month comes first."""

import re
from dataclasses import dataclass

import duckdb

from abcd.reading.types import InputError
from abcd.session import literal

MONTHS = [
    "january",
    "february",
    "march",
    "april",
    "may",
    "june",
    "july",
    "august",
    "september",
    "october",
    "november",
    "december",
]
MONTH_NAME = "|".join([*MONTHS, "sept", *(month[:3] for month in MONTHS)])
NAME, GAP, YEAR = rf"(?:{MONTH_NAME})\.?", r"[-/., ']*", r"(?:19|2\d|99)\d\d"
TIME_OF_DAY = r"[t ]+\d{1,2}:\d\d.*$"
SLASHED = r"\d{1,2}[-/]\d{1,2}[-/]"
DOTTED = r"\d{1,2}\. ?\d{1,2}\. ?"
DAY_FIRST, MONTH_FIRST = "%d-%m", "%m-%d"

# Each shape that can mean only one thing, with its format once every separator is a dash.
SPELLINGS = {
    rf"{YEAR}[-/.]\d{{1,2}}[-/.]\d{{1,2}}": "%Y-%m-%d",
    rf"{YEAR}(?:[-/]\d{{1,2}}|[. ]\d\d)": "%Y-%m",
    r"(?:19|20)\d{4}": "%Y%m",
    rf"{YEAR}\d{{4}}": "%Y%m%d",
    rf"\d{{1,2}}[-/. ]{YEAR}": "%m-%Y",
    rf"{NAME}{GAP}\d\d": "%b-%y",
    rf"{NAME}{GAP}{YEAR}": "%b-%Y",
    rf"{YEAR}{GAP}{NAME}": "%Y-%b",
    rf"\d{{1,2}}{GAP}{NAME}{GAP}\d\d": "%d-%b-%y",
    rf"\d{{1,2}}{GAP}{NAME}{GAP}{YEAR}": "%d-%b-%Y",
    rf"{NAME}{GAP}\d{{1,2}}[-/., ]+{YEAR}": "%b-%d-%Y",
}
FORMAT_WORDS = {"yyyy": "%Y", "yy": "%y", "mmmm": "%B", "mmm": "%b", "mm": "%m", "m": "%m", "dd": "%d", "d": "%d"}


@dataclass(frozen=True)
class DateStyle:
    order: str | None = None
    user_format: str | None = None
    # When set, a month with no year is its first occurrence from this date on.
    horizon_start: str | None = None


def date_sql(cell: str, style: DateStyle) -> str:
    """Return SQL for a cell's date, or null if it is not one."""
    spellings = dict(SPELLINGS)
    dotted_order = style.order if style.user_format and style.order else DAY_FIRST
    for shape, order in ((DOTTED, dotted_order), (SLASHED, style.order)):
        if order:
            spellings |= {shape + YEAR: f"{order}-%Y", shape + r"\d\d": f"{order}-%y"}

    shortened = r"regexp_replace(text, '([a-z]{3})[a-z]*', '-\1-')"
    dashed = f"trim(regexp_replace({shortened}, '[^a-z0-9]+', '-', 'g'), '-')"
    arms = [
        f"when regexp_full_match(text, {literal(shape)}) then try_strptime({dashed}, '{pattern}')::date"
        for shape, pattern in spellings.items()
    ]
    arms.append(r"when regexp_full_match(text, '[2-7]\d{4}(?:[.,]\d+)?') then date '1899-12-30' + text[:5]::integer")
    if style.horizon_start:
        months_ahead = f"(month(strptime(text[:3], '%b')) + {12 - int(style.horizon_start[5:7])}) % 12"
        arms.append(
            f"when regexp_full_match(text, {literal(NAME)}) "
            f"then (date {literal(style.horizon_start)} + to_months(({months_ahead})::integer))::date"
        )

    text = f"regexp_replace(lower(trim(replace({cell}, chr(160), ' '))), {literal(TIME_OF_DAY)}, '')"
    separator = "\n            "
    readings = [
        # The quick way for ISO dates. Unguarded, the cast would put 20-01-27 in the year 20.
        f"case when {cell} between '2000' and '20:' and strlen({cell}) = 10 then try_cast({cell} as date) end",
        f"list_transform([{text}], lambda text: case{separator}{separator.join(arms)}\n        end)[1]",
    ]
    if style.user_format:
        given = f"try_strptime(trim({cell}), {literal(style.user_format)})"
        readings.insert(0, f"case when year({given}) >= 1900 then {given}::date end")
    return f"coalesce({', '.join(readings)})"


def style_from_setting(connection: duckdb.DuckDBPyConnection, setting: str) -> DateStyle:
    pattern = setting
    if "%" not in setting:
        pattern = re.sub("|".join(FORMAT_WORDS), lambda word: FORMAT_WORDS[word[0]], setting.lower())
    try:
        connection.sql(f"select try_strptime('', {literal(pattern)})").fetchall()
        fields = re.findall(r"%-?([dmbByY])", pattern)
    except duckdb.Error:
        fields = []
    if not ({*fields} & {*"yY"} and {*fields} & {*"mbB"}):
        raise InputError(f'abcd_date_format is "{setting}", but must be a format such as %d/%m/%Y.')
    return DateStyle({"dm": DAY_FIRST, "md": MONTH_FIRST}.get("".join(fields[:2])), pattern)


def decide_order(
    connection: duckdb.DuckDBPyConnection, header: str, sample_sql: str, whole_file_sql: str
) -> str | None:
    """Return the order of dates such as 1/2/2027, or None if the sample has none."""
    day_first, month_first = (date_sql("cell", DateStyle(order)) for order in (DAY_FIRST, MONTH_FIRST))
    for cells in (sample_sql, whole_file_sql):
        count, days, months, example, are_days_first, are_months_first = connection.sql(f"""
            select
                count(*),
                coalesce(sum(frequency) filter (month_first is null), 0),
                coalesce(sum(frequency) filter (day_first is null), 0),
                min(cell) filter (day_first <> month_first),
                bool_and(day(day_first) = 1),
                bool_and(day(month_first) = 1)
            from (
                select *, {day_first} as day_first, {month_first} as month_first
                from ({cells}) where regexp_matches(trim(cell), {literal("^" + SLASHED)})
            )
            where coalesce(day_first, month_first) is not null
        """).fetchall()[0]
        if not count:
            return None
        if days or months:
            return DAY_FIRST if days > months else MONTH_FIRST

    if example is None or are_days_first:
        return DAY_FIRST
    if are_months_first:
        return MONTH_FIRST
    raise InputError(
        f'In {header}, "{example}" could have the day or the month first. Set abcd_date_format to %d/%m/%Y or %m/%d/%Y.'
    )
