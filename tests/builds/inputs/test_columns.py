"""The description of an input's headers, whether it is a file or a table."""

import re

import pytest

from project import LEAN, ROOT, Project, copy_source

DESCRIBED = (
    "select header, read_as, ignored_because from stg_abcd__columns where input_name = '{}' order by column_number"
)


def as_table(project, name):
    project.rows(f"create table given_{name} as from read_csv('{project.folder}/{name}.csv', all_varchar = true)")
    project.settings |= {f"abcd_{name}_file": None, f"abcd_{name}": f"given_{name}"}


@pytest.mark.slow
@pytest.mark.parametrize("form", ["file", "table"])
def test_headers_match_by_case_and_punctuation_and_in_a_file_across_unicode_forms(project, form):
    sku = "ＳＫＵ" if form == "file" else "s.k.u"
    project.give(forecasts=f"{sku},Vendor,Net Sales,cost,Notes\na,Wren,9,1,x\n")
    if form == "table":
        as_table(project, "forecasts")
    columns = {"item_id": "SKU", "revenue": "Net Sales", "brand": "Vendor", "category": "Vendor"}
    project.build("--select", "+int_abcd__portfolio abcd__input_issues", abcd_columns=columns)
    assert project.issues() == set()
    assert project.rows(DESCRIBED.format("forecasts") + ", read_as") == [
        (sku, "item_id", None),
        ("Vendor", "brand", None),
        ("Vendor", "category", None),
        ("Net Sales", "revenue", None),
        ("cost", None, "not needed from this input"),
        ("Notes", None, "not one of our columns"),
    ]


@pytest.mark.slow
def test_an_input_column_and_a_check_are_added_as_the_docs_say(tmp_path):
    source, page = copy_source(tmp_path / "source"), (ROOT / "docs/development.md").read_text()
    declaration, use, check, kind = re.findall(r"(?s)```jinja\n(.+?)\n```", page)
    for path, before, text in [
        ("macros/inputs/input_columns.sql", "'item_name': {", declaration),
        ("models/staging/stg_abcd__items.sql", "{{ abcd.tidied('item_name')", use),
        ("models/checks/int_abcd__item_issues.sql", "issues as (", check),
        ("models/checks/int_abcd__item_issues.sql", "'rounded_id', ", "'under_a_day',"),
        ("models/checks/int_abcd__issue_kinds.sql", "['doubt', 'no_price'", kind),
    ]:
        (source / path).write_text((source / path).read_text().replace(before, f"{text}\n{before}"))

    project = Project(tmp_path, source, **LEAN, abcd_passes=[], abcd_columns={"shelf_life_days": "Days"})
    project.give(forecasts="item_id,revenue\na,9\n", items="item_id,Days\na, 30\nb,#N/A\nc,0\n")
    for _ in ("file", "table"):
        assert "set abcd_accepted_warnings: [no_shelf_life]" in project.refused()
        assert project.issues() == {("bad_row", "#N/A"), ("no_shelf_life", "c")}
        assert project.column("select shelf_life_days from stg_abcd__items order by item_id") == [30, None, 0]
        if project.settings["abcd_items_file"]:
            as_table(project, "items")


@pytest.mark.slow
def test_the_view_of_a_file_that_is_gone_stops_nothing(project):
    project.give(forecasts="item_id,revenue\na,9\n").build()
    as_table(project, "forecasts")
    (project.folder / "forecasts.csv").unlink()
    project.build(abcd_as_of="2027-02-01")
    assert project.dbt("docs", "generate", "--no-compile").succeeded
    assert project.column("select count(*) from abcd__runs") == [2]
