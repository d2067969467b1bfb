"""Rows that are not data. Each plan is written as its rows, with a slash between them."""

import re

import pytest

from reading import describe, doubts, problem, read, saved


def plan(folder, rows):
    return saved(folder, rows.replace(" / ", "\n") + "\n")


def totals(path, **options):
    return [row for (row,) in read(path, "source_row", "row_role = 'total' and is_first_cell", **options)]


TOTALS = {
    "item_id,revenue / P1,60 / P2,30 / Total,90": [4],
    "item_id,revenue / 合计,90 / P1,60 / P2,30": [2],
    "item_id,revenue / P1,33 / P2,33 / P3,33 / P4,33 / Итого,133": [6],
    "item_id,revenue / P1,60 / P2,30 / Wren Total,90 / P3,10 / Lark Total,10 / Grand Total,100": [4, 6, 7],
    "item_id,revenue / Total Wren,90 / P1,60 / P2,30 / Total Lark,15 / P3,10 / P4,5": [2, 5],
    "item_id,revenue / P1,60 / P2,30 / ,90 / P3,10 / P4,5 / ,15 / ,105": [4, 7, 8],
    "item_id,revenue / P1,60 / P2,30 / Total,90 / Total,180": [4, 5],
    "item_id,revenue / P1,60 / Colgate Total,7 / P2,30 / Total,97": [5],
    "item_id,revenue / P1,60 / P2,-80 / *,-20 / P3,10 / *,10 / **,-10": [4, 6, 7],
    "item_id,Customer,revenue / P0,x,5 / P1,x,10 / P1,y,20 / P1,Total,30": [5],
    "brand,item_id,revenue / Wren,,90 / ,P1,60 / ,P2,30 / Lark,,10 / ,P3,10": [2, 5],
    "item_id,period,revenue / P1,2027-01,1 / P1,2027-02,2 / P2,2027-01,3 / Summe,2027-01,4 / Summe,2027-02,2": [5, 6],
    "item_id,location,revenue / P1,EU,9 / P1, DE,6 / P1, FR,3 / P1,Asia,1 / P1, JP,1": [2, 5],
    "item_id,Jan,Feb / All,7,7 /  Tools,6,6 /   P1,4,4 /   P2,2,2 /  Paint,1,1 /   P3,1,1": [2, 3, 6],
}


@pytest.mark.parametrize("rows", TOTALS)
def test_a_plain_sum_is_left_out(tmp_path, rows):
    assert totals(plan(tmp_path, rows)) == TOTALS[rows]


@pytest.mark.parametrize(
    "rows",
    [
        "item_id,revenue / P1,60 / P2,30 / Total,50",
        "item_id,revenue / P1,60 / P2,30 / P3,10 / Total,40",
        "item_id,revenue / P1,60 / P2,30 / P3,90",
        "item_id,revenue / P1,10 / Colgate Total,10 / P3,10",
        "item_id,revenue / P1,10 / P2,20 / Total Care,30 / P4,7",
        "item_id,revenue / P1,20 / P2,10 / P3,10 / P4,10 / P5,10",
        "item_id,revenue / P1,10 /  P2,10 / P3,10 /  P4,10",
        "item_id,location,item_name,revenue / P1,N,Total,10 / P1,N,Total,10 / P1,N,Total,20",
        "item_id,brand,revenue / P1,Shell,10 / P2,Shell,20 / P3,Total,30",
        "item_id,item_name,revenue / P1,Soap,10 / P2,Oil,20 / ,Colgate Total,31",
        "item_id,item_name,revenue / P1,Soap,10 / P2,Oil,20 / ,Salt,30",
        "item_id,location,revenue / P1,N,10 / P1,S,20 / ,E,30",
    ],
)
def test_a_name_alone_or_a_chance_sum_drops_nothing(tmp_path, rows):
    path = plan(tmp_path, rows)
    assert totals(path) == []
    assert len(read(path, "source_row")) == rows.count(" / ")
    assert not doubts(path)


@pytest.mark.parametrize(
    "rows",
    [
        "item_id,revenue / Tools,90 / P1,60 / P2,30 / Paint,10 / P3,10",
        "item_id,revenue / P1,60 / P2,30 / Tools,90 / P3,10 / Paint,10",
        "item_id,revenue / Tools,95 /  P1,60 /  P2,30 / Paint,15 /  P3,10 /  P4,5",
        "item_id,revenue / P0,5 / Tools,90 /  P1,60 /  P2,30",
    ],
)
def test_what_only_may_be_a_sum_is_kept_and_named(tmp_path, rows):
    path = plan(tmp_path, rows)
    assert "Tools (row" in doubts(path)
    assert read(path, "row_role", "item_id = 'Tools'") == [(None,)]
    assert not doubts(path, not_totals=["tools", "Paint"])


DIVIDED_LINES = {
    "item_id,year,month,revenue": ["2027,Jan", "2028,Jan"],
    "item_id,year,Jan": ["2027", "2028"],
    "item_id,month,week,revenue": ["2027-01,1", "2027-01,2"],
    "item_id,period,Customer,revenue": ["2027-01,x", "2027-01,y"],
    "item_id,Customer,revenue": ["x", "y"],
}


