"""Projects and schedulers that set dbt up in their own way."""

import json
import re
import tempfile
from pathlib import Path

import openpyxl
import pytest

from host import Host
from project import ROOT, Project

FIRST, SECOND = (900, 50, 30, 20), (50, 900, 30, 20)
REF = """
{{% macro ref() %}}
    {{% set relation = builtins.ref(*varargs, **kwargs) %}}
    {{{{ return({}) }}}}
{{% endmacro %}}
"""


@pytest.fixture
def host(tmp_path):
    return Host.install(tmp_path).plan(*FIRST)


def override_ref(host, result):
    (host.folder / "macros").mkdir(exist_ok=True)
    (host.folder / "macros/ref.sql").write_text(REF.format(result))


def change_profile(host, **options):
    output = {"type": "duckdb", "path": "abcd.duckdb"} | options
    (host.folder / "profiles.yml").write_text(json.dumps({"shop": {"target": "prod", "outputs": {"prod": output}}}))


@pytest.mark.slow
def test_a_ref_that_leaves_out_the_database_keeps_its_history_and_one_that_loses_it_stops(host):
    override_ref(host, "relation.include(database=false)")
    host.configure({"abcd_demote_after": 2}).build()
    host.plan(*SECOND).build(abcd_as_of="2027-02-01")
    assert host.classes("reason")["a"] == "held"
    assert host.rows("select publication_number, is_deferred from abcd__runs order by 1") == [(1, False), (2, False)]
    assert "2 publication(s) match" in host.verify()

    override_ref(host, "relation.replace_path(database=none).include(database=false)")
    assert "has no database, so there is no telling whose history it is" in host.refused(abcd_as_of="2027-02-01")


@pytest.mark.slow
def test_marts_in_an_attached_database(host):
    change_profile(host, attach=[{"path": "marts.duckdb"}])
    settings = {"abcd_demote_after": 2, "abcd_export_dir": "exports"}
    host.configure(settings, models={"abcd": {"marts": {"+database": "marts"}}}).build()
    host.plan(*SECOND).build()
    host.plan(*FIRST).build(abcd_as_of="2027-02-01")
    assert host.column(f"select reason from '{host.exports}/abcd__items.parquet' where item_id = 'b'") == ["held"]
    assert "pruned 1 run(s)" in host.operation("prune_runs", confirm=True).console
    assert "2 publication(s) match their seals, and 1 that were pruned" in host.verify()


@pytest.mark.slow
def test_ids_that_differ_by_case_stay_apart_or_there_is_a_warning(host):
    (host.folder / "models/demand_plan.sql").write_text("""
        {{ config(materialized='table') }}
        select id collate nocase as item_id, 'Big' as brand, revenue
        from (values ('ab', 9), ('AB', 1)) as plan (id, revenue)
    """)
    host.build(abcd_accepted_warnings=["ids_differ_by_case"])
    assert host.classes("measure_value") == {"ab": 9, "AB": 1}
    assert "case_blind_database" not in {issue for issue, _ in host.issues()}

    change_profile(host, config_options={"default_collation": "nocase"})
    assert "This database compares text regardless of case" in host.refused(abcd_strict=True)


class Scheduler:
    """Runs each task as Cosmos does: in a temporary folder of links to the project, which it then removes."""

    def __init__(self, host):
        self.host = host
        change_profile(host, path=str(host.database))

    def task(self, *selection, **settings):
        with tempfile.TemporaryDirectory() as folder:
            for path in self.host.folder.iterdir():
                if path.name not in ("target", "logs") and "duckdb" not in path.name:
                    Path(folder, path.name).symlink_to(path)
            return Host(Path(folder)).dbt("run", *selection, **settings)


@pytest.mark.slow
def test_tasks_in_folders_of_their_own_read_a_workbook_and_lose_no_export(host):
    book = openpyxl.Workbook()
    for row in [("item_id", "brand", "revenue"), ("a", "Big", 9), ("b", "Big", 1)]:
        book.active.append(row)
    book.save(host.folder / "plan.xlsx")
    settings = {"abcd_forecasts": None, "abcd_forecasts_file": "plan.xlsx", "abcd_export_dir": "exports"}
    scheduler = Scheduler(host.configure(settings))

    assert scheduler.task("--select", "+stg_abcd__files").succeeded
    outcome = scheduler.task("--exclude", "+stg_abcd__files abcd__exports")
    assert outcome.succeeded, outcome.console
    assert host.classes() == {"a": "A", "b": "B"}

    outcome = scheduler.task("--select", "abcd__exports")
    assert not outcome.succeeded
    assert "which a scheduler removes with its task. Set abcd_export_dir to an absolute path" in outcome.console
    assert scheduler.task(abcd_export_dir=str(host.exports)).succeeded
    assert (host.exports / "abcd__items.parquet").exists()


def graph(project, **settings):
    outcome = project.dbt("parse", "--write-json", **settings)
    assert outcome.succeeded, outcome.console
    return json.loads((project.folder / "target/manifest.json").read_text())["parent_map"]


@pytest.mark.slow
def test_a_null_setting_asks_for_its_default(tmp_path):
    project = Project(tmp_path)
    names = set(re.findall(r"'(abcd_\w+)':", (ROOT / "macros/settings/setting_rules.sql").read_text()))
    assert "abcd_calibration" in names
    usual = graph(project)
    assert "model.abcd.abcd__scenarios" in usual
    assert graph(project, **dict.fromkeys(names - {"abcd_export_dir"})) == usual


def test_a_python_package_of_another_version_is_refused(project, monkeypatch):
    monkeypatch.setattr("abcd.session.__version__", "1.9.0")
    console = project.give(forecasts="item_id,revenue\na,1\n").refused()
    assert "but the Python package is 1.9.0. Install that from the same folder, as in: pip install" in console
