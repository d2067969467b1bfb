import re

import pytest

from project import LEAN, ROOT, Project, copy_source, plan

VALUES = {"a": 400, "b": 300, "c": 90, "d": 80, "e": 60, "f": 60, "g": 25, "h": 15, "i": 5, "j": 0}
ROWS = plan(VALUES, brand="Big", category="Skin", location="DC") + plan({"w": 9, "x": 4}, brand="Wee", category="Skin")
DECIDE = (
    "update int_abcd__decisions set computed_class = '{0}', abcd_class = '{0}', held_class = '{0}' "
    "where item_id = '{1}'"
)
CORRUPTIONS = [
    ("every_partition_has_an_a", "update int_abcd__partitions set a_items_added = 0 where group_name = 'Wee'"),
    ("a_share_reaches_its_threshold", "update int_abcd__partitions set a_value_added = 1 where group_name = 'Wee'"),
    (
        "a_share_reaches_its_threshold",
        "update int_abcd__partitions set a_limit = group_total / 4 where pass_number = 2",
    ),
    (
        "no_pass_adds_more_than_it_needs",
        "insert into int_abcd__a_pass_brand select * replace ('x' as item_id, 4 as measure_value) "
        "from int_abcd__a_pass_brand where item_id = 'w'",
    ),
    ("a_share_reaches_its_threshold", "update int_abcd__partitions set is_skipped = true where item_count = 2"),
    ("no_item_is_a_in_two_passes", "insert into int_abcd__a_pass_category from int_abcd__a_pass_brand"),
    ("one_class_per_item_and_scope", "insert into int_abcd__decisions from int_abcd__decisions where item_id = 'j'"),
    ("totals_reconcile_with_the_input", "delete from int_abcd__decisions where item_id = 'j' and scope = 'DC'"),
    ("one_class_per_item_and_scope", "delete from int_abcd__decisions where item_id = 'j' and scope = ''"),
    ("one_class_per_item_and_scope", "update int_abcd__decisions set brand = 'Wee' where item_id = 'j' and scope = ''"),
    ("no_pass_adds_more_than_it_needs", "update int_abcd__a_pass_brand set value_ahead = value_ahead + 1"),
    ("no_item_is_a_in_two_passes", "update int_abcd__decisions set value_ahead = 1 where item_id = 'w'"),
    ("one_class_per_item_and_scope", DECIDE.format("C", "j")),
    ("equal_values_share_a_class", DECIDE.format("D", "e")),
    ("remainder_is_in_value_order", DECIDE.format("D", "c")),
    ("remainder_is_in_value_order", "update int_abcd__decisions set computed_class = 'C' where computed_class = 'D'"),
    ("hhi_is_within_bounds", "update int_abcd__partitions set hhi = 4999 where group_name = 'Wee'"),
    ("partitions_match_a_recount", "update int_abcd__partitions set hhi = hhi + 0.001"),
    # Made in both copies, each of these breaks one line of the gate alone.
    *(
        ("receipt_adds_up", f"update int_abcd__receipts set {change}; update stg_abcd__receipt set {change}")
        for change in (
            "rows_read = rows_read + 1",
            "amount_in_horizon = 1",
            "rows_in_horizon = 1, rows_outside_horizon = 11",
        )
    ),
    ("receipt_adds_up", "update int_abcd__receipts set amount_in_totals = 1"),
    ("receipt_adds_up", "update int_abcd__receipts set sha256 = 'another'"),
    ("every_partition_has_an_a", "update int_abcd__partitions set a_items_added = null where group_name = 'Wee'"),
    ("a_share_reaches_its_threshold", "update int_abcd__partitions set threshold_a = null"),
    ("partitions_match_a_recount", "insert into int_abcd__partitions from int_abcd__partitions limit 1"),
    ("no_item_is_a_in_two_passes", "update int_abcd__decisions set a_pass = 'category' where item_id = 'w'"),
    ("one_class_per_item_and_scope", "update int_abcd__decisions set segment = 'new' where item_id = 'j'"),
    ("one_class_per_item_and_scope", "update int_abcd__decisions set measure_value = null where item_id = 'j'"),
    (
        "holds_and_overrides_have_a_source",
        "update int_abcd__decisions set abcd_class = 'A', reason = 'override', override_reason = 'x' "
        "where item_id = 'i'",
    ),
    (
        "holds_and_overrides_have_a_source",
        "update int_abcd__decisions set abcd_class = 'A', held_class = 'A', previous_class = 'A', cycles_lower = 1, "
        "reason = 'held' where item_id = 'i'",
    ),
    ("totals_reconcile_with_the_input", "update int_abcd__decisions set measure_value = measure_value + 0.0001"),
]


@pytest.fixture(scope="module")
def sound(tmp_path_factory):
    project = Project(tmp_path_factory.mktemp("sound"), **LEAN).give(forecasts=ROWS)
    project.passed = project.build().named("pass")
    assert len(project.classes()) == 12
    return project


