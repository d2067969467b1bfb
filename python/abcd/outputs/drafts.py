"""Replaces files in the export folder so that a reader sees the old one or the new one, never half."""

import os
import shutil
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

import duckdb

from abcd.outputs.own_files import make_way
from abcd.refusal import Refusal


@contextmanager
def writing_to(folder: Path) -> Iterator[None]:
    """Words the failure of a folder that is full or read-only."""
    try:
        yield
    except (OSError, duckdb.IOException) as error:
        cause = error.strerror if isinstance(error, OSError) else str(error).rpartition(": ")[2].partition('"')[0]
        raise Refusal(
            f"the classes are published, but {folder.absolute()} cannot be written to ({cause}), so its files may "
            "still show an earlier run. Make room or allow writing there, or set abcd_export_dir, and build again."
        ) from error


@contextmanager
def drafts_folder(folder: Path, writer: str) -> Iterator[Path]:
    """Yield an empty folder on the same file system. The fixed name clears what a killed build left."""
    drafts = folder / f".drafts-{writer}"
    shutil.rmtree(drafts, ignore_errors=True)
    try:
        with writing_to(folder):
            drafts.mkdir(parents=True)
            yield drafts
    finally:
        shutil.rmtree(drafts, ignore_errors=True)


def publish_drafts(drafts: Path, folder: Path, names: Sequence[str]) -> None:
    for name in names:
        with (drafts / name).open("r+b") as file:
            os.fsync(file.fileno())
        make_way(folder, name, drafts / name)

    # A new subfolder moves in whole, as an empty one would fail a reader.
    moves = dict.fromkeys(name if (folder / name).parent.exists() else str(Path(name).parent) for name in names)
    for name in moves:
        (drafts / name).replace(folder / name)
