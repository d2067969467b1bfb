"""Units, prices, currencies, long periods and lead times, against exact fractions."""

import json
from decimal import Decimal

import pytest

from checking import give_rows, messages, values
from converted import RATES, converted_inputs

pytestmark = pytest.mark.slow


@pytest.mark.parametrize(
    ("measure", "as_table"), [("gross_profit", False), pytest.param("revenue", True, marks=pytest.mark.slow)]
)
def test_converted_amounts_are_exact_and_the_receipt_adds_up(project, measure, as_table):
    inputs, expected = converted_inputs(measure)
    give_rows(project, as_table, **inputs)
    project.build("--select", "+abcd__inputs", abcd_passes=[], abcd_measure=measure, abcd_exchange_rates=RATES)
    assert values(project) == expected
    ((amount, settings),) = project.rows(
        "select amount_in_horizon, reading_settings from abcd__inputs where input_name = 'forecasts'"
    )
    assert amount == sum(expected.values())
    assert json.loads(settings)["exchange_rates"] == {
        "EUR": "1",
        "USD": "0.9",
        "IDR": "0.000056",
        "KWD": "3.012345678901",
    }


@pytest.mark.parametrize("as_table", [False, pytest.param(True, marks=pytest.mark.slow)])
def test_a_bad_factor_or_currency_is_an_error_that_names_its_cell(project, as_table):
    give_rows(
        project,
        as_table,
        forecasts="item_id,units,unit_factor,unit_price,currency / a,1,0,1,EUR / b,1,-2,1,EUR / c,1,box,1,EUR"
        " / d,1,1,1,CHF / e,1,1,1, / f,1,,,",
        items="item_id,unit_price,price_per / a,1,0 / f,3, ",
    )
    issues = messages(project, abcd_exchange_rates={"eur": 2})
    assert "must be a number above zero" in issues["bad_row"]
    assert set(project.rows("select issue, column_name, value from abcd__input_issues where severity = 'error'")) == {
        *(("bad_row", "unit_factor", cell) for cell in ("0", "-2", "box")),
        ("bad_row", "price_per", "0"),
        ("no_rate", "currency", "CHF"),
        ("no_rate", "currency", None),
    }
    assert values(project) == {"f": 3}


def test_signs_are_currencies_and_rates_that_convert_nothing_are_named(project):
    give_rows(project, False, forecasts="item_id,revenue / a,$10 / b,€10")
    assert not messages(project, abcd_exchange_rates={"$": 0.5, "€": 1})
    assert values(project) == {"a": 5, "b": 10}
    give_rows(project, False, forecasts="item_id,revenue,Curr / a,10,USD")
    assert "{currency: Curr}" in messages(project, abcd_exchange_rates={"USD": 0.5})["missing_column"]


def test_a_pass_groups_by_a_currency_under_a_name_of_its_own(project):
    give_rows(project, False, forecasts="item_id,revenue,currency / a,10,USD / b,1,EUR")
    settings = {"abcd_passes": [{"name": "brand", "by": "market"}], "abcd_columns": {"market": "currency"}}
    project.build("--select", "+abcd__items", **settings)
    assert project.classes() == {"a": "A", "b": "A"}


def test_units_and_prices_are_doubted_only_where_they_count(project):
    give_rows(
        project,
        False,
        forecasts="Beleg,item_id,ME,Packing,Unit,units / 1,a,KAR,Pallet,EA,1 / 2,a,ST,Each,PCS,2 / 3,b,KG,Each,EA,2",
        items="item_id,Preis je 100,Preiseinheit,Per / a,5,100,1 / b,5,1,1 kg",
    )
    messages(project, abcd_columns={"unit_price": "Preis je 100"})
    assert project.issues("issue, column_name") == {
        *(("mixed_units", header) for header in ("ME", "Packing")),
        *(("price_per", header) for header in ("Preiseinheit", "Preis je 100")),
    }
    give_rows(project, False, forecasts="Beleg,item_id,ME,units,revenue / 1,a,KAR,1,9 / 2,a,ST,2,1")
    assert not messages(project, abcd_columns={"unit_price": "Preis je 100"})


def test_long_periods_go_by_their_middle_and_other_dates_stay(project):
    # The last period is five weeks long, so its middle is on 27 February. Of four it would be on 3 March.
    plan = "item_id,2027-01-12,2027-02-09,2027-03-16 / a,1,10,100"
    give_rows(
        project, False, forecasts=plan, sales="item_id,period,units,revenue / a,2026-12-05,1,1 / a,2026-11-05,2,2"
    )
    issues = messages(project, abcd_period_dates="end", abcd_horizon_months=2)
    assert set(issues) == {"short_history"}
    assert project.rows("select measure_value_1, measure_value_2, first_period::text from stg_abcd__forecasts") == [
        (10, 100, "2026-12-30")
    ]
    assert project.rows("select month_number, units from stg_abcd__sales order by 1") == [(11, 2), (12, 1)]

    project.settings["abcd_sales_file"] = None
    give_rows(project, False, forecasts="item_id,2027-01-03,2027-01-10,2027-01-31 / a,1,1,1")
    assert "had no effect" in messages(project, abcd_period_dates="start", abcd_horizon_months=1)["period_dates"]
    assert not messages(project, abcd_horizon_months=1)


def test_lead_times_by_unit_and_place(project):
    months = [f"2026-{month:02}" for month in range(1, 13)]
    cells = {"a,N": ",10,", "a,S": ",45,", "a,W": ",,", "b,N": "2,15,", "c,N": ",,1.5", "d,N": ",,"}
    header = "item_id,location,lead_time_months,Lead time (days),lead_time_weeks,period,units,revenue"
    give_rows(
        project,
        False,
        forecasts=" / ".join(["item_id,location,revenue", *(f"{place},360" for place in cells)]),
        sales=" / ".join(
            [header, *(f"{place},{own},{month},30,30" for place, own in cells.items() for month in months)]
        ),
    )
    project.build("--select", "+abcd__stock_levels", abcd_passes=[])
    query = """
        select concat_ws(',', item_id, location), order_up_to, lead_time_months, lead_time_days from abcd__stock_levels
    """
    assert {key: tuple(level) for key, *level in project.rows(query) if key[0] == "a" or "," in key} == {
        "a": (225, 2, 45),
        "a,N": (40, 1, 10),
        "a,S": (75, 2, 45),
        "a,W": (75, 2, 45),
        "b,N": (90, 2, 60),
        "c,N": (41, 1, Decimal("10.5")),
        "d,N": (60, 1, 30),
    }


def test_a_lead_time_with_no_unit_or_out_of_range_is_named(project):
    sales = "item_id,period,units,revenue / a,2026-12,1,1"
    give_rows(project, False, forecasts="item_id,revenue / a,1", sales=sales, items="item_id,Lead time / a,14")
    assert "lead_time_days, lead_time_weeks or lead_time_months" in messages(project)["unread_lead_time"]
    give_rows(project, False, items="item_id,Lead time / a,400")
    issues = messages(project, abcd_columns={"lead_time_days": "Lead time"})
    assert "must be a number of days from 0 to 366" in issues["bad_lead_time"]
    assert "unread_lead_time" not in issues
