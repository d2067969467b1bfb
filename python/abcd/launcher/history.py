"""Where a run is kept: in the usual history, in a named portfolio's, or apart as a trial."""

import datetime
import hashlib
import os
import re
import shutil
import sys
from pathlib import Path
from typing import Any

import duckdb

from abcd.launcher.preview import first_month
from abcd.launcher.prompts import ask
from abcd.launcher.request import Request
from abcd.launcher.settings import ROOT, Settings, as_text, listed, path_in
from abcd.reading.files import matching_files
from abcd.session import CURRENT_RUN_FILE, literal

MAX_NAME_LENGTH = 60
# Windows keeps these names for its devices.
DEVICES = "con|prn|aux|nul|(com|lpt)[0-9]"
CHANGES = ["sudden_drop", "sudden_rise", "lost_location", "replaces_current"]


def usual_database() -> Path:
    return ROOT / os.environ.get("ABCD_DUCKDB_PATH", "abcd.duckdb")


def rows_in(database: Path, query: str) -> list[tuple[Any, ...]]:
    try:
        with duckdb.connect(database, read_only=True) as connection:
            return connection.sql(query).fetchall()
    except duckdb.Error:  # There is no history yet, or it is in use, which dbt will say.
        return []


def portfolio_name(given: str) -> str:
    """Names that differ only by case are one portfolio, as they are one folder on Windows and macOS."""
    if not re.fullmatch(r"\w([\w -]*\w)?", given) or len(given) > MAX_NAME_LENGTH or re.fullmatch(DEVICES, given, re.I):
        sys.exit(
            f"abcd: --name becomes a folder, so keep to {MAX_NAME_LENGTH} letters, digits and hyphens, and to no "
            "device's name, as in: --name budget-27"
        )
    alike = [own.name for own in sorted(ROOT.glob("portfolios/*")) if own.name.casefold() == given.casefold()]
    return given if given in alike or not alike else alike[0]


