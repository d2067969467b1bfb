"""What a column's first cells show of it, whatever its header says."""

import re
from collections import defaultdict
from collections.abc import Hashable, Iterable
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import TypeVar

from abcd.reading.currencies import iso_codes
from abcd.reading.periods import Cell, Judge
from abcd.reading.spellings import take_apart
from abcd.reading.types import InputError, Options

NUMBER = re.compile(
    r"[^\w#]{0,3}([A-Z]{3} ?|Rs?\.? ?|R\$ ?)?(\d[\d\s.,'’]*(?:E[-+]\d+)?)\W{0,3}([A-Z]{3}|[^\W\dA-Z]{1,3}|Ft|Kč)?\.?"
)
Value = TypeVar("Value", bound=Hashable)


@dataclass(eq=False)
class Cells:
    """`texts` has one for each row, blanks too, so that columns can be laid side by side."""

    header: str
    texts: list[str]
    options: Options

    @cached_property
    def filled(self) -> list[str]:
        return [text for text in self.texts if text]

    @cached_property
    def values(self) -> list[str]:
        return list(dict.fromkeys(self.filled))

    @cached_property
    def numbers(self) -> list[float | None]:
        """Near enough to see arithmetic by. The build reads them exactly."""
        has_comma = any(re.search(r",(\d{1,2}|\d{4,})(?![\d.,])", text) for text in self.values)
        mark = self.options.decimal_mark or ("," if has_comma else ".")
        return [number_in(text, mark) for text in self.texts]

    @cached_property
    def figures(self) -> list[float]:
        return [number for number in self.numbers if number is not None]

    @cached_property
    def are_dates(self) -> bool:
        """A bare number of five digits could be a spreadsheet's date, but is far more often something else."""
        # Looking words up as months is slow, and a date has few.
        texts = [text for text in self.values[:100] if len(text) < 30 and len(re.findall(r"[^\W\d]+", text)) < 3]
        try:
            spellings = [own for own in take_apart(texts).values() if not own.labels]
        except InputError:
            return False
        spellings = [own for own in spellings if own.shape in ("6", "8") or len(own.shape) > 1 or own.shape == "N"]
        spellings = [own for own in spellings if not re.fullmatch(r"\d+[.,]\d+", own.text)]
        try:
            dates = Judge(self.header, self.options).read([Cell(own) for own in spellings]).dates
        except InputError:  # They are dates that can be read in several ways.
            dates = [self.options.horizon_start] * len(spellings)
        return most(sum(date is not None and 1990 <= date.year < 2100 for date in dates), len(self.values[:100]))

    @property
    def are_numbers(self) -> bool:
        return 2 * len(self.figures) > len(self.filled) and not self.are_dates

    @property
    def are_whole(self) -> bool:
        return all(number.is_integer() for number in self.figures)

    @property
    def are_codes(self) -> bool:
        """Digits that name something keep to one width, or start with a zero."""
        if not self.values or not all(text.isdecimal() for text in self.values):
            return False
        is_padded = any(re.match(r"0\d", text) for text in self.values)
        are_round = all(text.endswith("0") for text in self.values)
        return is_padded or (len(set(map(len, self.values))) == 1 and len(self.values[0]) > 3 and not are_round)

    @property
    def count_rows(self) -> bool:
        return len(self.filled) > 2 and any(
            self.filled == [str(number) for number in range(first, first + len(self.filled))] for first in (0, 1)
        )

    @property
    def repeat(self) -> bool:
        return len(self.values) < len(self.filled)

    @property
    def is_sparse(self) -> bool:
        return 2 * len(self.filled) < len(self.texts)

    def by(self, key: "Cells") -> list[list[str]]:
        """These cells, for each value that `key` has in more than one row."""
        return groups(key, self.texts)

    def go_with(self, key: "Cells") -> bool:
        """Whether rows with one `key` have one of these, as an item has its price, and an order its date."""
        shared = self.by(key)
        return len(self.values) > 1 and most(sum(len(set(own)) == 1 for own in shared), len(shared))

    def are_in_runs(self) -> bool:
        """Whether the rows of each value stand together."""
        return sum(one != other for one, other in pairwise(self.filled)) + 1 == len(self.values)

    def examples(self) -> str:
        shown = [text[:20] for text in self.values[:3]] + ["..."] * (len(self.values) > 3)
        return ("; " if any("," in text for text in shown) else ", ").join(shown)


def groups(key: Cells, values: Iterable[Value]) -> list[list[Value]]:
    by_key = defaultdict(list)
    for name, value in zip(key.texts, values, strict=True):
        if name and value not in (None, ""):
            by_key[name].append(value)
    return [own for own in by_key.values() if len(own) > 1]


def most(count: int, of: int) -> bool:
    """Totals, returns and slips break any rule in a few rows."""
    return count > 0 and count >= 0.8 * of


def number_in(text: str, mark: str) -> float | None:
    found = NUMBER.fullmatch(text)
    if not found or any(
        re.fullmatch("[A-Z]{3} ?", code or "") and code.strip() not in iso_codes() for code in found.group(1, 3)
    ):
        return None
    try:
        size = float(re.sub(rf"[^\d{mark}E+-]", "", found[2]).replace(",", "."))
    except ValueError:
        return None
    return -size if re.search(r"^[-−(]|-$", text) else size
