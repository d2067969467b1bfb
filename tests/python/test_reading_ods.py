import zipfile

import pytest

from project import ROOT
from reading import doubts, problem, read

MADE_BY_A_LIBRARY = ROOT / "tests/cases/meaning/plan.ods"
SPACES = {name: f"urn:oasis:names:tc:opendocument:xmlns:{name}:1.0" for name in ("office", "table", "text", "style")}
SPACES["fo"] = "urn:oasis:names:tc:opendocument:xmlns:xsl-fo-compatible:1.0"
STYLES = """
    <style:style style:name="in" style:family="table-cell"><style:paragraph-properties fo:margin-left="0.353cm"/></style:style>
    <style:style style:name="bold" style:family="table-cell" style:parent-style-name="in"/>
    <style:style style:name="out" style:family="table-cell"><style:paragraph-properties fo:margin-left="0in"/></style:style>
"""  # noqa: E501


def cell(shown, attributes='office:value-type="string"'):
    return f"<table:table-cell {attributes}><text:p>{shown}</text:p></table:table-cell>"


def number(value, shown=None, kind='"float"'):
    return cell(shown or value, f'office:value-type={kind} office:value="{value}"')


def ods(folder, *rows, repeats=1, columns="", after=""):
    header = "".join(map(cell, ("item_id", "location", "revenue")))
    body = "".join(f'<table:table-row table:number-rows-repeated="{repeats}">{row}</table:table-row>' for row in rows)
    blank = '<table:table-cell table:number-columns-repeated="1024"/>'
    content = (
        f"<office:document-content {' '.join(f'xmlns:{name}={uri!r}' for name, uri in SPACES.items())}>"
        f"<office:automatic-styles>{STYLES}</office:automatic-styles><office:body><office:spreadsheet>"
        f'<table:table table:name="Plan">{columns}<table:table-row>{header}</table:table-row>{body}'
        f'<table:table-row table:number-rows-repeated="1048000">{blank}</table:table-row>'
        f"</table:table>{after}</office:spreadsheet></office:body></office:document-content>"
    )
    with zipfile.ZipFile(MADE_BY_A_LIBRARY) as model, zipfile.ZipFile(folder / "plan.ods", "w") as archive:
        for name in model.namelist():
            archive.writestr(name, content if name == "content.xml" else model.read(name))
    return folder / "plan.ods"


def test_merged_labels_currencies_and_padded_ids(tmp_path):
    path = ods(
        tmp_path,
        cell("a", 'office:value-type="string" table:number-rows-spanned="2"') + cell("N") + number(1.5, "1,50"),
        "<table:covered-table-cell/>" + cell("S") + number(2, "2 $", '"currency" office:currency="USD"'),
        number(7, "007") + cell("S") + number(3),
    )
    assert read(path, "item_id, revenue, currency_sign") == [("a", 1.5, None), ("a", 2, "USD"), ("7", 3, None)]
    assert "shown as 007" in doubts(path)


@pytest.mark.parametrize(
    ("amount", "raw"),
    [
        (cell("#DIV/0!", 'table:formula="of:=1/0" office:value-type="float" office:value="0"'), "#DIV/0!"),
        (cell("Err:502", 'table:formula="of:=X()" office:value-type="string" office:string-value=""'), "#ERROR!"),
        ('<table:table-cell table:formula="of:=1+1"/>', "#UNCALCULATED!"),
    ],
)
def test_an_error_cell_is_not_read_as_zero(tmp_path, amount, raw):
    assert read(ods(tmp_path, cell("a") + cell("N") + amount), "revenue, revenue__raw") == [(None, raw)]


def test_cells_that_repeat_without_end_are_refused(tmp_path):
    assert "spans 900,000,001 rows" in problem(ods(tmp_path, cell("a") + cell("N") + number(1), repeats=900_000_000))


@pytest.mark.parametrize(
    ("columns", "parent", "child"),
    [
        ("", "", 'table:style-name="bold"'),
        ('<table:table-column table:default-cell-style-name="in"/>', 'table:style-name="out"', ""),
    ],
)
def test_a_parent_above_its_indented_rows_is_no_item(tmp_path, columns, parent, child):
    tree = [
        ("Skin", parent, 30),
        ("a", child, 10),
        ("b", child, 20),
        ("Hair", parent, 7),
        ("c", child, 3),
        ("d", child, 4),
    ]
    rows = [cell(name, f'office:value-type="string" {style}') + cell("N") + number(own) for name, style, own in tree]
    assert read(ods(tmp_path, *rows, columns=columns), "trim(item_id)") == [("a",), ("b",), ("c",), ("d",)]


def test_a_cell_with_no_type_is_not_read_as_a_blank(tmp_path):
    assert 'Row 2 of sheet "Plan" shows "12"' in problem(ods(tmp_path, cell("a") + cell("N") + cell("12", "")))


def test_the_values_of_a_dde_link_are_no_sheet(tmp_path):
    kept = f"<table:table><table:table-row>{number(5)}</table:table-row></table:table>"
    link = f"<table:dde-links><table:dde-link><office:dde-source/>{kept}</table:dde-link></table:dde-links>"
    assert read(ods(tmp_path, cell("a") + cell("N") + number(1), after=link), "item_id, revenue") == [("a", 1)]
