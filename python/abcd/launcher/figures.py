"""Adds up an input as the build will, near enough for the user to check it against their own sheet."""

import datetime
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import takewhile

from abcd.launcher.cells import Cells
from abcd.launcher.columns import FEW_VALUES, Columns
from abcd.launcher.headers import figure_in, names_documents, outlook
from abcd.launcher.macros import TOTAL_PATTERNS
from abcd.launcher.preview import Preview, reader_options
from abcd.launcher.settings import Settings, listed
from abcd.reading.columns import ColumnRoles, assign_columns, find_column
from abcd.reading.rows import assign_rows
from abcd.reading.values import read_numbers, select_values
from abcd.session import literal

NUMBERS = ("revenue", "units", "gross_profit", "unit_price", "price_per", "unit_factor")


@dataclass
class Figures:
    item_count: int
    total: float
    measure: str
    months: list[datetime.date]
    largest: list[tuple[str, float]]
    bad_row_count: int
    # For each unused column with a few values, what each adds.
    splits: dict[str, dict[str, float]] = field(default_factory=dict)


def key_of(text: str) -> str:
    """SQL for a cell as a filter compares it."""
    return f"lower(trim(regexp_replace(coalesce({text}, ''), '[\\s\\pZ]+', ' ', 'g')))"


def cell_of(file: Preview, roles: ColumnRoles, header: str) -> str:
    at = find_column(header, roles, file.headers)
    return "null::varchar" if at is None else file.table.columns[at].text


def values_present(columns: Columns, header: str, values: Sequence[str]) -> list[str]:
    file, keys = columns.file, ", ".join(key_of(literal(own)) for own in values)
    cell = key_of(cell_of(file, columns.roles, header))
    query = f"select list(distinct list_position([{keys}], {cell})) from ({file.table.sql})"
    return [values[at - 1] for at in sorted(filter(None, file.connection.sql(query).fetchall()[0][0] or []))]


def is_split(column: Cells) -> bool:
    is_figure = column.are_numbers and (
        figure_in(column.header) or not column.are_whole or 2 * len(column.values) > len(column.filled)
    )
    has_few = 2 <= len(set(column.texts)) <= FEW_VALUES
    return has_few and not (is_figure or column.are_dates or names_documents(column.header))


def rows_of(file: Preview, settings: Settings, splits: Sequence[str], kept: Settings) -> str:
    """SQL for its rows under our names. Any doubt about its numbers or dates is raised here."""
    options, connection = reader_options(file.input_name, settings), file.connection
    roles = assign_columns(file.table, options)
    numbers = read_numbers(connection, file.table, roles, options)
    row_roles = assign_rows(connection, file.table, roles, [] if options.is_list else numbers.to_add_up(), options)
    conditions = ["true"]
    for header, entry in kept.items():
        values = entry.get("not") if isinstance(entry, dict) else entry
        keys = ", ".join(key_of(literal(own)) for own in listed(values) or [""])
        conditions.append(f"{key_of(cell_of(file, roles, str(header)))} {'not ' * isinstance(entry, dict)}in ({keys})")
    cells = ", ".join(f"coalesce(trim({cell_of(file, roles, header)}), '')" for header in splits)
    extras = {"is_kept": " and ".join(conditions), "splits": f"[{cells}]::varchar[]"}
    blanks = {"item_id": "varchar", "item_name": "varchar", "location": "varchar", "period": "date"}
    blank_row = ", ".join(f"null::{blanks.get(name, 'double')} as {name}" for name in [*blanks, *NUMBERS])
    rows = select_values(connection, file.table, roles, row_roles.by_row, numbers, extras).sql
    unread = [f"({name} is null and {key_of(f'{name}__raw::varchar')} <> '')" for name in numbers.columns]
    unread += ["period is null"] * bool(roles.wide or roles.period_name)
    return f"""
        from (
            select *, {" or ".join(["shape_problem is not null", *unread])} as is_bad
            from (({rows}) union all by name (select {blank_row} limit 0))
        )
        where row_role is null and trim(item_id) <> ''
    """


