"""Runs dbt on the project, with a database and an export folder of the test's own."""

import csv
import io
import json
import os
import re
import shutil
import subprocess
import sys
from contextlib import chdir, redirect_stdout
from dataclasses import dataclass
from pathlib import Path
from unittest import mock

import duckdb
from dbt.adapters.duckdb.connections import DuckDBConnectionManager
from dbt.cli.main import dbtRunner
from dbt.contracts.graph.manifest import Manifest

ROOT = Path(__file__).parents[2]
DBT = Path(sys.executable).with_name("dbt")
LEAN = {"abcd_as_of": "2027-01-01", "abcd_calibration": False, "abcd_export_dir": False}
# For a test that builds nothing: most others have this parse too.
USUAL_PARSE = LEAN | {"abcd_forecasts_file": "plan.csv"}
HISTORY = ["abcd__runs", "int_abcd__decisions", "int_abcd__partitions", "int_abcd__a_pass_unconstrained"]
# Parsing is half of a small build. These vars change no edge or config, so builds that differ in them share a parse.
RUN_TIME_VARS = re.compile(
    "abcd_(as_of|horizon_months|threshold_.|pass_mode|concentration_bands|remainder_by_segment|local|demote_after"
    "|classic|columns|filter|sum_across|fill_down|not_totals|period_.*|fiscal_.*|reverse_signs|time_zone|strict|sheet"
    "|accepted_warnings|on_bad_rows|date_format|decimal_mark|encoding|new_item_months|sales_settings|safety_factors"
    "|exchange_rates|ignore|control_total|stock_basis|lead_time_months|small_brand_floor|measure|xyz_limits|cycle"
    "|target_fill_rate|class_codes|expect_change)"
)
MANIFESTS = {}


@dataclass
class Outcome:
    succeeded: bool
    console: str
    statuses: dict

    def named(self, status):
        return {name for name, own in self.statuses.items() if own == status}


def write_csv(path, rows):
    """Write dictionaries, whose keys become the header."""
    with path.open("w", newline="", encoding="utf-8") as file:
        writer = csv.DictWriter(file, list(dict.fromkeys(key for row in rows for key in row)))
        writer.writeheader()
        writer.writerows(rows)


def plan(values, **columns):
    return [{"item_id": item, "revenue": value, **columns} for item, value in values.items()]


