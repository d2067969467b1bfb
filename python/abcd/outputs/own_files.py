"""Tells the files that abcd wrote, and nobody has changed, from any other of the same name, which is never lost."""

import datetime
import hashlib
from itertools import count
from pathlib import Path

import duckdb

from abcd.session import file_literal, say

HASHES_FOLDER = ".abcd-written"


def signature_of(path: Path) -> str | None:
    """Each of our Parquet files has one, which may be empty. None for any other file, or one that is damaged."""
    query = f"select decode(value) from parquet_kv_metadata({file_literal(path)}) where key = 'abcd'"
    try:
        with duckdb.cursor() as connection:
            rows = connection.sql(query).fetchall()
    except duckdb.Error:
        return None
    return str(rows[0][0]) if rows else None


def sha256_of(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def make_way(folder: Path, name: str, draft: Path | None = None) -> None:
    """Call it before the file is replaced by `draft`, or removed."""
    path, record = folder / name, folder / HASHES_FOLDER / name
    if path.suffix == ".parquet":
        if path.is_file() and signature_of(path) is None:
            keep_aside(folder, name)
        return

    held = [sha256_of(path)] if path.is_file() else []
    if held and not (record.exists() and held[0].encode() in record.read_bytes()):
        keep_aside(folder, name)
        held = []
    if draft:
        # Both are noted, as a build may be killed before the one takes the other's place.
        record.parent.mkdir(exist_ok=True)
        record.write_text(" ".join([*held, sha256_of(draft)]), encoding="ascii")


def keep_aside(folder: Path, name: str) -> None:
    """Its own name comes last, so that no pattern that picks up our files takes it for one."""
    marks = (f"kept-{datetime.date.today()}{f'-{number}' if number > 1 else ''}" for number in count(1))
    kept = next(own for mark in marks if not (own := folder / f"{mark}-{name.replace('/', '-')}").exists())
    (folder / name).rename(kept)
    say(f"{folder / name} was changed, or is not known to be ours, so it is kept as {kept.name}.")


def remove(folder: Path, name: str) -> None:
    make_way(folder, name)
    (folder / name).unlink(missing_ok=True)
