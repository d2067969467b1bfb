"""Keeps a planner from mixing two plans in one history unawares."""

import os
from pathlib import Path

import duckdb

from abcd.launcher.request import ROOT, Request, ask
from abcd.reading.files import matching_files


def choose_history(request: Request) -> str | None:
    """Return a trial's own database, or None for the usual one."""
    path, is_trial = Path(request.settings["abcd_forecasts_file"]), request.arguments["trial"]
    cycle, earlier = current_plan()
    own = {file.resolve() for file in matching_files(str(ROOT / path.expanduser()))}
    if not is_trial and earlier and own and own.isdisjoint((ROOT / name).resolve() for name in earlier):
        known = f"Your history's last plan is {', '.join(earlier)}, for {cycle}."
        joins = "It is compared with that run, and replaces any earlier run for its own month."
        if request.may_ask:
            answers = ["Only a trial. Keep it apart.", f"A newer version of the same plan. {joins}"]
            is_trial = ask(f"{known} What is {path}?", answers) == 0
        else:
            print(
                f"\n{known} {path} joins that history as a newer version of the same plan. {joins} So any change "
                "or sudden drop is against another file. To try a file apart, use python run.py classify --trial.\n"
            )

    home = Path() if request.is_at_home else ROOT
    if not is_trial:
        request.settings = ({} if request.is_at_home else {"abcd_export_dir": str(home / "exports")}) | request.settings
        return None
    folder = home / "trials" / "".join(char if char.isalnum() or char in " -_" else "_" for char in path.name)
    (ROOT / folder).mkdir(parents=True, exist_ok=True)
    print(f"This is a trial. Its history and its results are apart from all others, in {folder}.")
    request.settings = {"abcd_export_dir": str(folder)} | request.settings
    return str(ROOT / folder / "abcd.duckdb")


def current_plan() -> tuple[str, list[str]]:
    """The cycle and the plan's files of the last run, backfills and the demo aside."""
    try:
        with duckdb.connect(ROOT / os.environ.get("ABCD_DUCKDB_PATH", "abcd.duckdb"), read_only=True) as connection:
            rows = connection.sql("""
                select distinct strftime(as_of_date, '%B %Y'), source_name
                from (from abcd__runs where not is_backfill and not is_demo order by publication_number desc limit 1)
                inner join int_abcd__receipts using (run_id)
                where input_name = 'forecasts' order by all
            """).fetchall()
    except duckdb.Error:  # There is no history yet, or it is in use, which dbt will say.
        return "", []
    return rows[0][0] if rows else "", [name for _, name in rows]
