import gzip

import duckdb
import pytest

from abcd.reading.model import rows_of
from reading import describe, doubts, problem, read, saved

PLAN = "item_id,period,revenue\nCrème,2027-01-01,1200\n007,2027-02-01,30\n"
ROWS = [("Crème", "2027-01-01", 1200), ("007", "2027-02-01", 30)]
FORMS = {
    "plain": PLAN,
    "byte order mark": PLAN.encode("utf-8-sig"),
    "utf-16": PLAN.replace(",", "\t").encode("utf-16"),
    "utf-16 with no mark": PLAN.encode("utf-16-be"),
    "cp1252": PLAN.encode("cp1252"),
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
    ("name", "encoding"), [("Крем для рук увлажняющий", "cp1251"), ("Żel pod prysznic mały, różowy", "cp1250")]
)
def test_other_code_pages_are_noted_until_confirmed(tmp_path, name, encoding):
    path = saved(tmp_path, f"item_id;revenue\n{name};1\n".encode(encoding))
    assert "Set abcd_encoding to confirm" in doubts(path)
    assert read(path, "item_id", encoding=encoding) == [(name,)]
    assert not doubts(path, encoding=encoding)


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


@pytest.mark.parametrize(
    ("name", "encoding"),
    [
        ("洗发水 沐浴露 护手霜", "cp936"),
        ("서울 부산 대구 인천 광주 대전 울산 제주", "cp949"),
        ("シャンプー 東京", "cp932"),
        ("洗髮精 沐浴乳 台北", "cp950"),
        ("北京", "cp936"),
        ("서울", "cp949"),
        ("茶", "cp936"),
    ],
)
def test_east_asian_code_pages(tmp_path, name, encoding):
    assert read(saved(tmp_path, f"item_id,revenue\n{name},1\n".encode(encoding)), "item_id") == [(name,)]


def test_punctuation_tells_headers_apart_only_when_it_must(tmp_path):
    assert read(saved(tmp_path, "Item-ID.,Revenue %,Revenue ($)\na,1,2\n"), "item_id, revenue") == [("a", 2)]
    assert read(saved(tmp_path, "item_id,Revenue*,Revenue\na,1,2\n"), "revenue") == [(2,)]


def test_a_long_file_streams_past_a_short_list(tmp_path):
    plan = saved(tmp_path, "item_id,revenue\n" + "a,1\n" * 20_000)
    with duckdb.connect() as connection:
        connection.execute(f"create view plan as {rows_of(describe(plan))}")
        connection.execute("create table prices as select range::text as item_id, 2 as price from range(1000)")
        query = "select count(*), sum(revenue), sum(price) from plan left join prices using (item_id)"
        assert connection.execute(query).fetchall() == [(20_000, 20_000, None)]
        # DuckDB holds a join's right side in memory. To hold the plan, it would turn this into a right join.
        assert '"Join Type": "LEFT"' in connection.execute(f"explain (format json) {query}").fetchall()[0][1]
