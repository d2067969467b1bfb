"""The file models' entry point: one row for each file of an input, saying how to read it."""

import glob
import gzip
import hashlib
import json
import shutil
import zlib
from pathlib import Path

import duckdb

from abcd.reading.delimited import read_delimited
from abcd.reading.parquet import read_parquet
from abcd.reading.select import select_rows
from abcd.reading.types import InputError, Options, RawTable, WantedColumn
from abcd.session import settings_of, typed_table

COLUMNS = {
    "file_name": "varchar",
    "file_state": "varchar",
    "sheet": "varchar",
    "encoding": "varchar",
    "delimiter": "varchar",
    "header_row": "integer",
    "headers": "varchar",
    "found_columns": "varchar",
    "formats": "varchar",
    "problem": "varchar",
    "note": "varchar",
    "select_sql": "varchar",
}
Reading = dict[str, object]


def describe_input_files(session: duckdb.DuckDBPyConnection, model_name: str) -> duckdb.DuckDBPyRelation:
    settings = settings_of(session)
    if settings["is_empty"]:
        return typed_table(session, [], COLUMNS)

    name = settings["input_name"]
    options = Options(
        input_name=name,
        wanted={column: WantedColumn(**wanted) for column, wanted in settings["wanted"].items()},
        sheet=settings["sheets"].get(name),
        **{key: settings[key] for key in ("measure", "horizon_start", "date_format", "decimal_mark", "encoding")},
    )
    # Builds of different databases may share a target folder.
    database = session.sql("select path from duckdb_databases() where database_name = current_database()")
    owner = hashlib.sha256(f"{database.fetchall()} {model_name}".encode()).hexdigest()[:16]
    scratch = Path(settings["target_path"], "abcd_inputs", owner).absolute()

    # A failed query would abort the session's transaction, so detection has a connection of its own.
    with session.cursor() as connection:
        readings = read_files(connection, settings["inputs"][name]["file"], options, scratch)
    return typed_table(session, readings, COLUMNS)


def read_files(connection: duckdb.DuckDBPyConnection, pattern: str, options: Options, scratch: Path) -> list[Reading]:
    shutil.rmtree(scratch, ignore_errors=True)
    scratch.mkdir(parents=True)
    paths = matching_files(pattern)
    if not paths:
        problem = f"No file is there (looking from {Path.cwd()}). Check abcd_{options.input_name}_file."
        return [{"file_name": pattern, "problem": problem}]

    readings = [read_file(connection, path, options, scratch / f"{number}.csv") for number, path in enumerate(paths)]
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


def read_file(connection: duckdb.DuckDBPyConnection, path: Path, options: Options, copy: Path) -> Reading:
    try:
        state = path.stat()
        table = open_table(connection, path.absolute(), options, copy)
        selection = select_rows(connection, table, str(path), options)
    except InputError as error:
        return {"file_name": path, "problem": error}
    except (EOFError, zlib.error, gzip.BadGzipFile):
        return {"file_name": path, "problem": "It is not a whole gzip file. Export it again."}
    except (OSError, duckdb.Error) as error:
        return {"file_name": path, "problem": f"It cannot be read: {str(error).splitlines()[0]}"}
    return {
        "file_name": path,
        "file_state": f"{state.st_size} {state.st_mtime_ns} {state.st_ctime_ns} {state.st_ino}",
        "sheet": table.sheet,
        "encoding": table.encoding,
        "delimiter": table.delimiter,
        "header_row": table.header_row,
        "headers": json.dumps([header for header in table.headers if header]),
        "found_columns": json.dumps(selection.found),
        "formats": json.dumps(selection.formats),
        "note": " ".join(table.notes) or None,
        "select_sql": selection.sql,
    }


def open_table(connection: duckdb.DuckDBPyConnection, path: Path, options: Options, copy: Path) -> RawTable:
    """Go by the content: exports are often named .xls while holding text."""
    with path.open("rb") as file:
        magic = file.read(4)
    if magic == b"PAR1":
        return read_parquet(connection, path)
    if magic in (b"PK\x03\x04", b"\xd0\xcf\x11\xe0"):
        from abcd.reading.workbook import read_workbook  # Only workbooks need calamine and xlrd.

        return read_workbook(path, magic.startswith(b"PK"), options, copy)
    return read_delimited(connection, path, options, copy)
