"""Earlier dbt 1, a release candidate of dbt 2, and the adapters that can only be parsed or compiled here."""

import json
import os
import subprocess

import duckdb
import pytest

from bad_settings import BAD_SETTINGS
from engines import DuckDbProject
from host import Host
from project import LEAN, ROOT, Outcome, Project, copy_source

pytestmark = [pytest.mark.engines, pytest.mark.xdist_group("versions")]

PROGRAMS = {
    "oldest": ".venv-oldest-dbt/bin/dbt",
    "previous": ".venv-previous-dbt/bin/dbt",
    "two": ".venv-newest-dbt/bin/dbt",
    "other adapters": ".venv-other-adapters/bin/dbt",
}
VERSIONS = {"oldest": "1.10.8", "previous": "1.11.17", "two": "2.0.0"}
MARTS = ["decisions", "partitions", "items", "item_locations", "class_summary", "class_changes", "input_issues"]


class OtherDbt(DuckDbProject):
    def __init__(self, folder, program, **settings):
        assert os.environ.get("ABCD_OFFLINE"), "These run only under .ci/offline, as make test-engines has them"
        super().__init__(folder, **settings)
        self.program = ROOT / PROGRAMS[program]
        self.environment["ABCD_DUCKDB_PATH"] = str(self.database)
        self.environment["ADBC_DRIVER_PATH"] = str(ROOT / ".venv-newest-dbt/adbc")

    def dbt(self, *arguments, **settings):
        command = [self.program, *self.arguments(arguments, settings)]
        done = subprocess.run(
            command,
            env=os.environ | self.environment,
            cwd=self.folder,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
        )
        return Outcome(done.returncode == 0, done.stdout.decode(), {})

    def refused(self, *arguments, **settings):
        """Its outcomes have no statuses to show that nothing was published."""
        before = self.publications()
        console = super().refused(*arguments, **settings)
        assert self.publications() == before
        return console

    def publications(self):
        has_runs = self.database.exists() and self.rows("from duckdb_tables() where table_name = 'abcd__runs'")
        return self.rows("from abcd__runs order by all") if has_runs else []


def marts(project):
    return {mart: project.rows(f"from abcd__{mart} order by all") for mart in MARTS}


@pytest.fixture(scope="module")
def demo(tmp_path_factory):
    project = Project(tmp_path_factory.mktemp("demo"), **LEAN)
    project.build()
    assert len(marts(project)["items"]) > 300
    assert project.rows("from abcd__stock_levels")
    return project


@pytest.mark.parametrize("version", VERSIONS)
def test_the_demo_gives_the_same_run(demo, tmp_path, version):
    project = OtherDbt(tmp_path, version)
    outcome = project.dbt("build")
    assert outcome.succeeded, outcome.console
    assert project.column("select dbt_version from abcd__runs") == [VERSIONS[version]]
    assert marts(project) == marts(demo)
    assert "1 publication(s) match their seals" in project.verify()
    levels = "select location, item_id, order_up_to from abcd__stock_levels order by all"
    assert project.rows(levels) == demo.rows(levels)
    assert (project.exports / "report.html").exists() == (version != "two")
    assert "used 7,878 of the 9,709 rows" in outcome.console
    assert "are 42 A, 77 B, 192 C, 77 D." in outcome.console


@pytest.mark.parametrize(
    ("version", "cases"),
    [
        ("oldest", BAD_SETTINGS[:3]),
        ("previous", BAD_SETTINGS[:3]),
        ("two", BAD_SETTINGS),
    ],
)
def test_bad_settings_are_refused(tmp_path, version, cases):
    project = OtherDbt(tmp_path, version)
    for settings, message in cases:
        # dbt 2 words an unknown zone itself.
        expected = "Invalid timezone name" if version == "two" and "abcd_time_zone" in settings else message
        assert expected in project.refused(**settings)
    assert not project.database.exists() or project.rows("show tables") == []


def test_dbt_2_goes_through_cycles_and_keeps_the_guards(tmp_path_factory):
    ours, two = both = [
        DuckDbProject(tmp_path_factory.mktemp("one"), **LEAN),
        OtherDbt(tmp_path_factory.mktemp("two"), "two", **LEAN),
    ]
    # dbt 2 has an older DuckDB, which could not open a file in the newest format.
    duckdb.connect(two.database, config={"storage_compatibility_version": "v1.2.0"}).close()
    bands = [
        {"min_hhi": 900, "threshold_a": 0.6},
        {"min_hhi": 900, "threshold_a": 0.5},
        {"min_hhi": 80, "threshold_a": 0.3},
    ]
    plan = """
        select *, timestamptz '2027-02-01 03:00:00+00' as period
        from (values ('a', 'Big', {}), ('b', 'Big', {}), ('c', 'Wée', 30)) as plan ("Item No.", brand, revenue)
    """
    for project in both:
        project.settings |= {"abcd_columns": {"item_id": "item no"}, "abcd_passes": ["brand"], "abcd_demote_after": 2}
        project.settings |= {"abcd_concentration_bands": bands, "abcd_time_zone": "America/Chicago"}
        for month, revenues in [("2026-12", (800, 50)), ("2026-12", (900, 50)), ("2027-01", (50, 900))]:
            project.load("forecasts", plan.format(*revenues))
            project.build(abcd_as_of=month, abcd_horizon_months=2 if month == "2026-12" else 1)
        assert project.dbt("run-operation", "prune_runs", "--args", "{confirm: true}").succeeded
    assert marts(two) == marts(ours)
    assert two.classes("reason")["a"] == "held"
    assert "2 publication(s) match their seals, and 1 that were pruned" in two.verify()

    console = two.refused("--select", "int_abcd__portfolio+", abcd_measure="units", abcd_horizon_months=1)
    assert "with other settings" in console
    assert "No rows fall in the horizon" in two.refused(abcd_as_of="2030-01")
    sizes = two.history_sizes()
    two.build("--full-refresh", abcd_horizon_months=1)
    assert two.history_sizes() == sizes
    two.rows("delete from abcd__runs")
    assert "history is not whole" in two.refused()


