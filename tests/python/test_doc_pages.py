"""What can be checked of the docs without following them."""

import re
import shutil
import subprocess

import pytest
import yaml

from pages import BLOCK, PAGES
from project import ROOT


def test_no_command_stands_outside_a_block_that_is_run():
    indented = re.compile(r"^ {4,}(?:\.venv/bin/|[A-Z_]+=\S+ )*(?:python|dbt|make|select|create|cp) .*", re.MULTILINE)
    assert [line for text in PAGES.values() for line in indented.findall(BLOCK.sub("", text))] == []


@pytest.mark.skipif(not shutil.which("make"), reason="make is not installed")
def test_the_targets_that_are_named_exist():
    # The changelog names targets that are gone.
    pages = [text for name, text in PAGES.items() if name != "CHANGELOG.md"]
    targets = {target for text in pages for target in re.findall(r"`make ([\w-]+)", text)}
    assert len(targets) > 5
    subprocess.run(["make", "--dry-run", *targets], cwd=ROOT, check=True, capture_output=True)


def test_the_examples_name_only_real_settings():
    known = set(re.findall(r"'(abcd_\w+)':", (ROOT / "macros/settings/setting_rules.sql").read_text()))
    named = {name for text in PAGES.values() for name in re.findall(r"\b(abcd_[a-z]\w*): ", text)}
    assert len(named) > 15
    assert named - known == set()
    assert all(
        yaml.safe_load(text) for page in PAGES.values() for _, kind, text in BLOCK.findall(page) if kind == "yaml"
    )


def test_every_link_leads_somewhere():
    def anchors(text):
        return {re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-") for title in re.findall(r"(?m)^#+ (.+)", text)}

    links = [(name, *link) for name, text in PAGES.items() for link in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", text)]
    assert len(links) > 50
    for name, file, anchor in links:
        target = (ROOT / name).parent / file if file else ROOT / name
        assert target.exists() and (not anchor or anchor in anchors(target.read_text())), (name, file, anchor)


def test_each_checks_page_lists_its_rules_with_their_severities():
    checks = ROOT / "models/checks"
    grades = re.findall(r"\['(\w+)', '(\w+)', ", (checks / "int_abcd__issue_kinds.sql").read_text())
    severities = {cause: {"change": "doubt", "advice": "warning"}.get(grade, grade) for grade, cause in grades}
    pages = dict(re.findall(r"(?s)docs abcd_(\w+) %}(.*?){%", (checks / "_checks.md").read_text()))
    listed = {name: dict(re.findall(r"\| `(\w+)` \| (\w+) \|", page)) for name, page in pages.items()}
    assert {rule for rules in listed.values() for rule in rules.items()} == set(severities.items())
    for path in checks.glob("int_abcd__*_issues.sql"):
        named = set(re.findall(r"'(\w+)' (?:end )?as issue", path.read_text()))
        assert named <= set(listed[path.stem.removeprefix("int_abcd__")]), path.name


def test_a_comma_in_a_description_has_made_no_key_of_its_own():
    """dbt 1 would drop the rest of the sentence, and dbt 2 refuses it."""
    files = [yaml.safe_load(path.read_text()) for path in ROOT.glob("models/**/*.yml")]
    columns = [column for own in files for model in own.get("models", []) for column in model.get("columns", [])]
    assert {key for column in columns for key in column} <= {"name", "description", "data_type", "data_tests", "quote"}
