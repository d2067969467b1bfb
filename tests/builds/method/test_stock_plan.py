"""Stock levels that follow the plan, and the warnings where the sales and the plan do not agree."""

import re
from decimal import Decimal
from unittest import mock

import pytest

from abcd.stock.backtest import ONE_LEVEL_Z, Backtest, stock_at
from project import LEAN, Project
from stock_cases import AHEAD, MONTHS, PLANNED, SETTINGS, rows, sales

pytestmark = pytest.mark.slow


def levels(project, columns="basis, expected_demand, order_up_to", where="location is not null"):
    query = f"select item_id, location, {columns} from abcd__stock_levels where {where}"
    return {(item, place) if place else item: tuple(rest) for item, place, *rest in project.rows(query)}


@pytest.fixture(scope="module")
def planned(tmp_path_factory):
    project = Project(tmp_path_factory.mktemp("plan"), **LEAN | SETTINGS)
    items = [{"item_id": item, "lead_time_days": 45 if item == "slow" else None} for item in dict(PLANNED.keys())]
    project.give(forecasts=rows(PLANNED, lambda _: AHEAD), sales=sales(), items=items)
    project.console = project.build().console
    return project


def test_warnings_name_the_doubtful_levels(planned):
    messages = dict(planned.issues("issue, message"))
    assert re.match(
        "1 item has a plan of over twice the sales.* starting with season[.]$", messages["level_against_plan"]
    )
    assert re.match("1 item had over half.* starting with spike", messages["one_big_month"])
    assert messages["level_against_plan"] in planned.console
    assert set(levels(planned, "1", "is_against_plan and location is null")) == {"season"}


def test_those_warnings_stop_no_strict_build_and_are_none_of_dbts(planned, tmp_path):
    project = planned.copy(tmp_path)
    project.build("--warn-error", abcd_strict=True, abcd_accepted_warnings=["missing_sales", "short_history"])
    assert {"level_against_plan", "one_big_month"} < set(dict(project.issues()))
    assert levels(project) == levels(planned)


def test_on_the_plan_basis_every_level_follows_it(planned, tmp_path):
    project = planned.copy(tmp_path)
    project.build(abcd_stock_basis="plan")
    found = levels(project)
    assert found["ending", "Steady"] == ("plan", 10, 10)
    assert found["season", "Steady"] == ("plan", 500, 500)
    assert found["returned", "Steady"] == ("plan", 150, 150)
    assert found["usual", "Uneven"] == ("plan", 200, 271)
    assert found["gone", "Third"] == ("plan", 0, 0)
    assert found["launch", "Uneven"] == levels(planned)["launch", "Uneven"]
    assert "level_against_plan" not in dict(project.issues())
    assert project.rows("from abcd__runs") == planned.rows("from abcd__runs")


def test_a_build_that_stopped_lends_no_plan(planned, tmp_path):
    project, everything = planned.copy(tmp_path), "from abcd__stock_levels order by all"
    project.give(forecasts=[{"item_id": "launch", "period": "2027-01", "revenue": "?"}]).refused()
    assert "cannot be built on its own" in project.refused("--select", "int_abcd__demand")
    assert project.rows(everything) == planned.rows(everything)


def test_a_plan_in_money_with_no_periods_and_a_short_horizon(project):
    project.give(
        forecasts="item_id,revenue\nlisted,600\nsold,900\nfree,50\nunpriced,70\n",
        items="item_id,unit_price,price_per,lead_time_months\nlisted,500,100,2\nsold,,,\nfree,,,\nunpriced,,,\n",
        sales=sales({("sold", None): [10] * 12}, 3) + sales({("free", None): [10] * 12}, 0),
    )
    project.build(**SETTINGS, abcd_stock_basis="plan", abcd_horizon_months=2)
    assert levels(project, where="true") == {
        "listed": ("plan", 180, 180),
        "sold": ("plan", 300, 300),
        "free": ("sales", 20, 20),
        "unpriced": ("sales", 0, 0),
    }
    assert {value for issue, value in project.issues() if issue == "no_plan_units"} == {"free", "unpriced"}

    console = project.try_build(**SETTINGS, abcd_stock_basis="plan", abcd_horizon_months=-12).console
    assert 'abcd_stock_basis is "plan", but abcd_horizon_months looks back' in console
    assert len(levels(project, where="true")) == 4


