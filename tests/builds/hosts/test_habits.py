"""Everyday dbt settings and commands in a host project. None may publish a wrong run or lose a right one."""

import json
import shutil
from graphlib import TopologicalSorter

import duckdb
import pytest

from host import Host

pytestmark = pytest.mark.slow

FIRST, SECOND = (900, 50, 30, 20), (500, 900, 30, 20)
PRUNE = ("run-operation", "prune_runs", "--args", "{confirm: true}")
FEBRUARY = {"abcd_as_of": "2027-02-01"}


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    host = Host.install(tmp_path_factory.mktemp("host")).plan(*FIRST)
    host.build("--write-json")
    shutil.copytree(host.folder / "target", host.folder / "state", ignore=shutil.ignore_patterns("compiled", "run"))
    assert [len(rows) for rows in host.history()] == [1, 4, 3]
    return host


@pytest.fixture
def host(original, tmp_path):
    return original.copy(tmp_path)


@pytest.mark.parametrize(
    ("tests", "command"),
    [({"+severity": "warn"}, "build"), ({"+enabled": False}, "run")],
)
def test_a_run_that_fails_a_gate_is_not_published_however_tests_are_set(host, original, tests, command):
    host.configure(data_tests=tests).plan(*SECOND)
    assert host.dbt("run", "--select", "+int_abcd__decisions").succeeded
    host.rows("update int_abcd__decisions set computed_class = 'D' where item_id = 'a' and measure_value = 500")
    outcome = host.dbt(command, "--select", "int_abcd__partitions+ int_abcd__receipts")
    assert "nothing was published, because the run fails abcd_" in outcome.console
    assert not outcome.succeeded
    assert host.history() == original.history()

    assert host.dbt(command).succeeded
    assert host.classes("measure_value")["a"] == 500


def test_stale_staging_is_refused(host, original):
    assert "built with other settings" in host.refused("--select", "int_abcd__portfolio+", abcd_measure="units")
    host.plan(*SECOND).build("--select", "+stg_abcd__forecasts")
    assert " is older than stg_abcd__" in host.refused("--select", "int_abcd__portfolio+")
    assert host.history() == original.history()


def test_an_export_folder_belongs_to_one_history(host):
    host.configure({"abcd_export_dir": "exports", "abcd_calibration": True}).build()
    before = host.exported()
    assert host.exports / "report.html" in before
    host.plan(*SECOND)
    outcome = host.try_build("--target", "ci")
    assert host.exported() == before
    assert not outcome.succeeded
    assert 'the exports of the target "prod". Set abcd_export_dir to another folder' in outcome.console

    host.database.unlink()
    outcome = host.try_build()
    assert not outcome.succeeded
    assert "it holds runs that this database never published" in outcome.console
    assert host.exported() == before


def test_only_the_files_of_pruned_runs_are_removed(host):
    host.configure({"abcd_export_dir": "exports"}).build()
    folder = host.exports / "abcd__decisions.parquet"
    duckdb.sql(f"copy (select 1) to '{folder}/stranger.parquet' (kv_metadata {{abcd: '1.0.0 stranger'}})")
    host.plan(*SECOND).build()
    assert host.dbt(*PRUNE).succeeded
    host.build("--select", "abcd__exports")
    assert {path.stem for path in folder.iterdir()} == {"stranger", *host.column("select run_id from abcd__runs")}


@pytest.mark.parametrize("off", [None, "{{ env_var('ABCD_TEST_UNSET', 'false') }}"])
def test_settings_take_their_rendered_text(host, off):
    def jinja(value):
        return f"{{{{ env_var('ABCD_TEST_UNSET', '{value}') }}}}\n"

    settings = {
        "abcd_export_dir": off,
        "abcd_calibration": jinja("true" if off else "false"),
        "abcd_local": jinja("False"),
        "abcd_demote_after": jinja(2),
        "abcd_passes": [{"name": "brand", "min_share": jinja(0.5), "adjust_for_concentration": jinja("false")}],
    }
    host.configure(settings).build()
    method = json.loads(host.column("select settings from abcd__runs order by publication_number")[-1])
    assert (method["local"], method["demote_after"], method["passes"][1]["min_share"]) == (False, 2, "0.5000")
    assert bool(host.rows("from abcd__scenarios")) == bool(off)
    assert [*host.folder.glob("*/*.parquet"), *host.folder.glob("*/report.html")] == []


def test_a_zoned_period_gives_the_same_in_any_machine_zone(host):
    (host.folder / "models/demand_plan.sql").write_text("""
        select 'a' as item_id, 'Big' as brand, period::timestamptz as period, revenue
        from (values ('2027-01-01 00:00:00+00', 9), ('2027-01-15 00:00:00+00', 1)) as plan (period, revenue)
    """)
    host.configure({"abcd_expect_change": "2027-01"})
    host.environment["TZ"] = "America/Chicago"
    assert host.start("build").wait() == 0
    assert host.classes("measure_value") == {"a": 10}
    host.build(abcd_time_zone="America/Chicago")
    assert host.classes("measure_value") == {"a": 1}


