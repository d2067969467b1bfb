"""Keeps the demo apart from a user's own history, exports and settings."""

import json
from typing import Any

from abcd.launcher.history import rows_in, usual_database
from abcd.launcher.settings import ROOT, project_vars, read_vars

FOLDER = "portfolios/demo"


def demo_build(arguments: dict[str, Any]) -> dict[str, object]:
    given, of_project = read_vars(arguments["vars"], "--vars"), project_vars()
    inputs = {"abcd_forecasts", "abcd_forecasts_file"}
    is_in_use = inputs & set(of_project) or rows_in(usual_database(), "from abcd__runs where not is_demo limit 1")
    database = None
    if is_in_use and not inputs & set(given):
        (ROOT / FOLDER).mkdir(parents=True, exist_ok=True)
        print(f"You have a plan of your own, so the demo is kept apart from it, in {FOLDER}.")
        # Null asks for a setting's default.
        given = dict.fromkeys(of_project) | {"abcd_export_dir": FOLDER} | given
        database = str(ROOT / FOLDER / "abcd.duckdb")
    return {"vars": json.dumps(given, ensure_ascii=False), "database": database, "again": "", "to_remember": {}}
