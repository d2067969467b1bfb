"""What the launcher takes from a file's looks, and when it asks instead. No build is made."""

import json
import re

import duckdb
import openpyxl
import pytest

from abcd.launcher.preview import months_on
from guess_cases import commands_in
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
        ("SKU,Quantity,Stock value\na,2,3", {"item_id": "SKU", "units": "Quantity"}, {"measure": "units"}),
        (f"SKU,{months(1, form='%b %Y Qty')}\na{TWELVE}", {"item_id": "SKU"}, {"measure": "units", "as_of": month(1)}),
        ("SKU,Sales Rep,Sales,Sales LY,Margin %\na,Ann,1,2,3", {"item_id": "SKU", "revenue": "Sales"}, {}),
        ("item_id,Version,Unit of measure,revenue\na,1,EA,1\nb,2,EA,1\nb,2,CS,1", None, {}),
        ("item_id,SKU,revenue,Sales\na,b,1,2", None, {}),
        ("SKU,Sub-Category,Sales\na,Tea,1", {"item_id": "SKU", "revenue": "Sales"}, {}),
        ("Product Name,revenue\na,1", {"item_id": "Product Name"}, {}),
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
    assert [
        header for header in (columns or {}).values() if not re.search(rf"(?m)^ +\d+  (?!Unused).*{header}", printed)
    ] == []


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
    assert launch("plan.xlsx") == {"sheet": {"forecasts": "Plan"}, "columns": {"item_id": "SKU"}, "as_of": month(5)}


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
    ("plan", "arguments"),
    [
        ("Thing,revenue\na,1", "--column item_id=Thing"),
        ("SKU,Item No,revenue\na,b,1", "--column item_id=SKU"),
        ("Kind,Thing,revenue\nx,a,1\nx,b,1\ny,c,1", "--column item_id=Thing"),
        ("Tuote,Ryhmä,revenue\n7,x,5\n12,x,5\n345,y,5", "--column item_id=Tuote"),
        ("ID,Thing,revenue\n1,a,5\n2,b,5\n3,c,5", "--column item_id=Thing"),
        ("Item,Product,revenue\n1,a,5\n2,b,5\n3,a,5", "--column item_id=Product"),
        ("SKU,Qty,Gelir\na,2,9.5\nb,3,30", "--column revenue=Gelir"),
        ("SKU,Sales,Price\na,900,3.99\nb,50,7", "--column revenue=Sales"),
        ("SKU,Gross Sales,Net Sales\na,2,1", "--column revenue=Net Sales"),
        ("SKU,Last year sales,Forecast\na,9,1", "--column revenue=Forecast"),
        ("SKU,Sales 2026,Budget 2027\na,9,1", "--column revenue=Budget 2027"),
        ("SKU,Umsatz Vorjahr,Umsatz\na,9,1", "--column revenue=Umsatz"),
        ("SKU,Actual sales\na,9", "--column revenue=Actual sales"),
        ("SKU,Lost sales\na,9", "--column revenue=Lost sales"),
        ("SKU,Forecast\na,1", "--column revenue=Forecast"),
        ("SKU,Launched,revenue\na,2020-01-15,1\nb,2021-03-20,1", "--vars {abcd_sum_across: [Launched]}"),
        (f"SKU,PU HT,{months(1)}\na,2 €{TWELVE}", "--column unit_price=PU HT --vars {abcd_period_columns: units}"),
        (f"SKU,Price,{months(1)}\na,2{TWELVE}", "--column unit_price=Price --vars {abcd_period_columns: units}"),
        (
            f"SKU,Line,{months(1)}\na,Plan qty{TWELVE}\na,Plan revenue{TWELVE}",
            "--vars {abcd_filter: {Line: Plan revenue}, abcd_period_columns: revenue}",
        ),
        ("SKU,Version,revenue\na,V1,1\na,V2,1", "--vars {abcd_filter: {Version: V1}}"),
        ("SKU;Umsatz\na;1.200\nb;800", "--vars {abcd_decimal_mark: ','}"),
        ("SKU,Date,Sales\na,05/06/2099,1\na,03/04/2099,1", "--vars {abcd_date_format: dd/mm/yyyy}"),
        (f"SKU,{months(-2, 2, 'Act %b-%y')},{months(0, 3, 'Fcst %b-%y')}\na,9,9,1,1,1", f"--as-of {month(0)}"),
        (f"SKU,{months(-6, 24)}\na{TWELVE * 2}", f"--as-of {month(0)}"),
        (f"SKU,{months(-30, 24)}\na{TWELVE * 2}", f"--as-of {month(-18)}"),
    ],
)
def test_a_guess_stops_it_and_every_command_that_it_prints_goes_on(launch, capsys, plan, arguments):
    with pytest.raises(SystemExit) as stop:
        launch(plan=plan)
    assert "\n ? " in capsys.readouterr().out
    commands = commands_in(str(stop.value))
    assert " ".join(commands[0]) == f"classify plan.csv {arguments}"
    assert len({json.dumps(launch(command=command)) for command in commands}) == len(commands)


def test_earlier_classes_are_offered_as_the_baseline_whether_or_not_the_sales_fall_with_them(launch):
    with pytest.raises(SystemExit) as stop:
        launch(plan="SKU,Sales,Kategorie\na,900,A\nb,50,B\nc,3,C")
    as_baseline, _, as_groups = (launch(command=own, with_passes=True) for own in commands_in(str(stop.value)))
    assert (as_baseline["passes"], as_baseline["columns"]["abcd_class"][-1]) == ([], "Kategorie")
    assert (as_baseline["class_codes"]["D"], as_groups["passes"]) == ("C", ["category"])
    with pytest.raises(SystemExit, match="abcd_baseline_file"):
        launch(plan="SKU,Sales,Kategorie\na,900,B\nb,50,A\nc,3,C")
    assert launch(plan="SKU,Sales,Kategorie\na,900,A\nb,50,K\nc,3,C", with_passes=True)["passes"] == ["category"]


@pytest.mark.parametrize(("gross", "net"), [("Bruttobetrag", "Nettobetrag"), ("Zahlung", "Ertrag")])
def test_a_lines_number_is_no_price(launch, gross, net):
    lines = [(10, "a", 87, 3.35), (20, "b", 55, 5.45), (10, "c", 20, 7.55), (20, "d", 9, 9.65)] * 2
    rows = [
        f"{at},{item},{units + n},{(units + n) * price * 1.19:.2f},{(units + n) * price:.2f}"
        for n, (at, item, units, price) in enumerate(lines)
    ]
    with pytest.raises(SystemExit) as stop:
        launch(plan="\n".join([f"Pos,SKU,Menge,{gross},{net}", *rows]))
    assert launch(command=commands_in(str(stop.value))[0])["columns"]["revenue"] == net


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
    launch, tmp_path, capsys, monkeypatch, request, earlier, is_announced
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

    request.getfixturevalue("terminal").extend(["", ""])
    monkeypatch.setattr("abcd.launcher.history.ROOT", tmp_path)
    launch(plan="item_id,revenue\na,1")
    database = json.loads((tmp_path / "answer.json").read_text())["database"]
    assert database == (str(tmp_path / "trials/plan_csv/abcd.duckdb") if is_announced else None)
