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
    ("one_class_per_item_and_scope", "delete from int_abcd__decisions where item_id = 'j' and scope = 'DC'"),
    ("one_class_per_item_and_scope", DECIDE.format("C", "j")),
    ("equal_values_share_a_class", DECIDE.format("D", "e")),
    ("remainder_is_in_value_order", DECIDE.format("D", "c")),
    ("remainder_is_in_value_order", "update int_abcd__decisions set computed_class = 'C' where computed_class = 'D'"),
    ("hhi_is_within_bounds", "update int_abcd__partitions set hhi = 4999 where group_name = 'Wee'"),
    ("partitions_match_a_recount", "update int_abcd__partitions set hhi = hhi + 0.001"),
    ("receipt_adds_up", "update int_abcd__receipts set rows_read = rows_read + 1"),
    ("receipt_adds_up", "update int_abcd__receipts set amount_in_totals = 1"),
    ("receipt_adds_up", "update int_abcd__receipts set amount_read = 1, amount_in_horizon = 1"),
    ("totals_reconcile_with_the_input", "update int_abcd__decisions set measure_value = measure_value + 0.0001"),
]


@pytest.fixture(scope="module")
def sound(tmp_path_factory):
    project = Project(tmp_path_factory.mktemp("sound"), **LEAN).give(forecasts=ROWS)
    project.passed = project.build().named("pass")
    return project


def test_every_gate_passes_on_a_sound_result_and_has_a_corruption(sound):
    assert sound.passed == {f"abcd_{gate}" for gate, _ in CORRUPTIONS}


@pytest.mark.parametrize(("gate", "corruption"), CORRUPTIONS)
def test_gate_fails_on_a_corrupted_result(sound, tmp_path, gate, corruption):
    project = sound.copy(tmp_path)
    project.rows(corruption)
    assert project.dbt("test", "--select", f"abcd_{gate}").statuses == {f"abcd_{gate}": "fail"}


def test_rederiving_shows_a_changed_class(sound, tmp_path):
    project = sound.copy(tmp_path)
    project.rows(DECIDE.format("D", "c"))
    assert {row[2] for row in project.rows((ROOT / "docs/rederive.sql").read_text()) if not row[-1]} == {"c"}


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
    for command in ("run", "build"):
        outcome = project.dbt(command, "--select", "abcd__runs")
        assert re.search(
            "nothing was published, because the run fails .*no_pass_adds_more_than_it_needs", outcome.console
        )
    assert project.classes() == sound.classes()
