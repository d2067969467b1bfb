"""From an ERP's classes to the file that it loads, through whole builds."""

import openpyxl
import pytest

from marts import CODES, read_csv
from project import LEAN, Project, plan
from workbooks import summary_of, table

pytestmark = pytest.mark.slow

PLAN = plan({"007": 900, "b": 50, "c": 30, "d": 1}, location="North") + plan({"007": 1, "b": 20}, location="South")
# As a spreadsheet saves it, with the codes' zeros lost, and with headers and spellings of its own.
BASELINE = "Material;Plant;ABC;Text\r\n007;;1;x\r\nb;;3;x\r\nc;;;x\r\nd;;3;x\r\nold;;2;x\r\n"
BASELINE += "007;NORTH;1;x\r\nb;NORTH;;x\r\n007;South;1;x\r\n"
COLUMNS = {"item_id": "Material", "location": "Plant", "abcd_class": "ABC"}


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
    assert "baseline.csv. 8 of 8 rows are used. Ignored: Text" in report


def test_the_file_has_only_the_erps_own_ids_and_locations_as_it_writes_them(project):
    places = {"-100": "North", "new": "North", "b": "", "c": "Elsewhere"}
    project.give(
        forecasts=[{"item_id": item, "location": place, "revenue": 250} for item, place in places.items()],
        baseline="Material,Plant,ABC\n-100,North,03\nb,North,03\nc,North,03\n",
    )
    project.build(abcd_strict=False, abcd_expect_change="2027-01")
    updates = read_csv(project.exports / "abcd__class_updates.csv")
    assert [(row["location"], row["item_id"], row["class_code"]) for row in updates] == [("North", "-100", "01")]
    assert {value for issue, value in project.issues() if issue == "not_in_baseline"} == {"new", "(none)", "Elsewhere"}

    project.give(forecasts=plan({"b": 1000}, location="100"), baseline="Material,Plant,ABC\nb,0100,03\nb,,03\n")
    assert '"0100": 1 location(s) differ from ours, such as 100,' in project.refused(abcd_expect_change="2027-01")


def test_there_is_no_file_if_excel_would_run_one_of_its_ids(project, capsys):
    project.give(
        forecasts=plan({"-West": 900, "b": 90}, location="North"), baseline="Material,Plant,ABC\n-West,,03\nb,,\n"
    )
    project.build(abcd_expect_change="2027-01")
    assert not (project.exports / "abcd__class_updates.csv").exists()
    assert 'There is no abcd__class_updates.csv, as Excel would run "-West"' in capsys.readouterr().out
    assert "Excel would run" in (project.exports / "report.html").read_text()
    assert "Excel would run" in str(summary_of(project.exports))
    assert "-West" in project.column(f"select item_id from '{project.exports}/abcd__class_updates.parquet'")


def test_a_users_files_are_kept_and_no_reader_is_shown_their_folder(project, capsys):
    assert not list(project.exports.glob("kept*"))
    (project.exports / "report.html").write_text("my own report")
    book = openpyxl.load_workbook(project.exports / "abcd.xlsx")
    book["Items"]["Z1"] = "my note"
    book.save(project.exports / "abcd.xlsx")

    project.give(forecasts=[*PLAN, {"item_id": "e", "location": "North", "revenue": "lots"}])
    paths = {f"abcd_{name}_file": str(project.folder / f"{name}.csv") for name in ("forecasts", "baseline")}
    project.build(abcd_strict=False, abcd_on_bad_rows="skip", **paths)
    workbook, report = sorted(project.exports.glob("kept*"))
    assert (report.read_text(), openpyxl.load_workbook(workbook)["Items"]["Z1"].value) == ("my own report", "my note")
    assert f"kept as {workbook.name}" in capsys.readouterr().out

    cells = str([list(sheet.values) for sheet in openpyxl.load_workbook(project.exports / "abcd.xlsx")])
    for shown in (cells, (project.exports / "report.html").read_text()):
        assert ("forecasts.csv" in shown, project.folder.name in shown) == (True, False)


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


def test_a_table_is_never_compared_from_stale_staging(project):
    project.rows("create table erp as select item_id, '03' as abcd_class from abcd__items")
    project.settings |= {"abcd_baseline_file": None, "abcd_baseline": "erp", "abcd_columns": None}
    assert "the settings differ" in project.refused("--select", "int_abcd__compared_classes")
    project.build()
    assert dict(project.rows("select item_id, class_code from abcd__class_updates")) == {"007": "01", "b": "02"}
