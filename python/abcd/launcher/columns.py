"""Proposes the columns that are labels: the id, the period, the groups, and kinds of row."""

import re
from collections.abc import Sequence

from abcd.launcher.cells import Cells
from abcd.launcher.headers import STACKED, as_a_plan, figure_in, outlook
from abcd.launcher.ids import headed_as, id_choices, items_across
from abcd.launcher.lines import Answer, Lines
from abcd.launcher.macros import OUR_COLUMNS
from abcd.launcher.preview import Preview, sheet_in
from abcd.launcher.settings import Settings, extended, is_mapping, listed, merged, settings_of
from abcd.reading.bands import is_period
from abcd.reading.columns import ColumnRoles
from abcd.reading.headers import header_key, positions_of
from abcd.reading.spellings import take_apart
from abcd.reading.types import InputError
from abcd.reading.words import has_word

LABELS = {"item_id": "Item", "item_name": "Name", "unit_price": "Price", "abcd_class": "Class"}
DIMENSIONS = ["brand", "category"]
FEW_VALUES = 12
# One of our own columns is never another, but that a cost may stand in for a price, and a plan's units are planned.
NEVER_AMOUNTS = set(map(header_key, OUR_COLUMNS)) - {"unitcost", "cost", "plannedunits"}


class Columns:
    """The sales have settings of their own, and the other inputs share theirs."""

    def __init__(self, lines: Lines, file: Preview, elsewhere: Sequence[str]) -> None:
        """`elsewhere` are the headers of the other inputs."""
        self.lines, self.file, self.elsewhere = lines, file, elsewhere
        self.input_name, self.is_sales = file.input_name, file.input_name == "sales"

    @property
    def settings(self) -> Settings:
        return settings_of(self.input_name, self.lines.settings)

    @property
    def roles(self) -> ColumnRoles:
        return self.file.roles(self.settings)

    @property
    def found(self) -> dict[str, Cells]:
        return {name: self.file.columns[at] for name, at in self.roles.found.items()}

    @property
    def unused(self) -> list[Cells]:
        """The columns that nothing explains so far."""
        columns = [self.file.columns[at] for at, reason in self.roles.ignored.items() if not reason]
        return [own for own in columns if own.filled or not own.header.startswith("(column ")]

    @property
    def filter(self) -> Settings:
        given = self.settings.get("abcd_filter")
        return given if isinstance(given, dict) else {}

    @property
    def unexplained(self) -> list[Cells]:
        """Those of them that no setting names."""
        named = [*listed(self.settings.get("abcd_ignore")), *listed(self.settings.get("abcd_sum_across")), *self.filter]
        return [own for own in self.unused if header_key(own.header) not in map(header_key, map(str, named))]

    def figures(self, *kinds: str | None, among: Sequence[Cells] | None = None) -> list[Cells]:
        """Those whose headers suggest one of the kinds. A row counter, a padded code and a period are no figures."""
        numbers = [own for own in (self.unexplained if among is None else among) if own.are_numbers]
        periods = [header for header, own in take_apart([own.header for own in numbers]).items() if is_period(own)]
        numbers = [
            own
            for own in numbers
            if header_key(own.header) not in NEVER_AMOUNTS and not (periods[1:] and own.header in periods)
        ]
        numbers = [
            own for own in numbers if figure_in(own.header) or not (own.count_rows or re.match(r"0\d", own.values[0]))
        ]
        return [own for own in numbers if figure_in(own.header) in kinds]

    def mapped(self, name: str) -> list[str]:
        return listed((self.settings.get("abcd_columns") or {}).get(name))

    def own(self, settings: Settings) -> Settings:
        settings = extended(self.settings, settings)
        if not self.is_sales or not settings:
            return settings
        return {"abcd_sales_settings": merged({"abcd_columns": self.settings.get("abcd_columns") or {}}, settings)}

    def naming(self, **columns: Cells) -> Settings:
        """The headers that other inputs have for it stay. A header goes before them only if this file has one too."""
        named, found = {}, self.found
        for name, column in columns.items():
            others = [
                own for own in [*self.mapped(name), name] if positions_of(own, self.elsewhere) and not self.is_sales
            ]
            others = others or [name] * (self.input_name == "baseline")
            is_alone = others == [name] and self.input_name != "baseline"
            goes_first = name in found or (is_alone and not positions_of(column.header, self.elsewhere))
            headers = list(dict.fromkeys([column.header, *others] if goes_first else [*others, column.header]))
            headers = headers[:-1] if headers[1:] and headers[-1] == name else headers
            if column is not found.get(name):
                named[name] = headers if headers[1:] else headers[0]
        return self.own({"abcd_columns": named} if named else {})

    def as_ours(self, name: str, column: Cells, is_likely: bool = True) -> Answer:
        return Answer(column.header, self.naming(**{name: column}), column.examples(), is_likely)

    def as_set(self, name: str) -> Answer | None:
        """A mistyped header must not give way to a guess, so the build is left to report it."""
        if found := self.found.get(name):
            return Answer(found.header, {}, found.examples())
        mapped, headers = self.mapped(name), [*self.elsewhere, *self.file.headers]
        is_missing = mapped and not any(positions_of(own, headers) for own in mapped)
        return Answer(f"{mapped[0]}, which is not there") if is_missing else None

    def name(
        self,
        name: str,
        likely: Sequence[Cells],
        is_sure: bool,
        none: Answer | None = None,
        possible: Sequence[Cells] = (),
    ) -> None:
        """A column that may be lacking has an answer for `none`. Any unused column may be chosen."""
        given = self.as_set(name)
        answers = [given] if given else [*(self.as_ours(name, own) for own in likely), *filter(None, [none])]
        others = [own for own in self.unused if given or own not in likely]
        answers += [self.as_ours(name, own, own in possible or not answers) for own in others]
        answers += [none] if given and none and none.settings else []
        if answers:
            self.lines.decide(
                self.input_name, LABELS.get(name, name.replace("_", " ").capitalize()), answers, is_sure, bool(given)
            )

    def name_if_headed(self, name: str, none: Settings | None = None) -> None:
        likely = headed_as(name, [own for own in self.unexplained if name != "item_name" or not own.are_numbers])
        self.name(name, likely[:1] if name == "item_name" or len(likely) == 1 else [], True, Answer("none", none or {}))

    def name_id(self) -> None:
        """A column of our own name that is mostly blank is doubted too."""
        unused, found = self.unexplained, self.found.get("item_id")
        is_filled_down = bool(self.settings.get("abcd_fill_down"))
        if self.as_set("item_id") and not (
            found and found.is_sparse and not self.mapped("item_id") and not is_filled_down
        ):
            return self.name("item_id", [], True)
        headed = [found] if found else headed_as("item_id", unused)
        if not headed and (across := items_across(unused, self.file.columns)):
            raise InputError(
                f"Its items seem to stand across the top: {', '.join(own.header for own in across[:3])}. It needs a "
                "row for each item. In a spreadsheet, copy the table and use Paste Special, Transpose, or Power "
                "Query's Unpivot. If the items are in a column after all, name it, as in: --column item_id=SKU"
            )
        likely, is_sure = id_choices(unused, self.file.columns)
        answers = [self.as_ours("item_id", own) for own in likely]
        for gappy in (own for own in headed[:1] if own.is_sparse and own.filled):
            # A pivot table gives each id once, above its other rows.
            settings = merged(self.naming(item_id=gappy), self.own({"abcd_fill_down": ["item_id"]}))
            is_pivot = is_filled_down or (
                bool(gappy.texts[0]) and not gappy.repeat and not headed_as("item_name", likely)
            )
            filled = Answer(
                f"{gappy.header}, repeated down its blanks", settings, gappy.examples(), bool(gappy.texts[0])
            )
            answers.insert(0 if is_pivot else len(answers), filled)
            is_sure = is_filled_down
        answers += [self.as_ours("item_id", own, not answers) for own in unused if own not in likely]
        if answers:
            self.lines.decide(self.input_name, "Item", answers, is_sure)

    def name_period(self) -> None:
        """Dates that an item has only one of may be its launch, so those are not offered first."""
        roles, item, dates = self.roles, self.found.get("item_id"), [own for own in self.unexplained if own.are_dates]
        found, headed = self.found.get(roles.period_name or ""), headed_as("period", dates)
        others = [self.as_ours("period", own) for own in headed or dates]
        if roles.wide:
            first, last = (self.file.headers[at] for at in (min(roles.periods), max(roles.periods)))
            self.lines.decide(self.input_name, "Period", [Answer(f"the columns {first} to {last}")], True)
        elif found and (self.mapped("period") or "year" in roles.found or found.are_dates or not headed):
            self.lines.decide(
                self.input_name, "Period", [Answer(found.header, {}, found.examples()), *others], True, True
            )
        elif found:
            self.lines.decide(self.input_name, "Period", others, len(others) == 1)
        else:
            headed = headed or headed_as("period", self.unexplained)
            varying = [own for own in dates if self.is_sales or (item and any(len(set(on)) > 1 for on in own.by(item)))]
            passed_over = list(dict.fromkeys(own.header for own in headed + dates))
            none = Answer(
                "none, so every row counts", self.own({"abcd_sum_across": passed_over} if passed_over else {})
            )
            is_sure = len(headed) == 1 or not passed_over
            self.name("period", headed or varying, is_sure, None if self.is_sales else none, dates)

    def name_groups(self) -> None:
        """A pass with no column would put all items in one group, and raise the first pass's threshold by that."""
        chosen = self.settings.get("abcd_passes")
        for name in DIMENSIONS:
            if chosen is not None:
                if name in str(chosen):
                    self.name_if_headed(name)
                continue
            passes = DIMENSIONS if self.settings.get("abcd_passes") is None else self.settings["abcd_passes"]
            without = {"abcd_passes": [own for own in passes if own != name]}
            column = self.found.get(name) or next(iter(headed_as(name, self.unexplained)), None)
            if column and self.may_hold_classes(column):
                has_baseline = self.settings.get("abcd_baseline_file") or self.settings.get("abcd_baseline")
                answers = [*([] if has_baseline else [self.as_baseline(column, without)]), Answer("none", without)]
                as_groups = self.naming(**{name: column}) | {"abcd_passes": passes}
                answers.append(Answer(column.header, as_groups, column.examples()))
                self.lines.decide(self.input_name, name.capitalize(), answers, False)
            else:
                self.name_if_headed(name, without)

    @staticmethod
    def may_hold_classes(column: Cells) -> bool:
        """No figure need fall with the letters, as they may be of another year, or of units times a cost."""
        return "".join(sorted({text.upper() for text in column.values})) in ("ABC", "ABCD")

    def as_baseline(self, column: Cells, settings: Settings) -> Answer:
        last = max(text.upper() for text in column.values)
        settings = settings | {
            "abcd_baseline_file": self.settings[f"abcd_{self.input_name}_file"],
            "abcd_columns": {"abcd_class": ["abcd_class", column.header]},
            "abcd_class_codes": {letter: min(letter, last) for letter in "ABCD"},
        }
        if sheet := sheet_in(self.settings, self.input_name):
            settings["abcd_sheet"] = {self.input_name: sheet, "baseline": sheet}
        return Answer(f"none, as {column.header} holds earlier classes. They are the baseline", settings)

    def name_class(self) -> None:
        given = self.settings.get("abcd_class_codes") if self.input_name == "baseline" else None
        known = {
            str(code).casefold().lstrip("0")
            for code in [*"ABCD", *(given.values() if is_mapping(given) and given else [])]
        }
        coded = [
            own for own in self.unused if own.values and {text.casefold().lstrip("0") for text in own.values} <= known
        ]
        worded = [own for own in self.unused if "abc" in own.header.casefold() or header_key(own.header) == "class"]
        likely = [own for own in worded if own in coded] or worded or coded
        self.name("abcd_class", likely, len(likely) == 1)

    def name_stock(self) -> None:
        numbers = [own for own in self.unexplained if own.are_numbers]
        headed = headed_as("on_hand", numbers)
        self.name(
            "on_hand", headed or [own for own in numbers if own not in headed_as("on_order", numbers)], len(headed) == 1
        )
        self.name_if_headed("on_order")

    def choose_rows(self) -> None:
        """Rows of quantities among rows of revenue, or of two versions, must not be added up."""
        item = self.found.get("item_id", self.file.columns[0])
        for column in (own for own in self.unexplained if len(own.values) <= FEW_VALUES):
            kinds = {(figure_in(value), outlook(value)) for value in column.values}
            is_stacked = has_word(column.header, STACKED) or (len(kinds) > 1 and (None, 0) not in kinds)
            if is_stacked and any(len(set(own)) > 1 for own in column.by(item)):
                values = sorted(column.values, key=as_a_plan, reverse=not self.is_sales)
                values.sort(key=lambda value: figure_in(value) != ("units" if self.is_sales else "revenue"))
                answers = [self.keeping(column, value) for value in values]
                answers.append(
                    Answer(f"every {column.header}, added together", self.own({"abcd_sum_across": [column.header]}))
                )
                return self.lines.decide(self.input_name, "Rows", answers, False)

    def keeping(self, column: Cells, value: str) -> Answer:
        settings: Settings = {"abcd_filter": self.filter | {column.header: value}}
        if figure_in(value) in ("units", "revenue") and self.roles.wide:
            settings["abcd_period_columns"] = figure_in(value)
        return Answer(f"those whose {column.header} is {value}", self.own(settings))
