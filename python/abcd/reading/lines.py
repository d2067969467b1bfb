"""Groups a file's rows into the lines that a planner would see, one for each item or total."""

from dataclasses import dataclass, replace
from enum import Enum, auto
from itertools import groupby
from typing import Any


class Mark(Enum):
    """What, apart from its amount, suggests that a line is a total."""

    NO_ID = auto()
    WORD = auto()  # A cell starts or ends with a word such as Total, as a real name may.
    LABEL = auto()  # A cell has nothing else.


@dataclass
class Line:
    """A row, or the rows in which a long plan gives one line's periods.

    `keys` are its id, location and so on, but for cells that have a total's word. Those are its `labels`.
    """

    rows: list[int]
    name: str
    keys: tuple[str | None, ...]
    labels: list[str]
    indent: int = 0
    mark: Mark | None = None
    amount: float = 0
    cells: int = 0
    units: float = 0
    # Which of the file's other columns it fills.
    filled: tuple[bool, ...] = ()

    @property
    def has_own_id(self) -> bool:
        return self.keys[0] is not None


def lines_of(rows: list[tuple[Any, ...]]) -> list[Line]:
    """A period that comes again starts a new line, as where a grand total follows a subtotal of the same name."""
    lines: list[Line] = []
    periods: set[object] = set()
    for row, name, keys, labels, period, indent, mark, amount, cells, units, filled in rows:
        line = Line([row], name, tuple(keys), labels, indent, mark and Mark[mark], amount, cells, units, tuple(filled))
        last = lines[-1] if lines else None
        if last and (last.name, last.keys, last.labels) == (name, line.keys, labels) and period not in periods:
            last.rows.append(row)
            last.amount += amount
            last.cells += cells
            last.units += units
        else:
            lines.append(line)
            periods = set()
        periods |= {period, None}
    return lines


def groupings_of(lines: list[Line]) -> list[list[Line]]:
    """Like lines in a row may also be one line, divided by year, week or customer. Only the sums can tell."""
    runs = [list(run) for _, run in groupby(lines, lambda line: (line.name, line.keys, line.labels, line.indent))]
    groupings = [lines] if len(runs) == len(lines) else [lines, [joined(run) for run in runs]]
    for grouping in groupings:
        unmark_names(grouping)
    return groupings


def joined(run: list[Line]) -> Line:
    return replace(
        run[0],
        rows=[row for line in run for row in line.rows],
        amount=sum(line.amount for line in run),
        cells=sum(line.cells for line in run),
        units=sum(line.units for line in run),
    )


def unmark_names(lines: list[Line]) -> None:
    """A word that an item's other lines have too is part of its name or brand."""
    for at, line in enumerate(lines):
        beside = lines[max(at - 1, 0) : at + 2]
        if line.has_own_id and not any(other.name == line.name and other.labels != line.labels for other in beside):
            line.mark = None
