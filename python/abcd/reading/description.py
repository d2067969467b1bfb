"""Describes a file's columns as stg_abcd__headers does a table's, with a slot for each that the checks read."""

from collections.abc import Mapping
from typing import Any

from abcd.reading.column_doubts import holds_currencies, holds_periods
from abcd.reading.columns import ColumnRoles
from abcd.reading.forms import as_filter_has_it
from abcd.reading.headers import header_key, place_name
from abcd.reading.types import Options, RawTable

Row = dict[str, Any]
PERIOD_COLUMNS = "(period columns)"


class Slots:
    """A header has one slot in all the files of an input. The first slots are those of the filters."""

    def __init__(self, options: Options, has_several_files: bool) -> None:
        self.options, self.has_several_files = options, has_several_files
        self.numbers: dict[str, int] = {}

    def of(self, key: str) -> int:
        return self.numbers.setdefault(key, len(self.options.conditions) + len(self.numbers) + 1)


def describe_columns(
    table: RawTable, roles: ColumnRoles, samples: Mapping[int, list[str]], extras: Mapping[str, str], slots: Slots
) -> list[Row]:
    """A row for each way in which a column is read. One with a slot has its `cell_sql`, as `extras` have theirs."""
    options, names = slots.options, table.header.names
    read_as = {name: "period" if name == roles.period_name else name for name in roles.found}
    ways: list[tuple[int, Row]] = [(at, {"read_as": read_as[name]}) for name, at in roles.found.items()]
    ways += [(at, {}) for at in dict.fromkeys(roles.periods)]
    for at, condition in zip(roles.filters, options.conditions, strict=True):
        cell = as_filter_has_it(table.columns[at].text, condition["texts"])
        ways.append((at, {"slot": condition["slot"], "cell_sql": cell}))
    rows: list[Row] = [{"column_number": at + 1, "header": names[at], "is_used": True} | way for at, way in ways]
    rows += ignored_columns(table, roles, samples, slots)

    # SQL tells headers apart across Unicode forms, so one that a setting names gets the key of that name.
    keys = {header_key(name): key for name, key in options.header_keys.items()}
    # A column that abcd_fill_down names in two ways is known by our name already.
    filled_as = {at: name for name, at in sorted(roles.fill_down.items(), key=lambda fill: fill[0] not in roles.found)}
    for row in rows:
        at, key = row["column_number"] - 1, header_key(row["header"])
        row |= {"is_named": bool(names[at]), "header_key": keys.get(key, key), "filled_as": filled_as.get(at)}

    # These are no one column of the file.
    of_periods = ["period", *roles.wide.positions] if roles.wide else []
    rows += [{"header": PERIOD_COLUMNS, "read_as": name, "is_used": True} for name in of_periods]
    if "currency_sign" in extras:
        rows.append(unheaded("currency", "currency signs", extras["currency_sign"], slots))
    if slots.has_several_files:
        rows.append(unheaded("files", "files", extras["source_file"], slots))
    return rows


def unheaded(name: str, holds: str, cell: str, slots: Slots) -> Row:
    return {"header": name, "header_key": name, "holds": holds, "slot": slots.of(f"({holds})"), "cell_sql": cell}


def ignored_columns(table: RawTable, roles: ColumnRoles, samples: Mapping[int, list[str]], slots: Slots) -> list[Row]:
    """Those that the layout does not explain get a slot."""
    rows: list[Row] = []
    for at, reason in roles.ignored.items():
        header, cells = table.columns[at].header, samples[at]
        if not header and not any(cells):
            continue
        header = header or place_name(at)
        row: Row = {"column_number": at + 1, "header": header, "left_out_because": reason}
        if not reason:
            is_twin = any(header_key(header) == header_key(other["header"]) for other in rows)
            row["slot"] = slots.of(f"{header_key(header)} {at if is_twin else ''}")
            row["cell_sql"] = as_filter_has_it(table.columns[at].text, [])
            row["holds"] = "currency" if holds_currencies(cells) else "period" if holds_periods(cells) else None
        rows.append(row)
    return rows
