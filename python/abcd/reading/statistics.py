"""Finds the ids whose amounts are, in every period, the sum, the mean, the largest or the smallest of the others."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

import duckdb
import numpy as np
from numpy.typing import NDArray

from abcd.reading.types import Note, Options, RawTable
from abcd.session import literal

EXTREMES = {
    "largest": "^[ *]*((overall|grand|total) )?(max|maximum|largest|highest|m[aá]ximo|massimo|maksimum|максимум"
    "|最大値?|最大值|최대)[ .:*]*$",
    "smallest": "^[ *]*((overall|grand|total) )?(min|minimum|smallest|lowest|m[ií]nimo|минимум"
    "|最小値?|最小值|최소)[ .:*]*$",
}
# Fewer figures than these could agree by chance.
LEAST_PERIODS, LEAST_ITEMS = 3, 3
# A row for each id and a column for each month, with NaN where there is no amount.
Figures = NDArray[np.float64]


@dataclass
class Summaries:
    """`proven` ids are named as what they are, and are left out unless the item list has them."""

    proven: list[str] = field(default_factory=list)
    notes: list[Note] = field(default_factory=list)


def find_summaries(
    connection: duckdb.DuckDBPyConnection, table: RawTable, rows: str, amount: str, period: str, options: Options
) -> Summaries:
    """`rows` is SQL for the file's values, among which are the `amount` and the `period`."""
    patterns = {"mean": options.total_patterns["mean"]} | EXTREMES
    any_name = literal("|".join(patterns.values()))
    is_named = f"length(item_id) < 24 and not regexp_matches(item_id, '[0-9]') and lower(item_id) ~ {any_name}"
    if table.is_large and not connection.execute(f"select 1 from ({rows}) where {is_named} limit 1").fetchall():
        return Summaries()
    names, figures = figures_of(connection, rows, amount, period, options)
    excused = {name.lower() for name in options.not_totals}
    named = {
        at: statistic
        for at, name in enumerate(names)
        for statistic, pattern in patterns.items()
        if name.lower() not in excused and re.match(pattern, name.lower())
    }
    plain = [at for at in range(len(names)) if at not in named]
    if len(plain) < 2 - bool(named):
        return Summaries()

    # A sum with no label would be the largest, and a statistic may be of the items with it or without it.
    first = max(plain, key=lambda at: np.nansum(figures[at]))
    rest = [at for at in plain if at != first]
    has_sum = bool(rest) and is_statistic("sum", figures[first], figures[rest])
    found, doubts = Summaries(), dict(under_unknown_words(names, figures, plain))
    for at, statistic in named.items():
        if any(is_statistic(statistic, figures[at], figures[others]) for others in [plain, rest][: 1 + has_sum]):
            found.proven.append(names[at])
        elif statistic == "mean":
            doubts[at] = "is named like a mean, but is not that of the other items, so it is kept as an item"
    if len(rest) > 1 and is_unlabelled_sum(names, figures, first, rest):
        doubts[first] = "is, in every month, the sum of the other items, and is kept as an item"
    found.notes = [
        Note("suspect_total", f"{names[at]} {doubt}.", item_id=names[at])
        for at, doubt in doubts.items()
        if names[at].lower() not in excused
    ]
    return found


def figures_of(
    connection: duckdb.DuckDBPyConnection, rows: str, amount: str, period: str, options: Options
) -> tuple[list[str], Figures]:
    """Rows with a total's label are judged in SQL, and are none of the items here."""
    label = literal(options.total_patterns["label"])
    cells = connection.execute(f"""
        select trim(item_id) as name, coalesce(strftime({period}, '%Y-%m'), '') as month, sum({amount})::double
        from ({rows}) where row_role is null and trim(item_id) <> '' and {amount} is not null
        group by all having not regexp_matches(lower(name), {label})
    """).fetchnumpy()
    name_of, month_of, amounts = cells.values()
    names, row = np.unique(name_of, return_inverse=True)
    months, column = np.unique(month_of, return_inverse=True)
    figures = np.full((len(names), len(months)), np.nan)
    figures[row, column] = amounts
    return list(names), figures


def has_digit(name: str) -> bool:
    return re.search("[0-9]", name) is not None


def agree(own: Figures, expected: Figures, figure_count: int) -> bool:
    """Each figure may have been rounded to the places that `own` shows, but by no more than a hundredth in all."""
    slack = np.select([own == own.round(), own == own.round(1)], [0.5, 0.05], 0.005) * figure_count
    return bool((abs(own - expected) <= np.minimum(slack, 0.01 * abs(own)) + 1e-9).all())


def is_statistic(statistic: str, figures: Figures, others: Figures) -> bool:
    counts = (~np.isnan(others)).sum(axis=0)
    own, others, counts = np.nan_to_num(figures)[counts > 0], others[:, counts > 0], counts[counts > 0]
    if not own.any():
        return False
    sums = np.nansum(others, axis=0)
    if statistic == "sum":
        return agree(own, sums, len(others) + 1)
    if statistic == "mean":
        return agree(own, sums / len(others), 1) or agree(own, sums / counts, 1)
    return bool((own == (np.nanmax if statistic == "largest" else np.nanmin)(others, axis=0)).all())


def is_unlabelled_sum(names: list[str], figures: Figures, first: int, rest: list[int]) -> bool:
    """Chance explains a few round or equal figures, months in proportion, and one sum that is only near."""
    others = figures[rest]
    # Under a word that we do not know, a mean is among the others too, and adds one row's worth.
    if not any(is_statistic("sum", figures[first], others * share) for share in (1, 1 - 1 / len(rest))):
        return False
    is_filled = ~np.isnan(others).all(axis=0)
    own, others = np.nan_to_num(figures[first])[is_filled], others[:, is_filled]
    sums, shown = np.nansum(others, axis=0), own[own != 0]

    # The evidence is twice the digits that agree, but for zeros at either end and half of each figure's first.
    digits = [len(f"{abs(figure):.4f}".replace(".", "").strip("0")) for figure in shown]
    evidence = sum(2 * count - 1 for count in digits) * len(set(shown)) / len(shown)
    if not has_digit(names[first]) and sum(map(has_digit, names)) >= max(len(rest) - 1, 2) and evidence >= 4:
        return True
    shares = np.nanmax(others, axis=0)[sums != 0] / sums[sums != 0]
    is_telling = np.ptp(shares) >= 0.001 if len(own) > 1 and len(shares) else abs(own - sums).max() < 5e-5
    return bool(is_telling and evidence >= 7)


def under_unknown_words(names: list[str], figures: Figures, plain: list[int]) -> Iterator[tuple[int, str]]:
    """Such a row shows itself by an id with no digit, where the items' ids have one."""
    items = figures[[at for at in plain if has_digit(names[at])]]
    worded = [at for at in plain if not has_digit(names[at])]
    if len(items) < max(LEAST_ITEMS, len(worded)) or (np.nan_to_num(items) == np.nan_to_num(items[0])).all():
        return
    for at in worded:
        if len(set(np.nan_to_num(figures[at])) - {0}) >= LEAST_PERIODS:
            for statistic in (own for own in ("mean", *EXTREMES) if is_statistic(own, figures[at], items)):
                yield at, f"is, in every period, the {statistic} of the other items, and is kept as an item"
