import duckdb
import openpyxl
import pytest
import yaml

import report_checks
from browser import open_page
from host import Host
from project import plan
from workbooks import table

NAMES = ["<script>", "</text></svg><img src=x>", "$a^$ {{ 7 * 7 }}"]


@pytest.fixture
def reporting(project):
    project.settings |= {"abcd_calibration": True, "abcd_export_dir": "exports"}
    return project


@pytest.mark.slow
def test_users_text_stays_text_on_an_offline_page(reporting):
    rows = [row for name in NAMES for row in plan({f"{name}1": 9, f"{name}2": 4}, brand=name, category=name)]
    overrides = [{"item_id": f"{NAMES[0]}1", "abcd_class": "A", "reason": NAMES[1], "valid_to": "2027-01-31"}]
    reporting.give(overrides=overrides, baseline=[{"item_id": f"{NAMES[0]}1", "abcd_class": NAMES[1]}])
    reporting.give(forecasts=[*rows, {"item_id": "x", "revenue": "<b>1</b>"}])
    reporting.build(abcd_on_bad_rows="skip", abcd_class_codes=dict.fromkeys("ABCD", NAMES[1]), abcd_threshold_a=0.2)
    with open_page(reporting.exports / "report.html") as (page, faults):
        report_checks.fold(page, is_open=True)
        assert "<b>1</b>" in page.locator("#warnings").inner_text()
        page.get_by_label("Find an item").fill("<IMG")
        assert page.locator("#results .card b").first.inner_text() == f"A: {NAMES[1]}1"
        assert page.locator("#a-items tbody th").all_inner_texts() == sorted(f"{name}1\n{name}" for name in NAMES)
        assert (page.locator("script").count(), page.locator("img").count()) == (1, 0)
        assert page.locator("[role=img] > svg").count() == 3
        assert NAMES[1] in page.locator("#ending").inner_text()
        assert page.locator("#baseline tbody th").all_inner_texts() == [NAMES[1], "No class"]
        assert page.locator("#verdicts a").all_inner_texts()[:2] == [
            "What needs a look",
            "Today's classes against ours",
        ]
        assert page.locator("#migration, #unusual-brand-groups, #tiny").count() == 0
        assert "One cut at 20%, our own first limit, gives 3 A's" in page.locator("#same-limit").inner_text()
        assert page.locator(".cards .A b").inner_text() == "A: 3 items"
        assert faults == []


@pytest.mark.slow
def test_what_was_added_together_is_in_the_summary_the_report_and_the_workbook(reporting):
    outcome = reporting.give(forecasts="item_id,<i>Kind,revenue\na,=1+1,1200.5\nb,<b>x</b>,900\nc,,3\n").build()
    printed = reporting.summary()
    assert "<i>Kind: =1+1 1,200.50, <b>x</b> 900, (blank) 3" in printed
    assert 'abcd_ignore: ["<i>Kind"]' in outcome.console
    with open_page(reporting.exports / "report.html") as (page, _):
        assert "<i>Kind: =1+1 1,200, <b>x</b> 900, (blank) 3." in page.locator("#receipt").inner_text()
    sheet = openpyxl.load_workbook(reporting.exports / "abcd.xlsx", data_only=True)["Summary"]
    assert {("=1+1", 1, 1200.5), ("<b>x</b>", 1, 900), ("(blank)", 1, 3)} < {row[:3] for row in sheet.values}
    assert reporting.column(f"select count(*) from '{reporting.exports}/abcd__ignored_columns.parquet'") == [3]


@pytest.mark.slow
def test_the_report_and_the_workbook_follow_the_passes_that_were_set(tmp_path):
    host = Host.install(tmp_path)
    (tmp_path / "models/int_abcd__a_pass_sales_channel.sql").write_text("{{ abcd.a_pass('sales_channel') }}")
    passes = [{"name": "sales_channel", "adjust_for_concentration": False, "min_items": 2}]
    settings = {"abcd_forecasts": None, "abcd_export_dir": "exports", "abcd_calibration": True, "abcd_passes": passes}
    rows = plan({"a": 500, "b": 10}, sales_channel="Web", category="Skin")
    rows += plan({"c": 40, "d": 30, "e": 0}, sales_channel=NAMES[1], category="Hair")
    rows += plan({"f": 1}, sales_channel="Kiosk", category="Hair")
    host.configure(settings).give(forecasts=rows).build()

    with open_page(host.exports / "report.html") as (page, faults):
        assert "category" not in page.locator("body").text_content().lower()
        assert "That includes 1 with no revenue" in page.locator("#counted").inner_text()
        section = page.locator("#pass-sales_channel")
        assert section.locator("p").first.inner_text() == (
            "One cut at 25% leaves 2 of 3 with no A. We take their A's from 0 to 1. "
            "The pass skips 1 of them as small. Your classic cut leaves 2 with no A."
        )
        assert [" ".join(row.split()) for row in section.locator("tbody tr").all_inner_texts()] == [
            f"{NAMES[1]} 2 70 25% 0 0% 1 57.1%",
            "Kiosk 1 1 skipped 0 0% 0 0%",
        ]
        assert faults == []
    assert openpyxl.load_workbook(host.exports / "abcd.xlsx").sheetnames[-2:] == ["Overrides", "By sales channel"]
    groups = table(host.exports, "By sales channel")
    assert [(row["Sales channel"], row["Our A's"], row["Short at our first limit"]) for row in groups] == [
        ("Web", 1, "no"),
        (NAMES[1], 1, "yes"),
        ("Kiosk", 0, "yes"),
    ]
    assert table(host.exports, "Items")[0]["Sales channel group"] == "Web"


