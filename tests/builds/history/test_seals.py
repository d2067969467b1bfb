"""Stored rows that change after their publication are noticed, and there is a way back."""

import re
import shutil
from collections import defaultdict

import duckdb
import pytest

from project import LEAN, ROOT, Project, plan

pytestmark = pytest.mark.slow

JANUARY, FEBRUARY = {"a": 900, "b": 50, "c": 30, "d": 20}, {"a": 50, "b": 900, "c": 30, "d": 20}
IN_FEBRUARY = {"abcd_as_of": "2027-02-01"}
LOG = "int_abcd__publication_log"
DEMOTE = "update int_abcd__decisions set abcd_class = 'D', held_class = 'D', computed_class = 'D' where item_id = 'a'"
EDITS_THAT_A_HOLD_WOULD_READ = [
    "update int_abcd__decisions set held_class = 'A' where item_id = 'd'",
    "update int_abcd__decisions set abcd_class = 'A', reason = 'override', override_reason = 'Key' where item_id = 'd'",
]


def give(project, values):
    rows = plan(values, location="DC", brand="Big")
    return project.give(forecasts=[row | {"brand": "Wee"} if row["item_id"] == "c" else row for row in rows])


def first_run(project):
    return project.column(f"select run_id from {LOG} order by publication_number")[0]


@pytest.fixture(scope="module")
def january(tmp_path_factory):
    settings = LEAN | {"abcd_passes": ["brand"], "abcd_demote_after": 2, "abcd_export_dir": "exports"}
    project = give(Project(tmp_path_factory.mktemp("january"), **settings), JANUARY)
    project.build()
    assert project.classes() == {"a": "A", "b": "B", "c": "A", "d": "C"}
    return project


@pytest.fixture
def built(january, tmp_path):
    return january.copy(tmp_path)


def test_an_edited_run_is_not_used_again_until_it_is_restored(built, tmp_path_factory):
    backup = shutil.copy(built.database, tmp_path_factory.mktemp("backup"))
    built.rows(DEMOTE)
    (built.exports / "abcd__items.parquet").unlink()
    exported = built.exported()
    assert "int_abcd__decisions has changed" in built.refused("--select", "abcd__runs+")
    assert "which is current, is broken" in built.refused("--select", "abcd__exports")
    console = built.refused()
    assert f"the seal of run {first_run(built)}, which this build would use again, is broken" in console
    assert "int_abcd__decisions has changed" in console
    assert built.exported() == exported

    shutil.copy(backup, built.database)
    built.build()
    assert built.column(f"select abcd_class from '{built.exports}/abcd__items.parquet' where item_id = 'a'") == ["A"]
    assert "1 publication(s) match their seals" in built.verify()


@pytest.mark.parametrize("edit", EDITS_THAT_A_HOLD_WOULD_READ)
def test_no_hold_is_read_from_an_edited_run(built, edit):
    built.rows(edit)
    sizes = built.history_sizes()
    console = give(built, FEBRUARY).refused(**IN_FEBRUARY)
    assert f"the seal of run {first_run(built)}, which holds are read from, is broken" in console
    assert "int_abcd__decisions has changed" in console
    assert built.history_sizes()["int_abcd__decisions"] == sizes["int_abcd__decisions"]
    assert {row[2] for row in built.rows((ROOT / "docs/rederive.sql").read_text()) if not row[-1]} - {None} == {"d"}


def test_a_build_checks_the_runs_that_it_relies_on_and_no_others(built):
    built.rows(DEMOTE)
    assert "which is current, is broken" in built.refused(abcd_as_of="2026-12-01", abcd_backfill=True)
    give(built, FEBRUARY).build(abcd_demote_after=1, **IN_FEBRUARY)
    assert f"publication 1 (run {first_run(built)}): int_abcd__decisions has changed" in built.faults()
    assert "which this build would use again, is broken" in give(built, JANUARY).refused(abcd_expect_change="2027-01")


@pytest.mark.parametrize("edit", ["is_demo = true", "as_of_date = '2027-03-01'", "is_pruned = true"])
def test_an_edited_log_cannot_turn_holds_off(built, edit):
    built.rows(f"update {LOG} set {edit}")
    assert f"{LOG} lacks 1 run(s)" in give(built, FEBRUARY).refused(**IN_FEBRUARY, abcd_expect_change="2027-02")


def test_either_list_of_publications_is_restored_from_the_others_copy(built):
    built.rows(f"create or replace table abcd__runs as from '{built.exports}/abcd__runs.parquet'; delete from {LOG}")
    assert f"abcd__runs has it, and {LOG} does not" in built.faults()
    built.build("--select", LOG)
    assert "1 publication(s) match their seals" in built.verify()


def test_the_last_place_of_a_total_of_over_18_digits_is_sealed(project):
    project.give(forecasts="item_id,revenue\na,90000000000000\nb,80000000000000\n").build()
    project.rows("update int_abcd__partitions set group_total = group_total + 0.0001")
    assert "int_abcd__partitions has changed" in project.faults()


