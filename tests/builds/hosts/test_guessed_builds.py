"""The misleading files, from the launcher to the end of the build."""

import re
import shlex

import pytest

from guess_cases import CASES, text_of
from launching import launch
from project import Project


@pytest.mark.slow
@pytest.mark.parametrize("name", CASES)
def test_each_ends_rightly_or_names_its_doubt(home, name):
    case = CASES[name]
    (home / "plan.csv").write_text(text_of(name, "as it is"), encoding="utf-8")
    light = "{abcd_calibration: false, abcd_export_dir: false}"
    code, said = launch(home, "classify", "plan.csv", "--vars", light)
    commands = re.findall(r"(?m)^    \S+ run.py (.*)", said)
    if commands:
        code, more = launch(home, *shlex.split(commands[0]))
        said += more
    doubts = "\n".join(line for line in said.splitlines() if re.search(r"\?|^  In |Warning: |^abcd: ", line))
    values = {} if code else Project(home).classes("measure_value")

    if "says" in case:
        assert case["says"] in doubts, said
        assert code or set(case.get("ids", values)) == set(values)
    elif values != case["values"]:
        assert code and case["or_says"] in doubts, said
    if case.get("quiet"):
        assert [line for line in doubts.splitlines() if "short_plan" not in line] == []
