"""What every Python model needs from its DuckDB session."""

import json
from collections.abc import Mapping, Sequence
from typing import Any

import pandas as pd
from duckdb import DuckDBPyConnection, DuckDBPyRelation


def literal(text: object) -> str:
    return "'" + str(text).replace("'", "''") + "'"


def identifier(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def file_literal(path: object) -> str:
    """Quote a path so that DuckDB reads that one file, whatever glob characters it holds."""
    return literal("".join(f"[{char}]" if char in "*?[" else char for char in str(path)))


def settings_of(session: DuckDBPyConnection) -> dict[str, Any]:
    """Return the settings that the model's pre-hook, hand_over_to_python, left in the session."""
    settings: dict[str, Any] = json.loads(session.sql("select getvariable('abcd_settings')").fetchall()[0][0])
    return settings


def typed_table(
    session: DuckDBPyConnection, rows: Sequence[Mapping[str, object]], types: Mapping[str, str]
) -> DuckDBPyRelation:
    """Hand rows to dbt as text and cast them, as pandas has no decimals and no typed empty frame."""
    frame = pd.DataFrame(
        [[None if row.get(name) is None else str(row[name]) for name in types] for row in rows],
        columns=list(types),
        dtype=object,
    )
    casts = (f"cast({name} as {sql_type}) as {name}" for name, sql_type in types.items())
    return session.from_df(frame).project(", ".join(casts))


def records(relation: DuckDBPyRelation) -> list[dict[str, Any]]:
    return [dict(zip(relation.columns, row, strict=True)) for row in relation.fetchall()]


def current_run(runs: DuckDBPyRelation) -> dict[str, Any] | None:
    latest = records(runs.filter("not is_backfill").order("publication_number desc").limit(1))
    return latest[0] if latest else None
