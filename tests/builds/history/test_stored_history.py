"""tests/cases/stored has the history tables and the Parquet history as each release wrote them. None is ever edited."""

import shutil

import pytest

from project import ROOT

pytestmark = pytest.mark.slow

STORED = ROOT / "tests/cases/stored"
PLAN = (
    "item_id,location,brand,category,revenue\na,DC,Big,Skin,{}\nb,DC,Big,Skin,{}\nc,DC,Wee,Hair,30\nd,DC,Big,Skin,20\n"
)
SETTINGS = {"abcd_demote_after": 3, "abcd_solve_first_pass": True}


def exported_history(project, files):
    return {path: project.rows(f"select {columns} from '{path}' order by all") for path, columns in files.items()}


@pytest.mark.parametrize("stored", sorted(STORED.glob("*.sql")), ids=lambda path: path.stem)
def test_stored_history_opens_whole_and_its_holds_go_on(project, stored):
    """It has January, in which a leads, and February, in which b does and a is held."""
    project.rows(stored.read_text())
    columns = ", ".join(name for name, *_ in project.rows("describe int_abcd__decisions"))
    before = set(project.rows(f"select {columns} from int_abcd__decisions"))
    shutil.copytree(stored.with_suffix(""), project.exports)
    files = {
        path: ", ".join(name for name, *_ in project.rows(f"describe from '{path}'"))
        for path in project.exports.glob("*/*.parquet")
    }
    exported = exported_history(project, files)
    assert (len(before), len(files)) == (16, 8)

    project.settings |= SETTINGS | {"abcd_export_dir": "exports"}
    project.give(forecasts=PLAN.format(50, 900)).build(abcd_as_of="2027-02-01")
    assert project.column("select count(*) from abcd__runs") == [2]
    project.build(abcd_as_of="2027-03-01")
    assert set(project.rows(f"select {columns} from int_abcd__decisions")) > before
    assert exported_history(project, files) == exported
    assert project.column(f"select count(*) from '{project.exports}/abcd__decisions.parquet'") == [24]
    is_sealed = stored.stem >= "format_3"
    assert project.column("select seal is not null from abcd__runs order by publication_number") == [
        *[is_sealed] * 2,
        True,
    ]
    assert f"{3 if is_sealed else 1} publication(s) match their seals" in project.verify()
    assert project.rows("""
        select abcd_class, computed_class, cycles_lower from abcd__decisions
        where item_id = 'a' and location = 'DC' order by as_of_date
    """) == [("A", "A", 0), ("A", "B", 1), ("A", "B", 2)]
    assert [row[-1] for row in project.rows((ROOT / "docs/rederive.sql").read_text())] == [True] * 24


def test_format_1_without_its_list_of_runs_is_refused(project):
    project.rows((STORED / "format_1.sql").read_text() + "; drop table abcd__runs")
    assert "abcd__runs lacks 2 run(s)" in project.give(forecasts=PLAN.format(50, 900)).refused()
