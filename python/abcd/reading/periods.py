"""Gives dates to a column's cells, or to a row of headers, judging them as a whole.

No cell can say by itself whether 202703 is a month or a week, Jan 09 a year or a day, or 1/2/2027 in January.
"""

import datetime
import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from statistics import median

from abcd.reading.date_format import DateFormat
from abcd.reading.spellings import Spelling, full_year
from abcd.reading.types import Ambiguity, InputError, Note, Options

# What each value of a shape is: year, month, day, week, fiscal period, or a number that the whole must settle.
SHAPES = {
    **{"Ynn": "ymd", "NY": "my", "YN": "ym", "nNn": "dmy", "nNY": "dmy", "NnY": "mdy", "Nnn": "mdy", "YNn": "ymd"},
    **{"YnN": "ydm", "FYWn": "yw", "FnWn": "yw"},
    **{"YWn": "yw", "WYn": "yw", "WnY": "wy", "nWn": "yw", "Wnn": "wy", "YWnn": "yw-", "YnW": "yw", "Wn": "w"},
    **{"YMn": "ym", "MnY": "my", "N": "m", "Yn": "y?", "nY": "?y", "n": "#", "Mn": "#", "Pn": "p"},
    **{"YPn": "yp", "PnY": "py", "Pnn": "py", "3Y": "py", "Y3": "yp"},
    **{
        f"F{year}{part}": f"y{role}"
        for year in "Yn"
        for part, role in (("n", "p"), ("Pn", "p"), ("Mn", "p"), ("N", "m"))
    },
    **{f"{part}F{year}": f"{role}y" for year in "Yn" for part, role in (("Pn", "p"), ("Mn", "p"), ("N", "m"))},
}
DAY_AND_MONTH = ("nnY", "nnn")
NAME_AND_NUMBER = {"Nn": "m{}", "nN": "{}m"}
EXCEL_EPOCH = datetime.date(1899, 12, 30)


@dataclass(frozen=True)
class Cell:
    """A text, with the year that another column gives its row, and the number of rows that have both."""

    spelling: Spelling
    year: tuple[int, bool] | None = None
    frequency: int = 1