class Portfolio:
    def __init__(self, request: Request) -> None:
        given = request.arguments.get("name")
        self.request, self.name = request, None if given is None else portfolio_name(given)
        self.folder = (Path() if request.is_at_home else ROOT) / (f"portfolios/{self.name}" if self.name else "")
        self.database = ROOT / self.folder / "abcd.duckdb" if self.name else usual_database()
        self.plan = path_in(request.settings["abcd_forecasts_file"]) or Path()

    def is_trial(self, is_layout_known: bool) -> bool:
        """Keeps a planner from mixing two plans in one history unawares.

        It is next month's with --again, or if its layout is known and its month is later.
        """
        if self.request.arguments["trial"] or self.request.arguments.get("again"):
            return bool(self.request.arguments["trial"])
        cycle, earlier = self.current_plan()
        own = {file.resolve() for file in matching_files(str(ROOT / self.plan))}
        if not earlier or not own or not own.isdisjoint((ROOT / name).resolve() for name in earlier):
            return False
        known = f"Your history's last plan is {', '.join(earlier)}, for {cycle:%B %Y}."
        joins = "It is compared with that run, and replaces any earlier run for its own month."
        if self.request.may_ask and not (is_layout_known and first_month(self.request.settings) > cycle):
            answers = ["Only a trial. Keep it apart.", f"A newer version of the same plan. {joins}"]
            return ask(f"{known} What is {self.plan}?", answers) == 0
        print(
            f"\n{known} {self.plan} joins that history as a newer version of the same plan. {joins} So any change or "
            "sudden drop is against another file. To keep it apart, add --trial, or --name for another portfolio.\n"
        )
        return False

    def trial_folder(self) -> Path:
        """Files of one name in two folders are two plans."""
        name, parent = re.sub(r"[^\w -]", "_", self.plan.name)[:MAX_NAME_LENGTH], (ROOT / self.plan).resolve().parent
        is_known_by_name = parent == ROOT.resolve() and name == self.plan.name.replace(".", "_")
        mark = hashlib.sha256(os.fsencode(parent / self.plan.name)).hexdigest()[:6]
        return self.folder / "trials" / (name if is_known_by_name else f"{name}-{mark}")

    def place(self, is_trial: bool) -> tuple[Path | None, Settings]:
        """The database, unless it is the usual one, and the settings that send the results beside it."""
        folder = self.trial_folder() if is_trial else self.folder
        if not is_trial and not self.name:
            is_set = self.request.is_at_home or "abcd_export_dir" in self.request.settings
            return None, {} if is_set else {"abcd_export_dir": as_text(folder / "exports")}
        (ROOT / folder).mkdir(parents=True, exist_ok=True)
        chosen = self.request.given if is_trial else self.request.chosen
        settings: Settings = {"abcd_export_dir": chosen.get("abcd_export_dir", as_text(folder))}
        what = "This is a trial. Its" if is_trial else f"This is the portfolio {self.name}. Its"
        kept = "history is" if "abcd_export_dir" in chosen else "history and its results are"
        print(f"{what} {kept} apart from all others, in {folder}.")
        if is_trial:
            self.lend_history(ROOT / folder)
            # A trial may well be unlike the last one, and of other items than the current run.
            comparing, accepted = self.comparing(folder), listed(self.request.settings.get("abcd_accepted_warnings"))
            accepted += CHANGES + (["unmatched_baseline", "not_in_baseline"] if comparing else [])
            settings |= comparing | {"abcd_trial": True, "abcd_accepted_warnings": accepted}
        return ROOT / folder / "abcd.duckdb", settings

    def lend_history(self, folder: Path) -> None:
        """Holds are read from the cycle before, so a trial with them starts from a copy of the history."""
        if str(self.request.settings.get("abcd_demote_after") or 1) == "1" or not self.database.exists():
            return
        for path in [*folder.glob("abcd__*.parquet"), *folder.glob("abcd.duckdb.wal")]:
            (shutil.rmtree if path.is_dir() else Path.unlink)(path)
        for suffix in ("", ".wal"):
            if (source := Path(f"{self.database}{suffix}")).exists():
                shutil.copyfile(source, folder / f"abcd.duckdb{suffix}")

    def comparing(self, folder: Path) -> Settings:
        """The settings that make the current run a trial's baseline, unless the command names one."""
        is_named = {"abcd_baseline", "abcd_baseline_file"} & {*self.request.given, *self.request.paths}
        if is_named or not self.database.exists():
            return {}
        path = folder / CURRENT_RUN_FILE
        try:
            with duckdb.connect(self.database, read_only=True) as connection:
                connection.execute("""
                    select settings from abcd__runs
                    where run_id in (select run_id from abcd__published_runs where is_current and not is_demo)
                """)
                if not (run := connection.fetchone()):
                    return {}
                connection.execute(f"""
                    copy (
                        select null::varchar as location, item_id, abcd_class from abcd__items
                        union all
                        select location, item_id, abcd_class from abcd__item_locations
                    ) to {literal(ROOT / path)} (format parquet, kv_metadata {{abcd_settings: {literal(run[0])}}})
                """)
        except duckdb.Error as error:
            print(f"It is not compared with your current run, which cannot be read: {str(error).splitlines()[0]}")
            return {}
        print("Its baseline is your current run, so the report shows which classes would change.")
        codes = {name: name for name in "ABCD"}
        return {"abcd_baseline": None, "abcd_baseline_file": as_text(path), "abcd_class_codes": codes}

    def current_plan(self) -> tuple[datetime.date, list[str]]:
        """The cycle and the plan's files of the last run, backfills and the demo aside."""
        rows = rows_in(
            self.database,
            """
            select distinct as_of_date, source_name
            from (from abcd__runs where not is_backfill and not is_demo order by publication_number desc limit 1)
            inner join int_abcd__receipts using (run_id)
            where input_name = 'forecasts' order by all
            """,
        )
        return rows[0][0] if rows else datetime.date.min, [name for _, name in rows]
