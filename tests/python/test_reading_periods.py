import datetime
import re

import pytest
from babel.dates import format_date

from reading import doubts, problem, read, saved


def wide(folder, header, *above):
    """A plan with one item, whose amounts count its period columns."""
    count = header.count(";") + 1
    rows = [*above, f"item_id;{header}", ";".join(map(str, ["a", *range(1, count + 1)]))]
    return saved(folder, "\n".join(rows) + "\n")


def long(folder, cells, header="period"):
    return saved(folder, f"item_id;{header};revenue\n" + "".join(f"a;{cell};1\n" for cell in cells))


def periods(path, **options):
    return " ".join(str(period)[2:] for (period,) in read(path, "period", **options))


WEEKS = "27-01-07 27-01-14"
HEADERS = {
    "2027-W01;2027-W02": WEEKS,
    "2027W1;2027W2": WEEKS,
    "KW 01/2027;KW 02/2027": WEEKS,
    "Wk 1;Wk 2": WEEKS,
    "S01 2027;S02 2027": WEEKS,
    "2027年第1周;2027年第2周": WEEKS,
    "W52;W53;W1;W2": f"26-12-24 26-12-31 {WEEKS}",
    "202652;202653;202701": "26-12-24 26-12-31 27-01-07",
    "202701;202702": "27-01-01 27-02-01",
    "Dec 26;Jan 02;Jan 09": "26-12-26 27-01-02 27-01-09",
    "04-Jan;11-Jan": "27-01-04 27-01-11",
    "W/C 04/01/2027;W/C 11/01/2027": "27-01-04 27-01-11",
    "Week of Jan 4;Week of Jan 11": "27-01-04 27-01-11",
    "1/4;1/11;1/18": "27-01-04 27-01-11 27-01-18",
    "31-Jan;28-Feb;31-Mar": "27-01-31 27-02-28 27-03-31",
    "Dec 26;Jan 27": "26-12-01 27-01-01",
    "27-Jan;27-Feb": "27-01-01 27-02-01",
    "01/27;02/27": "27-01-01 27-02-01",
    "Jan-27A;Feb-27F;YTD;Feb-27 Var %;Q1;Avg": "27-01-01 27-02-01",
    "Ist Jan 27;Plan Mrz 27;Summe": "27-01-01 27-03-01",
    "fcst_2027_01;fcst_2027_02": "27-01-01 27-02-01",
    "2027M01;2027M02": "27-01-01 27-02-01",
    "001.2027;002.2027": "27-01-01 27-02-01",
    "Jan (EUR);Feb (EUR)": "27-01-01 27-02-01",
    "2027年1月;2027年2月;合计": "27-01-01 27-02-01",
    "1월;2월": "27-01-01 27-02-01",
}


@pytest.mark.parametrize("header", HEADERS)
def test_headers(tmp_path, header):
    path = wide(tmp_path, header)
    assert periods(path) == HEADERS[header]
    assert not doubts(path)


@pytest.mark.parametrize("header", [header for header in HEADERS if not re.search("YTD|Summe|EUR", header)])
def test_the_same_in_a_period_column(tmp_path, header):
    cells = [cell for cell in header.split(";") if cell != "合计"]
    if cells[0] not in ("W52", "Dec 26") or len(cells) == 2:
        assert periods(long(tmp_path, cells)) == HEADERS[header]
    else:
        # Rows have no order to go by, so a period with no year is the first one from the horizon's start.
        assert periods(long(tmp_path, cells)).split()[-1] == HEADERS[header].split()[-1]


@pytest.mark.parametrize(
    "language",
    ["de", "fr", "es", "pt", "it", "nl", "sv", "da", "fi", "pl", "cs", "hr", "hu", "tr", "ru", "el", "ja", "ko", "zh"],
)
@pytest.mark.parametrize("pattern", ["LLL yy", "MMMM yyyy", "LLLL"])
def test_months_in_other_languages(tmp_path, language, pattern):
    months = [datetime.date(2027, month, 1) for month in range(1, 13)]
    path = wide(tmp_path, ";".join(format_date(month, pattern, language) for month in months))
    assert read(path, "period, revenue") == [(month, month.month) for month in months]