def test_with_no_backup_a_run_is_written_off_and_that_stays_on_record(built):
    run_id, (seal,) = first_run(built), built.column("select seal from abcd__runs")
    built.rows(DEMOTE)
    assert f'write_off_run --args \'{{run_id: "{run_id}"' in built.refused()
    assert "needs the run and your reason" in built.operation("write_off_run", run_id=run_id, confirm=True).console
    assert "never published" in built.operation("write_off_run", run_id="x", reason="y", confirm=True).console
    assert "would delete" in built.operation("write_off_run", run_id=run_id, reason="Bob's slip").console
    assert built.classes()["a"] == "D"

    assert built.operation("write_off_run", run_id=run_id, reason="Bob's slip", confirm=True).succeeded
    built.build()
    assert built.classes()["a"] == "A"
    assert built.rows("select publication_number, run_id, previous_seal from abcd__runs") == [(2, run_id, seal)]
    assert re.search(rf"publication 1 \(run {run_id}\) was written off on .*: Bob's slip", built.verify(seal=seal))
    built.rows(f"update {LOG} set write_off_reason = null")
    assert f"{LOG} has changed" in built.faults()


@pytest.mark.parametrize("loss", ["delete from int_abcd__decisions where item_id = 'd'", "drop table abcd__runs"])
def test_lost_rows_are_written_off_too_and_give_no_hold(built, loss):
    built.rows(loss)
    assert "write_off_run" in give(built, FEBRUARY).refused(**IN_FEBRUARY)
    assert built.operation("write_off_run", run_id=first_run(built), reason="Lost", confirm=True).succeeded
    built.build(**IN_FEBRUARY)
    assert built.classes("reason")["a"] == "remainder"
    assert "1 publication(s) match their seals, and 1 that were pruned" in built.verify()


def test_only_a_seal_kept_elsewhere_shows_a_chain_that_was_made_again(built):
    (kept,) = built.column("select seal from abcd__runs")
    built.rows(DEMOTE)
    for table in ("abcd__runs", LOG):
        built.rows(f"update {table} set seal = null, digests = null, sealed_at = null")
    assert "which this build would use again, is broken" in built.refused()
    built.database.unlink()
    built.build(abcd_export_dir=False)
    built.verify()
    assert f"the seal {kept} is not in the chain" in built.faults(seal=kept)


@pytest.fixture(scope="module")
def long_history(january, tmp_path_factory):
    """Publications 1 and 3 are pruned, 4 is a backfill, and 5 has every kind of history table."""
    project = january.copy(tmp_path_factory.mktemp("long"))
    project.settings["abcd_export_dir"] = False
    give(project, JANUARY | {"d": 21}).build()
    give(project, FEBRUARY | {"d": 21}).build(**IN_FEBRUARY)
    project.build(abcd_as_of="2026-12-01", abcd_backfill=True)
    give(project, FEBRUARY).build(abcd_solve_first_pass=True, **IN_FEBRUARY)
    assert "5 publication(s) match their seals, and 0" in project.verify()
    assert project.operation("prune_runs", confirm=True).succeeded
    assert "3 publication(s) match their seals, and 2 that were pruned" in project.verify()
    return project


def changed(column, kind):
    """The smallest change that a cell of the type can have. A null becomes a value."""
    if kind == "VARCHAR":
        return f"coalesce({column} || ' ', '')"
    if kind == "BOOLEAN":
        return f"not coalesce({column}, false)"
    if kind in ("DATE", "TIMESTAMP"):
        return f"coalesce({column} + interval 1 {'day' if kind == 'DATE' else 'microsecond'}, '2027-01-01')"
    places = re.search(r",(\d+)", kind)
    return f"coalesce({column} + {f'0.{1:0{places[1]}}' if places else 100}, 0)"


def damages(project, table, rows):
    one = f"rowid = (select min(rowid) from {table} where {rows})"
    yield f"delete from {table} where {one}"
    yield f"insert into {table} from {table} where {one}"
    for column, kind, *_ in project.rows(f"describe {table}"):
        yield f"update {table} set {column} = {changed(column, kind)} where {one}"


def test_every_changed_cell_and_every_lost_or_doubled_row_is_caught(long_history, tmp_path):
    """Each round damages every table once, in publications that cannot be mistaken for each other."""
    project = long_history.copy(tmp_path)
    run_ids = dict(project.rows(f"select publication_number, run_id from {LOG}"))
    of_runs = project.column("""
        select table_name from duckdb_tables()
        where regexp_matches(table_name, 'int_abcd__(decisions|partitions|receipts|a_pass_.*|trial_.*|solved_.*)')
    """)
    assert len(of_runs) == 7
    targets = [
        (1, LOG, "publication_number = 1 and not is_pruned"),
        (2, "abcd__runs", "publication_number = 2"),
        (3, LOG, "publication_number = 3 and is_pruned"),
        (4, LOG, "publication_number = 4"),
        *((5, table, f"run_id = '{run_ids[5]}'") for table in of_runs),
    ]
    rounds = defaultdict(list)
    for number, table, rows in targets:
        for turn, damage in enumerate(damages(project, table, rows)):
            rounds[turn].append((run_ids[number], table, damage))
    assert sum(map(len, rounds.values())) > 200

    missed = []
    for damaged in rounds.values():
        shutil.copy(long_history.database, project.database)
        with duckdb.connect(project.database) as connection:
            assert [connection.execute(damage).fetchone() for *_, damage in damaged] == [(1,)] * len(damaged)
        console = project.faults()
        missed += [damage for run, table, damage in damaged if not re.search(rf"\(run {run} ?\): .*{table}", console)]
    assert missed == []