class Sums:
    """One scan of each file leaves a sum for each item, month and value of an unused column."""

    def __init__(self, columns: Columns, files: Sequence[Preview], item_list: Columns | None) -> None:
        self.columns, self.connection, settings = columns, columns.file.connection, columns.settings
        left_out = columns.lines.choices[columns.input_name].left_out
        self.splits = [
            own.header
            for own in columns.unused
            if own.header in left_out or (is_split(own) and own.header not in columns.filter)
        ]
        found = {*columns.found, *(wide.positions if (wide := columns.roles.wide) else [])}
        self.measure = next((own for own in (settings.get("abcd_measure"), "revenue") if own in found), "revenue")
        prices = "select null::varchar as item_id, null::double as list_price"
        if item_list and "unit_price" in item_list.found and self.measure not in found:
            rows = rows_of(item_list.file, item_list.settings, [], {})
            price = "max(unit_price / coalesce(price_per, 1))"
            prices = f"select trim(item_id) as item_id, {price} as list_price {rows} and not is_bad group by 1"
        units = "units * coalesce(unit_factor, 1)"
        priced = f"coalesce(units * unit_price / coalesce(price_per, 1), {units} * list_price)"
        amount = priced if self.measure not in found else units if self.measure == "units" else self.measure
        for file in files:
            queries = f"""
                select
                    trim(own.item_id) as item_id, location, splits, is_kept, is_bad,
                    case when shape_problem is null then date_trunc('month', period)::date end as month,
                    count(*) as row_count, any_value(item_name) as item_name,
                    coalesce(sum({amount}), 0)::double as amount
                from ({rows_of(file, settings, self.splits, columns.filter)}) as own
                left join ({prices}) as prices on trim(own.item_id) = prices.item_id
                group by all
            """
            file.connection.execute(
                f"{'create or replace table sums as' if file is files[0] else 'insert into sums'} {queries}"
            )

    def months(self) -> list[datetime.date]:
        """The first and the last, if it has periods."""
        ends = self.connection.sql("select min(month), max(month) from sums where is_kept").fetchall()[0]
        return [own for own in ends if own]

    def months_of_actuals(self) -> int:
        """How many months a wide plan starts with that are labelled as past, if the rest are not."""
        if not (wide := self.columns.roles.wide):
            return 0
        columns = zip(wide.dates, next(iter(wide.positions.values())), strict=True)
        months = [(date.replace(day=1), outlook(self.columns.file.headers[at]) < 0) for date, at in columns]
        past = {month for month, _ in takewhile(lambda own: own[1], months)}
        return 0 if all(is_past for _, is_past in months) else len(past)

    def between(self, start: datetime.date, end: datetime.date) -> Figures:
        label, name = literal(TOTAL_PATTERNS["label"]), "concat_ws(' ', item_id, any_value(item_name))"
        is_total = " or ".join(f"regexp_matches({key_of(own)}, {label})" for own in ("item_id", "location"))
        self.connection.execute(f"""
            create or replace temporary table counted as
            from sums
            where not is_bad and coalesce(month >= '{start}' and month < '{end}', true) and not ({is_total})
        """)
        bad = f"select coalesce(sum(row_count), 0) from sums where is_bad and is_kept and not ({is_total})"
        items = f"select {name}, sum(amount) as amount from counted where is_kept group by item_id"
        count, total = self.connection.sql(f"select count(*), coalesce(sum(amount), 0) from ({items})").fetchall()[0]
        ends = self.connection.sql("select min(month), max(month) from counted where is_kept").fetchall()[0]
        largest = self.connection.sql(f"{items} order by amount desc, item_id limit 3").fetchall()
        (bad_row_count,) = self.connection.sql(bad).fetchall()[0]
        figures = Figures(count, total, self.measure, [own for own in ends if own], largest, bad_row_count)
        for at, header in enumerate(self.splits, 1):
            parts = f"select splits[{at}], coalesce(sum(amount) filter (is_kept), 0) from counted group by 1"
            figures.splits[header] = dict(self.connection.sql(f"{parts} order by 2 desc, 1 limit 50").fetchall())
        return figures
