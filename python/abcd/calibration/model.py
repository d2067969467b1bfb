"""The entry point of abcd__scenarios."""

from duckdb import DuckDBPyConnection, DuckDBPyRelation

from abcd.calibration.scenarios import COLUMNS, scenarios_of
from abcd.session import current_run, settings_in, typed_frame


def simulate(
    session: DuckDBPyConnection, given: DuckDBPyRelation, runs: DuckDBPyRelation, decisions: DuckDBPyRelation
) -> DuckDBPyRelation:
    settings, run = settings_in(given), current_run(runs)
    scenarios = scenarios_of(run, decisions, settings) if run and settings and settings["calibration"] else None
    return typed_frame(session, scenarios, COLUMNS)
