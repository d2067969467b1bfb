"""abcd installed in another dbt project, whose profile knows nothing of it."""

import json
import subprocess
import sys
import sysconfig
import threading
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

import pytest

from launching import WIDE_ITEMS, WIDE_PLAN, items_in, launch, month
from project import ROOT, Project, copy_source

pytestmark = pytest.mark.slow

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
    readers = {"headers", "amounts", "cells"}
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


def python_without_abcd(packages):
    """Python does not follow a .pth file in a folder that is only on its path."""
    return ["env", f"PYTHONPATH={packages}:{sysconfig.get_path('purelib')}", sys.executable, "-S"]


@pytest.mark.parametrize("source", ["from_git", "from_archive"])
def test_a_host_classifies_a_table_with_no_pip_step_and_a_file_with_one(request, source, tmp_path):
    host, packages = request.getfixturevalue(source), tmp_path / "packages"
    python = python_without_abcd(packages)
    configure(host, vars=VARS | {"abcd_passes": [], "abcd_columns": {"item_id": "sku"}})
    assert host.start("--quiet", "build", prefix=python).wait() == 0
    assert host.classes()["a"] == "A"

    host.database.unlink()
    (host.folder / "plan.csv").write_text(WIDE_PLAN, encoding="utf-8")
    reading = {"abcd_forecasts_file": "plan.csv", "abcd_columns": {"item_id": "SKU", "item_name": "Description"}}
    configure(host, vars=reading | {"abcd_as_of": month(1), "abcd_export_dir": "exports"})
    assert "pip install ./dbt_packages/abcd" in host.start("build", prefix=python).communicate()[0]
    pip = [sys.executable, "-m", "pip", "install", "--no-deps", "--target", packages, "./dbt_packages/abcd"]
    subprocess.run(pip, cwd=host.folder, check=True)
    build = host.start("build", prefix=python)
    console = build.communicate()[0]
    assert build.returncode == 0, console
    assert items_in(host.exports) == WIDE_ITEMS


def test_the_unpacked_archive_classifies_a_file(tmp_path, archive):
    subprocess.run(["tar", "-xzf", archive], cwd=tmp_path, check=True)
    home = tmp_path / "abcd"
    (home / ".venv").symlink_to(ROOT / ".venv")
    (home / "plan.csv").write_text(WIDE_PLAN, encoding="utf-8")
    code, console = launch(home, "classify", "plan.csv")
    assert code == 0, console
    assert items_in(home / "exports") == WIDE_ITEMS
