"""One plan and one item list, with two business units and two versions in them."""

from decimal import Decimal

import pytest

from project import LEAN, Project
from workbooks import table

pytestmark = pytest.mark.slow

ITEMS = """item_id,brand,Business Unit,lead_time_months
p1,Big,Pro,1
p2,Big,Pro,1
both,Big,Pro,1
both,Big,Home,1
h1,Big,Home,1
h2,Big,Home,never
"""
PLAN = """item_id,Business Unit,Version,revenue
p1,Pro,Forecast,900
p2,Pro,Forecast,650
both,Pro,Forecast,30
h1,Home,Forecast,7000
h2,Home,Forecast,400
u1,Pro,Forecast,2
u2,Pro,Forecast,1
p1,Pro,Budget,50
p2,Pro,Budget,900
"""
SALES = "item_id,period,units,revenue\n" + "".join(
    f"{item},2026-{month:02},{units},100\n"
    for item, units in [("p1", 40), ("p2", 0.05), ("h1", 9)]
    for month in range(1, 13)
)
PRO = {"Business Unit": "Pro"}


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    settings = {"abcd_passes": [], "abcd_filter": {"Version": "Forecast"}, "abcd_items_filter": PRO}
    project = Project(tmp_path_factory.mktemp("units"), **LEAN | settings | {"abcd_export_dir": "exports"})
    project.give(
        forecasts=PLAN, items=ITEMS, sales=SALES, overrides="item_id,abcd_class,reason\nh1,A,Key\nboth,A,Key\n"
    )
    return project, project.build().console


def test_an_item_that_the_list_leaves_out_is_left_out_of_every_input(built):
    project, _ = built
    assert set(project.classes()) == {"p1", "p2", "both", "u1", "u2"}
    filtered = project.rows("select input_name, rows_filtered_out from abcd__inputs")
    assert dict(filtered) == {"forecasts": 4, "items": 3, "overrides": 1, "sales": 12}
    assert {issue for issue, _ in project.issues()} <= {
        "unlisted_item",
        "short_history",
        "level_against_plan",
        "no_plan_units",
    }


def test_a_kind_of_warning_is_one_sentence_with_its_count_and_its_remedy(built):
    said = "In the forecasts: 2 items are missing from the item list, and have every dimension (none). Add them to it."
    assert [line.strip() for line in built[1].splitlines() if "item list" in line] == [f"{said} (unlisted_item)"]


def test_what_sells_in_fractions_is_shown_with_its_level_unrounded(built):
    project, _ = built
    levels = "select order_up_to, unrounded_level::double from abcd__stock_levels where item_id = 'p2'"
    assert project.rows(levels) == [(Decimal("0.1"), 0.1)]
    shown = {
        row["Item"]: (row["Order up to"], row["Why"].split(":")[0]) for row in table(project.exports, "Stock levels")
    }
    assert (shown["p1"], shown["p2"]) == ((80, "Order up to 80"), (0.1, "Order up to 0.1"))


def test_a_strict_build_does_not_put_another_part_of_the_plan_in_the_current_runs_place(built, tmp_path):
    project = built[0].copy(tmp_path)
    console = project.refused(abcd_strict=True, abcd_filter=PRO | {"Version": "Budget"}, abcd_items_filter={})
    assert "these settings differ from the last run's: abcd_filter, abcd_items_filter." in console
    assert "which have abcd_filter {Version: [Forecast]} and abcd_items_filter {Business Unit: [Pro]}." in console
    assert "every row of 3 of the listed items" in console
    assert {"replaces_current", "unfiltered_items"} < {issue for issue, _ in project.issues()}


def test_nor_an_earlier_cycle(built, tmp_path):
    console = built[0].copy(tmp_path).refused(abcd_strict=True, abcd_as_of="2026-12")
    assert "This build is for 2026-12, and would replace the current classes, of 2027-01" in console