def test_a_cut_off_extract_stops_every_command(host, original):
    host.plan(900, 50)
    assert "The number of items fell from 4 to 2" in host.refused("--warn-error", "--write-json")
    for command in (["retry"], ["run"], ["run", "--select", "int_abcd__run+"]):
        outcome = host.dbt(*command)
        assert not outcome.succeeded
        assert ("cannot be built on its own" if "--select" in command else "items fell from 4 to 2") in outcome.console
    assert "cannot be built on its own" in host.refused("--select", "abcd__runs")
    assert host.dbt("run", "--select", "+int_abcd__gates", abcd_expect_change="2027-01").succeeded
    assert "the settings differ" in host.refused("--select", "abcd__runs")
    assert host.history() == original.history()

    host.build("--warn-error", abcd_accepted_warnings=["sudden_drop"])
    assert set(host.classes()) == {"a", "b"}


def test_moving_to_another_schema_stops_until_the_tables_are_moved(host, original):
    host.configure(FEBRUARY, models={"abcd": {"intermediate": {"+schema": "work"}}})
    for flags in ([], ["--empty"]):
        console = host.refused(*flags)
        assert "main_work.int_abcd__decisions lacks 1 run(s)" in console
        assert "move the history tables" in console
    assert host.history() == original.history()

    for table in ("decisions", "partitions", "receipts", "a_pass_unconstrained", "a_pass_brand"):
        host.rows(f"create table main_work.int_abcd__{table} as from int_abcd__{table}; drop table int_abcd__{table}")
    host.build()
    assert host.column("select count(distinct as_of_date) from abcd__class_history") == [2]
    assert host.column("select count(*) from abcd__inputs") == [2]
    assert "2 publication(s) match their seals" in host.verify()


@pytest.mark.parametrize("loss", ["drop table abcd__runs", "delete from abcd__runs"])
def test_a_lost_list_of_runs_stops_building_and_pruning(host, loss):
    host.rows(f"create table backup as from abcd__runs; {loss}")
    decisions = host.rows("from int_abcd__decisions")
    host.plan(*SECOND)
    for command in (["build"], ["run", "--select", "abcd__runs"], PRUNE):
        outcome = host.dbt(*command)
        assert not outcome.succeeded
        assert "main.abcd__runs lacks 1 run(s)" in outcome.console
        assert "Restore the history tables from a backup" in outcome.console
    assert host.rows("from int_abcd__decisions") == decisions

    host.rows("create or replace table abcd__runs as from backup")
    host.build()
    assert host.column("select count(distinct run_id) from abcd__decisions") == [2]


def test_a_run_that_loses_a_row_after_its_gates_is_not_published(host, original):
    host.plan(*SECOND).build("--select", "+int_abcd__gates")
    host.rows("delete from int_abcd__decisions where measure_value = 500")
    assert "int_abcd__decisions has 3 row(s), not 4" in host.refused("--select", "abcd__runs")
    assert host.history() == original.history()


@pytest.mark.parametrize(
    ("left_out", "cause"),
    [
        ("stg_abcd__totals", "stg_abcd__totals is older than stg_abcd__"),
        ("stg_abcd__amounts", "stg_abcd__amounts is older than stg_abcd__"),
        ("int_abcd__a_pass_brand", "[ERROR]: in test abcd_every_partition_has_an_a"),
        ("int_abcd__a_items", "[ERROR]: in test abcd_every_partition_has_an_a"),
    ],
)
def test_a_step_that_is_left_out_stops_the_publication(host, original, left_out, cause):
    assert cause in host.plan(*SECOND).refused("--exclude", left_out)
    assert host.history() == original.history()


def test_a_list_that_was_staged_empty_does_not_stand_for_one_with_rows(host, original):
    override = "select 'd' as item_id, 'A' as abcd_class, 'Key' as reason"
    host.rows(f"create table planners as {override} limit 0")
    host.settings["abcd_overrides"] = "planners"
    host.build("--select", "+int_abcd__portfolio")
    host.rows(f"insert into planners {override}")
    assert "stg_abcd__overrides is older than stg_abcd__settings" in host.refused("--exclude", "stg_abcd__overrides")
    assert host.history() == original.history()
    host.build("--select", "stg_abcd__overrides+")
    assert host.classes("reason")["d"] == "override"


def test_a_table_that_gains_a_column_is_not_read_under_its_old_description(host):
    host.rows("alter table demand_plan add column location text default 'DC'")
    assert "It has changed since its rows were summed" in host.refused("--select", "stg_abcd__forecast_sums+")


