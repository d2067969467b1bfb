"""Reads a header of several rows, as when years stand above months, or months above Qty and Amount."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from abcd.reading.headers import candidate_columns, place_name, tidy_headers
from abcd.reading.periods import numbers_are_days
from abcd.reading.spellings import LABELS, YEARLESS, Spelling, is_year_band, take_apart, year_in
from abcd.reading.types import Header, Options
from abcd.reading.unit_row import is_unit_row, with_units
from abcd.reading.words import DERIVED, TOTAL

MAX_BANDS = 3


def read_header(rows: Sequence[Sequence[str]], index: int, options: Options) -> Header:
    """The header whose main row is at `index`, with any row of units under it."""
    header = join_bands(rows, index, options)
    named = {at for positions in candidate_columns(header.names, options).values() for at in positions}
    header = replace(header, names=[own or place_name(at) * (at in named) for at, own in enumerate(header.names)])
    below = rows[header.last_index + 1 : header.last_index + 2]
    return with_units(header, below[0], options) if below and is_unit_row(header, below[0], options) else header


def join_bands(rows: Sequence[Sequence[str]], index: int, options: Options) -> Header:
    """Join the row at `index` with those above or below it that give its periods a year or a label."""
    cells = tidy_headers(rows[index])
    found = candidate_columns(cells, options)
    if options.is_list or "item_id" not in found or found.keys() & {"period", "month", "week"}:
        return Header(cells, cells, index)

    labels = {at for name, positions in found.items() if not options.is_number(name) for at in positions}
    last = index
    amounts = [at for positions in found.values() for at in positions if at not in labels]
    while last + 1 < len(rows) and last - index < MAX_BANDS and continues_header(rows[last + 1], labels, amounts):
        last += 1
    width = max(len(row) for row in rows[index : last + 1])
    stack = [tidy_headers([*row, *[""] * width][:width]) for row in rows[: last + 1]]
    # A header merged down over these rows has its text in the top one.
    cells = [next(filter(None, reversed(column)), "") for column in zip(*stack[index:], strict=True)]
    above = [row for row in stack[:-1] if any(row)]

    names = cells
    for band in reversed(above[-MAX_BANDS:]):
        names = under_band(names, band, labels, options)
    return Header(cells, names, last, " ".join(cell for row in stack[:index] for cell in row if cell))


def continues_header(row: Sequence[str], labels: set[int], amounts: list[int]) -> bool:
    """A row with no id, and with months or labels where the amounts would be."""
    if any(cell.strip() for at, cell in enumerate(row) if at in labels):
        return False
    texts = [cell.strip() for cell in row if cell.strip()]
    spellings = take_apart(texts)
    is_count = len(texts) > 2 and all(text.isdecimal() for text in texts) and is_month_count(list(map(int, texts)))
    headings = [text for text in texts if is_period(spellings[text]) or is_label(spellings[text])]
    if len(texts) <= len(amounts) and not any(is_period(spellings[text]) for text in texts):
        return False  # These are the units of columns that have their names already.
    has_amounts = any(re.fullmatch(r"[-(]?[\d.,' ]+[-)]?", text) for text in set(texts) - set(headings))
    return is_count or (len(headings) > 1 and not has_amounts)


def is_month_count(numbers: list[int]) -> bool:
    return all(later in (earlier + 1, 1) and later != earlier for earlier, later in pairwise(numbers))


def is_period(spelling: Spelling) -> bool:
    """Roughly: periods.py has the last word."""
    has_marker = re.search("N|[WPM]n", spelling.shape) is not None
    return (
        has_marker
        or re.fullmatch(r"\d+([-/.]\d+){2}|\d{4}[-/]\d\d|\d\d[-/.]\d{4}|20\d\d[0-5]\d", spelling.text) is not None
    )


def is_label(spelling: Spelling) -> bool:
    return not spelling.shape and bool(spelling.labels) and set(spelling.labels) <= LABELS


def under_band(names: list[str], band: list[str], labels: set[int], options: Options) -> list[str]:
    """Spread each cell of `band` to the right, as if merged, over the headers that it says more about."""
    spellings, repeats = take_apart({*names, *band}), Counter(names)
    yearless = YEARLESS
    if numbers_are_days([spellings[name] for name in names], options.horizon_start.year):
        yearless |= {"Nn", "nN"}

    def addition(over: Spelling, name: Spelling) -> str:
        is_repeated = repeats[name.original] > 1
        if is_year_band(over):
            return over.original if name.shape in yearless else " ".join(over.labels) if is_period(name) else ""
        if is_period(over):
            says_more = not name.shape and (is_repeated or is_label(name))
        elif is_period(name):
            says_more = not over.shape and (is_repeated or is_label(over))
        else:
            says_more = is_repeated and bool(set(over.labels) & (TOTAL | DERIVED))
        return over.original if says_more else ""

    joined, over = [], ""
    for at, (name, cell) in enumerate(zip(names, band, strict=True)):
        if cell:
            # Over the id, anything but a year is a title.
            is_title = at <= min(labels) and (not year_in(spellings[cell]) or spellings[cell].labels)
            over = "" if is_title else cell
        if at in labels or not over or name == over:
            joined.append(name)
        else:
            joined.append(f"{addition(spellings[over], spellings[name])} {name}".strip() if name else cell)
    return joined
