"""The launcher from month to month: what it remembers, what the project sets, and where each run is kept."""

import json
import shlex
from pathlib import Path

import duckdb
import pytest
import yaml

from abcd.launcher import history, settings, shells
from abcd.launcher.request import Request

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
    found = launch(again=True, vars="{abcd_filter: {Margin: 1, Version: V2}}", column=["revenue=Margin"])
    assert found["filter"] == {"Margin": 1, "Version": "V2"}
    assert found["columns"] == {"item_id": "SKU", "revenue": "Margin"}


def test_what_is_remembered_can_be_pasted_as_vars(january, tmp_path):
    kept = yaml.safe_load((tmp_path / "abcd.last-run.yml").read_text())
    assert kept["vars"].items() <= january.items()
    assert {"abcd_forecasts_file", "abcd_items_file", "abcd_columns", "abcd_filter", "abcd_passes"} == set(kept["vars"])


@pytest.mark.parametrize("trial", [False, True])
def test_without_again_it_stops_with_both_commands_or_at_a_terminal_offers_it(
    launch, january, monkeypatch, tmp_path, trial
):
    monkeypatch.setattr(history, "ROOT", tmp_path)
    given = {"vars": "{abcd_filter: {Version: V1}}", "trial": trial}
    with pytest.raises(SystemExit) as stop:
        launch(**given)
    lacking, again, fresh = str(stop.value).split("\n\nTo ")
    assert ("abcd_items_file" in lacking, "abcd_filter" in lacking) == (True, False)
    assert ("classify plan.csv --again" in again, "classify plan.csv --fresh" in fresh) == (True, True)
    launch(fresh=True, **given)
    assert "abcd_items_file" not in answer(tmp_path)["vars"]

    monkeypatch.setattr(Request, "may_ask", True)
    monkeypatch.setattr("builtins.input", lambda _: "")
    assert launch()["filter"] == {"Version": "V1"}


def test_a_pass_that_was_left_out_for_lack_of_its_column_comes_back_with_it(launch, tmp_path):
    assert launch(plan="SKU,revenue\na,1", with_passes=True)["passes"] == []
    finish(tmp_path)
    assert launch(items=ITEMS, again=True, with_passes=True)["passes"] == ["brand"]
    assert launch(with_passes=True)["passes"] == []


def test_a_baseline_is_never_recalled(launch, tmp_path, capsys):
    launch(plan="item_id,revenue\na,1", baseline="item_id,abcd_class\na,A")
    finish(tmp_path)
    launch(again=True)
    assert "abcd_baseline" not in answer(tmp_path)["vars"]
    assert "export a fresh one" in capsys.readouterr().out


def test_vars_yml_wins_over_the_memory_and_the_command_over_both(launch, tmp_path, monkeypatch, capsys):
    monkeypatch.setattr(settings, "ROOT", tmp_path)
    launch(plan="item_id,revenue\na,1", vars="{abcd_threshold_a: 0.3}")
    finish(tmp_path)
    (tmp_path / "vars.yml").write_text("vars: {abcd_threshold_a: 0.4}")
    assert launch(again=True) == {}
    assert "and wins:\n  abcd_threshold_a: 0.4" in capsys.readouterr().out
    assert launch(again=True, vars="{abcd_threshold_a: 0.5}") == {"threshold_a": 0.5}


def test_a_named_portfolio_keeps_its_export_folder_and_its_name_in_any_case(launch, tmp_path, monkeypatch):
    monkeypatch.setattr(history, "ROOT", tmp_path)
    launch(plan="item_id,revenue\na,1", name="ids", vars="{abcd_export_dir: to_load}")
    finish(tmp_path)
    database = answer(tmp_path)["database"]
    launch(name="IDS", again=True)
    assert json.loads(answer(tmp_path)["vars"])["abcd_export_dir"] == "to_load"
    assert answer(tmp_path)["database"] == database
    launch(name="ids", again=True, trial=True)
    assert "to_load" not in answer(tmp_path)["vars"]