@dataclass(frozen=True)
class Period:
    year: int | None = None
    month: int | None = None
    day: int | None = None
    week: int | None = None
    fiscal_period: int | None = None
    is_fiscal_year: bool = False

    def date(self, fiscal_offset: int = 0) -> datetime.date | None:
        """A numbered week is an ISO week, and stands on its Thursday."""
        try:
            if self.year is None or not 1900 <= self.year <= 9999:
                return None
            if self.week is not None:
                return datetime.date.fromisocalendar(self.year, self.week, 4)
            number = self.fiscal_period or self.month or 0
            if not 1 <= number <= 12:
                return None
            index = 12 * self.year + number - 1
            if self.fiscal_period:
                index += fiscal_offset
            elif self.is_fiscal_year:
                index += fiscal_offset + (number - 1 - fiscal_offset) % 12 - (number - 1)
            return datetime.date(index // 12, index % 12 + 1, 1 if self.day is None else self.day)
        except ValueError:
            return None


@dataclass
class Dates:
    """A date, or None, for each cell."""

    dates: list[datetime.date | None]
    are_months: list[bool] = field(default_factory=list)
    decisions: list[str] = field(default_factory=list)
    notes: list[Note] = field(default_factory=list)


@dataclass
class Judge:
    """`place` names the cells in messages. Only periods may be weeks or lack a year."""

    place: str
    options: Options
    is_period: bool = True
    is_header: bool = False
    is_weekly: bool = False

    def __post_init__(self) -> None:
        self.format = DateFormat.from_setting(self.options.date_format)
        self.result = Dates([])

    def read(self, cells: Sequence[Cell]) -> Dates:
        roles = SHAPES | self.name_and_number_roles(cells) | self.two_number_roles(cells)
        order = self.day_and_month_order(cells)
        parts = [self.parts_of(cell, roles, order) for cell in cells]
        is_weekly = self.is_period and self.counts_weeks(cells, parts)
        periods = [self.period_of(cell, own, is_weekly) for cell, own in zip(cells, parts, strict=True)]
        if any(period.week for period in periods):
            self.result.decisions.append("ISO weeks")
        if self.options.fiscal_offset_months is None and any(period.is_fiscal_year for period in periods):
            self.doubt("The years are fiscal, and were taken to start in January. Set abcd_fiscal_offset_months.")

        if self.is_period:
            periods = self.with_years(periods, [cell.spelling.labels for cell in cells])
        self.result.dates = [period.date(self.options.fiscal_offset_months or 0) for period in periods]
        self.result.are_months = [period.day is None and period.week is None for period in periods]
        return self.result

    def doubt(self, message: str) -> None:
        self.result.notes.append(Note("assumed_reading", f"In {self.place}: {message}"))

    def parts_of(self, cell: Cell, roles: dict[str, str], order: str | None) -> dict[str, int]:
        text, shape, values = cell.spelling.text, cell.spelling.shape, cell.spelling.values
        if date := self.format.read(cell.spelling.original):
            return {"y": date.year, "m": date.month, "d": date.day}
        if shape.startswith("W") and shape not in roles and len(values) + (shape in ("W8", "WNn", "WnN")) * 2 >= 3:
            shape = shape[1:]  # "Week of 4 January" is a date.

        if shape == "5" and 20_000 <= values[0] < 80_000:
            date = EXCEL_EPOCH + datetime.timedelta(values[0])
            return {"y": date.year, "m": date.month, "d": date.day}
        if shape == "8":
            return {"y": values[0] // 10_000, "m": values[0] // 100 % 100, "d": values[0] % 100}
        if shape in ("6", "W6") and 1900 <= values[0] // 100 < 2100:
            return {"y": values[0] // 100, "w" if "W" in shape else "?": values[0] % 100}
        if shape == "7" and 1900 <= values[0] // 1000 < 2100:
            return {"y": values[0] // 1000, "p": values[0] % 1000}
        if shape in DAY_AND_MONTH:
            own_order = self.format.order or "dm" if "." in text else order
            return dict(zip(f"{own_order}y", values, strict=True)) if own_order else {}
        if self.is_header and re.fullmatch(r"\d{4} \d\d?", text):
            return {"y": values[0], "#": values[1]}  # A numbered period under its year.
        # A spreadsheet makes 2027.1 of both January and October.
        if shape not in roles or re.fullmatch(r"\d{4}[.,]\d", text):
            return {}
        return dict(zip(roles[shape], values, strict=True))

    def period_of(self, cell: Cell, parts: dict[str, int], is_weekly: bool) -> Period:
        year, is_fiscal = (full_year(parts["y"]), False) if "y" in parts else cell.year or (None, False)
        is_fiscal |= "F" in cell.spelling.shape
        number = parts.get("?", parts.get("#"))
        if "w" in parts or (number is not None and is_weekly):
            if is_fiscal and self.options.fiscal_offset_months:
                raise InputError(f"In {self.place}, weeks are counted in a fiscal year. Give each week's date instead.")
            return Period(year, week=parts.get("w", number), is_fiscal_year=is_fiscal) if self.is_period else Period()
        if "p" in parts or "#" in parts:
            return Period(year, fiscal_period=parts.get("p", number), is_fiscal_year=is_fiscal) if year else Period()
        return Period(year, parts.get("m", number), parts.get("d"), is_fiscal_year=is_fiscal)

    def day_and_month_order(self, cells: Sequence[Cell]) -> str | None:
        """Decide for dates such as 1/2/2027. Dotted ones are day first."""
        slashed = [c for c in cells if c.spelling.shape.lstrip("W") in DAY_AND_MONTH and "." not in c.spelling.text]
        if self.format.order or not slashed:
            return self.format.order

        def dates(order: str) -> list[datetime.date | None]:
            return [self.period_of(cell, self.parts_of(cell, {}, order), False).date() for cell in slashed]

        readings = {order: dates(order) for order in ("dm", "md")}
        read = {
            order: sum(cell.frequency for cell, date in zip(slashed, own, strict=True) if date)
            for order, own in readings.items()
        }
        is_weekly = self.is_weekly or any(cell.spelling.shape.startswith("W") for cell in slashed)
        fitting = [
            order
            for order, own in readings.items()
            if are_a_week_apart(dates_read := list(filter(None, own)))
            or (not is_weekly and are_firsts_of_months(dates_read))
        ]
        if read["dm"] != read["md"]:
            order = max(read, key=read.__getitem__)
        elif readings["dm"] == readings["md"] or len(fitting) == 1:
            order = fitting[0] if fitting else "dm"
        else:
            example = min(
                cell.spelling.original
                for cell, *both in zip(slashed, *readings.values(), strict=True)
                if both[0] != both[1]
            )
            raise Ambiguity(
                f'In {self.place}, "{example}" could have the day or the month first.',
                "Set abcd_date_format to %d/%m/%Y or %m/%d/%Y.",
                "abcd_date_format",
                {"the day first": "dd/mm/yyyy", "the month first": "mm/dd/yyyy"},
            )
        self.result.decisions.append("day first" if order == "dm" else "month first")
        return order

    def name_and_number_roles(self, cells: Sequence[Cell]) -> dict[str, str]:
        is_day = self.is_period and numbers_are_days([cell.spelling for cell in cells], self.options.horizon_start.year)
        return {shape: roles.format("d" if is_day else "y") for shape, roles in NAME_AND_NUMBER.items()}

    def two_number_roles(self, cells: Sequence[Cell]) -> dict[str, str]:
        """01/27 and 1/4 are read only where one reading makes a run of months, or of weeks."""
        pairs = [cell.spelling.values for cell in cells if re.fullmatch(r"\D*\d\d?[-/_]\d\d?\D*", cell.spelling.text)]
        this_year, fitting = self.options.horizon_start.year, []
        for roles in ("my", "ym", "md", "dm") if self.is_period else ():
            parts = [{"y": this_year} | dict(zip(roles, pair, strict=True)) for pair in pairs]
            dates = [date for own in parts if (date := Period(full_year(own["y"]), own["m"], own.get("d")).date())]
            if len(dates) == len(pairs) and (are_a_week_apart(dates) if "d" in roles else are_a_month_apart(dates)):
                fitting.append(roles)
        return {"nn": fitting[0]} if len(fitting) == 1 else {}

    def counts_weeks(self, cells: Sequence[Cell], parts: Sequence[dict[str, int]]) -> bool:
        """Numbers past 12 make them all weeks, unless they are so few as to be slips."""
        counts: Counter[int] = Counter()
        years_with = {1: set[int](), 13: set[int]()}
        for cell, own in zip(cells, parts, strict=True):
            if 1 <= (number := own.get("?", own.get("#", 0))) <= 53:
                counts[number] += cell.frequency
                years_with.get(number, set()).add(own.get("y") or (cell.year or (0,))[0])
        if self.is_weekly or self.format.is_weekly or len(counts) < 2:
            return self.is_weekly or self.format.is_weekly

        usual = median(counts.values())
        high = {number for number, count in counts.items() if number > 12 and 2 * count >= usual}
        if not any(number - 1 in counts or number >= 52 for number in high) and len(high) < 3:
            return False
        if max(high) <= 16 and any(year + 1 in years_with[1] for year in years_with[13]):
            raise InputError(
                f"In {self.place}, a year has {max(high)} periods, which are neither months nor weeks. "
                "Give each period's date instead."
            )
        if max(high) == 13:
            self.doubt("The periods run to 13, and were read as weeks. Set abcd_date_format to yyyyww to confirm that.")
        return True

    def with_years(self, periods: list[Period], labels: list[tuple[str, ...]]) -> list[Period]:
        """Place periods that have no year in the horizon."""
        start, end = self.options.horizon_start, self.options.horizon_end
        open_places = [at for at, period in enumerate(periods) if period.year is None and (period.month or period.week)]
        yearless = [periods[at] for at in open_places]
        if not yearless:
            return periods

        def first_from_start(period: Period) -> Period:
            date = replace(period, year=start.year).date()
            return replace(period, year=start.year + (date is None or date < start))

        def inside(placed: list[Period]) -> int:
            return sum(start <= (period.date() or end) < end for period in placed)

        is_repeated = len(set(yearless)) < len(yearless)
        # Jan Actual and Jan Budget are one month twice, not two years.
        has_twins = len({(periods[at], labels[at]) for at in open_places}) > len(set(yearless))
        if self.is_header and not has_twins and (is_repeated or any(period.day or period.week for period in yearless)):
            placed = max((in_order(yearless, start.year + shift) for shift in (0, 1, -1)), key=inside)
        else:
            placed = [first_from_start(period) for period in yearless]
        if self.is_header and is_repeated and not has_twins:
            self.doubt(
                f"The periods repeat, and have no year. They were taken to run on from {placed[0].year}. "
                "Put the years in the row above them."
            )
        elif self.is_header and any(period.year for period in periods):
            self.doubt("Only some periods have a year. The others were placed in the horizon. Give each its year.")
        self.result.decisions.append("years from the horizon")
        by_place = dict(zip(open_places, placed, strict=True))
        return [by_place.get(at, period) for at, period in enumerate(periods)]


def in_order(periods: Sequence[Period], first_year: int) -> list[Period]:
    """Start a new year whenever a period is no later than the one before it."""
    placed, year, last = [], first_year, (0, 0)
    for period in periods:
        place = (period.week or period.month or 0, period.day or 0)
        year += place <= last
        last = place
        placed.append(replace(period, year=year))
    return placed


def are_firsts_of_months(dates: list[datetime.date]) -> bool:
    return all(date.day == 1 for date in dates)


def are_a_month_apart(dates: list[datetime.date]) -> bool:
    months = {12 * date.year + date.month for date in dates}
    return len(months) > 1 and max(months) - min(months) == len(months) - 1


def are_a_week_apart(dates: list[datetime.date]) -> bool:
    days = sorted({date.toordinal() for date in dates})
    return len(days) > 1 and days == list(range(days[0], days[-1] + 1, 7))


def numbers_are_days(spellings: Sequence[Spelling], this_year: int) -> bool:
    """Say whether the numbers in Jan 02, Jan 09 and so on make more sense as days than as years."""
    pairs = {
        spelling.values[:: 1 if shape == "Nn" else -1]
        for spelling in spellings
        if (shape := spelling.shape.lstrip("W")) in NAME_AND_NUMBER
    }
    numbers = {number for _, number in pairs}
    if not numbers or not numbers <= set(range(1, 32)):
        return False
    is_weekly = 3 * sum((month, number + 7) in pairs for month, number in pairs) >= len(pairs)
    is_month_end = all(Period(2027, month, number + 1).date() is None for month, number in pairs)
    far_off = sum(abs(2000 + number - this_year) > 10 for _, number in pairs)
    months = [12 * number + month for month, number in pairs]
    is_scattered = len(numbers) > 2 and 3 * far_off >= len(pairs) and 3 * len(pairs) < max(months) - min(months)
    return (
        (is_weekly and not all(number + 1 in numbers for number in numbers - {max(numbers)}))
        or len(numbers) > 20
        or is_scattered
        or (is_month_end and len(numbers) > 1)
        or (numbers == {1} and far_off > 0)
    )
