"""From an ERP's classes to the file that it loads, through whole builds."""

import csv
import json

import openpyxl
import pytest

from host import Host
from project import LEAN, Project, plan
from test_spreadsheets import summary_of, table

pytestmark = pytest.mark.thorough

CODES = {"A": "01", "B": "02", "C": "03", "D": "03"}
PLAN = plan({"007": 900, "b": 50, "c": 30, "d": 1}, location="North") + plan({"007": 1, "b": 20}, location="South")
# As a spreadsheet saves it, with the codes' zeros lost, and with headers and spellings of its own.
BASELINE = "Material;Plant;ABC;Text\r\n007;;1;x\r\nb;;3;x\r\nd;;3;x\r\nold;;2;x\r\n"
BASELINE += "007;NORTH;1;x\r\nb;NORTH;;x\r\n007;South;1;x\r\n"
COLUMNS = {"item_id": "Material", "location": "Plant", "abcd_class": "ABC"}


def read_csv(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def loaded(baseline, folder):
    """The ERP's codes, by location and item, once it has loaded our file."""
    updates = read_csv(folder / "abcd__class_updates.csv")
    assert all(row["baseline_code"] != row["class_code"] for row in updates)
    return baseline | {(row["location"], row["item_id"]): row["class_code"] for row in updates}


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    settings = {"abcd_export_dir": "exports", "abcd_calibration": True, "abcd_passes": [], "abcd_strict": True}
    settings |= {"abcd_class_codes": CODES, "abcd_columns": COLUMNS}
    project = Project(tmp_path_factory.mktemp("baseline"), **LEAN | settings)
    project.give(forecasts=PLAN, baseline=BASELINE).build()
    return project


@pytest.fixture
def project(original, tmp_path):
    return original.copy(tmp_path)


def test_the_file_has_what_differs_in_the_erps_codes_and_spellings(original):
    updates = read_csv(original.exports / "abcd__class_updates.csv")
    assert [tuple(row.values())[:5] for row in updates] == [
        ("", "b", "3", "02", "B"),
        ("", "c", "", "03", "C"),
        ("NORTH", "b", "", "02", "B"),
        ("NORTH", "c", "", "03", "C"),
        ("NORTH", "d", "", "03", "D"),
        ("South", "007", "1", "02", "B"),
        ("South", "b", "", "01", "A"),
    ]
    assert updates[0]["explanation"] == original.classes("explanation")["b"]
    assert len(table(original.exports, "Class updates")) == 7
    assert original.column(f"select count(*) from '{original.exports}/abcd__class_updates.parquet'") == [7]
    assert original.issues() == set()


def test_the_report_and_the_workbook_have_the_grid_and_account_for_the_rest(original):
    said = "2 of our 4 items would change. Of those, 1 had no class. The baseline has 1 more that we did not classify."
    summary = summary_of(original.exports)
    assert (said,) in summary
    at = summary.index((said,))
    assert summary[at - 3 : at] == [
        ("01", 1, 0, 0, 0, 901, 0, 0, 0),
        ("03", 0, 1, 0, 1, 0, 70, 0, 1),
        ("No class", 0, 0, 1, 0, 0, 0, 30, 0),
    ]
    report = " ".join((original.exports / "report.html").read_text().split())
    assert said in report
    assert "baseline.csv. 7 of 7 rows are used. Ignored: Text" in report


@pytest.mark.parametrize(
    ("baseline", "settings", "cause"),
    [
        ("Material,ABC\n007,01\n007,02\n", {}, "This item has both 01 and 02"),
        pytest.param("Material\n007\n", {}, "Missing column: abcd_class", marks=pytest.mark.long),
        pytest.param(BASELINE, {"abcd_baseline_file": "none.csv"}, "none.csv", marks=pytest.mark.long),
        pytest.param(BASELINE, {"abcd_class_codes": {"A": 1}}, "a code in quotes", marks=pytest.mark.long),
    ],
)
def test_a_bad_baseline_stops_only_the_updates_and_leaves_no_old_file_to_load(project, baseline, settings, cause):
    outcome = project.give(baseline=baseline).try_build("--fail-fast", abcd_as_of="2027-02-01", **settings)
    assert outcome.named("error") == {"abcd__baseline_check"}
    assert {"abcd__exports", "abcd__input_exports", "abcd__spreadsheets", "abcd__report"} <= outcome.named("success")
    assert "the classes are published, but there are no class updates" in outcome.console
    assert cause in outcome.console
    assert project.rows("from abcd__class_updates") == []
    assert not (project.exports / "abcd__class_updates.csv").exists()
    assert summary_of(project.exports)[0] == ("ABCD classes, February 2027",)
    assert "there is nothing to load" in (project.exports / "report.html").read_text()


def test_missing_tables_of_the_baseline_and_the_sales_stop_only_what_is_made_from_them(tmp_path):
    host = Host.install(tmp_path).plan(900, 50, 30, 20)
    source = {"name": "erp", "tables": [{"name": "classes"}, {"name": "sales"}]}
    (host.folder / "models/sources.yml").write_text(json.dumps({"sources": [source]}))
    tables = {"abcd_baseline": "{{ source('erp', 'classes') }}", "abcd_sales": "{{ source('erp', 'sales') }}"}
    host.configure(tables | {"abcd_export_dir": "exports", "abcd_calibration": True})
    # A view is found too, and a name in another case.
    host.rows("""
        create schema ERP;
        create view ERP.Classes as select 'a' as item_id, 'D' as abcd_class;
        create table ERP.sales as select 'a' as item_id, date '2026-12-01' as period, 5 as units, 9 as revenue
    """)
    host.build()
    assert len(read_csv(host.exports / "abcd__class_updates.csv")) == 4
    assert host.rows("from abcd__stock_levels") != []

    # Those of another schema are not them.
    host.rows("create table classes as from erp.classes; create table sales as from erp.sales; drop schema erp cascade")
    outcome = host.try_build(abcd_as_of="2027-02-01")
    assert outcome.named("error") == {"abcd__baseline_check", "abcd__stock_check"}
    for name in ("classes", "sales"):
        assert f"The table abcd.erp.{name} was not found." in outcome.console
    assert host.rows("from abcd__class_updates") == host.rows("from abcd__stock_levels") == []
    assert not (host.exports / "abcd__class_updates.csv").exists()
    assert summary_of(host.exports)[0] == ("ABCD classes, February 2027",)
    assert "there is nothing to load" in (host.exports / "report.html").read_text()


@pytest.mark.long
@pytest.mark.parametrize("partial", [["--empty"], ["--sample", "3 days"]], ids=["empty", "sample"])
def test_a_dry_build_empties_the_updates_until_the_next_and_changes_no_file(project, original, partial):
    before, updates = project.exported(), "from abcd__class_updates order by all"
    assert project.exports / "abcd__class_updates.csv" in before
    project.build(*partial)
    assert (project.rows(updates), project.exported()) == ([], before)
    project.build()
    assert project.rows(updates) == original.rows(updates)


def test_a_backfill_leaves_the_updates_and_a_run_with_no_baseline_has_none(project, original):
    updates = project.rows("from abcd__class_updates order by all")
    project.give(baseline="nonsense").build(abcd_backfill=True, abcd_as_of="2026-12-01")
    assert project.rows("from abcd__class_updates order by all") == updates
    assert len(read_csv(project.exports / "abcd__class_updates.csv")) == len(updates) == 7

    without = {"abcd_baseline_file": None, "abcd_columns": None}
    project.build(**without)
    assert project.classes("run_id") == original.classes("run_id")
    assert list(project.exports.glob("abcd__class_updates*")) == []
    assert "Class updates" not in openpyxl.load_workbook(project.exports / "abcd.xlsx").sheetnames
    project.build("--select", "+abcd__runs", abcd_as_of="2027-02-01", **without)
    assert project.rows("from abcd__class_updates") == []


def test_an_item_that_is_listed_twice_fails_the_test_of_the_key(project):
    project.rows("insert into int_abcd__compared_classes from int_abcd__compared_classes where is_update limit 1")
    assert project.dbt("test", "--select", "abcd__class_updates").named("fail") == {"abcd__class_updates_key_is_unique"}


@pytest.mark.long
def test_a_table_is_read_afresh_without_the_plan_and_never_from_stale_staging(project):
    project.rows("create table erp as select item_id, '03' as abcd_class from abcd__items")
    project.settings |= {"abcd_baseline_file": None, "abcd_baseline": "erp"}
    assert "the settings differ" in project.refused("--select", "int_abcd__compared_classes")
    project.build("--select", "tag:baseline")
    assert dict(project.rows("select item_id, class_code from abcd__class_updates")) == {"007": "01", "b": "02"}
