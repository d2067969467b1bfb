"""The misleading files, from the launcher to the end of the build. Their cases.yml says what each key means."""

import re
import shutil

import pytest

from guess_cases import CASES, commands_in
from launching import launch
from project import Project


@pytest.mark.slow
@pytest.mark.parametrize("name", CASES)
def test_each_ends_rightly_or_stops_and_names_its_doubt(home, name):
    case = CASES[name]
    shutil.copy(case["path"], home)
    code, said = launch(home, "classify", name, "--vars", "{abcd_calibration: false, abcd_export_dir: false}")
    has_stopped = bool(code)
    for command in commands_in(said)[:1]:
        code, more = launch(home, *command)
        said += more
    doubts = "\n".join(line for line in said.splitlines() if re.match(r" \? |  In |abcd: ", line))

    if "says" in case:
        assert has_stopped and case["says"] in doubts, said
    elif code:
        assert case["or_says"] in doubts, said
    else:
        assert Project(home).classes("abcd_class" if "classes" in case else "measure_value") == (
            case.get("classes") or case["values"]
        )
    if case.get("quiet"):
        assert [line for line in doubts.splitlines() if "short_plan" not in line] == []
