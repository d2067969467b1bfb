"""The paper's tables that need more than a unit test."""

from decimal import Decimal

import pytest

from project import USUAL_PARSE, plan


def test_table_1s_printed_shares_give_its_printed_classes(project):
    shares_ahead = "0, 0.18, 0.35, 0.49, 0.62, 0.73, 0.82, 0.89, 0.95, 0.98"
    f_k = """{{ abcd.f_k('ahead', {'A': 0.25, 'B': 0.65, 'C': 0.95}, 'D') }}"""
    query = f"select string_agg({f_k}, '' order by ahead) as classes from unnest([{shares_ahead}]) as shares (ahead)"
    assert (
        '"classes": "AABBBCCCDD"' in project.dbt("show", "--output", "json", "--inline", query, **USUAL_PARSE).console
    )


@pytest.mark.slow
def test_table_5(project):
    """Three brands of one item make the paper's second portfolio: J = 60 and j = 3."""
    first = plan({f"item {value}": value for value in range(100, 10, -10)}, brand="main")
    second = [{"item_id": brand, "revenue": 20, "brand": brand} for brand in "xyz"]
    settings = {"abcd_threshold_a": 0.1, "abcd_passes": ["brand"], "abcd_concentration_bands": []}
    project.give(forecasts=first + second).build(abcd_solve_first_pass=True, **settings)

    curve = project.rows(
        "select productivity, blended_productivity, is_optimum from abcd__productivity_curve order by item_count"
    )[:9]
    assert [s for s, _, _ in curve] == [100, 95, 90, 85, 80, 75, 70, 65, 60]
    assert [int(t + Decimal("0.5")) for _, t, _ in curve] == [40, 50, 55, 57, 58, 57, 55, 53, 50]
    assert [(p, t) for p, (_, t, is_optimum) in enumerate(curve, 1) if is_optimum] == [(5, 57.5)]
    assert project.rows("select a_items_added, threshold_a from abcd__partitions where pass_number = 1") == [
        (5, Decimal("0.666667"))
    ]
