import os

import pytest

from project import LEAN, Project, plan

pytestmark = pytest.mark.slow

FIRST = plan({"a": 900, "b": 50, "c": 30, "d": 20}, brand="x", category="y")
SECOND = plan({"a": 500, "b": 900, "c": 30, "d": 20}, brand="x", category="y")
PUBLICATIONS = "select run_id from abcd__runs order by publication_number"


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    project = Project(tmp_path_factory.mktemp("original"), **LEAN, abcd_expect_change="2027-01").give(forecasts=FIRST)
    project.build()
    assert project.classes() == {"a": "A", "b": "B", "c": "B", "d": "C"}
    return project


@pytest.fixture
def built(original, tmp_path):
    return original.copy(tmp_path)


def test_an_edit_that_keeps_a_files_size_and_time_is_read(built):
    built.build()
    path = built.folder / "forecasts.csv"
    before = path.stat()
    path.write_bytes(path.read_bytes().replace(b"a,900", b"a,001"))
    os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))
    built.build()
    assert built.classes()["a"] == "D"


def test_the_item_list_vouches_for_an_id_that_was_taken_for_a_mean(project):
    project.give(forecasts=plan({"a": 900, "b": 50, "Average": 475}), items="item_id,brand\na,x\nb,x\n")
    project.build("--select", "+stg_abcd__known_items")
    assert project.column("select item_id from stg_abcd__known_items order by all") == ["a", "b"]
    project.give(items="item_id,brand\na,x\nb,y\nAverage,z\n").build("--select", "+stg_abcd__known_items")
    brands = project.rows("select item_id, brand, measure_value from stg_abcd__known_items")
    assert set(brands) == {("a", "x", 900), ("b", "y", 50), ("Average", "z", 475)}


def test_going_back_to_an_earlier_input_makes_its_run_current_again(built, original):
    built.give(forecasts=SECOND).build()
    assert built.classes("a_pass")["b"] == "unconstrained"
    sizes = built.history_sizes()

    built.give(forecasts=FIRST).build()
    first, second, third = built.column(PUBLICATIONS)
    assert first == third != second
    assert built.history_sizes() == sizes | {"abcd__runs": 3}
    assert built.rows("from abcd__items order by all") == original.rows("from abcd__items order by all")
    assert built.column("select distinct run_id from abcd__class_history") == [first]
    assert built.column("select count(*) from abcd__decisions") == [8]


def test_full_refresh_and_empty_lose_no_history(built, original):
    built.give(forecasts=SECOND).build()
    sizes, classes = built.history_sizes(), built.classes()
    for flags in (["--full-refresh"], ["--empty"], ["--empty", "--full-refresh"]):
        built.build(*flags)
        assert (built.history_sizes(), built.classes()) == (sizes, classes)
    built.build()
    assert (built.history_sizes(), built.classes()) == (sizes, classes)


def test_one_pass_alone_cannot_file_rows_under_the_wrong_run(built, original):
    built.build("--select", "int_abcd__a_pass_brand")
    assert "the settings differ" in built.refused("--select", "int_abcd__a_pass_brand", abcd_threshold_a=0.5)

    built.give(forecasts=SECOND).build("--select", "+int_abcd__portfolio stg_abcd__receipt")
    built.build("--select", "int_abcd__a_pass_brand int_abcd__a_pass_category")
    assert built.history_sizes() == original.history_sizes()
    assert " is older than int_abcd__" in built.refused("--select", "abcd__runs")

    # With no brand pass before it, the category pass takes the item that is the brand pass's to take.
    built.give(forecasts=plan({"a": 700, "b": 750, "c": 30, "d": 20}, brand="x", category="y"))
    built.build("--select", "+int_abcd__a_pass_unconstrained int_abcd__a_pass_category")
    assert built.column("select item_id from int_abcd__a_pass_category") == ["a"]
    built.refused("--select", "int_abcd__a_pass_brand+")
    assert built.classes() == original.classes()
    built.build()
    assert built.column("select item_id from int_abcd__a_pass_brand") == ["a"]
    assert built.column("select item_id from int_abcd__a_pass_category") == []
    assert built.column("select item_id from abcd__items where abcd_class = 'A' order by 1") == ["a", "b"]


def test_a_pruned_run_can_be_built_again(built):
    built.give(forecasts=SECOND).build()
    built.build(abcd_as_of="2027-02-01")
    superseded = built.column(PUBLICATIONS)[0]
    assert "pruned 1 run(s)" in built.operation("prune_runs", confirm=True).console
    built.give(forecasts=FIRST).build()
    assert built.column("select distinct run_id from abcd__items") == [superseded]
    assert built.classes() == {"a": "A", "b": "B", "c": "B", "d": "C"}


def test_a_file_saved_again_is_not_read_under_its_old_description(built):
    built.build("--select", "+stg_abcd__columns")
    built.give(forecasts=plan({"a": 1}, brand="x", category="y"))
    assert "forecasts.csv has changed since it was looked at" in built.refused("--select", "stg_abcd__forecast_sums+")
    assert "stg_abcd__columns is older than stg_abcd__" in built.refused("--exclude", "stg_abcd__columns")
