"""The lineage site, as an auditor who is sent only static_index.html has it."""

import json
import re
import shutil

import pytest

from browser import open_page
from project import ROOT, Project

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def demo(tmp_path_factory):
    project = Project(tmp_path_factory.mktemp("site"))
    project.build()
    return project


@pytest.fixture(scope="module")
def site(demo):
    assert demo.dbt("docs", "generate", "--static", "--write-json").succeeded
    return demo.folder / "target"


@pytest.fixture(scope="module")
def manifest(site):
    return json.loads((site / "manifest.json").read_text())


def test_everything_has_a_description(site):
    manifest, catalog = (json.loads((site / name).read_text()) for name in ("manifest.json", "catalog.json"))
    disabled = [node for nodes in manifest["disabled"].values() for node in nodes]
    sections = ("nodes", "sources", "macros", "exposures", "unit_tests")
    ours = [node for section in sections for node in manifest[section].values()] + disabled
    ours = [node for node in ours if node["package_name"] == "abcd"]
    public = {"a_pass", "prune_runs", "verify_history", "write_off_run", "f_k", "hhi", "adjusted_threshold"}
    ours = [node for node in ours if node["resource_type"] != "macro" or node["name"] in public]
    assert {"model", "seed", "test", "macro", "exposure", "unit_test"} <= {node["resource_type"] for node in ours}
    assert catalog["nodes"]["model.abcd.abcd__items"]["columns"]

    missing = [node["unique_id"] for node in ours if not node["description"].strip()]
    for node in ours:
        # A model need not describe again what it passes on from a parent.
        parents = [manifest["nodes"].get(parent, {}) for parent in manifest["parent_map"].get(node["unique_id"], [])]
        describing = [node] if node.get("access") == "public" else [node, *parents]
        described = {
            name
            for own in describing
            for name, column in own.get("columns", {}).items()
            if column["description"].strip()
        }
        columns = {*node.get("columns", {}), *catalog["nodes"].get(node["unique_id"], {}).get("columns", {})}
        # The first of a run of numbered columns describes them all.
        columns = {re.sub(r"_\d+$", "_1", column) for column in columns}
        missing += [f"{node['name']}.{column}" for column in columns - described]
    assert missing == []


def test_marts_keep_their_contracts(demo, site):
    nodes = json.loads((site / "manifest.json").read_text())["nodes"].values()
    marts = {node["name"]: node for node in nodes if node["resource_type"] == "model" and node["name"][:6] == "abcd__"}
    assert {mart["contract"]["enforced"] for mart in marts.values() if mart["language"] == "sql"} == {True}
    # dbt cannot enforce a contract on a Python model.
    for mart in ("abcd__scenarios", "abcd__stock_backtest"):
        assert [(name, kind.lower().replace('"', "")) for name, kind, *_ in demo.rows(f"describe {mart}")] == [
            (column["name"], column["data_type"].replace("string", "varchar"))
            for column in marts[mart]["columns"].values()
        ]


def test_no_description_sends_the_reader_to_a_file(manifest):
    ours = [node for kind in ("nodes", "macros", "exposures") for node in manifest[kind].values()]
    texts = [own["block_contents"] for own in manifest["docs"].values() if own["package_name"] == "abcd"]
    for node in (node for node in ours if node["package_name"] == "abcd"):
        texts += [node["description"], *(column["description"] for column in node.get("columns", {}).values())]
    assert len(texts) > 1000
    assert [text for text in texts if re.search(r"\.md\b|docs/|README", text)] == []


def test_a_column_in_two_measures_says_so(manifest):
    marts = [node for node in manifest["nodes"].values() if node.get("access") == "public"]
    valued = {node["name"]: node["columns"]["measure_value"] for node in marts if "measure_value" in node["columns"]}
    assert "abcd__class_history" in valued
    assert [name for name, column in valued.items() if "units" not in column["description"]] == []


def test_the_compiled_sql_reads_right_in_the_viewer(manifest):
    """The viewer takes all after // for a comment."""
    compiled = {node["name"]: node.get("compiled_code", "") for node in manifest["nodes"].values()}
    method = [name for name in compiled if re.match("int_abcd__(a_pass|remainder|partitions|decisions|gate_)", name)]
    assert [name for name in method if "//" in compiled[name]] == []
    assert re.search(r"-- .*no rows", compiled["int_abcd__a_pass_brand"])


def test_the_graphs_white_labels_stand_on_dark_colours(manifest):
    colours = {node["docs"]["node_color"] for node in manifest["nodes"].values() if node["resource_type"] == "model"}
    assert len(colours) > 3
    assert [own for own in colours if sum(bytes.fromhex(own[1:])) > 3 * 110] == []


def test_the_site_leads_from_a_mart_back_to_the_input(site):
    path = [
        *("abcd__items", "abcd__published_decisions", "int_abcd__decisions", "int_abcd__remainder"),
        *("int_abcd__a_items", "int_abcd__a_pass_brand", "int_abcd__portfolio"),
        *("stg_abcd__forecasts", "stg_abcd__forecast_sums", "stg_abcd__amounts"),
    ]
    with open_page(site / "static_index.html") as (page, _):
        page.get_by_text("Tracing one item").wait_for()
        for parent in path:
            page.locator(f".app-details a[href$='model.abcd.{parent}']:visible").first.click()
            page.locator("h1", has_text=parent).wait_for()
        page.get_by_text("Seeds", exact=True).last.click()
        assert page.locator(".app-details a:visible", has_text="abcd_demo_forecasts").count() == 1


def test_each_link_of_the_front_page_opens_a_described_page(site, manifest, tmp_path):
    with open_page(shutil.copyfile(site / "static_index.html", tmp_path / "lineage.html")) as (page, _):
        picture = page.get_by_role("img", name="The steps of the method")
        page.wait_for_function("picture => picture.naturalWidth > 0", arg=picture.element_handle())
        assert {"Ours", "The paper's, Eq. 2"} < set(page.locator(".app-details td:last-child").all_inner_texts())
        links = page.locator(".app-details a[href]").evaluate_all("links => links.map(own => own.getAttribute('href'))")
        linked = {re.sub("^#!/(model|macro)/", "", link) for link in links}
        assert linked - {*manifest["nodes"], *manifest["macros"]} == set()
        drawn = set(re.findall(r">(\w*abcd__\w+)</text>", (ROOT / "docs/site/overview.md").read_text()))
        gates = {path.stem for path in ROOT.glob("models/intermediate/gates/*.sql")}
        assert len(drawn) == 10 and {f"model.abcd.{name}" for name in drawn | gates} < linked

        for name, text in [("abcd.int_abcd__value_issues", "cancelled_rows"), ("abcd.hhi", "10,000")] * 2:
            page.locator(f".app-details a[href$='{name}']").first.click()
            page.locator(".app-details").get_by_text(text).first.wait_for()
            page.get_by_text("Overview", exact=True).first.click()
