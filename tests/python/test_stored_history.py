"""Each file in stored/ is the history tables as a release wrote them. None is ever edited."""

from pathlib import Path

import pytest

from project import ROOT

PLAN = (
    "item_id,location,brand,category,revenue\na,DC,Big,Skin,{}\nb,DC,Big,Skin,{}\nc,DC,Wee,Hair,30\nd,DC,Big,Skin,20\n"
)
SETTINGS = {"abcd_demote_after": 3, "abcd_solve_first_pass": True}


@pytest.mark.thorough
@pytest.mark.parametrize("stored", sorted(Path(__file__).with_name("stored").iterdir()), ids=lambda path: path.stem)
def test_stored_history_opens_whole_and_its_holds_go_on(project, stored):
    """It has January, in which a leads, and February, in which b does and a is held."""
    project.rows(stored.read_text())
    columns = ", ".join(name for name, *_ in project.rows("describe int_abcd__decisions"))
    before = set(project.rows(f"select {columns} from int_abcd__decisions"))

    project.give(forecasts=PLAN.format(50, 900)).build(abcd_as_of="2027-03-01", **SETTINGS)
    assert set(project.rows(f"select {columns} from int_abcd__decisions")) > before
    assert len(before) == 16
    assert project.column("select sealed_at > published_at from abcd__runs order by publication_number") == [
        *[stored.stem != "format_3"] * 2,
        False,
    ]
    assert "3 publication(s) match their seals" in project.verify()
    assert project.rows("""
        select abcd_class, computed_class, cycles_lower from abcd__decisions
        where item_id = 'a' and location = 'DC' order by as_of_date
    """) == [("A", "A", 0), ("A", "B", 1), ("A", "B", 2)]
    assert [row[-1] for row in project.rows((ROOT / "docs/rederive.sql").read_text())] == [True] * 24


@pytest.mark.thorough
def test_a_database_and_exports_of_release_1_take_a_new_cycle(project, release_1):
    project.settings |= {"abcd_export_dir": "exports", "abcd_demote_after": 2}
    project.switch_to(release_1)
    for revenue in (800, 900):
        build = project.give(forecasts=PLAN.format(revenue, 50)).start("build")
        console = build.communicate()[0]
        assert build.returncode == 0, console
    files = {path: project.rows(f"from '{path}' order by all") for path in project.exports.glob("*/*.parquet")}
    decisions = set(project.rows("from abcd__decisions"))

    assert len(files) > 4
    assert len(decisions) == 16

    project.switch_to(ROOT)
    assert project.dbt("run-operation", "prune_runs").succeeded
    project.build()
    assert project.column("select count(*) from abcd__runs") == [2]
    project.give(forecasts=PLAN.format(50, 900)).build(abcd_as_of="2027-02-01")
    assert project.classes("reason")["a"] == "held"
    assert set(project.rows("from abcd__decisions")) > decisions
    assert set(project.rows(f"from '{project.exports}/abcd__decisions.parquet'")) > decisions
    as_they_were = (
        "select columns(lambda name: name not in ('cause', 'item_cause', 'changed_settings')) from '{}' order by all"
    )
    assert {path: project.rows(as_they_were.format(path)) for path in files} == files
    assert project.column("select package_version from abcd__runs order by publication_number")[1:] == [
        "1.0.0",
        "2.0.0",
    ]
    assert project.column("select distinct publication_number from abcd__inputs") == [3]
    assert "3 publication(s) match their seals" in project.verify()


@pytest.mark.long
def test_a_run_edited_before_it_was_sealed_meets_its_gates_again(project, release_1_1):
    project.settings |= {"abcd_export_dir": "exports"}
    project.switch_to(release_1_1)
    for revenue in (800, 900):
        assert project.give(forecasts=PLAN.format(revenue, 50)).start("--quiet", "build").wait() == 0
    assert project.start("--quiet", "run-operation", "prune_runs", "--args", "{confirm: true}").wait() == 0
    project.rows("update int_abcd__decisions set abcd_class = 'D' where item_id = 'a'")
    (project.exports / "abcd__items.parquet").unlink()
    assert project.start("--quiet", "build").wait() == 0
    exported = f"select abcd_class from '{project.exports}/abcd__items.parquet' where item_id = 'a'"
    assert project.column(exported) == ["D"]

    project.switch_to(ROOT)
    assert "has no seal for it" in project.faults()
    assert "[ERROR]: in test abcd_one_class_per_item_and_scope" in project.refused()
    assert "1 publication(s) match their seals, and 1 that were pruned" in project.verify()
    (run_id,) = project.column("select run_id from abcd__runs")
    assert project.operation("write_off_run", run_id=run_id, reason="Edited", confirm=True).succeeded
    project.build()
    assert project.column(exported) == ["A"]
    assert "was written off" in project.verify()


@pytest.mark.long
def test_sealing_that_was_cut_short_is_finished_with_the_same_seals(project):
    project.rows(Path(__file__).with_name("stored").joinpath("format_2.sql").read_text())
    project.give(forecasts=PLAN.format(50, 900)).build("--select", "+int_abcd__run", **SETTINGS)
    seals = project.column("select seal from abcd__runs order by publication_number")
    unsealed = "seal = null, previous_seal = null, digests = null, sealed_at = null"
    project.rows(
        f"update int_abcd__publication_log set {unsealed}; update abcd__runs set {unsealed} where seal = '{seals[1]}'"
    )
    project.build("--select", "+int_abcd__run", **SETTINGS)
    assert "2 publication(s) match their seals" in project.verify(seal=seals[0])


@pytest.mark.long
def test_format_1_without_its_list_of_runs_is_refused(project):
    project.rows(Path(__file__).with_name("stored").joinpath("format_1.sql").read_text() + "; drop table abcd__runs")
    assert "abcd__runs lacks 2 run(s)" in project.give(forecasts=PLAN.format(50, 900)).refused()
