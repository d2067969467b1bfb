"""An export folder that cannot be written to."""

from contextlib import contextmanager

import duckdb
import pytest

from abcd.export_folder import claim
from abcd.exports import Export, replace_files
from abcd.failures import Refusal, failing_in_one_line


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
    export = failing_in_one_line("the copies")(replace_files)
    with duckdb.connect() as session, no_room():
        session.execute("begin")
        export(session, tmp_path, [Export("items.parquet", "select 1")])
        (message,) = session.execute("select getvariable('abcd_failure')").fetchall()[0]
    assert "cannot be written to (File too large" in message
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {"items.parquet": "last month's"}