def copy_source(folder):
    """Copy what dbt reads, for a test that changes it or installs it."""
    for name in ("macros", "models", "python", "seeds", "tests/dbt", "docs/site"):
        shutil.copytree(ROOT / name, folder / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("dbt_project.yml", "pyproject.toml"):
        shutil.copy(ROOT / name, folder)
    return folder


class Project:
    def __init__(self, folder, root=ROOT, **settings):
        self.folder = folder
        self.root = root
        self.settings = settings
        self.database = folder / "abcd.duckdb"
        self.exports = folder / "exports"
        self.environment = {
            "ABCD_TARGET": "duckdb",
            "ABCD_DUCKDB_PATH": self.database.name,
            "ABCD_UNIT_TESTS": "",
            "DBT_PROFILES_DIR": str(ROOT / "profiles"),
            "DBT_PROJECT_DIR": str(root),
            "DBT_TARGET_PATH": str(folder / "target"),
            "DBT_LOG_PATH": str(folder / "logs"),
            "DBT_USE_COLORS": "false",
            "DBT_SEND_ANONYMOUS_USAGE_STATS": "false",
        }

    def copy(self, folder):
        shutil.copytree(self.folder, folder, dirs_exist_ok=True)
        return Project(folder, self.root, **self.settings)

    def give(self, **inputs):
        """Name each input's rows, or its text, as a file for the builds that follow."""
        for name, content in inputs.items():
            path = self.folder / f"{name}.csv"
            if isinstance(content, str):
                path.write_text(content, encoding="utf-8")
            else:
                write_csv(path, content)
            self.settings[f"abcd_{name}_file"] = path.name
        return self

    def arguments(self, arguments, settings):
        given = self.settings | settings
        return [*arguments, *(["--vars", json.dumps(given)] if given and arguments[0] != "retry" else [])]

    def parse_key(self, arguments, settings):
        """What a parse depends on, or None where it is not shared: a host's files may change between builds."""
        if self.root != ROOT or self.environment["ABCD_TARGET"] != "duckdb" or self.environment["ABCD_UNIT_TESTS"]:
            return None
        if "--write-json" in arguments:
            return None
        if arguments[0] in ("docs", "parse", "retry") or "--no-partial-parse" in arguments:
            return None
        return json.dumps(
            {
                name: bool(value) if name.endswith("_file") else value
                for name, value in sorted(settings.items())
                if not RUN_TIME_VARS.fullmatch(name)
            }
        )

    def dbt(self, *arguments, parsed_with=None, **settings):
        """Run in this process, which saves importing dbt for every build. `parsed_with` picks another shared parse."""
        lines = []

        def listen(event):
            if event.info.level != "debug":
                lines.append(event.info.msg)

        quiet = {"DBT_LOG_LEVEL_FILE": "none", "DBT_WRITE_JSON": "false"}
        key = self.parse_key(arguments, parsed_with or self.settings | settings)
        manifest = Manifest.from_msgpack(MANIFESTS[key]) if key in MANIFESTS else None
        parsed = self.folder / "target/partial_parse.msgpack"
        if manifest:
            manifest.build_flat_graph()
        # `dbt retry` would take pytest's options for its own.
        own_process = mock.patch.object(sys, "argv", ["dbt"])
        with chdir(self.folder), mock.patch.dict(os.environ, self.environment | quiet), own_process:
            result = dbtRunner(manifest, callbacks=[listen]).invoke(self.arguments(arguments, settings))
            release_duckdb()
        if key and not manifest and not result.exception:
            MANIFESTS[key] = parsed.read_bytes()
        nodes = [node for node in getattr(result.result, "results", []) if hasattr(node, "node")]
        statuses = {node.node.name: str(node.status) for node in nodes}
        return Outcome(result.success, "\n".join([*lines, str(result.exception or "")]), statuses)

    def try_build(self, *arguments, **settings):
        return self.dbt("build", "--exclude-resource-type", "unit_test", *arguments, **settings)

    def build(self, *arguments, **settings):
        outcome = self.try_build(*arguments, **settings)
        assert outcome.succeeded, outcome.console
        return outcome

    def refused(self, *arguments, **settings):
        """Return the console of a build that must fail without publishing, and in our own words."""
        outcome = self.try_build(*arguments, **settings)
        assert not outcome.succeeded, outcome.console
        assert outcome.statuses.get("abcd__runs") != "success"
        # dbt-duckdb puts one before a Python model's refusal.
        assert outcome.console.count("Traceback") <= outcome.console.count("Refusal: abcd: ")
        return outcome.console

    def evaluated(self, expression, **settings):
        """The value of a Jinja expression."""
        console = self.dbt("compile", "--inline", f"select 1 -- {{{{ tojson({expression}) }}}}", **settings).console
        return json.loads(console.split("select 1 -- ")[-1])

    def operation(self, name, **arguments):
        return self.dbt("run-operation", name, "--args", json.dumps(arguments))

    def summary(self):
        """What the launcher would show of the current run."""
        with mock.patch.dict(self.environment, ABCD_SUMMARY="true"), redirect_stdout(io.StringIO()) as printed:
            assert self.dbt("run", "--select", "abcd__exports").succeeded
        return printed.getvalue()

    def verify(self, **arguments):
        outcome = self.operation("verify_history", **arguments)
        assert outcome.succeeded, outcome.console
        return outcome.console

    def faults(self, **arguments):
        outcome = self.operation("verify_history", **arguments)
        assert not outcome.succeeded
        assert "history cannot be verified" in outcome.console, outcome.console
        return outcome.console

    def exported(self):
        return {path: path.read_bytes() for path in self.exports.rglob("*") if path.is_file()}

    def start(self, *arguments, prefix=(), **settings):
        """Run as a scheduler would, in a process of its own."""
        return subprocess.Popen(
            [*prefix, DBT, *self.arguments(arguments, settings)],
            env=os.environ | self.environment,
            cwd=self.folder,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
        )

    def rows(self, sql):
        with duckdb.connect(self.database) as connection:
            return connection.execute(sql).fetchall()

    def column(self, sql):
        return [value for (value,) in self.rows(sql)]

    def classes(self, column="abcd_class"):
        return dict(self.rows(f"select item_id, {column} from abcd__items"))

    def issues(self, columns="issue, value"):
        return set(self.rows(f"select {columns} from abcd__input_issues"))

    def history_sizes(self):
        return {table: self.column(f"select count(*) from {table}")[0] for table in HISTORY}


def release_duckdb():
    """dbt-duckdb keeps its file open until the process ends."""
    environment = DuckDBConnectionManager._ENV
    if environment is not None:
        environment.close()
    DuckDBConnectionManager.close_all_connections()


def documented_marts():
    return set(re.findall(r"(?m)^\| `(abcd__\w+)` ", (ROOT / "docs/marts.md").read_text()))


def documented_queries():
    """Map each heading of the queries in docs/marts.md to the SQL under it."""
    queries = (ROOT / "docs/marts.md").read_text().split("## Queries")[1]
    return dict(re.findall(r"(?m)^### (.+)\n(?s:.)*?```sql\n([^`]+)```", queries))
