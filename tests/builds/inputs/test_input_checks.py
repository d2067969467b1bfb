"""Checks that are made in SQL, and so hold for a table as for a file."""

import hashlib
from decimal import Decimal

import pytest

from checking import CHECKS, give_rows, messages, values
from project import LEAN, Project

pytestmark = pytest.mark.slow


@pytest.fixture(params=[pytest.param("file", marks=pytest.mark.slow), "table"])
def check(request, project):
    def check(rows, **settings):
        give_rows(project, request.param == "table", forecasts=rows)
        return messages(project, **settings)

    return check


def test_totals_over_items_and_locations(check, project):
    issues = check(
        "item_id,location,revenue / P1,N,60 / P2,N,30 / P1,S,5 / P2,S,4 / P1,Gesamt,65 / P2,Gesamt,34 / Total,N,90"
        " / ,S,9 / Grand Total,,99"
    )
    assert values(project) == {"P1": 65, "P2": 34}
    assert set(issues) == {"total_row"}
    assert project.column("select count(*) from abcd__input_issues") == [5]


def test_what_only_may_be_a_total_is_kept_with_a_warning(check, project):
    rows = "item_id,location,revenue / P1,N,60 / P2,N,30 / Total,N,50 / P1,Total Wine,1 / Grand Total,,999"
    issues = check(rows)
    assert values(project) == {"P1": 61, "P2": 30, "Total": 50}
    assert "Total is named like a total" in issues["suspect_id"]
    assert "Total Wine is named like a total" in issues["suspect_total"]
    assert "This total is 999.00, but the rows that it covers add up to 91.00" in issues["total_differs"]
    assert (
        "Kokku is worth as much as all other items" in check("item_id,revenue / P1,6 / P2,3 / Kokku,9")["suspect_total"]
    )
    assert not check("item_id,revenue / P1,6 / P2,3 / P3,9")
    regions = "item_id,location,revenue / P1,DE,6 / P1,FR,3 / P2,FR,1 / P1,Europe,9 / P2,Europe,1"
    assert "Europe is, for every item, the sum" in check(regions)["suspect_total"]
    assert not check(regions.replace("Europe,9", "Europe,8").replace("Europe,1", "Europe,2"))


def test_real_names_are_vouched_for(project):
    project.give(forecasts="item_id,location,revenue\nP1,N,6\nP2,N,2\nTotal,N,3\nP1,Total Wine,1\n")
    project.give(items="item_id,item_name\nP1,a\nP2,b\nTotal,Toothpaste\nGrand Total,\n")
    assert project.dbt(*CHECKS, abcd_passes=[], abcd_not_totals=["total wine"]).succeeded
    assert project.issues("issue, input_name") == {("total_row", "items")}


STACKED = (
    "item_id,Art,Lager,revenue / P1,Plan,1,5 / P1,Budget,1,7 / P1,Upside,1,9"
    " / P2,Plan,1,1 / P2,Budget,1,2 / P2,Plan,2,3"
)


def test_stacked_rows_are_named_and_filtered(check, project):
    assert 'across the values of Art, such as "Budget" and "Upside"' in check(STACKED)["repeated_rows"]
    issues = check(STACKED, abcd_filter={"art": {"not": "upside"}, "Lager": [1, 3]})
    assert "across the values of Art" in issues["repeated_rows"]
    assert "The column has: 1, 2." in issues["unmatched_filter"]
    assert not check(STACKED, abcd_filter={"Art": " plan"}, abcd_sum_across=["Lager"])
    assert values(project) == {"P1": 5, "P2": 4}
    receipt = "select rows_read, rows_filtered_out, amount_read, amount_filtered_out from stg_abcd__receipt"
    assert project.rows(receipt) == [(6, 3, 27, 18)]


def test_order_lines_are_summed_quietly(check, project):
    rows = (
        "item_id,Order No,Ship Mode,Customer,Qty,revenue"
        " / P1,1,Air,x,1,5 / P2,1,Air,x,1,7 / P1,2,Sea,y,2,9 / P2,2,Sea,y,2,1"
    )
    assert not check(rows)
    assert values(project) == {"P1": 14, "P2": 8}
    assert "One is a total" in check("item_id,Customer,revenue / P1,x,5 / P2,x,7 / P1,Total,5")["repeated_rows"]


def test_currencies(check, project):
    rows = "item_id,Währung,revenue / P1,EUR,5 / P2,eur,7 / P3,JPY,9 / P4,CHF,1 / P5,,1"
    assert "more than one currency: CHF, EUR, JPY" in check(rows)["mixed_currencies"]
    assert project.issues("severity") == {("doubt",)}
    assert not check(rows, abcd_filter={"Währung": "EUR"})


def test_currency_signs_and_unnamed_codes_in_files(project):
    project.give(forecasts="item_id,X,revenue\na,USD,$1\nb,SEK,€2\n")
    console = project.refused("--select", "+int_abcd__portfolio", abcd_passes=[])
    assert "The amounts are in more than one currency: $, €" in console
    assert "Column X has amounts in more than one currency: SEK, USD" in console


def test_a_period_that_is_not_named_as_one(check):
    assert "If Forecast Date is it" in check("item_id,Forecast Date,revenue / a,2028-01-01,1")["no_period"]


def test_signs(check, project):
    rows = "item_id,revenue,units / P1,-90,-1 / P2,5,1"
    assert "set abcd_reverse_signs: true" in check(rows)["mostly_negative"]
    assert not check(rows, abcd_reverse_signs=True)
    assert values(project) == {"P1": 90, "P2": -5}


