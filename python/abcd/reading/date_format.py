"""The abcd_date_format setting."""

import datetime
import re
from dataclasses import dataclass
from typing import Self

from abcd.reading.types import InputError

FORMAT_WORDS = {"yyyy": "%Y", "yy": "%y", "mmmm": "%B", "mmm": "%b", "mm": "%m", "m": "%m", "dd": "%d", "d": "%d"}


@dataclass(frozen=True)
class DateFormat:
    pattern: str | None = None
    order: str | None = None
    is_weekly: bool = False

    @classmethod
    def from_setting(cls, setting: str | None) -> Self:
        if setting is None:
            return cls()
        if re.fullmatch(r"(yyyy|%[YG])\W?(ww|%[VW])|(ww|%[VW])\W?(yyyy|%[YG])", setting, flags=re.IGNORECASE):
            return cls(is_weekly=True)

        pattern = setting.replace("%-", "%")
        if "%" not in setting:
            pattern = re.sub("|".join(FORMAT_WORDS), lambda word: FORMAT_WORDS[word[0]], setting.lower())
        fields = "".join(re.findall(r"%([dmbByY])", pattern))
        own = cls(pattern, fields[:2] if fields[:2] in ("dm", "md") else None)
        example = datetime.datetime(2027, 11, 1, tzinfo=datetime.UTC)
        if own.read(example.strftime(pattern)) != example.date():
            raise InputError(f'abcd_date_format is "{setting}", but must be a format such as %d/%m/%Y, or yyyyww.')
        return own

    def read(self, text: str) -> datetime.date | None:
        if self.pattern is None:
            return None
        try:
            return datetime.datetime.strptime(text.strip(), self.pattern).date()
        except (ValueError, re.error):
            return None
