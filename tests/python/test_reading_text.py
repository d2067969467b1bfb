import gzip

import duckdb
import pytest

from abcd.reading.model import values_of
from reading import describe, doubts, problem, read, saved

PLAN = "item_id,period,revenue\nCrème,2027-01-01,1200\n007,2027-02-01,30\n"
ROWS = [("Crème", "2027-01-01", 1200), ("007", "2027-02-01", 30)]
FORMS = {
    "plain": PLAN,
    "byte order mark": PLAN.encode("utf-8-sig"),
    "utf-16": PLAN.replace(",", "\t").encode("utf-16"),
    "gzip": gzip.compress(PLAN.encode()),
    "semicolons": PLAN.replace(",", ";"),
    "tabs": PLAN.replace(",", "\t"),
    "pipes": PLAN.replace(",", "|"),
    "sep line": "sep=;\n" + PLAN.replace(",", ";"),
    "crlf": PLAN.replace("\n", "\r\n"),
    "cr": PLAN.replace("\n", "\r"),
    "mixed line ends": PLAN.replace("\n", "\r\n", 2),
    "no last line end": PLAN.rstrip(),
    "titles": "Demand plan, v3\n\nExported 1.12.2026\n" + PLAN,
    "blank rows": PLAN.replace("\n", "\n\n,,\n"),
    "unnamed columns": "".join(f",{line},,\n" for line in PLAN.splitlines()),
    "extra columns": "".join(f'{line},"a note, with ""quotes""\nand two lines"\n' for line in PLAN.splitlines()),
    "padded headers": PLAN.replace("item_id,period,revenue", " Item  ID , PERIOD,Revenue\u00a0"),
    "protected zeros": PLAN.replace("007", '"=""007"""'),
    "year and month": "item_id,Year,Month,revenue\nCrème,2027,1,1200\n007,2027,Feb,30\n",
}


@pytest.mark.parametrize("form", FORMS)
def test_form(tmp_path, form):
    assert read(saved(tmp_path, FORMS[form])) == ROWS


@pytest.mark.parametrize("name", ["my plan.csv", 'l\'été "27".tsv', "plan[1].csv", "plan.xls", "{{ x }}'); --.csv"])
def test_any_file_name(tmp_path, name):
    assert read(saved(tmp_path, PLAN, name)) == ROWS


@pytest.mark.parametrize(
    ("name", "encoding", "as_western"),
    [
        ("Genève", "cp1252", "Genève"),
        ("£5 off", "cp1252", "£5 off"),
        ("Крем", "cp1251", "Êðåì"),
        ("Żel", "cp1250", "¯el"),
        ("北京", "cp936", "±±¾©"),
    ],
)
def test_a_code_page_is_never_guessed(tmp_path, name, encoding, as_western):
    path = saved(tmp_path, f"item_id;revenue\na;2\n{name};1\n".encode(encoding))
    assert f'would be "{as_western}". If that is right, set abcd_encoding: cp1252' in problem(path)
    assert read(path, "item_id", encoding=encoding) == [("a",), (name,)]


def test_the_setting_serves_only_text_that_does_not_say_what_it_is(tmp_path):
    for content in (PLAN.encode(), PLAN.encode("utf-8-sig"), PLAN.encode("utf-16")):
        assert read(saved(tmp_path, content), encoding="cp1251") == ROWS
    unmarked = saved(tmp_path, PLAN.encode("utf-16-be"))
    assert "set abcd_encoding to utf-16-le or utf-16-be" in problem(unmarked)
    assert read(unmarked, encoding="utf-16-be") == ROWS


def numbered(count, odd_lines):
    lines = {number: f"{number - 1:03},Thing,{number}" for number in range(2, count + 2)}
    return "\n".join(["item_id,item_name,revenue", *(lines | odd_lines).values(), ""])


@pytest.mark.parametrize(
    ("count", "odd_lines"),
    [
        (10, {9: '"008,Thing,9'}),
        (10, {9: '008,"Thing,9'}),
        (10, {9: '008,Thing,"9'}),
        (10, {11: '010,Thing,"11'}),
        (10, {5: '004,"Thing,5', 9: '008,Pipe 3",9'}),
        (10, {5: '"004,Thing,5', 9: '"008,Thing,9'}),
        (5_000, {3: '002,"Thing,3'}),
        (300_000, {602: '601,"Thing,602'}),
        (300_000, {299_990: '"x,Thing,1'}),
    ],
    ids=str,
)
@pytest.mark.parametrize("title", ["", "Plan\n\n"])
def test_an_unclosed_quote_is_an_error_that_gives_its_line(tmp_path, count, odd_lines, title):
    line = min(odd_lines) + title.count("\n")
    assert f"line {line} has an unclosed quote" in problem(saved(tmp_path, title + numbered(count, odd_lines)))


def test_quotes_that_are_closed_or_are_inches_lose_no_row(tmp_path):
    odd_lines = {2: '001,"Wide, long\nand, heavy",2', 3: '002,Pipe 3",3', 4: '003,"Hose ""XL""" ,4'}
    assert len(read(saved(tmp_path, numbered(5, odd_lines)), "item_id")) == 5


