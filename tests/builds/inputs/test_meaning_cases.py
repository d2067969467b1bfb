"""The cases in meaning/cases.yml: inputs whose cells can all be read, but do not mean what they seem."""

import json

import pytest
import yaml

from project import ROOT

pytestmark = pytest.mark.slow

FOLDER = ROOT / "tests/cases/meaning"
# Cases with the same settings run one after another, and share one parse of the project.
CASES = sorted(yaml.safe_load((FOLDER / "cases.yml").read_text()), key=lambda case: json.dumps(case.get("vars", {})))
# Only the file reader looks for a mean, an unlabelled sum or a full-width header,
# and the others have no form as a table.
ONLY_FILES = {
    "average_row.csv",
    "unknown_totals.csv",
    "year_words.csv",
    "wide_header.csv",
    "three_figures.csv",
    "plan.ods",
}
LONG_FORM = "from (unpivot {} on columns('^2027') into name period value revenue)"


def give(project, case, as_table):
    for name, key in {"forecasts": "file", "items": "items", "sales": "sales"}.items():
        if key in case and as_table:
            rows = f"read_csv('{FOLDER / case[key]}', header = true)"
            is_wide = key == "file" and case[key] == "price_rows.csv"
            project.rows(f"create table given_{name} as {LONG_FORM.format(rows) if is_wide else f'from {rows}'}")
            project.settings[f"abcd_{name}"] = f"given_{name}"
        elif key in case:
            project.settings[f"abcd_{name}_file"] = str(FOLDER / case[key])


def forms():
    for case in CASES:
        name = f"{case['file']}-{'-'.join(case.get('vars', {}))}"
        yield pytest.param(case, False, id=name)
        if case["file"] not in ONLY_FILES:
            yield pytest.param(case, True, id=f"table-{name}")


@pytest.mark.parametrize(("case", "as_table"), list(forms()))
def test_case(project, case, as_table):
    project.settings |= {"abcd_passes": []} | case.get("vars", {})
    give(project, case, as_table)
    built = "+abcd__stock_levels" if "levels" in case else "+int_abcd__portfolio"
    outcome = project.dbt("run", "--select", f"{built} +abcd__input_issues +abcd__ignored_columns")
    assert outcome.named("error") == ({"int_abcd__portfolio"} if "stops" in case else set()), outcome.console

    if "stops" in case:
        assert case["stops"] in " ".join(project.column("select message from abcd__input_issues"))
    if "values" in case:
        values = project.rows("select item_id, measure_value from int_abcd__portfolio where scope = ''")
        assert dict(values) == case["values"]
    if "stops" not in case:
        allowed = {"short_plan", "short_history", "level_against_plan"} | (
            set() if case.get("quiet") else {"total_row"}
        )
        assert {row for row in project.issues("issue, message") if row[0] not in allowed} == set()
    for header, amounts in case.get("splits", {}).items():
        assert (
            dict(project.rows(f"select value, amount from abcd__ignored_columns where header = '{header}'")) == amounts
        )
    if "levels" in case:
        levels = project.rows("select concat_ws('@', item_id, location), order_up_to from abcd__stock_levels")
        assert dict(levels) == case["levels"]
