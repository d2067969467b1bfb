"""Counts the rows of a CSV file that has quotes, and refuses one in which a quote is never closed.

DuckDB ends a file at such a quote without a word, so this count owes nothing to DuckDB.
"""

import csv
import re
from itertools import chain
from pathlib import Path

from abcd.reading.limits import MAX_CELL_CHARACTERS
from abcd.reading.types import InputError

# It is a row of its own unless the file ends inside a quote.
END_MARK = "\x01end"
NUMBER = re.compile(r'[ "]*[-+]?[\d.,]+[ "]*')


def count_rows(path: Path, delimiter: str, lines_above: int) -> int:
    """The rows under the header, which is the first line. `lines_above` were dropped from the user's own file."""
    with path.open(encoding="utf-8-sig", newline="") as file:
        reader = csv.reader(chain(file, [END_MARK]), delimiter=delimiter, skipinitialspace=True)
        row_count, lines_read, width = 0, 0, 0
        try:
            for row in reader:
                if reader.line_num > lines_read + 1 and has_swallowed_rows(row, delimiter, width):
                    raise unclosed_quote(lines_above + lines_read + 1)
                row_count, lines_read, width = row_count + 1, reader.line_num, width or len(row)
        except csv.Error:
            raise cell_too_long(lines_above + lines_read + 1) from None
    return row_count - 2


def has_swallowed_rows(row: list[str], delimiter: str, width: int) -> bool:
    """For a row of several lines. If a later stray quote closed the first, each line still has a row's cells."""
    if row[-1].endswith(END_MARK):
        return True
    lines = [line.split(delimiter) for line in delimiter.join(row).splitlines() if line.strip()]
    if len(lines) < 2 or any(len(line) < width for line in lines):
        return False
    # Prose has commas too, but no column of numbers.
    return any(all(map(NUMBER.fullmatch, column)) for column in zip(*lines, strict=False))


def unclosed_quote(line: int) -> InputError:
    return InputError(f"It cannot be split into cells, as line {line} has an unclosed quote. Close it or delete it.")


def cell_too_long(line: int) -> InputError:
    return InputError(
        f"It cannot be split into cells, as line {line} has an unclosed quote, or a cell of more than "
        f"{MAX_CELL_CHARACTERS:,} characters. Mend that line."
    )
