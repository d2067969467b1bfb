import pytest

import reference
from generated import LOCAL_PASSES, SETTINGS, by_location, examples, input_rows
from project import ROOT


@pytest.mark.parametrize("mode", ["top_up", "rerank"])
@pytest.mark.parametrize(("seed", "is_solved"), [(0, False), pytest.param(1, False, marks=pytest.mark.long), (2, True)])
def test_models_agree_with_the_reference(project, mode, seed, is_solved):
    seed = 2 * seed + (mode == "rerank")
    settings = examples(SETTINGS, 12, seed)[-1] if seed > 1 else {"abcd_passes": LOCAL_PASSES} if seed else {}
    settings |= {"abcd_pass_mode": mode, "abcd_solve_first_pass": is_solved}
    portfolios = by_location(100, seed)
    outcome = project.give(**input_rows(portfolios)).build(abcd_calibration=True, **settings)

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
