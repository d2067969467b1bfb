"""Which of a file's headers a person would take for one of our columns."""

import re
from collections.abc import Sequence

from abcd.launcher.macros import HEADER_PATTERNS
from abcd.reading.currencies import iso_codes
from abcd.reading.headers import header_key
from abcd.reading.words import DERIVED, HOLDS, NEUTRAL, TOTAL, has_word, plain, words

THINGS = ["item", "product", "article", "material", "part", "sku", "stock", "artikel", "produit", "producto"]
NUMBERS = ["id", "no", "nr", "num", "number", "nummer", "code", "key", "ref"]
NAMES = ["name", "description", "desc", "text", "title", "bezeichnung"]
# For each of our columns, headers in tiers. A lower tier counts only if no higher one has a header.
LIKELY = {
    "item_id": [
        ["sku", "matnr", *(thing + number for thing in THINGS for number in NUMBERS), "code article", "code produit"],
        [*words("item article material part artikel référence referencia código 品番 商品コード artículo артикул")],
        ["id", "code", "ref", "nr", "no", "ean", "gtin", "upc", "barcode", "asin"],
        ["product", "model", "produit", "producto", "produkt"],
    ],
    "item_name": [
        [thing + name for thing in THINGS for name in NAMES],
        [*NAMES, "désignation", "libellé", "descripción", "descrição", "descrizione", "omschrijving", "品名", "商品名"],
        ["product", "item", "article", "model"],
    ],
    "period": [
        ["date", "datum", "fecha", "data", "periode", "monat", "mois", "mes", "дата", "year month", "calendar month"]
        + [f"{kind} {unit}" for kind in ("plan", "forecast", "fiscal") for unit in ("date", "month", "period")],
        [f"{kind} date" for kind in ("order", "invoice", "sale", "sales", "posting", "billing", "transaction")],
    ],
    "location": [["site", "warehouse", "store", "plant", "dc", "depot", "branch", "werk", "standort", "lager"]],
    "on_hand": [
        [f"{kind} {place}" for kind in ("", "qty", "quantity", "units", "stock") for place in ("on hand", "in stock")],
        ["stock", "inventory", "soh", "bestand", "lagerbestand", "existencias", "estoque", "qty", "quantity", "units"],
    ],
    "on_order": [["qty on order", "quantity on order", "units on order", "open po", "incoming", "bestellt"]],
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
PER_UNIT = words("per unit each unitario unitaire")
NET = words("net netto nette neto neta líquido liquida ht excl excluding ex subtotal")
GROSS = words("gross brutto brut bruto lordo ttc incl including inc")
# Beside these, a header still says just what its figure is.
QUALIFIERS = NEUTRAL.union(
    TOTAL, AHEAD, PAST, NET, GROSS, words("line row extended annual sold items ordered in of de")
)
RATIOS = words("per pro par por to ratio rate rank index score days weeks taux tasa quote anteil")
OTHER_FIGURES = words(
    """stock inventory hand bestand tax vat mwst tva iva discount freight shipping weight kg gewicht poids peso lead moq
    shelf"""
)


def tier_of(column: str, header: str) -> int:
    """The number of tiers, if it is in none."""
    key, tiers = header_key(plain(header)), LIKELY[column]
    return next((at for at, tier in enumerate(tiers) if key in map(header_key, map(plain, tier))), len(tiers))


def likely_headers(column: str, headers: Sequence[str]) -> list[str]:
    tiers = {header: tier_of(column, header) for header in headers}
    return [header for header, tier in tiers.items() if tier == min(tiers.values()) < len(LIKELY[column])]


def words_of(header: str) -> list[str]:
    """NetSales is two words, and so is Nettobetrag."""
    spaced = plain(re.sub(r"([a-z])([A-Z])", r"\1 \2", header))
    return re.findall(r"[^\W\d_]+", re.sub(r"\b(netto|brutto|bruto|gesamt)", r"\1 ", spaced))


def figure_in(header: str) -> str | None:
    """What a word of its header suggests that a column of numbers holds: one of HOLDS, or some other figure."""
    own = set(words_of(header))
    said = [name for name, meaning in HOLDS.items() if own & meaning]
    figure = "cost" if "cost" in said else said[-1] if said else None
    figure = figure or ("revenue" if own & SALES or re.search("[$€£¥]", header) else None)
    if figure == "revenue" and "unit" in own:
        return "unit_price"
    is_ratio = own & RATIOS and figure not in ("cost", "unit_price")
    is_other = own & (DERIVED | OTHER_FIGURES) and not (own & (NET | GROSS) and figure in ("revenue", "unit_price"))
    return "other" if "%" in header or is_ratio or is_other else figure


def is_wholly(figure: str, header: str) -> bool:
    """Whether we know every word. Net Sales is the revenue, and Claims on Sales may be anything."""
    known = HOLDS[figure] | QUALIFIERS | {"units": words("order")}.get(figure, words(""))
    known |= PER_UNIT | words("selling list") if figure == "unit_price" else words("")
    return figure_in(header) == figure and all(own in known or own.upper() in iso_codes() for own in words_of(header))


def is_plain_total(header: str) -> bool:
    return has_word(header, TOTAL) and set(words_of(header)) <= QUALIFIERS


def names_documents(header: str) -> bool:
    """Such as Order No."""
    return re.search(HEADER_PATTERNS["order"], f" {' '.join(words_of(header))} ") is not None


def outlook(text: str) -> int:
    """-1 for what speaks of the past, 1 for what speaks of a plan, and 0 otherwise."""
    return -1 if has_word(text, PAST) else int(has_word(text, AHEAD))


def as_a_plan(text: str) -> tuple[int, int]:
    """Higher for the likelier plan. Of two that name a year, that is the later."""
    return outlook(text), int(max(re.findall(r"20\d\d", text), default=0))
