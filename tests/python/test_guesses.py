"""With no terminal, the first command that the launcher prints reads each kind of misleading file rightly."""

import re
import shutil

import pytest

from guess_cases import CASES, LANGUAGES, commands_in, translated
from workbooks import xlsx

# The build stops on these, and test_guessed_builds.py has them.
OF_THE_BUILD = ["discount", "one_stale_subtotal", "duplicate_rows", "moves_not_sales", "bundle_and_parts"]
WITH_VALUES = {name: case for name, case in CASES.items() if "values" in case and name[:-4] not in OF_THE_BUILD}
# With one row for each item and no amount, only a header could say that a column is a price.
NEED_A_WORD = ["amount_is_quantity.csv"]


@pytest.fixture
def first_reading(launch, capsys):
    def screen(*arguments, **files):
        """Return it, and whether it took a command. Each other command must leave no guess either."""
        try:
            launch(*arguments, **files)
            return capsys.readouterr().out, False
        except SystemExit as stop:
            commands = commands_in(str(stop))
            assert commands, stop
        for command in reversed(commands):
            capsys.readouterr()
            launch(command=command)
        return capsys.readouterr().out, True

    return screen


def assert_gives(screen, values):
    largest = sorted(values.items(), key=lambda own: -own[1])[:3]
    assert f"{len(values)} items, {sum(values.values()):,} " in screen, screen
    assert re.search("Largest +" + "; ".join(f"{item}[^;]* {value:,}" for item, value in largest), screen), screen


@pytest.mark.parametrize("name", WITH_VALUES)
def test_each_case(first_reading, tmp_path, name):
    shutil.copy(CASES[name]["path"], tmp_path)
    screen, has_asked = first_reading(name)
    assert_gives(screen, CASES[name]["values"])
    assert not (has_asked and CASES[name].get("quiet"))


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("name", [own for own in WITH_VALUES if own.endswith(".csv") and own not in NEED_A_WORD])
def test_each_case_in_a_language_that_we_do_not_know(first_reading, name, language):
    assert_gives(first_reading(plan=translated(CASES[name], language))[0], CASES[name]["values"])


@pytest.mark.parametrize(
    ("files", "values", "must_ask"),
    [
        ({"plan": "SKU;Umsatz pro Tag;Verkauft\na;9,5;20\nb;1,5;700"}, {"a": 20, "b": 700}, True),
        ({"plan": "SKU,Sales rank,Shipped\na,2,20\nb,1,700\nc,3,5"}, {"a": 20, "b": 700, "c": 5}, True),
        ({"plan": "SKU,Stock to Sales,Sales\na,9.5,20\nb,1.5,700"}, {"a": 20, "b": 700}, False),
        ({"plan": "SKU,Qty,Unit cost\na,100,0.5\nb,2,300"}, {"a": 50, "b": 600}, True),
        ({"plan": "Artikel,Menge\na,100\nb,2", "items": "Artikel,Kosten\na,0.5\nb,300"}, {"a": 50, "b": 600}, True),
        ({"plan": "SKU,Forecast\na,100\nb,2", "items": "SKU,Price\na,0.5\nb,300"}, {"a": 50, "b": 600}, True),
        ({"plan": "SKU,Qty\na,100\nb,2", "items": "SKU,List Price\na,0.5\nb,300"}, {"a": 50, "b": 600}, False),
        ({"plan": "SKU,2999-01,2999-02\na,50,50\nb,1,1", "items": "SKU,Cost\na,0.5\nb,300"}, {"a": 50, "b": 600}, True),
        (
            {"plan": "item_id,Désignation,revenue\n,Thé,5\n,Café,7\nX1,Sac,1\n,Thé,4"},
            {"Thé": 9, "Café": 7, "Sac": 1},
            True,
        ),
        ({"plan": ",Qty,Sales\nP1,1,5\nP2,3,70"}, {"P1": 5, "P2": 70}, True),
        ({"plan": "Our plan\n\n,2999-01,2999-02\nP1,1,5\nP2,3,70"}, {"P1": 6, "P2": 73}, True),
        ({"plan": "SKU,Site,Sales\na,N,1\n,S,2\n,E,3\nb,N,40\n,S,1\n,E,1"}, {"a": 6, "b": 42}, True),
        (
            {"plan": "SKU,Usage W1,Stock W1,Usage W2,Stock W2,Total\na,1,9,2,7,30\nb,5,9,1,8,12"},
            {"a": 30, "b": 12},
            True,
        ),
        ({"plan": "SKU,Montant TTC,TVA,Montant HT\na,120,20,100\nb,55,5,50"}, {"a": 100, "b": 50}, True),
        ({"plan": "SKU,Brüt,Vergisiz\na,120,100\nb,60,50"}, {"a": 100, "b": 50}, True),
        ({"plan": "SKU,Qty,Price,Total,VAT,Line\na,2,50,120,20,100\nb,5,10,55,5,50"}, {"a": 100, "b": 50}, False),
        ({"plan": "SKU,Lead time,price_per,2999-01,2999-02\na,3,1,5,5\nb,30,10,1,1"}, {"a": 10, "b": 2}, False),
        ({"plan": "SKU,Sales\nA [3],9\nX (2),5\nx1,2\nx2,3\nY (1),4\ny1,4"}, {"x1": 2, "x2": 3, "y1": 4}, False),
    ],
)
def test_each_kind_in_other_shapes(first_reading, files, values, must_ask):
    screen, has_asked = first_reading(**files)
    assert_gives(screen, values)
    assert has_asked == must_ask, screen


@pytest.mark.parametrize(
    ("first", "must_ask"), [([["SKU", "Sales"], ["a", 1]], True), ([["Made by planning"], ["Year", 2027]], False)]
)
def test_a_first_sheet_is_not_taken_for_being_first(first_reading, tmp_path, first, must_ask):
    xlsx(tmp_path, Top=first, Daten=[["Artikel", "Monat", "Umsatz"], ["a", "2999-01", 5], ["b", "2999-01", 70]])
    screen, has_asked = first_reading("plan.xlsx")
    assert_gives(screen, {"a": 5, "b": 70})
    assert (re.search(r"Daten \(the others: .*Top\)", screen) is not None, has_asked) == (True, must_ask)


@pytest.mark.parametrize(
    "plan",
    [
        "SKU,Date,Qty,Net Sales\na,2999-01-31,1,1200.5\nb,2999-02-28,2,70.5",
        "sku;DATE;qty;NET_SALES\r\na;31.01.2999;1;1.200,5\r\n\r\nb;28.02.2999;2;70,5\r\n",
        "Sales plan\n\nSKU\tDate\tQty\tNet Sales\na\t1/31/2999\t1\t1,200.50\nb\t2/28/2999\t2\t70.50\n\n",
        "\ufeffsep=|\nSKU|Date|Qty|Net sales (EUR)\na|Jan 2999|1|1200.5\nb|Feb 2999|2|70.5\nTotal||3|1271",
    ],
)
def test_a_clean_file_gets_no_question_however_it_is_saved(launch, capsys, plan):
    assert launch(plan=plan.replace("2999", "2099"))["as_of"] == "2099-01"
    assert "2 items, 1,271 revenue, January 2099 to February 2099" in capsys.readouterr().out
