"""Proposes a reading of the files: what the settings and the user's choices say, and for the rest the likeliest."""

import datetime
import re
import sys
from collections.abc import Callable
from functools import partial
from pathlib import Path

from abcd.launcher.amounts import Amounts, prices_in
from abcd.launcher.columns import Columns
from abcd.launcher.figures import Figures, Sums, values_present
from abcd.launcher.lines import FIRST_MONTH, Answer, Choices, Lines
from abcd.launcher.opening import AMBIGUITIES, Files, answers_to, require_columns
from abcd.launcher.preview import Preview, describes_items, first_month, months_on
from abcd.launcher.request import Request
from abcd.launcher.settings import ROOT, path_in
from abcd.reading.files import matching_files
from abcd.reading.headers import header_key
from abcd.reading.types import Ambiguity, InputError

# The item list goes first, as its prices decide whether units can be valued. The others may give the baseline.
INPUTS = ("items", "forecasts", "sales", "inventory", "overrides", "baseline")
ALL_TIME = datetime.date.min, datetime.date.max


class Proposal(Lines):
    """`problem` is why the files cannot be read in this way. Another answer may get round it."""

    def __init__(
        self, request: Request, files: Files, choices: dict[str, Choices], recall: Callable[[str, str], None]
    ) -> None:
        super().__init__(request.settings, choices)
        self.files, self.recall, self.problem = files, recall, ""
        self.paths: dict[str, list[Path]] = {}
        self.previews: dict[str, Preview] = {}
        self.columns: dict[str, Columns] = {}
        self.figures: dict[str, Figures] = {}
        try:
            for name in INPUTS:
                self.open(name)
            require_columns(request.arguments["column"], self.headers_beside(""))
            for name in INPUTS:
                self.open(name)
                if name in self.previews:
                    self.propose(name)
        except InputError as error:
            self.problem = f"abcd: nothing was classified, because of {self.paths[name][0].name}. {error}"

    def headers_beside(self, input_name: str) -> list[str]:
        return [header for name, file in self.previews.items() if name != input_name for header in file.headers]

    def open(self, name: str) -> None:
        setting = self.settings.get(f"abcd_{name}_file")
        if name in self.previews or setting is None or not (given := path_in(setting)):
            return
        self.paths[name] = matching_files(str(ROOT / given))
        if not self.paths[name]:
            sys.exit(f"abcd: there is no file {given}. Check its name and its folder.")
        self.previews[name] = self.files.choose(self, name, self.paths[name][0], self.recall)

    def settled(self, name: str, step: Callable[[], None]) -> None:
        """Take the step, with a line for each time that the reader finds more than one way."""
        while True:
            try:
                return step()
            except Ambiguity as doubt:
                label = AMBIGUITIES.get(doubt.setting)
                if (
                    not label
                    or not doubt.answers
                    or any((own.input_name, own.label) == (name, label) for own in self.lines)
                ):
                    raise
                self.decide(name, label, answers_to(doubt, name, self.settings), False)

    def propose(self, name: str) -> None:
        columns = self.columns[name] = Columns(self, self.previews[name], self.headers_beside(name))
        choices = self.choices.setdefault(name, Choices())
        self.take(columns.own(choices.settings))
        self.settled(name, columns.name_id)
        columns.file = self.previews[name] = self.files.open(name, columns.file.path, self.settings)
        self.settled(name, partial(self.take_choices, columns))

        if describes_items(name, self.settings):
            columns.name_if_headed("item_name")
        if name in ("forecasts", "sales"):
            columns.name_period()
            columns.name_if_headed(
                "location", {"abcd_local": False} if name == "forecasts" and "location" in columns.found else {}
            )
            columns.choose_rows()
            Amounts(columns, self.columns.get("items")).decide()
        elif name == "items":
            prices = [own.column for own in prices_in(columns) if own.is_known and own.column]
            if "unit_price" in columns.found or (len(prices) == 1 and self.settings.get("abcd_measure") != "units"):
                columns.name("unit_price", prices, True, Answer("none"))
        else:
            # A header that is named for the location must be in the plan too.
            if "forecasts" not in self.columns or "location" in self.columns["forecasts"].found:
                columns.name_if_headed("location")
            (columns.name_stock if name == "inventory" else columns.name_class)()
        if name == "overrides":
            reasons = [own for own in columns.unused if header_key(own.header) in ("why", "comment", "note", "notes")]
            columns.name("reason", reasons, len(reasons) == 1)
        if describes_items(name, self.settings):
            columns.name_groups()
        if name in ("forecasts", "sales"):
            self.settled(name, partial(self.add_up, columns))

    def take_choices(self, columns: Columns) -> None:
        """A filter may name only values that are there."""
        choices = self.choices[columns.input_name]
        for ours, header in choices.columns.items():
            for column in (own for own in columns.unused if own.header == header):
                self.take(columns.naming(**{ours: column}))
        for header, values in choices.left_out.items():
            if header not in columns.filter and values and (present := values_present(columns, header, values)):
                self.take(columns.own({"abcd_filter": columns.filter | {header: {"not": present}}}))

    def add_up(self, columns: Columns) -> None:
        name = columns.input_name
        files = [columns.file, *(self.files.open(name, path, self.settings) for path in self.paths[name][1:])]
        sums, horizon = Sums(columns, files, self.columns.get("items")), self.settings.get("abcd_horizon_months") or 12
        if name == "sales" or not isinstance(horizon, int):
            self.figures[name] = sums.between(*ALL_TIME)
            return
        wide, months = columns.roles.wide, sums.months()
        lacks_years = bool(wide and "years from the horizon" in wide.decisions and "year" not in columns.found)
        months = [likely_start(columns.file, wide.dates[0].month)] if wide and lacks_years else months
        self.decide_start(months, horizon, sums.months_of_actuals())
        ends = sorted([first_month(self.settings), months_on(first_month(self.settings), horizon)])
        self.figures[name] = (Sums(columns, files, self.columns.get("items")) if lacks_years else sums).between(*ends)

    def decide_start(self, months: list[datetime.date], horizon: int, months_of_actuals: int) -> None:
        """A plan that fits the horizon, or lies ahead, starts with its first month. Any other is in doubt."""
        today, given = datetime.date.today().replace(day=1), self.settings.get("abcd_as_of")
        first, last = min(months, default=today), max(months, default=today)
        last_whole = months_on(last, 1 - horizon)
        if not months:
            starts = {}
        elif horizon < 0:
            starts = {months_on(last, 1): "after its last month"}
        elif months_of_actuals:
            starts = {months_on(first, months_of_actuals): "after its actuals", first: "with its actuals"}
        elif first >= today or first >= last_whole:
            starts = {first: "its first month"}
        else:
            starts = {last_whole: f"for its last {horizon} months", first: "its first month"}
            starts = {today: "this month"} | starts if today <= last_whole else starts

        answers = [Answer(why, {"abcd_as_of": f"{month:%Y-%m}"}, f"{month:%B %Y}") for month, why in starts.items()]
        answers = [Answer(str(given))] * bool(given) + (answers or [Answer("now, as it has no periods")] * (not given))
        typed = self.choices["forecasts"].lines.get(FIRST_MONTH, "")
        answers += [Answer(typed, {"abcd_as_of": typed})] if re.fullmatch(r"\d{4}-\d\d", typed) else []
        self.decide("forecasts", FIRST_MONTH, answers, len(starts) < 2, bool(given))


def likely_start(file: Preview, month: int) -> datetime.date:
    """For a first column with no year: the title's, or else the one that puts it nearest to today."""
    today, said = datetime.date.today(), file.table.header.years_in_title
    years = [int(year) for year in said] if len(said) == 1 else [today.year + step for step in (-1, 0, 1)]
    return min((datetime.date(year, month, 1) for year in years), key=lambda start: abs(start - today))
