"""The screen, and what it remembers. test_terminal.py has it at a real terminal, with builds."""

import json
import re
from pathlib import Path

import duckdb
import pytest

from abcd.launcher.doubts import answer_doubts
from abcd.launcher.lines import Choices
from launching import month, months
from workbooks import xlsx

PLAN = "Thing,Channel,Gross,Net\nP1,Web,12,10\nP2,Shop,120,100\nP2,Staff,6,5\n"


def finish(folder):
    """As run.py does after a build that passed."""
    for path, text in json.loads((folder / "answer.json").read_text())["to_remember"].items():
        Path(path).write_text(text, encoding="utf-8")


@pytest.fixture
def number_of(launch, capsys):
    def number(label, **files):
        """That of the last line with the label."""
        with pytest.raises(SystemExit), pytest.MonkeyPatch.context() as patch:
            patch.setattr("builtins.input", lambda _: (_ for _ in ()).throw(EOFError))
            launch(**files)
        return re.findall(rf"(\d+)  {label} ", capsys.readouterr().out)[-1]

    return number


def test_what_is_changed_is_remembered_by_the_headers_until_fresh(launch, terminal, number_of, tmp_path, capsys):
    terminal += [number_of("Revenue", plan=PLAN), "2", number_of("Adds up", plan=PLAN), "9", "3", ""]
    settings = {"columns": {"item_id": "Thing", "revenue": "Gross"}}
    assert launch(plan=PLAN) == settings | {"filter": {"Channel": {"not": ["Staff"]}}}
    said = capsys.readouterr().out
    assert "Channel: Shop 120, Web 12. Left out: Staff" in said and "That is not one of 1 to 3" in said
    finish(tmp_path)

    assert launch(plan="net,gross,thing,channel\n1,2,x1,Web\n3,4,y1,Shop".title()) == settings
    assert launch(plan=PLAN, column=["revenue=Net"])["columns"]["revenue"] == "Net"
    terminal += [""]
    assert launch(plan=PLAN, fresh=True)["columns"]["revenue"] == "Net"
    terminal += [""]
    assert "filter" not in launch(plan=PLAN.replace("Channel", "Route"))
    assert terminal == []


def test_a_wide_plan_keeps_its_layout_and_its_rule_for_the_first_month(launch, terminal, tmp_path):
    terminal += [""]
    assert launch(plan=f"SKU,{months(-30, 24)}\na{',1' * 24}")["as_of"] == month(-18)
    finish(tmp_path)
    assert launch(plan=f"SKU,{months(-29, 24)}\na{',1' * 24}")["as_of"] == month(-17)


def test_a_typed_month_is_of_one_run(launch, terminal, number_of, tmp_path):
    terminal += [number_of("First month", plan=PLAN), "2031-04", ""]
    assert launch(plan=PLAN)["as_of"] == "2031-04"
    finish(tmp_path)
    assert "as_of" not in launch(plan=PLAN)


def test_the_sales_and_an_unused_column_need_no_settings_by_hand(launch, terminal, number_of, capsys):
    files = {"plan": "SKU,revenue\na,1", "sales": "Part,Date,Qty,Sales,Kutoka\na,2026-01-05,1,2,30"}
    terminal += [number_of("Unused", **files), "1", "11", ""]
    columns = launch(**files)["sales_settings"]["abcd_columns"]
    role = re.search(r"  11\. (.*)\n(?s:.)*Also read", capsys.readouterr().out)[1].replace(" ", "_")
    assert (columns["item_id"], columns[role]) == ("Part", "Kutoka")


@pytest.mark.parametrize(
    ("rows", "gives"),
    [
        ("b,2027-01,\nc,2027-01,-\nTotal,,20", "5 items, 20 revenue, January 2027\n"),
        ("b,2027-01,#N/A", "3 items, 20 revenue, January 2027, without 1 row that cannot be read"),
        ("b,soon,7\nc,,9", "3 items, 20 revenue, January 2027, without 2 rows that cannot be read"),
    ],
)
def test_the_total_says_what_it_could_not_read(launch, terminal, capsys, rows, gives):
    terminal += [""]
    launch(plan="SKU,period,revenue\n" + "x,2027-01,1\ny,2027-01,1\n" * 9 + f"z,2027-01,2\n{rows}")
    assert gives in capsys.readouterr().out


def test_a_row_with_shifted_cells_does_not_set_the_first_month(launch, terminal):
    terminal += [""]
    rows = f"x,{month(2)}-01,1\ny,{month(2)}-01,1\n" * 9
    assert launch(plan=f"SKU,period,revenue\n{rows}z,{month(1)}-01,1,200")["as_of"] == month(2)