def test_every_gate_passes_on_a_sound_result_and_has_a_corruption(sound):
    assert sound.passed == {f"abcd_{gate}" for gate, _ in CORRUPTIONS} | key_tests("unique") | key_tests("given")


def key_tests(kind):
    return {f"abcd__{mart}_key_is_{kind}" for mart in ("items", "item_locations", "classic", "class_summary")}


def test_the_tests_of_the_marts_keys_can_fail(sound, tmp_path):
    project = sound.copy(tmp_path)
    for mart in ("items", "item_locations", "classic", "class_summary"):
        part = "abcd_class" if mart == "class_summary" else "item_id"
        project.rows(f"""
            create table copied as from abcd__{mart};
            insert into copied from copied limit 1;
            insert into copied select * replace (null as {part}) from copied limit 1;
            drop view abcd__{mart};
            alter table copied rename to abcd__{mart}
        """)
    outcome = project.dbt("test", "--select", "test_name:unique test_name:not_null")
    assert outcome.named("fail") == key_tests("unique") | key_tests("given")


@pytest.mark.parametrize(("gate", "corruption"), CORRUPTIONS)
def test_gate_fails_on_a_corrupted_result(sound, tmp_path, gate, corruption):
    project = sound.copy(tmp_path)
    project.rows(corruption)
    assert project.dbt("test", "--select", f"abcd_{gate}").statuses == {f"abcd_{gate}": "fail"}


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


def test_the_gates_are_worked_out_again_for_a_published_run(sound, tmp_path):
    project = sound.copy(tmp_path)
    project.rows("update int_abcd__gates set violation_count = 1")
    assert project.build().named("pass") == sound.passed
    assert project.rows("select count(*), max(violation_count) from int_abcd__gates") == [(12, 0)]

    project.give(forecasts=ROWS[::-1]).build("--select", "+int_abcd__receipts")
    project.rows(
        "update int_abcd__receipts set rows_read = 1 where receipt_id not in (select receipt_id from abcd__runs)"
    )
    assert project.try_build().named("fail") == {"abcd_receipt_adds_up"}


@pytest.mark.thorough
def test_a_gates_test_never_passes_with_no_run_to_look_at(sound, tmp_path):
    project, gate = sound.copy(tmp_path), "abcd_hhi_is_within_bounds"
    assert f"{gate} was skipped, as the build is empty" in project.build("--empty").console
    outcome = project.dbt("test", "--select", gate)
    assert not outcome.succeeded
    assert "needs a run, and none is staged" in outcome.console


@pytest.mark.thorough
def test_a_run_that_was_never_published_is_written_again(project):
    project.give(forecasts=ROWS).build("--select", "+int_abcd__decisions")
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


@pytest.mark.thorough
def test_an_edited_portfolio_fails_a_gate_and_a_whole_build_makes_it_again(project):
    project.give(forecasts=ROWS + plan({"f": 7}, brand="Big", category="Skin", location="Shop"))
    project.build("--select", "+int_abcd__portfolio +stg_abcd__receipt")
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


@pytest.mark.thorough
def test_the_scenarios_test_fails_on_other_a_items_and_on_none(sound, tmp_path):
    project, test = sound.copy(tmp_path), "abcd_current_scenario_matches_the_passes"
    project.settings["abcd_calibration"] = True
    assert project.build().statuses[test] == "pass"
    for damage in ("""update abcd__scenarios set a_item_ids = '["j"]'""", "delete from abcd__scenarios"):
        project.rows(damage)
        assert project.dbt("test", "--select", test).statuses == {test: "fail"}


@pytest.mark.thorough
def test_a_wrong_method_publishes_nothing_by_any_command(sound, tmp_path):
    source = copy_source(tmp_path / "source")
    f_k = source / "macros/method/f_k.sql"
    f_k.write_text(f_k.read_text().replace("{{ value_ahead }} < ", "{{ value_ahead }} <= "))
    sound.copy(tmp_path)
    project = Project(tmp_path, source, **LEAN).give(forecasts=plan({"a": 25, "b": 24, "c": 23, "d": 15, "e": 13}))

    outcome = project.try_build()
    assert "abcd_no_pass_adds_more_than_it_needs" in outcome.named("fail")
    assert "abcd__runs" in outcome.named("skipped")
    assert "int_abcd__gates is older than" in project.refused("--select", "abcd__runs")
    for command, selection in [("run", "int_abcd__gates+"), ("build", "abcd__runs")]:
        outcome = project.dbt(command, "--select", selection)
        assert not outcome.succeeded
        assert re.search(
            "nothing was published, because the run fails .*no_pass_adds_more_than_it_needs", outcome.console
        )
    assert project.classes() == sound.classes()
