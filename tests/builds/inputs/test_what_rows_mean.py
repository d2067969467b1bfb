"""Statuses, signs and stacked figures in ignored columns, and the contract that a team can close."""

import json

import pytest
import yaml

from checking import give_rows, messages, values

pytestmark = pytest.mark.slow

# Each column's two values, of which the second should be named in a warning of this kind.
DOUBTED = {
    "cancelled_rows": {
        "OrderStatus": ("Open", "CANCELLED by customer"),
        "Zustand": ("Offen", "Storniert"),
        "État": ("Confirmée", "Brouillon"),
        "Estado": ("Pendiente", "Rechazado"),
        "Stage": ("Won", "Lost"),
        "状态": ("完成", "已取消"),
        "Статус": ("Принят", "Отменён"),
        "is_void": ("false", "true"),
        "Storno-Kz": ("", "X"),
        "Reason for rejection": ("", "Too dear"),
        "Posted": ("Yes", "No"),
    },
    "credit_notes": {
        "Belegart": ("Rechnung", "Gutschrift"),
        "Kind": ("Sale", "Return"),
        "Tipo": ("Factura", "Nota de crédito"),
        "Doc Type": ("INV", "CN"),
        "区分": ("売上", "返品"),
        "Is Return": ("N", "Y"),
    },
    "stacked_figures": {"Row": ("Qty", "Unit Price (EUR)"), "Zeile": ("Umsatz", "Menge")},
}
INNOCENT = {
    "Container": ("Bottle", "Draft"),
    "Payment": ("Cash", "Credit"),
    "Ticket Kind": ("Single", "Return"),
    "Shopper": ("New", "Returning"),
    "Feature": ("Plain", "Noise cancelling"),
    "Check": ("Not cancelled", "Open"),
    "Cancellation terms": ("Flexible", "Strict"),
    "Shipping State": ("Texas", "Ohio"),
    "Tariff": ("Price list A", "Price list B"),
    "UoM": ("Each", "Case"),
}


def order_lines(columns, amounts=(100, 40), more="", extra=("", "")):
    lines = [f"Order No,item_id,revenue{more}," + ",".join(columns)]
    for at, amount in enumerate(amounts):
        lines.append(f"SO{at},P1,{amount}{extra[at]}," + ",".join(cells[at] for cells in columns.values()))
    return " / ".join(lines)


def doubted(project, input_name="forecasts"):
    query = f"select issue, column_name, lower(value) from abcd__input_issues where input_name = '{input_name}'"
    return {row for row in project.rows(query) if row[0] not in ("short_plan", "short_history", "level_against_plan")}


EVERY_COLUMN = INNOCENT | {header: cells for columns in DOUBTED.values() for header, cells in columns.items()}
EXPECTED = {(kind, header, cells[1].lower()) for kind, own in DOUBTED.items() for header, cells in own.items()}


def test_each_kind_is_named_in_many_languages_and_its_look_alikes_are_not(project):
    give_rows(project, False, forecasts=order_lines(EVERY_COLUMN))
    messages(project)
    assert doubted(project) == EXPECTED
    assert project.column("select count(*) from abcd__ignored_columns") == [2 * len(EVERY_COLUMN) + 2]

    # A credit note that is negative is right. A cancelled line that is may undo a sale, or may never have been one.
    give_rows(project, False, forecasts=order_lines(DOUBTED["credit_notes"], (100, -40)))
    assert not messages(project)
    give_rows(project, False, forecasts=order_lines(DOUBTED["cancelled_rows"], (100, -40)))
    assert set(messages(project)) == {"mixed_rows"}


def test_the_sales_have_the_same_checks_and_their_units_always_matter(project):
    columns = {header: cells for header, cells in EVERY_COLUMN.items() if header != "Posted"}
    sales = order_lines(columns, more=",period,units", extra=(",2026-12,5", ",2026-12,2"))
    give_rows(project, True, forecasts="item_id,revenue / P1,1", sales=sales)
    issues = messages(project)
    assert doubted(project, "sales") == {own for own in EXPECTED if own[1] != "Posted"} | {
        ("mixed_units", "UoM", "case")
    }
    assert "under abcd_sales_settings" in issues["credit_notes"]
    assert project.rows("select value, amount from abcd__ignored_columns where header = 'Kind' order by 1") == [
        ("Return", 40),
        ("Sale", 100),
    ]


