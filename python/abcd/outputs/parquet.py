"""Copies the marts to Parquet, for readers who must not open the database."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

import duckdb

from abcd.outputs.drafts import drafts_folder, publish_drafts
from abcd.outputs.own_files import signature_of
from abcd.session import file_literal, literal, records

CURRENT_MARTS = (
    *("abcd__items", "abcd__item_locations", "abcd__class_summary", "abcd__productivity_curve", "abcd__classic"),
    *("abcd__tail", "abcd__overrides", "abcd__class_updates", "abcd__input_issues", "abcd__ignored_columns"),
    *("abcd__stock_levels", "abcd__stock_backtest", "abcd__orders", "abcd__item_attributes", "abcd__scenarios"),
)
FOLDER_MARTS = ("abcd__decisions", "abcd__partitions", "abcd__class_history", "abcd__class_changes")
# The files that only some inputs give, each with its mart.
OPTIONAL_FILES = {
    "abcd__stock_levels.parquet": "abcd__stock_levels",
    "abcd__stock_levels.csv": "abcd__stock_levels",
    "abcd__stock_backtest.parquet": "abcd__stock_backtest",
    "abcd__orders.parquet": "abcd__orders",
    "abcd__orders.csv": "abcd__orders",
    "abcd__class_updates.parquet": "abcd__class_updates",
}
# Rows lie in order of location, so nearly every row group has every item, and a bloom filter would skip none.
PARQUET_OPTIONS = "format parquet, compression zstd, compression_level 1, write_bloom_filter false"


@dataclass
class Export:
    name: str
    query: str
    # For a file of history, the runs that it is of. While they are the same, it is not written again.
    signature: str | None = None
    # Earlier exports, whose paths stand in the query as {0}, {1} and so on.
    reads: Sequence[str] = ()


def history_exports(marts: Mapping[str, duckdb.DuckDBPyRelation], version: str) -> list[Export]:
    """History goes in folders of one file per run or cycle, so that a new cycle rewrites no old one."""
    queries = {name: relation.sql_query() for name, relation in marts.items()}

    # A run that was written off and built again has its old id, and not its old rows.
    marks: dict[str, str] = {}
    for run in records(marts["abcd__runs"].order("publication_number")):
        marks.setdefault(run["run_id"], f"{run['publication_number']} {run['run_id']}")

    def part(mart: str, column: str, value: object, signature: str) -> Export:
        query = f"select * from ({queries[mart]}) where {column} = {literal(value)}"
        return Export(f"{mart}.parquet/{value}.parquet", query, f"{version} {signature}")

    exports = []
    for run_id, mark in marks.items():
        exports += [part(mart, "run_id", run_id, mark) for mart in ("abcd__decisions", "abcd__partitions")]
    previous, cycles = None, marts["abcd__cycles"].project("as_of_date, run_id").order("as_of_date").fetchall()
    for as_of, run_id in cycles:
        exports.append(part("abcd__class_history", "as_of_date", as_of, marks[run_id]))
        exports.append(part("abcd__class_changes", "as_of_date", as_of, f"{previous} {marks[run_id]}"))
        previous = marks[run_id]
    exports += [class_periods([as_of for as_of, _ in cycles])] if cycles else []
    return exports + [Export(f"{mart}.parquet", queries[mart]) for mart in ("abcd__cycles", "abcd__runs")]


def current_exports(marts: Mapping[str, duckdb.DuckDBPyRelation], is_backfill: bool) -> list[Export]:
    """Of those among the marts. A backfill changes only abcd__inputs, which lists its receipt."""
    names = ["abcd__inputs", *([] if is_backfill else CURRENT_MARTS)]
    return [Export(f"{name}.parquet", marts[name].sql_query()) for name in names if name in marts]


def write_missing(
    session: duckdb.DuckDBPyConnection, folder: Path, exports: Sequence[Export], retired: set[str]
) -> list[Path]:
    """Write all but the files of history that are there already, and remove those of the `retired` runs."""
    due = [own for own in exports if not own.signature or signature_of(folder / own.name) != own.signature]
    replace_files(session, folder, due)
    remove_retired_files(folder, exports, retired)
    return [folder / export.name for export in due]


def class_periods(cycles: Sequence[object]) -> Export:
    """The mart reads every cycle's classes. The first cycle's and the changes since give the same rows far sooner."""
    reads = [f"abcd__class_history.parquet/{cycles[0]}.parquet"]
    reads += [f"abcd__class_changes.parquet/{as_of}.parquet" for as_of in cycles]
    changes = ", ".join(f"{{{number}}}" for number in range(1, len(reads)))
    scope_key = "coalesce(replace(lower(replace(location, 'İ', 'i')), 'ς', 'σ'), '') as scope_key"
    query = f"""
        with changes as (select *, {scope_key} from read_parquet([{changes}], hive_partitioning = false)),
        first_classes as (select *, {scope_key} from read_parquet({{0}}, hive_partitioning = false)),
        first_changes as (select scope_key, item_id, min(as_of_date) as valid_to from changes group by all)
        select location, item_id, abcd_class, as_of_date as valid_from, valid_to
        from first_classes left join first_changes using (scope_key, item_id)
        union all
        select
            location, item_id, new_class, as_of_date,
            lead(as_of_date) over (partition by scope_key, item_id order by as_of_date)
        from changes qualify new_class is not null
    """
    return Export("abcd__class_periods.parquet", query, reads=reads)


def replace_files(session: duckdb.DuckDBPyConnection, folder: Path, exports: Sequence[Export]) -> None:
    """Write every file aside before renaming any, so that a failed write changes nothing."""
    with drafts_folder(folder, exports[-1].name) as drafts:
        for export in exports:
            draft = drafts / export.name
            draft.parent.mkdir(exist_ok=True)
            signature = literal(export.signature or "")
            options = f"{PARQUET_OPTIONS}, kv_metadata {{abcd: {signature}}}"
            paths = [file_literal((drafts if (drafts / name).exists() else folder) / name) for name in export.reads]
            query = export.query.format(*paths) if paths else export.query
            session.execute(f"copy ({query}) to {literal(draft)} ({options})")
        publish_drafts(drafts, folder, [export.name for export in exports])


def remove_retired_files(folder: Path, exports: Sequence[Export], retired: set[str]) -> None:
    """Remove our own files that are no longer exported, but only those written for a retired run."""
    kept = {folder / export.name for export in exports}
    for mart in FOLDER_MARTS:
        for path in set((folder / f"{mart}.parquet").glob("*.parquet")) - kept:
            if (signature_of(path) or "").rpartition(" ")[2] in retired:
                path.unlink()
