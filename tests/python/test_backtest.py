"""The backtest's arithmetic, against worked values and the plain loops of stock_reference.py."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

import reference
import stock_reference as plain
from abcd.calibration.method import Method
from abcd.outputs.stock_facts import comparison, on_basis
from abcd.stock.backtest import Backtest, is_long_enough, stock_at
from abcd.stock.levels import Demand, order_up_to
from abcd.stock.replay import replay
from generated import PORTFOLIOS, SETTINGS, as_recorded
from stock_cases import history_of

METHOD = Method.of_run(as_recorded(reference.DEFAULTS))
FACTORS = (2, 1.75, 1.25, 1)


def test_the_worked_levels():
    # The first item has all the revenue, and a deviation of 30 on a mean of 100, so c is 0.3.
    none, one_month = [0] * 12, [0] * 11 + [30]
    items = [
        plain.Sold("c", "Big", [0] * 9 + [70, 100, 130], [1] * 12),
        plain.Sold("steady", "Big", [80, 120] * 6, none),
        plain.Sold("new", "Big", one_month, none),
        plain.Sold("small", "Wee", one_month, none),
    ]
    known = Demand.before(history_of(items), range(12, 13))
    assert (known.deviation[0, 1].round(4), known.sigma[0, 1].round(4)) == (20.8893, 25.0336)
    buffer = np.maximum([0, 2, 1, 1] * known.sigma, 2 * known.deviation * known.is_small_brand)
    assert order_up_to(2 * known.mean, buffer, np.ones(4, dtype=int), False)[0, 1:].tolist() == [271, 84, 145]


def test_the_worked_replay():
    result = replay(np.full((4, 1), 271.0), np.array([[100.0], [200], [90], [150]]), np.array([1]))
    assert result.orders.ravel().tolist() == [0, 100, 171, 90]
    assert result.sales.ravel().tolist() == [100, 171, 90, 150]
    assert result.stock.ravel().tolist() == [221, 85.5, 55, 106]


@settings(max_examples=150)
@given(PORTFOLIOS, SETTINGS, st.sampled_from(["top_up", "rerank"]), st.booleans())
def test_its_classes_are_the_references(items, chosen, mode, is_solved):
    chosen = chosen | {"abcd_pass_mode": mode, "abcd_solve_first_pass": is_solved}
    recorded = as_recorded(chosen)
    groups = [np.array([str([getattr(i, name) for name in own["by"]]) for i in items]) for own in recorded["passes"]]
    segments = np.array([["in_line", "new", "promotional"].index(item.segment) for item in items])
    classes = Method.of_run(recorded).classify(np.array([int(i.value * 10_000) for i in items]), segments, groups)
    assert ["ABCD"[own] for own in classes] == [own for own, _ in reference.classify(items, chosen).values()]


@pytest.mark.parametrize(
    ("lead_times", "target", "floor"), [((0,), 0.9, 2), ((2,), 0.98, 0), ((0, 1, 3, 5), 0.95, 3), ((1,), 1, 2)]
)
def test_every_policy_agrees_with_a_plain_loop(lead_times, target, floor):
    items = plain.made_up(len(lead_times) + floor, 20, 38, lead_times)
    rows = Backtest(history_of(items), METHOD, floor).policies(FACTORS, target)
    ours, one_cut = plain.Policy(items, floor), plain.Policy(items, abcd_passes=[])
    policies = {"configured": plain.Policy(items, floor, heeds_plan=True), "fitted": ours, "one_pareto_cut": one_cut}
    policies["plan"] = plain.Policy(items, floor, follows_plan=True)
    for name, policy in (policies | {"one_level": plain.Policy(items, is_textbook=True)}).items():
        scored = [rows[name][figure] for figure in ("fill_rate", "average_stock", "mean_brand_fill_rate")]
        assert scored == pytest.approx(policy.score(rows[name]["factors"]), rel=1e-9)
    assert rows["fitted"]["factors"] == ours.fit(26, target)
    assert rows["fitted"]["recommended_factors"] == ours.fit(38, target)
    assert rows["one_pareto_cut"]["factors"] == one_cut.fit(26, target)
    assert rows["plan"]["factors"] == policies["plan"].fit(26, target)


def test_on_the_plan_basis_the_configured_policy_follows_the_plan():
    items = plain.made_up(1, 20, 38)
    row = Backtest(history_of(items), METHOD, 2).policies(FACTORS, 0.95, "plan")["configured"]
    scored = row["fill_rate"], row["average_stock"], row["mean_brand_fill_rate"]
    assert (row["basis"], scored) == ("plan", pytest.approx(plain.Policy(items, 2, follows_plan=True).score(FACTORS)))


@pytest.mark.parametrize(("times", "choice"), [(1.1, "follow the plan"), (5, "keep to the sales")])
def test_a_plan_that_runs_high_gets_its_bias_and_no_figure_off_its_curve(times, choice):
    units = [100, 10, 20, 300] * 9
    item = plain.Sold("a", "x", units, units, planned=[round(times * own) for own in units])
    rows = Backtest(history_of([item]), METHOD, 2).policies(FACTORS, 0.95)
    assert (rows["plan"]["stock_at_target"], rows["plan"]["plan_bias"]) == (None, pytest.approx(times - 1))
    sentence = on_basis(rows["plan"] | {"target_fill_rate": 0.95}, rows["fitted"])
    assert f"ran {times - 1:.1%} above demand. Following it passed a fill rate of 95% even with z = 0" in sentence
    assert sentence.endswith(f"So {choice}.")


def test_an_unreachable_target_gets_the_most_sales_and_says_so():
    units = [10] * 19 + [1000] + [10] * 13 + [100_000, 10, 10]
    fitted = Backtest(history_of([plain.Sold("a", "x", units, units)]), METHOD, 2).policies(FACTORS, 0.95)["fitted"]
    assert (fitted["was_target_met_in_fit"], fitted["is_target_met_by_recommended"]) == (False, False)
    assert fitted["stock_at_target"] is None
    assert fitted["recommended_factors"][0] > 0


SEEDS, LEAD_TIMES = st.integers(0, 10**6), st.lists(st.integers(0, 12), min_size=1, max_size=3)
Z = st.tuples(*[st.integers(0, 16).map(lambda quarters: quarters / 4)] * 4)


@settings(max_examples=25)
@given(SEEDS, LEAD_TIMES, Z, Z)
def test_units_are_conserved_and_a_higher_z_never_sells_less(seed, lead_times, factors, more):
    backtest = Backtest(history_of(plain.made_up(seed, 12, 30, lead_times)), METHOD, 2)
    result = backtest.run(backtest.ours, factors)
    assert result.sales.any() and result.orders.any()
    opening, closing = result.stock + result.sales / 2, result.stock - result.sales / 2
    assert (closing >= 0).all() and (result.orders >= 0).all() and (result.sales <= backtest.demand).all()
    assert ((result.sales == backtest.demand) | (closing == 0)).all()
    for item, lead_time in enumerate(backtest.history.lead_times):
        received = result.orders[: 18 - lead_time, item].sum()
        assert opening[0, item] + received == result.sales[:, item].sum() + closing[-1, item]

    higher = backtest.run(backtest.ours, tuple(np.add(factors, more)))
    assert (higher.sales.cumsum(axis=0) >= result.sales.cumsum(axis=0)).all()


@settings(max_examples=25)
@given(SEEDS, LEAD_TIMES, st.integers(13, 35))
@example(1, [1], 30)  # Late enough to have a fit.
def test_later_months_change_no_earlier_order_or_fit(seed, lead_times, month):
    history, other = (history_of(plain.made_up(own, 12, 36, lead_times)) for own in (seed, seed + 1))
    changed = replace(
        history,
        units=np.vstack([history.units[:month], other.units[month:]]),
        revenue=np.vstack([history.revenue[:month], other.revenue[month:]]),
    )
    one, two = (Backtest(own, METHOD, 2) for own in (history, changed))
    for policy in ("ours", "plan", "one_level", "one_cut"):
        before, after = (own.run(getattr(own, policy), FACTORS).orders for own in (one, two))
        assert before.shape == (24, 12) and before.any()
        # A month's own order is placed before its demand is known.
        assert (before[: month - 11] == after[: month - 11]).all()
    if month - 12 > max(3, max(lead_times) + 1):
        for policy in ("ours", "plan"):
            before, after = (own.candidates(getattr(own, policy), [month - 12])[0] for own in (one, two))
            assert before.fill_rates.any() and before.stocks.any()
            assert (before.fill_rates == after.fill_rates).all() and (before.stocks == after.stocks).all()


@pytest.mark.parametrize(("lead_time", "months"), [(0, 33), (2, 33), (3, 34), (12, 43)])
def test_the_months_that_a_backtest_needs(lead_time, months):
    lengths = [is_long_enough(history_of(plain.made_up(1, 3, own, [lead_time]))) for own in (months - 1, months)]
    assert lengths == [False, True]


def test_stock_is_read_off_a_curve_only_where_it_reaches():
    curve = [(0.9, 100), (0.96, 160)]
    assert [stock_at(curve, target) for target in (0.8, 0.93, 0.96, 0.97)] == [100, pytest.approx(130), 160, None]


@pytest.mark.parametrize(
    ("ours", "theirs", "words"),
    [
        (90, 100, "ours needed 10.0% less stock than X"),
        (99.5, 100, "no better than X on this data: to achieve a fill rate of 95%, it needed about as much"),
        (110, 100, "no better than X on this data: to achieve a fill rate of 95%, it needed 10.0% more"),
        (None, 100, "no better on this data: no fitted factors achieved a fill rate of 95%, and X did."),
        (100, None, "Ours achieved a fill rate of 95%, which X did not"),
    ],
)
def test_the_verdict_is_plain(ours, theirs, words):
    assert words in comparison({"target_fill_rate": 0.95, "stock_at_target": ours}, {"stock_at_target": theirs}, "X")


@pytest.mark.parametrize(
    ("plan", "sales", "words"),
    [
        (90, 100, "following it needed 10.0% less stock than average sales"),
        (110, 100, "following it needed 10.0% more stock than average sales"),
        (99.5, 100, "following it needed about as much stock as average sales"),
        (None, 100, "never achieved a fill rate of 95%, and average sales did."),
        (None, None, "never achieved a fill rate of 95%, and nor did average sales."),
        (100, None, "achieved a fill rate of 95%, which average sales did not."),
    ],
)
def test_the_verdict_on_the_basis_is_plain(plan, sales, words):
    row = {"target_fill_rate": 0.95, "curve": [{"fill_rate": 0.8}], "plan_bias": -0.02, "is_recommended": False}
    sentence = on_basis(row | {"stock_at_target": plan}, {"stock_at_target": sales})
    assert words in sentence and sentence.startswith("In all, the plan ran 2.0% below demand.")
