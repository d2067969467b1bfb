"""What staging makes of the rows that the reader found to sum up the others."""

import pytest

from checking import give_rows, messages

pytestmark = pytest.mark.slow

SOLD = {"P1": (1234, 2345), "P2": (517, 33), "P3": (83, 907), "Average": (611.33, 1095), "Kokku": (1834, 3285)}
SALES = [f"{item},2026-1{month},{units},{units}" for item, own in SOLD.items() for month, units in enumerate(own, 1)]


def test_a_files_mean_is_left_out_and_its_unlabelled_sum_is_doubted_until_something_vouches_for_it(project):
    plan = "item_id,revenue / P1,1 / P2,1 / P3,1 / Kokku,1 / Mean,7"
    give_rows(project, False, forecasts=plan, sales=" / ".join(["item_id,period,units,revenue", *SALES]))
    said = messages(project)["suspect_total"]
    assert "Kokku is, in every month, the sum of the other items" in said
    assert "Mean is named like a mean, but is not that of the other items" in said
    assert project.column("select distinct item_id from stg_abcd__sales where is_rejected") == ["Average"]
    assert "suspect_total" not in messages(project, abcd_not_totals=["kokku", "mean"])
    project.give(items="item_id\nKokku\nMean\n")
    assert "suspect_total" not in messages(project)
