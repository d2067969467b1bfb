import duckdb
import pytest

from browser import open_page
from project import plan

NAMES = ["<script>", "</text></svg><img src=x>", "$a^$ {{ 7 * 7 }}"]


@pytest.fixture
def reporting(project):
    project.settings |= {"abcd_calibration": True, "abcd_export_dir": "exports"}
    return project


def test_users_text_stays_text_on_an_offline_page(reporting):
    rows = [row for name in NAMES for row in plan({f"{name}1": 9, f"{name}2": 4}, brand=name, category=name)]
    reporting.give(forecasts=[*rows, {"item_id": "x", "revenue": "<b>1</b>"}]).build(abcd_on_bad_rows="skip")
    with open_page(reporting.exports / "report.html") as (page, faults):
        assert set(NAMES) <= set(page.locator("#brand svg text").all_text_contents())
        assert set(NAMES) == set(page.locator("#brand tbody th").all_text_contents())
        assert "<b>1</b>" in page.locator("#warnings").inner_text()
        assert page.locator("script, img").count() == 0
        assert page.locator("svg").count() == 6
        assert page.locator(".card.A b").inner_text() == "A: 3 items"
        assert faults == []


@pytest.mark.parametrize(("value", "headline"), [(5, "A: 1 item<"), (0, "D: 1 item<")])
def test_one_item_and_no_hierarchy(reporting, value, headline):
    reporting.give(forecasts=plan({"only": value})).build()
    assert headline in (reporting.exports / "report.html").read_text()


def test_a_large_portfolio_gives_a_small_page(reporting):
    duckdb.sql("""
        select n as item_id, 'Brand ' || n % 500 as brand, 'Category ' || n % 41 as category, 1e7 / (n + 1) as revenue
        from range(100000) as items (n)
    """).write_parquet(str(reporting.folder / "large.parquet"))
    reporting.build(abcd_forecasts_file="large.parquet")
    page = (reporting.exports / "report.html").read_bytes()
    assert len(page) < 2_000_000
    assert b"<th>Brand 499</th>" in page


def test_a_failed_report_does_not_hold_back_publication(reporting):
    (reporting.exports / "report.html").mkdir(parents=True)
    outcome = reporting.give(forecasts=plan({"only": 5})).try_build()
    assert outcome.named("error") == {"abcd__report"}
    assert reporting.rows(f"select item_id, abcd_class from '{reporting.exports}/abcd__items.parquet'") == [
        ("only", "A")
    ]

    reporting.rows("""update abcd__scenarios set a_item_ids = '["another"]' where is_current""")
    assert reporting.dbt("test", "--select", "tag:calibration").named("fail") == {
        "abcd_current_scenario_matches_the_passes"
    }
