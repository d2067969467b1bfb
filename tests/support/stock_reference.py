"""Stock levels and their backtest as plain loops, one item and one month at a time."""

import math
import random
from dataclasses import dataclass, field
from fractions import Fraction
from itertools import product
from statistics import mean, stdev

import reference

GRID = [quarters / 4 for quarters in range(17)] + [5, 6, 8, 10]


@dataclass(eq=False)
class Sold:
    """An item, with its net units and revenue in each month."""

    item_id: str
    brand: str
    units: list
    revenue: list
    lead_time: int = 1
    category: str = "x"
    launched: int = -99
    is_flagged: bool | None = None
    planned: list | None = None
    prices: list = field(init=False)

    def __post_init__(self):
        self.prices, units, revenue = [], 0, 0
        for own_units, own_revenue in zip(self.units, self.revenue, strict=True):
            if own_units > 0 and own_revenue > 0:
                units, revenue = units + own_units, revenue + own_revenue
            self.prices.append(revenue / units if units else 0)


def made_up(seed, count, months, lead_times=(1,)):
    """Steady and lumpy items, with launches, exits, returns, price changes, samples and one tiny brand."""
    rng, items = random.Random(seed), []
    for number in range(count):
        first, last = rng.choice([0, 0, rng.randrange(months)]), rng.choice([months] * 4 + [rng.randrange(months)])
        size, spread, price = 3000 / (number + 1), rng.choice([0.1, 0.4, 1]), rng.randint(5, 60)
        if number in (0, 1, count - 1):
            first, last = 0, months
        units = [round(size * rng.gauss(1, spread)) if first <= month < last else 0 for month in range(months)]
        brand = "Tiny" if number >= count - 2 else rng.choice(["Big", "Mid", "Wee"])
        prices = [1 if brand == "Tiny" else 3 * price + month // 12 for month in range(months)]
        revenue = [0 if number == 5 else own * each for own, each in zip(units, prices, strict=True)]
        launched, flag = first or -99, {7: True, 8: False}.get(number)
        items.append(
            Sold(f"i{number}", brand, units, revenue, rng.choice(lead_times), rng.choice("xy"), launched, flag)
        )
    for item in items:
        item.planned = [round(own * rng.gauss(1, 0.4)) + rng.choice([0, 0, 3]) for own in item.units]
    return items


def figures(items, month):
    """Map each item with demand in the twelve months before to its mean, deviation, sigma and whether it is small."""
    moments, revenues = {}, {}
    for item in items:
        demand = [max(units, 0) for units in item.units[:month]]
        start = next((at for at, units in enumerate(demand) if units), month)
        window = demand[max(start, month - 12) :]
        if any(window):
            moments[item] = mean(window), stdev(window) if len(window) > 1 else window[0]
            revenues[item] = max(sum(item.revenue[max(month - 12, 0) : month]), 0)
    total = sum(revenues.values())
    weights = revenues if total else dict.fromkeys(moments, 1)
    usual = sum(weights[item] * s / mu / sum(weights.values()) for item, (mu, s) in moments.items())
    return {
        item: (
            mu,
            s,
            math.sqrt(s * mu * usual),
            1000 * sum(revenues[i] for i in moments if i.brand == item.brand) < total,
        )
        for item, (mu, s) in moments.items()
    }


def heeding(item, month, planned):
    """E on the default basis. `planned` has the units of the months that an order covers, or is None with no row."""
    demand = [max(units, 0) for units in item.units[:month]]
    window = demand[max(next((at for at, units in enumerate(demand) if units), month), month - 12) :]
    count = len(window) if any(window) else 0
    usual = (item.lead_time + 1) * Fraction(sum(window), count or 1)
    if planned is None:
        return usual if any(demand[-3:]) else 0
    plan = sum(max(units, 0) for units in planned)
    return min(Fraction(count, 12) * usual + (1 - Fraction(count, 12)) * plan, 2 * plan)


def level(own, z, floor, lead_time, is_textbook=False, planned=None, heeded=None):
    mu, s, sigma, is_small = own or (0, 0, 0, False)
    expected = (lead_time + 1) * mu if planned is None else sum(max(units, 0) for units in planned)
    buffer = z * s if is_textbook else max(z * sigma, floor * s if is_small else 0)
    if heeded is not None:
        expected, buffer = heeded, buffer * min(heeded / expected, 1) if expected else 0
    return math.ceil(round(expected + math.sqrt(lead_time + 1) * buffer, 6)) if expected else 0


def classes(items, month, settings):
    ranked = []
    for item in items:
        units, revenue = sum(item.units[month - 12 : month]), sum(item.revenue[month - 12 : month])
        is_promotional = revenue == 0 and units > 0 if item.is_flagged is None else item.is_flagged
        segment = "promotional" if is_promotional else "new" if item.launched > month - 12 else "in_line"
        value = Fraction(units if is_promotional else revenue)
        ranked.append(reference.Item(item.item_id, value, segment, item.brand, item.category))
    return {item_id: "ABCD".index(own) for item_id, (own, _) in reference.classify(ranked, settings).items()}


class Policy:
    def __init__(self, items, floor=0, is_textbook=False, follows_plan=False, heeds_plan=False, **settings):
        self.heeds_plan = heeds_plan
        self.items, self.floor, self.is_textbook, self.follows_plan = items, floor, is_textbook, follows_plan
        self.months = range(12, len(items[0].units))
        self.figures = {month: figures(items, month) for month in self.months}
        self.classes = {month: classes(items, month, settings) for month in self.months}

    def replay(self, factors):
        """A row for each item and month: its month, class when ordered, brand, and the values wanted, sold and held."""
        rows = []
        for item in self.items:
            on_hand, orders = None, []
            for month in self.months:
                z = factors[self.classes[month][item.item_id]]
                ahead = item.planned and item.planned[month : month + item.lead_time + 1]
                plan = ahead if self.follows_plan else None, heeding(item, month, ahead) if self.heeds_plan else None
                up_to = level(self.figures[month].get(item), z, self.floor, item.lead_time, self.is_textbook, *plan)
                on_hand = up_to if on_hand is None else on_hand
                orders.append(max(0, up_to - on_hand - sum(orders)))
                if len(orders) > item.lead_time:
                    on_hand += orders.pop(0)
                wanted = max(item.units[month], 0)
                sold, ordered = min(on_hand, wanted), max(month - item.lead_time, 12)
                price = item.prices[month]
                counted = price if item in self.figures[ordered] else 0
                held = (on_hand + on_hand - sold) / 2 * price
                rows.append(
                    (month, self.classes[ordered][item.item_id], item.brand, wanted * counted, sold * counted, held)
                )
                on_hand -= sold
        return rows

    def score(self, factors):
        """The fill rate, the average stock and the mean brand's fill rate, in the last twelve months."""
        rows = [row for row in self.replay(factors) if row[0] >= self.months.stop - 12]

        def fill_rate(own):
            return sum(row[4] for row in own) / sum(row[3] for row in own)

        brands = {row[2] for row in rows if row[3]}
        by_brand = [fill_rate([row for row in rows if row[2] == brand]) for brand in brands]
        return fill_rate(rows), sum(row[5] for row in rows) / 12, mean(by_brand)

    def fit(self, end, target):
        start = max(end - 12, 12 + max(3, max(item.lead_time for item in self.items) + 1))
        sums = {}
        for z in GRID:
            rows = [row for row in self.replay([z] * 4) if start <= row[0] < end]
            wanted = sum(row[3] for row in rows)
            for own in range(4):
                sums[own, z] = [sum(row[at] for row in rows if row[1] == own) for at in (4, 5)]
        ranked = []
        for d, c, b, a in product(GRID, repeat=4):
            if a >= b >= c >= d:
                sold, held = (sum(sums[pair][at] for pair in enumerate((a, b, c, d))) for at in (0, 1))
                ranked.append((-round(min(sold / wanted, target), 12), held, d, c, b, a))
        return min(ranked)[:1:-1]
