"""Writes the SQL that reads a file's values under our names, once its columns and rows have their roles."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

import duckdb

from abcd.reading.columns import ColumnRoles
from abcd.reading.currencies import any_of
from abcd.reading.dates import DateReading, read_dates, read_headers_by_year
from abcd.reading.forms import in_one_form
from abcd.reading.numbers import SQL_TYPES, NumberStyle, decide_styles, number_sql
from abcd.reading.periods import Judge
from abcd.reading.types import Column, Note, Options, RawTable
from abcd.reading.words import WEEK, has_word
from abcd.session import listed_rows, literal

FREE_TEXTS = ("item_name", "abcd_class", "reason", "approved_by")


@dataclass
class Numbers:
    """The file's columns behind each of our amounts and prices, and how those that are text are written."""

    columns: dict[str, list[Column]]
    styles: dict[str, NumberStyle]
    options: Options

    def sql(self, name: str, cell: str) -> str:
        sql_type = SQL_TYPES[self.options.wanted[name].kind]
        style = self.styles.get(name)
        return number_sql(cell, style, sql_type) if style else f"try_cast({cell} as {sql_type})"

    def cells(self, name: str) -> list[str]:
        is_text = name in self.styles
        return [column.text if is_text and column.is_numeric else column.cell for column in self.columns[name]]

    @property
    def added_up(self) -> str:
        """The measure, or failing that what it is worked out from. Empty if the file has neither."""
        return next((name for name in (self.options.measure, "revenue", "units") if name in self.columns), "")

    def to_add_up(self) -> list[str]:
        """Return SQL for each of a row's amounts of that."""
        return [self.sql(self.added_up, cell) for cell in self.cells(self.added_up)] if self.added_up else []

    def currency_sign(self) -> str | None:
        signs = [
            f"nullif(regexp_extract({name}_cell, {literal(any_of(style.currencies))}), '')"
            for name, style in self.styles.items()
            if style.currencies
        ]
        return f"coalesce({', '.join(signs)})" if signs else None


def read_numbers(
    connection: duckdb.DuckDBPyConnection, table: RawTable, roles: ColumnRoles, options: Options
) -> Numbers:
    positions = {name: [at] for name, at in roles.found.items() if options.is_number(name)}
    positions |= roles.wide.positions if roles.wide else {}
    columns = {name: [table.columns[at] for at in own] for name, own in positions.items()}
    spelled = {
        name: (own[0].header, [column.cell if column.sql_type == "VARCHAR" else column.text for column in own])
        for name, own in columns.items()
        if not all(column.is_numeric for column in own)
    }
    return Numbers(columns, decide_styles(connection, table, spelled, options.decimal_mark), options)


@dataclass
class Selection:
    sql: str
    formats: dict[str, str]
    notes: list[Note] = field(default_factory=list)


def select_values(
    connection: duckdb.DuckDBPyConnection,
    table: RawTable,
    roles: ColumnRoles,
    row_roles: Mapping[int, str],
    numbers: Numbers,
    extras: Mapping[str, str],
) -> Selection:
    """`extras` are further columns to give, as SQL by name."""
    options = numbers.options
    steps = {"file_rows": table.sql, "with_roles": with_roles(table, roles, row_roles)}
    if roles.fill_down:
        steps["filled_down"] = filled_down(table, roles, options)
    filled_rows = f"{named_steps(steps)} from {list(steps)[-1]}"
    steps["cells"] = one_row_per_period(list(steps)[-1], table, roles, numbers)

    dates = date_readings(connection, replace(table, sql=filled_rows) if roles.fill_down else table, roles, options)
    columns = []
    for name, wanted in options.wanted.items():
        if name in numbers.columns:
            columns += [f"{numbers.sql(name, f'{name}_cell')} as {name}", f"{name}_cell as {name}__raw"]
        elif name in dates:
            raw, reading = dates[name]
            columns += [f"{reading.sql} as {name}", f"{raw} as {name}__raw"]
        elif name in roles.found and name not in ("year", "month", "week"):
            text = table.columns[roles.found[name]].text
            columns += text_columns(name, wanted.alias, unwrapped(text) if table.may_have_quotes else text)
    columns += [f"{sql} as {name}" for name, sql in extras.items()]
    columns.append("source_row, month_header, is_first_cell, shape_problem")
    columns.append("case when row_role = 'heading' then 'layout' else row_role end as row_role")

    sql = named_steps(steps) + "\n\nselect\n    " + ",\n    ".join(columns) + "\nfrom cells"
    sql += "".join(f"\n{reading.join}" for _, reading in dates.values() if reading.join)
    formats = {name: f"decimal {'point' if style.mark == '.' else 'comma'}" for name, style in numbers.styles.items()}
    formats |= {
        name: ", ".join(dict.fromkeys(own.judged.decisions)) for name, (_, own) in dates.items() if own.judged.decisions
    }
    return Selection(sql, formats, [note for _, reading in dates.values() for note in reading.judged.notes])


