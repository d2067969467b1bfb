"""Staging as a whole, from files to the marts. Each step has its cases in tests/unit/staging.yml."""

import datetime
from decimal import Decimal

import pytest

from project import plan

ITEMS = """SKU,brand,category,subcategory,first_sale_date,is_promotional,unit_price,unit_cost
00123,Wee,Skin,Oil,2026-01-01,,2.5,1
123, wee ,Hair,Oil,2026-01-02,,2,0.5
1E5,WEE,Skin,Oil,,no,0,0
sample,Big,Skin,Oil,2020-01-01,,0,0
flagged,Big,Skin,Oil,2020-01-01,x,10,1
unsold,,Skin,Oil,2020-01-01,,1,1
past,Big,Skin,Oil,2020-01-01,,1,1
"""
FORECASTS = """Material,Plant,period,Qty
00123,NA,2027-01-15,10
00123,NA,2027-01-20,-2
00123,na,2027-12-31,4
00123,NA,2028-01-01,1000
 123 ,New  York,2027-07-01,3
1E5,NA,2027-02-01,5
sample,NA,2027-02-01,7
flagged,NA,2027-02-01,9
flagged,NA,2027-03-01,
past,NA,2026-12-31,50
unlisted,NA,2027-02-01,1
UNLISTED,NA,2027-02-01,1
"""
COLUMNS = {"item_id": ["sku", "material"], "location": "Plant", "units": "Qty"}


@pytest.fixture
def priced(project):
    project.settings |= {"abcd_columns": COLUMNS, "abcd_accepted_warnings": ["no_price"]}
    return project.give(forecasts=FORECASTS, items=ITEMS)


@pytest.mark.slow
def test_values_segments_scopes_and_warnings(priced):
    priced.build(abcd_passes=["subcategory", "brand"])
    assert set(priced.rows("select item_id, segment, measure, measure_value, brand from abcd__items")) == {
        ("00123", "in_line", "revenue", 30, "WEE"),
        ("123", "new", "revenue", 6, "WEE"),
        ("1E5", "new", "revenue", 0, "WEE"),
        ("sample", "promotional", "units", 7, "Big"),
        ("flagged", "promotional", "units", 9, "Big"),
        ("unsold", "in_line", "revenue", 0, "(none)"),
        ("past", "in_line", "revenue", 0, "Big"),
        ("unlisted", "promotional", "units", 1, "(none)"),
        ("UNLISTED", "promotional", "units", 1, "(none)"),
    }
    assert dict(priced.rows("select location, count(*) from abcd__item_locations group by 1")) == {
        "NA": 6,
        "New York": 1,
    }
    groups = (
        "select distinct group_name from abcd__partitions where pass_name = 'subcategory' and segment <> 'promotional'"
    )
    assert set(priced.column(groups)) == {"Skin > Oil", "Hair > Oil"}
    assert priced.issues() == {
        ("unlisted_item", "unlisted"),
        ("unlisted_item", "UNLISTED"),
        ("no_price", "unlisted"),
        ("no_price", "UNLISTED"),
        ("ids_differ_by_case", "UNLISTED"),
        ("blank_dimension", "unsold"),
        ("short_plan", None),
    }


@pytest.mark.slow
def test_gross_profit_with_no_new_segment_and_no_local_scope(priced):
    priced.build(abcd_measure="gross_profit", abcd_new_item_months=0, abcd_local=False)
    valued = (
        "select item_id, segment, measure_value from abcd__items where measure = 'gross_profit' and measure_value > 0"
    )
    assert set(priced.rows(valued)) == {("00123", "in_line", 18), ("123", "in_line", Decimal("4.5"))}
    assert priced.rows("from abcd__item_locations") == []


@pytest.mark.slow
def test_units_looking_back(priced):
    priced.build(abcd_measure="units", abcd_as_of="2027-02-01", abcd_horizon_months=-2)
    valued = "select item_id, segment, measure_value from abcd__items where measure_value > 0"
    assert set(priced.rows(valued)) == {("00123", "in_line", 8), ("past", "in_line", 50)}


@pytest.mark.slow
def test_a_cut_off_extract_stops_and_the_cycle_defaults_to_todays(project):
    del project.settings["abcd_as_of"]
    project.settings |= {"abcd_passes": [], "abcd_cycle": "quarter"}
    project.give(forecasts=plan(dict.fromkeys("abcde", 10))).build()
    console = project.give(forecasts=plan(dict.fromkeys("abc", 10))).refused()
    assert "Total value fell from 50 to 30" in console
    assert "The number of items fell from 5 to 3" in console

    as_of, published_at = project.rows("select as_of_date, published_at from abcd__runs")[0]
    assert as_of == datetime.date(published_at.year, (published_at.month - 1) // 3 * 3 + 1, 1)
    assert set(project.classes("xyz_class").values()) == {None}
