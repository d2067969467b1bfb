"""Files whose headers mislead, in English and in two languages that we have no words for."""

import csv
import math
import re
import shlex
from collections import Counter
from pathlib import Path

import pytest
import yaml

from abcd.launcher.request import Request
from project import Project
from test_launcher import home
from test_launcher import launch as run_launcher
from test_proposals import launch

FOLDER = Path(__file__).with_name("guesses")
CASES = {case["file"]: case for case in yaml.safe_load((FOLDER / "cases.yml").read_text(encoding="utf-8"))}
# Swahili and Thai.
HEADERS = {
    "SKU|Vare|Ürün|Артикул": ("Bidhaa", "สินค้า"),
    "Description": ("Maelezo", "คำอธิบาย"),
    "Order No": ("Agizo", "ใบสั่ง"),
    "Category": ("Aina", "หมวด"),
    "Shop": ("Duka", "ร้าน"),
    "Tarih|Дата|Month|Calendar Month": ("Tarehe", "วันที่"),
    "Qty|Adet|Количество": ("Idadi", "จำนวน"),
    "Price|Unit Price": ("Bei", "ราคา"),
    "Amount": ("Kiasi", "ยอด"),
    "Salg|Gelir|Сумма|Revenue|Net Sales|Net Amount": ("Mapato", "รายได้"),
    "Order Amount": ("Jumla ya agizo", "ยอดใบสั่ง"),
    "Discount %": ("Punguzo", "ส่วนลด"),
}
LANGUAGES = {"as it is": None, "swahili": 0, "thai": 1}
# With one row for each item and no amount, only a header could say that a column is a price. That is among the answers.
NEED_A_WORD = {"amount_is_quantity.csv": "as units, at the price in", "discount.csv": "as units, at the price in"}


def translated(text, language):
    known = {name: own for names, own in HEADERS.items() for name in names.split("|")}
    return known[text][LANGUAGES[language]] if text in known and LANGUAGES[language] is not None else text


def text_of(name, language):
    header, rows = (FOLDER / name).read_text(encoding="utf-8").split("\n", 1)
    return ",".join(translated(cell, language) for cell in header.split(",")) + "\n" + rows


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("name", CASES)
def test_the_first_answers_name_the_right_columns(launch, capsys, monkeypatch, name, language):
    case, text = CASES[name], text_of(name, language)
    monkeypatch.setattr(Request, "may_ask", True)
    monkeypatch.setattr("builtins.input", lambda _: "")
    if name == "items_across.csv":
        with pytest.raises(SystemExit, match=case["says"]):
            launch(plan=text)
        return
    columns = launch(plan=text)["columns"]
    said, rows, values = capsys.readouterr().out, list(csv.DictReader(text.splitlines())), Counter()
    columns = {header.lower().replace(" ", "_"): header for header in rows[0]} | columns
    for row in rows:
        factors = ["revenue"] if "revenue" in columns else ["units", "unit_price"]
        values[row[columns["item_id"]]] += math.prod(float(row[columns[own]]) for own in factors)

    assert set(case.get("values") or case.get("ids") or []) <= set(values) and len(values) > 1
    assert not case.get("quiet") or ("?" not in said and "Warning" not in said), said
    if language != "as it is" and name in NEED_A_WORD:
        assert NEED_A_WORD[name] in said
    elif name != "discount.csv":
        assert case.get("values", {}).items() <= values.items(), said


@pytest.mark.long
@pytest.mark.parametrize("language", ["as it is", "swahili"])
@pytest.mark.parametrize("name", CASES)
def test_each_ends_rightly_or_names_its_doubt(home, name, language):
    case = CASES[name]
    (home / "plan.csv").write_text(text_of(name, language), encoding="utf-8")
    light = "{abcd_calibration: false, abcd_export_dir: false}"
    code, said = run_launcher(home, "classify", "plan.csv", "--vars", light)
    commands = re.findall(r"(?m)^    \S+ run.py (.*)", said)
    if commands:
        code, more = run_launcher(home, *shlex.split(commands[0]))
        said += more
    doubts = "\n".join(line for line in said.splitlines() if re.search(r"\?|^  In |Warning: |^abcd: ", line))
    values = {} if code else Project(home).classes("measure_value")

    if "says" in case:
        assert translated(case["says"], language) in doubts, said
        assert code or set(case.get("ids", values)) == set(values)
    elif values != case["values"]:
        assert set(values) == set(case["values"]) and translated(case["or_says"], language) in doubts, said
    if case.get("quiet"):
        # Under a header that it does not know, a build cannot tell orders from versions.
        expected = "short_plan" if language == "as it is" else "short_plan|repeated_rows"
        assert [line for line in doubts.splitlines() if not re.search(expected, line)] == []
