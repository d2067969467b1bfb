"""Sales and plans that the tests of stock share."""

import numpy as np

from abcd.stock.history import NOT_SET, History


def history_of(items):
    names, brands = np.unique([item.brand for item in items], return_inverse=True)
    return History(
        first_month=0,
        units=np.array([item.units for item in items]).T * 10_000,
        revenue=np.array([item.revenue for item in items]).T * 10_000,
        lead_times=np.array([item.lead_time for item in items]),
        brands=brands,
        brand_names=list(names),
        groups=[np.zeros(len(items)), brands, np.array([item.category for item in items])],
        promotional_flags=np.array([NOT_SET if item.is_flagged is None else item.is_flagged for item in items]),
        established_from=np.array([item.launched + 12 for item in items]),
        planned_units=np.array([item.planned for item in items]).T * 10_000 if items[0].planned else None,
    )


MONTHS = [f"{2023 + (10 + step) // 12}-{(10 + step) % 12 + 1:02}" for step in range(38)]


AHEAD = [f"2027-{month:02}" for month in range(1, 13)]
SETTINGS = {"abcd_passes": [], "abcd_safety_factors": dict.fromkeys("ABCD", 2), "abcd_small_brand_floor": 0}
# One location of the plan has not opened yet.
SETTINGS |= {"abcd_accepted_warnings": ["missing_sales"]}
# Each location has its own c: 0.25 in Uneven, and 0 in Steady.
SOLD = {
    ("usual", "Uneven"): [75, 100, 125],
    ("ending", "Steady"): [100] * 12,
    ("season", "Steady"): [100] * 12,
    ("double", "Steady"): [100] * 12,
    ("returned", "Steady"): [100] * 12,
    ("spike", "Third"): [1] * 5 + [6],
    ("half", "Third"): [1] * 5 + [5],
    ("rare", "Third"): [1] * 4 + [60],
    ("gone", "Third"): [900, 1100],
    ("trickle", "Third"): [1] + [0] * 11,
}
PLANNED = {
    ("usual", "Uneven"): [100] * 12,
    ("launch", "Uneven"): [30, 50, 70],
    ("slow", "Uneven"): [30, 50, 70],
    ("later", "Uneven"): [0, 0, 70],
    ("ending", "Steady"): [10, 0],
    ("season", "Steady"): [100, 400, 100],
    ("double", "Steady"): [200, 200],
    ("returned", "Steady"): [-50, 150],
    ("spike", "Third"): [2, 2],
    ("half", "Third"): [2, 2],
    ("rare", "Third"): [12, 12],
    ("gone", "Third"): [0],
    ("trickle", "Third"): [0],
    ("launch", "Unopened"): [5, 5],
}


def rows(units, months, price=1):
    return [
        {"item_id": item, "period": month, "units": each, "revenue": each * price}
        | ({"location": place} if place else {})
        for (item, place), own in units.items()
        for month, each in zip(months(own), own, strict=False)
    ]


def sales(units=SOLD, price=1):
    return rows(units, lambda own: MONTHS[-len(own) :], price)
