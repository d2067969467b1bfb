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
def test_an_input_column_is_added_as_the_docs_say(tmp_path):
    source = copy_source(tmp_path / "source")
    declaration, use = re.findall(r"```jinja\n(.+)\n```", (ROOT / "docs/development.md").read_text())
    for path, before, line in [
        ("macros/inputs/input_columns.sql", "'item_name': {", declaration),
        ("models/staging/stg_abcd__items.sql", "{{ abcd.tidied('item_name')", use),
    ]:
        (source / path).write_text((source / path).read_text().replace(before, f"{line}\n{before}"))

    project = Project(tmp_path, source, **LEAN, abcd_passes=[], abcd_columns={"shelf_life_days": "Days"})
    project.give(forecasts="item_id,revenue\na,9\n", items="item_id,Days\na, 30\nb,#N/A\n")
    for _ in ("file", "table"):
        project.build("--select", "+stg_abcd__items")
        staged = project.rows("select item_id, shelf_life_days, rejected_as from stg_abcd__items order by 1")
        assert staged == [("a", "30", None), ("b", "#N/A", "bad_row")]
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
