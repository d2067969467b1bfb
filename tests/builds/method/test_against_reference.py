import pytest

import reference
from generated import LOCAL_PASSES, SETTINGS, assert_classic_is_the_references, by_location, examples, input_rows
from project import ROOT

# By the seed whose build tries them too.
CLASSIC_CUTS = {
    1: [
        {"by": "value_share", "limits": [0.75, 0.95]},
        {"by": "item_count", "limits": [1, 3], "straddler": "down"},
        {"by": "item_share", "limits": [0.2, 0.5]},
        {"by": "amount", "limits": [20, 6]},
    ],
    4: [
        {"by": "value_share", "limits": [0.75, 0.95], "straddler": "down"},
        {"by": "item_count", "limits": [1, 3]},
        {"by": "item_share", "limits": [0.5], "straddler": "down"},
        {"limits": [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9]},
    ],
}


@pytest.mark.parametrize(
    ("seed", "mode", "is_solved"),
    [
        (0, "top_up", False),
        pytest.param(1, "rerank", False, marks=pytest.mark.slow),
        pytest.param(2, "top_up", False, marks=pytest.mark.slow),
        pytest.param(3, "rerank", False, marks=pytest.mark.slow),
        pytest.param(4, "top_up", True, marks=pytest.mark.slow),
        pytest.param(5, "rerank", True, marks=pytest.mark.slow),
    ],
)
def test_models_agree_with_the_reference(project, seed, mode, is_solved):
    settings = examples(SETTINGS, 12, seed)[-1] if seed > 1 else {"abcd_passes": LOCAL_PASSES} if seed else {}
    settings |= {"abcd_pass_mode": mode, "abcd_solve_first_pass": is_solved}
    portfolios = by_location(100, seed)
    project.settings |= settings | {"abcd_calibration": True}
    outcome = project.give(**input_rows(portfolios)).build()

    portfolios[None] = [item for items in portfolios.values() for item in items]
    expected = {
        (location, item_id): decision
        for location, items in portfolios.items()
        for item_id, decision in reference.classify(items, settings, is_local=location is not None).items()
    }
    rows = project.rows("select location, item_id, abcd_class, a_pass from abcd__decisions")
    assert {row[:2]: row[2:] for row in rows} == expected

    partitions = project.rows("select location, segment, hhi from abcd__partitions where pass_number = 1")
    assert {row[:2] for row in partitions} == {
        (location, item.segment) for location, items in portfolios.items() for item in items if item.value > 0
    }
    for location, segment, hhi in partitions:
        assert hhi == reference.hhi([i for i in portfolios[location] if i.segment == segment and i.value > 0])
    assert outcome.statuses["abcd_current_scenario_matches_the_passes"] == "pass"
    rederived = (ROOT / "docs/rederive.sql").read_text()
    assert {row[1:3]: row[4:6] for row in project.rows(rederived)} == expected

    assert_classic_is_the_references(project, {})
    for classic in CLASSIC_CUTS.get(seed, []):
        assert project.dbt("run", "--select", "abcd__classic", abcd_classic=classic).succeeded
        assert_classic_is_the_references(project, classic)
