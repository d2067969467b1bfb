"""The workbook and the CSV files, read back by another library."""

import csv

import openpyxl
import pytest

from project import LEAN, Project, plan
from workbooks import summary_of, table

NAMES = ["=1+1", "@Crème 日本", "<r>&</r>", "http://a.b/_x0041_"]


def rows_of(values):
    ids = ["00123", "1E5", "2027-01-01", "-5"]
    return [
        {
            "item_id": item,
            "item_name": name,
            "location": "007",
            "brand": "Big" if value > 30 else "Wee",
            "revenue": value,
        }
        for item, name, value in zip(ids, NAMES, values, strict=True)
    ]


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    project = Project(
        tmp_path_factory.mktemp("sheets"), **LEAN | {"abcd_export_dir": "exports", "abcd_passes": ["brand"]}
    )
    project.give(forecasts=rows_of([900, 50, 30, 20])).build()
    project.give(forecasts=[*rows_of([50, 900.25, 30, 20]), {"item_id": "Grand Total", "revenue": 1000.25}])
    project.build(abcd_as_of="2027-02-01")
    project.settings["abcd_as_of"] = "2027-02-01"
    return project


@pytest.mark.slow
def test_the_workbook_has_the_marts_and_text_stays_text(original):
    book = openpyxl.load_workbook(original.exports / "abcd.xlsx")
    assert book.sheetnames == [
        "Summary",
        "Items",
        "Item-locations",
        "Changes",
        "Input issues",
        "Tail",
        "Overrides",
        "Brands",
    ]
    assert {cell.data_type for sheet in book for row in sheet.rows for cell in row} == {"s", "n"}
    assert all(sheet.freeze_panes == "A2" and sheet.auto_filter.ref for sheet in book.worksheets[1:])

    items = table(original.exports, "Items")
    assert {row["Item"]: (row["Class"], row["Value"], row["Why"]) for row in items} == {
        item: tuple(rest)
        for item, *rest in original.rows("select item_id, abcd_class, measure_value, explanation from abcd__items")
    }
    # openpyxl leaves Excel's escape of an underscore as it is.
    assert {row["Name"].replace("_x005F", "") for row in items} == set(NAMES)
    assert {
        (row["Location"], row["Item"], row["Classic class"]) for row in table(original.exports, "Item-locations")
    } == {("007", item, own) for item, own in {"1E5": "A", "00123": "B", "2027-01-01": "C", "-5": "C"}.items()}
    changes = [(row["Location"], row["Item"], row["Direction"]) for row in table(original.exports, "Changes")]
    assert changes == [
        ("(all)", "1E5", "up"),
        ("(all)", "00123", "down"),
        ("007", "1E5", "up"),
        ("007", "00123", "down"),
    ]
    assert [row["Issue"] for row in table(original.exports, "Input issues")] == ["total_row"]
    assert list(table(original.exports, "Brands")[1].values()) == ["Wee", 2, 50, 0, 1, 0, 0.55, 0, 0.6, "yes"]
    assert {("In the horizon", 4, 1000.25), ("Totals", 1, 1000.25)} <= set(summary_of(original.exports))


@pytest.mark.slow
@pytest.mark.parametrize("mart", ["abcd__items", "abcd__item_locations"])
def test_a_csv_has_the_marts_columns_and_no_formula(original, mart):
    path = original.exports / f"{mart}.csv"
    assert path.read_bytes().startswith(b"\xef\xbb\xbfrun_id,")
    with path.open(encoding="utf-8-sig", newline="") as file:
        rows = list(csv.DictReader(file))
    assert list(rows[0]) == [name for name, *_ in original.rows(f"describe {mart}")]
    assert {row["item_id"]: row["item_name"] for row in rows} == {
        "00123": "'=1+1",
        "1E5": "'@Crème 日本",
        "2027-01-01": NAMES[2],
        "'-5": NAMES[3],
    }


@pytest.mark.slow
def test_files_follow_the_classic_cut_and_one_that_is_held_open_is_explained(original, tmp_path):
    project = original.copy(tmp_path)
    project.settings["abcd_classic"] = {"by": "item_count", "limits": [3]}
    before = (project.exports / "abcd.xlsx").read_bytes()
    # A folder in its place refuses the rename, as a file that Excel has open does on Windows.
    blocked = project.exports / "abcd__items.csv"
    blocked.unlink()
    blocked.mkdir()
    console = project.try_build().console
    assert "abcd__items.csv could not be replaced" in console
    assert "If it is open in Excel, close it and build again" in console
    assert (project.exports / "abcd.xlsx").read_bytes() == before

    blocked.rmdir()
    project.build()
    assert sorted(row["Classic class"] for row in table(project.exports, "Items")) == list("AAAB")
    assert project.column(f"select distinct classic_rule from '{project.exports}/abcd__classic.parquet'") == [
        "item_count at 3; straddlers up"
    ]


@pytest.mark.slow
def test_many_item_locations_and_issues_are_left_to_other_files(project):
    rows = [row for place in "xy" for row in plan({f"i{n}": n + 1 for n in range(20_001)}, location=place)]
    project.give(forecasts=rows, items="item_id\ni0\nother\n").give(overrides="item_id,abcd_class,reason\nno,A,x\n")
    project.build(abcd_export_dir="exports", abcd_passes=[], abcd_accepted_warnings=["unlisted_item"])
    book = openpyxl.load_workbook(project.exports / "abcd.xlsx", read_only=True)
    note = "There are 40,002 item-locations, too many to list here. All are in abcd__item_locations.csv."
    assert list(book["Item-locations"].values) == [(note,)]
    assert sum(1 for _ in book["Items"].values) == 1 + 20_002
    headers, *issues = book["Input issues"].values
    assert headers[-1] == "Only the first 20,000 of 20,002 rows are listed. All are in abcd__input_issues.parquet."
    assert {row[1] for row in issues[:2]} == {"unknown_item", "unlisted_item"}
    assert len((project.exports / "abcd__item_locations.csv").read_text().splitlines()) == 1 + 40_002
