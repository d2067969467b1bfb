"""The analysts' two questions: what class was it on that day, and why did it move?"""

import pytest

from marts import assert_periods_are_the_history
from project import LEAN, Project

BASE = {"big": 400, "b1": 200, "b2": 150, "c1": 120, "c2": 80, "c3": 35, "d1": 10, "d2": 5}
# Each location is a story of its own: what differs from BASE in January, and in February.
STORIES = {
    "Comes and goes": ({"leaver": 1}, {"joiner": 1}),
    "Overridden": ({}, {}),
    "Grows": ({}, {"d1": 300}),
    "Is passed": ({}, {"d1": 900}),
    "Grows less than the rest": ({}, {name: 3 * value for name, value in BASE.items()} | {"b2": 151}),
    "Launch": ({"launch": 2}, {"launch": 2}),
    "Rebranded": ({"moved": 2}, {"moved": 2}),
}
OVERRIDES = "item_id,location,abcd_class,reason,valid_to\nd2,Overridden,A,Key account,2027-01-31\n"
SETTINGS = {"abcd_passes": ["brand"], "abcd_concentration_bands": []}


def forecasts(cycle):
    return [
        {"item_id": item, "location": place, "revenue": value}
        | {"brand": "Alone" if item == "moved" and cycle else "Usual"}
        | {"first_sale_date": "2026-01-15" if item == "launch" else "2020-01-01"}
        for place, changes in STORIES.items()
        for item, value in (BASE | changes[cycle]).items()
    ]


def causes(project, cycle):
    query = (
        f"select location, item_id, old_class, new_class, cause from abcd__class_changes where as_of_date = '{cycle}'"
    )
    return {(place, item): (old, new, cause) for place, item, old, new, cause in project.rows(query)}


@pytest.fixture(scope="module")
def moved(tmp_path_factory):
    project = Project(tmp_path_factory.mktemp("causes"), **LEAN | SETTINGS | {"abcd_export_dir": "exports"})
    project.give(forecasts=forecasts(0), overrides=OVERRIDES).build()
    project.give(forecasts=forecasts(1)).build(abcd_as_of="2027-02", abcd_xyz_limits=[0.1, 0.2])
    assert_periods_are_the_history(project)
    return project


@pytest.mark.slow
def test_settings_holds_a_return_and_a_backfill(moved, tmp_path):
    project = moved.copy(tmp_path)
    project.settings["abcd_accepted_warnings"] = ["sudden_rise", "sudden_drop", "lost_location"]
    local_only = [{"name": "brand", "local": {"min_items": 2}}]
    project.give(
        forecasts=forecasts(1) + [row | {"revenue": 5000} for row in forecasts(1) if row["item_id"] == "joiner"]
    )
    project.build(abcd_as_of="2027-03", abcd_passes=local_only)
    march = causes(project, "2027-03-01")
    assert (march["Rebranded", "moved"], march[None, "joiner"]) == (("A", "D", "settings"), ("D", "A", "own_value"))

    held = {"abcd_passes": local_only, "abcd_demote_after": 2}
    project.give(forecasts=forecasts(0))
    for cycle in ("2027-05", "2027-06"):
        project.build(abcd_as_of=cycle, **held)
    assert ("Grows", "d1") not in causes(project, "2027-05-01")
    assert causes(project, "2027-06-01")["Grows", "d1"] == ("B", "D", "hold_ended")
    leaver = (
        "select valid_from::text, valid_to::text from abcd__class_periods where item_id = 'leaver' and location is null"
    )
    assert sorted(project.rows(leaver)) == [("2027-01-01", "2027-02-01"), ("2027-05-01", None)]

    project.give(forecasts=[row | {"location": row["location"].upper()} for row in forecasts(0)])
    project.build(abcd_as_of="2026-12", abcd_backfill=True)
    assert causes(project, "2027-01-01") == {}
    first = "select min(valid_from)::text from abcd__class_periods where item_id = 'big' and location ilike 'grows'"
    assert project.column(first) == ["2026-12-01"]
    exported = f"from '{project.exports}/abcd__class_periods.parquet' order by all"
    assert project.rows(exported) == project.rows("from abcd__class_periods order by all")
