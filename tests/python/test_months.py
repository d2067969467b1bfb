"""The launcher from month to month: what it remembers, what the project sets, and where each run is kept."""

import json
import shlex
import sys
from pathlib import Path

import duckdb
import pytest
import yaml

from abcd.launcher import history, settings, shells
from abcd.launcher.request import Request
from project import Project
from test_launcher import home
from test_launcher import launch as run_launcher
from test_proposals import launch
from test_spreadsheets import table

PLAN = "SKU,Net Sales,Margin,Version\na,900,1,V1\nb,50,80,V1\na,1,1,V2\n"
ITEMS = "SKU,Brand\na,Big\nb,Wee\n"


def answer(folder):
    return json.loads((folder / "answer.json").read_text())


def finish(folder):
    """As run.py does after a build that passed."""
    for path, text in answer(folder)["to_remember"].items():
        Path(path).write_text(text, encoding="utf-8")


@pytest.fixture
def january(launch, tmp_path):
    launch(plan=PLAN, items=ITEMS, as_of="2027-01", vars="{abcd_filter: {Version: V1}, abcd_control_total: 950}")
    finish(tmp_path)
    return json.loads(answer(tmp_path)["vars"])


def test_again_has_all_but_the_cycle_and_what_is_given_now_wins(launch, january, tmp_path):
    launch(again=True)
    assert json.loads(answer(tmp_path)["vars"]) == {
        name: own for name, own in january.items() if name not in ("abcd_as_of", "abcd_control_total")
    }
    found = launch(again=True, vars="{abcd_filter: {Margin: 1}}", column=["revenue=Margin"])
    assert (found["filter"], found["columns"]) == ({"Margin": 1}, {"item_id": "SKU", "revenue": "Margin"})


def test_what_is_remembered_can_be_pasted_as_vars(january, tmp_path):
    kept = yaml.safe_load((tmp_path / "abcd.last-run.yml").read_text())
    assert kept["vars"].items() <= january.items()
    assert {"abcd_forecasts_file", "abcd_items_file", "abcd_columns", "abcd_filter", "abcd_passes"} == set(kept["vars"])


def test_without_again_it_says_what_is_lacking_or_at_a_terminal_offers_it(launch, january, capsys, monkeypatch):
    launch(vars="{abcd_filter: {Version: V1}}")
    said = capsys.readouterr().out.split("add --again.")[1]
    assert ("abcd_items_file" in said, "abcd_filter" in said) == (True, False)

    monkeypatch.setattr(Request, "may_ask", True)
    monkeypatch.setattr("builtins.input", lambda _: "")
    assert launch()["filter"] == {"Version": "V1"}


def test_a_pass_that_was_left_out_for_lack_of_its_column_comes_back_with_it(launch, tmp_path, capsys):
    assert launch(plan="SKU,revenue\na,1", with_passes=True)["passes"] == []
    finish(tmp_path)
    assert launch(items=ITEMS, again=True, with_passes=True)["passes"] == ["brand"]
    launch()
    assert "--again" not in capsys.readouterr().out


@pytest.mark.parametrize("name", ["dbt_project.yml", "vars.yml"])
def test_the_projects_own_vars_win_over_a_guess(launch, tmp_path, monkeypatch, name):
    own = {"abcd_columns": {"revenue": "Margin"}, "abcd_as_of": "2030-01", "abcd_sum_across": ["Version"]}
    (tmp_path / name).write_text(yaml.safe_dump({"vars": own}))
    monkeypatch.setattr(settings, "ROOT", tmp_path)
    assert launch(plan=PLAN) == {"columns": {"revenue": "Margin", "item_id": "SKU"}}


def test_two_files_of_one_name_share_no_trial_and_no_trial_is_remembered(launch, tmp_path, monkeypatch):
    monkeypatch.setattr(history, "ROOT", tmp_path)
    databases = set()
    for folder in ("north", "south"):
        (tmp_path / folder).mkdir()
        (tmp_path / folder / "plan.csv").write_text("item_id,revenue\na,1")
        assert launch(f"{folder}/plan.csv", trial=True) == {"trial": True}
        assert answer(tmp_path)["to_remember"] == {}
        databases.add(answer(tmp_path)["database"])
    assert len(databases) == 2


