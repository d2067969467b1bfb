"""What an auditor is given: the graph, and the compiled SQL of a build."""

import json
import re

import pytest

from project import ROOT, Project, documented_marts

pytestmark = pytest.mark.slow

# The paper's Figure 2, with what comes before and after it. A model is in the first layer that its name matches.
LAYERS = [
    "abcd_demo_|stg_abcd__settings|int_abcd__publication_log",
    "stg_",
    "int_abcd__(stock_plan|expected_demand|held_stock)",
    r"int_\w+(issues|issue_kinds|checked_receipt)",
    "int_abcd__portfolio",
    "int_abcd__run",
    "int_abcd__(trial|solved|a_pass)",
    "int_abcd__a_items",
    "int_abcd__remainder",
    "int_abcd__(decisions|partitions|receipts)",
    "int_abcd__(gate_|digests)",
    "int_abcd__gates",
    "abcd__runs",
    "abcd__published",
    "int_abcd__(demand|stock_receipt|compared_classes)",
    "abcd__(?!exports|orders)",
    "int_abcd__positions",
    "abcd__orders",
    "int_abcd__optional_marts",
    "abcd__exports",
]
OTHER_SETTINGS = {
    "abcd_solve_first_pass": True,
    "abcd_pass_mode": "rerank",
    "abcd_demote_after": 2,
    "abcd_as_of": "2027-02-01",
    "abcd_passes": [
        "major_category",
        {"name": "subcategory", "min_share": 0.01, "local": {"min_items": 5, "threshold_a": 0.1}},
    ],
}


def layer(name):
    return next(number for number, pattern in enumerate(LAYERS) if re.match(pattern, name))


def models_of(project):
    nodes = json.loads((project.folder / "target/manifest.json").read_text())["nodes"].values()
    return [node for node in nodes if node["resource_type"] == "model"]


@pytest.fixture(scope="module")
def demo(tmp_path_factory):
    return Project(tmp_path_factory.mktemp("lineage"), abcd_calibration=False)


@pytest.fixture(scope="module")
def models(demo):
    """Those of the demo's first cycle, and then of a second with the settings that add steps."""
    found = []
    for settings in ({}, OTHER_SETTINGS):
        demo.build("--write-json", **settings)
        found += models_of(demo)
    return found


@pytest.fixture(scope="module")
def method(models):
    """The models from the known items on, but for the input checks."""
    return [
        model
        for model in models
        if not re.match(
            r"stg_(?!abcd__known)|\w+(issues|_kinds|exports|optional_marts|backtest|up_to_date)",
            model["name"],
        )
    ]


def parents(model):
    return {parent.split(".")[2] for parent in model["depends_on"]["nodes"]}


def test_no_edge_runs_back(models):
    edges = {(parent, model["name"]) for model in models for parent in parents(model)}
    assert ("int_abcd__a_items", "int_abcd__remainder") in edges
    assert {(parent, child) for parent, child in edges if layer(parent) > layer(child)} == set()
    assert {child[:4] for parent, child in edges if parent.startswith("abcd_demo_")} == {"stg_"}


def test_a_step_of_the_method_reads_each_of_its_parents(method):
    unread = {(parent, own["name"]) for own in method for parent in parents(own) if parent not in own["compiled_code"]}
    # The first stops the portfolio from being built. The second gives the run's id, which the SQL has as text.
    assert {child for parent, child in unread if parent == "int_abcd__run" and "__gate_" not in child} == {
        "int_abcd__a_items",
        "int_abcd__digests",
    }
    assert {(parent, child) for parent, child in unread if parent != "int_abcd__run"} == {
        ("int_abcd__issues", "int_abcd__portfolio"),
        # Settings that are refused stop everything.
        ("stg_abcd__settings", "int_abcd__publication_log"),
        # These give the receipt and the abcd_ignore that are logged.
        ("stg_abcd__receipt", "abcd__summary"),
        ("stg_abcd__columns", "abcd__summary"),
    }


