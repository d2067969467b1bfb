"""Public data sets, against results that a separate program computed. See docs/development.md."""

import csv
from decimal import Decimal

import pytest
import yaml

import report_checks
from browser import open_page
from marts import CODES, assert_periods_are_the_history, loaded
from project import LEAN, Project, documented_queries

pytestmark = pytest.mark.slow

SUPERSTORE = {
    "abcd_columns": {
        "item_id": "Product ID",
        "period": "Order Date",
        "revenue": "Sales",
        "subcategory": "Sub-Category",
    },
    "abcd_passes": ["category", "subcategory"],
    "abcd_as_of": "2020-01-01",
}


def iowa(real_data, sales):
    return {
        "abcd_forecasts_file": str(real_data / "iowa" / sales),
        "abcd_items_file": str(real_data / "iowa/items.csv"),
    }


def test_iowa_by_store(project, real_data):
    project.settings |= iowa(real_data, "sales_by_store_2021.parquet") | {"abcd_as_of": "2021-01-01"}
    project.build()
    with (real_data / "iowa/expected_global_2021.csv").open() as file:
        expected = {(r["item_id"], r["segment"], r["abcd_class"], r["a_pass"] or None) for r in csv.DictReader(file)}
    assert set(project.rows("select item_id, segment, abcd_class, a_pass from abcd__items")) == expected
    local = dict(project.rows("select abcd_class, count(*) from abcd__item_locations group by 1"))
    assert local == {"A": 180_884, "B": 63_579, "C": 188_494, "D": 130_385}
    in_file = f"select count(*), sum(revenue) from '{project.settings['abcd_forecasts_file']}'"
    receipt = (
        "select rows_read, amount_read, rows_in_horizon, amount_in_horizon from abcd__inputs where amount_read > 0"
    )
    assert project.rows(receipt) == [project.rows(in_file)[0] * 2]
    assert project.issues("issue") == {("unlisted_item",)}

    fewer = {"local": {"min_items": 5, "adjust_for_concentration": False}}
    project.build(abcd_passes=[{"name": name} | fewer for name in ("brand", "category")])
    assert set(project.rows("select item_id, segment, abcd_class, a_pass from abcd__items")) == expected
    local = dict(project.rows("select abcd_class, count(*) from abcd__item_locations group by 1"))
    assert local == {"A": 73_934, "B": 82_117, "C": 240_945, "D": 166_346}

    project.build(abcd_solve_first_pass=True, abcd_local=False)
    assert project.rows("""
        select segment, a_items_added, round(threshold_a, 4) from abcd__partitions
        where pass_number = 1 and run_id in (select run_id from abcd__items) order by 1
    """) == [("in_line", 125, Decimal("0.5446")), ("new", 126, Decimal("0.5505"))]
    assert project.rows("""
        select round(max(blended_productivity) filter (is_optimum)),
            round(arg_max(blended_productivity, item_count) filter (is_within_configured_pass))
        from abcd__productivity_curve where segment = 'in_line'
    """) == [(669_873, 612_342)]


