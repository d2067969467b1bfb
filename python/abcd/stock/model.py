"""The entry point of abcd__stock_backtest."""

from collections.abc import Mapping
from typing import Any

from duckdb import DuckDBPyConnection, DuckDBPyRelation

from abcd.outputs.stock_facts import percent
from abcd.session import current_run, say, settings_in, typed_frame
from abcd.stock.table import COLUMNS, backtest_of


def backtest(
    session: DuckDBPyConnection, given: DuckDBPyRelation, parents: Mapping[str, DuckDBPyRelation], model: Any
) -> DuckDBPyRelation:
    """A backfill keeps the current run's. There is no row with too short a history, and an input issue says so."""
    settings, run = settings_in(given), current_run(parents["runs"])
    if settings and settings["is_backfill"]:
        return session.sql(f"from {model}") if exists(session, model) else typed_frame(session, None, COLUMNS)
    if not (settings and run and parents["levels"].limit(1).fetchall()):
        return typed_frame(session, None, COLUMNS)
    policies = backtest_of(session, run, parents, settings["stock"])
    target = float(settings["stock"]["target_fill_rate"])
    for met in [] if policies is None else policies.query("policy == 'configured'")["fill_rate"]:
        if round(met, 3) < target:
            say(
                f"On your past sales, these safety factors met {met:.1%} of demand, short of the target of "
                f"{percent(target)}. The stock backtest has what to set, in the report and the workbook."
            )
    return typed_frame(session, policies, COLUMNS)


def exists(session: DuckDBPyConnection, model: Any) -> bool:
    query = "from duckdb_tables() where database_name = ? and schema_name = ? and table_name = ?"
    return bool(session.execute(query, [model.database, model.schema, model.identifier]).fetchall())
