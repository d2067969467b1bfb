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


def test_every_kind_of_issue_that_sql_finds_is_expected_somewhere():
    checks = "".join(path.read_text() for path in [*ROOT.glob("models/**/*issues.sql"), *ROOT.glob("macros/checks/*")])
    kinds = set(re.findall(r"'(\w+)' as issue", checks))
    of_rules = [
        test for test in UNIT_TESTS.values() if test["model"] not in ("int_abcd__issues", "int_abcd__stock_issues")
    ]
    assert len(kinds) > 40
    assert kinds - {row.get("issue") for test in of_rules for row in expected_rows(test)} == set()


def test_every_gate_is_expected_to_select_a_row():
    gates = {path.stem for path in ROOT.glob("models/intermediate/gates/*.sql")}
    assert len(gates) == 12
    assert gates - {test["model"] for test in UNIT_TESTS.values() if expected_rows(test)} == set()
