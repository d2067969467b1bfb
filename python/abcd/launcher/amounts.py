"""Proposes what gives the items their value: a column of money, units at a price, or the units alone."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from abcd.launcher.cells import Cells
from abcd.launcher.columns import Columns
from abcd.launcher.headers import GROSS, NET, as_a_plan, figure_in, is_plain_total, is_wholly, names_documents
from abcd.launcher.lines import Answer
from abcd.launcher.money import (
    is_at_round_prices,
    is_gross_of,
    looks_left_over,
    may_be_units,
    order_of,
    products,
    rows_of,
)
from abcd.launcher.settings import Settings, merged
from abcd.reading.words import TOTAL, has_word

LIKELY_ANSWERS = 4
# How likely each kind of answer is.
UNDER_ITS_PRICE, HEADED, AT_ITS_PRICE, PARTLY_HEADED, LIKE_MONEY, BY_UNITS, UNKNOWN, UNLIKELY = range(8, 0, -1)
Rank = tuple[float, ...]


@dataclass(frozen=True)
class Price:
    """A column that may hold prices, in this input or in the item list. A list that is a table has none to show."""

    holder: Columns | None = None
    column: Cells | None = None
    is_headed: bool = True
    is_known: bool = True

    def times(self, units: str, settings: Settings, own: Columns) -> Answer:
        if not self.holder or not self.column:
            return Answer(f"{units}, at the item list's prices", settings)
        there = "" if self.holder is own else f" of {self.holder.file.path.name}"
        settings = merged(settings, self.holder.naming(unit_price=self.column))
        return Answer(f"{units} × {self.column.header}{there}", settings, f"at {self.column.examples()}")


def prices_in(holder: Columns) -> Iterator[Price]:
    """The likeliest first."""
    if found := holder.found.get("unit_price"):
        yield Price(holder, found)
        return
    headed = holder.figures("unit_price")
    yield from (Price(holder, own, True, headed == [own] and is_wholly("unit_price", own.header)) for own in headed)
    yield from (Price(holder, own, True, False) for own in holder.figures("cost"))
    unknown = [own for own in holder.figures(None) if not own.are_codes and not is_plain_total(own.header)]
    yield from (Price(holder, own, False, False) for own in unknown)


class Amounts:
    def __init__(self, columns: Columns, item_list: Columns | None) -> None:
        self.columns, self.found, self.measure = columns, columns.found, columns.settings.get("abcd_measure")
        self.set_order_totals_aside()
        self.numbers = [own for own in columns.unexplained if own.are_numbers]
        self.unknown, self.money = columns.figures(None), columns.figures(None, "revenue")
        self.units = [self.found["units"]] if "units" in self.found else columns.figures("units")
        self.units.sort(key=self.in_time, reverse=True)
        # Beside a column called Forecast, one called Sales may well be last year's.
        self.plans = [own for own in self.unknown if as_a_plan(own.header) > (0, 0) and not columns.is_sales]
        given = [own for name, own in self.found.items() if name in ("revenue", "units", "unit_price")]
        self.products = {
            own.amount: own for own in products(given + [own for own in self.numbers if not own.count_rows])
        }
        prices = [*prices_in(columns), *(prices_in(item_list) if item_list else [])]
        prices += [Price()] * bool(columns.settings.get("abcd_items"))
        self.prices = sorted(prices, key=lambda own: (not own.is_known, not own.is_headed))

    def set_order_totals_aside(self) -> None:
        columns, item = self.columns, self.found.get("item_id")
        totals = [own for own in columns.figures("revenue", None) if not own.are_codes and "revenue" not in self.found]
        if headers := [own.header for own in totals if item and order_of(own, item, columns.file.columns)]:
            columns.lines.take(columns.own({"abcd_sum_across": headers}))

    def in_time(self, column: Cells) -> tuple[int, int]:
        """Higher for the likelier plan, or in the sales for the likelier past."""
        ahead, year = as_a_plan(column.header)
        return (-ahead if self.columns.is_sales else ahead), year

    @property
    def knows_the_units(self) -> bool:
        is_headed = len(self.units) == 1 and is_wholly("units", self.units[0].header)
        return "units" in self.found or (is_headed and self.in_time(self.units[0])[0] >= 0 and not self.plans)

    def decide(self) -> None:
        columns = self.columns
        if columns.roles.wide:
            return self.decide_periods()
        if self.measure != "units" and self.measure not in self.found.keys() - {"revenue"}:
            self.decide_revenue()
        revenue = columns.found.get("revenue")
        proven = [own.units for own in self.products.values() if own.amount is revenue]
        is_sure = bool(proven) or self.knows_the_units
        if columns.is_sales or self.measure == "units":
            unknown = sorted(columns.figures(None), key=lambda own: (self.in_time(own), own.are_whole), reverse=True)
            columns.name("units", proven or self.units + unknown, is_sure)
        elif revenue:
            columns.name("units", (proven or self.units)[:is_sure], True, Answer("none"))

    def offer(self, ranked: Sequence[tuple[Rank, Answer]], is_sure: bool, is_set: bool = False) -> None:
        answers = [
            replace(answer, is_likely=at < LIKELY_ANSWERS and rank[0] > UNLIKELY)
            for at, (rank, answer) in enumerate(sorted(ranked, key=lambda own: own[0], reverse=True))
        ]
        if answers:
            self.columns.lines.decide(self.columns.input_name, "Revenue", answers, is_sure, is_set)

    def as_revenue(self, column: Cells) -> Answer:
        total = f"together {sum(column.figures):,.2f}{self.columns.file.extent}"
        return Answer(column.header, self.columns.naming(revenue=column), column.examples(), aside=total)

    def decide_revenue(self) -> None:
        columns = self.columns
        if given := columns.as_set("revenue"):
            return self.offer([((HEADED,), own) for own in [given, *map(self.as_revenue, self.numbers)]], True, True)
        ranks = {own: self.rank_as_money(own) for own in self.numbers}
        headed = sorted((own for own in ranks if ranks[own][0] >= PARTLY_HEADED), key=ranks.__getitem__, reverse=True)
        ranked = [(rank, self.as_revenue(own)) for own, rank in ranks.items()]
        pairs = list(self.units_at_prices([own.header for own in headed]))
        for units in self.units[: 0 if columns.is_sales or self.measure else 2]:
            settings = columns.naming(units=units) | {"abcd_measure": "units"}
            ranked.append(((BY_UNITS,), Answer(f"none, so items are ranked by {units.header}", settings)))

        has_given_price = any(own.holder and own.column is own.holder.found.get("unit_price") for own in self.prices)
        if pairs and "units" in self.found and has_given_price and (columns.mapped("units") or not headed):
            return self.offer([((UNDER_ITS_PRICE,), pairs[0][1]), *ranked], True, True)
        if headed:
            is_sure = self.is_surely_money(headed[0], headed[1:]) and all(rank[0] < HEADED for rank, _ in pairs)
        elif pairs and self.prices[0].is_known:
            is_sure = self.knows_the_units and not self.may_have_a_discount(self.prices[0])
        else:
            is_sure = self.knows_the_units and all(rank[0] in (BY_UNITS, UNLIKELY) for rank, _ in ranked + pairs)
        self.offer(ranked + pairs, is_sure)

    def may_have_a_discount(self, price: Price) -> bool:
        """Under a header that the build would not know."""
        each = price.column if price.holder is self.columns else None
        return any(each and looks_left_over(own, self.units[0], each) for own in self.unknown)

    def kind_as_money(self, column: Cells) -> int:
        header, is_factor = column.header, any(column in (own.units, own.price) for own in self.products.values())
        if (
            column not in self.money
            or is_factor
            or (names_documents(header) and column not in self.products)
            or all(abs(own) < 1 for own in column.figures)
        ):
            return UNKNOWN if figure_in(header) == "cost" and "unit" not in header.casefold() else UNLIKELY
        # Beside a price, a Forecast is most likely units.
        is_priced = any(own.is_headed for own in self.prices) and not self.units and self.money == self.unknown
        is_plan = column in self.plans and not is_priced and not (self.units and self.money == self.unknown)
        if column in self.products or is_wholly("revenue", header) or is_plain_total(header) or is_plan:
            return HEADED
        if figure_in(header):
            return PARTLY_HEADED
        # A pack's size or a year has a value or two, many times over.
        if self.units and (column.are_codes or (column.are_whole and column.repeat and len(column.values) < 3)):
            return UNLIKELY
        quantities = self.units or [own for own in self.unknown if own is not column]
        is_money = any(is_at_round_prices(column, own) for own in quantities) or (self.units and not column.are_whole)
        return LIKE_MONEY if is_money else UNKNOWN

    def rank_as_money(self, column: Cells) -> Rank:
        """Of one kind, the plan goes before the past, and the net amount before the gross."""
        kind, product = self.kind_as_money(column), self.products.get(column)
        nets = [own for own in self.money if kind > UNLIKELY and is_gross_of(column, own, self.numbers)]
        net_kind = max(map(self.kind_as_money, nets), default=UNLIKELY)
        is_gross = net_kind > UNLIKELY
        kind = min(kind, net_kind) if is_gross and not is_wholly("revenue", column.header) else kind
        by_arithmetic = not is_gross, bool(product and product.is_discounted)
        by_header = has_word(column.header, NET) - has_word(column.header, GROSS), is_wholly("revenue", column.header)
        by_looks = bool(product), not column.are_codes, not column.are_whole, sum(column.figures)
        return kind, *self.in_time(column), *by_arithmetic, *by_header, *by_looks

    def is_surely_money(self, column: Cells, rivals: Sequence[Cells]) -> bool:
        """A rival is ruled out only by arithmetic: it is this with tax on top, or before a discount."""
        if self.in_time(column)[0] < 0:
            return False
        if product := self.products.get(column):
            before = [own.amount for own in self.products.values() if product.is_discounted and not own.is_discounted]
            return all(own in before or is_gross_of(own, column, self.numbers) for own in rivals)
        prices = [own.column for own in self.prices if own.is_known and own.holder is self.columns and not self.units]
        is_known = is_wholly("revenue", column.header) or (is_plain_total(column.header) and self.knows_the_units)
        return is_known and not rivals and not any(own and may_be_units(column, own) for own in prices)

    def units_at_prices(self, other_amounts: list[str]) -> Iterator[tuple[Rank, Answer]]:
        """To choose one is to pass over the `other_amounts`, so the build need not ask about them."""
        whole = sorted(
            (own for own in self.money if own.are_whole and not own.are_codes), key=self.in_time, reverse=True
        )
        pairs = [(units, price) for units in self.units or whole for price in self.prices if price.column is not units]
        for at, (units, price) in enumerate(pairs):
            others = [own for own in other_amounts if own not in (units.header, price.column and price.column.header)]
            settings = merged(
                self.columns.naming(units=units), self.columns.own({"abcd_sum_across": others} if others else {})
            )
            yield (self.kind_as_pair(units, price), -2, -at), price.times(units.header, settings, self.columns)

    def kind_as_pair(self, units: Cells, price: Price) -> int:
        item, each = self.found.get("item_id"), price.column if price.holder is self.columns else None
        if self.products:
            return UNLIKELY
        if figure_in(units.header) == "revenue":
            if not (each and price.is_headed and may_be_units(units, each)):
                return UNLIKELY
            return UNDER_ITS_PRICE if any(own < other for own, other in rows_of(units, each)) else UNKNOWN
        # A line's number or a pack's size may go with the item too, but is a whole number with a value or two.
        is_varied = each and (not each.are_whole or len(each.values) > 2)
        if price.is_headed or (item and each and is_varied and each.go_with(item) and not units.go_with(item)):
            return AT_ITS_PRICE
        return UNKNOWN

    def decide_periods(self) -> None:
        """Any other column of numbers may be a price, under a name that we do not know, or the items' total."""
        columns, wide = self.columns, self.columns.roles.wide
        assert wide
        is_assumed = wide.is_content_assumed
        as_units, as_revenue = (
            columns.own({"abcd_period_columns": own}) if is_assumed else {} for own in ("units", "revenue")
        )
        are_units = columns.is_sales or self.measure == "units" if is_assumed else wide.positions.keys() == {"units"}
        needs_price = self.measure != "units" and (are_units or (is_assumed and not self.measure))
        prices = self.prices if needs_price else []
        ranked: list[tuple[Rank, Answer]] = []
        for price in prices:
            is_likely = price.is_headed or (price.column and re.search("[$€£¥]", price.column.values[0]))
            ranked.append(
                ((AT_ITS_PRICE if is_likely else UNKNOWN,), price.times("the period columns", as_units, columns))
            )
        if are_units:
            by_units = as_units | ({} if columns.is_sales or self.measure else {"abcd_measure": "units"})
            kind = UNLIKELY if columns.is_sales else BY_UNITS
            ranked.append(((kind,), Answer("none, so the period columns count as units", by_units)))
        else:
            ranked.append(((BY_UNITS,), Answer("the period columns", as_revenue if prices else {})))

        # Usage and closing stock may both stand under each week, where a total is plain.
        is_mixed = any(note.issue == "period_label" for note in wide.notes) and not columns.is_sales
        ignored = [columns.file.columns[at] for at in columns.roles.ignored]
        totals = columns.figures(None, "revenue", "cost", among=ignored)
        ranked += [
            ((HEADED if is_mixed else UNLIKELY, has_word(own.header, TOTAL)), self.as_revenue(own)) for own in totals
        ]
        is_given = not is_assumed and columns.settings.get("abcd_period_columns") and not needs_price
        self.offer(
            ranked, (not prices or (are_units and prices[0].is_known)) and not (is_mixed and totals and not is_given)
        )