@pytest.mark.parametrize(
    ("row", "error", "mend"),
    [
        ("'b', '?', 'EUR'", "is not a number", "revenue = '0'"),
        ("'b', '100', 'USD'", "more than one currency", "revenue = '90', currency = 'EUR'"),
    ],
)
def test_a_table_that_was_mended_after_it_was_summed_is_not_published_as_it_was(host, original, row, error, mend):
    rows = f"values ('a', '5', 'EUR'), ({row}), ('Grand Total', '0', 'EUR')"
    host.rows(f"create table given as from ({rows}) as plan (item_id, revenue, currency)")
    host.settings |= {"abcd_forecasts": "given", "abcd_passes": []}
    assert error in host.refused()
    host.rows(f"update given set {mend} where item_id = 'b'")
    console = host.refused("--select", "int_abcd__row_issues+ int_abcd__value_issues+ int_abcd__total_issues+")
    assert "It has changed since its rows were summed" in console
    assert host.history() == original.history()


def test_each_models_tests_pass_straight_after_it(host):
    host.configure({"abcd_calibration": True}).plan(*SECOND)
    assert host.dbt("parse", "--write-json").succeeded
    manifest = json.loads((host.folder / "target/manifest.json").read_text())
    parents = manifest["parent_map"]
    tested = {parent for node, own in parents.items() if node.startswith("test.") for parent in own}
    waiting, passed = [], set()
    for node in TopologicalSorter(parents).static_order():
        name = node.split(".")[2]
        waiting += [name] * node.startswith("model.")
        if node in tested:
            assert host.dbt("run", "--select", *waiting).succeeded
            outcome = host.dbt("test", "--select", name, "--indirect-selection", "eager")
            assert outcome.succeeded, outcome.console
            waiting, passed = [], passed | outcome.named("pass")
    # dbt keeps the tests of a disabled model in its manifest.
    tests = [node for node in manifest["nodes"].values() if node["resource_type"] == "test"]
    assert passed == {test["name"] for test in tests if test["config"]["enabled"]}
    assert len(passed) > 12
    assert host.classes("measure_value")["a"] == 500


def test_a_header_with_a_line_break_and_a_quote_stays_as_it_is(host):
    (host.folder / "models/demand_plan.sql").write_text(
        """select 'a' as item_id, 1 as revenue, 'x' as "Bob's\nnote" """
    )
    host.build(abcd_passes=[], abcd_horizon_months=12, abcd_expect_change="2027-01")
    assert host.column("select columns_ignored from abcd__inputs")[-1] == "Bob's\nnote (not one of our columns)"


def test_an_ephemeral_input_is_named_as_the_cause(host):
    assert "an ephemeral model" in host.plan(*FIRST, config="materialized='ephemeral'").refused()


def test_a_sample_publishes_nothing(host, original):
    host.plan(*SECOND, config="materialized='table', event_time='loaded_on'")
    host.build("--sample", "{start: '2026-12-01', end: '2026-12-03'}")
    assert host.history() == original.history()
    assert "needs a run, and none is staged" in host.refused("--select", "int_abcd__portfolio+")


@pytest.mark.parametrize("habit", ["defer", "clone"])
def test_ci_never_writes_to_production(host, habit):
    production = host.stored()
    assert len(production["abcd__runs"]) == 1
    in_ci = ("--target", "ci", *(["--defer", "--state", "state"] if habit == "defer" else []))
    if habit == "clone":
        assert host.dbt("clone", "--state", "state", *in_ci).succeeded
        assert host.dbt(*PRUNE, *in_ci).succeeded
    for selection in ("abcd__runs+", "int_abcd__decisions+", "int_abcd__a_pass_brand+"):
        host.build("--select", selection, *in_ci)
        assert host.rows("from ci.abcd__items order by all") == host.rows("from main.abcd__items order by all")
    host.build(*in_ci)
    assert host.column("select is_deferred from ci.abcd__runs order by publication_number")[-2:] == [True, False]
    host.plan(*SECOND).build("--select", "demand_plan+", "--store-failures", *in_ci)
    assert host.column("select measure_value from ci.abcd__items where item_id = 'a'") == [500]
    host.build(*in_ci)
    assert host.dbt(*PRUNE, *in_ci).succeeded
    host.plan(*FIRST).build(*in_ci, **FEBRUARY, abcd_expect_change="2027-02")
    assert host.dbt("run-operation", "verify_history", *in_ci).succeeded
    assert host.stored() == production


def test_gates_are_worked_out_on_productions_rows_under_defer(host):
    test = ("test", "--select", "abcd_hhi_is_within_bounds", "--target", "ci", "--defer", "--state", "state")
    assert host.dbt(*test).statuses == {"abcd_hhi_is_within_bounds": "pass"}
    host.rows("update int_abcd__partitions set hhi = 1")
    assert host.dbt(*test).statuses == {"abcd_hhi_is_within_bounds": "fail"}


def test_holds_that_another_target_has_are_not_dropped(host):
    host.configure({"abcd_demote_after": 2} | FEBRUARY).plan(*SECOND).build()
    in_ci = ("--target", "ci", "--defer", "--state", "state")
    console = host.refused("--select", "int_abcd__decisions+", *in_ci)
    assert "which holds are read from, is not in this target's history" in console
