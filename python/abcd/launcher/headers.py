"""Which of a file's headers a person would take for one of our columns."""

import re
from collections.abc import Sequence

from abcd.reading.headers import header_key
from abcd.reading.words import DERIVED, HOLDS, has_word, plain, words

THINGS = ["item", "product", "article", "material", "part", "sku", "stock", "artikel", "produit", "producto"]
NUMBERS = ["id", "no", "nr", "num", "number", "nummer", "code", "key", "ref"]
NAMES = ["name", "description", "desc", "text", "title", "bezeichnung"]
# For each of our columns, headers in tiers. A lower tier counts only if no higher one has a header.
LIKELY = {
    "item_id": [
        ["sku", "matnr", *(thing + number for thing in THINGS for number in NUMBERS), "code article", "code produit"],
        ["item", "article", "material", "part", "artikel", "référence", "referencia", "código", "品番", "商品コード"],
        ["id", "code", "ref", "nr", "no", "ean", "gtin", "upc", "barcode", "asin"],
        ["product", "model", "produit", "producto", "produkt"],
    ],
    "item_name": [
        [thing + name for thing in THINGS for name in NAMES],
        [*NAMES, "désignation", "libellé", "descripción", "descrição", "descrizione", "omschrijving", "品名", "商品名"],
        ["product", "item", "article", "model"],
    ],
    "period": [
        ["date", "datum", "fecha", "data", "periode", "monat", "mois", "mes", "year month", "calendar month"]
        + [f"{kind} {unit}" for kind in ("plan", "forecast", "fiscal") for unit in ("date", "month", "period")],
        [f"{kind} date" for kind in ("order", "invoice", "sale", "sales", "posting", "billing", "transaction")],
    ],
    "location": [["site", "warehouse", "store", "plant", "dc", "depot", "branch", "werk", "standort", "lager"]],
    "brand": [["brand name", "product brand", "marke", "marque", "marca", "merk"]],
    "category": [["product category", "item category", "category name", "kategorie", "catégorie", "categoría"]],
}
SALES = words("sales ventes ventas vendas vendite")
AHEAD = words(
    """forecast forecasted fc fct fcst plan planned budget bud target demand outlook projected soll prognose bedarf
    prévision prév previsión pronóstico previsão previsione"""
)
PAST = words(
    "act actual actuals last previous prev prior ist vorjahr vj réel réalisé précédent real anterior consuntivo"
)
# A column of these tells apart rows that must not be added up.
STACKED = words("version scenario szenario escenario figure kennzahl metric kpi")
PER_UNIT = words("per unit each")


def tier_of(column: str, header: str) -> int:
    """The number of tiers, if it is in none."""
    key, tiers = header_key(plain(header)), LIKELY[column]
    return next((at for at, tier in enumerate(tiers) if key in map(header_key, map(plain, tier))), len(tiers))


def likely_headers(column: str, headers: Sequence[str]) -> list[str]:
    tiers = {header: tier_of(column, header) for header in headers}
    return [header for header, tier in tiers.items() if tier == min(tiers.values()) < len(LIKELY[column])]


def figure_in(header: str) -> str | None:
    """What a column of numbers holds, if its header says: revenue, units, unit_price, cost or gross_profit."""
    spaced = re.sub(r"([a-z])([A-Z])", r"\1 \2", header)
    if "%" in spaced or has_word(spaced, DERIVED | words("stock inventory hand tax vat discount")):
        return "other"
    said = [name for name, own in HOLDS.items() if has_word(spaced, own)]
    if "cost" in said:
        return "cost"
    if said[-1:] == ["revenue"] and has_word(spaced, PER_UNIT):
        return "unit_price"
    return said[-1] if said else "revenue" if has_word(spaced, SALES) or re.search("[$€£¥]", spaced) else None


def outlook(text: str) -> int:
    """-1 for what speaks of the past, 1 for what speaks of a plan, and 0 otherwise."""
    return -1 if has_word(text, PAST) else int(has_word(text, AHEAD))


def plans_first(texts: Sequence[str]) -> list[str]:
    """Of two that name a year, the later is the likelier plan."""
    return sorted(texts, key=lambda text: (-outlook(text), -int(max(re.findall(r"20\d\d", text), default=0))))
