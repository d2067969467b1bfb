"""An export folder belongs to one history. Its abcd__runs.parquet shows which, and a small file names the target."""

import tempfile
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import duckdb

from abcd.outputs.drafts import writing_to
from abcd.refusal import Refusal
from abcd.session import database_file, file_literal, records

OWNER_FILE = ".abcd-target"


def claimed_folder(
    session: duckdb.DuckDBPyConnection,
    settings: Mapping[str, Any],
    runs: duckdb.DuckDBPyRelation,
    log: duckdb.DuckDBPyRelation,
) -> Path:
    """The export folder. One that is not this history's is refused."""
    folder, target = Path(settings["export_dir"]).expanduser(), settings["target_name"]
    refused = f"nothing was written to {folder.absolute()}, because"
    another = "Set abcd_export_dir to another folder for this target, or to false."

    if would_vanish(folder, database_file(session), settings["is_apart"]):
        raise Refusal(
            f"{refused} it is in a temporary folder, which a scheduler removes with its task. "
            "Set abcd_export_dir to an absolute path, or to false."
        )
    owner = folder / OWNER_FILE
    if owner.exists() and (name := owner.read_text(encoding="utf-8")) not in ("", target):
        raise Refusal(
            f'{refused} it holds the exports of the target "{name}". {another} '
            f"If that target has only been renamed, delete {OWNER_FILE} there."
        )
    if not is_same_history(exported_runs(session, folder), records(runs) + records(log.filter("is_pruned")), folder):
        raise Refusal(
            f"{refused} it holds runs that this database never published. {another} "
            "If the database was restored or started afresh, move the folder aside: it may be the only copy."
        )
    claim(folder, target)
    return folder


def claim(folder: Path, target: str) -> None:
    owner = folder / OWNER_FILE
    with writing_to(folder):
        folder.mkdir(parents=True, exist_ok=True)
        if not owner.exists() or not owner.stat().st_size:
            try:
                owner.write_text(target, encoding="utf-8")
            except OSError:
                owner.unlink(missing_ok=True)
                raise


def would_vanish(folder: Path, database: Path | None, is_apart: bool) -> bool:
    """Whether a new, relative folder would be in a task's temporary folder, while the history is kept elsewhere.

    A trial may have all its files among the temporary ones. It is told from a task by building everything at once.
    """
    temporary = Path(tempfile.gettempdir()).resolve()
    if folder.is_absolute() or (folder / OWNER_FILE).exists() or not database:
        return False
    if database.is_relative_to(Path.cwd()) or not folder.resolve().is_relative_to(Path.cwd()):
        return False
    return Path.cwd().is_relative_to(temporary) and (is_apart or not database.is_relative_to(temporary))


def retired_runs(
    session: duckdb.DuckDBPyConnection, folder: Path, runs: duckdb.DuckDBPyRelation, log: duckdb.DuckDBPyRelation
) -> set[str]:
    """The runs whose files may go from a claimed folder: those pruned or written off, and the demo's."""
    published, once_published = records(runs), exported_runs(session, folder) + records(log.filter("is_pruned"))
    pruned = {run["run_id"] for run in once_published} - {run["run_id"] for run in published}
    return pruned | {run["run_id"] for run in published if run["is_demo"]}


def exported_runs(session: duckdb.DuckDBPyConnection, folder: Path) -> list[dict[str, Any]]:
    try:
        with session.cursor() as connection:
            listed = f"read_parquet({file_literal(folder / 'abcd__runs.parquet')})"
            return records(connection.sql(f"from {listed} order by publication_number"))
    except duckdb.Error:  # Missing or damaged.
        return []


def is_same_history(exported: list[dict[str, Any]], known: list[dict[str, Any]], folder: Path) -> bool:
    """With no list to go by, or only the demo's, it is enough that no run in the folder is a stranger."""
    if exported and exported[-1]["invocation_id"] in {run["invocation_id"] for run in known}:
        return True
    stored = {path.stem for path in (folder / "abcd__decisions.parquet").glob("*.parquet")}
    return all(run["is_demo"] for run in exported) and stored <= {run["run_id"] for run in known}
