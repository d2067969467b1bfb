"""The gates in real builds. Each one's rule has its cases in tests/unit/gates.yml."""

import re

import pytest

from project import LEAN, ROOT, Project, copy_source, plan

VALUES = {"a": 400, "b": 300, "c": 90, "d": 80, "e": 60, "f": 60, "g": 25, "h": 15, "i": 5, "j": 0}
ROWS = plan(VALUES, brand="Big", category="Skin", location="DC") + plan({"w": 9, "x": 4}, brand="Wee", category="Skin")
DECIDE = (
    "update int_abcd__decisions set computed_class = '{0}', abcd_class = '{0}', held_class = '{0}' "
    "where item_id = '{1}'"
)


DAMAGE_THAT_EVERY_GATE_SEES = f"""
    update int_abcd__partitions set a_items_added = 0, a_value_added = 1, hhi = 4999 where group_name = 'Wee';
    update int_abcd__a_pass_brand set value_ahead = value_ahead + 1;
    {DECIDE.format("D", "e")};
    update int_abcd__decisions set segment = 'new', measure_value = -1, reason = 'override' where item_id = 'j';
    update int_abcd__receipts set sha256 = 'another';
    update stg_abcd__totals set built_at = '2000'
"""
GATES = {path.stem.removeprefix("int_abcd__gate_") for path in ROOT.glob("models/intermediate/gates/*.sql")}
# Each keyed model, with a part of its key, and a column of few values.
KEYED = {
    "stg_abcd__known_items": ("item_id", "segment"),
    "abcd__items": ("item_id", "abcd_class"),
    "abcd__item_locations": ("item_id", "abcd_class"),
    "abcd__classic": ("item_id", "abcd_class"),
    "abcd__class_summary": ("abcd_class", "segment"),
    "abcd__tail": ("item_id", "segment"),
}


@pytest.fixture(scope="module")
def sound(tmp_path_factory):
    project = Project(tmp_path_factory.mktemp("sound"), **LEAN).give(forecasts=ROWS)
    project.passed = project.build().named("pass")
    assert len(project.classes()) == 12
    return project


def test_every_gate_passes_a_sound_run_and_fails_a_damaged_one(sound, tmp_path):
    project, tests = sound.copy(tmp_path), {f"abcd_{gate}" for gate in GATES}
    assert len(tests) == 13
    assert tests < sound.passed
    project.rows(DAMAGE_THAT_EVERY_GATE_SEES)
    assert project.dbt("test", "--select", "tag:abcd_gate").named("fail") == tests

    assert project.dbt("run", "--select", "int_abcd__gates").succeeded
    assert set(project.column("select gate from int_abcd__gates where violation_count > 0")) == GATES


def test_the_tests_of_keys_and_classes_can_fail(sound, tmp_path):
    project = sound.copy(tmp_path)
    for model, (part, column) in KEYED.items():
        project.rows(f"""
            create table copied as from {model};
            insert into copied from copied limit 1;
            insert into copied select * replace (null as {part}, 'E' as {column}) from copied limit 1;
            drop {"table" if model.startswith("stg_") else "view"} {model};
            alter table copied rename to {model}
        """)
    failed = project.dbt("test", "--select", "test_type:generic").named("fail")
    assert failed == sound.passed - {f"abcd_{gate}" for gate in GATES}
    assert len(failed) == 14


def test_rederiving_shows_a_changed_class(sound, tmp_path):
    project = sound.copy(tmp_path)
    project.rows(DECIDE.format("D", "c"))
    assert {row[2] for row in project.rows((ROOT / "docs/rederive.sql").read_text()) if not row[-1]} == {"c"}


@pytest.mark.parametrize(
    "damage",
    [
        "delete from int_abcd__decisions where item_id = 'j'",
        "delete from int_abcd__decisions",
        "insert into int_abcd__decisions from int_abcd__decisions where item_id = 'j' and scope = 'DC'",
        "update int_abcd__decisions set measure_value = -1 where item_id = 'j'",
        "update abcd__runs set settings = replace(settings, '0.9500', '0.9501')",
    ],
)
def test_rederiving_shows_a_run_that_is_not_what_its_id_says(sound, tmp_path, damage):
    project = sound.copy(tmp_path)
    assert [row[-1] for row in project.rows((ROOT / "docs/rederive.sql").read_text())] == [True] * 24
    project.rows(damage)
    assert [row[2] for row in project.rows((ROOT / "docs/rederive.sql").read_text()) if not row[-1]] == [None]


