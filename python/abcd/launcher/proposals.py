"""Proposes what a person would see at once in a file: its id, name and amounts, and the plan's first month."""

import datetime
import sys
import tempfile
from pathlib import Path

import duckdb

from abcd.launcher.headers import figure_in, likely_headers
from abcd.launcher.preview import Preview, listed, months_on
from abcd.launcher.request import ROOT, Request, Settings, is_mapping, merged
from abcd.reading.files import matching_files
from abcd.reading.types import InputError

WORDS = {"item_id": "the item's id", "item_name": "its name", "units": "the units", "unit_price": "the price"}
DESCRIBING = ["item_name", "brand", "category"]
MOST_CHOICES = 8


def propose(request: Request) -> None:
    """The item list goes first, as its prices decide whether units can be valued."""
    if not is_mapping(request.settings.get("abcd_columns", {}), request.settings.get("abcd_sales_settings", {})):
        return
    has_prices = False
    for name in ("items", "forecasts", "sales"):
        given = request.settings.get(f"abcd_{name}_file")
        if given is None:
            continue
        paths = matching_files(str(ROOT / Path(str(given)).expanduser()))
        if not paths:
            sys.exit(f"abcd: there is no file {given}. Check its name and its folder.")
        print(f"Looking at {paths[0].name}", flush=True)
        with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
            try:
                proposal = Proposal(request, name, paths[0], Path(scratch))
                has_prices = proposal.for_list() if name == "items" else proposal.for_amounts(has_prices)
                if name == "forecasts" and not request.settings.get("abcd_as_of"):
                    others = (Preview(name, path, request.settings, Path(scratch)) for path in paths[1:])
                    months = [proposal.file.months(request.settings), *(own.months(request.settings) for own in others)]
                    propose_start(request, [month for own in months if own for month in own])
            except InputError as error:
                request.stop_if_in_doubt()
                sys.exit(f"abcd: nothing was classified, because of {paths[0].name}. {error}")
            except (OSError, EOFError, duckdb.Error, LookupError, TypeError, ValueError):
                print("  Nothing more could be told from it. The build will say what is wrong.")


