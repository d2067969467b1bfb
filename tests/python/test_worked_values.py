from decimal import Decimal

import pytest

from project import plan

SINGLE_PASS = {
    "table 1": ("100 90 80 70 60 50 40 30 20 10", "AABBBCCCCD"),
    "dominant": ("900 50 30 20", "ABBC"),
    "ties": ("85 85 85 85", "AAAA"),
    "boundary": ("25 24 23 15 13", "ABBCC"),
    "floats": ("0.6 0.3 0.3 0.3 0.3 0.2 0.2 0.2", "ABBBBCCC"),
    "returns": ("100 50 10 -60", "ABCD"),
    "zeros": ("100 50 0 0", "ABDD"),
    "a hair under": ("24999999999999.9999 24000000000000 23000000000000 15000000000000 13000000000000.0001", "AABBC"),
}
THREE_PASSES = """item_id,brand,category,revenue
p,Big,Skin,400
q,Big,Skin,300
r,Big,Hair,90
s,Big,Hair,80
t,Mid,Hair,60
u,Mid,Skin,30
v,Wee,Hair,25
w,Wee,Skin,15
"""


def test_single_pass_and_concentration(project):
    cases = {name: values for name, (values, _) in SINGLE_PASS.items()} | {"table 3": "180 90 50 20"}
    rows = [row for name, values in cases.items() for row in plan(dict(enumerate(values.split())), location=name)]
    project.give(forecasts=rows).build(abcd_passes=[])

    classes = "select location, string_agg(abcd_class, '' order by item_id) from abcd__item_locations group by all"
    assert dict(project.rows(classes)).items() >= {name: case[1] for name, case in SINGLE_PASS.items()}.items()
    hhi = dict(project.rows("select location, round(hhi) from abcd__partitions"))
    assert (hhi["table 3"], hhi["ties"]) == (3754, 2500)
    assert project.column("select distinct reason from abcd__item_locations where measure_value <= 0") == [
        "no_positive_value"
    ]
    # A share is rounded away from its threshold, even where a float could not tell it from that.
    shares = "select (location, item_id), regexp_extract(explanation, '[0-9.]+%') from abcd__item_locations"
    expected = {("a hair under", "1"): "24.9%", ("table 1", "9"): "97.3%", ("dominant", "3"): "80.0%"}
    assert dict(project.rows(shares)).items() >= expected.items()


def test_table_1s_printed_shares_give_its_printed_classes(project):
    shares_ahead = "0, 0.18, 0.35, 0.49, 0.62, 0.73, 0.82, 0.89, 0.95, 0.98"
    f_k = """{{ abcd.f_k('ahead', {'A': 0.25, 'B': 0.65, 'C': 0.95}, 'D') }}"""
    query = f"select string_agg({f_k}, '' order by ahead) as classes from unnest([{shares_ahead}]) as shares (ahead)"
    assert '"classes": "AABBBCCCDD"' in project.dbt("show", "--output", "json", "--inline", query).console


@pytest.mark.parametrize(
    ("settings", "expected"),
    [
        ({"abcd_concentration_bands": []}, "unconstrained B C C brand C brand D"),
        ({"abcd_concentration_bands": [], "abcd_pass_mode": "rerank"}, "unconstrained B category C brand C brand D"),
        ({}, "unconstrained brand category B brand C brand C"),
    ],
)
def test_three_passes(project, settings, expected):
    project.give(forecasts=THREE_PASSES).build(**settings)
    assert project.column("select coalesce(a_pass, abcd_class) from abcd__items order by item_id") == expected.split()
    if not settings:
        explanations = project.classes("explanation")
        assert explanations["v"] == (
            "A in the brand pass: 0.0% of Wee's revenue ranks ahead of it, "
            "under its 55% threshold (raised from 25%, H = 5,313)."
        )
        assert explanations["u"] == (
            "C: 64.0% of the revenue left after the A's ranks ahead of it, under the 93.33% threshold for C."
        )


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