def text_columns(name: str, alias: str, text: str) -> list[str]:
    """Locations and dimensions are given one form, as items are grouped by them. Ids stay as they are."""
    if name == "item_id":
        return [f"{text} as item_id", f"if(strlen({text}) = length({text}), null, {in_one_form(text)}) as plain_id"]
    if name == "location":
        return [f"{in_one_form(text)} as location", f"{text} as written_location"]
    return [f"{text if name in FREE_TEXTS else in_one_form(text)} as {alias}"]


def named_steps(steps: Mapping[str, str]) -> str:
    return "with " + ",\n\n".join(f"{name} as (\n    {step}\n)" for name, step in steps.items())


def with_roles(table: RawTable, roles: ColumnRoles, row_roles: Mapping[int, str]) -> str:
    is_filled = " or ".join(table.columns[at].is_filled for at in roles.used) or "true"
    role = f"case when {is_filled} then {'given.role' if row_roles else 'null::varchar'} else 'blank' end as row_role"
    if not row_roles:
        return f"select *, {role} from file_rows"
    given = listed_rows(
        [{"row": row, "role": own} for row, own in sorted(row_roles.items())], {"row": "bigint", "role": "varchar"}
    )
    return f"select file_rows.*, {role} from file_rows left join ({given}) as given on source_row = given.row"


def filled_down(table: RawTable, roles: ColumnRoles, options: Options) -> str:
    """A heading or a total may give the label for the rows below it, unless that is the word Total."""
    filled = []
    for column in (table.columns[at] for at in dict.fromkeys(roles.fill_down.values())):
        is_total = f"regexp_matches(lower(trim({column.text})), {literal(options.total_patterns['word'])})"
        is_source = f"{column.is_filled} and (row_role is null or (row_role <> 'layout' and not {is_total}))"
        above = f"last_value(case when {is_source} then {column.cell} end ignore nulls) over (order by source_row)"
        filled.append(f"case when row_role is null then {above} else {column.cell} end as {column.cell}")
    return f"select * replace ({', '.join(filled)}) from with_roles"


def one_row_per_period(rows: str, table: RawTable, roles: ColumnRoles, numbers: Numbers) -> str:
    lists = {f"{name}_cell": numbers.cells(name) for name in numbers.columns}
    if wide := roles.wide:
        headers = [[table.columns[at].header for at in own] for own in zip(*wide.positions.values(), strict=True)]
        lists |= {
            "period_date": [f"date '{date}'" for date in wide.dates] or ["null::date"],
            "period_text": [literal(own[0]) for own in headers] or ["null::varchar"],
            "month_header": [literal(" / ".join(own)) for own in headers] or ["null::varchar"],
            "is_first_cell": ["true"] + ["false"] * (len(headers) - 1),
        }
    else:
        lists |= {"month_header": ["null::varchar"], "is_first_cell": ["true"]}
    cells = (
        f"unnest([{', '.join(own)}]) as {name}" if len(own) > 1 else f"{own[0]} as {name}"
        for name, own in lists.items()
    )
    return f"select *, {', '.join(cells)} from {rows}"


def date_readings(
    connection: duckdb.DuckDBPyConnection, table: RawTable, roles: ColumnRoles, options: Options
) -> dict[str, tuple[str, DateReading]]:
    """Map each of our date columns to its cell and its reading."""
    year = table.columns[roles.found["year"]] if "year" in roles.found else None
    readings = {}
    for name, at in roles.found.items():
        column, is_period = table.columns[at], name == roles.period_name
        if is_period or options.wanted[name].kind == "date":
            is_weekly = is_period and has_word(column.header, WEEK)
            judge = Judge(f"column {column.header}", options, is_period=is_period, is_weekly=is_weekly)
            reading = read_dates(connection, table, column, year if is_period else None, judge)
            readings["period" if is_period else name] = (
                column.text if column.has_true_numbers else column.cell,
                reading,
            )
    if roles.wide and year:
        headers = [table.columns[at].header for at in next(iter(roles.wide.positions.values()), [])]
        readings["period"] = (
            year.text,
            read_headers_by_year(connection, table, headers, year, Judge("the header", options)),
        )
    elif roles.wide:
        readings["period"] = ("month_header", DateReading("period_date"))
        readings["period"][1].judged.decisions += roles.wide.decisions
    return readings


def unwrapped(text: str) -> str:
    """Exports write ="00123" to stop Excel from dropping the zeros."""
    return f"""case when {text} like '="%"' then {text}[3:-2] else {text} end"""
