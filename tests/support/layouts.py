"""Writes one plan in the layouts that planners use, each drawn at random."""

import datetime
import random
from collections import defaultdict
from dataclasses import dataclass
from decimal import Decimal

import openpyxl
from babel.dates import format_date

MONTHS = [datetime.date(2026 + (month + 10) // 12, (month + 10) % 12 + 1, 1) for month in range(15)]
LANGUAGES = {"en": "Total", "de": "Summe", "fr": "Total", "es": "Total", "nl": "Totaal", "ru": "Итого", "ja": "合計"}
NUMBER_STYLES = [(".", "", "{}"), (".", ",", "{}"), (",", ".", "{}"), (",", "\u00a0", "{} EUR"), (".", "'", "EUR {}")]


def generated_plan(seed):
    """Map each item to its amounts for November 2026 to January 2028."""
    draw = random.Random(seed)
    return {f"P{number:02}": [Decimal(draw.randint(-500, 900_000)) / 100 for _ in MONTHS] for number in range(7)}


def in_horizon(plan):
    return {item: sum(amounts[2:14]) for item, amounts in plan.items()}


@dataclass
class Layout:
    shape: str
    periods: str
    language: str
    totals: str
    numbers: tuple
    has_title: bool
    suffix: str

    @classmethod
    def drawn(cls, draw):
        return cls(
            shape=draw.choice(["long", "wide", "wide", "paired"]),
            periods=draw.choice(["iso", "names", "names", "band", "labelled", "iso weeks", "yyyyww", "dated weeks"]),
            language=draw.choice(list(LANGUAGES)),
            totals=draw.choice(["none", "last", "first", "unlabelled", "subtotals", "tree", "flat tree"]),
            numbers=draw.choice(NUMBER_STYLES),
            has_title=draw.random() < 0.5,
            suffix=draw.choice(["csv", "csv", "txt", "xlsx"]),
        )

    def spelled_periods(self):
        """Give each period's month, whether it ends that month, its year and the rest of its text."""
        if self.periods in ("iso weeks", "yyyyww", "dated weeks"):
            pattern = {"iso weeks": "%G-W%V", "yyyyww": "%G%V", "dated weeks": "%d.%m.%Y"}[self.periods]
            weeks = defaultdict(list)
            for week in range(65):
                thursday = datetime.date(2026, 11, 5) + datetime.timedelta(weeks=week)
                weeks[MONTHS.index(thursday.replace(day=1))].append(thursday.strftime(pattern))
            return [(at, text == own[-1], "", text) for at, own in weeks.items() for text in own]
        pattern = {"iso": "yyyy-MM", "names": "LLL yyyy", "band": "LLLL", "labelled": "LLL-yy"}[self.periods]
        return [
            (
                at,
                True,
                str(month.year) if self.periods == "band" else "",
                format_date(month, pattern, self.language)
                + (" Act" if at < 3 else " Fcst") * (self.periods == "labelled"),
            )
            for at, month in enumerate(MONTHS)
        ]

    def lines(self, plan):
        def total(items):
            return [sum(amounts) for amounts in zip(*(plan[item] for item in items), strict=True)]

        word, lines = LANGUAGES[self.language], []
        for name, items in {"Tools": list(plan)[:4], "Paint": list(plan)[4:]}.items():
            lines += [(name, total(items))] * ("tree" in self.totals)
            lines += [("  " * (self.totals == "tree") + item, plan[item]) for item in items]
            lines += [(f"{name} {word}", total(items))] * (self.totals == "subtotals")
        grand = [("" if self.totals == "unlabelled" else word, total(plan))]
        return grand + lines if self.totals == "first" else lines + grand * (self.totals not in ("none", "flat tree"))

    def rows(self, plan, location):
        periods = self.spelled_periods()

        def cells(amounts):
            """A month's amount stands in its last week, which is the likeliest to be put in another month."""
            return [amounts[at] * is_last for at, is_last, _, _ in periods]

        lines = [(name, cells(amounts)) for name, amounts in self.lines(plan)]
        years, texts = [period[2] for period in periods], [period[3] for period in periods]
        if self.shape == "long":
            header = ["Location", "Item-ID", "Year" if any(years) else "Note", "Period", "Revenue"]
            return [header] + [
                [location, name, *cell] for name, own in lines for cell in zip(years, texts, own, strict=True)
            ]
        if self.shape == "paired":
            years, texts = ([part for own in parts for part in (own, "")] for parts in (years, texts))
            lines = [(name, [part for amount in own for part in (Decimal(3), amount)]) for name, own in lines]
            header = [["", "", *texts], ["Location", "Item-ID", *["Qty", "Amount"] * len(periods)]]
        else:
            header = [["Location", "Item-ID", *texts]]
        band = [year if year not in years[:at] else "" for at, year in enumerate(years)]
        return [["", "", *band]] * any(band) + header + [[location, name, *own] for name, own in lines]

    def write(self, plan, folder, location):
        rows = [["Demand plan"], ["Exported 15.12.2026"], []] * self.has_title + self.rows(plan, location)
        path = folder / f"{location}.{self.suffix}"
        if self.suffix == "xlsx":
            book = openpyxl.Workbook()
            for row in rows:
                book.active.append(row)
            book.save(path)
            return
        mark, gap, currency = self.numbers

        def spell(cell):
            if isinstance(cell, str):
                return cell
            return currency.format(f"{cell:,.2f}".translate({ord("."): mark, ord(","): gap}))

        delimiter, encoding = (";", "utf-8") if self.suffix == "csv" else ("\t", "utf-16")
        path.write_text("".join(delimiter.join(map(spell, row)) + "\n" for row in rows), encoding=encoding)