class Proposal:
    """For one input. The plan and the item list share abcd_columns, and the sales have their own."""

    def __init__(self, request: Request, input_name: str, path: Path, scratch: Path) -> None:
        self.request, self.is_sales = request, input_name == "sales"
        self.file = Preview(input_name, path, self.settings, scratch)

    @property
    def settings(self) -> Settings:
        settings = self.request.settings
        return (
            settings | settings.get("abcd_sales_settings", {}) | {"abcd_measure": None} if self.is_sales else settings
        )

    def has(self, column: str) -> bool:
        roles = self.file.roles(self.settings)
        in_periods = roles.wide and (column == "period" or column in roles.wide.positions)
        return bool(column in roles.found or in_periods or (column == "period" and roles.period_name))

    def own(self, settings: Settings) -> Settings:
        if not self.is_sales:
            return settings
        shared = {"abcd_columns": self.settings.get("abcd_columns", {})}
        return {"abcd_sales_settings": merged(shared, settings)}

    def naming(self, column: str, header: str) -> Settings:
        others = [] if self.is_sales else listed(self.settings.get("abcd_columns", {}).get(column))
        return self.own({"abcd_columns": {column: [*others, header] if others else header}})

    def name(self, column: str, sure: list[str], unsure: list[str] | None = None) -> None:
        """Take the one sure header. Of several, or of the unsure ones, ask."""
        what = WORDS.get(column, f"the {column}")
        if self.has(column):
            return
        if len(sure) == 1:
            self.request.take(f"Took {sure[0]} as {what}.", self.naming(column, sure[0]))
        elif headers := (sure or unsure or [])[:MOST_CHOICES]:
            choices = {header: self.naming(column, header) for header in headers}
            self.request.choose(f"Which column is {what}?", choices)

    def likely(self, column: str) -> list[str]:
        return likely_headers(column, self.file.unused(self.settings))

    def holding(self, figure: str | None) -> list[str]:
        return [own for own in self.file.unused(self.settings, of_numbers=True) if figure_in(own) == figure]

    def name_labels(self, optional: list[str]) -> None:
        self.name("item_id", self.likely("item_id"), self.file.unused(self.settings))
        for column in optional:
            found = self.likely(column)
            self.name(column, found[:1] if len(found) == 1 or column == "item_name" else [])

    def for_list(self) -> bool:
        """Return whether it has prices."""
        self.name_labels(DESCRIBING)
        prices = self.holding("unit_price")
        if len(prices) == 1 and self.settings.get("abcd_measure") != "units":
            self.name("unit_price", prices)
        return self.has("unit_price")

    def for_amounts(self, has_prices: bool) -> bool:
        is_described = self.is_sales or "abcd_items_file" in self.settings
        self.name_labels(["location", *([] if is_described else DESCRIBING)])
        self.name("period", self.likely("period"))
        measure, wide = self.settings.get("abcd_measure"), self.file.roles(self.settings).wide
        if wide and wide.is_content_assumed and (self.is_sales or not measure):
            self.ask_what_periods_hold(has_prices)
        elif not wide:
            self.name_amounts(measure)
        if self.has("units") and not self.has("revenue") and measure in (None, "revenue"):
            self.value_units(has_prices, may_rank_units=not self.is_sales and not measure)
        return has_prices

    def ask_what_periods_hold(self, has_prices: bool) -> None:
        units, revenue = (self.own({"abcd_period_columns": figure}) for figure in ("units", "revenue"))
        if self.is_sales:
            self.request.take("Took the period columns as units.", units)
        elif has_prices or self.has("unit_price") or self.holding("unit_price"):
            self.request.choose(
                "There is a price. What do the period columns hold?", {"units": units, "revenue": revenue}
            )
        else:
            print("  Took the period columns as revenue.")

    def name_amounts(self, measure: str | None) -> None:
        if measure != "units":
            self.name("revenue", self.holding("revenue"))
        units = self.holding("units")
        is_needed = self.is_sales or not self.has("revenue") or measure == "units"
        self.name("units", units if is_needed or len(units) == 1 else [])
        if not self.has("units") and (measure == "units" or not self.has("revenue")):
            self.name("units" if measure == "units" else "revenue", [], self.holding(None))

    def value_units(self, has_prices: bool, may_rank_units: bool) -> None:
        self.name("unit_price", self.holding("unit_price"))
        if may_rank_units and not has_prices and not self.has("unit_price"):
            self.request.take(
                "There is no revenue and no price, so items are ranked by units.", {"abcd_measure": "units"}
            )


def propose_start(request: Request, months: list[datetime.date]) -> None:
    """A plan that fits the horizon, or lies ahead, starts with its first month. Any other is in doubt."""
    horizon, today = request.settings.get("abcd_horizon_months", 12), datetime.date.today().replace(day=1)
    if not months or not isinstance(horizon, int):
        return
    first, last = min(months), max(months)
    if horizon < 0:
        after = months_on(last, 1)
        request.take(f"Looking back from {after:%B %Y}, the month after its last.", {"abcd_as_of": f"{after:%Y-%m}"})
    elif first >= today or last < months_on(first, horizon):
        request.take(f"Took {first:%B %Y} as the plan's first month.", {"abcd_as_of": f"{first:%Y-%m}"})
    else:
        last_whole = months_on(last, 1 - horizon)
        starts = {last_whole: f"for its last {horizon} months", first: "its first"}
        starts = {today: "this month"} | starts if today <= last_whole else starts
        request.choose(
            f"The plan runs from {first:%B %Y} to {last:%B %Y}. In which month do the {horizon} to classify start?",
            {f"{month:%B %Y} ({why})": {"abcd_as_of": f"{month:%Y-%m}"} for month, why in starts.items()},
        )
