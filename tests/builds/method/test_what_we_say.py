"""What the marts, the console and the workbook say of a class is true."""

import random
import re
from fractions import Fraction

import pytest

from project import LEAN, Project
from workbooks import table

pytestmark = pytest.mark.slow

PLACES = [f"L{number}" for number in range(60)]


def portfolio(seed):
    """Each location has items of its own."""
    draw = random.Random(seed)
    return [
        {"item_id": f"{place}-{number}", "location": place, "revenue": int(1000 * draw.paretovariate(1.2))}
        | {
            "brand": draw.choice("xyz"),
            "category": draw.choice("pq"),
            "first_sale_date": draw.choice(["2020-01-01"] * 5 + [""]),
        }
        for place in PLACES
        for number in range(14)
    ]


def local_changes(project):
    return project.rows("""
        select item_id, cause, item_cause, changed_settings from abcd__class_changes
        where location is not null and as_of_date = (select max(as_of_date) from abcd__cycles)
    """)


def assert_every_share_is_as_it_reads(project):
    """Each sentence is read for its words alone, and its share is worked out again from the items' values."""
    rows = project.rows("""
        select location, brand, category, segment, measure_value::int, a_pass, explanation from abcd__item_locations
    """)
    order, forms = {"unconstrained": 1, "brand": 2, "category": 3, None: 4}, set()
    for place, brand, category, _, value, a_pass, said in rows:
        share, group, segment = re.search(r"([\d.]+)% of (?:all |the |(\w+)'s )(in-line|new)? ?revenue", said).groups()
        peers = [row for row in rows if row[0] == place and segment in (None, row[3].replace("_", "-"))]
        peers = [row for row in peers if not group or group == row[1 if a_pass == "brand" else 2]]
        assert group in (None, brand, category)
        if "left after the A's" in said:
            peers = [row for row in peers if row[5] is None]
        if "A's held" in said:
            ahead = [row for row in peers if order[row[5]] < order[a_pass] or (row[5] == a_pass and row[4] > value)]
        else:
            ahead = [row for row in peers if row[4] > value]
        true_share = Fraction(100 * sum(row[4] for row in ahead), sum(row[4] for row in peers))
        assert abs(true_share - Fraction(share)) < Fraction(1, 10), said
        forms.add(re.sub(r"[\d.,]+|\b[xyzpq]\b", "", said))
    assert len(forms) > 8


@pytest.fixture(scope="module")
def january(tmp_path_factory):
    project = Project(tmp_path_factory.mktemp("said"), **LEAN).give(forecasts=portfolio(1))
    project.build()
    return project


def test_each_explanation_is_true_where_passes_top_up(january):
    assert_every_share_is_as_it_reads(january)


def test_change_one_item_at_each_location_and_that_is_the_cause(january, tmp_path):
    plan, draw, expected = portfolio(1), random.Random(2), {}
    for number, place in enumerate(PLACES):
        row = draw.choice([row for row in plan if row["location"] == place and row["first_sale_date"]])
        change, expected[row["item_id"]] = [
            ({"revenue": 10 * row["revenue"]}, "own_value"),
            ({"brand": "alone"}, "regrouped"),
            ({"first_sale_date": ""}, "segment"),
        ][number % 3]
        row |= change
    project = january.copy(tmp_path).give(forecasts=plan)
    project.settings["abcd_expect_change"] = "2027-02"
    console = project.build(abcd_as_of="2027-02", abcd_demote_after=2, abcd_export_dir="exports").console
    assert "these settings differ from the last run's: abcd_demote_after (2, was 1)." in console

    changes = local_changes(project)
    assert {cause for _, cause, _, _ in changes} == {"own_value", "regrouped", "segment", "other_items"}
    assert changes == [(item, *[expected.get(item, "other_items")] * 2, "abcd_demote_after") for item, *_ in changes]
    assert "Its own value changed" in {row["Why"] for row in table(project.exports, "Changes")}


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("abcd_pass_mode", "rerank"),
        *(
            pytest.param(*setting, marks=pytest.mark.slow)
            for setting in [
                ("abcd_threshold_a", 0.4),
                ("abcd_threshold_b", 0.5),
                ("abcd_threshold_c", 0.8),
                ("abcd_passes", ["brand"]),
                ("abcd_concentration_bands", []),
                ("abcd_remainder_by_segment", True),
                ("abcd_solve_first_pass", True),
            ]
        ),
    ],
)
def test_change_one_setting_and_that_is_the_cause(january, tmp_path, name, value):
    project = january.copy(tmp_path)
    console = project.build(abcd_as_of="2027-02", **{name: value}).console
    assert re.search(rf"differ from the last run's: {name}( \(.*?\))?\.\n", console)
    assert {change[1:] for change in local_changes(project)} == {("settings", "other_items", name)}
    if name != "abcd_passes":
        assert_every_share_is_as_it_reads(project)
