"""Recognises currency signs and ISO codes. Whether a plan mixes them is checked in SQL, after the filter."""

import re
from collections.abc import Iterable
from functools import cache

import duckdb
from babel.numbers import list_currencies

from abcd.session import literal

SIGN = r"[A-Z]{0,2}\p{Sc}|kr\.?|zł|Kč|Rs\.?|Fr\.|Ft|lei|руб\.?|元|円|원"
SIGN_OR_CODE = rf"{SIGN}|[A-Z]{{3}}"


@cache
def iso_codes() -> frozenset[str]:
    return frozenset(list_currencies()) | {"RMB"}


def currencies_in(connection: duckdb.DuckDBPyConnection, cells_sql: str) -> tuple[str, ...]:
    """Return those that stand beside a number, or beside the dash that is written for zero."""
    found = connection.execute(f"""
        select distinct regexp_extract(cell, {literal(SIGN_OR_CODE)}) as currency from ({cells_sql})
        where currency <> '' and regexp_matches(cell, '[0-9０-９-]') order by 1
    """).fetchall()
    return tuple(sign for (sign,) in found if sign in iso_codes() or not re.fullmatch("[A-Z]{3}", sign))


def any_of(currencies: Iterable[str]) -> str:
    return "|".join(map(re.escape, sorted(currencies, key=lambda sign: (-len(sign), sign))))
