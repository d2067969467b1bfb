"""Orders, receives and sells, month by month, for all items at once."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from abcd.stock.levels import Figures


@dataclass(frozen=True)
class Replay:
    """In units, by month and item. Stock is the mean of what is on hand after receipt and at the close."""

    orders: Figures
    sales: Figures
    stock: Figures


def replay(levels: Figures, demand: Figures, lead_times: NDArray[np.int64]) -> Replay:
    """Start with the first level on hand and nothing on order. Demand that is not met is lost."""
    months, items = levels.shape
    orders, sales, stock = np.empty((3, months, items))
    arrivals = np.zeros((months + int(lead_times.max())) * items)
    due = lead_times * items + np.arange(items)
    on_hand, on_order = levels[0].copy(), np.zeros(items)
    for month in range(months):
        orders[month] = np.maximum(levels[month] - on_hand - on_order, 0)
        arrivals[month * items + due] = orders[month]
        received = arrivals[month * items : (month + 1) * items]
        on_order += orders[month] - received
        on_hand += received
        sales[month] = np.minimum(on_hand, demand[month])
        stock[month] = on_hand - sales[month] / 2
        on_hand -= sales[month]
    return Replay(orders, sales, stock)
