"""Files whose headers mislead, as they are and in two languages that we have no words for."""

import re
import shlex

import yaml

from project import ROOT

CASES = {
    case["file"]: case | {"path": path.with_name(case["file"])}
    for path in (ROOT / "tests/cases/guesses/cases.yml", ROOT / "tests/cases/public/cases.yml")
    for case in yaml.safe_load(path.read_text(encoding="utf-8"))
}
# Swahili and Thai.
HEADERS = {
    "SKU|Vare|Ürün|Артикул|Part|Codigo|Artículo": ("Bidhaa", "สินค้า"),
    "Description|Product Name|Product title": ("Maelezo", "คำอธิบาย"),
    "Order No|Receipt": ("Agizo", "ใบสั่ง"),
    "Shop": ("Duka", "ร้าน"),
    "Tarih|Дата|Date|Month|Calendar Month": ("Tarehe", "วันที่"),
    "Qty|Adet|Количество|Cantidad": ("Idadi", "จำนวน"),
    "Price|Unit Price|Unit_Cost|Importe": ("Bei", "ราคา"),
    "Amount|Subtotal": ("Kiasi", "ยอด"),
    "Salg|Gelir|Сумма|Revenue|Net Sales|Net Amount|Total Sold": ("Mapato", "รายได้"),
    "Order Amount|Total": ("Jumla", "ยอดรวม"),
    "Discount %|Tax": ("Punguzo", "ส่วนลด"),
    "Shipping|Claims": ("Usafiri", "ขนส่ง"),
    "Claims_per_Sales": ("Uwiano", "อัตรา"),
}
LANGUAGES = {"swahili": 0, "thai": 1}


def translated(case, language):
    known = {name: own[LANGUAGES[language]] for names, own in HEADERS.items() for name in names.split("|")}
    header, rows = case["path"].read_text(encoding="utf-8").split("\n", 1)
    return ",".join(known.get(cell, cell) for cell in header.split(",")) + "\n" + rows


def commands_in(said):
    """The arguments of each command that the launcher printed."""
    return [shlex.split(command) for command in re.findall(r"(?m)^    \S+ run.py (.*)", said)]