@pytest.mark.slow
@pytest.mark.parametrize(("value", "headline"), [(5, "A: 1 item<"), (0, "D: 1 item<")])
def test_one_item_and_no_hierarchy(reporting, value, headline):
    reporting.give(forecasts=plan({"only": value})).build(abcd_accepted_warnings=["no_value"])
    assert headline in (reporting.exports / "report.html").read_text()


@pytest.mark.slow
def test_a_large_portfolio_gives_a_small_page(reporting):
    duckdb.sql("""
        select n as item_id, 'Brand ' || n % 500 as brand, 'Category ' || n % 41 as category, 1e7 / (n + 1) as revenue
        from range(100000) as items (n)
    """).write_parquet(str(reporting.folder / "large.parquet"))
    reporting.build(abcd_forecasts_file="large.parquet")
    page = (reporting.exports / "report.html").read_bytes()
    assert len(page) < 3_000_000
    assert b"<th>Brand 99</th>" in page
    assert b"This searches only 50,000 of 100,000 items" in page


@pytest.mark.slow
def test_it_names_what_moved_and_what_is_unusual_and_advises(reporting):
    def give(leader):
        big = plan({f"b{n}": 900 if n == leader else 100 - n for n in range(60)}, brand="Big", location="Hub")
        even = plan({f"e{n}": 2 for n in range(6)}, brand="Even", location="Hub")
        alone = [row for n in range(20) for row in plan({f"s{n}": 1}, brand=f"Small {n}", location="Shop")]
        reporting.give(forecasts=big + even + alone)

    reporting.settings["abcd_passes"] = [{"name": "brand", "threshold_a": 0.2}]
    give(0)
    reporting.build()
    give(59)
    reporting.build(abcd_as_of="2027-02-01")
    with open_page(reporting.exports / "report.html") as (page, faults):
        report_checks.fold(page, is_open=True)
        assert "b59 D A 41 900 Its own value changed" in [
            " ".join(row.split()) for row in page.locator("#moved tr").all_inner_texts()
        ]
        assert page.locator("#unusual-brand-groups .marked th").all_text_contents() == ["Big", "Even"]
        assert page.locator("#unusual-locations .marked th").first.inner_text() == "Shop"
        assert page.locator("#pass-brand tbody th").first.inner_text() == "Even"
        page.get_by_label("Find an item").fill("b59")
        found = page.locator("#results .card").inner_text()
        assert all(part in found for part in ("A: b59", "unconstrained pass", "Jan 2027: D, Feb 2027: A", "A at 1"))
        advice = yaml.safe_load(page.locator("#many-local-a code").inner_text())
        assert faults == []
    local = {"min_items": 5, "adjust_for_concentration": False}
    assert advice == {"abcd_passes": [{"name": "brand", "threshold_a": 0.2, "local": local}]}


@pytest.mark.slow
def test_a_search_puts_whole_words_first_and_tells_items_of_one_name_apart(reporting):
    names = [("Jack Black Label", "Whisky"), ("J & B Rare", "Scotch"), ("J & B Rare", "Gift sets"), ("Jug", "Bar")]
    rows = [
        {"item_id": f"i{number}", "item_name": name, "brand": "Big", "category": category, "revenue": 100 - number}
        for number, (name, category) in enumerate(names)
    ]
    reporting.give(forecasts=rows).build()
    with open_page(reporting.exports / "report.html") as (page, _):
        assert [own[3:] for own in report_checks.all_found(page, "j&b")][:2] == ["i1, J & B Rare", "i2, J & B Rare"]
        first, second = page.locator("#results .card").all_inner_texts()[:2]
        assert ("Scotch" in first, "Gift sets" in second) == (True, True)


@pytest.mark.slow
def test_items_changed_is_what_a_build_with_those_settings_changes(reporting):
    rows = [row for n in range(60) for row in plan({f"i{n}": 6000 // (n + 3)}, brand=f"b{n % 4}", category=f"c{n % 3}")]
    reporting.give(forecasts=rows).build(abcd_scenario_thresholds=[0.45])
    before = reporting.classes()
    with open_page(reporting.exports / "report.html") as (page, _):
        row = page.locator("#thresholds tr.with-settings").first
        promised = int(row.locator("td").last.text_content())
        settings = yaml.safe_load(row.locator("+ tr code").text_content())
    reporting.build("--select", "+abcd__items", **settings)
    changes = [before[item] + own for item, own in reporting.classes().items() if own != before[item]]
    assert promised == len(changes) > sum("A" in change for change in changes) > 0


@pytest.mark.slow
def test_a_failed_report_does_not_hold_back_publication(reporting):
    (reporting.exports / "report.html").mkdir(parents=True)
    outcome = reporting.give(forecasts=plan({"only": 5})).try_build()
    assert outcome.named("error") == {"abcd__exports"}
    assert reporting.rows(f"select item_id, abcd_class from '{reporting.exports}/abcd__items.parquet'") == [
        ("only", "A")
    ]

    reporting.rows("""update abcd__scenarios set a_item_ids = '["another"]' where is_current""")
    assert reporting.dbt("test", "--select", "tag:calibration").named("fail") == {
        "abcd_current_scenario_matches_the_passes"
    }
