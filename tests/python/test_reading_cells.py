import datetime
from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from reading import problem, read, saved

AMOUNTS = st.lists(st.integers(-(10**13), 10**13).map(lambda cents: Decimal(cents) / 100), min_size=1, max_size=30)
DAYS = st.lists(st.dates(datetime.date(1990, 1, 1), datetime.date(2060, 12, 31)), min_size=1, max_size=30)
MARKS = [(".", ""), (".", ","), (".", "'"), (".", " "), (",", ""), (",", "."), (",", "\u00a0"), (",", "\u202f")]


def read_column(folder, column, cells, **options):
    text = f"item_id;{column}\n" + "".join(f"a;{cell}\n" for cell in cells)
    return [value for (value,) in read(saved(folder, text), column, **options)]


@pytest.mark.parametrize(("mark", "gap"), MARKS)
@settings(max_examples=8)
@given(AMOUNTS, st.sampled_from(["-{}", "({})", "{}-", "−{}"]), st.sampled_from(["{}", "${}", "{} €", "CHF {}"]))
def test_numbers_read_back(tmp_path_factory, mark, gap, amounts, negative, currency):
    def spell(amount):
        digits = currency.format(f"{abs(amount):,.2f}".translate({ord("."): mark, ord(","): gap}))
        return negative.format(digits) if amount < 0 else digits

    assert read_column(tmp_path_factory.mktemp("numbers"), "revenue", map(spell, amounts)) == amounts


@pytest.mark.parametrize(
    "spelling",
    [
        *("%Y-%m-%d", "%Y%m%d", "%d.%m.%Y", "%d.%m.%y", "%-m/%-d/%Y", "%d/%m/%Y", "%d-%b-%y", "%B %-d, %Y"),
        *("%Y-%m-%d 13:45:00", "%Y-%m-%dT00:00:00Z", "%-m/%-d/%Y 1:45 PM", "excel"),
        *("%Y-%m", "%Y%m", "%b-%y", "%B %Y", "%m.%Y", "%m/%Y"),
    ],
)
@settings(max_examples=4)
@given(DAYS)
def test_dates_read_back(tmp_path_factory, spelling, days):
    days = [*days, datetime.date(2027, 1, 31)]
    if spelling == "excel":
        cells = [(day - datetime.date(1899, 12, 30)).days for day in days]
    else:
        cells = [day.strftime(spelling) for day in days]
        days = days if "d" in spelling else [day.replace(day=1) for day in days]
    assert read_column(tmp_path_factory.mktemp("dates"), "period", cells) == days


def test_exponents_and_dashes(tmp_path):
    assert read_column(tmp_path, "revenue", ["1.2E+05", "-", " – ", "$ -", "1,23,456.5"]) == [
        120_000,
        0,
        0,
        0,
        123_456.5,
    ]


def test_what_is_not_a_number_is_never_read_as_one(tmp_path):
    cells = ["#N/A", "#REF!", "12%", "1-2", "1.2.3", "12k", "inf", "NaN", "1,23.5", "(5", "1 2", "0x10"]
    assert read_column(tmp_path, "revenue", ["1.5", *cells]) == [1.5] + [None] * len(cells)


def test_what_is_not_a_date_is_never_read_as_one(tmp_path):
    cells = ["2027-13", "2027-02-30", "2027", "Q1 2027", "13", "2027-W54", "31.02.2027", "soon"]
    assert read_column(tmp_path, "period", cells) == [None] * len(cells)


def test_each_column_has_its_own_decimal_mark(tmp_path):
    path = saved(tmp_path, "item_id;revenue;units\na;1.234,5;1,234.5\nb;1.234;1.234\n")
    assert read(path, "revenue, units") == [(1234.5, 1234.5), (1234, Decimal("1.234"))]


def test_an_ambiguous_mark_asks_for_the_setting(tmp_path):
    path = saved(tmp_path, "item_id;revenue\na;1.234\nb;12\n")
    assert '"1.234" could hold a decimal mark or a thousands separator. Set abcd_decimal_mark' in problem(path)
    assert read(path, "revenue", decimal_mark=",") == [(1234,), (12,)]


@pytest.mark.parametrize("cells", [["1/2/2027", "1/3/2027"], ["2/1/2027", "3/1/2027"], ["01.02.2027", "01.03.2027"]])
def test_the_reading_that_gives_firsts_of_months_wins(tmp_path, cells):
    assert read_column(tmp_path, "period", cells) == [datetime.date(2027, 2, 1), datetime.date(2027, 3, 1)]


def test_an_ambiguous_date_asks_for_the_setting(tmp_path):
    path = saved(tmp_path, "item_id,period\na,2/3/2027\n")
    assert '"2/3/2027" could have the day or the month first. Set abcd_date_format' in problem(path)
    assert read(path, "period::text", date_format="%d/%m/%Y") == [("2027-03-02",)]
    assert read(path, "period::text", date_format="mm/dd/yyyy") == [("2027-02-03",)]
    assert "must be a format such as" in problem(path, date_format="'); select 1; --")


def test_any_iso_code_reads_but_no_other_letters(tmp_path):
    assert read_column(tmp_path, "revenue", ["1.5 KES", "KES2", "-KES 3", "4 PCS"]) == [1.5, 2, -3, None]


def test_a_currency_that_shows_only_late_in_a_large_file_is_a_bad_row(tmp_path):
    path = saved(tmp_path, "item_id,revenue\n" + "a,$1\n" * 260_000 + "b,€1\n")
    assert read(path, "item_id", "revenue is null") == [("b",)]
