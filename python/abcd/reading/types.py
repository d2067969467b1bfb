"""What the parts of the reader hand to each other."""

import datetime
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Self

from abcd.reading.limits import WHOLE_FILE_ROWS

NUMERIC_TYPE = re.compile(r"U?(TINY|SMALL|BIG|HUGE)?INT(EGER)?$|DECIMAL|DOUBLE$|FLOAT$")
# Marks a workbook's true numbers in its CSV copy. An exponent reads the same under either decimal mark.
TRUE_NUMBER_SUFFIX = "E+00"


class InputError(Exception):
    """A file cannot be read. The message is one line for the user, with the remedy."""


class Ambiguity(InputError):
    """A file can be read in several ways, and one setting decides. `answers` has its value for each, in words."""

    def __init__(self, doubt: str, remedy: str, setting: str, answers: Mapping[str, str]) -> None:
        super().__init__(f"{doubt} {remedy}")
        self.doubt, self.setting, self.answers = doubt, setting, answers


@dataclass(frozen=True)
class SheetHead:
    """A workbook's visible sheet. One that was not loaded has only its name."""

    name: str
    headers: Sequence[str] = ()
    row_count: int = 0
    has_numbers: bool = False


class SheetAmbiguity(Ambiguity):
    def __init__(self, fitting: list[str], sheets: list[SheetHead]) -> None:
        doubt = f"More than one sheet has the columns: {', '.join(fitting)}."
        super().__init__(doubt, "Name one in abcd_sheet.", "abcd_sheet", {name: name for name in fitting})
        self.sheets = sheets


@dataclass(frozen=True)
class Note:
    """What was noticed in a file. `issue` is a cause of int_abcd__issue_kinds. The message says what settles it."""

    issue: str
    message: str
    column: str | None = None
    item_id: str | None = None


@dataclass(frozen=True)
class WantedColumn:
    alias: str
    kind: str
    headers: list[str]


@dataclass(frozen=True)
class Options:
    """The settings for one input, as the reader_options macro gives them."""

    input_name: str
    wanted: dict[str, WantedColumn]
    # Each name that a setting has for a header, with the key by which SQL knows it.
    header_keys: dict[str, str]
    measure: str
    horizon_start: datetime.date
    horizon_end: datetime.date
    date_format: str | None
    decimal_mark: str | None
    encoding: str | None
    sheet: str | None
    period_columns: str | None
    period_labels: list[str]
    fiscal_offset_months: int | None
    fill_down: list[str]
    conditions: list[dict[str, Any]]
    not_totals: list[str]
    time_zone: str | None
    deciding_labels: list[str]
    total_patterns: dict[str, str]

    @classmethod
    def from_json(cls, given: dict[str, Any]) -> Self:
        wanted = {name: WantedColumn(**column) for name, column in given["wanted"].items()}
        horizon = {end: datetime.date.fromisoformat(given[end]) for end in ("horizon_start", "horizon_end")}
        return cls(**given | horizon | {"wanted": wanted})

    @property
    def is_list(self) -> bool:
        """Unlike the forecasts and the sales, a list has no periods and no amounts to add up."""
        return "period" not in self.wanted

    def is_number(self, name: str) -> bool:
        return self.wanted[name].kind in ("amount", "price", "multiple")


@dataclass(frozen=True)
class Header:
    """A file's header. `names` has what the rows around it add to its `cells`, such as a year."""

    cells: list[str]
    names: list[str]
    last_index: int
    title: str = ""

    @property
    def years_in_title(self) -> set[str]:
        return set(re.findall(r"(?<![\d./-])20\d\d(?![\d./-])", self.title))


@dataclass(frozen=True)
class Column:
    """A column of a file, or of the rows that a wide plan's periods become."""

    header: str
    cell: str
    sql_type: str = "VARCHAR"
    has_true_numbers: bool = False

    @property
    def is_numeric(self) -> bool:
        return NUMERIC_TYPE.match(self.sql_type) is not None

    @property
    def text(self) -> str:
        if self.has_true_numbers:
            return f"regexp_replace({self.cell}, '([0-9]){re.escape(TRUE_NUMBER_SUFFIX)}$', '\\1')"
        if self.sql_type == "VARCHAR":
            return self.cell
        text = f"cast({self.cell} as varchar)"
        # An id held as a number is 1234, not 1234.0.
        return f"regexp_replace({text}, '[.]0*$', '')" if self.is_numeric else text

    @property
    def is_filled(self) -> str:
        if self.sql_type != "VARCHAR":
            return f"{self.cell} is not null"
        # Any text that starts with a visible ASCII character passes on the cheap comparison.
        visible = f"regexp_matches({self.cell}, '[^\\s\\pZ\\pC]')"
        return f"({self.cell} is not null and ({self.cell} between '!' and '~' or {visible}))"


@dataclass
class RawTable:
    """The rows under a file's header as SQL, whose cells are c0, c1, ... beside source_row and shape_problem."""

    sql: str
    header: Header
    columns: list[Column]
    row_count: int
    header_row: int | None = None
    sheet: str | None = None
    sheets: list[SheetHead] = field(default_factory=list)
    encoding: str | None = None
    delimiter: str | None = None
    may_have_quotes: bool = False
    first_rows: str = ""
    notes: list[Note] = field(default_factory=list)

    @property
    def is_large(self) -> bool:
        """Whether looking at every row before staging does would slow the build noticeably."""
        return self.row_count > WHOLE_FILE_ROWS
