import pytest

from generated import assert_classic_is_the_references, by_location, input_rows
from project import LEAN, Project, plan

WORKED = [
    ({"by": "value_share", "limits": [0.75, 0.95]}, "AAAABCC"),
    ({"by": "value_share", "limits": [0.75, 0.95], "straddler": "down"}, "AABBCCC"),
    ({"by": "item_count", "limits": [1, 3]}, "ABBBCCC"),
    ({"by": "item_count", "limits": [1, 3], "straddler": "down"}, "ABCCCCC"),
    ({"by": "item_share", "limits": [0.2, 0.5]}, "AABBCCC"),
    ({"by": "amount", "limits": [20, 6]}, "AABBBCC"),
    ({"by": "item_share", "limits": [0.5], "straddler": "down"}, "AABBBBB"),
    ({"limits": [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9]}, "AFHHJJJ"),
]


@pytest.fixture(scope="module")
def published(tmp_path_factory):
    rows = input_rows(by_location(100, 1))
    rows["forecasts"] += plan({f"w{n}": value for n, value in enumerate([50, 20, 10, 10, 6, 4, 0])}, location="worked")
    project = Project(tmp_path_factory.mktemp("classic"), **LEAN).give(**rows)
    project.build()
    return project


@pytest.mark.parametrize(("classic", "expected"), WORKED)
def test_worked_and_generated_cases(published, classic, expected):
    published.build("--select", "abcd__classic", abcd_classic=classic)
    classes = published.column("select classic_class from abcd__classic where location = 'worked' order by item_id")
    assert "".join(classes) == expected
    assert_classic_is_the_references(published, classic)


@pytest.mark.thorough
def test_online_retail_gives_its_published_counts(project, real_data):
    project.build(abcd_forecasts_file=str(real_data / "online_retail_items.csv"), abcd_classic={"straddler": "down"})
    counts = project.rows("select classic_class, count(*) from abcd__classic group by all")
    assert dict(counts) == {"A": 816, "B": 964, "C": 2008}
