"""run.py as a planner uses it, in a copy of the project under a path with spaces and accents."""

import sys

import duckdb
import openpyxl
import pytest
import yaml

from browser import open_page
from launching import WIDE_ITEMS, WIDE_PLAN, fresh_clone, items_in, launch, month
from project import Project
from workbooks import table

pytestmark = pytest.mark.slow


def test_a_wide_plan_reaches_its_workbook_and_another_file_is_announced_or_kept_apart(home):
    (home.parent / "plan été.csv").write_text(WIDE_PLAN, encoding="utf-8")
    code, said = launch(home, "classify", "plan été.csv", cwd=home.parent)
    assert code == 0, said
    assert items_in(home / "exports") == WIDE_ITEMS
    for part in ("Item         SKU: 007", "Step 11 of", f"as of {month(1)}-01", f"{home}/exports/abcd.xlsx"):
        assert part in said
    log = (home / "logs/dbt.log").read_text()
    assert (log.count("Running with dbt"), "has the seal" in log, "seal" in said) == (1, True, False)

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


def test_a_trial_has_the_holds_and_its_report_says_what_was_tried(home):
    for cycle, values in [("2027-01", (900, 50)), ("2027-02", (50, 900))]:
        (home / "plan.csv").write_text("item_id,revenue\na,{}\nb,{}\nc,30\nd,1\n".format(*values))
        assert launch(home, "classify", "plan.csv", "--as-of", cycle, "--vars", "{abcd_demote_after: 2}")[0] == 0
    assert Project(home).classes("reason")["a"] == "held"
    trial, runs = ["classify", "plan.csv", "--as-of", "2027-02", "--again", "--trial"], Project(home).history_sizes()
    assert "Classes that differ from the baseline: 0 of 4." in launch(home, *trial)[1]

    code, said = launch(home, *trial, "--vars", "{abcd_threshold_c: 0.999}")
    assert (code, "ERP" in said, list(home.glob("trials/*/*updates.csv"))) == (0, False, []), said
    with open_page(home / "trials/plan_csv/report.html") as (page, faults):
        assert page.title().endswith("(a trial)")
        assert "tries {abcd_threshold_c: 0.999}, where your current run has {abcd_threshold_c: 0.95}" in " ".join(
            page.locator("#tried").inner_text().split()
        )
        assert [row.split() for row in page.locator("#trial-changes tbody tr").all_text_contents()] == [["d", "1DC"]]
        assert "today" not in page.locator("#thresholds").text_content().lower()
        assert (page.locator("#load").count(), faults) == (0, [])
    assert Project(home).history_sizes() == runs


def test_a_new_month_is_not_parsed_again_and_has_its_own_cycle(home):
    (home / "plan.csv").write_text("item_id,revenue\na,9\nb,1\n")
    assert launch(home, "classify", "plan.csv", "--as-of", "2027-01")[0] == 0
    (home / "logs/dbt.log").unlink()
    assert launch(home, "classify", "plan.csv", "--as-of", "2027-02")[0] == 0
    assert "Unable to do partial parsing" not in (home / "logs/dbt.log").read_text()
    assert Project(home).column("select as_of_date::text from abcd__cycles order by 1") == ["2027-01-01", "2027-02-01"]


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


def test_the_demo_leaves_real_results_alone(home):
    (home / "plan.csv").write_text("item_id,revenue\na,9\nb,1\n")
    assert launch(home, "classify", "plan.csv", "--as-of", "2027-01")[0] == 0
    before = Project(home).exported()
    code, said = launch(home, "demo")
    assert (code, "portfolios/demo/abcd.xlsx" in said) == (0, True), said
    assert (Project(home).exported(), set(Project(home).classes())) == (before, {"a", "b"})
    codes = Project(home / "portfolios/demo").column("select class_code from abcd__class_updates")
    assert set(codes) == set("ABC")


def test_two_months_of_a_named_portfolio_with_awkward_names(home):
    first, second, header = "plan {{ 1+1 }} 😀.csv", "𠀀 {% if.csv", "Net Sales {{ x }} 😀"
    (home / first).write_text(f"SKU,{header}\na,900\nb,50\nc,30\nd,1\n", encoding="utf-8")
    (home / second).write_text(f"SKU,{header}\na,50\nb,900\nc,30\nd,1\n", encoding="utf-8")
    (home / "by hand.csv").write_text("SKU,Class,Reason\nd,A,Key account\n")
    stray = ["env", "DBT_TARGET=postgres", "DBT_ENGINE_EMPTY=true", sys.executable]
    options = [
        "--name",
        "Pro",
        "--as-of",
        "2027-01",
        "--column",
        f"revenue={header}",
        "--overrides",
        "by hand.csv",
        "--vars",
        "{abcd_calibration: false}",
    ]
    code, said = launch(home, "classify", first, *options, python=stray)
    assert code == 0, said
    assert " ".join(said.split("The largest items:")[1].split()[:7]).startswith("900.00 a 50.00 b 30.00 c ")

    code, said = launch(home, "classify", second, "--name", "Pro", "--again", "--as-of", "2027-02")
    assert (code, f"Forecasts: {second}" in said) == (0, True), said
    kept = Project(home / "portfolios/Pro")
    assert kept.classes() == {"a": "B", "b": "A", "c": "C", "d": "A"}
    assert [row["Item"] for row in table(kept.folder, "Changes")] == ["a", "b"]
    assert not (home / "abcd.duckdb").exists()