def test_it_asks_once_for_the_code_page_and_remembers(launch, tmp_path, monkeypatch, capsys):
    (tmp_path / "plan.csv").write_bytes("item_id,revenue\nGenève,1\n".encode("cp1252"))
    (tmp_path / "list.csv").write_bytes("item_id\nGenève\n".encode("cp1252"))
    with pytest.raises(SystemExit, match=r"--vars '\{abcd_encoding: cp1252}'"):
        launch()

    monkeypatch.setattr(Request, "may_ask", True)
    monkeypatch.setattr("builtins.input", lambda _: "")
    monkeypatch.setattr("locale.getencoding", lambda: "cp1250")
    assert launch(vars=f"{{abcd_items_file: '{tmp_path / 'list.csv'}'}}")["encoding"] == "cp1250"
    assert capsys.readouterr().out.count("Central European, cp1250: Genčve") == 1
    finish(tmp_path)
    assert launch(again=True)["encoding"] == "cp1250"
    assert " ? " not in capsys.readouterr().out


def test_the_projects_own_vars_win_over_a_guess_and_must_be_in_vars_yml(launch, tmp_path, monkeypatch):
    own = {"abcd_columns": {"revenue": "Margin"}, "abcd_as_of": "2030-01", "abcd_sum_across": ["Version"]}
    (tmp_path / "vars.yml").write_text(yaml.safe_dump({"vars": own}))
    monkeypatch.setattr(settings, "ROOT", tmp_path)
    assert launch(plan=PLAN) == {"columns": {"revenue": "Margin", "item_id": "SKU"}}
    (tmp_path / "vars.yml").rename(tmp_path / "dbt_project.yml")
    with pytest.raises(SystemExit, match="has vars"):
        launch(plan=PLAN)


def test_two_files_of_one_name_share_no_trial_and_no_trial_is_remembered(launch, tmp_path, monkeypatch):
    monkeypatch.setattr(history, "ROOT", tmp_path)
    databases = set()
    for folder in ("north", "south"):
        (tmp_path / folder).mkdir()
        (tmp_path / folder / "plan.csv").write_text("item_id,revenue\na,1")
        assert launch(f"{folder}/plan.csv", trial=True)["trial"]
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
    ],
)
def test_a_baselines_columns_are_taken_where_sure(launch, plan, baseline, columns):
    assert launch(plan=plan, baseline=baseline).get("columns") == columns


def test_a_trial_has_the_current_run_as_its_baseline_unless_the_command_names_one(launch, tmp_path, monkeypatch):
    monkeypatch.setattr(history, "ROOT", tmp_path)
    with duckdb.connect(tmp_path / "abcd.duckdb") as connection:
        connection.execute("""
            create table abcd__published_runs as select true as is_current, false as is_demo, 'r' as run_id;
            create table abcd__runs as select 'r' as run_id, '{}' as settings;
            create table abcd__items as select '007' as item_id, 'A' as abcd_class;
            create table abcd__item_locations as select 'DC' as location, '007' as item_id, 'B' as abcd_class
        """)
    monkeypatch.setenv("ABCD_DUCKDB_PATH", str(tmp_path / "abcd.duckdb"))
    launch(plan=PLAN, trial=True, vars="{abcd_class_codes: {A: '1'}, abcd_filter: {Version: V1}}")
    given = json.loads(answer(tmp_path)["vars"])
    assert given["abcd_class_codes"] == {name: name for name in "ABCD"}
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
        ({"name": "x" * 300}, "--name becomes a folder"),
        ({"baseline": ""}, "It is empty"),
        ({"vars": "{abcd_as_of: 2027-13-01}"}, "--vars has a date that does not exist"),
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


def test_an_inventory_is_read_by_its_usual_headers_and_never_recalled(launch, tmp_path, capsys):
    found = launch(plan="item_id,revenue\na,1", inventory="SKU,Qty on hand,Open PO\na,1,2")
    assert found["columns"] == {"item_id": "SKU", "on_hand": "Qty on hand", "on_order": "Open PO"}
    finish(tmp_path)
    launch(again=True)
    assert "abcd_inventory" not in answer(tmp_path)["vars"]
    assert "For orders, export a fresh one" in capsys.readouterr().out
