"""Works out how to read each file of an input.

A file is read in three steps: find its layout, give each column and row a role, then read the values.
"""

import glob
import gzip
import hashlib
import json
import zlib
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from pathlib import Path

import duckdb

from abcd.reading import column_doubts
from abcd.reading.columns import assign_columns
from abcd.reading.delimited import read_delimited
from abcd.reading.description import Row, Slots, describe_columns
from abcd.reading.numbers import NumberStyle
from abcd.reading.parquet import read_parquet
from abcd.reading.rows import assign_rows
from abcd.reading.samples import keep_first_rows
from abcd.reading.statistics import Summaries, find_summaries
from abcd.reading.types import InputError, Note, Options, RawTable
from abcd.reading.values import read_numbers, select_values
from abcd.reading.workbook import read_workbook
from abcd.session import file_literal, literal


@dataclass
class Reading:
    """One file: `facts` about all of it, and `rows` about its columns. Its values are in `select_sql`."""

    facts: Row
    rows: list[Row] = field(default_factory=list)
    notes: list[Note] = field(default_factory=list)
    problem: str | None = None
    select_sql: str = ""
    # It has a row for as long as the file stays as it was.
    state_sql: str = ""
    states_its_size: bool = False


def read_files(connection: duckdb.DuckDBPyConnection, pattern: str, options: Options, scratch: Path) -> list[Reading]:
    scratch.mkdir(parents=True, exist_ok=True)
    paths = matching_files(pattern)
    if not paths:
        problem = f"No file is there (looking from {Path.cwd()}). Check abcd_{options.input_name}_file."
        return [Reading({"source_name": pattern}, problem=problem)]

    slots = Slots(options, has_several_files=len(paths) > 1)
    readings = [read_file(connection, path, number, options, scratch, slots) for number, path in enumerate(paths, 1)]
    columns = [{row["read_as"] for row in reading.rows if row.get("read_as")} - {"year"} for reading in readings]
    for reading, own in zip(readings, columns, strict=True):
        if not reading.problem and (lacking := set().union(*columns) - own):
            reading.problem = (
                f"It lacks columns that the other files have: {', '.join(sorted(lacking))}. "
                "Add them, or narrow the pattern."
            )
    return readings


def matching_files(pattern: str) -> list[Path]:
    path = Path(pattern).expanduser()
    if path.is_file():
        return [path]
    matches = (Path(match) for match in glob.glob(str(path), recursive=True))  # noqa: PTH207
    # Excel keeps a ~$ lock file beside each open workbook.
    return sorted(match for match in matches if match.is_file() and not match.name.startswith("~$"))


def read_file(
    connection: duckdb.DuckDBPyConnection, path: Path, number: int, options: Options, scratch: Path, slots: Slots
) -> Reading:
    facts: Row = {"source_number": number, "source_name": path}
    try:
        # A link may be in a working folder that is gone before the rows are read.
        state, real = path.stat(), path.resolve()
        with path.open("rb") as file, ThreadPoolExecutor(1) as beside:
            digest = beside.submit(hashlib.file_digest, file, "sha256")
            table = open_table(connection, real, options, scratch / f"{number}.csv")
            origin = {"source_number": str(number), "source_file": literal(path)}
            reading = read_table(connection, table, origin, options, slots)
        reading.facts |= facts | {"file_bytes": state.st_size, "sha256": digest.result().hexdigest()}
        reading.state_sql = (
            f"select 1 from read_blob({file_literal(real)}) "
            f"where size = {state.st_size} and abs(epoch(last_modified) - {state.st_mtime}) < 1"
        )
        return reading
    except InputError as error:
        return Reading(facts, problem=str(error))
    except (EOFError, zlib.error, gzip.BadGzipFile):
        return Reading(facts, problem="It is not a whole gzip file. Export it again.")
    except (OSError, duckdb.Error) as error:
        return Reading(facts, problem=f"It cannot be read: {str(error).splitlines()[0]}")


def open_table(connection: duckdb.DuckDBPyConnection, path: Path, options: Options, copy: Path) -> RawTable:
    """Go by the content: exports are often named .xls while holding text."""
    with path.open("rb") as file:
        magic = file.read(4)
    if magic == b"PAR1":
        return read_parquet(connection, path)
    if magic in (b"PK\x03\x04", b"\xd0\xcf\x11\xe0"):
        return read_workbook(path, magic.startswith(b"PK"), options, copy)
    return read_delimited(connection, path, options, copy)


def read_table(
    connection: duckdb.DuckDBPyConnection, table: RawTable, origin: dict[str, str], options: Options, slots: Slots
) -> Reading:
    """`origin` is SQL for which file it is."""
    roles = assign_columns(table, options)
    keep_first_rows(connection, table)
    numbers = read_numbers(connection, table, roles, options)
    amounts = [] if options.is_list else numbers.to_add_up()
    rows = assign_rows(connection, table, roles, amounts, options)

    samples = column_doubts.sample_columns(connection, table, list(roles.ignored))
    signs = {"currency_sign": sign} if (sign := numbers.currency_sign()) else {}
    described = describe_columns(table, roles, samples, origin | signs, slots)
    cells = {f"cell_{row['slot']}": row.pop("cell_sql") for row in described if row.get("slot")}
    selection = select_values(connection, table, roles, rows.by_row, numbers, origin | signs | cells)

    summaries = Summaries()
    if amounts and "item_id" in roles.found:
        period = "period" if roles.wide or roles.period_name else "null::date"
        summaries = find_summaries(connection, table, selection.sql, numbers.added_up, period, options)
    style = numbers.styles.get(options.measure, NumberStyle("."))
    notes = [
        *table.notes,
        *(roles.wide.notes if roles.wide else []),
        *rows.notes,
        *selection.notes,
        *summaries.notes,
        *column_doubts.pivot_doubts(connection, table, roles, options),
        *column_doubts.unnamed_period_doubts(roles, samples, table.header.names),
        *column_doubts.row_total_doubts(connection, table, roles, amounts, style, options),
    ]
    layout = {"encoding": table.encoding, "delimiter": table.delimiter, "header_row": table.header_row}
    facts = {
        "sheet": table.sheet,
        "row_count": table.row_count,
        "period_column_count": len(roles.wide.dates) if roles.wide else None,
        "is_content_assumed": bool(roles.wide and roles.wide.is_content_assumed and not style.currencies),
        "how_read": json.dumps(layout | {"formats": selection.formats}),
    }
    described += [{"holds": "statistic", "value": name} for name in summaries.proven]
    return Reading(
        facts, described, list(dict.fromkeys(notes)), select_sql=selection.sql, states_its_size=not table.header_row
    )
