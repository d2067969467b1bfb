"""What arithmetic shows of a file's columns of numbers."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations, permutations

from abcd.launcher.cells import Cells, groups, most
from abcd.launcher.headers import figure_in

# Every three of them are tried.
MOST_COLUMNS = 12
ROWS_TRIED = 50


@dataclass(frozen=True)
class Product:
    amount: Cells
    units: Cells
    price: Cells
    is_discounted: bool


def rows_of(*columns: Cells) -> list[tuple[float, ...]]:
    """Those in which each has a number other than zero."""
    rows = zip(*(column.numbers for column in columns), strict=True)
    return [tuple(filter(None, row)) for row in rows if all(row)]


def is_near(one: float, other: float) -> bool:
    """Allow for a price that is shown to the cent, and an amount that is rounded."""
    return abs(abs(one) - abs(other)) <= 0.011 + 0.002 * abs(other)


def products(columns: Sequence[Cells]) -> list[Product]:
    """Each column that is a quantity times a price, with those after a discount first."""
    found: dict[Cells, Product] = {}
    columns = [own for own in columns if figure_in(own.header) != "gross_profit"][:MOST_COLUMNS]
    # Either factor could be the quantity, so the likelier is tried first.
    for units in sorted(
        columns, key=lambda own: (figure_in(own.header) != "units", not own.are_whole, sum(own.figures))
    ):
        for price, amount in permutations([own for own in columns if own is not units], 2):
            if amount not in found and may_be_product(amount, units, price):
                lines = [(one * other, own) for one, other, own in rows_of(units, price, amount)[:ROWS_TRIED]]
                discounts = [own for own in columns if own not in (units, price, amount)]
                if len(lines) > 1 and most(sum(is_near(*line) for line in lines), len(lines)):
                    found[amount] = Product(amount, units, price, False)
                elif any(is_net_of(own, amount, units, price) for own in discounts):
                    found[amount] = Product(amount, units, price, True)
    return sorted(found.values(), key=lambda product: not product.is_discounted)


def may_be_product(amount: Cells, units: Cells, price: Cells) -> bool:
    """Sales times a rate of tax is a product too, and so is anything times one."""
    is_rate = all(abs(number) <= 1 for number in price.figures)
    is_counted = units.are_whole or figure_in(units.header) == "units" or figure_in(price.header) == "unit_price"
    return (
        is_counted
        and not is_rate
        and set(units.figures) != {1}
        and figure_in(amount.header) in ("revenue", None)
        and figure_in(units.header) in ("units", "revenue", None)
        and figure_in(price.header) in ("unit_price", "revenue", None)
    )


def is_net_of(discount: Cells, amount: Cells, units: Cells, price: Cells) -> bool:
    """A discount is a percentage, a fraction or an amount."""
    columns = (units.numbers, price.numbers, amount.numbers, discount.numbers)
    lines = [
        (one * other, net, off or 0) for one, other, net, off in zip(*columns, strict=True) if one and other and net
    ]
    lines = lines[:ROWS_TRIED]
    fits = [
        [is_near(own, net) for own in (gross * (1 - off / 100), gross * (1 - off), gross - off)]
        for gross, net, off in lines
    ]
    return len(lines) > 1 and any(most(sum(form), len(lines)) for form in zip(*fits, strict=True))


def is_gross_of(gross: Cells, net: Cells, columns: Sequence[Cells]) -> bool:
    """Whether it is the other with a little on top: a steady rate of tax, or what further columns have."""
    if not sum(net.figures) < sum(gross.figures) <= 1.5 * sum(net.figures):
        return False
    extras = [own for own in columns if own not in (gross, net) and figure_in(own.header) in (None, "other", "cost")]
    for some in (own for count in (1, 2, 3) for own in combinations(extras[:MOST_COLUMNS], count)):
        rows = list(zip(*(own.numbers[:ROWS_TRIED] for own in (gross, net, *some)), strict=True))
        if most(sum(is_near(sum(filter(None, parts)), whole or 0) for whole, *parts in rows), len(rows)):
            return True
    rates = {round(one / other, 2) for one, other in rows_of(gross, net)}
    return len(rates) == 1 and len(net.values) > 1


def is_at_round_prices(amount: Cells, units: Cells) -> bool:
    """Money over its units is a price in cents. Units over their money seldom is."""
    prices = [one / other for one, other in rows_of(amount, units) if abs(other) != 1]
    return units.are_whole and most(sum(abs(100 * own - round(100 * own)) < 1e-6 for own in prices), len(prices))


def are_priced_by(label: Cells, columns: Sequence[Cells]) -> bool:
    """Whether two of the columns keep one ratio for each value of the label, as an item's money and units do."""
    for amount, units in permutations(columns[:MOST_COLUMNS], 2):
        ratios = [
            round(one / other, 2) if one and other else None
            for one, other in zip(amount.numbers, units.numbers, strict=True)
        ]
        shared = groups(label, ratios)
        if (
            not units.go_with(label)
            and len(set(ratios) - {None}) > 1
            and most(sum(len(set(own)) == 1 and own[0] != 0 for own in shared), len(shared))
        ):
            return True
    return False


def order_of(total: Cells, item: Cells, columns: Sequence[Cells]) -> Cells | None:
    """The column of orders, if `total` repeats on the lines of each: as their sum, or too often for chance."""
    numbers = [own for own in columns if own.are_numbers and own is not total]
    amounts = [own.numbers for own in numbers]
    amounts += [
        [one and other and one * other for one, other in zip(units.numbers, price.numbers, strict=True)]
        for units, price in permutations(numbers[:MOST_COLUMNS], 2)
        if units.are_whole
    ]
    for order in (own for own in columns if own not in (total, item) and (own.are_codes or not own.are_numbers)):
        mixed = sum(len(set(own)) > 1 for own in item.by(order))
        if mixed and total.go_with(order) and not total.go_with(item):
            totals = [own[0] or 0 for own in groups(order, total.numbers)]
            sums = ([sum(filter(None, own)) for own in groups(order, lines)] for lines in amounts)
            is_its_own = mixed > 2 and most(len(total.values), len(order.values))
            if is_its_own or any(len(own) == len(totals) and all(map(is_near, own, totals)) for own in sums):
                return order
    return None


def looks_left_over(column: Cells, units: Cells, price: Cells) -> bool:
    """Whether it looks like a discount, or like what was really charged."""
    has_none = len(column.figures) < len(column.texts) or 0 in column.figures or "%" in "".join(column.values)
    is_discount = has_none and 0 < max(column.figures) <= 100 and min(column.figures) >= 0
    lines = rows_of(column, units, price)
    return is_discount or most(sum(0.5 <= own / (one * other) <= 1.5 for own, one, other in lines), len(lines))


def may_be_units(column: Cells, price: Cells) -> bool:
    """Whole numbers may be, whatever they are called, unless they are so many times the price."""
    counts = [own / each for own, each in rows_of(column, price)]
    are_multiples = most(sum(abs(count - round(count)) < 1e-6 for count in counts), len(counts))
    return column.are_whole and not are_multiples and not re.search(r"[^\d\s.,'-]", "".join(column.values))
