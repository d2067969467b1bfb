"""abcd installed in another dbt project, whose profile knows nothing of it."""

import json
import subprocess
import threading
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

import pytest

from project import ROOT, Project, copy_source
from test_launcher import WIDE_ITEMS, WIDE_PLAN, items_in, launch
from test_proposals import month

pytestmark = pytest.mark.thorough

PLAN = """
select * from (values
    ('a', 'Big', 'shop', 900), ('b', 'Big', 'shop', 50), ('c', 'Wee', 'shop', 30), ('d', 'Big', 'web', 20)
) as plan (sku, brand, "Sales Channel", revenue)
"""
VARS = {
    "abcd_forecasts": "{{ ref('demand_plan') }}",
    "abcd_columns": {"item_id": "sku", "channel": "Sales Channel"},
    "abcd_passes": ["brand", "channel"],
}
PASSES = {"a": "unconstrained", "b": None, "c": "brand", "d": "channel"}


def configure(host, **config):
    (host.folder / "dbt_project.yml").write_text(json.dumps({"name": "shop", "profile": "shop"} | config))


def install(folder, package):
    (folder / "models").mkdir(parents=True)
    (folder / "models/demand_plan.sql").write_text(PLAN)
    (folder / "packages.yml").write_text(json.dumps({"packages": [package]}))
    output = {"type": "duckdb", "path": "abcd.duckdb"}
    (folder / "profiles.yml").write_text(json.dumps({"shop": {"target": "dev", "outputs": {"dev": output}}}))
    host = Project(folder, folder)
    host.environment["DBT_PROFILES_DIR"] = str(folder)
    configure(host)
    installed = host.dbt("deps")
    assert installed.succeeded, installed.console
    return host


def add_own_pass(host):
    (host.folder / "models/int_abcd__a_pass_channel.sql").write_text("{{ abcd.a_pass('channel') }}")


@pytest.fixture
def from_git(tmp_path):
    source = copy_source(tmp_path / "abcd.git")
    for command in ("init -q -b main", "add .", "-c user.name=test -c user.email=test@localhost commit -qm Release"):
        subprocess.run(["git", *command.split()], cwd=source, check=True)
    return install(tmp_path / "host", {"git": source.as_uri(), "revision": "main", "warn-unpinned": False})


@pytest.fixture
def archive(tmp_path):
    subprocess.run(["make", "dist", f"DIST={tmp_path / 'dist'}"], cwd=ROOT, check=True)
    (made,) = (tmp_path / "dist").iterdir()
    return made


@pytest.fixture
def from_archive(tmp_path, archive):
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(SimpleHTTPRequestHandler, directory=archive.parent)) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        try:
            url = f"http://127.0.0.1:{server.server_port}/{archive.name}"
            return install(tmp_path / "host", {"tarball": url, "name": "abcd"})
        finally:
            server.shutdown()


@pytest.mark.long
def test_from_git_with_a_table_and_a_pass_of_the_hosts_own(from_git):
    host = from_git
    assert "No forecasts are named. Set abcd_forecasts" in host.refused()

    configure(host, vars=VARS)
    assert "depends on a node named 'int_abcd__a_pass_channel'" in host.refused()
    add_own_pass(host)
    configure(host, vars=VARS | {"abcd_forecasts": "{{ ref('shop', 'demand_plan') }}"})
    outcome = host.dbt("build", "--warn-error", "--write-json")
    assert outcome.succeeded, outcome.console
    assert host.classes("a_pass") == PASSES

    manifest = json.loads((host.folder / "target/manifest.json").read_text())
    readers = {"columns", "forecast_rows"}
    assert set(manifest["child_map"]["model.shop.demand_plan"]) == {f"model.abcd.stg_abcd__{name}" for name in readers}
    assert {(node["resource_type"], node.get("language")) for node in manifest["nodes"].values()} == {
        ("model", "sql"),
        ("test", "sql"),
    }
    assert manifest["unit_tests"] == {}
    assert "doc.abcd.__overview__" not in manifest["docs"]
    assert not host.exports.exists()

    sizes = host.history_sizes()
    configure(host, vars=VARS, models={"+materialized": "table"})
    assert "holds history, which +materialized: table would erase" in host.refused()
    assert host.history_sizes() == sizes


