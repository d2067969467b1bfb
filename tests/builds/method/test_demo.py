"""The demo as a newcomer meets it: the build, the report and the documented queries."""

import filecmp
import re
import subprocess
import sys

import pytest

import report_checks
from browser import open_page
from project import ROOT, Project, documented_marts, documented_queries


@pytest.fixture(scope="module")
def demo(tmp_path_factory):
    project = Project(tmp_path_factory.mktemp("demo"))
    build = project.start("build", "--warn-error")
    project.console = build.communicate()[0]
    assert build.returncode == 0, project.console
    return project


def test_the_scheduled_job_is_clean_and_runs_the_unit_tests(demo):
    assert "WARN=0 ERROR=0 SKIP=0" in demo.console
    assert "4 unit tests" in demo.console
    assert "deprecat" not in demo.console.lower()


def test_the_seeds_are_what_the_generator_writes(tmp_path):
    subprocess.run([sys.executable, ROOT / "seeds/generate_demo.py", tmp_path], check=True)
    names = sorted(path.name for path in (ROOT / "seeds").glob("*.csv"))
    assert names and names == sorted(path.name for path in tmp_path.iterdir())
    assert filecmp.cmpfiles(tmp_path, ROOT / "seeds", names, shallow=False) == (names, [], [])


def test_every_feature_shows(demo):
    assert demo.classes("a_pass")["WRE-001"] == "brand"
    assert set(demo.classes("segment").values()) == {"in_line", "new", "promotional"}
    assert set(demo.classes("xyz_class").values()) == {"X", "Y", "Z"}
    raised = "select threshold_a::text from abcd__partitions where group_name = 'Fragrance' and location is null"
    assert demo.column(raised) == ["0.550000"]
    assert demo.rows("from abcd__item_locations where abcd_class = 'A' and global_class = 'C' and segment = 'in_line'")


def test_no_a_that_is_planned_for_its_first_two_months_goes_without_stock(demo):
    planned = """
        select location, item_id from abcd_demo_forecasts where period in ('2027-01-01', '2027-02-01')
        group by item_id, rollup(location) having sum(units) > 0
    """
    levels = demo.rows(f"""
        select basis, min(order_up_to) > 0 from abcd__stock_levels as levels
        semi join ({planned}) as planned
            on levels.item_id = planned.item_id and levels.location is not distinct from planned.location
        where abcd_class = 'A' group by basis
    """)
    assert dict(levels) == {"sales": True, "plan": True}


def test_the_demo_compares_the_bases_and_says_that_its_plan_is_made_up(demo):
    report = (demo.exports / "report.html").read_text()
    assert "less stock than average sales. So follow the plan." in report
    assert "<code>{abcd_stock_basis: plan, abcd_safety_factors: {A: " in report
    assert "the past plan that they are compared with, are made up" in report


@pytest.fixture
def page(demo):
    with open_page(demo.exports / "report.html") as (page, faults):
        yield page
        assert faults == []


def test_the_report_fits_a_phone_and_prints_whole(page):
    report_checks.assert_fits_a_phone(page)
    report_checks.assert_prints_whole(page)
    report_checks.assert_verdicts_first_and_lists_last(page)


def test_a_search_matches_each_word_whatever_the_punctuation_and_reaches_every_row(demo, page):
    for typed, where in {
        "SERUM, pétal&pine": "brand = 'Petal & Pine' and item_name like '%serum%'",
        "wre001": "item_id = 'WRE-001'",
        "aurelle": "brand = 'Aurelle'",
    }.items():
        expected = demo.column(
            f"select format('{{}}: {{}}, {{}}', abcd_class, item_id, item_name) from abcd__items where {where}"
        )
        assert sorted(report_checks.all_found(page, typed)) == sorted(expected) != []
    assert len(expected) > 80


def test_the_reports_figures_agree_or_say_what_they_count(page):
    def text(selector):
        return " ".join(page.locator(selector).first.text_content().split())

    def column_a(selector):
        cells = page.locator(f"{selector} tbody td:nth-child(2)")
        return sum(int(count) for count in cells.evaluate_all("cells => cells.map(own => own.firstChild.textContent)"))

    assert text(".cards .A b") == "A: 34 items"
    assert page.locator("#passes td:nth-child(2)").all_text_contents() == ["11", "17", "7", "-1", "34"]
    assert page.locator("#same-limit tbody tr").first.locator("td").all_text_contents()[1] == "34"
    assert column_a("#xyz") == 34
    assert "before holds and overrides: 35 today, and 34 after them" in text("#thresholds")
    assert "The 34 in class A, and the 8 promotional ones" in text("#a-items summary")
    assert page.locator("#a-items tbody tr").count() == column_a("#baseline") == 42
    assert "Our count includes 14 promotional" in text("#baseline")
    assert "Overrides leave 1 under the share needed" in text("#pass-category")