def test_a_plan_that_is_ranked_by_profit_gives_units_by_its_revenue(project):
    project.give(
        forecasts="item_id,period,revenue,cost\nnew,2027-01,100,99\nnew,2027-02,300,1\nnew,2027-03,500,1\n",
        items="item_id,unit_price\nnew,10\nold,1\n",
        sales="item_id,period,units,revenue\nold,2026-11,5,5\nold,2026-12,5,5\n",
    )
    project.build(**SETTINGS, abcd_measure="gross_profit")
    assert levels(project, where="true") == {"new": ("plan", 40, 40), "old": ("sales", 10, 10)}


def with_past_plan(plan_of, units=(40, 10, 0, 90)):
    """Three items whose demand goes round in four months, for 38."""
    return [
        {"item_id": item, "period": month, "units": each, "revenue": each, "planned_units": plan_of(each, at)}
        for shift, item in enumerate(["usual", "ending", "season"])
        for at, month in enumerate(MONTHS)
        for each in [units[(at + shift) % 4]]
    ]


@pytest.mark.parametrize(
    ("past", "issue", "is_scored"),
    [
        (with_past_plan(lambda units, at: units + 1), None, True),
        (with_past_plan(lambda units, at: units + (at % 3 == 0)), "past_plan", False),
        (with_past_plan(lambda units, at: units + 1 if at > 14 else None), "past_plan", False),
        (with_past_plan(lambda units, at: 1.1 * units), "past_plan_gaps", True),
    ],
    ids=["sound", "overwritten", "too short", "only where sold"],
)
def test_the_backtest_scores_only_a_plan_that_is_fit_to_be(planned, tmp_path, past, issue, is_scored):
    project = planned.copy(tmp_path).give(sales=past)
    project.build()
    assert [own for own, _ in project.issues() if own.startswith("past_plan")] == ([issue] if issue else [])
    assert project.column("select policy from abcd__stock_backtest where is_recommended") == [
        "plan" if is_scored else "fitted"
    ]


def test_a_past_plan_is_in_the_rows_units_and_keeps_its_sign(planned, tmp_path):
    past = "item_id,period,units,revenue,planned_units,unit_factor\nusual,2026-12,-2,-5,3,12\n"
    project = planned.copy(tmp_path).give(sales=past)
    project.build(abcd_sales_settings={"abcd_reverse_signs": True})
    assert project.rows("select units, planned_units from stg_abcd__sales") == [(24, Decimal(36))]


@pytest.mark.parametrize(
    ("name", "cycle", "stocks", "change"),
    [
        ("iowa", "2022-01", (62_486_034, 58_101_050, 56_231_530), -0.066),
        ("stallion", "2018-01", (511_231_166, 513_559_650, 501_603_455), -0.001),
        ("pbs", "2008-07", (555_361_823, 581_360_561, 421_885_603), 0),
        ("carparts", "2002-04", (15_596, 15_264, 14_759), -0.099),
        ("intel", "2023-11", (19_486_737, 24_145_039, 0), -0.348),
    ],
)
def test_the_public_data_sets(project, real_data, name, cycle, stocks, change):
    """`change` is what heeding the plan does to the stock at a fill rate of 95%, with one z for all."""
    files = dict.fromkeys(["abcd_forecasts_file", "abcd_sales_file"], str(real_data / f"demand/{name}.parquet"))
    items = real_data / ("iowa/items.csv" if name == "iowa" else f"demand/{name}_items.csv")
    with mock.patch.object(Backtest, "policies", autospec=True, side_effect=Backtest.policies) as scored:
        project.build(abcd_as_of=cycle, abcd_horizon_months=-12, abcd_items_file=str(items), **files)
    found = dict(project.rows("select policy, stock_at_target from abcd__stock_backtest"))
    assert (found["one_level"], found["fitted"], found["plan"] or 0) == pytest.approx(stocks, rel=1e-4)

    if name == "intel":
        figures = "select round(fill_rate, 3), round(average_stock) from abcd__stock_backtest"
        assert project.rows(f"{figures} where policy = 'configured'") == [(0.969, 18_499_802)]

    backtest = scored.call_args.args[0]
    on_sales, heeding = (
        stock_at(sorted(backtest.outcome(backtest.run(policy, (z,) * 4), backtest.scored) for z in ONE_LEVEL_Z), 0.95)
        for policy in (backtest.ours, backtest.default)
    )
    assert heeding / on_sales - 1 == pytest.approx(change, abs=0.001)
