"""Write the demo seeds, a made-up beauty portfolio: `python seeds/generate_demo.py`."""

import csv
import random
import sys
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

SEED = 2027
MONTHS = [f"{2026 + (9 + step) // 12}-{(9 + step) % 12 + 1:02}-01" for step in range(15)]
PAST_MONTHS = [f"{year}-{month:02}-01" for year in (2024, 2025, 2026) for month in range(1, 13)]
# With these the demo can go on to April's cycle. January's leaves them out.
LATER_MONTHS = MONTHS[3:6]
LOCATION_WEIGHTS = {"Chicago": 0.45, "Rotterdam": 0.35, "Osaka": 0.20}
# Name: division, number of items, monthly revenue of its best seller.
BRANDS = {
    "Aurelle": ("Prestige", 130, 260_000),
    "Nordlys": ("Prestige", 90, 150_000),
    "Daybreak": ("Everyday", 100, 110_000),
    "Petal & Pine": ("Everyday", 55, 45_000),
    "Wren": ("Everyday", 13, 7_000),
}
# Name: major category, application, subcategories.
CATEGORIES = {
    "Skin care": ("Care", "Face", ["Serum", "Moisturiser", "Cleanser"]),
    "Hair care": ("Care", "Hair", ["Shampoo", "Conditioner"]),
    "Make-up": ("Colour", "Face", ["Foundation", "Lipstick", "Mascara"]),
    "Fragrance": ("Scent", "Body", ["Eau de parfum"]),
}
FORESIGHT, PLAN_ERROR = 0.25, 0.15
FRAGRANCE_RANKS = {3, 14, 30, 45, 70, 95}
ITEM_HEADER = [
    "item_id",
    "item_name",
    "division",
    "brand",
    "major_category",
    "category",
    "subcategory",
    "application",
    "first_sale_date",
    "is_promotional",
]


@dataclass
class Item:
    item_id: str
    brand: str
    category: str
    subcategory: str
    monthly_revenue: float
    price: int
    first_sale: str
    is_promotional: bool
    weights: dict[str, float]
    volatility: float


def make_items(rng: random.Random) -> Iterator[Item]:
    for brand, (_, count, best_seller) in BRANDS.items():
        for rank in range(1, count + 1):
            # A handful of fragrances, led by one hero, make the concentrated category.
            is_fragrance = brand == "Aurelle" and rank in FRAGRANCE_RANKS
            category = "Fragrance" if is_fragrance else rng.choice(list(CATEGORIES)[:3])
            is_launch = rank % 9 == 0 and not is_fragrance
            is_osaka_favourite = brand == "Nordlys" and rank == 32
            stocked = rng.sample(list(LOCATION_WEIGHTS), 3 if rank <= 12 else rng.choice([1, 2]))
            yield Item(
                item_id=f"{brand[:3].upper()}-{rank:03}",
                brand=brand,
                category=category,
                subcategory=rng.choice(CATEGORIES[category][2]),
                monthly_revenue=best_seller / rank**0.85,
                price=rng.randint(12, 90),
                first_sale=rng.choice(MONTHS[:9]) if is_launch else f"{rng.randint(2015, 2024)}-03-01",
                is_promotional=rank % 23 == 0,
                weights={"Osaka": 1.0} if is_osaka_favourite else {place: LOCATION_WEIGHTS[place] for place in stocked},
                volatility=rng.choice([0.15, 0.15, 0.3, 0.7, 1.3]),
            )


def item_row(item: Item) -> list[str]:
    major_category, application, _ = CATEGORIES[item.category]
    name = f"{item.brand} {item.subcategory.lower()} {item.item_id[-3:]}"
    return [
        *(item.item_id, name + (" sample" if item.is_promotional else "")),
        *(BRANDS[item.brand][0], item.brand, major_category, item.category, item.subcategory),
        *(application, item.first_sale, "yes" if item.is_promotional else "no"),
    ]


def forecast_rows(item: Item, rng: random.Random) -> Iterator[list[object]]:
    for month in (month for month in MONTHS if month >= item.first_sale):
        demand = item.monthly_revenue * rng.lognormvariate(-(item.volatility**2) / 2, item.volatility)
        for location, weight in item.weights.items():
            units = round(demand * weight / sum(item.weights.values()) / item.price)
            revenue = 0 if item.is_promotional else units * item.price
            yield [item.item_id, location, month, revenue, units, round(units * item.price * 0.35)]


