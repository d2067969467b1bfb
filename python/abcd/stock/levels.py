"""What is known at the start of a month: each item's demand, spread and class, from the twelve months before it."""

from dataclasses import dataclass
from typing import Self

import numpy as np
from numpy.typing import NDArray

from abcd.calibration.method import IN_LINE, NEW, PROMOTIONAL, Method
from abcd.calibration.passes import SCALE, summable
from abcd.stock.history import NOT_SET, History

WINDOW = 12
Figures = NDArray[np.float64]


@dataclass(frozen=True)
class Demand:
    """As int_abcd__demand has it for the items with demand, with a row for each of the months asked for."""

    mean: Figures
    deviation: Figures
    sigma: Figures
    is_small_brand: NDArray[np.bool_]
    month_count: Figures

    @classmethod
    def before(cls, history: History, months: range) -> Self:
        demand = np.maximum(history.units, 0).astype(float)
        first = np.argmax(demand > 0, axis=0)
        mean, deviation, sigma, month_count = np.zeros((4, len(months), len(first)))
        is_small_brand = np.zeros(mean.shape, dtype=bool)
        for row, month in enumerate(months):
            window = demand[month - WINDOW : month]
            selling = np.flatnonzero(window.any(axis=0))
            if not len(selling):
                continue
            month_count[row, selling] = counts = np.minimum(month - first[selling], WINDOW)
            own_mean, own_deviation = moments(window[:, selling], counts)
            revenue = summable(np.maximum(history.revenue[month - WINDOW : month, selling].sum(axis=0), 0))
            pooled = np.average(own_deviation / own_mean, weights=revenue.astype(float) if revenue.any() else None)
            by_brand = np.zeros(len(history.brand_names), dtype=revenue.dtype)
            np.add.at(by_brand, history.brands[selling], revenue)

            mean[row, selling], deviation[row, selling] = own_mean, own_deviation
            sigma[row, selling] = np.sqrt(own_deviation * own_mean * pooled)
            is_small_brand[row, selling] = (by_brand < -(-revenue.sum() // 1000))[history.brands[selling]]
        return cls(mean, deviation, sigma, is_small_brand, month_count)

    def heeding(self, usual: Figures, planned: Figures) -> Figures:
        """E on the default basis, from what the sales and the plan would each give."""
        blended = (self.month_count * usual + (WINDOW - self.month_count) * planned) / WINDOW
        return np.minimum(blended, 2 * planned)


def moments(window: Figures, month_counts: NDArray[np.intp]) -> tuple[Figures, Figures]:
    """The mean and the sample standard deviation of each column's last months, in units."""
    totals = window.sum(axis=0)
    is_counted = np.arange(WINDOW, 0, -1)[:, None] <= month_counts
    squares = ((month_counts * window - totals) ** 2).sum(axis=0, where=is_counted)
    deviation = np.where(month_counts > 1, np.sqrt(squares / np.maximum(month_counts - 1, 1)), totals)
    return totals / month_counts / SCALE, deviation / month_counts / SCALE


def planned_demand(planned_units: NDArray[np.int64], lead_times: NDArray[np.int64]) -> Figures:
    """For each month, the plan from then to the month in which its order arrives, or the history ends."""
    totals = np.cumsum(np.maximum(planned_units, 0), axis=0)
    ends = np.minimum(np.arange(len(totals))[:, None] + lead_times, len(totals) - 1)
    demand: Figures = (np.take_along_axis(totals, ends, axis=0) - totals + np.maximum(planned_units, 0)) / SCALE
    return demand


def order_up_to(
    expected: Figures, buffer: Figures, lead_times: NDArray[np.int64], is_sold_in_fractions: NDArray[np.bool_]
) -> Figures:
    """`buffer` is the larger of z times sigma and the floor. Where no demand is expected, there is none."""
    levels = np.round(expected + np.sqrt(lead_times + 1) * buffer * (expected > 0), 6)
    return np.where(is_sold_in_fractions, levels, np.ceil(levels))


def classes_before(history: History, months: range, method: Method) -> NDArray[np.int8]:
    rows = []
    for month in months:
        revenue, units = (amounts[month - WINDOW : month].sum(axis=0) for amounts in (history.revenue, history.units))
        is_given_away = (revenue == 0) & (units > 0) & revenue.any()
        is_promotional = np.where(history.promotional_flags == NOT_SET, is_given_away, history.promotional_flags == 1)
        is_new = history.first_month + month < history.established_from
        segments = np.where(is_promotional, PROMOTIONAL, np.where(is_new, NEW, IN_LINE))
        rows.append(method.classify(np.where(is_promotional, units, revenue), segments, history.groups))
    return np.array(rows)
