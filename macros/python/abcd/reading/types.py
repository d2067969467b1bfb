"""What the parts of the reader hand to each other."""

from dataclasses import dataclass, field


class InputError(Exception):
    """A file cannot be read. The message is one line for the user, with the remedy."""


@dataclass(frozen=True)
class WantedColumn:
    alias: str
    kind: str
    headers: list[str]


@dataclass(frozen=True)
class Options:
    input_name: str
    wanted: dict[str, WantedColumn]
    measure: str
    horizon_start: str
    date_format: str | None = None
    decimal_mark: str | None = None
    encoding: str | None = None
    sheet: str | None = None


@dataclass
class RawTable:
    """A file as SQL, whose cells are c0, c1, ... beside source_row and shape_problem."""

    sql: str
    headers: list[str]
    types: list[str]
    header_row: int | None = None
    sheet: str | None = None
    encoding: str | None = None
    delimiter: str | None = None
    may_have_quotes: bool = False
    notes: list[str] = field(default_factory=list)