@pytest.mark.parametrize(
    ("plan", "baseline", "columns"),
    [
        (
            "item_id,location,revenue\na,DC,1",
            "Material,Plant,ABC Indicator\na,DC,X\nb,DC,A",
            {
                "item_id": ["item_id", "Material"],
                "location": ["location", "Plant"],
                "abcd_class": ["abcd_class", "ABC Indicator"],
            },
        ),
        ("item_id,revenue\na,1", "item_id,Plant,Grade\na,DC,a\nb,DC,\nc,DC,C", {"abcd_class": ["abcd_class", "Grade"]}),
        ("item_id,revenue\na,1", "item_id,Old,New\na,A,B", None),
        ("item_id,revenue\na,1", "", None),
    ],
)
def test_a_baselines_columns_are_taken_only_where_sure_and_it_never_stops_the_launcher(launch, plan, baseline, columns):
    assert launch(plan=plan, baseline=baseline).get("columns") == columns


def test_a_trial_has_the_current_run_as_its_baseline_unless_the_command_names_one(launch, tmp_path, monkeypatch):
    monkeypatch.setattr(history, "ROOT", tmp_path)
    with duckdb.connect(tmp_path / "abcd.duckdb") as connection:
        connection.execute("""
            create table abcd__published_runs as select true as is_current, false as is_demo;
            create table abcd__items as select '007' as item_id, 'A' as abcd_class;
            create table abcd__item_locations as select 'DC' as location, '007' as item_id, 'B' as abcd_class
        """)
    monkeypatch.setenv("ABCD_DUCKDB_PATH", str(tmp_path / "abcd.duckdb"))
    launch(plan=PLAN, trial=True, vars="{abcd_class_codes: {A: '1'}, abcd_filter: {Version: V1}}")
    given = json.loads(answer(tmp_path)["vars"])
    assert given["abcd_class_codes"] == {}
    assert duckdb.sql(f"from '{tmp_path / given['abcd_baseline_file']}'").fetchall() == [
        (None, "007", "A"),
        ("DC", "007", "B"),
    ]

    launch(plan=PLAN, baseline="SKU,abcd_class\na,A", trial=True, vars="{abcd_filter: {Version: V1}}")
    assert json.loads(answer(tmp_path)["vars"])["abcd_baseline_file"].endswith("baseline.csv")


@pytest.mark.parametrize(
    ("more", "message"),
    [
        ({"again": True}, "there is no last run to use again"),
        ({"name": "../up"}, "--name becomes a folder"),
        ({"vars": "{abcd_as_of: 2027-13-01}"}, "VARS has a date that does not exist"),
    ],
)
def test_what_cannot_be_done_is_said_at_once(launch, more, message):
    with pytest.raises(SystemExit, match=message):
        launch(plan=PLAN, **more)


@pytest.mark.parametrize(
    ("words", "command"),
    [
        (["py", "R&D.csv", "a=b"], 'py "R&D.csv" "a=b"'),
        (["py", "it's $5 %X%"], "In PowerShell:\n    py 'it''s $5 %X%'\n    In cmd:\n    py \"it's $5 \"^%\"X\"^%"),
    ],
)
def test_a_command_for_windows_is_safe_from_its_shells(words, command):
    assert shells.for_this_system(words, is_windows=True) == command
    assert shlex.split(shells.for_this_system(words, is_windows=False)) == words


@pytest.mark.thorough
def test_two_months_of_a_named_portfolio_with_awkward_names(home):
    first, second, header = "plan {{ 1+1 }} 😀.csv", "𠀀 {% if.csv", "Net Sales {{ x }} 😀"
    (home / first).write_text(f"SKU,{header}\na,900\nb,50\nc,30\nd,1\n", encoding="utf-8")
    (home / second).write_text(f"SKU,{header}\na,50\nb,900\nc,30\nd,1\n", encoding="utf-8")
    (home / "by hand.csv").write_text("SKU,Class,Reason\nd,A,Key account\n")
    stray = ["env", "DBT_TARGET=postgres", "DBT_ENGINE_EMPTY=true", sys.executable]
    options = [
        "--name",
        "Pro",
        "--as-of",
        "2027-01",
        "--overrides",
        "by hand.csv",
        "--vars",
        "{abcd_calibration: false}",
    ]
    code, said = run_launcher(home, "classify", first, *options, python=stray)
    assert code == 0, said
    assert " ".join(said.split("The largest items:")[1].split()[:7]) == "900.00 a 50.00 b 30.00 c Publication"

    code, said = run_launcher(home, "classify", second, "--name", "Pro", "--again", "--as-of", "2027-02")
    assert (code, f"Forecasts: {second}" in said) == (0, True), said
    kept = Project(home / "portfolios/Pro")
    assert kept.classes() == {"a": "B", "b": "A", "c": "C", "d": "A"}
    assert [row["Item"] for row in table(kept.folder, "Changes")] == ["a", "b"]
    assert not (home / "abcd.duckdb").exists()
