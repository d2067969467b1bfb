"""Names a file's columns in the settings, and proposes those that are labels: the id, the period, and kinds of row."""

import re
import sys
from collections.abc import Sequence

from abcd.launcher.cells import Cells
from abcd.launcher.headers import STACKED, figure_in, likely_headers, outlook, plans_first
from abcd.launcher.ids import could_be_id, id_choices, items_across
from abcd.launcher.preview import Preview, listed
from abcd.launcher.request import Answer, Request
from abcd.launcher.settings import Settings, merged
from abcd.reading.words import has_word

WORDS = {"item_id": "the item's id", "item_name": "its name", "units": "the units", "unit_price": "the price"}
WORDS |= {"abcd_class": "the class"}
DIMENSIONS = ["brand", "category"]
MOST_CHOICES = 8


class Columns:
    """The sales have settings of their own, and the other inputs share theirs."""

    def __init__(self, request: Request, file: Preview, named_elsewhere: set[str]) -> None:
        """`named_elsewhere` are our columns whose given header is in another input, and so may be proposed here."""
        self.request, self.file, self.is_sales = request, file, file.input_name == "sales"
        self.given = set(request.chosen.get("abcd_columns") or {}) - named_elsewhere

    @property
    def settings(self) -> Settings:
        return self.request.settings_for(self.file.input_name)

    @property
    def unused(self) -> list[Cells]:
        return self.file.unused(self.settings)

    @property
    def found(self) -> dict[str, Cells]:
        return self.file.found(self.settings)

    def has(self, column: str) -> bool:
        roles = self.file.roles(self.settings)
        in_periods = roles.wide and (column == "period" or column in roles.wide.positions)
        return bool(column in roles.found or in_periods or (column == "period" and roles.period_name))

    def is_open(self, column: str) -> bool:
        return column not in self.given and not self.has(column)

    def own(self, settings: Settings) -> Settings:
        if not self.is_sales:
            return settings
        return {"abcd_sales_settings": merged({"abcd_columns": self.settings.get("abcd_columns", {})}, settings)}

    def naming(self, **columns: Cells) -> Settings:
        named = {}
        for name, column in columns.items():
            others = [] if self.is_sales else listed(self.settings.get("abcd_columns", {}).get(name))
            # Our own name goes first, so that a baseline's header cannot change what is read from the plan.
            others = others or ([name] if self.file.input_name == "baseline" else [])
            if column is not self.found.get(name):
                named[name] = [*others, column.header] if others else column.header
        return self.own({"abcd_columns": named})

    def setting_aside(self, column: Cells) -> Settings:
        return self.own({"abcd_sum_across": [*listed(self.settings.get("abcd_sum_across")), column.header]})

    def shown(self, name: str, column: Cells) -> str:
        if name in ("revenue", "units"):
            return f"{column.examples()} (together {sum(column.figures):,.2f}{self.file.extent})"
        count = f"{len(column.values):,} item{'s' * (len(column.values) != 1)}"
        return f"{column.examples()} ({count}{self.file.extent})" if name == "item_id" else column.examples()

    def name(self, name: str, columns: Sequence[Cells], is_sure: bool = True) -> None:
        """Take a lone sure column. Otherwise ask."""
        what = WORDS.get(name, f"the {name}")
        if not columns or not self.is_open(name):
            return
        if is_sure and len(columns) == 1:
            self.request.take(f"Took {columns[0].header} as {what}.", self.naming(**{name: columns[0]}))
        else:
            answers = [Answer(own.header, self.naming(**{name: own}), self.shown(name, own)) for own in columns]
            self.request.choose(f"Which column is {what}?", answers[:MOST_CHOICES])

    def likely(self, name: str, among: Sequence[Cells] | None = None) -> list[Cells]:
        columns = self.unused if among is None else among
        return [own for own in columns if own.header in likely_headers(name, [own.header for own in columns])]

    def name_id(self) -> None:
        if not self.is_open("item_id"):
            return
        unused, is_worded = self.unused, bool(self.likely("item_id"))
        if not is_worded and (across := items_across(unused, self.file.columns)):
            self.refuse(
                f"Its items seem to stand across the top: {', '.join(own.header for own in across[:3])}. It needs a "
                "row for each item. In a spreadsheet, copy the table and use Paste Special, Transpose, or Power "
                "Query's Unpivot. If the items are in a column after all, name it, as in: --column item_id=SKU"
            )
        unnamed = [own for own in self.file.columns if not own.header and own.filled and could_be_id(own)]
        columns, is_sure = id_choices(unused + ([] if is_worded else unnamed), self.file.columns)
        if columns and not columns[0].header:
            self.refuse(f"The column that has {columns[0].examples()} has no header. Give it one, such as item_id.")
        self.name("item_id", [own for own in columns if own.header], is_sure)
        if columns and not is_worded:
            self.file.open(self.settings)

    def refuse(self, why: str) -> None:
        self.request.stop_if_in_doubt()
        sys.exit(f"abcd: nothing was classified, because of {self.file.path.name}. {why}")

    def name_optional(self, names: list[str]) -> None:
        for name in names:
            found = self.likely(name, [own for own in self.unused if name != "item_name" or not own.are_numbers])
            self.name(name, found[:1] if len(found) == 1 or name == "item_name" else [])

    def name_description(self) -> None:
        """A pass with no column would put all items in one group, and raise the first pass's threshold by that."""
        self.name_optional(["item_name", *DIMENSIONS])
        missing = [name for name in DIMENSIONS if self.is_open(name)]
        if missing and self.settings.get("abcd_passes") is None:
            passes = {"abcd_passes": [name for name in DIMENSIONS if name not in missing]}
            self.request.take(f"Found no {' and no '.join(missing)}, so no A's are added for those.", passes)

    def name_baseline(self, has_plan_locations: bool) -> None:
        """Only what is sure is taken. The build names a column that it lacks."""
        given = self.settings.get("abcd_class_codes")
        codes = dict(zip("ABCD", "ABCD", strict=True)) | (given if isinstance(given, dict) else {})
        known = {str(code).casefold().lstrip("0") for code in codes.values()}
        coded = [
            own for own in self.unused if own.values and {text.casefold().lstrip("0") for text in own.values} <= known
        ]
        worded = [own for own in self.unused if re.search("(?i)abc", own.header)]
        classes = [own for own in worded if own in coded] or worded or coded
        self.name("abcd_class", classes if len(classes) == 1 else [])
        # A header that is named for the location must be in the plan too.
        self.name_optional(["location"] if has_plan_locations else [])
        ids, is_sure = id_choices([own for own in self.unused if own.header], self.file.columns)
        self.name("item_id", ids if is_sure and len(ids) == 1 else [])

    def name_period(self) -> None:
        """Dates that an item has only one of may be its launch, so of those the build warns instead."""
        dates, item = [own for own in self.unused if own.are_dates], self.found.get("item_id")
        found = self.found.get("period")
        if (
            found
            and "period" not in self.given
            and "year" not in self.found
            and not found.are_dates
            and self.likely("period", dates)
        ):
            date = self.likely("period", dates)[0]
            self.request.take(
                f"Took {date.header} as the period, since {found.header} has no dates.", self.naming(period=date)
            )
        varying = [own for own in dates if item and any(len(set(texts)) > 1 for texts in own.by(item))]
        self.name("period", self.likely("period") or varying)

    def choose_rows(self) -> None:
        """Rows of quantities among rows of revenue, or of two versions, must not be added up."""
        item = self.found.get("item_id", self.file.columns[0])
        for column in (own for own in self.unused if len(own.values) <= MOST_CHOICES):
            kinds = {(figure_in(value), outlook(value)) for value in column.values}
            is_stacked = has_word(column.header, STACKED) or (len(kinds) > 1 and (None, 0) not in kinds)
            if is_stacked and any(len(set(own)) > 1 for own in column.by(item)):
                values = plans_first(column.values)[:: -1 if self.is_sales else 1]
                values.sort(key=lambda value: figure_in(value) != ("units" if self.is_sales else "revenue"))
                answers = [
                    Answer(
                        value,
                        self.own({"abcd_filter": {column.header: value}} | self.content_of(value)),
                        f"{column.texts.count(value):,} of {len(column.texts):,} rows{self.file.extent}",
                    )
                    for value in values
                ]
                question = f"The column {column.header} tells kinds of row apart. Which are to be read?"
                self.request.choose(question, [*answers, Answer("all, added together", self.setting_aside(column))])
                return

    def content_of(self, kind_of_row: str) -> Settings:
        is_said = figure_in(kind_of_row) in ("units", "revenue") and self.file.roles(self.settings).wide
        return {"abcd_period_columns": figure_in(kind_of_row)} if is_said else {}
