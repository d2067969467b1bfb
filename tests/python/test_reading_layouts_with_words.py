"""Words beside a year, further figures under a month, a row of units, wide digits and floats for years."""

import pytest

from reading import doubts, problem, read, saved


@pytest.mark.parametrize(("word", "is_known"), [("год", True), ("rok", True), ("năm", True), ("metai", False)])
def test_a_year_with_a_word_is_the_year_of_its_months(tmp_path, word, is_known):
    path = saved(tmp_path, f",2027 {word},,{word} 2028,\nitem_id,Jan,Feb,Mar,Apr\nP1,1,2,3,4\n")
    assert read(path, "period::text") == [("2027-01-01",), ("2027-02-01",), ("2028-03-01",), ("2028-04-01",)]
    assert ("abcd_period_labels" in doubts(path)) != is_known


@pytest.mark.parametrize(
    ("name", "is_doubted"), [("Weight", False), ("Kg", False), ("Вес", False), ("Volume", True), ("Budget", True)]
)
def test_a_third_figure_is_left_out(tmp_path, name, is_doubted):
    path = saved(tmp_path, f",2027-01,,,2027-02,,\nitem_id,Qty,Amount,{name},Qty,Amount,{name}\nP1,1,10,7,2,20,7\n")
    assert read(path, "units, revenue") == [(1, 10), (2, 20)]
    assert bool(doubts(path)) == is_doubted


def test_of_two_quantities_the_plainer_is_read_wherever_it_stands(tmp_path):
    path = saved(tmp_path, ",2027-01,,,2027-02,,\nitem_id" + ",Stock Qty,Qty,Amount" * 2 + "\nP1,7,1,10,7,2,20\n")
    assert read(path, "units") == [(1,), (2,)]
    assert "stock qty" in doubts(path)


@pytest.mark.parametrize("units", [",,EUR,pcs", "[-],[yyyy-mm],[k€],[Stk]", "Unit,,'000 USD,", ",,Dollars,pcs"])
@pytest.mark.parametrize("has_period", [True, False])
def test_a_row_of_units_is_part_of_the_header(tmp_path, units, has_period):
    path = saved(tmp_path, f"item_id,{'period' if has_period else 'Note'},revenue,units\n{units}\nP1,2027-01,5,2\n")
    assert read(path, "item_id, revenue, units, source_row", where="true") == [("P1", 5, 2, 3)]


def test_units_under_months_say_what_those_hold(tmp_path):
    plan = "item_id,2027-01,2027-02\n,{},{}\nP1,1,2\n"
    assert read(saved(tmp_path, plan.format("[pcs]", "[pcs]")), "units") == [(1,), (2,)]
    assert read(saved(tmp_path, plan.format("EUR", "EUR")), "revenue") == [(1,), (2,)]
    assert "more than one currency" in problem(saved(tmp_path, plan.format("EUR", "USD")))
    assert "abcd_period_labels" in doubts(saved(tmp_path, plan.format("EUR", "kEUR")))


@pytest.mark.parametrize("row", [",EUR/100", ",#N/A", "P0,EUR"])
def test_a_row_that_may_be_more_than_units_stays_a_row(tmp_path, row):
    assert len(read(saved(tmp_path, f"item_id,revenue\n{row}\nP1,5\n"), "revenue", where="true")) == 2


def test_full_width_digits(tmp_path):
    path = saved(tmp_path, "item_id,period,revenue\nＰ１,２０２７／０２,１，２３４．５\nP2,２０２７年３月,（２０）\n")
    assert read(path) == [("Ｐ１", "2027-02-01", 1234.5), ("P2", "2027-03-01", -20)]


@pytest.mark.parametrize(
    "content",
    [
        "item_id,year,month,revenue\nP1,2028.0,1.0,1\nP1,2028.0,10.0,2\n",
        "item_id,period,revenue\nP1,202801.0,1\nP1,202810.0,2\n",
        ",2028.0,\nitem_id,Jan,Oct\nP1,1,2\n",
    ],
)
def test_whole_numbers_that_were_saved_as_floats(tmp_path, content):
    assert read(saved(tmp_path, content)) == [("P1", "2028-01-01", 1), ("P1", "2028-10-01", 2)]
