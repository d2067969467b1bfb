"""Reads CSV and its kin through DuckDB, with every choice made here and none left to its sniffer."""

import csv
import io
import re
from collections import Counter
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

import duckdb

from abcd.reading.bands import read_header
from abcd.reading.headers import find_header_row, header_likeness
from abcd.reading.limits import MAX_CELL_CHARACTERS, MAX_LINE_BYTES
from abcd.reading.quotes import cell_too_long, count_rows
from abcd.reading.text_file import LINE_TOO_LONG, survey, write_plain_copy
from abcd.reading.types import Column, InputError, Options, RawTable
from abcd.session import file_literal, literal

DELIMITERS = ",;\t|"
# Room for a shifted row's surplus cells, so that it is one bad row and not a failed read.
SPARE_COLUMNS = 8


@dataclass
class Head:
    """The start of a file, split at one delimiter. `lines_before` has the lines that precede each row."""

    delimiter: str
    rows: list[list[str]]
    lines_before: list[int]
    header_index: int


def read_delimited(connection: duckdb.DuckDBPyConnection, path: Path, options: Options, copy: Path) -> RawTable:
    text = survey(path, options.encoding)
    try:
        with text.open() as file:
            head = find_head(file.read(MAX_LINE_BYTES), options)
        header = read_header(head.rows, head.header_index, options)
        lines_above = head.lines_before[header.last_index]
        line_count = text.line_count
        if not text.is_plain or lines_above:
            line_count = write_plain_copy(text, lines_above, copy)
            path = copy
    except UnicodeError:
        raise InputError(
            f"It is not valid {text.encoding}, or is cut off. Check abcd_encoding, or export it again."
        ) from None

    body = [row for row in head.rows[header.last_index + 1 :] if any(map(str.strip, row))]
    width, shape_problem = expected_shape(header.names, body)
    if text.has_quotes:
        row_count = count_rows(path, head.delimiter, lines_above)
        scan = proven_scan(connection, csv_scan(path, head.delimiter, width + SPARE_COLUMNS), row_count, lines_above)
    else:
        # With no quotes to misread, lenience only drops cells past the one that shows a row to be too long.
        scan, row_count = csv_scan(path, head.delimiter, width + 1, is_strict=False), line_count - 1
    return RawTable(
        sql=numbered_rows(scan, header.last_index + 1, shape_problem),
        header=header,
        columns=[Column(name, f"c{at}") for at, name in enumerate(header.names)],
        row_count=row_count,
        header_row=header.last_index + 1,
        encoding=text.encoding.removesuffix("-sig"),
        delimiter=head.delimiter,
        may_have_quotes=text.has_quotes,
    )


def find_head(start: str, options: Options) -> Head:
    if not start.strip():
        raise InputError("It is empty. Export it again.")
    if re.match(r"\s*(<[?!a-zA-Z]|\{\s*\"|\[\s*\{|%PDF)", start):
        raise InputError("It holds HTML, XML, JSON or PDF, not a table. Save it as CSV or xlsx.")
    if len(start) == MAX_LINE_BYTES and "\n" not in start:
        raise InputError(LINE_TOO_LONG)

    declared = re.match(r'"?sep=(.)"?\W*\n', start, flags=re.IGNORECASE)
    delimiters = declared[1] if declared else DELIMITERS
    heads = [head for mark in delimiters if (head := split_head(start, mark, options))]
    if not heads:
        raise cell_too_long(1)
    head = max(heads, key=lambda head: header_likeness(head.rows[head.header_index], options))
    for at, row in enumerate(head.rows):
        if at >= head.header_index and any(len(cell) > MAX_CELL_CHARACTERS for cell in row):
            raise cell_too_long(head.lines_before[at] + 1)
    return head


def split_head(start: str, delimiter: str, options: Options) -> Head | None:
    reader = csv.reader(io.StringIO(start), delimiter=delimiter, skipinitialspace=True)
    rows, lines_read = [], [0]
    try:
        for row in islice(reader, 500):
            rows.append(row)
            lines_read.append(reader.line_num)
    except csv.Error:  # An over-long cell, which is reported with its line if the header is found.
        if not rows:
            return None
    return Head(delimiter, rows, lines_read, find_header_row(rows, options))


def expected_shape(headers: list[str], rows: list[list[str]]) -> tuple[int, str]:
    """Return the cells in a sound row, and SQL that says what is wrong with any other.

    A stray delimiter moves cells into the wrong columns, where they may well read as numbers.
    """
    named = max((position + 1 for position, header in enumerate(headers) if header), default=1)
    padded = Counter(len(row) for row in rows if not "".join(row[len(headers) :]).strip())
    width = max(len(headers), padded.most_common(1)[0][0] if padded else 0)

    def is_used(position: int) -> bool:
        return 2 * sum(bool("".join(row[position : position + 1]).strip()) for row in rows) > len(rows)

    spilled = [f"c{width} is not null"] + [
        f"trim(c{position}) <> ''"
        for position in range(named, width)
        if position >= len(headers) or not is_used(position)
    ]
    return width, (
        f"case when {' or '.join(spilled)} "
        "then 'The row has more cells than the header has names. "
        "Look for a stray delimiter, and put that cell in quotes' "
        f"when c{named - 1} is null "
        "then 'The row has fewer cells than the header. Complete it, and check that the file is not cut off' end"
    )


def csv_scan(path: Path, delimiter: str, width: int, is_strict: bool = True) -> str:
    columns = ", ".join(f"'c{position}': 'varchar'" for position in range(width))
    # No cell matches the null string, so only a cell that the row lacks is null.
    return (
        f"read_csv({file_literal(path)}, auto_detect = false, header = true, delim = {literal(delimiter)}, "
        "quote = '\"', escape = '\"', null_padding = true, nullstr = chr(1), compression = 'none', "
        f"strict_mode = {is_strict}, hive_partitioning = false, "
        f"max_line_size = {2 * MAX_LINE_BYTES}, columns = {{{columns}}})"
    )


def serial(scan: str) -> str:
    """DuckDB cannot pad short rows in parallel once a quoted cell spans lines."""
    return f"{scan.removesuffix(')')}, parallel = false)"


def proven_scan(connection: duckdb.DuckDBPyConnection, scan: str, row_count: int, lines_above: int) -> str:
    """Read every cell now, so that broken quoting gets our message here and not DuckDB's in staging."""
    failure = ""
    for attempt in (scan, serial(scan)):
        try:
            if connection.sql(f"select count(*), count(columns(*)) from {attempt}").fetchall()[0][0] == row_count:
                return attempt
        except duckdb.Error as error:
            failure = str(error)
    line = re.search(r"Line: (\d+)", failure)
    raise InputError(
        f"It cannot be split into cells{f' at line {int(line[1]) + lines_above}' if line else ''}. "
        "Look there for an unclosed quote, stray delimiters or a cut-off file."
    )


def numbered_rows(scan: str, header_row: int, shape_problem: str = "null::varchar") -> str:
    """Numbering is serial, but DuckDB drops it from any query that does not ask for source_row."""
    return f"select *, row_number() over () + {header_row} as source_row, {shape_problem} as shape_problem from {scan}"
