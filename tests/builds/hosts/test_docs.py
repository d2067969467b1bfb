"""Follows each page of the docs as a reader would, block by block."""

import json
import os
import re
import shutil
import subprocess

import duckdb
import pytest

from launching import fresh_clone
from pages import BLOCK, PAGES
from project import ROOT, Project, copy_source
from workbooks import table

RUNNABLE = sorted(name for name, text in PAGES.items() if re.search("```(sh|sql)\n", text))
OWN_TESTS = ["docs/first-plan.md", "docs/install.md", "docs/audit.md"]


def follow(page, folder, **variables):
    own = {name: value for name, value in os.environ.items() if not name.startswith(("ABCD_", "DBT_", "MAKE"))}
    # These tests do not run themselves again.
    own |= {
        "PATH": f"{ROOT}/.venv/bin:{os.environ['PATH']}",
        "PYTEST_ADDOPTS": "tests/python/test_backtest.py::test_the_worked_replay",
    } | variables
    said = ""
    for file, language, text in BLOCK.findall(page):
        if file:
            kept = (folder / file).read_text().split("vars:")[0] if text.startswith("vars:") else ""
            (folder / file).write_text(kept + text)
        elif language == "sh":
            if "seal: " in text:
                text = re.sub("[0-9a-f]{32}", Project(folder).column("select seal from abcd__runs")[-1], text)
            done = subprocess.run(["bash", "-ec", text], cwd=folder, env=own, capture_output=True, text=True)
            said = " ".join(done.stdout.split())
            assert done.returncode == 0, text + done.stdout + done.stderr
        elif language == "text":
            assert [line for line in text.splitlines() if " ".join(line.split()) not in said] == [], said
        elif language == "sql":
            with duckdb.connect(folder / "abcd.duckdb") as connection:
                connection.execute(f"set file_search_path = '{folder}'")
                assert connection.execute(text).fetchall() or text.startswith("create"), text


@pytest.fixture
def home(tmp_path):
    home = fresh_clone(tmp_path)
    shutil.copy(ROOT / "Makefile", home)
    (home / ".venv").symlink_to(ROOT / ".venv")
    for name in ("python", "support", "conftest.py"):
        (home / "tests" / name).symlink_to(ROOT / "tests" / name)
    (home / "plan.csv").write_text(BLOCK.findall(PAGES["docs/first-plan.md"])[0][2])
    return home


def rows_under(header, page):
    rows = re.search(rf"{re.escape(header)}.*\n.*\n((?:\|.*\n)+)", page)[1].splitlines()
    return [[cell.strip() for cell in row.split("|")[1:-1]] for row in rows]


@pytest.mark.slow
def test_the_first_plan(home):
    page = PAGES["docs/first-plan.md"]
    january, later = page.split("## 4.")
    follow(january, home)
    shown = [[row["Item"], row["Name"], f"{row['Value']:g}", row["Class"]] for row in table(home / "exports", "Items")]
    assert shown == [row[:4] for row in rows_under("| Item | Name |", page)]
    assert f"> {table(home / 'exports', 'Items')[5]['Why']}\n" in page
    follow(later, home)
    changes = [
        [row[name] for name in ("Item", "Old class", "New class", "Why")] for row in table(home / "exports", "Changes")
    ]
    assert changes == rows_under("| Item | Old class |", page)
    assert (home / "trials/plan_csv/abcd.xlsx").exists()


@pytest.mark.slow
def test_installing(tmp_path):
    source, host = copy_source(tmp_path / "abcd.git"), tmp_path / "host"
    for command in ("init -q -b main", "add .", "-c user.name=test -c user.email=test@localhost commit -qm Release"):
        subprocess.run(["git", *command.split()], cwd=source, check=True)
    (host / "models").mkdir(parents=True)
    (host / "dbt_project.yml").write_text("name: your_project\nprofile: own\n")
    output = {"type": "duckdb", "path": "own.duckdb"}
    (host / "profiles.yml").write_text(json.dumps({"own": {"target": "dev", "outputs": {"dev": output}}}))
    page = PAGES["docs/install.md"].replace("<this repository's URL>", source.as_uri()).replace("<a commit>", "main")
    follow(page, host, DBT_SEND_ANONYMOUS_USAGE_STATS="false")
    with duckdb.connect(host / "own.duckdb") as connection:
        for schema, item_count in [("main_planning", 4), ("main_wren", 1)]:
            assert connection.sql(f"select item_count from {schema}.abcd__runs").fetchall() == [(item_count,)]
            assert connection.sql(f"from {schema}.int_abcd__a_pass_channel").columns


@pytest.mark.slow
def test_an_audit_of_a_past_cycle_with_holds_leaves_production_as_it_was(home):
    for cycle in ("2026-12", "2027-01", "2027-02"):
        follow(f"```sh\npython run.py demo --vars '{{abcd_as_of: {cycle}, abcd_demote_after: 2}}'\n```", home)
    production = Project(home)
    before = production.rows("from abcd__runs"), production.exported()
    follow(PAGES["docs/audit.md"], home, DBT_PROFILES_DIR="profiles")
    assert (production.rows("from abcd__runs"), production.exported()) == before
    (fingerprint,) = production.column("select input_fingerprint from abcd__runs where as_of_date = '2027-01-01'")
    assert f"```text\n{fingerprint}\n" in PAGES["docs/audit.md"]


@pytest.mark.slow
@pytest.mark.parametrize("name", [name for name in RUNNABLE if name not in OWN_TESTS])
def test_the_other_pages(home, name):
    page = PAGES[name]
    cycles = {"docs/operations.md": ["2027-01"], "docs/marts.md": ["2027-01", "2027-02"]}
    demos = "".join(f"python run.py demo --vars '{{abcd_as_of: {cycle}}}'\n" for cycle in cycles.get(name, []))
    follow(f"```sh\n{demos}```\n{page}", home, DBT_PROFILES_DIR="profiles")
    if name == "docs/stock.md":
        quotes = [quote.replace("\n> ", " ").strip("> \n") for quote in re.findall(r"(?m)(?:^> .*\n)+", page)]
        assert [table(home / "portfolios/stock", sheet)[0]["Why"] for sheet in ("Stock levels", "Orders")] == quotes