def test_from_the_archive_with_the_hosts_schema_files_and_calibration(from_archive):
    host = from_archive
    add_own_pass(host)
    host.give(overrides="item_id,abcd_class,reason\nb,A,Key account\n")
    asked_for = {"abcd_calibration": True, "abcd_export_dir": "exports"}
    (host.folder / "dbt_packages").rename(host.folder / "vendor")
    moved = {"packages-install-path": "{{ env_var('ABCD_TEST_UNSET', 'vendor') }}"}
    configure(host, vars=VARS | asked_for | {"abcd_items": None}, models={"abcd": {"+schema": "planning"}}, **moved)
    assert host.build().statuses["abcd_current_scenario_matches_the_passes"] == "pass"
    host.build()

    assert dict(host.rows("select item_id, a_pass from main_planning.abcd__items")) == PASSES
    assert host.column("select override_count from main_planning.abcd__runs") == [1]
    assert host.column(f"select distinct abcd_class from '{host.exports}/abcd__items.parquet'") == ["A"]
    assert (host.exports / "report.html").exists()


@pytest.mark.long
@pytest.mark.parametrize("source", ["from_git", "from_archive"])
def test_a_host_classifies_a_file(request, source):
    host = request.getfixturevalue(source)
    (host.folder / "plan.csv").write_text(WIDE_PLAN, encoding="utf-8")
    reading = {"abcd_forecasts_file": "plan.csv", "abcd_columns": {"item_id": "SKU", "item_name": "Description"}}
    configure(host, vars=reading | {"abcd_as_of": month(1), "abcd_export_dir": "exports"})
    build = host.start("build")
    console = build.communicate()[0]
    assert build.returncode == 0, console
    assert items_in(host.exports) == WIDE_ITEMS


@pytest.mark.long
def test_the_unpacked_archive_classifies_a_file(tmp_path, archive):
    subprocess.run(["tar", "-xzf", archive], cwd=tmp_path, check=True)
    home = tmp_path / "abcd"
    (home / ".venv").symlink_to(ROOT / ".venv")
    (home / "plan.csv").write_text(WIDE_PLAN, encoding="utf-8")
    code, console = launch(home, "classify", "plan.csv")
    assert code == 0, console
    assert items_in(home / "exports") == WIDE_ITEMS


@pytest.mark.long
@pytest.mark.parametrize(
    ("release", "version"), [("release_1", "1.0.0"), ("release_1_1", "1.1.0"), ("release_1_2", "1.2.0")]
)
def test_a_host_upgrades_by_changing_its_package_alone(request, tmp_path, release, version):
    host = install(tmp_path / "host", {"local": str(request.getfixturevalue(release))})
    add_own_pass(host)
    settings = VARS | {"abcd_demote_after": 3, "abcd_export_dir": "exports"}
    configure(host, vars=settings, models={"abcd": {"+schema": "planning"}})

    def build(cycle, plan):
        (host.folder / "models/demand_plan.sql").write_text(plan)
        scheduled = host.start("build", abcd_as_of=f"2027-0{cycle}-01")
        console = scheduled.communicate()[0]
        assert scheduled.returncode == 0, console

    def rows_of(columns):
        return {name: host.rows(f"select {own} from {name} order by all") for name, own in columns.items()}

    b_leads = PLAN.replace("900", "10")
    build(1, PLAN)
    build(2, b_leads)
    history = ["abcd__runs", "int_abcd__decisions", "int_abcd__partitions", "int_abcd__a_pass_unconstrained"]
    history += ["int_abcd__a_pass_brand", "abcd__decisions", "abcd__class_history", "abcd__class_changes"]
    names = [f"main_planning.{name}" for name in history] + ["main.int_abcd__a_pass_channel"]
    names += [f"'{host.exports}/abcd__{name}.parquet'" for name in ("decisions", "partitions", "class_history", "runs")]
    columns = {name: ", ".join(host.column(f"select column_name from (describe from {name})")) for name in names}
    before = rows_of(columns)
    assert all(before.values())

    (host.folder / "packages.yml").write_text(json.dumps({"packages": [{"local": str(ROOT)}]}))
    assert host.dbt("deps").succeeded
    build(2, b_leads)
    assert rows_of(columns) == before
    build(3, b_leads)
    assert all(set(rows) >= set(before[name]) for name, rows in rows_of(columns).items())
    assert host.rows("""
        select abcd_class, computed_class, cycles_lower from main_planning.abcd__decisions
        where item_id = 'a' order by as_of_date
    """) == [("A", "A", 0), ("A", "B", 1), ("A", "B", 2)]
    versions = host.column("select package_version from main_planning.abcd__runs order by publication_number")
    assert versions == [version, version, "2.0.0"]
    assert "3 publication(s) match their seals" in host.verify()