@pytest.mark.parametrize("header", DIVIDED_LINES)
def test_a_total_is_found_when_each_line_has_its_period_twice(tmp_path, header):
    def divided(lines):
        first, second = DIVIDED_LINES[header]
        rows = [f"{name},{first},{amount} / {name},{second},{10 * amount}" for name, amount in lines.items()]
        return plan(tmp_path, " / ".join([header, *rows]))

    assert totals(divided({"P1": 60, "P2": 30, "Colgate Total": 80, "P3": 7})) == []
    assert totals(divided({"P1": 60, "P2": 30, "Wren Total": 90, "P3": 7, "Lark Total": 7})) == [6, 7, 10, 11]
    assert totals(divided({"Tools": 90, " P1": 60, " P2": 30, "Paint": 7, " P3": 7})) == [2, 3, 8, 9]
    flat_tree = divided({"Tools": 90, "P1": 60, "P2": 30, "Paint": 7, "P3": 7})
    assert totals(flat_tree) == []
    assert re.fullmatch(r"Tools \(row 2\) may be the sum .* Paint \(row 8\) may be the sum .*", doubts(flat_tree))


def test_headings_rules_and_page_breaks_are_no_items(tmp_path):
    page = "15.12.2026 Plan 1 / ------- / |item_id|revenue| / |-----| / |{}|1,5| / -------"
    assert read(plan(tmp_path, f"{page.format('a')} / {page.format('b')}"), "item_id") == [("a",), ("b",)]
    assert read(plan(tmp_path, "item_id,revenue / ---,--- / a,1"), "item_id") == [("a",)]
    assert read(plan(tmp_path, "item_id,revenue / Tools, /  a,1 /  b,2"), "trim(item_id)") == [("a",), ("b",)]


def test_a_second_table_is_refused(tmp_path):
    path = plan(tmp_path, "item_id,202701,202702 / a,1,2 / item_id,202801,202802 / a,3,4")
    assert "Row 3 is a second header" in problem(path)


def test_filling_down_skips_totals_and_takes_headings(tmp_path):
    path = plan(
        tmp_path,
        "brand,item_id,location,revenue / Wren,P1,N,10 / ,,S,20 / ,,E,30 / Wren Total,,,60 / Lark,,, / ,P2,N,1 / ,,,61",
    )
    assert read(path, "brand, item_id, location", fill_down=["brand", "item_id"]) == [
        ("Wren", "P1", "N"),
        ("Wren", "P1", "S"),
        ("Wren", "P1", "E"),
        ("Lark", "P2", "N"),
    ]


def test_a_subtotal_that_does_not_add_up_is_not_filled_down_quietly(tmp_path):
    path = plan(tmp_path, "brand,item_id,revenue / Wren,P1,10 / Wren,P2,20 / Wren Total,,45")
    assert "(row 4)" in doubts(path, fill_down=["item_id"])


def test_a_filled_down_year(tmp_path):
    path = plan(tmp_path, "year,month,item_id,revenue / 2028,Jan,a,1 / ,Feb,a,2")
    assert read(path, "period::text", fill_down=["year"]) == [("2028-01-01",), ("2028-02-01",)]
    assert read(path, "period::text") == [("2028-01-01",), (None,)]


@pytest.mark.parametrize("later", ["", "e,90\nf,35\nFinch Total,125\n"])
def test_a_stale_subtotal_keeps_no_good_one_as_an_item(tmp_path, later):
    whole = 1060 + 125 * bool(later)
    text = f"item_id,revenue\na,500\nb,250\nWren Total,750\nc,200\nd,110\nLark Total,400\n{later}Total,{whole}\n"
    totals = read(saved(tmp_path, text), "item_id", where="row_role = 'total'")
    assert totals == [("Wren Total",), *[("Finch Total",)] * bool(later), ("Total",)]


@pytest.mark.parametrize(
    ("rows", "kept", "doubted"),
    [
        ("Desks (2),,,900 / Oak,S1,,500 / Eggs (6),S2,,400 / Rugs (1),,,7 / Mat,S3,,7", "Oak, Eggs (6), Mat", ""),
        ("Desks (2),,,900 / Oak,,,500 / Pine,,,400 / Mat,,,7", "Desks (2), Oak, Pine, Mat", "Desks (2)"),
        ("Cola (1),,,5 / Eggs (2),,,5 / Tea,,,3 / Mat,,,9", "Cola (1), Eggs (2), Tea, Mat", ""),
        ("Desks,,,9 / Oak,S1,,5 / Pine,S2,,4 / Rugs,,,7 / Mat,S3,,7", "Desks, Oak, Pine, Rugs, Mat", "Desks, Rugs"),
        ("Desks,,5,9 / Oak,,2,5 / Pine,,3,4 / Rugs,,1,7 / Mat,,1,7", "Desks, Oak, Pine, Rugs, Mat", "Desks, Rugs"),
        ("Desks,,1,9 / Oak,,2,5 / Pine,,3,4 / Rugs,,1,7 / Mat,,1,7", "Desks, Oak, Pine, Rugs, Mat", ""),
    ],
)
def test_the_heads_of_a_grouped_export_are_left_out_if_they_count_their_rows_and_otherwise_doubted(
    tmp_path, rows, kept, doubted
):
    path = saved(tmp_path, "item_id,Order,units,revenue\n" + rows.replace(" / ", "\n"))
    assert ", ".join(item for (item,) in read(path, "item_id")) == kept
    assert ", ".join(note.item_id for note in describe(path)[0].notes if "beside it" in note.message) == doubted
