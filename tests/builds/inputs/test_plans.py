"""The layouts in plans/cases.yml, each through staging and the input checks."""

import json
import shutil

import pytest
import yaml

from project import ROOT

pytestmark = pytest.mark.slow

PLANS = ROOT / "tests/cases/plans"
# Cases with the same settings run one after another, and share one parse of the project.
CASES = sorted(yaml.safe_load((PLANS / "cases.yml").read_text()), key=lambda case: json.dumps(case.get("vars", {})))


@pytest.mark.parametrize(
    "case", CASES, ids=lambda case: f"{case['file']}-{next(key for key in ('values', 'says', 'stops') if key in case)}"
)
def test_plan(project, case):
    (project.folder / "plan").mkdir()
    paths = list(PLANS.glob(case["file"]))
    assert paths
    for path in paths:
        shutil.copy(path, project.folder / "plan")
    project.settings |= {"abcd_forecasts_file": "plan/*", "abcd_passes": []} | case.get("vars", {})
    if "items" in case:
        project.settings["abcd_items_file"] = str(PLANS / case["items"])
    outcome = project.dbt("run", "--select", "+int_abcd__portfolio abcd__input_issues")
    assert outcome.named("error") == ({"int_abcd__portfolio"} if "stops" in case else set()), outcome.console

    if text := case.get("says") or case.get("stops"):
        assert text in " ".join(project.column("select message from abcd__input_issues"))
    else:
        values = project.rows("select item_id, measure_value from int_abcd__portfolio where scope = ''")
        assert dict(values) == case["values"]
        assert project.issues("issue") <= {("short_plan",), ("total_row",)}
    if "locations" in case:
        assert project.column("select count(distinct scope) - 1 from int_abcd__portfolio") == [case["locations"]]