@pytest.mark.slow
def test_the_gates_are_worked_out_again_for_a_published_run(sound, tmp_path):
    project = sound.copy(tmp_path)
    project.rows("update int_abcd__gates set violation_count = 1")
    assert project.build().named("pass") == sound.passed
    assert project.rows("select count(*), max(violation_count) from int_abcd__gates") == [(13, 0)]

    project.give(forecasts=ROWS[::-1]).build("--select", "+int_abcd__receipts")
    project.rows(
        "update int_abcd__receipts set rows_read = 1 where receipt_id not in (select receipt_id from abcd__runs)"
    )
    assert project.try_build().named("fail") == {"abcd_receipt_adds_up"}


@pytest.mark.slow
def test_a_gates_test_never_passes_with_no_run_to_look_at(sound, tmp_path):
    project, gate = sound.copy(tmp_path), "abcd_hhi_is_within_bounds"
    assert f"{gate} was skipped, as the build is empty" in project.build("--empty").console
    outcome = project.dbt("test", "--select", gate)
    assert not outcome.succeeded
    assert "needs a run, and none is staged" in outcome.console


@pytest.mark.slow
def test_a_run_that_was_never_published_is_written_again(project):
    project.give(forecasts=ROWS).build("--select", "+int_abcd__decisions +int_abcd__gate_staging_is_up_to_date")
    project.rows(DECIDE.format("D", "c"))
    outcome = project.dbt("run", "--select", "int_abcd__partitions+ int_abcd__receipts")
    assert "the run fails abcd_" in outcome.console
    assert "A whole dbt build works it out afresh" in outcome.console
    project.build()
    assert project.classes()["c"] == "B"
    assert project.column("select count(*) from int_abcd__decisions") == [24]


EDITS_OF_THE_PORTFOLIO = {
    "holds_and_overrides_have_a_source": "override_class = 'A', override_reason = 'Key' where item_id = 'e'",
    "one_class_per_item_and_scope": "segment = 'new' where item_id = 'f'",
    "partitions_match_a_recount": "group_brand = 'Wee' where item_id = 'f'",
    # The item's values still add up over its locations.
    "totals_reconcile_with_the_input": "measure_value = measure_value + if(scope = 'DC', 1, -1) "
    "where item_id = 'f' and scope <> ''",
}


@pytest.mark.slow
def test_an_edited_portfolio_fails_a_gate_and_a_whole_build_makes_it_again(project):
    project.give(forecasts=ROWS + plan({"f": 7}, brand="Big", category="Skin", location="Shop"))
    project.build("--select", "+int_abcd__portfolio int_abcd__checked_receipt")
    project.rows("create table sound as from int_abcd__portfolio")
    for gate, edit in EDITS_OF_THE_PORTFOLIO.items():
        project.rows(
            f"create or replace table int_abcd__portfolio as from sound; update int_abcd__portfolio set {edit}"
        )
        outcome = project.try_build("--select", "int_abcd__run+")
        assert f"abcd_{gate}" in outcome.named("fail")
        assert "abcd__runs" in outcome.named("skipped")

    project.rows(f"update int_abcd__portfolio set {EDITS_OF_THE_PORTFOLIO['holds_and_overrides_have_a_source']}")
    project.build()
    assert project.rows("select abcd_class, reason, measure_value from abcd__items where item_id = 'e'") == [
        ("C", "remainder", 60)
    ]
    assert project.column("select override_count from abcd__runs") == [0]


@pytest.mark.slow
def test_the_scenarios_test_fails_on_other_a_items_and_on_none(sound, tmp_path):
    project, test = sound.copy(tmp_path), "abcd_current_scenario_matches_the_passes"
    project.settings["abcd_calibration"] = True
    assert project.build().statuses[test] == "pass"
    for damage in ("""update abcd__scenarios set a_item_ids = '["j"]'""", "delete from abcd__scenarios"):
        project.rows(damage)
        assert project.dbt("test", "--select", test).statuses == {test: "fail"}


@pytest.mark.slow
def test_a_wrong_method_publishes_nothing_by_any_command(sound, tmp_path):
    source = copy_source(tmp_path / "source")
    f_k = source / "macros/method/f_k.sql"
    f_k.write_text(f_k.read_text().replace("{{ value_ahead }} < ", "{{ value_ahead }} <= "))
    sound.copy(tmp_path)
    project = Project(tmp_path, source, **LEAN, abcd_expect_change="2027-01")
    project.give(forecasts=plan({"a": 25, "b": 24, "c": 23, "d": 15, "e": 13}))

    outcome = project.try_build()
    assert "abcd_no_pass_adds_more_than_it_needs" in outcome.named("fail")
    assert "abcd__runs" in outcome.named("skipped")
    assert "cannot be built on its own" in project.refused("--select", "abcd__runs")
    for command, selection in [("run", "int_abcd__gates+"), ("build", "abcd__runs")]:
        outcome = project.dbt(command, "--select", selection)
        assert not outcome.succeeded
        assert re.search(
            "nothing was published, because the run fails .*no_pass_adds_more_than_it_needs", outcome.console
        )
    assert project.classes() == sound.classes()
