"""Files whose headers mislead, in English and in two languages that we have no words for."""

import yaml

from project import ROOT

FOLDER = ROOT / "tests/cases/guesses"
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


def translated(text, language):
    known = {name: own for names, own in HEADERS.items() for name in names.split("|")}
    return known[text][LANGUAGES[language]] if text in known and LANGUAGES[language] is not None else text


def text_of(name, language):
    header, rows = (FOLDER / name).read_text(encoding="utf-8").split("\n", 1)
    return ",".join(translated(cell, language) for cell in header.split(",")) + "\n" + rows