def test_weeks_fiscal_periods_and_punctuation(check, project):
    rows = (
        "Item-ID,Year,Period,Revenue / a,2027,7,1 / b,2028,6,1 / c,2027,Feb,1"
        " / d,,2026-W53,1 / e,,2027-W05,1 / f,,2027-W53,1"
    )
    issues = check(rows, abcd_fiscal_offset_months=-6)
    assert dict(project.rows("select item_id, first_period::text from stg_abcd__forecasts")) == {
        "a": "2027-01-01",
        "b": "2027-12-01",
        "c": "2027-02-01",
        "d": "2026-12-31",
        "e": "2027-02-04",
        "f": None,
    }
    assert "amounts for 3 of the 12 months of the horizon, and none for 2027-03, 2027-04" in issues["short_plan"]


def test_xyz_counts_only_the_months_that_the_plan_covers(project):
    project.give(
        forecasts="item_id,first_sale_date,Feb,Mar,Apr,May\nflat,2020-01-01,5,5,5,5\nlumpy,2020-01-01,,,9,\nnew,2027-04-01,,,9,9\n"
    )
    project.build(abcd_passes=[])
    assert project.classes("coefficient_of_variation") == {"flat": 0, "lumpy": Decimal("1.7321"), "new": 0}
    project.give(forecasts="item_id,Feb\nflat,5\n").build(abcd_passes=[], abcd_expect_change="2027-01")
    assert project.classes("xyz_class") == {"flat": None}


def test_ignored_columns_that_could_change_the_result(project):
    project.give(
        forecasts="item_id,Termin,first_sale_date,revenue\na,2027-01-05,,1\nb,2028-01-05,,1\n", items="item_id\na\nb\n"
    )
    assert project.dbt(*CHECKS, abcd_passes=[], abcd_fill_down=["brand"]).succeeded
    assert project.issues("issue, column_name") == {
        ("no_period", "Termin"),
        ("ignored_column", "first_sale_date"),
        ("missing_column", "brand"),
    }
    project.give(forecasts="item_id,Jan,Feb\na,1,2\n", items="item_id,Listenpreis\na,5\n")
    console = project.refused("--select", "+int_abcd__portfolio", abcd_passes=[])
    assert "there is a price, Listenpreis" in console
    assert "name the price as unit_price in abcd_columns" in console


def test_names_group_across_unicode_forms_and_ids_do_not(project):
    project.give(
        forecasts="item_id,location,brand,revenue\nＰ１,ｶﾞｽ,Ｗｒｅｎ,1\nP1,ガス,Wren,2\nP2,ガス,wren,9\nP3,ガス,Wren.,0\n",
        overrides="item_id,location,abcd_class,reason\nP1,ｶﾞｽ,D,Recalled\n",
    ).build(abcd_passes=["brand"], abcd_accepted_warnings=["ids_differ_by_case", "similar_names"])
    assert project.rows("select distinct location, brand from abcd__item_locations order by 2") == [
        ("ガス", "Wren"),
        ("ガス", "Wren."),
    ]
    assert project.column("select item_id from abcd__item_locations where reason = 'override'") == ["P1"]
    assert project.issues() == {("ids_differ_by_case", "P1"), ("similar_names", "Wren.")}


def test_the_receipt_is_history(tmp_path):
    text = (
        "Plan\nitem_id,Version,Notes,cost,2026-12,2027-01,YTD\n-----\na,Base,x,1,1,20,21\nb,Base,,1,300,oops,300\n\n"
        "a,Upside,,1,4000,0,4000\nTotal,Base,,,301,20,321\n"
    )
    project = Project(
        tmp_path, **LEAN, abcd_passes=[], abcd_on_bad_rows="skip", abcd_filter={"Version": {"not": "Upside"}}
    )
    project.give(forecasts=text, overrides="item_id,abcd_class,reason,valid_to\na,B,x,\na,C,y,2020-01-01\n").build()
    project.give(forecasts=text.replace("Plan", "The same plan")).build()
    project.give(forecasts=text.replace(",20,", ",25,")).build()

    of_first = "from abcd__inputs where publication_number = 1"
    assert project.rows(
        f"select file_bytes, sha256, columns_used, columns_ignored, first_period::text "
        f"{of_first} and input_name = 'forecasts'"
    ) == [
        (
            len(text),
            hashlib.sha256(text.encode()).hexdigest(),
            "item_id, Version, 2026-12, 2027-01",
            "Notes (not one of our columns); cost (not needed from this input); YTD (worked out from the periods)",
            "2026-12-01",
        )
    ]
    assert project.rows(f"select columns('^rows_'), columns('^amount_') {of_first} order by input_name") == [
        (12, 1, 2, 2, 2, 1, 4, 4642, 20, 301, 4000, 321, 0),
        (2, 1, 1, 0, 0, 0, 0, *[None] * 6),
    ]
    assert project.column(
        "select amount_in_horizon from abcd__inputs where amount_read > 0 order by publication_number"
    ) == [20, 25]


@pytest.mark.parametrize(("zone", "total"), [(None, 10), ("Asia/Tokyo", 110)])
def test_text_with_an_offset_becomes_a_date_in_the_set_zone(project, zone, total):
    rows = (
        "item_id,period,revenue\na,2026-12-31T18:00:00-06:00,9\na,2027-01-15 00:00:00,1\na,2026-12-31T20:00:00Z,100\n"
    )
    project.give(forecasts=rows).settings |= {"abcd_time_zone": zone, "abcd_passes": [], "abcd_horizon_months": 1}
    project.rows(f"create table plan as from read_csv('{project.folder}/forecasts.csv', all_varchar = true)")
    assert project.dbt(*CHECKS).succeeded
    assert values(project) == {"a": total}
    assert project.issues("issue") == (set() if zone else {("assumed_reading",)})
    assert project.dbt(*CHECKS, abcd_forecasts_file=None, abcd_forecasts="plan").succeeded
    assert values(project) == {"a": total}