@pytest.mark.parametrize(
    ("row", "statistic"),
    [
        ("Keskmine,32,34,41", "mean"),
        ("Suurim,67,50,73", "largest"),
        ("Vähim,10,21,9", "smallest"),
        ("Soap,32,34,9", ""),
    ],
)
def test_a_row_that_sums_up_the_others_under_an_unknown_word_is_doubted(tmp_path, row, statistic):
    path = saved(tmp_path, f"item_id,2027-01,2027-02,2027-03\nP1,10,50,9\nP2,19,31,73\nP3,67,21,41\n{row}\n")
    assert (f"is, in every period, the {statistic} of" in doubts(path)) if statistic else not doubts(path)
    assert not doubts(path, not_totals=[row.split(",")[0]])


@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
def test_rows_are_numbered_as_a_spreadsheet_shows_them(tmp_path, line_end):
    path = saved(tmp_path, "Title\n\nitem_id,revenue\na,1\n\n\nb,2\n".replace("\n", line_end))
    assert read(path, "item_id, source_row") == [("a", 4), ("b", 7)]


@pytest.mark.parametrize("quote", ["", '"'])
def test_a_late_row_that_contradicts_the_detection_is_not_read(tmp_path, quote):
    body = f"{quote}a{quote};1/13/2027;1.5\n" * 60_000
    path = saved(tmp_path, f"item_id;period;revenue\n{body}b;1/13/2027;1,5\nc;13/1/2027;1\nd;1/13/2027;1;5;6;7\n")
    columns = "item_id, source_row, period is null, revenue is null, shape_problem is not null"
    assert read(path, columns)[-3:] == [
        ("b", 60_002, False, True, False),
        ("c", 60_003, True, False, False),
        ("d", 60_004, False, False, True),
    ]


def test_a_glob_refuses_files_whose_columns_differ(tmp_path):
    saved(tmp_path, PLAN, "a.csv")
    saved(tmp_path, "lock", "~$a.csv")
    saved(tmp_path, "item_id,revenue\nx,1\n", "b.csv")
    assert len(describe(tmp_path / "*.csv")) == 2
    assert "It lacks columns that the other files have: period" in problem(tmp_path / "*.csv")


REFUSED = {
    "It is empty": b"",
    "not a text file": bytes(range(256)) * 20,
    "It holds HTML": "<html><table></table></html>",
    "not a whole gzip file": gzip.compress(PLAN.encode() * 50)[:-20],
    "not a whole Parquet file": b"PAR1" + bytes(50),
    "not a readable workbook": b"PK\x03\x04" + bytes(50),
    "is cut off": PLAN.encode("utf-16")[:-1],
    "cannot be split into cells": PLAN + 'a,2027-01-01,"12\nb,"2027',
    "It is UTF-8 but for some lines": PLAN.encode() + "Café,2027-01-01,1\n".encode("cp1252"),
    "More than one column could be revenue": "item_id,revenue,Revenue\na,1,2\n",
    "more than 1,000 columns": "item_id" + ",x" * 1000 + "\n",
    "a line of more than 1,000,000 bytes": "x" * 3_000_000,
    "a cell of more than 32,767 characters": PLAN + "x" * 40_000 + ",2027-01-01,1\n",
}


@pytest.mark.parametrize("message", REFUSED)
def test_an_unreadable_file_gets_one_line(tmp_path, message):
    assert message in problem(saved(tmp_path, REFUSED[message]))


WIDE = {
    "item_id,Jan-27,Feb-27,Total\na,1,2,3\n": ["2027-01-01", "2027-02-01"],
    "item_id,2027-01,Q1,2027-04,FY27\na,1,1,2,3\n": ["2027-01-01", "2027-04-01"],
    "item_id,1/2/2027,1/3/2027\na,1,2\n": ["2027-02-01", "2027-03-01"],
    "item_id,December,January\na,1,2\n": ["2027-12-01", "2028-01-01"],
    "item_id,Year,Jan,Feb\na,2030,1,2\n": ["2030-01-01", "2030-02-01"],
}


@pytest.mark.parametrize("text", WIDE)
def test_wide_plan(tmp_path, text):
    first, second = WIDE[text]
    assert read(saved(tmp_path, text), horizon_start="2027-07-01", horizon_end="2028-07-01") == [
        ("a", first, 1),
        ("a", second, 2),
    ]


def test_a_misspelt_month_is_not_dropped(tmp_path):
    assert 'Column "Febuary" stands with the months' in problem(saved(tmp_path, "item_id,Jan,Febuary,Mar\na,1,2,3\n"))


def test_punctuation_tells_headers_apart_only_when_it_must(tmp_path):
    assert read(saved(tmp_path, "Item-ID.,Revenue %,Revenue ($)\na,1,2\n"), "item_id, revenue") == [("a", 2)]
    assert read(saved(tmp_path, "item_id,Revenue*,Revenue\na,1,2\n"), "revenue") == [(2,)]


def test_a_long_file_streams_past_a_short_list(tmp_path):
    plan = saved(tmp_path, "item_id,revenue\n" + "a,1\n" * 20_000)
    with duckdb.connect() as connection:
        connection.execute(f"create view plan as {values_of(describe(plan))}")
        connection.execute("create table prices as select range::text as item_id, 2 as price from range(1000)")
        query = "select count(*), sum(revenue), sum(price) from plan left join prices using (item_id)"
        assert connection.execute(query).fetchall() == [(20_000, 20_000, None)]
        # DuckDB holds a join's right side in memory. To hold the plan, it would turn this into a right join.
        assert '"Join Type": "LEFT"' in connection.execute(f"explain (format json) {query}").fetchall()[0][1]
