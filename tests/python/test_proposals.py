"""What the launcher takes from a file's looks, and when it asks instead. No build is made."""

import json
import shlex

import duckdb
import openpyxl
import pytest

from abcd.launcher import request as requests
from abcd.launcher.preview import months_on
from launching import THIS_MONTH, month, months

TWELVE = ",1" * 12


@pytest.mark.parametrize(
    ("plan", "columns", "others"),
    [
        (
            f"SKU,Description,{months(1)}\na,Tea{TWELVE}",
            {"item_id": "SKU", "item_name": "Description"},
            {"as_of": month(1)},
        ),
        (
            f"Plan\n\nItem No.;Product;{months(-3).replace(',', ';')}\na;Tea{';1' * 12}",
            {"item_id": "Item No.", "item_name": "Product"},
            {"as_of": month(-3)},
        ),
        (f"item_id,{months(2, 24)}\na{TWELVE * 2}", None, {"as_of": month(2)}),
        (
            f"Material,EAN,Date,Qty,Net Sales\na,1,{month(4)}-15,2,3",
            {"item_id": "Material", "period": "Date", "revenue": "Net Sales", "units": "Qty"},
            {"as_of": month(4)},
        ),
        (
            "Artikelnummer,Bezeichnung,Marke,Lager,Umsatz\na,b,c,d,1",
            {
                "item_id": "Artikelnummer",
                "item_name": "Bezeichnung",
                "brand": "Marke",
                "location": "Lager",
                "revenue": "Umsatz",
            },
            {},
        ),
        ("SKU,Quantity,Price\na,2,3", {"item_id": "SKU", "units": "Quantity", "unit_price": "Price"}, {}),
        ("SKU,Quantity,Stock value,Cost\na,2,3,4", {"item_id": "SKU", "units": "Quantity"}, {"measure": "units"}),
        (f"SKU,{months(1, form='%b %Y Qty')}\na{TWELVE}", {"item_id": "SKU"}, {"measure": "units", "as_of": month(1)}),
        ("SKU,Sales Rep,Sales,Sales LY,Margin %\na,Ann,1,2,3", {"item_id": "SKU", "revenue": "Sales"}, {}),
        ("item_id,Version,Unit of measure,revenue\na,1,EA,1\nb,2,EA,1\nb,2,CS,1", None, {}),
        ("item_id,SKU,revenue,Sales\na,b,1,2", None, {}),
        ("SKU,Sub-Category,Sales\na,Tea,1", {"item_id": "SKU", "revenue": "Sales"}, {}),
        ("Thing,revenue\na,1", {"item_id": "Thing"}, {}),
        ("SKU,Name,revenue\n1,a,5\n2,b,5\n3,c,5", {"item_id": "SKU", "item_name": "Name"}, {}),
        ("SKU,Site,revenue\n200101,N,5\n200101,S,5", {"item_id": "SKU", "location": "Site"}, {}),
        ("Item,Material,revenue\n1,a,5\n2,b,5\n3,a,5", {"item_id": "Material"}, {}),
        ("SKU,Sales,Price\na,900,4.5\nb,49,7", {"item_id": "SKU", "revenue": "Sales"}, {}),
        ("SKU,Sales,Rate,KDV\na,100,0.2,20\nb,50,0.1,5", {"item_id": "SKU", "revenue": "Sales"}, {}),
        (
            "SKU,Amount,Price,Toplam\na,2,4.5,9\nb,3,7,21",
            {"item_id": "SKU", "revenue": "Toplam", "units": "Amount"},
            {},
        ),
    ],
)
def test_what_is_plain_to_see_is_taken_and_printed(launch, capsys, plan, columns, others):
    assert launch(plan=plan) == ({"columns": columns} if columns else {}) | others
    printed = capsys.readouterr().out
    assert [header for header in (columns or {}).values() if f"Took {header} as" not in printed] == []


@pytest.mark.parametrize("start", [-2, 1])
def test_months_with_no_year_start_near_today_or_in_the_titles_year(launch, start):
    plan = f"item_id,{months(start, form='%b')}\na{TWELVE}"
    assert launch(plan=plan) == {"as_of": month(start)}
    assert launch(plan=f"Our sales plan from 2040 on\n\n{plan}") == {"as_of": f"2040-{month(start)[5:]}"}