def test_the_ds_to_drop_are_named(demo, page):
    expected = demo.column("""
        select item_id || ' ' || item_name from abcd__items
        where abcd_class = 'D' and segment = 'in_line'
            and item_id not in (select item_id from abcd__item_locations where abcd_class in ('A', 'B'))
    """)
    shown = page.locator("#to-drop tbody th").evaluate_all("cells => cells.map(own => own.firstChild.data.trim())")
    assert sorted(shown) == sorted(expected) != []


def test_the_report_says_what_to_load_and_where_settings_go(page):
    assert page.locator("#load").inner_text().endswith("Our A goes in as A, B as B, C as C, D as C.")
    assert "Our first pass gives 11, as it makes that cut for launches" in page.locator("#same-limit").inner_text()
    to_paste = [own for own in page.locator("code").all_text_contents() if ": " in own]
    assert len(to_paste) > 10
    assert [own for own in to_paste if not re.fullmatch(r"\{abcd_.*\}", own)] == []
    assert "as --vars, in double quotes" in page.locator("#stock-setting").inner_text()


def test_the_backtests_advice_comes_first(page):
    assert page.locator("#stock p").first.inner_text().startswith("Let the levels follow the plan.")


def test_a_limit_holds_on_every_view(demo):
    views = demo.column("select view_name from duckdb_views() where not internal")
    assert "stg_abcd__forecasts" in views
    assert [view for view in views if len(demo.rows(f"from {view} limit 1")) > 1] == []


def test_the_summary(demo):
    summary = demo.summary()
    counts = "select abcd_class, count(*)::text from abcd__items where segment <> 'promotional' group by 1 order by 1"
    assert re.findall(r"([ABCD]) +(\d+) items", summary) == demo.rows(counts)
    in_horizon = "from abcd_demo_forecasts where year(period) = 2027"
    rows, amount = demo.rows(f"select count(*), sum(revenue) {in_horizon}")[0]
    assert re.search(rf"in the horizon +{rows:,} rows +{amount:,.2f} revenue", summary)
    assert f"<td>{amount:,.2f}</td>" in (demo.exports / "report.html").read_text()


@pytest.mark.slow
def test_documented_queries_give_rows_and_the_demo_is_no_history_of_real_data(demo, tmp_path):
    project = demo.copy(tmp_path)
    project.build(abcd_as_of="2027-02-01", abcd_calibration=False)
    queries = documented_queries()
    assert len(queries) == (ROOT / "docs/marts.md").read_text().count("```sql") - 1 > 0
    assert [heading for heading, sql in queries.items() if not project.rows(sql)] == []

    project.give(forecasts="item_id,revenue\nWRE-001,0\nmine,1\n")
    console = project.build(abcd_as_of="2027-03-01", abcd_demote_after=3, abcd_calibration=False).console
    assert "sudden_drop" not in console
    assert project.classes() == {"WRE-001": "D", "mine": "A"}
    assert project.rows("from abcd__class_changes") == []
    assert project.column(f"select count(*) from '{project.exports}/abcd__class_history.parquet'") == [2]


def test_the_auditors_queries_lead_to_one_run_and_its_seal(demo):
    queries = re.findall(r"```sql\n([^`]+)```", (ROOT / "docs/audit.md").read_text())
    decisions, inputs, _, (publication,) = (demo.rows(sql) for sql in queries)
    assert [row[:2] for row in decisions] == [(publication[1], "A")]
    assert {row[1] for row in inputs} == {"forecasts", "items", "overrides", "sales", "inventory"}
    assert publication[-1] in demo.verify()


@pytest.mark.slow
def test_a_sample_empties_the_marts_of_the_inputs_and_makes_up_no_row(demo, tmp_path):
    def marts(project):
        return {name: set(project.column(f"select mart::text from {name} as mart")) for name in documented_marts()}

    project = demo.copy(tmp_path)
    project.build("--sample", "3 days")
    whole, sampled = marts(demo), marts(project)
    assert [name for name in whole if sampled[name] - whole[name]] == []
    emptied = {name for name in whole if whole[name] and not sampled[name]}
    assert {"abcd__class_updates", "abcd__stock_levels", "abcd__orders"} < emptied
    assert sampled["abcd__items"] == whole["abcd__items"]


def test_every_setting_and_message_is_documented():
    settings = re.findall(r"'(abcd_\w+)':", (ROOT / "macros/settings/setting_rules.sql").read_text())
    assert len(settings) > 40
    assert [name for name in settings if f"`{name}`" not in (ROOT / "docs/settings.md").read_text()] == []

    kinds = re.findall(r"\['\w+', '(\w+)', '?(\w+)", (ROOT / "models/checks/int_abcd__issue_kinds.sql").read_text())
    issues = {cause if shown_as == "none" else shown_as for cause, shown_as in kinds}
    assert len(issues) > 50
    assert [name for name in issues if f"`{name}`" not in (ROOT / "docs/messages.md").read_text()] == []