def sales_rows(item: Item, months: Sequence[str], rng: random.Random) -> Iterator[list[object]]:
    """The past plan is made up too: it foresees a part of each month's swing, and has errors of its own."""
    planner = random.Random(item.item_id)
    for month in (month for month in months if month >= item.first_sale):
        swing = rng.gammavariate(item.volatility**-1.5, item.volatility**1.5)
        foreseen = (1 + FORESIGHT * (swing - 1)) * planner.lognormvariate(0, PLAN_ERROR)
        for location, weight in item.weights.items():
            usual = item.monthly_revenue * weight / sum(item.weights.values()) / item.price
            share = weight / sum(item.weights.values()) * rng.uniform(0.8, 1.2)
            units, planned = round(item.monthly_revenue * swing * share / item.price), round(usual * foreseen)
            if units or planned:
                yield [item.item_id, location, month, 0 if item.is_promotional else units * item.price, units, planned]


def baseline_rows(item_ids: Sequence[object], sales: Sequence[Sequence[object]]) -> Iterator[list[object]]:
    """One cut of last year's revenue, with no class for the coming launches, and two items that are gone."""
    revenues: Counter[str] = Counter({"OLD-001": 0, "OLD-002": 0})
    for item_id, _, month, revenue, *_ in sales:
        revenues[str(item_id)] += int(str(revenue)) if month in PAST_MONTHS[-12:] else 0
    ahead, total = 0, revenues.total()
    for item_id, revenue in revenues.most_common():
        yield [item_id, "A" if ahead < 0.8 * total else "B" if ahead < 0.95 * total else "C"]
        ahead += revenue
    yield from ([item_id, ""] for item_id in item_ids if item_id not in revenues)


def inventory_rows(item: Item) -> Iterator[list[object]]:
    """Most have a month or two of stock. A few have run out, a few have years of it, and a launch has none yet."""
    rng = random.Random(f"stock of {item.item_id}")
    for location, weight in item.weights.items():
        monthly = item.monthly_revenue * weight / sum(item.weights.values()) / item.price
        monthly *= item.first_sale <= PAST_MONTHS[-1]
        months = rng.choices([rng.uniform(0, 0.4), rng.uniform(0.8, 2.5), rng.uniform(12, 20)], [8, 89, 3])[0]
        yield [item.item_id, location, round(monthly * months), round(monthly * rng.choice([0, 0.5, 1]))]


def write_seeds(folder: Path) -> None:
    rng = random.Random(SEED)
    items = list(make_items(rng))
    tables: dict[str, list[Sequence[object]]] = {
        "items": [ITEM_HEADER, *map(item_row, items)],
        "forecasts": [
            ["item_id", "location", "period", "revenue", "units", "cost"],
            *(row for item in items for row in forecast_rows(item, rng)),
        ],
        "sales": [
            ["item_id", "location", "period", "revenue", "units", "planned_units"],
            *(row for item in items for row in sales_rows(item, PAST_MONTHS, rng)),
        ],
        "overrides": [
            ["item_id", "abcd_class", "reason", "valid_from", "valid_to", "approved_by"],
            ["DAY-080", "B", "Contracted to a key account", "2026-10-01", "2027-12-31", "Sales"],
            ["AUR-008", "C", "Awaiting registration", "2026-12-01", "2027-06-30", "Regulatory"],
        ],
    }
    tables["inventory"] = [["item_id", "location", "on_hand", "on_order"]]
    tables["inventory"] += [row for item in items for row in inventory_rows(item)]
    item_ids = [row[0] for row in tables["items"][1:]]
    tables["baseline"] = [["item_id", "abcd_class"], *baseline_rows(item_ids, tables["sales"][1:])]
    tables["sales"] += [row for item in items for row in sales_rows(item, LATER_MONTHS, rng)]
    for name, rows in tables.items():
        with (folder / f"abcd_demo_{name}.csv").open("w", newline="") as file:
            csv.writer(file, lineterminator="\n").writerows(rows)


if __name__ == "__main__":
    write_seeds(Path(sys.argv[1]) if sys.argv[1:] else Path(__file__).parent)