def test_the_site_has_the_sql_that_the_build_ran(demo, method):
    def sql(model):
        return re.sub(".* as built_at,", "", model["compiled_code"])

    built = {model["name"]: sql(model) for model in method}
    assert demo.dbt("docs", "generate", "--empty-catalog", "--write-json", **OTHER_SETTINGS).succeeded
    shown = {model["name"]: sql(model) for model in models_of(demo) if model["name"] in built}
    assert len(shown) > 25
    # A table's first build has no earlier rows to look for, and the other two name their invocation.
    first_built = {"int_abcd__trial_passes", "int_abcd__solved_first_pass"}
    first_built |= {"int_abcd__a_pass_major_category", "int_abcd__a_pass_subcategory"}
    assert {name for name in shown if shown[name] != built[name]} == first_built | {"int_abcd__gates", "abcd__runs"}
    guard = re.compile(r"\n +and not exists \(.*?\n +\)", re.DOTALL)
    assert [name for name in first_built if guard.sub("", shown[name], count=1) != built[name]] == []


def test_each_gate_is_a_model_whose_test_shows_its_rule(demo, models):
    nodes = json.loads((demo.folder / "target/manifest.json").read_text())["nodes"].values()
    tests = [node for node in nodes if "abcd_gate" in node["tags"]]
    (results,) = (model for model in models_of(demo) if model["name"] == "int_abcd__gates")
    assert len(tests) == 13
    assert all(parents(test) == {test["name"].replace("abcd_", "int_abcd__gate_")} for test in tests)
    assert {gate for test in tests for gate in parents(test)} == {own for own in parents(results) if "__gate_" in own}
    (test,) = (test for test in tests if test["name"] == "abcd_every_partition_has_an_a")
    assert "Every group with value has at least one A" in test["description"]
    assert "-- Only a group that min_share or min_items skips may go without an A." in test["compiled_code"]
    assert "a_items_before + a_items_added > 0" in test["compiled_code"]


def test_the_gate_on_staging_looks_at_every_table_that_a_run_or_a_level_is_made_from(models):
    by_name = {model["name"]: model for model in models}
    above, waiting = set(), ["int_abcd__run", "int_abcd__checked_receipt", "int_abcd__expected_demand"]
    while waiting:
        above |= (new := parents(by_name[waiting.pop()]) & set(by_name) - above)
        waiting += new
    working = {name for name in above if by_name[name]["config"]["materialized"] in ("table", "view")}
    assert len(working) > 35
    # These two views hold nothing of their own, and the gate looks through them.
    assert working - parents(by_name["int_abcd__gate_staging_is_up_to_date"]) == {
        "stg_abcd__forecasts",
        "stg_abcd__sales",
    }


def test_the_marts_are_public_and_the_rest_protected(models):
    documented = documented_marts()
    assert {model["name"] for model in models if model["access"] == "public"} == documented - {"abcd__scenarios"}
    assert {model["access"] for model in models} == {"public", "protected"}


def test_compiled_lines_are_short(method):
    assert [line for model in method for line in model["compiled_code"].splitlines() if len(line) > 140] == []


def test_steps_are_named(models):
    inline = re.compile(r"(from|join) \(\s*(select|with)(?! 1 as one\))")
    assert [model["name"] for model in models if inline.search(model["compiled_code"])] == []


def test_a_pass_writes_each_sum_once(method):
    passes = [model for model in method if re.match("int_abcd__(a_pass|remainder|partitions)", model["name"])]
    assert len(passes) == 10
    for model in passes:
        sums = re.findall(r"\bsum\(.*", model["compiled_code"])
        assert len(sums) == len(set(sums)) > 1, model["name"]


def test_no_window_takes_all_item_locations_at_once(models):
    """Spark would sort them in a single task. The checks of items and totals take only twin ids, and locations."""
    steps = "".join(
        model["compiled_code"] for model in models if re.match(r"int_(?!\w+(item|total)_issues)", model["name"])
    )
    assert set(re.findall(r"over \(\s*(\w*)", steps)) == {"partition"}


def test_the_documented_graph_has_only_edges_that_exist(models):
    edges = {(parent, model["name"]) for model in models for parent in parents(model)}
    diagram = (ROOT / "docs/method.md").read_text().split("```mermaid")[1].split("```")[0]
    names = dict(re.findall(r'(\w+)\["[^"]*?(\w*abcd__\w+)"\]', diagram))
    drawn = {(names[tail], names[head]) for tail, head in re.findall(r"(\w+) --> (?=(\w+))", diagram)}
    assert len(drawn) > 15
    assert drawn <= edges