BANDS = {
    (";2026;;2027", "Nov;Dec;Jan;Feb"): "26-11-01 26-12-01 27-01-01 27-02-01",
    (";2026;2026;2027;2027", "11;12;1;2"): "26-11-01 26-12-01 27-01-01 27-02-01",
    ("2028", "Jan;Feb"): "28-01-01 28-02-01",
    (";Actual 2026;Forecast 2027", "Dec;Jan"): "26-12-01 27-01-01",
    (";2026;2027", "W53;W01"): "26-12-31 27-01-07",
    (";2028", "Jan 03;Jan 10"): "28-01-03 28-01-10",
    (";2026;2026 Total;2027", ";Qtr4;;Qtr1", "Dec;;Jan"): "26-12-01 27-01-01",
    ("Exported 15.12.2026", ";;Acme demand", "Jan;Feb"): "27-01-01 27-02-01",
}


@pytest.mark.parametrize("rows", BANDS)
def test_the_year_in_a_row_above(tmp_path, rows):
    path = wide(tmp_path, rows[-1], *rows[:-1])
    assert periods(path) == BANDS[rows]
    assert not doubts(path)


@pytest.mark.parametrize(
    "header",
    [
        "item_id;Jan Qty;Jan Amount;Feb Qty;Feb Amount",
        "item_id;Menge 01.2027;Umsatz 01.2027;Menge 02.2027;Umsatz 02.2027",
        ";Jan-27;;Feb-27;\nitem_id;Units;Revenue;Units;Revenue",
        "item_id;Jan-27;;Feb-27;\n;Qty;Value;Qty;Value",
        "item_id;2027;;;\n;Jan;;Feb;\n;Qty;Value;Qty;Value",
        ";Units;Revenue;Units;Revenue\nitem_id;Jan;Jan;Feb;Feb",
    ],
)
def test_pairs_of_quantity_and_amount(tmp_path, header):
    path = saved(tmp_path, f"{header}\na;1;50;2;100\n")
    assert read(path, "period::text, units, revenue") == [("2027-01-01", 1, 50), ("2027-02-01", 2, 100)]
    assert not doubts(path)


@pytest.mark.parametrize(
    ("save", "expected"),
    [
        (lambda folder: wide(folder, "FY27 P01;FY27 P12"), "26-07-01 27-06-01"),
        (lambda folder: wide(folder, "Dec;Jan", ";FY2027"), "26-12-01 27-01-01"),
        (lambda folder: wide(folder, "1;12", ";2027"), "26-07-01 27-06-01"),
        (lambda folder: long(folder, ["001.2027", "2027012"]), "26-07-01 27-06-01"),
        (lambda folder: long(folder, ["FY27;P1", "2027;12"], "year;period"), "26-07-01 27-06-01"),
        (lambda folder: long(folder, ["2027;Aug", "2027;2027-09"], "year;period"), "27-08-01 27-09-01"),
        (lambda folder: saved(folder, "item_id,Year,P1,P12\na,2027,1,2\n"), "26-07-01 27-06-01"),
    ],
)
def test_fiscal_periods(tmp_path, save, expected):
    assert periods(save(tmp_path), fiscal_offset_months=-6) == expected


@pytest.mark.parametrize("weeks", ["W1;W2;W3;W4", "Jan 07;Jan 14;Jan 21;Jan 28"])
def test_a_month_beside_its_weeks_is_their_sum_and_a_later_one_follows_on(tmp_path, weeks):
    path = wide(tmp_path, f"{weeks};Jan;Year to date;Feb")
    assert periods(path) == f"{WEEKS} 27-01-21 27-01-28 27-02-01"
    assert not doubts(path)


