import zipfile
from pathlib import Path

import pytest

from reading import doubts, problem, read

MADE_BY_A_LIBRARY = Path(__file__).with_name("meaning") / "plan.ods"
SPACES = {name: f"urn:oasis:names:tc:opendocument:xmlns:{name}:1.0" for name in ("office", "table", "text")}


def cell(shown, attributes='office:value-type="string"'):
    return f"<table:table-cell {attributes}><text:p>{shown}</text:p></table:table-cell>"


def number(value, shown=None, kind='"float"'):
    return cell(shown or value, f'office:value-type={kind} office:value="{value}"')


def ods(folder, *rows, repeats=1):
    header = "".join(map(cell, ("item_id", "location", "revenue")))
    body = "".join(f'<table:table-row table:number-rows-repeated="{repeats}">{row}</table:table-row>' for row in rows)
    blank = '<table:table-cell table:number-columns-repeated="1024"/>'
    content = (
        f"<office:document-content {' '.join(f'xmlns:{name}={uri!r}' for name, uri in SPACES.items())}><office:body>"
        f'<office:spreadsheet><table:table table:name="Plan"><table:table-row>{header}</table:table-row>{body}'
        f'<table:table-row table:number-rows-repeated="1048000">{blank}</table:table-row>'
        "</table:table></office:spreadsheet></office:body></office:document-content>"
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
