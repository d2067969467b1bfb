"""Where a file goes that DuckDB can stream only as a copy, such as a workbook."""

import hashlib
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import duckdb

from abcd.session import database_file


@contextmanager
def folder_for_copies(session: duckdb.DuckDBPyConnection, view_name: str) -> Iterator[Path]:
    """It is beside the database, as the models that read it may have other working and target folders."""
    database = database_file(session)
    home = Path(f"{database}.inputs") if database else Path(tempfile.mkdtemp(prefix="abcd-inputs-"))
    folder = home / hashlib.sha256(view_name.encode()).hexdigest()[:16]
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir(parents=True)
    # The copies hold a company's plans, and the database may lie in a repository.
    (home / ".gitignore").write_text("*\n")
    yield folder
    if not any(folder.iterdir()):
        shutil.rmtree(folder if database else home)
