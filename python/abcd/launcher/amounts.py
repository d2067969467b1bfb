"""Proposes which of a file's columns hold its money, its units and its prices."""

import math
import re
from collections.abc import Sequence

from abcd.launcher.cells import Cells, most
from abcd.launcher.columns import MOST_CHOICES, Columns
from abcd.launcher.headers import figure_in, outlook, plans_first
from abcd.launcher.money import is_at_round_prices, looks_left_over, order_of, products, rows_of
from abcd.launcher.request import Answer
from abcd.launcher.settings import merged


class Amounts(Columns):
    def holding(self, figure: str | None) -> list[Cells]:
        """By their headers. With none to go by, a code or a row counter is no figure."""
        columns = [own for own in self.unused if own.are_numbers and figure_in(own.header) == figure]
        return (
            columns
            if figure
            else [own for own in columns if not own.count_rows and not re.match(r"0\d", own.values[0])]
        )

    def one(self, figure: str) -> Cells | None:
        """The column that is read as it, or else the only one whose header says so."""
        labelled = self.holding(figure)
        return self.found.get(figure) or (labelled[0] if len(labelled) == 1 else None)

    def name_list_prices(self) -> bool:
        """Return whether the item list has prices."""
        if len(prices := self.holding("unit_price")) == 1 and self.settings.get("abcd_measure") != "units":
            self.name("unit_price", prices)
        return self.has("unit_price")

    def name_amounts(self, has_prices: bool) -> None:
        measure, wide = self.settings.get("abcd_measure"), self.file.roles(self.settings).wide
        if wide and wide.is_content_assumed and (self.is_sales or not measure):
            self.choose_what_periods_hold(has_prices)
        elif not wide:
            if measure != "units" and self.is_open("revenue"):
                self.name_revenue(has_prices)
            self.name_units(
                is_needed=self.is_sales or self.settings.get("abcd_measure") == "units" or not self.has("revenue")
            )
        if self.has("units") and not self.has("revenue") and self.settings.get("abcd_measure") in (None, "revenue"):
            self.name("unit_price", self.holding("unit_price"))
            self.warn_of_what_is_left()
            if not (self.is_sales or measure or has_prices or self.has("unit_price")):
                self.request.take(
                    "Found no revenue and no price, so items are ranked by units.", {"abcd_measure": "units"}
                )

    def name_revenue(self, has_prices: bool) -> None:
        self.set_order_totals_aside()
        figures = [own for name, own in self.found.items() if name in ("units", "unit_price")]
        lines = products(figures + [own for own in self.unused if own.are_numbers and not own.count_rows])
        factors = [factor for line in lines for factor in (line.units, line.price)]
        labelled = [own for own in self.holding("revenue") if own not in factors]
        if self.is_sales:
            labelled = [own for own in labelled if outlook(own.header) <= 0] or labelled
        elif labelled:
            # Beside a column called Forecast, one called Sales may well be last year's.
            rivals = [own for own in self.holding(None) if outlook(own.header) > 0 or re.search(r"20\d\d", own.header)]
            labelled = in_order_of_plans(labelled + rivals)

        amounts = list(dict.fromkeys([line.amount for line in lines if line.amount in self.unused] + labelled))
        price = self.one("unit_price")
        if len(amounts) == 1 and not lines and price and not self.one("units") and may_be_units(amounts[0], price):
            answers = [self.as_revenue(amounts[0]), self.at_a_price(amounts[0], price)]
            is_under_its_price = any(own < each for own, each in rows_of(amounts[0], price))
            self.request.choose("What gives the revenue?", answers[:: -1 if is_under_its_price else 1])
        elif amounts:
            self.name("revenue", amounts, is_sure=self.is_sales or outlook(amounts[0].header) >= 0)
            for line in (own for own in lines if own.amount is self.found.get("revenue")):
                self.name("units", [line.units])
        elif not (self.one("units") and (price or has_prices)):
            self.choose_among_unlabelled(price)

    def set_order_totals_aside(self) -> None:
        item = self.found.get("item_id")
        for total in self.holding("revenue") + [own for own in self.holding(None) if not own.are_codes]:
            if item and (order := order_of(total, item, self.file.columns)):
                left_out = f"Left out {total.header}, which repeats on the lines of each {order.header}."
                self.request.take(left_out, self.setting_aside(total))

    def choose_among_unlabelled(self, price: Cells | None) -> None:
        """Any of them could be the money, and any two a quantity and a price. The likeliest comes first."""
        columns, item, labelled_units = (
            in_order_of_plans(self.holding(None)),
            self.found.get("item_id"),
            self.one("units"),
        )
        if labelled_units or self.holding("units"):
            columns = [own for own in columns if may_be_money(own)]
        quantities = [labelled_units] if labelled_units else [own for own in columns if own.are_whole]

        ranked: list[tuple[tuple[float, ...], Answer]] = []
        for own in columns:
            is_money = any(is_at_round_prices(own, units) for units in quantities if units is not own)
            rank = (2 if is_money else 1, not own.are_codes, outlook(own.header), not own.are_whole, sum(own.figures))
            ranked.append((rank, self.as_revenue(own)))
        for units in quantities:
            for each in [price] if price else [own for own in columns if own is not units and not own.are_codes]:
                is_price = each is price or bool(item and each.go_with(item) and not units.go_with(item))
                ranked.append(((3 if is_price else 0, not each.are_whole), self.at_a_price(units, each)))
        answers = [answer for _, answer in sorted(ranked, key=lambda own: own[0], reverse=True)][:MOST_CHOICES]
        if answers and labelled_units and not self.is_sales:
            by_units = f"none, so rank by {labelled_units.header}"
            answers.append(Answer(by_units, {"abcd_measure": "units"}, self.shown("units", labelled_units)))
        if answers:
            self.request.choose("Which column is the revenue?", answers)

    def as_revenue(self, column: Cells) -> Answer:
        return Answer(column.header, self.naming(revenue=column), self.shown("revenue", column))

    def at_a_price(self, units: Cells, price: Cells) -> Answer:
        total = sum(one * other for one, other in rows_of(units, price))
        shown = f"{units.examples()} at {price.examples()} (together {total:,.2f}{self.file.extent})"
        return Answer(
            f"{units.header} as units, at the price in {price.header}",
            self.naming(units=units, unit_price=price),
            shown,
        )

    def name_units(self, is_needed: bool) -> None:
        labelled = self.holding("units")
        if not is_needed:
            self.name("units", labelled if len(labelled) == 1 and outlook(labelled[0].header) >= 0 else [])
        elif not labelled:
            self.name(
                "units", in_order_of_plans(sorted(self.holding(None), key=lambda own: not own.are_whole)), is_sure=False
            )
        elif self.is_sales:
            self.name("units", [own for own in labelled if outlook(own.header) <= 0] or labelled)
        else:
            rivals = [own for own in self.holding(None) if outlook(own.header) > 0 or re.search(r"20\d\d", own.header)]
            self.name("units", in_order_of_plans(labelled + rivals), is_sure=outlook(labelled[0].header) >= 0)

    def warn_of_what_is_left(self) -> None:
        """The build does so too, where it knows the header."""
        units, price = self.found.get("units"), self.found.get("unit_price")
        for own in self.holding(None):
            if units and price and looks_left_over(own, units, price):
                print(
                    f"  Warning: the revenue is {units.header} times {price.header}. {own.header} ({own.examples()}) "
                    "was not used, and may be a discount or the amount itself. If so, name a column of net amounts, "
                    "as in: --column revenue=Net"
                )

    def choose_what_periods_hold(self, has_prices: bool) -> None:
        """Any other column of numbers may be a price, under a name that we do not know."""
        units, revenue = (self.own({"abcd_period_columns": figure}) for figure in ("units", "revenue"))
        periods = [self.file.columns[at] for at in self.file.roles(self.settings).periods]

        def total(*price: Cells | None) -> str:
            rows = (row for period in periods for row in rows_of(period, *filter(None, price)))
            return f"together {sum(map(math.prod, rows)):,.2f}{self.file.extent}"

        as_revenue, price = Answer("revenue", revenue, total()), self.one("unit_price")
        priced = [
            Answer(f"units, at the price in {own.header}", merged(units, self.naming(unit_price=own)), total(own))
            for own in self.holding(None)
        ]
        if self.is_sales:
            self.request.take("Took the period columns as units.", units)
        elif has_prices or self.has("unit_price") or self.holding("unit_price"):
            as_units = Answer("units", units, total(price) if price else f"{total()}, before the price")
            self.request.choose("There is a price. What do the period columns hold?", [as_units, as_revenue])
        elif priced:
            has_money = re.search("[$€£¥]", self.holding(None)[0].values[0])
            self.request.choose(
                "What do the period columns hold?", [*priced, as_revenue] if has_money else [as_revenue, *priced]
            )
        else:
            print("  Took the period columns as revenue.")


def in_order_of_plans(columns: Sequence[Cells]) -> list[Cells]:
    headers = plans_first([own.header for own in columns])
    return sorted(columns, key=lambda own: headers.index(own.header))


def may_be_units(column: Cells, price: Cells) -> bool:
    """Whole numbers may be, whatever they are called, unless they are so many times the price."""
    counts = [own / each for own, each in rows_of(column, price)]
    are_multiples = most(sum(abs(count - round(count)) < 1e-6 for count in counts), len(counts))
    return column.are_whole and not are_multiples and not re.search(r"[^\d\s.,'-]", "".join(column.values))


def may_be_money(column: Cells) -> bool:
    """A pack's size or a year has a value or two, many times over."""
    has_few_values = column.are_whole and column.repeat and len(column.values) < 3
    return not column.are_codes and not has_few_values
