"""run.py as a planner uses it, in a copy of the project under a path with spaces and accents."""

import os
import shutil
import subprocess
import sys

import duckdb
import openpyxl
import pytest
import yaml

from project import ROOT, copy_source
from test_proposals import month, months
from test_spreadsheets import table

pytestmark = pytest.mark.thorough

WIDE_PLAN = f"SKU,Description,{months(1)}\n" + "".join(
    f"{item},{name}{f',{value}' * 12}\n"
    for item, name, value in [("007", "Thé vert", 100), ("008", "Café", 40), ("009", "Cocoa", 10), ("010", "Mate", 1)]
)
WIDE_ITEMS = [
    ("007", "Thé vert", "A", 1200),
    ("008", "Café", "B", 480),
    ("009", "Cocoa", "C", 120),
    ("010", "Mate", "D", 12),
]


def fresh_clone(folder):
    home = copy_source(folder / "Mes prévisions" / "abcd")
    for name in ("profiles", "requirements"):
        shutil.copytree(ROOT / name, home / name)
    for name in ("run.py", "requirements.txt"):
        shutil.copy(ROOT / name, home)
    return home


def launch(home, *arguments, python=(sys.executable,), cwd=None):
    own = {name: value for name, value in os.environ.items() if not name.startswith(("ABCD_", "DBT_", "MAKE"))}
    command = [*python, os.path.relpath(home / "run.py", cwd or home), *arguments]
    streams = {"stdin": subprocess.DEVNULL, "stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
    done = subprocess.run(command, cwd=cwd or home, env=own, encoding="utf-8", errors="replace", **streams)
    return done.returncode, done.stdout


def items_in(folder):
    return [(row["Item"], row["Name"], row["Class"], row["Value"]) for row in table(folder, "Items")]


@pytest.fixture
def home(tmp_path):
    """With the environment that these tests run in."""
    home = fresh_clone(tmp_path)
    (home / ".venv").symlink_to(ROOT / ".venv")
    return home


def test_a_wide_plan_reaches_its_workbook_and_another_file_is_announced_or_kept_apart(home):
    (home.parent / "plan été.csv").write_text(WIDE_PLAN, encoding="utf-8")
    code, said = launch(home, "classify", "plan été.csv", cwd=home.parent)
    assert code == 0, said
    assert items_in(home / "exports") == WIDE_ITEMS
    for part in ("Took SKU as the item's id", "Step 11 of", f"as of {month(1)}-01", f"{home}/exports/abcd.xlsx"):
        assert part in said
    assert (home / "logs/dbt.log").read_text().count("Running with dbt") == 1

    (home / "other.csv").write_text("item_id,revenue\nx,1\n")
    code, said = launch(home, "classify", "other.csv", "--trial")
    assert (code, "sudden_drop" in said) == (0, False), said
    assert [row["Item"] for row in table(home / "trials/other_csv", "Items")] == ["x"]
    assert items_in(home / "exports") == WIDE_ITEMS
    summary = openpyxl.load_workbook(home / "trials/other_csv/abcd.xlsx")["Summary"]
    assert summary["A1"].value.endswith("(a trial)")
    assert "Classes that differ from the baseline: 1 of 1." in said
    assert "The baseline has 4 more that we did not classify" in (home / "trials/other_csv/report.html").read_text()
    assert "(a trial)</h1>" in (home / "trials/other_csv/report.html").read_text(encoding="utf-8")

    (home / "other.csv").write_text("item_id,revenue\nx,lots\ny,1\n")
    code, said = launch(home, "classify", "other.csv", "--vars", f"{{abcd_expect_change: {month(0)}}}")
    assert "plan été.csv, for " in said and "any change or sudden drop is against another file" in said
    error = said[said.index("abcd: nothing was published") :].splitlines()
    assert code == 1
    assert error[1].startswith('  In other.csv, row 2, column revenue, "lots": The revenue is not a number')
    assert error[2] == "The whole list is in abcd__input_issues."
    assert error[4].startswith("To give a setting that is named above")
    assert error[5:] == ["", f"dbt's own log is {home}/logs/dbt.log"]
    assert "Compilation Error" not in said and "in macro" not in said


def test_a_bad_setting_is_our_message_alone(home):
    code, said = launch(home, "demo", "--vars", "{abcd_threshold_a: 25}")
    assert code == 1
    assert [line[:28] for line in said.splitlines() if line] == [
        "  Starting dbt",
        "abcd: abcd_threshold_a is 25",
        f"dbt's own log is {home}"[:28],
    ]


@pytest.mark.parametrize("version", [(3, 10), (3, 15)])
def test_another_python_is_refused_before_anything_is_installed(tmp_path, version):
    home = fresh_clone(tmp_path)
    pretend = (
        f"import runpy, sys; sys.version_info = {version}; del sys.argv[0]; runpy.run_path('run.py', None, '__main__')"
    )
    code, said = launch(home, "demo", python=(sys.executable, "-c", pretend))
    assert (code, (home / ".venv").exists()) == (1, False)
    assert f"needs Python 3.11, 3.12, 3.13 or 3.14, and this is 3.{version[1]}" in said


@pytest.mark.long
@pytest.mark.installs
@pytest.mark.parametrize("version", ["3.11", "3.12", "3.13", "3.14"])
def test_each_python_sets_up_and_mends_its_environment(tmp_path, version):
    python = shutil.which(f"python{version}")
    if not python or subprocess.run([python, "-V"], capture_output=True).returncode:
        pytest.skip(f"python{version} is not on the path")
    home = fresh_clone(tmp_path)
    (home / ".venv/bin").mkdir(parents=True)
    (home / ".venv/bin/python").symlink_to(tmp_path / "a Python that is gone")
    shutil.copy(home / "requirements.txt", home / ".venv")
    code, said = launch(home, "demo", python=(python,))
    assert (code, "of run 580a854870cbfef2" in said) == (0, True), said

    # As when an install is cut off.
    (home / ".venv/requirements.txt").unlink()
    next(home.glob(".venv/lib/*/site-packages/duckdb/__init__.py")).unlink()
    (home / "plan.csv").write_text(WIDE_PLAN, encoding="utf-8")
    code, said = launch(home, "classify", "plan.csv", python=(python,))
    assert code == 0, said
    assert items_in(home / "exports") == WIDE_ITEMS
    assert "Setting up" not in launch(home, "docs", python=(python,))[1]
    assert (home / "target/static_index.html").exists()


@pytest.mark.long
def test_a_locked_database_is_one_message_within_two_minutes(home):
    profile = yaml.safe_load((home / "profiles/profiles.yml").read_text())
    retries = profile["abcd"]["outputs"]["duckdb"]["retries"]
    # dbt-duckdb waits 1, 2, 4 seconds and so on, and does all that three times.
    assert 3 * (2 ** retries["connect_attempts"] - 1) < 120
    retries["connect_attempts"] = 1
    (home / "profiles/profiles.yml").write_text(yaml.safe_dump(profile))
    with duckdb.connect(home / "abcd.duckdb"):
        code, said = launch(home, "demo")
    assert (code, said.count("another program has the database open"), "Traceback" in said) == (1, 1, False), said
