"""A platform team can select abcd, leave it out and switch it off."""

import json

import pytest

from host import VARS, Host

pytestmark = pytest.mark.slow

OWN_PASS = {"abcd_passes": ["brand", {"name": "maker", "by": "brand"}]}
EVERYTHING = OWN_PASS | {
    "abcd_items_file": "items.csv",
    "abcd_sales_file": "sales.csv",
    "abcd_baseline_file": "erp.csv",
    "abcd_export_dir": "exports",
    "abcd_calibration": True,
    "abcd_solve_first_pass": True,
}


@pytest.fixture
def host(tmp_path):
    host = Host.install(tmp_path).plan(900, 50, 30, 20)
    (host.folder / "models/int_abcd__a_pass_maker.sql").write_text("{{ abcd.a_pass('maker') }}")
    return host


def manifest_of(host):
    outcome = host.dbt("parse", "--write-json", "--warn-error")
    assert outcome.succeeded, outcome.console
    manifest = json.loads((host.folder / "target/manifest.json").read_text())
    nodes = manifest["nodes"] | manifest["sources"] | manifest["exposures"] | manifest["unit_tests"]
    return {name: node for name, node in nodes.items() if node["config"]["enabled"]}


def test_every_node_has_the_tag_and_none_is_an_exposure(host):
    nodes = manifest_of(host.configure(EVERYTHING))
    assert {"model.abcd.abcd__exports", "model.shop.int_abcd__a_pass_maker", "source.abcd.abcd_files.items"} < set(
        nodes
    )
    assert [name for name, node in nodes.items() if "abcd" not in node["tags"]] == ["model.shop.demand_plan"]
    assert [name for name in nodes if name.startswith("exposure")] == []


@pytest.mark.parametrize(
    "settings",
    [
        EVERYTHING | {"abcd_enabled": False, "abcd_threshold_a": "wrong"},
        pytest.param(OWN_PASS | {"abcd_enabled": "{{ target.name == 'ci' }}"}, marks=pytest.mark.slow),
    ],
)
def test_switched_off_it_has_no_node(host, settings):
    assert list(manifest_of(host.configure(settings))) == ["model.shop.demand_plan"]


def test_it_is_left_out_or_built_by_its_tag_and_says_what_it_did(host):
    host.configure(OWN_PASS)
    assert host.build("--exclude", "tag:abcd").statuses == {"demand_plan": "success"}
    console = host.build("--select", "tag:abcd").console
    assert host.classes() == {"a": "A", "b": "B", "c": "A", "d": "C"}
    assert "abcd: used 4 of the 8 rows of the forecasts, with 1,000.00 revenue in the horizon." in console
    assert "abcd: the current global classes, of 2027-01, are 2 A, 1 B, 1 C." in console


def test_with_no_plan_named_there_is_one_message_and_no_relation(host):
    host.configure(
        dict.fromkeys(VARS)
        | {"abcd_items_file": "items.csv", "abcd_sales_file": "sales.csv", "abcd_baseline_file": "erp.csv"}
    )
    outcome = host.try_build()
    assert outcome.named("error") == {"stg_abcd__settings"}
    assert "No forecasts are named. Set abcd_forecasts" in outcome.console
    assert host.column("select table_name from information_schema.tables") == ["demand_plan"]
