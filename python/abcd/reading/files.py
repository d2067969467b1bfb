"""Works out how to read each file of an input.

A file is read in three steps: find its layout, give each column and row a role, then read the values.
"""

import glob
import gzip
import hashlib
import json
import zlib
from concurrent.futures import ThreadPoolExecutor
from dataclasses import asdict
from pathlib import Path

import duckdb

from abcd.reading import column_doubts
from abcd.reading.columns import ColumnRoles, assign_columns
from abcd.reading.headers import header_key, names_by_key
from abcd.reading.numbers import NumberStyle
from abcd.reading.parquet import read_parquet
from abcd.reading.rows import assign_rows
from abcd.reading.samples import keep_first_rows
from abcd.reading.statistics import statistic_doubts
from abcd.reading.types import InputError, Options, RawTable
from abcd.reading.values import PERIOD_COLUMNS, read_numbers, select_values
from abcd.session import file_literal, literal

Reading = dict[str, object]


def read_files(connection: duckdb.DuckDBPyConnection, pattern: str, options: Options, scratch: Path) -> list[Reading]:
    scratch.mkdir(parents=True, exist_ok=True)
    paths = matching_files(pattern)
    if not paths:
        problem = f"No file is there (looking from {Path.cwd()}). Check abcd_{options.input_name}_file."
        return [{"file_name": pattern, "problem": problem}]

    aliases: dict[str, str] = {}
    readings = [read_file(connection, path, number, options, scratch, aliases) for number, path in enumerate(paths, 1)]
    columns = [set(json.loads(str(r["found_columns"]))) if "problem" not in r else None for r in readings]
    everywhere = set().union(*filter(None, columns))
    for reading, own in zip(readings, columns, strict=True):
        if own is not None and own != everywhere:
            reading["problem"] = (
                f"It lacks columns that the other files have: {', '.join(sorted(everywhere - own))}. "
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
    connection: duckdb.DuckDBPyConnection,
    path: Path,
    number: int,
    options: Options,
    scratch: Path,
    aliases: dict[str, str],
) -> Reading:
    try:
        # A link may be in a working folder that is gone before the rows are read.
        state, real = path.stat(), path.resolve()
        with ThreadPoolExecutor(1) as beside:
            sha256 = beside.submit(sha256_of, path)
            table = open_table(connection, real, options, scratch / f"{number}.csv")
            origin = {"source_number": str(number), "source_file": literal(path)}
            reading = read_table(connection, table, origin, options, aliases)
            return reading | {
                "source_number": number,
                "file_name": path,
                "file_bytes": state.st_size,
                "sha256": sha256.result(),
                "state_sql": f"select 1 from read_blob({file_literal(real)}) "
                f"where size = {state.st_size} and abs(epoch(last_modified) - {state.st_mtime}) < 1",
            }
    except InputError as error:
        return {"file_name": path, "problem": error}
    except (EOFError, zlib.error, gzip.BadGzipFile):
        return {"file_name": path, "problem": "It is not a whole gzip file. Export it again."}
    except (OSError, duckdb.Error) as error:
        return {"file_name": path, "problem": f"It cannot be read: {str(error).splitlines()[0]}"}


def sha256_of(path: Path) -> str:
    """In blocks large enough that this thread seldom has to wait for the interpreter."""
    digest, block = hashlib.sha256(), memoryview(bytearray(1 << 22))
    with path.open("rb", buffering=0) as file:
        while size := file.readinto(block):
            digest.update(block[:size])
    return digest.hexdigest()


def open_table(connection: duckdb.DuckDBPyConnection, path: Path, options: Options, copy: Path) -> RawTable:
    """Go by the content: exports are often named .xls while holding text."""
    with path.open("rb") as file:
        magic = file.read(4)
    if magic == b"PAR1":
        return read_parquet(connection, path)
    if magic in (b"PK\x03\x04", b"\xd0\xcf\x11\xe0"):
        from abcd.reading.workbook import read_workbook  # Only workbooks need calamine and xlrd.

        return read_workbook(path, magic.startswith(b"PK"), options, copy)
    from abcd.reading.delimited import read_delimited  # Parquet needs no numpy.

    return read_delimited(connection, path, options, copy)


