"""Opens each input's files, with a line for a sheet or a code page that has to be chosen."""

import difflib
import json
import sys
from collections.abc import Callable, Sequence
from pathlib import Path

import duckdb

from abcd.launcher.headers import LIKELY, as_a_plan, figure_in, is_wholly, tier_of
from abcd.launcher.lines import Answer, Lines
from abcd.launcher.preview import Preview, sheet_in
from abcd.launcher.settings import Settings, listed, merged, settings_of
from abcd.reading.bands import is_period
from abcd.reading.headers import header_key, positions_of
from abcd.reading.period_columns import is_derived
from abcd.reading.spellings import take_apart
from abcd.reading.types import Ambiguity, SheetAmbiguity, SheetHead

AMBIGUITIES = {"abcd_encoding": "Text", "abcd_decimal_mark": "Numbers", "abcd_date_format": "Dates"}
NEEDED = {
    "items": ("brand", "category"),
    "overrides": ("class", "abcdclass", "reason"),
    "inventory": ("hand", "stock"),
    "baseline": ("class",),
}


class Files:
    """A reading is proposed anew after each change, so a file that is opened in one way stays open."""

    def __init__(self, scratch: Path) -> None:
        self.scratch, self.database = scratch, duckdb.connect()
        self.opened: dict[str, Preview] = {}

    def open(self, input_name: str, path: Path, settings: Settings) -> Preview:
        settings = settings_of(input_name, settings)
        # The reader finds the header row by the id, and has tried those that we know.
        ids = listed((settings.get("abcd_columns") or {}).get("item_id"))
        key = [input_name, str(path), settings.get("abcd_encoding"), settings.get("abcd_decimal_mark")]
        key += [[own for own in ids if tier_of("item_id", own) == len(LIKELY["item_id"])]]
        sheet, name = sheet_in(settings, input_name), json.dumps(key)
        if sheet and name in self.opened and self.opened[name].table.sheet == sheet:
            return self.opened[name]
        if (name := name + (sheet or "")) not in self.opened:
            self.opened[name] = Preview(
                input_name, path, settings, self.database, self.scratch / f"{len(self.opened)}.csv"
            )
        return self.opened[name]

    def choose(self, lines: Lines, input_name: str, path: Path, recall: Callable[[str, str], None]) -> Preview:
        """`recall` is told the file's layout, before any of its lines is decided."""
        answers: list[Answer] = []
        try:
            file = self.open(input_name, path, lines.settings)
            sheets = file.table.sheets or [SheetHead("", file.headers)]
        except SheetAmbiguity as doubt:
            sheets = doubt.sheets
        except Ambiguity as doubt:
            answers = answers_to(doubt, input_name, lines.settings)
            sheets = [SheetHead("", self.open(input_name, path, merged(lines.settings, answers[0].settings)).headers)]
        recall(input_name, layout_of(sheets))
        if answers:
            lines.decide(input_name, "Text", answers, False)
        if sheets[1:]:
            choose_sheet(lines, input_name, sheets)
        return self.open(input_name, path, lines.settings)


def answers_to(doubt: Ambiguity, input_name: str, settings: Settings) -> list[Answer]:
    """An answer about the plan says nothing of the sales, but for the code page, which is the computer's."""
    name, answers = doubt.setting, []
    for words, value in doubt.answers.items():
        if name == "abcd_encoding":
            cell, _, page = words.removesuffix(")").rpartition(" (")
            answers.append(Answer(page, {name: value}, cell))
            continue
        own: Settings = {"abcd_sales_settings": {name: value}} if input_name == "sales" else {name: value}
        if (
            input_name != "sales"
            and "abcd_sales_file" in settings
            and name not in (settings.get("abcd_sales_settings") or {})
        ):
            own["abcd_sales_settings"] = {name: None}
        answers.append(Answer(words, own, "" if answers else doubt.doubt))
    return answers


def layout_of(sheets: Sequence[SheetHead]) -> str:
    """Its headers, but for those of periods, which move on each month. A sheet that is added makes it a new one."""
    spellings = take_apart({header for sheet in sheets for header in sheet.headers})
    steady = {
        header_key(header)
        for header, own in spellings.items()
        if not is_period(own) and not (is_derived(own) and own.shape)
    }
    return ", ".join(sorted(steady - {""}) + sorted(sheet.name for sheet in sheets if sheets[1:]))


def fitness(sheet: SheetHead, input_name: str) -> tuple[int, int, int]:
    """By the headers that we know. A sheet is fit if it has both an id and what the input needs."""
    has_id = any(
        header_key(own) == "itemid" or tier_of("item_id", own) < len(LIKELY["item_id"]) for own in sheet.headers
    )
    keys, periods = set(map(header_key, sheet.headers)), sum(map(is_period, take_apart(sheet.headers).values()))
    if input_name in NEEDED:
        count = sum(any(word in key for key in keys) for word in NEEDED[input_name])
        return has_id and (count > 0 or input_name == "items"), count, has_id
    has_amounts = periods > 1 or any(is_wholly(kind, own) for own in sheet.headers for kind in ("revenue", "units"))
    has_periods = (
        periods > 1
        or bool(keys & {"period", "month", "week"})
        or any(tier_of("period", own) < 2 for own in sheet.headers)
    )
    may_have_amounts = any(figure_in(own) in ("revenue", "units") for own in sheet.headers)
    return has_id and has_amounts, 2 * has_amounts + may_have_amounts + has_periods + has_id, sheet.has_numbers


def choose_sheet(lines: Lines, input_name: str, sheets: Sequence[SheetHead]) -> None:
    """It is sure only of a sheet that is fit, if no other is as fit, or is longer and has numbers."""
    fits, given = {own.name: fitness(own, input_name) for own in sheets}, sheet_in(lines.settings, input_name)
    ahead = -1 if input_name == "sales" else 1

    def rank(sheet: SheetHead) -> tuple[object, ...]:
        is_given = header_key(sheet.name) == header_key(given or "")
        return (
            is_given,
            fits[sheet.name][0],
            ahead * as_a_plan(sheet.name)[0],
            fits[sheet.name],
            as_a_plan(sheet.name)[1],
            sheet.row_count,
        )

    first, *others = sheets = sorted(sheets, key=rank, reverse=True)
    if input_name in NEEDED:
        has_rival = any(fits[own.name][:2] == fits[first.name][:2] for own in others)
    else:
        has_rival = any(fits[own.name][0] or (own.has_numbers and own.row_count > first.row_count) for own in others)
    named = lines.settings.get("abcd_sheet") or {}
    named = named if isinstance(named, dict) else {"forecasts": named}
    answers = [
        Answer(
            own.name,
            {"abcd_sheet": named | {input_name: own.name}},
            is_likely=own.has_numbers or own is first or input_name in NEEDED,
        )
        for own in sheets
    ]
    lines.decide(input_name, "Sheet", answers, bool(fits[first.name][0]) and not has_rival, given is not None)


def require_columns(pairs: Sequence[str], headers: Sequence[str]) -> None:
    """Each --column must name a header of some file."""
    for header in (pair.split("=", 1)[1] for pair in pairs):
        if not positions_of(header, headers):
            near = "".join(f" Did you mean {own}?" for own in difflib.get_close_matches(header, headers, 1))
            sys.exit(f"abcd: there is no column {header}.{near} The headers are: {', '.join(dict.fromkeys(headers))}.")
