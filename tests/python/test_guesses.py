"""Files whose headers mislead, in English and in two languages that we have no words for."""

import csv
import math
from collections import Counter

import pytest

from abcd.launcher.request import Request
from guess_cases import CASES, LANGUAGES, text_of

# With one row for each item and no amount, only a header could say that a column is a price. That is among the answers.
NEED_A_WORD = {"amount_is_quantity.csv": "as units, at the price in", "discount.csv": "as units, at the price in"}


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
