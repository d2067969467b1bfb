"""Turns a raw table into the rows that staging expects: see describe_input in macros/inputs."""

import datetime
import re
from dataclasses import dataclass, field, replace

import duckdb

from abcd.reading.dates import NAME, DateStyle, date_sql, decide_order, style_from_setting
from abcd.reading.headers import match_columns
from abcd.reading.numbers import SQL_TYPES, decide_marks, number_sql
from abcd.reading.samples import distinct_cells
from abcd.reading.types import Options, RawTable
from abcd.reading.wide import has_no_year, month_columns
from abcd.session import literal

NUMERIC_TYPE = re.compile(r"U?(TINY|SMALL|BIG|HUGE)?INT(EGER)?$|DECIMAL|DOUBLE$|FLOAT$")


@dataclass
class Field:
    """One of our columns: where it is in the file, and the cells that show how it is written."""

    header: str
    cell: str
    sql_type: str
    samples: list[str] = field(default_factory=list)

    @property
    def text(self) -> str:
        if self.sql_type == "VARCHAR":
            return self.cell
        text = f"cast({self.cell} as varchar)"
        # An id held as a number is 1234, not 1234.0.
        return f"regexp_replace({text}, '[.]0*$', '')" if NUMERIC_TYPE.match(self.sql_type) else text


@dataclass
class Selection:
    sql: str
    found: dict[str, str]
    formats: dict[str, str]


def select_rows(connection: duckdb.DuckDBPyConnection, table: RawTable, file_name: str, options: Options) -> Selection:
    positions = match_columns(table.headers, options)
    cells = [Field(header, f"c{at}", table.types[at]) for at, header in enumerate(table.headers)]
    fields = {name: replace(cells[at], samples=[cells[at].text]) for name, at in positions.items()}
    style = style_from_setting(connection, options.date_format) if options.date_format else DateStyle()

    months = month_columns(connection, table.headers, positions, options, style)
    filled = [cells[at] for at in dict.fromkeys([*positions.values(), *months])]
    rows = f"select * from ({table.sql}) where {' or '.join(map(is_filled, filled)) or 'true'}"
    if months:
        rows = unpivot(rows, {cells[at].cell: date for at, date in months.items()}, cells, fields, options)
    else:
        rows = f"select *, null::varchar as month_header, true as is_first_cell from ({rows})"
        join_year_and_month(fields)

    readings, formats = typed_readings(connection, table, fields, options, style)
    columns = []
    for name, wanted in options.wanted.items():
        if name in readings:
            columns += [f"{readings[name]} as {wanted.alias}", f"{fields[name].cell} as {wanted.alias}__raw"]
        elif name in fields:
            text = fields[name].text
            columns.append(f"{unwrapped(text) if table.may_have_quotes else text} as {wanted.alias}")
    columns += [
        f"{literal(file_name)} as source_file, source_row, month_header, is_first_cell, shape_problem",
        f"concat_ws(chr(9), {', '.join(cell.cell for cell in cells)}) as row_text",
    ]
    sql = "select\n        " + ",\n        ".join(columns) + f"\n    from ({rows})"
    return Selection(sql, {name: found.header for name, found in fields.items()}, formats)


def is_filled(cell: Field) -> str:
    if cell.sql_type != "VARCHAR":
        return f"{cell.cell} is not null"
    # Any text that starts with a visible ASCII character passes on the cheap comparison.
    return f"({cell.cell} between '!' and '~' or regexp_matches({cell.cell}, '[^\\s\\pZ\\pC]'))"


def unwrapped(text: str) -> str:
    """Exports write ="00123" to stop Excel from dropping the zeros."""
    return f"""case when {text} like '="%"' then {text}[3:-2] else {text} end"""


def unpivot(
    rows: str,
    months: dict[str, datetime.date],
    cells: list[Field],
    fields: dict[str, Field],
    options: Options,
) -> str:
    """Give each month's cell a row of its own, and point the measure and the period at it."""
    columns = [cell for cell in cells if cell.cell in months]
    is_numeric = all(NUMERIC_TYPE.match(column.sql_type) for column in columns)
    amounts = [column.cell if is_numeric else column.text for column in columns]
    for name in [name for name in fields if options.wanted[name].kind == "amount"]:
        del fields[name]
    fields[options.measure] = Field("(month columns)", "month_cell", "DOUBLE" if is_numeric else "VARCHAR", amounts)
    if "year" in fields and all(has_no_year(column.header) for column in columns):
        fields["month"] = Field("(month columns)", "month_header", "VARCHAR")
        join_year_and_month(fields)
    else:
        fields.pop("year", None)
        fields["period"] = Field("(month columns)", "month_date", "DATE")

    lists = {
        "month_cell": amounts,
        "month_date": [f"date '{date}'" for date in months.values()],
        "month_header": [literal(column.header) for column in columns],
        "is_first_cell": ["true"] + ["false"] * (len(columns) - 1),
    }
    unnested = ", ".join(f"unnest([{', '.join(values)}]) as {name}" for name, values in lists.items())
    return f"select *, {unnested} from ({rows})"


def join_year_and_month(fields: dict[str, Field]) -> None:
    """Make one period of a period or month column, with the year column where the cell has no year."""
    year, month = fields.pop("year", None), fields.pop("month", None)
    period = fields.get("period", month)
    if period is None:
        return
    if year and not period.sql_type.startswith(("DATE", "TIMESTAMP")):
        is_bare = f"regexp_full_match(lower(trim({period.text})), {literal(NAME + '|[0-9]{1,2}')})"
        joined = f"concat(trim({year.text}), '-', trim({period.text}))"
        cell = f"case when {is_bare} then {joined} else {period.text} end"
        period = replace(period, cell=cell, sql_type="VARCHAR")
    fields["period"] = period


def typed_readings(
    connection: duckdb.DuckDBPyConnection,
    table: RawTable,
    fields: dict[str, Field],
    options: Options,
    style: DateStyle,
) -> tuple[dict[str, str], dict[str, str]]:
    """Return the SQL for each number and date, and the format that was decided for each header."""
    kinds = {name: options.wanted[name].kind for name in fields}
    spelled_numbers = {
        found.header: found.samples
        for name, found in fields.items()
        if kinds[name] in SQL_TYPES and not NUMERIC_TYPE.match(found.sql_type)
    }
    formats = decide_marks(connection, table, spelled_numbers, options.decimal_mark)

    readings = {}
    for name, found in fields.items():
        if sql_type := SQL_TYPES.get(kinds[name]):
            mark = formats.get(found.header)
            readings[name] = number_sql(found.text, mark, sql_type) if mark else f"try_cast({found.cell} as {sql_type})"
        elif kinds[name] == "date" and found.sql_type == "TIMESTAMP WITH TIME ZONE":
            readings[name] = f"cast(timezone('UTC', {found.cell}) as date)"
        elif kinds[name] == "date" and found.sql_type.startswith(("DATE", "TIMESTAMP")):
            readings[name] = f"cast({found.cell} as date)"
        elif kinds[name] == "date":
            order = style.order
            if found.samples and not style.user_format:
                sample, whole = (distinct_cells(table, found.samples, rows) for rows in (None, "true"))
                order = decide_order(connection, f"column {found.header}", sample, whole)
            start = options.horizon_start if name == "period" else None
            readings[name] = date_sql(found.text, replace(style, order=order, horizon_start=start))
            if order:
                formats[found.header] = style.user_format or order
    return readings, formats
