"""Gives each column of a file its role: one of ours, a period, or ignored."""

from dataclasses import dataclass, field

from abcd.reading.headers import candidate_columns, header_key, positions_of
from abcd.reading.period_columns import WidePlan, find_period_columns
from abcd.reading.types import InputError, Options, RawTable

PERIOD_NAMES = ("period", "month", "week")


@dataclass
class ColumnRoles:
    """Positions in the file. An ignored column has a reason here only if the layout gives one."""

    found: dict[str, int]
    wide: WidePlan | None = None
    ignored: dict[int, str | None] = field(default_factory=dict)
    filters: list[int] = field(default_factory=list)
    fill_down: dict[str, int] = field(default_factory=dict)

    @property
    def periods(self) -> list[int]:
        return [at for positions in self.wide.positions.values() for at in positions] if self.wide else []

    @property
    def used(self) -> list[int]:
        return list(dict.fromkeys([*self.found.values(), *self.periods]))

    @property
    def period_name(self) -> str | None:
        return next((name for name in PERIOD_NAMES if name in self.found), None)


def assign_columns(table: RawTable, options: Options) -> ColumnRoles:
    names = table.header.names
    roles = ColumnRoles(match_columns(names, options))
    for name in PERIOD_NAMES:
        if name != roles.period_name and name in roles.found:
            roles.ignored[roles.found.pop(name)] = f"the {roles.period_name} column has the periods"

    if may_be_wide(roles, names, options):
        has_amounts = any(options.wanted[name].kind == "amount" for name in roles.found)
        others = {at: name for at, name in enumerate(names) if name and at not in roles.found.values()}
        roles.wide = find_period_columns(table.header, others, has_amounts, "year" in roles.found, options)
    if roles.wide:
        roles.ignored |= roles.wide.ignored
        for name in [
            name for name in roles.found if options.wanted[name].kind == "amount" or name in roles.wide.positions
        ]:
            roles.ignored[roles.found.pop(name)] = "the period columns have the amounts"
    if "year" in roles.found and not (roles.wide.lacks_years if roles.wide else roles.period_name):
        del roles.found["year"]

    for condition in options.conditions:
        if (at := find_column(condition["header"], roles, names)) is None:
            raise InputError(
                f"{condition['setting']} names {condition['header']}, but there is no such column. "
                f"Headers found: {', '.join(filter(None, names))}."
            )
        roles.filters.append(at)
    roles.fill_down = {name: at for name in options.fill_down if (at := find_column(name, roles, names)) is not None}
    used = {*roles.used, *roles.filters}
    roles.ignored = {at: roles.ignored.get(at) for at in range(len(names)) if at not in used}
    return roles


def match_columns(headers: list[str], options: Options) -> dict[str, int]:
    candidates = candidate_columns(headers, options)
    for name, positions in candidates.items():
        if len(positions) > 1:
            twins = ", ".join(headers[position] for position in positions)
            raise InputError(f"More than one column could be {name}: {twins}. Rename all but one.")
    return {name: positions[0] for name, positions in candidates.items()}


def may_be_wide(roles: ColumnRoles, names: list[str], options: Options) -> bool:
    """Not if the rows have periods, or abcd_columns has named one column as the measure."""
    measure = roles.found.get(options.measure)
    is_named = measure is not None and header_key(names[measure]) != header_key(options.measure)
    return not options.is_list and not roles.period_name and (not is_named or bool(options.period_columns))


def find_column(name: str, roles: ColumnRoles, headers: list[str]) -> int | None:
    """By the file's header, or by our name for it."""
    return next(iter(positions_of(name, headers)), roles.found.get(name))
