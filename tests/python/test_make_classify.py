"""`make classify`, which guesses nothing."""

import os
import shlex
import subprocess
import sys

import pytest

from browser import open_page
from project import ROOT, Project, write_csv
from test_real_data import SUPERSTORE
from test_spreadsheets import table


def make(folder, *arguments):
    own = Project(folder).environment | {"ABCD_DUCKDB_PATH": str(folder / "abcd.duckdb")}
    command = ["make", "--no-print-directory", f"PYTHON={sys.executable}", *arguments]
    return subprocess.run(command, cwd=ROOT, env=os.environ | own, capture_output=True, text=True)


def classify(folder, path, settings):
    """Run with no start month, and then the command that this suggests."""
    refusal = make(folder, "classify", f"PLAN={path}", f"VARS={settings | {'abcd_export_dir': str(folder)}}")
    assert refusal.returncode, refusal.stdout
    (command,) = (line for line in refusal.stdout.splitlines() if "make classify" in line)
    done = make(folder, *shlex.split(command)[1:])
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.mark.long
def test_make_classify_takes_an_awkward_path_and_suggests_the_start(tmp_path):
    path = tmp_path / "Ann's plan $2 [new].csv"
    write_csv(path, [{"SKU": item, "period": "2999-03", "revenue": value} for item, value in [("a", 9), ("b", 1)]])
    printed = classify(tmp_path, path, {"abcd_columns": {"item_id": "SKU"}})
    for part in ("as of 2999-03-01", "2 rows", "A        1 item  ", "(short_plan)", f"{tmp_path}/abcd.xlsx"):
        assert part in printed
    assert [row["Item"] for row in table(tmp_path, "Items")] == ["a", "b"]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ([], "name your file"),
        (["PLAN=x.csv", "VARS={a: [}"], "VARS must be"),
        (["PLAN=x", "VARS={a:1}"], "a space after"),
    ],
)
def test_make_classify_explains_its_arguments(tmp_path, arguments, message):
    refusal = make(tmp_path, "classify", *arguments)
    assert refusal.returncode
    assert message in refusal.stderr


@pytest.mark.long
def test_superstore_ends_in_a_workbook_and_a_report(tmp_path, real_data):
    settings = {name: value for name, value in SUPERSTORE.items() if name != "abcd_as_of"}
    assert "733,215.26 revenue" in classify(tmp_path, real_data / "files/superstore.xls", settings)
    items = table(tmp_path, "Items")
    assert (len(items), round(sum(row["Value"] for row in items), 4)) == (1862, 733_215.2552)
    with open_page(tmp_path / "report.html") as (page, faults):
        page.get_by_label("Find an item").fill(items[0]["Item"].lower())
        assert items[0]["Why"] in page.locator("#results .card").inner_text()
        assert faults == []


@pytest.mark.long
def test_make_classify_proposes_no_column(tmp_path):
    (tmp_path / "plan.csv").write_text("SKU,revenue\na,1\n")
    refusal = make(tmp_path, "classify", f"PLAN={tmp_path / 'plan.csv'}")
    assert refusal.returncode
    assert "Missing column: item_id" in refusal.stdout
