"""An export folder that cannot be written to."""

import tempfile
from contextlib import contextmanager
from pathlib import Path

import duckdb
import pytest

from abcd.outputs.export_folder import OWNER_FILE, claim, would_vanish
from abcd.outputs.parquet import Export, replace_files
from abcd.refusal import Refusal


@contextmanager
def no_room():
    """No file may grow, as on a full disk."""
    resource = pytest.importorskip("resource", reason="only Unix can limit a file's size")
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (0, limits[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)


def test_a_full_folder_is_not_left_half_claimed(tmp_path):
    with pytest.raises(Refusal, match=r"cannot be written to \(File too large\)"), no_room():
        claim(tmp_path, "prod")
    assert list(tmp_path.iterdir()) == []


def test_a_full_folder_keeps_its_files(tmp_path):
    (tmp_path / "items.parquet").write_text("last month's")
    with duckdb.connect() as session, no_room(), pytest.raises(Refusal, match=r"written to \(File too large"):
        replace_files(session, tmp_path, [Export("items.parquet", "select 1")])
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {"items.parquet": "last month's"}


def test_a_failed_export_replaces_no_file(tmp_path):
    with duckdb.connect() as connection:
        replace_files(connection, tmp_path, [Export("one.parquet", "select 'old' as run")])
        failing = [Export("one.parquet", "select 'new' as run"), Export("two.parquet", "select error('no space')")]
        with pytest.raises(duckdb.Error, match="no space"):
            replace_files(connection, tmp_path, failing)
        assert connection.sql(f"from '{tmp_path}/one.parquet'").fetchall() == [("old",)]
    assert [path.name for path in tmp_path.iterdir()] == ["one.parquet"]


@pytest.mark.parametrize(
    ("working_folder", "folder", "database", "is_apart", "is_refused"),
    [
        ("tmp/task", "exports", "data/abcd.duckdb", False, True),
        ("tmp/task", "exports", "tmp/trial/abcd.duckdb", True, True),
        ("tmp/task", "exports", "tmp/trial/abcd.duckdb", False, False),
        ("tmp/task", "exports", "tmp/task/abcd.duckdb", True, False),
        ("tmp/task", "../../data/exports", "data/abcd.duckdb", True, False),
        ("tmp/task", "lasting", "data/abcd.duckdb", True, False),
        ("project", "exports", "data/abcd.duckdb", True, False),
    ],
)
def test_which_export_folders_would_vanish(
    tmp_path, monkeypatch, working_folder, folder, database, is_apart, is_refused
):
    (tmp_path / working_folder / "lasting").mkdir(parents=True)
    (tmp_path / working_folder / "lasting" / OWNER_FILE).touch()
    monkeypatch.chdir(tmp_path / working_folder)
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / "tmp"))
    assert would_vanish(Path(folder), tmp_path / database, is_apart) == is_refused