def test_a_workbooks_sheet_and_header_are_found_by_the_likely_id(launch, tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Notes", "on", "how", "this", "was", "made"])
    sheet = book.create_sheet("Plan")
    for row in (["Our plan"], ["SKU", months_on(THIS_MONTH, 5), months_on(THIS_MONTH, 6)], ["a", 1, 2]):
        sheet.append(row)
    book.save(tmp_path / "plan.xlsx")
    assert launch("plan.xlsx") == {"columns": {"item_id": "SKU"}, "as_of": month(5)}


def test_each_file_has_its_own_headers(launch):
    found = launch(
        plan="SKU,Description,Qty\na,Tea,1",
        items="Item,Name,Price\na,Tea,2",
        sales="Article,Date,Pieces,Value\na,2026-01-05,1,2",
    )
    assert found["columns"] == {"item_id": ["Item", "SKU"], "item_name": "Name", "unit_price": "Price", "units": "Qty"}
    sales = found["sales_settings"]["abcd_columns"]
    assert [sales[name] for name in ("item_id", "period", "units", "revenue")] == ["Article", "Date", "Pieces", "Value"]
    assert "measure" not in found


@pytest.mark.parametrize(("header", "passes"), [("Notes", []), ("Marke", ["brand"]), ("Brand,Category", None)])
def test_there_is_a_pass_only_for_a_dimension_that_is_there(launch, header, passes):
    assert launch(plan=f"SKU,revenue,{header}\n", with_passes=True).get("passes") == passes


def test_of_two_sheets_it_asks(launch, tmp_path):
    book = openpyxl.Workbook()
    for sheet in (book.active, book.create_sheet("Plan 2027")):
        sheet.append(["SKU", "Sales"])
    book.save(tmp_path / "plan.xlsx")
    with pytest.raises(SystemExit, match="forecasts: Plan 2027"):
        launch("plan.xlsx")


def test_a_header_in_the_vars_that_is_not_there_gives_way_to_no_guess(launch):
    found = launch(plan="item_id,Sales\na,1", vars="{abcd_columns: {revenue: Forcast}}")
    assert found == {"columns": {"revenue": "Forcast"}}


def test_what_the_user_gives_is_left_alone(launch):
    plan = f"SKU,Part,{months(1)}\na,b{TWELVE}"
    assert launch(plan=plan, column=["item_id=Part"], as_of="2030-01") == {
        "columns": {"item_id": "Part"},
        "as_of": "2030-01",
    }
    assert launch(plan=plan, no_guess=True) == {}


@pytest.mark.parametrize(
    ("plan", "question", "arguments"),
    [
        ("SKU,Item No,revenue\na,b,1", "the item's id? It could be: SKU; Item No.", ["--column", "item_id=SKU"]),
        ("Kind,Thing,revenue\nx,a,1\nx,b,1\ny,c,1", "id? It could be: Thing; Kind.", ["--column", "item_id=Thing"]),
        ("Tuote,Ryhmä,revenue\n7,x,5\n12,x,5\n345,y,5", "Tuote; Ryhmä.", ["--column", "item_id=Tuote"]),
        ("ID,Thing,revenue\n1,a,5\n2,b,5\n3,c,5", "Thing: a, b, c (3 items)", ["--column", "item_id=Thing"]),
        ("Item,Product,revenue\n1,a,5\n2,b,5\n3,a,5", "Product; Item.", ["--column", "item_id=Product"]),
        ("SKU,Qty,Gelir\na,2,9.5\nb,3,30", "Gelir: 9.5, 30 (together 39.50)", ["--column", "revenue=Gelir"]),
        ("SKU,Sales,Price\na,900,3.99\nb,50,7", "Sales; Sales as units", ["--column", "revenue=Sales"]),
        ("SKU,Net Sales,Gross Sales\na,1,2", "Net Sales; Gross Sales.", ["--column", "revenue=Net Sales"]),
        ("SKU,Last year sales,Forecast\na,9,1", "Forecast; Last year sales.", ["--column", "revenue=Forecast"]),
        ("SKU,Sales 2026,Budget 2027\na,9,1", "Budget 2027; Sales 2026.", ["--column", "revenue=Budget 2027"]),
        ("SKU,Umsatz Vorjahr,Umsatz\na,9,1", "Umsatz; Umsatz Vorjahr.", ["--column", "revenue=Umsatz"]),
        ("SKU,Actual sales\na,9", "It could be: Actual sales.", ["--column", "revenue=Actual sales"]),
        (
            f"SKU,PU HT,{months(1)}\na,2 €{TWELVE}",
            "units, at the price in PU HT; revenue.",
            ["--column", "unit_price=PU HT", "--vars", "{abcd_period_columns: units}"],
        ),
        (
            f"SKU,Line,{months(1)}\na,Plan qty{TWELVE}\na,Plan revenue{TWELVE}",
            "Plan revenue; Plan qty; all, added together.",
            ["--vars", "{abcd_filter: {Line: Plan revenue}, abcd_period_columns: revenue}"],
        ),
        ("SKU,Version,revenue\na,V1,1\na,V2,1", "V1; V2; all", ["--vars", "{abcd_filter: {Version: V1}}"]),
        (
            f"SKU,{months(-2, 2, 'Act %b-%y')},{months(0, 3, 'Fcst %b-%y')}\na,9,9,1,1,1",
            "(after its actuals); ",
            ["--as-of", month(0)],
        ),
        ("SKU;Umsatz\na;1.200\nb;800", "thousands; decimals.", ["--vars", "{abcd_decimal_mark: ','}"]),
        (
            "SKU,Date,Sales\na,05/06/2999,1\na,03/04/2999,1",
            "the day first; the month first.",
            ["--vars", "{abcd_date_format: dd/mm/yyyy}"],
        ),
        ("SKU,Forecast\na,1", "the revenue? It could be: Forecast.", ["--column", "revenue=Forecast"]),
        (f"SKU,{months(-6, 24)}\na{TWELVE * 2}", "(this month); ", ["--as-of", month(0)]),
        (f"SKU,{months(-30, 24)}\na{TWELVE * 2}", "(for its last 12 months); ", ["--as-of", month(-18)]),
        (f"SKU,Price,{months(1)}\na,2{TWELVE}", "units; revenue.", ["--vars", "{abcd_period_columns: units}"]),
    ],
)
def test_a_doubt_gives_the_whole_command_to_run_next(launch, plan, question, arguments):
    with pytest.raises(SystemExit) as stop:
        launch(plan=plan)
    assert question in str(stop.value)
    assert shlex.split(str(stop.value).splitlines()[-1]) == ["python", "run.py", "classify", "plan.csv", *arguments]


def test_at_a_terminal_it_asks(launch, monkeypatch):
    answers = iter(["7", "2"])
    monkeypatch.setattr(requests.Request, "may_ask", True)
    monkeypatch.setattr("builtins.input", lambda _: next(answers))
    assert launch(plan="item_id,Net Sales,Gross Sales\na,1,2") == {"columns": {"revenue": "Gross Sales"}}


@pytest.mark.parametrize(
    ("more", "message"),
    [
        ({"file": "gone.csv"}, "there is no file"),
        ({"plan": ""}, "because of plan.csv. It is empty"),
        (
            {"plan": "SKU,Sales,Forecast\na,1,2", "column": ["revenue=Forcast"]},
            "no column Forcast. Did you mean Forecast",
        ),
        ({"plan": "SKU", "column": ["SKU"]}, "--column takes our name and your header"),
    ],
)
def test_what_cannot_be_read_is_said_at_once(launch, more, message):
    with pytest.raises(SystemExit, match=message):
        launch(**more)


@pytest.mark.parametrize(("earlier", "is_announced"), [("plan.csv", False), ("north/plan.csv", True)])
def test_another_file_does_not_join_the_history_unannounced(
    launch, tmp_path, capsys, monkeypatch, earlier, is_announced
):
    with duckdb.connect(tmp_path / "abcd.duckdb") as history:
        history.execute(f"""
            create table abcd__runs as
            select *, false as is_backfill, date '2027-01-01' as as_of_date
            from (values (1, 'real', false), (2, 'demo', true)) as runs (publication_number, run_id, is_demo);
            create table int_abcd__receipts as
            select 'real' as run_id, 'forecasts' as input_name, '{tmp_path / earlier}' as source_name
        """)
    launch(plan="item_id,revenue\na,1")
    assert ("joins that history" in capsys.readouterr().out) == is_announced

    monkeypatch.setattr(requests.Request, "may_ask", True)
    monkeypatch.setattr("builtins.input", lambda _: "")
    monkeypatch.setattr("abcd.launcher.history.ROOT", tmp_path)
    launch(plan="item_id,revenue\na,1")
    database = json.loads((tmp_path / "answer.json").read_text())["database"]
    assert database == (str(tmp_path / "trials/plan_csv/abcd.duckdb") if is_announced else None)
