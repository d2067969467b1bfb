"""Proposes the columns of one file: its id, name and amounts, and which of its rows to read."""

import re

from abcd.launcher.headers import STACKED, figure_in, likely_headers, outlook, plans_first
from abcd.launcher.preview import Preview, holds_numbers, listed
from abcd.launcher.request import Request, Settings, merged
from abcd.reading.words import has_word

WORDS = {"item_id": "the item's id", "item_name": "its name", "units": "the units", "unit_price": "the price"}
DIMENSIONS = ["brand", "category"]
MOST_CHOICES = 8


class Columns:
    """The plan and the item list share their settings, and the sales have their own."""

    def __init__(self, request: Request, file: Preview, named_elsewhere: set[str]) -> None:
        """`named_elsewhere` are our columns whose given header is in another input, and so may be proposed here."""
        self.request, self.file, self.is_sales = request, file, file.input_name == "sales"
        self.given = set(request.given.get("abcd_columns") or {}) - named_elsewhere

    @property
    def settings(self) -> Settings:
        return self.request.settings_for(self.file.input_name)

    def has(self, column: str) -> bool:
        roles = self.file.roles(self.settings)
        in_periods = roles.wide and (column == "period" or column in roles.wide.positions)
        return bool(column in roles.found or in_periods or (column == "period" and roles.period_name))

    def own(self, settings: Settings) -> Settings:
        if not self.is_sales:
            return settings
        return {"abcd_sales_settings": merged({"abcd_columns": self.settings.get("abcd_columns", {})}, settings)}

    def naming(self, column: str, header: str) -> Settings:
        others = [] if self.is_sales else listed(self.settings.get("abcd_columns", {}).get(column))
        return self.own({"abcd_columns": {column: [*others, header] if others else header}})

    def name(self, column: str, headers: list[str], is_sure: bool = True) -> None:
        """Take a lone sure header. Otherwise ask."""
        what = WORDS.get(column, f"the {column}")
        if not headers or column in self.given or self.has(column):
            return
        if is_sure and len(headers) == 1:
            self.request.take(f"Took {headers[0]} as {what}.", self.naming(column, headers[0]))
        else:
            choices = {header: self.naming(column, header) for header in headers[:MOST_CHOICES]}
            self.request.choose(f"Which column is {what}?", choices)

    def likely(self, column: str) -> list[str]:
        return likely_headers(column, list(self.file.unused(self.settings)))

    def holding(self, figure: str | None) -> list[str]:
        unused = self.file.unused(self.settings)
        return [header for header, cells in unused.items() if holds_numbers(cells) and figure_in(header) == figure]

    def name_labels(self, optional: list[str]) -> None:
        likely = self.likely("item_id")
        self.name("item_id", likely or list(self.file.unused(self.settings)), is_sure=bool(likely))
        for column in optional:
            found = self.likely(column)
            self.name(column, found[:1] if len(found) == 1 or column == "item_name" else [])

    def name_description(self) -> None:
        """A pass with no column would put all items in one group, and raise the first pass's threshold by that."""
        self.name_labels(["item_name", *DIMENSIONS])
        missing = [name for name in DIMENSIONS if not self.has(name) and name not in self.given]
        if missing and self.settings.get("abcd_passes") is None:
            passes = {"abcd_passes": [name for name in DIMENSIONS if name not in missing]}
            self.request.take(f"Found no {' and no '.join(missing)}, so no A's are added for those.", passes)

    def propose_for_list(self) -> bool:
        """Return whether it has prices."""
        self.name_description()
        if len(prices := self.holding("unit_price")) == 1 and self.settings.get("abcd_measure") != "units":
            self.name("unit_price", prices)
        return self.has("unit_price")

    def propose_for_amounts(self, has_prices: bool) -> None:
        self.name_labels(["location"])
        self.name("period", self.likely("period"))
        if not self.is_sales and "abcd_items_file" not in self.settings:
            self.name_description()
        if not self.settings.get("abcd_filter"):
            self.choose_rows()
        measure, wide = self.settings.get("abcd_measure"), self.file.roles(self.settings).wide
        if wide and wide.is_content_assumed and (self.is_sales or not measure):
            self.choose_what_periods_hold(has_prices)
        elif not wide:
            self.name_amounts(measure)
        if self.has("units") and not self.has("revenue") and measure in (None, "revenue"):
            self.name("unit_price", self.holding("unit_price"))
            if not (self.is_sales or measure or has_prices or self.has("unit_price")):
                self.request.take(
                    "Found no revenue and no price, so items are ranked by units.", {"abcd_measure": "units"}
                )

    def choose_rows(self) -> None:
        """Rows of quantities among rows of revenue, or of two versions, must not be added up."""
        for header, cells in self.file.unused(self.settings).items():
            values = list(dict.fromkeys(cells))
            kinds = {(figure_in(value), outlook(value)) for value in values}
            is_stacked = has_word(header, STACKED) or (len(kinds) > 1 and (None, 0) not in kinds)
            if is_stacked and len(values) <= MOST_CHOICES and self.file.splits_an_item(header, self.settings):
                values = plans_first(values)[:: -1 if self.is_sales else 1]
                values.sort(key=lambda value: figure_in(value) != ("units" if self.is_sales else "revenue"))
                choices = {
                    value: self.own({"abcd_filter": {header: value}} | self.content_of(value)) for value in values
                }
                added = {"abcd_sum_across": [*listed(self.settings.get("abcd_sum_across")), header]}
                question = f"The column {header} tells kinds of row apart. Which are to be read?"
                self.request.choose(question, choices | {"all, added together": self.own(added)})
                return

    def content_of(self, kind_of_row: str) -> Settings:
        is_said = figure_in(kind_of_row) in ("units", "revenue") and self.file.roles(self.settings).wide
        return {"abcd_period_columns": figure_in(kind_of_row)} if is_said else {}

    def choose_what_periods_hold(self, has_prices: bool) -> None:
        """Any other column of numbers may be a price, under a name that we do not know."""
        units, revenue = (self.own({"abcd_period_columns": figure}) for figure in ("units", "revenue"))
        unused = self.file.unused(self.settings)
        priced = {
            f"units, at the price in {own}": merged(units, self.naming("unit_price", own)) for own in self.holding(None)
        }
        if self.is_sales:
            self.request.take("Took the period columns as units.", units)
        elif has_prices or self.has("unit_price") or self.holding("unit_price"):
            self.request.choose(
                "There is a price. What do the period columns hold?", {"units": units, "revenue": revenue}
            )
        elif priced:
            has_money = any(re.search("[$€£¥]", unused[header][0]) for header in self.holding(None)[:1])
            choices = priced | {"revenue": revenue} if has_money else {"revenue": revenue} | priced
            self.request.choose("What do the period columns hold?", choices)
        else:
            print("  Took the period columns as revenue.")

    def name_amounts(self, measure: str | None) -> None:
        if measure != "units":
            self.name_amount("revenue", may_be_unlabelled=not self.holding("units") and not self.has("units"))
        if self.is_sales or measure == "units" or not self.has("revenue"):
            self.name_amount("units", may_be_unlabelled=True)
        elif len(units := self.holding("units")) == 1 and outlook(units[0]) >= 0:
            self.name("units", units)

    def name_amount(self, figure: str, may_be_unlabelled: bool) -> None:
        """Beside a column called Forecast, one called Sales may well be last year's."""
        labelled, unlabelled = self.holding(figure), self.holding(None)
        if self.is_sales:
            labelled = [header for header in labelled if outlook(header) <= 0] or labelled
            self.name(figure, labelled or (unlabelled if may_be_unlabelled else []), is_sure=bool(labelled))
        elif labelled:
            rivals = [header for header in unlabelled if outlook(header) > 0 or re.search(r"20\d\d", header)]
            self.name(figure, plans_first(labelled + rivals), is_sure=outlook(labelled[0]) >= 0)
        elif may_be_unlabelled:
            self.name(figure, plans_first(unlabelled), is_sure=False)
