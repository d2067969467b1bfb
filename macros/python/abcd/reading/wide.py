"""Recognises a plan with one column per month."""

import datetime
import difflib
import re
from collections import Counter
from dataclasses import replace

import duckdb

from abcd.reading.dates import MONTHS, NAME, DateStyle, date_sql, decide_order
from abcd.reading.headers import header_key
from abcd.reading.samples import listed_cells
from abcd.reading.types import InputError, Options

SUMMARY_HEADER = re.compile(r"total|sum|ytd|\b(q[1-4]|h[12]|fy ?\d*)\b|^\d{4}$", re.IGNORECASE)


def month_columns(
    connection: duckdb.DuckDBPyConnection,
    headers: list[str],
    found: dict[str, int],
    options: Options,
    style: DateStyle,
) -> dict[int, datetime.date]:
    """Map each month column's position to its period. Empty when the plan is not wide."""
    if options.input_name != "forecasts" or "period" in found or "month" in found:
        return {}
    measure = found.get(options.measure)
    if measure is not None and header_key(headers[measure]) != header_key(options.measure):
        return {}  # abcd_columns has named one column as the measure.

    others = {place: text for place, text in enumerate(headers) if text and place not in found.values()}
    if not others:
        return {}
    cells = listed_cells(list(others.values()))
    order = style.order or decide_order(connection, "the header", cells, cells)
    reading = date_sql("cell", replace(style, order=order, horizon_start=options.horizon_start))
    dates = dict(connection.sql(f"select cell, {reading} from ({cells})").fetchall())

    months: dict[int, datetime.date] = {}
    repeats: Counter[datetime.date] = Counter()
    for position, header in others.items():
        if date := dates[header]:
            if repeats[date] and not has_no_year(header):
                raise InputError(f"More than one column is headed {header}. Keep one for each month.")
            months[position] = date.replace(year=date.year + repeats[date])
            repeats[date] += 1
    if not months or (len(months) == 1 and measure is not None):
        return {}

    for position, header in others.items():
        is_among = min(months) < position < max(months)
        is_beside = position in (min(months) - 1, max(months) + 1) and resembles_month(header)
        if position not in months and (is_among or is_beside) and not SUMMARY_HEADER.search(header):
            raise InputError(
                f'Column "{header}" stands with the months, but is not one. '
                "Head it as in Jan-27 or 2027-01, or move it away from them."
            )
    return months


def has_no_year(header: str) -> bool:
    return re.fullmatch(NAME, header.lower()) is not None


def resembles_month(header: str) -> bool:
    return bool(re.search(r"\d{4}\W\d|\d\W\d{4}|^\w{3}\W\d\d$", header)) or any(
        re.fullmatch(NAME, word) or difflib.get_close_matches(word, MONTHS, cutoff=0.85)
        for word in re.findall(r"[^\W\d]+", header.lower())
    )
