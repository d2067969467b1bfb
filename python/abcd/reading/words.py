"""The words that people put around a period, in the form that `plain` gives. Add a language here."""

import re
import unicodedata


def plain(text: str) -> str:
    """Drop case, accents and differences of width."""
    letters = (char for char in unicodedata.normalize("NFKD", text) if not unicodedata.category(char).startswith("M"))
    return unicodedata.normalize("NFC", "".join(letters)).casefold()


def words(listed: str) -> frozenset[str]:
    return frozenset(plain(listed).split())


def has_word(text: str, wanted: frozenset[str]) -> bool:
    return not wanted.isdisjoint(re.findall(r"[^\W\d_]+", plain(text)))


WEEK = words(
    "w wk wc we week ww cw kw woche sem semaine semana settimana vecka uke uge vko viikko tydzień týden неделя"
)
MONTH = words("m mo mth month monat mois mes mês mese maand månad måned miesiąc месяц tháng")
FISCAL_PERIOD = words("p per period periode periodo fp период")
FISCAL_YEAR = words("fy gj fiscal")
FILLERS = words(
    """de del di of in st nd rd th er г r cy ending ended commencing starting calendar year yr
    jahr kalenderjahr année año ano anno jaar år vuosi rok roku év yıl год года году рік година έτος năm tahun"""
)

# What a period column holds, where its header says.
HOLDS = {
    "units": words(
        """qty quantity quantities units unit pcs pieces ea cases volume vol menge stück stk absatz anzahl qté quantité
        unités cantidad cant unidades uds quantidade qtd qtde quantità qtà pezzi aantal stuks antal ilość szt
        количество кол шт 数量 个数 個数 台数 수량"""
    ),
    "revenue": words(
        """amt amount revenue revenues rev value val turnover dollars umsatz wert betrag erlös montant valeur ca importe
        ingresos valor receita faturamento importo valore ricavi fatturato omzet bedrag belopp wartość выручка
        金额 金額 销售额 売上 売上高 금액 매출"""
    ),
    "cost": words("cost costs cogs kosten coût coste costo custo 成本 原価 원가"),
    "gross_profit": words("gp gm profit margin marge margen margem margine rohertrag deckungsbeitrag 毛利 粗利"),
    "unit_price": words("price asp preis prix precio preço prezzo prijs pris cena цена 单价 単価 단가"),
}
# Labels that leave a period column what it is.
NEUTRAL = words(
    """a act actual actuals f fc fct fcst forecast forecasted e est estimate estimated le outlook proj projected
    projection b bud budget plan planned target demand sales net gross ist soll prognose bedarf réel réalisé prévision
    prév ventes real previsión pronóstico ventas previsão vendas consuntivo previsione vendite факт план прогноз
    实际 预测 计划 実績 予測 計画 실적 예측 계획"""
)
TOTAL = words(
    """total totals subtotal sum summe gesamt gesamtergebnis ergebnis totale totaal totalt summa suma razem итого всего
    合计 总计 小计 合計 総計 小計 합계 소계"""
)
# Labels of a column that is worked out from the periods.
DERIVED = words(
    """ytd ytg mtd mat ttm ltm cum cumul cumulative kum kumuliert acumulado avg average mean var variance vs diff
    delta δ change growth yoy mom ly py pct share % 累计 累計 누계"""
)