def test_iowa_from_its_classic_cut_to_our_classes_and_the_meeting(project, real_data):
    project.settings |= iowa(real_data, "sales_by_store_2021.parquet") | {"abcd_as_of": "2021-01-01"}
    project.build("--select", "+abcd__classic")
    rows = project.rows("select coalesce(location, ''), item_id, classic_class, abcd_class from abcd__classic")
    classic = {(place, item): CODES[own] for place, item, own, _ in rows}
    project.give(baseline=[{"location": at, "item_id": item, "abcd_class": own} for (at, item), own in classic.items()])
    project.build(abcd_class_codes=CODES, abcd_export_dir="exports", abcd_calibration=True)
    assert loaded(classic, project.exports) == {(place, item): CODES[own] for place, item, _, own in rows}
    assert len(rows) == 563_342 + 6484

    with open_page(project.exports / "report.html") as (page, faults):
        report_checks.assert_fits_a_phone(page)
        report_checks.assert_prints_whole(page)
        report_checks.assert_verdicts_first_and_lists_last(page)
        assert all("J & B" in name for name in report_checks.all_found(page, "j&b")[:3])
        names = report_checks.all_found(page, "titos vodka")
        assert len(names) > 5 and all("TITO" in name and "VODKA" in name for name in names)
        assert report_checks.all_found(page, "Vodka, Tito's") == names
        assert "That includes 2,012 with no revenue" in page.locator("#counted").inner_text()
        assert "raise 376 of 421 groups, which singles nothing out" in page.locator("#verdict").inner_text()
        tiny = page.locator("#tiny").inner_text()
        assert "93 are worth under 1,000" in tiny and "would leave 4 such of 455" in tiny
        row = page.locator("#thresholds tr", has=page.get_by_text("35%", exact=True)).filter(has=page.locator("th"))
        promised = int(row.locator("td").first.text_content())
        texts = [page.locator("#tiny code").text_content(), row.locator("+ tr code").text_content()]
        assert faults == []

    counts = "select count(*), count(*) filter (measure_value < 1000) from abcd__items where abcd_class = 'A'"
    assert project.rows(counts) == [(629, 93)]
    project.settings |= {"abcd_local": False, "abcd_baseline_file": None}
    project.build("--select", "+abcd__items", **yaml.safe_load(texts[0]))
    assert project.rows(counts) == [(455, 4)]
    project.build("--select", "+abcd__items", **yaml.safe_load(texts[1]))
    assert project.rows(counts)[0][0] == promised


def test_holds_on_iowas_rolling_cycles(project, real_data):
    project.settings |= iowa(real_data, "sales_2019_2021.parquet") | {"abcd_demote_after": 2}
    for cycle in range(24):
        selection = [] if cycle == 23 else ["--select", "+abcd__runs"]
        outcome = project.dbt("run", *selection, abcd_as_of=f"{2019 + cycle // 12}-{cycle % 12 + 1:02}-01")
        assert outcome.succeeded, outcome.console
    assert project.column(documented_queries()["Changes that reverse within three cycles"]) == [408]
    assert_periods_are_the_history(project)


def test_superstore_as_csv_and_as_xls(tmp_path_factory, real_data):
    classes = []
    for name in ("superstore_cp1252_semicolons.csv", "superstore.xls"):
        project = Project(tmp_path_factory.mktemp("superstore"), **LEAN | SUPERSTORE)
        project.build(abcd_forecasts_file=str(real_data / "files" / name), abcd_encoding="cp1252")
        assert project.rows("select item_count, total_value from abcd__runs") == [(1862, Decimal("733215.2552"))]
        classes.append(project.classes())
        assert project.issues() == set()
    assert len(classes[0]) == 1862
    assert classes[0] == classes[1]


def test_superstore_with_shifted_rows(project, real_data):
    project.settings |= SUPERSTORE | {"abcd_as_of": "2013-01-01", "abcd_horizon_months": 120}
    project.build(abcd_forecasts_file=str(real_data / "files/superstore_shifted_rows.csv"), abcd_on_bad_rows="skip")
    row_ids = project.column("select row_number - 1 from abcd__input_issues where issue = 'bad_row' order by 1")
    assert row_ids == [182, 431, 432, 1407, 1970, 1972]
    assert project.column("select round(total_value, 2) from abcd__runs") == [Decimal("2295273.92")]
    assert project.issues("issue") == {("bad_row",), ("short_plan",)}


def test_car_sales(project, real_data):
    project.build(
        abcd_forecasts_file=str(real_data / "files/car_sales_wide_months.xlsx"),
        abcd_columns={"item_id": "Model", "brand": "Make"},
        abcd_passes=["brand"],
        abcd_measure="units",
        abcd_on_bad_rows="skip",
    )
    assert project.column("select value from abcd__input_issues where issue = 'bad_row'") == ["2,11"]
    assert project.rows("select item_count, total_value from abcd__runs") == [(87, 4_284_856)]
    assert project.issues("issue") == {("bad_row",)}


def test_online_retail_gives_its_published_counts(project, real_data):
    project.build(abcd_forecasts_file=str(real_data / "online_retail_items.csv"), abcd_classic={"straddler": "down"})
    counts = project.rows("select classic_class, count(*) from abcd__classic group by all")
    assert dict(counts) == {"A": 816, "B": 964, "C": 2008}
