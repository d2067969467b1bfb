"""What a build that nobody watches does with a doubtful input: it stops, and the last result stays as it was."""

import pytest

from project import LEAN, Project, documented_marts

pytestmark = pytest.mark.slow

JANUARY = [
    {"item_id": f"P{number}", "location": place, "revenue": share * (21 - number)}
    for number in range(1, 21)
    for place, share in {"North": 45, "South": 37, "West": 18}.items()
]
SALES = "item_id,location,period,units,revenue\n" + "".join(
    f"P1,{place},{month},5,50\n" for month in ("2026-12", "2027-01") for place in ("North", "South", "West")
)
BASELINE = "item_id,abcd_class\n" + "".join(f"P{number},{'ABCD'[number % 4]}\n" for number in range(1, 21))
INVENTORY = "item_id,on_hand\n" + "".join(f"P{number},3\n" for number in range(1, 21))
# These show the latest input, whether or not it was published.
OF_THE_INPUT = {"abcd__input_issues", "abcd__ignored_columns"}


def versions(header, *names):
    return [row | {header: name} for name in names for row in JANUARY]


@pytest.fixture(scope="module")
def january(tmp_path_factory):
    project = Project(tmp_path_factory.mktemp("january"), **LEAN | {"abcd_export_dir": "exports", "abcd_passes": []})
    project.give(forecasts=JANUARY, sales=SALES, inventory=INVENTORY, baseline=BASELINE).build()
    return project


@pytest.fixture
def february(january, tmp_path):
    project = january.copy(tmp_path)
    project.settings["abcd_as_of"] = "2027-02"
    return project


def result(project):
    marts = documented_marts() - OF_THE_INPUT - {"abcd__scenarios"}
    return project.exported(), {mart: project.rows(f"from {mart} order by all") for mart in marts}


@pytest.mark.parametrize(
    ("inputs", "settings", "said"),
    [
        ({"forecasts": JANUARY[30:]}, {}, ["Total value fell from 21000 to 5500", "abcd_expect_change: 2027-02"]),
        ({"forecasts": [row for row in JANUARY if row["location"] != "West"]}, {}, ["West fell from 3780 to 0"]),
        ({"forecasts": versions("Lauf", "x", "y")}, {}, ['abcd_filter: {Lauf: "y"}', "abcd_sum_across: [Lauf]"]),
        ({"forecasts": JANUARY + JANUARY[:1]}, {}, ["The same row comes more than once", "[repeated_rows]"]),
        ({}, {"abcd_treshold_a": 0.3}, ["abcd_treshold_a is not a setting"]),
        ({}, {"abcd_as_of": "2026-12", "abcd_expect_change": "2027-01"}, ["set abcd_backfill: true"]),
        ({}, dict.fromkeys(["abcd_forecasts_file", "abcd_sales_file", "abcd_baseline_file"]), ["the demo would"]),
        ({"sales": SALES + "P2,North,2027-01,lots,1\n"}, {}, ['sales.csv, row 8, column units, "lots"']),
        ({"baseline": BASELINE + "P1,C\n"}, {}, ["This item has both B and C"]),
        ({"baseline": BASELINE.replace(",D", ",C")}, {}, ["It has no code D"]),
        ({}, {"abcd_sales_file": None, "abcd_sales": "no_such_table"}, ["no_such_table"]),
        ({}, {"abcd_lead_time_months": 13}, ["abcd_lead_time_months is 13"]),
    ],
    ids=[
        *("half", "a location", "two versions", "a copy", "misspelt", "earlier", "no input"),
        *("sales", "baseline", "codes", "no table", "stock setting"),
    ],
)
def test_it_stops_and_nothing_that_users_read_has_changed(february, inputs, settings, said):
    before = result(february)
    console = february.give(**inputs).refused(**settings)
    assert [text for text in said if text not in console] == [], console
    assert result(february) == before


def test_an_answer_is_for_one_cycle_and_is_kept_with_the_publication(february):
    february.give(forecasts=[row for row in JANUARY if row["location"] != "West"])
    february.build(abcd_expect_change="2027-02")
    assert february.rows("select severity, is_answered from abcd__input_issues where issue = 'lost_location'") == [
        ("doubt", True)
    ]
    warnings = "select warnings from abcd__inputs where input_name = 'forecasts' order by publication_number"
    assert february.column(warnings) == ["no_plan_units (19)", "lost_location (1), no_plan_units (19)"]
    february.verify()

    february.give(forecasts=[row for row in JANUARY if row["location"] == "North"])
    assert "abcd_expect_change: 2027-03" in february.refused(abcd_as_of="2027-03", abcd_expect_change="2027-02")


@pytest.mark.parametrize("header", ["Customer", "City", "Store Type", "Sales Channel"])
def test_rows_that_add_up_across_customers_or_places_get_no_message(project, header):
    project.give(forecasts=versions(header, "x", "y"))
    project.build("--select", "+int_abcd__portfolio abcd__input_issues", abcd_passes=[])
    assert project.issues() == set()