def test_dbt_2_says_once_what_needs_python(tmp_path):
    console = OtherDbt(tmp_path, "two").refused(abcd_forecasts_file="plan.csv", abcd_export_dir="exports")
    assert console.count("[error]") == 1
    assert "these settings need them: abcd_forecasts_file, abcd_export_dir. Use dbt 1" in console


def host_with(folder, program, output):
    host = Host.install(folder).plan(900, 50, 30, 20)
    (folder / "profiles.yml").write_text(json.dumps({"shop": {"target": "own", "outputs": {"own": output}}}))
    project = OtherDbt(folder, program)
    project.environment |= host.environment
    return host, project


def test_dbt_2_builds_it_as_a_package(tmp_path):
    host, project = host_with(tmp_path, "two", {"type": "duckdb", "path": str(tmp_path / "abcd.duckdb")})
    (tmp_path / "dbt_packages/abcd").unlink()
    (tmp_path / "packages.yml").write_text(f"packages: [{{local: {copy_source(tmp_path / 'source')}}}]")
    project.build(abcd_enabled=False)
    assert project.rows("show tables") == [("demand_plan",)]
    project.build("--select", "tag:abcd")
    assert host.classes("a_pass") == {"a": "unconstrained", "b": None, "c": "brand", "d": None}


@pytest.mark.parametrize("asked_by", ["--sample", "DBT_SAMPLE", "DBT_ENGINE_SAMPLE"])
def test_dbt_2_publishes_no_sample_taken_above_the_plan(tmp_path, asked_by):
    host, project = host_with(tmp_path, "two", {"type": "duckdb", "path": str(tmp_path / "abcd.duckdb")})
    (tmp_path / "dbt_packages/abcd").unlink()
    (tmp_path / "packages.yml").write_text(f"packages: [{{local: {copy_source(tmp_path / 'source')}}}]")
    (tmp_path / "models/extract.sql").write_text("""
        {{ config(event_time='loaded_on') }}
        select *, 'Big' as brand, current_date - age as loaded_on
        from (values ('a', 900, 90), ('b', 50, 1), ('c', 30, 1)) as plan (item_id, revenue, age)
    """)
    (tmp_path / "models/demand_plan.sql").write_text("select item_id, brand, revenue from {{ ref('extract') }}")
    project.environment |= {} if asked_by == "--sample" else {asked_by: "3 days"}
    project.build(*([asked_by, "3 days"] if asked_by == "--sample" else []))
    assert (len(host.rows("from demand_plan")), project.publications()) == (2, [])


def test_redshift_is_refused_before_it_connects_unless_abcd_is_off(tmp_path):
    output = {"type": "redshift", "host": "127.0.0.1", "port": 1} | dict.fromkeys(
        ["user", "password", "dbname", "schema"], "x"
    )
    host, project = host_with(tmp_path, "other adapters", output)
    console = project.refused()
    assert console.count("abcd: redshift is not supported, so nothing was written") == 1
    assert "Concurrency" not in console

    for off in ({"vars": {"abcd_enabled": False}}, {"models": {"abcd": {"+enabled": False}}}):
        host.configure(**off)
        outcome = project.dbt("parse")
        assert outcome.succeeded, outcome.console


def test_databricks_gets_sparks_sql_and_deltas_delete(tmp_path):
    """Its adapter cannot compile a model offline, since ours look at what is stored."""
    project = OtherDbt(tmp_path, "other adapters")
    project.environment |= {"ABCD_TARGET": "databricks", "ABCD_DATABRICKS_HOST": "127.0.0.1"}
    project.environment |= {"ABCD_DATABRICKS_HTTP_PATH": "/none", "DBT_ENV_SECRET_ABCD_DATABRICKS_TOKEN": "secret"}
    calls = [
        "databricks__deletion(ref('abcd__runs'), 'of_run')[0]",
        "types().text",
        "literal('${a}\\'s')",
        "row_hash(['a'])",
        "joined('a', once_each=true)",
    ]
    inline = " ".join(f"{{{{ abcd.{call} }}}}" for call in calls)
    outcome = project.dbt("compile", "--no-populate-cache", "--no-introspect", "--inline", inline)
    assert outcome.succeeded, outcome.console
    assert "delete from `main`.`abcd`.`abcd__runs` where of_run string '$\\u007ba}\\'s' cast(conv(" in outcome.console
    assert "collect_set(struct(" in outcome.console

    nodes = json.loads((tmp_path / "target/manifest.json").read_text())["nodes"]
    history = nodes["model.abcd.int_abcd__decisions"]["config"]
    assert (history["incremental_strategy"], history["partition_by"]) == ("append", ["run_id"])
    assert nodes["seed.abcd.abcd_demo_items"]["config"]["column_types"]["item_id"] == "string"
