"""Untidy files through a whole build. The reader's own tests cover each form."""

import pytest

from workbooks import xlsx

FILES = {
    "clean.csv": (
        "item_id,location,period,revenue,is_promotional\na,clean,2027-01-01,1200.5,no\nb,clean,2027-02-01,-20,no\n"
    ),
    "sap.txt": (
        "Bedarfsplan\r\n\r\nITEM ID;Location;Period;Revenue;Is Promotional;\r\n"
        "a;sap;01.2027;1.200,50 €;N;\r\nb;sap;02.2027;20,00-;0;\r\nTotal;;;1.180,50;;\r\n;Grand Total;;1.180,50;;\r\n"
    ),
    "wide.tsv": (
        "item_id\tlocation\tis_promotional\tJan\tFeb\tMar\tTotal\n"
        "a\twide\tFALSE\t$1,200.50\t-\t#N/A\t1200.5\nb\twide\t\t\t(20.00)\t\t-20\nTotal\t\t\t1200.5\t-20\t\t1180.5\n"
    ),
}


@pytest.mark.slow
def test_a_glob_of_different_forms_gives_the_same_values(project):
    folder = project.folder / 'l\'été "27"'
    folder.mkdir()
    for name, text in FILES.items():
        (folder / name).write_text(text, encoding="utf-16" if name == "sap.txt" else "utf-8", newline="")
    header = ["item_id", "location", "period", "revenue", "is_promotional"]
    xlsx(folder, Plan=[header, ["a", "book", 202701, 1200.5, False], ["b", "book", 46419, -20, False]])
    project.build(abcd_forecasts_file=f"{folder.name}/*", abcd_on_bad_rows="skip", abcd_sum_across=["currency"])

    assert set(project.rows("select location, item_id, measure_value from abcd__item_locations")) == {
        (place, *item) for place in ("clean", "sap", "wide", "book") for item in (("a", 1200.5), ("b", -20))
    }
    assert project.issues("issue, parse_filename(file_name), row_number, column_name") >= {
        ("total_row", "sap.txt", 6, "ITEM ID"),
        ("total_row", "wide.tsv", 4, "item_id"),
        ("bad_row", "wide.tsv", 2, "Mar"),
    }
    assert project.column("select count(*) from abcd__input_issues where issue in ('bad_row', 'total_row')") == [4]


@pytest.mark.slow
def test_flags(project):
    flags = {"yes": 1, "Y": 1, "TRUE": 1, "1": 1, "x": 1, "No": 0, "n": 0, "false": 0, "0": 0, "": 0}
    rows = [{"item_id": f"is {flag}", "revenue": 1, "units": 1, "is_promotional": flag} for flag in flags]
    project.give(forecasts=rows).build("--select", "+stg_abcd__known_items")
    promotional = project.column("select item_id from stg_abcd__known_items where segment = 'promotional'")
    assert set(promotional) == {f"is {flag}" for flag, is_set in flags.items() if is_set}


@pytest.mark.slow
def test_a_file_is_a_source_in_the_lineage(project):
    listed = project.give(forecasts="item_id,revenue\n").dbt("list", "--select", "+abcd__items", "--output", "name")
    assert "abcd_files.forecasts" in listed.console
    assert "abcd_files.items" not in listed.console