def read_table(
    connection: duckdb.DuckDBPyConnection,
    table: RawTable,
    origin: dict[str, str],
    options: Options,
    aliases: dict[str, str],
) -> Reading:
    """`origin` is SQL for which file it is. `aliases` gives an ignored header one name in the SQL of every file."""
    roles = assign_columns(table, options)
    keep_first_rows(connection, table)
    numbers = read_numbers(connection, table, roles, options)
    amounts = [] if options.is_list else numbers.to_add_up()
    rows = assign_rows(connection, table, roles, amounts, options)

    samples = column_doubts.sample_columns(connection, table, list(roles.ignored))
    ignored = describe_ignored(table, roles, samples, aliases)
    extras = origin | {"currency_sign": numbers.currency_sign() or "null::varchar"}
    extras |= {f"filter_{number}": table.columns[at].text for number, at in enumerate(roles.filters, 1)}
    extras |= {own["ignored_as"]: table.columns[at].text for at, own in ignored.items() if own["ignored_as"]}
    selection = select_values(connection, table, roles, rows.by_row, numbers, extras)

    style = numbers.styles.get(options.measure, NumberStyle("."))
    notes = [
        *table.notes,
        *(roles.wide.notes if roles.wide else []),
        *rows.notes,
        *selection.notes,
        *column_doubts.pivot_doubts(connection, table, roles, options),
        *column_doubts.unnamed_period_doubts(roles, samples, table.header.names),
        *statistic_doubts(connection, table, roles, amounts, rows.by_row, options),
        *column_doubts.row_total_doubts(connection, table, roles, amounts, style, options),
    ]
    return {
        "sheet": table.sheet,
        "encoding": table.encoding,
        "delimiter": table.delimiter,
        "header_row": table.header_row,
        "row_count": table.row_count,
        "period_column_count": len(roles.wide.dates) if roles.wide else None,
        "columns": json.dumps(describe_columns(table, roles, ignored, options)),
        "found_columns": json.dumps(found_columns(roles, table.header.names)),
        "has_currency_signs": numbers.currency_sign() is not None,
        "is_content_assumed": bool(roles.wide and roles.wide.is_content_assumed and not style.currencies),
        "formats": json.dumps(selection.formats),
        "notes": json.dumps([asdict(note) for note in dict.fromkeys(notes)]),
        "select_sql": selection.sql,
    }


def found_columns(roles: ColumnRoles, names: list[str]) -> dict[str, str]:
    """Map each of our columns to its header. However the file gives periods, staging gets one period column."""
    found = {"period" if name == roles.period_name else name: names[at] for name, at in roles.found.items()}
    found.pop("year", None)
    found |= {f"filter_{number}": names[at] for number, at in enumerate(roles.filters, 1)}
    return found | dict.fromkeys(["period", *roles.wide.positions] if roles.wide else [], PERIOD_COLUMNS)


def describe_columns(
    table: RawTable, roles: ColumnRoles, ignored: dict[int, dict[str, str | None]], options: Options
) -> list[dict[str, object]]:
    """Give each column as the header_rows macro takes it, with the names that it answers to."""
    read_as = {at: name for name, at in roles.found.items()}
    # A column that abcd_fill_down names in two ways is known by our name already.
    filled_as = {
        at: name for name, at in sorted(roles.fill_down.items(), key=lambda fill: fill[0] != read_as.get(fill[1]))
    }
    used, names = {*roles.used, *roles.filters}, names_by_key(options.header_names)
    described: list[dict[str, object]] = []
    for at in sorted({*used, *ignored}):
        column = ignored.get(at) or {"header": table.header.names[at], "ignored_as": None}
        facts = {"column_number": at + 1, "is_named": bool(table.header.names[at]), "is_used": at in used}
        answers_to = names.get(header_key(str(column["header"])), [])
        described.append({**column, **facts, "names": answers_to, "filled_as": filled_as.get(at)})
    return described


def describe_ignored(
    table: RawTable, roles: ColumnRoles, samples: dict[int, list[str]], aliases: dict[str, str]
) -> dict[int, dict[str, str | None]]:
    """Those that the layout does not explain get an alias, under which the checks in SQL can read them."""
    described: dict[int, dict[str, str | None]] = {}
    for at, reason in roles.ignored.items():
        header, cells = table.columns[at].header, samples[at]
        if not header and not any(cells):
            continue
        header = header or f"(column {at + 1})"
        is_twin = any(header_key(header) == header_key(str(other["header"])) for other in described.values())
        key = f"{header_key(header)} {at if is_twin else ''}"
        holds = "currency" if column_doubts.holds_currencies(cells) else None
        described[at] = {
            "header": header,
            "ignored_because": reason,
            "ignored_as": None if reason else aliases.setdefault(key, f"ignored_{len(aliases) + 1}"),
            "holds": holds or ("period" if not reason and column_doubts.holds_periods(cells) else None),
        }
    return described
