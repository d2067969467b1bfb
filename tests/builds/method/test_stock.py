"""Stock levels and the backtest in real builds."""

from dataclasses import replace
from decimal import Decimal

import numpy as np
import pytest
import yaml

import stock_reference as plain
from browser import open_page
from project import LEAN, Project
from stock_cases import AHEAD, MONTHS
from workbooks import table

pytestmark = pytest.mark.slow

FACTORS = {"A": 2, "B": 1.5, "C": 1.25, "D": 1}
ITEMS = [
    replace(item, brand=item.brand.replace("Wee", "=<b>Wee</b>")) for item in plain.made_up(1, 20, 38, (0, 1, 2, 2, 4))
]
NORTH = [
    replace(item, units=[own // 3 for own in item.units], revenue=[own // 2 for own in item.revenue]) for item in ITEMS
]
SOUTH = [
    replace(
        item,
        units=np.subtract(item.units, part.units).tolist(),
        revenue=np.subtract(item.revenue, part.revenue).tolist(),
    )
    for item, part in zip(ITEMS, NORTH, strict=True)
]


# At each location, the plan has from none to thrice what an item last sold. Every fifth item has no row.
PLANNED = {
    item.item_id: [max(item.units[-12:]) * (number % 4 + month % 3) ** 2 // 16 * (number != 6) for month in range(12)]
    for number, item in enumerate(ITEMS)
    if number % 5 != 4
}


def sales_rows(items, location):
    return [
        {"item_id": item.item_id, "location": location, "period": month, "Qty": units, "revenue": revenue}
        for item in items
        for month, units, revenue in zip(MONTHS[-len(item.units) :], item.units, item.revenue, strict=True)
        if units or revenue
    ]


@pytest.fixture(scope="module")
def stocked(tmp_path_factory):
    settings = {"abcd_export_dir": "exports", "abcd_calibration": True, "abcd_columns": {"units": "Qty"}}
    settings |= {"abcd_lead_time_months": 2, "abcd_safety_factors": {"B": 1.5}, "abcd_target_fill_rate": 0.9}
    project = Project(tmp_path_factory.mktemp("stock"), **LEAN | settings)
    forecasts = [
        {"item_id": item, "location": place, "period": month, "Qty": units, "revenue": 1000 // number}
        for number, (item, ahead) in enumerate(PLANNED.items(), 1)
        for month, units in zip(AHEAD, ahead, strict=True)
        for place in ("North", "South")
    ]
    sales = sales_rows(NORTH, "north") + sales_rows(SOUTH, "South")
    sales.append({"item_id": "i0", "location": "South", "period": "2027-01", "Qty": 10**6, "revenue": 7})
    sales.append({"item_id": "Grand Total", "revenue": sum(row["revenue"] for row in sales)})
    item_list = [
        {"item_id": item.item_id, "brand": item.brand, "category": item.category}
        | {"first_sale_date": MONTHS[item.launched] if item.launched > 0 else "2001-01"}
        | {"is_promotional": item.is_flagged, "Lead time (months)": None if item.lead_time == 2 else item.lead_time}
        for item in ITEMS
    ]
    project.give(forecasts=forecasts, items=item_list, sales=sales)
    project.build()
    return project


@pytest.mark.parametrize(("location", "items"), [(None, ITEMS), ("North", NORTH), ("South", SOUTH)])
def test_the_levels_in_sql_are_those_of_a_plain_loop(stocked, location, items):
    rows = stocked.rows(
        "select location, item_id, abcd_class, order_up_to from abcd__stock_levels where month_count > 0"
    )
    found = {item_id: rest for place, item_id, *rest in rows if place == location}
    figures, expected = plain.figures(items, 38), {}
    assert any(is_small for *_, is_small in figures.values())
    for item in (own for own in figures if own.item_id in PLANNED or not location):
        ahead = PLANNED.get(item.item_id, [])[: item.lead_time + 1]
        heeded = plain.heeding(item, 38, [units * (1 if location else 2) for units in ahead] or None)
        z = FACTORS[found[item.item_id][0]]
        expected[item.item_id] = plain.level(figures[item], z, 2, item.lead_time, heeded=heeded)
    assert {item_id: level for item_id, (_, level) in found.items()} == expected
    assert set(stocked.column("select demand_rule from int_abcd__demand")) >= {"sales", "blend", "twice_the_plan"}


def test_levels_follow_the_published_classes_and_the_backtest_a_plain_loop(stocked):
    columns = "select location, item_id, abcd_class from"
    assert len(stocked.rows(f"{columns} abcd__stock_levels")) == len(ITEMS) + 2 * len(PLANNED)
    assert set(stocked.rows(f"{columns} abcd__stock_levels")) == set(stocked.rows(f"{columns} abcd__decisions"))
    ours = plain.Policy(ITEMS, floor=2)
    query = "select fill_rate, average_stock, mean_brand_fill_rate from abcd__stock_backtest where policy = '{}'"
    assert stocked.rows(query.format("configured"))[0] == pytest.approx(ours.score(list(FACTORS.values())))
    assert stocked.rows(query.format("fitted"))[0] == pytest.approx(ours.score(ours.fit(26, 0.9)))


def test_the_sales_have_a_receipt(stocked):
    receipt = "select measure, rows_outside_horizon, amount_outside_horizon, rows_that_are_totals, units_in_horizon"
    assert stocked.rows(f"{receipt} from '{stocked.exports}/abcd__inputs.parquet' where input_name = 'sales'") == [
        ("revenue", 1, 7, 1, sum(sum(item.units) for item in ITEMS))
    ]
    assert stocked.issues("input_name, issue") == {
        ("sales", own) for own in ("total_row", "level_against_plan", "unclassified_sales")
    }


def test_the_report_shows_what_was_achieved(stocked):
    rates = dict(stocked.rows("select policy, fill_rate from abcd__stock_backtest"))
    with open_page(stocked.exports / "report.html") as (page, faults):
        page.locator("#stock-figures summary").click()
        shown = page.locator("#stock-policies tbody td:nth-of-type(1)").all_inner_texts()
        assert "fitted" in rates
        assert [float(own[:-1]) for own in shown] == [round(100 * own, 1) for own in rates.values()]
        assert "=<b>Wee</b>" in page.locator("#stock-brands tbody th").all_text_contents()
        assert "Achieved fill rate" in page.locator("#stock-curves [role=img] > svg").text_content()
        assert "Unplannable" in page.locator("#stock").inner_text()
        setting = yaml.safe_load(page.locator("#stock-setting code").inner_text())
        assert faults == []
    assert setting == {"abcd_safety_factors": dict(zip("ABCD", plain.Policy(ITEMS, 2).fit(38, 0.9), strict=True))}


def test_the_workbook_shows_what_was_achieved(stocked):
    rates = dict(stocked.rows("select policy, fill_rate from abcd__stock_backtest"))
    levels = {(row["Location"], row["Item"], row["Order up to"]) for row in table(stocked.exports, "Stock levels")}
    assert len(levels) == len(ITEMS) + 2 * len(PLANNED)
    query = "select coalesce(location, '(all)'), item_id, order_up_to from"
    assert levels == set(stocked.rows(f"{query} abcd__stock_levels"))
    assert levels == set(stocked.rows(f"{query} '{stocked.exports}/abcd__stock_levels.csv'"))
    by_brand = table(stocked.exports, "Fill rate by brand")
    assert sum(row["Demand"] * row["Ours, fitted"] for row in by_brand) == pytest.approx(
        rates["fitted"] * sum(row["Demand"] for row in by_brand)
    )
    assert "=<b>Wee</b>" in {row["Brand"] for row in by_brand}


def test_the_worked_levels_from_a_short_wide_history_of_units_under_strict(project):
    # The first item has all the revenue, and a deviation of 30 on a mean of 100, so c is 0.3.
    units = {"c": [0] * 9 + [70, 100, 130], "steady": [80, 120] * 6, "new": [0] * 11 + [30], "small": [0] * 11 + [30]}
    project.give(
        forecasts="item_id,units,revenue\nc,1200,1\nsteady,1200,1000\nlaunch,0,1\n",
        items="item_id,brand,unit_price\nc,Big,1\nsteady,Big,0\nnew,Big,0\nsmall,Wee,0\nlaunch,Big,5\n",
        sales=[{"item_id": item} | dict(zip(MONTHS[-12:], own, strict=True)) for item, own in units.items()],
    )
    project.build(abcd_passes=[], abcd_strict=True, abcd_sales_settings={"abcd_period_columns": "units"})
    query = "select item_id, order_up_to, safety_stock, round(standard_deviation, 4), round(sigma, 4)"
    assert set(project.rows(f"{query} from abcd__stock_levels where item_id <> 'c'")) == {
        ("steady", 271, 71, Decimal("20.8893"), Decimal("25.0336")),
        ("new", 84, 24, 30, Decimal("16.4317")),
        ("small", 145, 85, 30, Decimal("16.4317")),
        ("launch", 1, Decimal("0.966667"), Decimal("0.0167"), Decimal("0.0091")),
    }
    assert project.rows("from abcd__stock_backtest") == []
    messages = dict(project.issues("issue, message"))
    assert set(messages) == {"short_history"}
    message = messages["short_history"]
    assert "cover 12 month(s). That is enough for levels. There is no backtest, which needs 33 months" in message


def test_bad_lead_times_stop_the_build_unless_stock_is_off(stocked, tmp_path):
    project = stocked.copy(tmp_path)
    item_list = (project.folder / "items.csv").read_text().replace(",4\n", ",13\n", 1).replace(",0\n", ",1.5\n", 1)
    console = project.give(items=item_list).refused()
    for value in ("13", "1.5"):
        assert f'column Lead time (months), "{value}": The lead time of' in console
    assert project.rows("from abcd__stock_levels order by all") == stocked.rows("from abcd__stock_levels order by all")

    outcome = project.build(abcd_stock=False)
    assert [name for name in outcome.statuses if "stock" in name or "sales" in name] == []
    assert project.rows("from abcd__runs") == stocked.rows("from abcd__runs")
    assert list(project.exports.glob("*stock*")) == []
    assert "From class to stock" not in (project.exports / "report.html").read_text()


@pytest.mark.parametrize(
    ("sales", "message"),
    [
        ("item_id,period,Qty\ni1,2026-12,5\n", "The sales have units, but no revenue and no prices"),
        ("item_id,period,Qty,revenue\ni1,2026-12,-5,-5\ni1,2025-12,5,5\n", "No month from 2026-01 to 2026-12"),
        (
            "item_id,period,Qty,revenue\ni1,2026-12,5,5\ni2,2026-12,five,5\n",
            'row 3, column Qty, "five": The units is not',
        ),
    ],
)
def test_sales_that_give_no_levels(stocked, tmp_path, sales, message):
    project = stocked.copy(tmp_path).give(sales=sales)
    assert message in project.refused()


def test_doubts_about_the_sales(stocked, tmp_path):
    def sold(item, place, months, version="Actual", units=10):
        return [
            {"item_id": item, "location": place, "period": month, "Version": version, "Qty": units, "revenue": units}
            for month in months
        ]

    rows = sold("i1", "North", MONTHS[-14:-13] + MONTHS[-12:-1]) + sold("i1", "North", MONTHS[-14:-13], "Budget")
    rows += (
        sold("i1", "Sud", ["2026-12"], units=1) + sold("01", "North", ["2026-11"]) + sold("old", "North", ["2026-02"])
    )
    project = stocked.copy(tmp_path).give(sales=rows)
    project.refused()
    found = {(issue, value, message[:32]) for issue, value, message in project.issues("issue, value, message")}
    assert {own for own in found if own[0] != "level_against_plan"} == {
        ("repeated_rows", None, "The same item, location and peri"),
        ("missing_sales", None, "There are no sales at all for 20"),
        ("missing_sales", None, "Sales in 2026-12 are under half "),
        ("missing_sales", "South", "This location of the plan has no"),
        ("unclassified_sales", "01", "This item is selling, but is in "),
        ("unclassified_sales", "Sud", "1 item(s) selling here, such as "),
        ("short_history", None, "The sales cover 14 month(s). Tha"),
    }


def test_a_backfill_leaves_the_levels_as_they_are(stocked, tmp_path):
    project = stocked.copy(tmp_path)
    project.give(forecasts="item_id,Qty,revenue\ni1,5,5\n")
    project.build(abcd_backfill=True, abcd_as_of="2020-01", abcd_calibration=False, abcd_export_dir=False)
    assert project.column("select is_backfill from abcd__runs order by publication_number") == [False, True]
    for query in (
        "from abcd__stock_levels order by all",
        "select policy, round(fill_rate, 9) from abcd__stock_backtest",
    ):
        assert project.rows(query) == stocked.rows(query) != []


def test_iowa(project, real_data):
    sales = str(real_data / "iowa/sales_2019_2021.parquet")
    files = {
        "abcd_forecasts_file": sales,
        "abcd_sales_file": sales,
        "abcd_items_file": str(real_data / "iowa/items.csv"),
    }
    project.build(abcd_as_of="2022-01-01", abcd_horizon_months=-12, **files)

    def figures(policy, columns):
        return project.rows(f"select {columns} from abcd__stock_backtest where policy = '{policy}'")[0]

    scores = "fill_rate, average_stock, mean_brand_fill_rate"
    assert figures("configured", scores) == pytest.approx((0.9632, 67_341_511, 0.9608), rel=1e-4)
    assert figures("fitted", f"{scores}, stock_at_target") == pytest.approx(
        (0.9701, 71_699_365, 0.9625, 58_101_050), rel=1e-4
    )
    assert figures("one_level", "stock_at_target, round(unplannable_share, 4)") == pytest.approx((62_486_034, 0.0205))
    assert figures("fitted", "columns('factor_')") == (2, 2, 2, 1, 1.5, 1.5, 1, 0)
    levels = "select count(*), sum(order_up_to) from abcd__stock_levels where order_up_to > 0"
    assert project.rows(levels) == [(4472, 7_613_551)]