def test_weeks_beside_a_year(tmp_path):
    assert periods(long(tmp_path, ["2027;1", "2027;2"], "Year;Week")) == WEEKS
    assert periods(long(tmp_path, [f"2027;{week}" for week in range(1, 53)], "Year;Period")).startswith(WEEKS)
    assert periods(long(tmp_path, ["202701", "202702"]), date_format="yyyyww") == WEEKS


def test_weeks_show_only_late_in_a_large_file(tmp_path):
    path = long(tmp_path, [202700 + week for week in range(1, 27) for _ in range(10_000)])
    assert read(path, "period::text", "source_row in (2, 260001)") == [("2027-01-07",), ("2027-07-01",)]


def test_a_stray_thirteenth_month_is_a_bad_row(tmp_path):
    path = long(tmp_path, [*[202700 + month for month in range(1, 13)] * 5, 202713])
    assert read(path, "source_row", "period is null") == [(62,)]


DOUBTS = {
    (";".join(str(202700 + week) for week in range(1, 14)),): "Set abcd_date_format to yyyyww",
    ("Jan;Feb;Jan;Feb",): "The periods repeat, and have no year",
    (";2026;;2027", "Oct;Feb;Jan"): "out of order under their years",
    ("Dec-26;Jan",): "Only some periods have a year",
    ("Plan for 2026", "Jan;Feb"): "The title says 2026",
    ("Sum of Qty", "Jan;Feb"): "The title speaks of units",
    ("FY27 P01;FY27 P02",): "Set abcd_fiscal_offset_months",
    ("Jan-27;Jan-27 Stock;Feb-27",): 'labelled "stock", such as Jan-27 Stock, were left out',
    ("Jan-27 Stock;Feb-27 Stock",): "were read as part of the plan",
    ("Jan;Feb;Mar;Q2 2027",): "Q2 2027 was left out, as quarters are not read",
    ("W1;W2;Jan",): "Jan was left out as the sum of its weeks",
    ("Jan;;Mar",): "Column 3 has numbers and stands with the periods",
    ("Jan;Feb;Units",): "they add up to column Units",
    ("Jan;Feb;Mar;Revenue",): "they do not add up to column Revenue",
}


@pytest.mark.parametrize("rows", DOUBTS)
def test_doubts(tmp_path, rows):
    assert DOUBTS[rows] in doubts(wide(tmp_path, rows[-1], *rows[:-1]))


REFUSED = {
    ("Jan Actual;Jan Budget;Feb Actual;Feb Budget",): '"Jan Actual" and "Jan Budget". Keep one, or list the labels',
    (";2027", "Nov;Dec;Jan"): '"2027 Jan" follows December under the same year',
    ("202712;202713;202801",): "a year has 13 periods",
    ("Jan Qty;Jan Amt;Feb Qty",): "none has revenue for 2027-02",
    ("Jan (EUR);Feb (USD)",): "more than one currency: EUR, USD",
    ("Listopad;Lip",): "is one month or another, by language",
    ("Jan;Notes;Mar",): 'Column "Notes" stands with the months',
}


@pytest.mark.parametrize("rows", REFUSED)
def test_refused(tmp_path, rows):
    assert REFUSED[rows] in problem(wide(tmp_path, rows[-1], *rows[:-1]))


def test_labels_are_chosen(tmp_path):
    path = wide(tmp_path, "Jan-27 Actual;Jan-27 Budget;Feb-27 Outlook;Feb-27 Budget")
    assert read(path, "revenue", period_labels=["actual", "Outlook"]) == [(1,), (3,)]


def test_dated_columns_beside_the_revenue_do_not_make_a_plan_wide(tmp_path):
    assert read(wide(tmp_path, "revenue;Stock 30.11.2026;Stock 31.12.2026"), "revenue") == [(1,)]
    assert read(wide(tmp_path, "units;Created 01.12.2026"), "units") == [(1,)]


def test_a_word_that_starts_two_languages_months_is_no_period(tmp_path):
    assert read(saved(tmp_path, "item_id,List Price,revenue\na,2,5"), "item_id, revenue") == [("a", 5)]
