"""The dbt unit tests in tests/unit, which are run together and reported one by one."""

import csv
import re

import pytest
import yaml

from project import LEAN, ROOT, Project

UNIT_TESTS = {
    test["name"]: test
    for path in sorted(ROOT.glob("tests/unit/*.yml"))
    for test in yaml.safe_load(path.read_text(encoding="utf-8"))["unit_tests"]
}


@pytest.fixture(scope="module")
def outcome(tmp_path_factory):
    project = Project(tmp_path_factory.mktemp("unit"), **LEAN)
    project.environment["ABCD_UNIT_TESTS"] = "true"
    # dbt takes the columns that a test leaves out, and their types, from tables that exist.
    project.build("--empty", "--exclude-resource-type", "test")
    return project.dbt("test", "--select", "path:tests/unit")


@pytest.mark.parametrize("name", UNIT_TESTS)
def test_unit_test(outcome, name):
    said = outcome.console.partition(f"in unit_test {name} ")[2].partition("[ERROR]")[0]
    assert outcome.statuses[name] == "pass", said


def expected_rows(test):
    rows = test["expect"]["rows"]
    return list(csv.DictReader(rows.splitlines())) if isinstance(rows, str) else rows


def test_every_cause_has_one_severity_and_those_that_sql_finds_are_expected_somewhere():
    table = ROOT / "models/checks/int_abcd__issue_kinds.sql"
    causes = re.findall(r"\['\w+', '(\w+)', ", table.read_text())
    checks = "".join(path.read_text() for path in [*ROOT.glob("models/**/*issues.sql"), *ROOT.glob("macros/checks/*")])
    reader = "".join(path.read_text() for path in ROOT.glob("python/abcd/reading/*.py"))
    of_sql = {cause for cause in causes if re.search(f"['\"]{cause}['\"]", checks)}
    of_reader = {cause for cause in causes if f'"{cause}"' in reader}
    assert len(causes) == len(of_sql | of_reader) > 70
    assert {*re.findall(r"'(\w+)' as issue", checks), *re.findall(r'Note\(\s*"(\w+)"', reader)} <= set(causes)

    of_rules = [test for test in UNIT_TESTS.values() if test["model"] != "int_abcd__issues"]
    assert of_sql - {row.get("issue") for test in of_rules for row in expected_rows(test)} == set()


def test_every_gate_is_expected_to_select_a_row():
    gates = {path.stem for path in ROOT.glob("models/intermediate/gates/*.sql")}
    assert len(gates) == 13
    assert gates - {test["model"] for test in UNIT_TESTS.values() if expected_rows(test)} == {
        "int_abcd__gate_staging_is_up_to_date"  # test_habits.py fails it with real partial builds.
    }
