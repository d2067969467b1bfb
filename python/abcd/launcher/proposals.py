"""Proposes what a person would see at once in each file, and asks where a person would be unsure."""

import datetime
import difflib
import sys
import tempfile
import zlib
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import TypeVar

import duckdb

from abcd.launcher.amounts import Amounts
from abcd.launcher.headers import plans_first
from abcd.launcher.preview import Preview, listed, months_on
from abcd.launcher.request import Answer, Request
from abcd.launcher.settings import ROOT, Settings, is_mapping, path_in
from abcd.reading.files import matching_files
from abcd.reading.headers import positions_of
from abcd.reading.types import Ambiguity, InputError

Found = TypeVar("Found")


def propose(request: Request) -> None:
    if not is_mapping(request.settings.get("abcd_columns", {}), request.settings.get("abcd_sales_settings", {})):
        return
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        try:
            propose_for(request, open_files(request, Path(scratch)))
        except (OSError, EOFError, zlib.error, duckdb.Error, LookupError, TypeError, ValueError):
            print("  Nothing more could be told from the files. The build will say what is wrong.")


def open_files(request: Request, scratch: Path) -> dict[str, list[Preview]]:
    """The item list goes first, as its prices decide whether units can be valued."""

    def opened(name: str, path: Path) -> Preview:
        return Preview(name, path, request.settings_for(name), Path(tempfile.mkdtemp(dir=scratch)))

    files = {}
    for name in ("items", "forecasts", "sales", "overrides", "baseline"):
        if (setting := request.settings.get(f"abcd_{name}_file")) is not None and (given := path_in(setting)):
            paths = matching_files(str(ROOT / given))
            if not paths:
                sys.exit(f"abcd: there is no file {given}. Check its name and its folder.")
            files[name] = [settled(request, name, path, partial(opened, name, path)) for path in paths]
    return files


def settled(request: Request, input_name: str, path: Path, read: Callable[[], Found]) -> Found:
    """Read, and ask each time that the reader finds more than one way."""
    asked = set()
    while True:
        try:
            return read()
        except InputError as error:
            if not isinstance(error, Ambiguity) or error.setting in asked or not error.answers:
                request.stop_if_in_doubt()
                sys.exit(f"abcd: nothing was classified, because of {path.name}. {error}")
            asked.add(error.setting)
            answers = [
                Answer(words, setting_for(request, input_name, error.setting, error.answers[words]))
                for words in (plans_first if error.setting == "abcd_sheet" else list)(list(error.answers))
            ]
            request.choose(f"{path.name}: {error.doubt} Which is it?", answers)


def setting_for(request: Request, input_name: str, name: str, value: str) -> Settings:
    """An answer about the plan says nothing of the sales, but for the code page, which is the computer's."""
    if name == "abcd_encoding":
        return {name: value}
    if name == "abcd_sheet":
        given = request.settings.get(name) or {}
        return {name: (given if isinstance(given, dict) else {"forecasts": given}) | {input_name: value}}
    if input_name == "sales":
        return {"abcd_sales_settings": {name: value}}
    return {name: value} | ({"abcd_sales_settings": {name: None}} if "abcd_sales_file" in request.settings else {})


def propose_for(request: Request, files: dict[str, list[Preview]]) -> None:
    present = given_columns_found(
        request, [header for own in files.values() for file in own for header in file.headers]
    )
    has_prices = False
    for name, (first, *others) in files.items():
        print(f"Looking at {first.path.name}", flush=True)
        columns, ask = Amounts(request, first, present), partial(settled, request, name)
        if name == "baseline":
            plans = files.get("forecasts", [])
            has_locations = any("location" in plan.found(request.settings) for plan in plans[:1])
            ask(first.path, partial(columns.name_baseline, has_locations))
            continue
        has_prices = ask(first.path, partial(propose_columns, columns, has_prices))
        if name in ("items", "overrides"):
            continue
        months = [month for file in (first, *others) for month in ask(file.path, partial(months_in, request, file))]
        if name == "forecasts" and not request.settings.get("abcd_as_of"):
            propose_start(request, months, first.months_of_actuals(request.settings))


def propose_columns(columns: Amounts, has_prices: bool) -> bool:
    """Return whether the item list has prices."""
    name = columns.file.input_name
    columns.name_id()
    if name == "items":
        columns.name_description()
        return columns.name_list_prices()
    columns.name_optional(["location"])
    if name == "overrides":
        columns.name("abcd_class", [own for own in columns.unused if own.values and set(own.values) <= set("ABCDabcd")])
    else:
        columns.name_period()
        if name == "forecasts" and not {"abcd_items_file", "abcd_items"} & columns.settings.keys():
            columns.name_description()
        if not columns.settings.get("abcd_filter"):
            columns.choose_rows()
        columns.name_amounts(has_prices)
    return has_prices


def months_in(request: Request, file: Preview) -> list[datetime.date]:
    return file.months(request.settings_for(file.input_name))


def given_columns_found(request: Request, headers: list[str]) -> set[str]:
    """Our columns whose given header is in some file. A mistyped one must not give way to a guess."""
    given = request.chosen.get("abcd_columns") or {}
    found = {ours for ours, own in given.items() if any(positions_of(name, headers) for name in listed(own))}
    for ours, header in (pair.split("=", 1) for pair in request.arguments["column"]):
        if ours not in found:
            near = "".join(f" Did you mean {own}?" for own in difflib.get_close_matches(header, headers, 1))
            known = ", ".join(dict.fromkeys(filter(None, headers)))
            sys.exit(f"abcd: there is no column {header}.{near} The headers are: {known}.")
    return found


def propose_start(request: Request, months: list[datetime.date], months_of_actuals: int) -> None:
    """A plan that fits the horizon, or lies ahead, starts with its first month. Any other is in doubt."""
    horizon, today = request.settings.get("abcd_horizon_months", 12), datetime.date.today().replace(day=1)
    if not isinstance(horizon, int):
        return
    if not months:
        print("  Found no periods, so every row counts, and the plan starts now. For another month, give --as-of.")
        return
    first, last = min(months), max(months)
    last_whole = months_on(last, 1 - horizon)
    if horizon < 0:
        starts = {months_on(last, 1): "the month after its last, to look back from"}
    elif months_of_actuals:
        starts = {months_on(first, months_of_actuals): "after its actuals", first: "with its actuals"}
    elif first >= today or first >= last_whole:
        starts = {first: "the plan's first month"}
    else:
        starts = {last_whole: f"for its last {horizon} months", first: "its first"}
        starts = {today: "this month"} | starts if today <= last_whole else starts

    choices = [Answer(f"{month:%B %Y} ({why})", {"abcd_as_of": f"{month:%Y-%m}"}) for month, why in starts.items()]
    if len(starts) > 1:
        request.choose(f"The plan starts in {first:%B %Y}. In which month do the {horizon} to classify start?", choices)
    for month, why in starts.items() if len(starts) == 1 else ():
        request.take(f"Took {month:%B %Y} as {why}.", {"abcd_as_of": f"{month:%Y-%m}"})
