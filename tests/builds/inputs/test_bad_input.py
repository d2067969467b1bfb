import pytest

HEADER = "item_id,period,revenue,brand,category\n"
SOUND = HEADER + "a,2027-01-01,10,x,y\n"
BAD_ROWS = SOUND + (
    "b,2027-01-01,ten,x,y\nc,2027-02-30,1,x,y\n,2027-01-01,1,x,y\nd,2027-01-01,#N/A,x,y\n"
    "e,2027-01-01,100000000000000,x,y\nf,2027-01-01,NaN,x,y\ng,,1,x,y\n#REF!,2027-01-01,1,x,y\n"
    "h,2027-01-01,1,000,x,y\ni,2027-01-01\nblank,2027-01-01,,x,y\nGrand Total,,15,,\n"
)


def test_bad_rows_stop_the_build_with_place_cause_and_remedy(project):
    console = project.give(forecasts=BAD_ROWS).refused()
    for line in (
        'forecasts.csv, row 3, column revenue, "ten": The revenue is not a number. Correct it',
        'row 4, column period, "2027-02-30": The period is not a date. Write it as 2027-01-31',
        "row 5, column item_id: The item_id is blank",
        'row 6, column revenue, "#N/A": The revenue is not a number',
        'row 7, column revenue, "100000000000000": The revenue is too large to hold exactly',
        'row 8, column revenue, "NaN"',
        "row 9, column period: The period is blank",
        'row 10, column item_id, "#REF!": The item_id is a spreadsheet error',
        "row 11: The row has more cells than the header",
        "row 12: The row has fewer cells than the header",
        "set abcd_on_bad_rows: skip",
    ):
        assert line in console


@pytest.mark.slow
def test_skip_leaves_bad_rows_out_and_records_each(project):
    console = project.give(forecasts=BAD_ROWS).build(abcd_on_bad_rows="skip").console
    assert "(bad_row)" in console
    assert project.classes("measure_value") == {"a": 10, "blank": 0}
    assert project.issues("issue, row_number") == {("bad_row", row) for row in range(3, 13)} | {
        ("total_row", 14),
        ("short_plan", None),
    }


@pytest.mark.slow
@pytest.mark.parametrize(
    ("inputs", "settings", "messages"),
    [
        (
            {"forecasts": "SKU,Sales\na,1\n"},
            {},
            [
                "Missing column: item_id. Headers found: SKU, Sales. Name yours in abcd_columns",
                "Missing column: revenue",
            ],
        ),
        ({"forecasts": "item_id,units\na,1\n"}, {}, ["Missing column: revenue (or units and unit_price)"]),
        ({"forecasts": HEADER}, {}, ["The forecasts have no readable rows"]),
        (
            {"forecasts": HEADER + "a,2025-03-01,1,x,y\na,2026-12-01,1,x,y\n"},
            {},
            ["No rows fall in the horizon, 2027-01 to 2027-12. The periods found run from 2025-03-01 to 2026-12-01"],
        ),
        (
            {"forecasts": SOUND + "a,2027-01-01,99999999999999,x,y\n"},
            {},
            ['"a": Its amounts come to more than can be held exactly'],
        ),
        (
            {"forecasts": SOUND + "".join(f"i{n},2027-01-01,99999999999999,x,y\n" for n in range(101))},
            {},
            ["The portfolio adds up to more than can be held exactly"],
        ),
        (
            {
                "forecasts": SOUND,
                "items": "item_id,brand,category,is_promotional\na,x,y,\na,z,y,\nb,x,y,perhaps\n",
                "overrides": "item_id,abcd_class,reason\na,A,one\na,B,two\nb,E,three\nc,A,\n",
            },
            {"abcd_passes": ["division"], "abcd_columns": {"period": "Monat", "sku": "x"}},
            [
                'items.csv, row 3, column brand, "a": This item is listed more than once, with a different brand',
                '"perhaps": The is_promotional is not a flag',
                "Overrides in date give this item both A and B globally",
                '"E": The class for item b must be A, B, C or D',
                "row 5, column reason: The reason is blank",
                "Missing column: division, which a pass groups by",
                "abcd_columns maps sku, which is not one of ours",
            ],
        ),
        ({}, {"abcd_forecasts_file": "no'where.csv"}, ["no'where.csv: No file is there"]),
    ],
)
def test_input_is_refused(project, inputs, settings, messages):
    console = project.give(**inputs).refused("--select", "+int_abcd__portfolio", **settings)
    for message in messages:
        assert message in console


@pytest.mark.slow
def test_a_table_is_checked_as_a_file_is(project):
    project.rows(
        '''
        create table plan as select * from (values
            (1234.0::double, '2027-01', 10.5::double), (2, 'soon', 1),
            (3, '2027-01-31 10:00', 'nan'), (4, '2027-02-01', 1e20)
        ) as plan ("Item ""No""", period, revenue)
        '''
    )
    settings = {"abcd_forecasts": "plan", "abcd_columns": {"item_id": 'item "no"'}, "abcd_passes": []}
    console = project.build(abcd_on_bad_rows="skip", **settings).console
    assert project.classes("measure_value") == {"1234": 10.5}
    assert project.issues() == {
        ("bad_row", "soon"),
        ("bad_row", "nan"),
        ("bad_row", "1e+20"),
        ("short_plan", None),
    }
    assert "3 rows or cells could not be read" in console
    assert any("Item: 2." in message for (message,) in project.issues("message"))


@pytest.mark.slow
def test_barcodes_among_the_units_and_their_factors_name_their_item(project):
    rows = "item_id,brand,category,units,unit_factor,revenue\na,x,y,4006381333931,96385074,1\nb,x,y,2,6,5\n"
    prices = "item_id,brand,category,unit_price\na,x,y,2\nb,x,y,2\n"
    console = project.give(forecasts=rows.replace("revenue", "notes"), items=prices).refused()
    assert 'column item_id, "a": Its amounts come to more than can be held exactly' in console
    assert project.issues() == {("too_large", "a")}