def test_a_cell_cannot_write_to_the_terminal(launch, capsys):
    launch(plan="SKU,Note\x1b[2J,revenue\na\x1b[2J,x\x07,1\nb,y,2")
    assert not re.search("[\x1b\x07]", capsys.readouterr().out)


@pytest.mark.parametrize(
    ("issue", "message", "replies", "of_file", "of_run"),
    [
        ("cancelled_rows", "", ["1"], {"left_out": {"H": ["V"]}}, {}),
        ("credit_notes", "", [""], {"settings": {"abcd_reverse_signs": {"H": ["V"]}}}, {}),
        ("mixed_rows", "", ["1", "2"], {"left_out": {"H": ["W"]}}, {}),
        ("mixed_rows", "Or set abcd_sum_across: [H].", ["3"], {"settings": {"abcd_sum_across": ["H"]}}, {}),
        ("bundle_and_parts", "", ["1"], {"left_out": {"item_id": ["V"]}}, {}),
        ("suspect_total", "List it in abcd_not_totals.", ["3"], {"settings": {"abcd_not_totals": ["V"]}}, {}),
        ("unread_lead_time", "", ["2"], {"columns": {"lead_time_weeks": "H"}}, {}),
        (
            "mixed_currencies",
            "",
            ["1", "1", "0,9"],
            {"columns": {"currency": "H"}},
            {"abcd_exchange_rates": {"V": "1", "W": "0.9"}},
        ),
        (
            "mixed_currencies",
            "",
            ["1", "1,350", "1350", "", "1.350,5", "0,125"],
            {"columns": {"currency": "H"}},
            {"abcd_exchange_rates": {"V": "1350", "W": "0.125"}},
        ),
        ("suspect_total", "Relocation kit was kept.", ["1"], {"left_out": {"item_id": ["V"]}}, {}),
        ("suspect_total", "It is kept as a location.", ["1"], {"left_out": {"location": ["V"]}}, {}),
        ("sudden_drop", "Or set abcd_expect_change: 2027-02.", ["2"], {}, {"abcd_expect_change": "2027-02"}),
        ("no_price", "Or set abcd_accepted_warnings: [no_price].", ["2"], {}, {"abcd_accepted_warnings": ["no_price"]}),
        ("no_price", "Or set abcd_accepted_warnings: [no_price].", [""], None, {}),
    ],
)
def test_a_doubt_has_its_remedy_first_and_enter_never_waves_it_through(
    tmp_path, terminal, issue, message, replies, of_file, of_run
):
    with duckdb.connect(tmp_path / "abcd.duckdb") as connection:
        connection.execute(f"""
            create table int_abcd__issues as
            select 'forecasts' as input_name, '{issue}' as issue, 'H' as column_name, 'V' as value, 'doubt' as severity,
                'Hm. {message}' as message, true as is_stopping;
            create table stg_abcd__splits as
            select 'forecasts' as input_name, 'H' as header, unnest(['V', 'W']) as value, unnest([2, 1]) as amount
        """)
    terminal += replies
    choices, settings = {"forecasts": Choices()}, {}
    assert answer_doubts(tmp_path / "abcd.duckdb", choices, settings) == (of_file is not None)
    assert (choices["forecasts"], settings) == (Choices(**of_file or {}), of_run)


def test_a_doubt_about_many_values_names_three_and_counts_them_all(tmp_path, terminal, capsys):
    with duckdb.connect(tmp_path / "abcd.duckdb") as connection:
        connection.execute("""
            create table int_abcd__issues as
            select 'forecasts' as input_name, 'no_price' as issue, null::varchar as column_name, 'P' || range as value,
                'doubt' as severity, 'Hm.' as message, true as is_stopping
            from range(5)
        """)
    terminal += [""]
    answer_doubts(tmp_path / "abcd.duckdb", {}, {})
    assert "  P2: Hm.\n  There are 5 of this kind in all.\n" in capsys.readouterr().out


def test_our_own_workbook_gives_the_overrides_with_no_question(launch, terminal, tmp_path):
    terminal += [""]
    launch(plan=PLAN)
    finish(tmp_path)
    listed = [["Item", "Class", "Old class", "Reason"], ["P1", "A", "B", "x"]]
    xlsx(tmp_path, Changes=listed, Overrides=[["item_id", "location", "abcd_class", "reason"]])
    found = launch(command=["classify", "plan.csv", "--overrides", "plan.xlsx"])
    assert found["sheet"] == {"overrides": "Overrides"}
