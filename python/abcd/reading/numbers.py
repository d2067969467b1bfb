"""Reads numbers as people write them, and decides each column's decimal mark."""

from dataclasses import dataclass

import duckdb

from abcd.reading.currencies import any_of, currencies_in
from abcd.reading.samples import distinct_cells
from abcd.reading.types import TRUE_NUMBER_SUFFIX, Ambiguity, RawTable
from abcd.session import literal

SQL_TYPES = {"amount": "decimal(18, 4)", "price": "decimal(19, 8)", "multiple": "decimal(19, 8)"}
# Odd spaces, the curly apostrophe, the minus sign and dashes, and full-width digits and marks, with their plain forms.
TYPOGRAPHIC = "\u00a0\u202f\u2009\u3000\t\u2019\u2212\u2013\u2014０１２３４５６７８９．，＋－（）"
PLAIN = "     '---0123456789.,+-()"


@dataclass(frozen=True)
class NumberStyle:
    mark: str
    currencies: tuple[str, ...] = ()


def number_sql(cell: str, style: NumberStyle, sql_type: str) -> str:
    """Return SQL for a cell's number, or null if it is not written in this style."""
    mark = style.mark
    other = "," if mark == "." else "."
    grouped = "|".join(rf"[1-9]\d{{0,2}}(?:[{gap}]\d{{3}})+" for gap in (other, " ", "'"))
    lakhs = r"|[1-9]\d?(?:,\d\d)+,\d{3}" if mark == "." else ""
    number = rf"(?:(?:\d+|{grouped}{lakhs})(?:[{mark}]\d*)?|[{mark}]\d+)"
    signed = rf"(?:[-+] *)?{number}|{number} *-|\( *{number} *\)"
    scientific = rf"[-+]?\d+(?:[.{mark}]\d+)?[eE][-+]?\d+"

    bare = f"translate({cell}, {literal(TYPOGRAPHIC)}, {literal(PLAIN)})"
    if style.currencies:
        bare = f"regexp_replace({bare}, {literal(any_of(style.currencies))}, ' ', 'g')"
    digits = f"replace(regexp_replace(bare, '[^0-9{mark}]', '', 'g'), ',', '.')"
    spelled_out = f"""list_transform([trim({bare})], lambda bare: case
            when regexp_full_match(bare, {literal(signed)})
                then try_cast(if(regexp_matches(bare, '[-(]'), '-', '') || {digits} as {sql_type})
            when regexp_full_match(bare, {literal(scientific)}) then try_cast(replace(bare, ',', '.') as {sql_type})
            when bare in ('-', '--') then 0::{sql_type}
        end)[1]"""
    # Most cells are plain, and coalesce never runs the patterns on those.
    if mark == ".":
        plain = f"try_cast({cell} as {sql_type})"
    else:
        plain = f"case when not contains({cell}, '.') then try_cast(replace({cell}, ',', '.') as {sql_type}) end"
    return f"coalesce({plain}, {spelled_out})"


@dataclass
class MarkEvidence:
    points: int
    commas: int
    true_numbers: int
    cells: int
    ambiguous_example: str | None

    def mark(self, is_comma_separated: bool) -> str | None:
        """A stray "2,11" among a workbook's true numbers, or in a comma-separated file, is a typing slip."""
        is_rare = self.commas < 3 and self.commas * 100 < self.cells
        is_slip = self.commas < self.true_numbers or (is_comma_separated and is_rare)
        if self.commas > self.points and not is_slip:
            return ","
        return "." if self.points else None


def weigh_marks(connection: duckdb.DuckDBPyConnection, cells_sql: str, currencies: tuple[str, ...]) -> MarkEvidence:
    by_point, by_comma = (number_sql("cell", NumberStyle(mark, currencies), SQL_TYPES["amount"]) for mark in ".,")
    return MarkEvidence(
        *connection.execute(f"""
            select
                coalesce(sum(frequency) filter (by_point is not null and by_comma is null), 0),
                coalesce(sum(frequency) filter (by_comma is not null and by_point is null), 0),
                coalesce(sum(frequency) filter (suffix(cell, '{TRUE_NUMBER_SUFFIX}')), 0),
                coalesce(sum(frequency), 0),
                min(cell) filter (by_point <> by_comma)
            from (select *, {by_point} as by_point, {by_comma} as by_comma from ({cells_sql}))
        """).fetchall()[0]
    )


def decide_styles(
    connection: duckdb.DuckDBPyConnection,
    table: RawTable,
    columns: dict[str, tuple[str, list[str]]],
    setting: str | None,
) -> dict[str, NumberStyle]:
    """Give a style to each of our columns, from its header and cells. A row that contradicts it is a bad row."""
    is_comma_separated = table.delimiter == ","
    marks, undecided, currencies = {}, {}, {}
    for name, (_, cells) in columns.items():
        sample = distinct_cells(table, cells)
        all_cells = sample if table.is_large else distinct_cells(table, cells, "try_cast(cell as double) is null")
        currencies[name] = currencies_in(connection, all_cells)
        if mark := setting or weigh_marks(connection, sample, currencies[name]).mark(is_comma_separated):
            marks[name] = mark
        else:
            undecided[name] = columns[name]

    elsewhere = set(marks.values())
    for name, (header, cells) in undecided.items():
        if len(elsewhere) == 1:
            marks[name] = min(elsewhere)
        elif is_comma_separated and not elsewhere:
            marks[name] = "."
        else:
            marked = distinct_cells(table, cells, "true" if table.sheet else "regexp_matches(cell, '[.,．，]')")
            evidence = weigh_marks(connection, marked, currencies[name])
            mark = evidence.mark(is_comma_separated)
            if evidence.ambiguous_example and not mark:
                example = evidence.ambiguous_example
                place = "the period columns" if len(cells) > 1 else f"column {header}"
                marks_for = {"thousands": "," if "." in example else ".", "decimals": "." if "." in example else ","}
                raise Ambiguity(
                    f'In {place}, "{example}" could hold a decimal mark or a thousands separator.',
                    'Set abcd_decimal_mark to "." or ",".',
                    "abcd_decimal_mark",
                    marks_for,
                )
            marks[name] = mark or "."
    return {name: NumberStyle(mark, currencies[name]) for name, mark in marks.items()}