def test_a_remedy_leaves_only_what_it_has_not_dealt_with(project):
    give_rows(
        project,
        False,
        forecasts="Order No,item_id,Status,Type,revenue / 1,P1,Open,Invoice,90 / 2,P1,Cancelled,Invoice,8"
        " / 3,P1,Draft,Invoice,4 / 4,P1,Open,Credit Note,2 / 5,P1,Open,Return,-1",
    )
    issues = messages(project, abcd_ignore=["Order No", "Status", "Type"])
    assert 'abcd_filter: {Status: {not: "Cancelled"}}' in issues["cancelled_rows"]
    assert 'abcd_reverse_signs: {Type: ["Credit Note"]}' in issues["credit_notes"]

    settings = {
        "abcd_filter": {"Status": {"not": "Cancelled"}},
        "abcd_reverse_signs": {"type": ["credit note", "Return"]},
    }
    messages(project, **settings)
    assert doubted(project) == {("cancelled_rows", "Status", "draft"), ("credit_notes", "Type", "return")}
    assert values(project) == {"P1": 93}
    assert not messages(project, abcd_sum_across=["Status", "Type"])


def test_the_split_has_only_used_rows_in_the_horizon_and_columns_of_two_to_twelve_values(project):
    rows = [
        f"P{n},2027-01,{n},{'web' if n % 2 else ' Web ' if n % 4 else ''},same,v{n},w{n % 12}" for n in range(1, 14)
    ]
    rows += ["P1,2028-01,500,Later,same,v1,w1", "Grand Total,2027-01,91,All,same,v1,w1"]
    give_rows(project, False, forecasts=" / ".join(["item_id,period,revenue,Channel,One,Many,Twelve", *rows]))
    messages(project)
    splits = project.rows("select header, value, row_count, amount from abcd__ignored_columns")
    assert {row[1:] for row in splits if row[0] == "Channel"} == {("Web", 10, 67), (None, 3, 24)}
    assert {row[0] for row in splits} == {"Channel", "Twelve"}


def test_the_printed_setting_closes_the_contract(project):
    plan = 'item_id,2027-01,2027-02,YTD,"Note, ""any""",区分 / P1,1,2,3,a,b'
    give_rows(project, False, forecasts=plan, items="item_id,Colour,lead_time_days / P1,red,3")
    console = project.dbt("run", "--select", "+abcd__summary", abcd_passes=[]).console
    pasted = yaml.safe_load(next(line for line in console.splitlines() if "abcd_ignore: [" in line))
    assert pasted == {"abcd_ignore": ['Note, "any"', "区分", "Colour"]}
    settings = pasted | {"abcd_horizon_months": 2}
    assert not messages(project, **settings, abcd_control_total=3.5)

    give_rows(project, False, items="item_id,Colour,Size / P1,red,L")
    refusal = project.refused(**settings, abcd_passes=[], abcd_control_total=3.51)
    assert "add Size to abcd_ignore" in refusal
    assert "add up to 3.00, but abcd_control_total is 3.51" in refusal
    assert json.loads(project.column("select reading_settings from stg_abcd__receipt")[0])["control_total"] == "3.51"


def test_order_lines_add_up_quietly_under_any_name_for_their_number(project):
    headers = ["sale_number", "SalesID", "Txn No", "Booking Ref", "Numéro de vente", "Verkaufsnummer"]
    lines = [f"{f'{number},' * len(headers)}{item},1" for number, item in ["1a", "2a", "2b", "3a", "3b"]]
    give_rows(project, False, forecasts=" / ".join([",".join([*headers, "item_id,revenue"]), *lines]))
    assert not messages(project)
    assert project.column("select hint from stg_abcd__columns where hint is not null") == ["order"] * len(headers)
