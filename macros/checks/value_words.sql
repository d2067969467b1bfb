{#
    What the values of an ignored column, or its header, may say, in lower case. Add a language here. A word that also names
    other things, as Draft does a beer, is `doubtful`: it counts only under a `status` header, or beside a `live` value.
#}
{% macro value_patterns() %}
    {% set cancelled = 'cancell?ed|cancell?ation|voided|storniert|storno|annulée?s?|annule|anulad[oa]s?|cancelad[oa]s?|annullat[oaie]'
        ~ '|geannuleerd|annuleret|annullerad|makulerad|anulowan[eya]|zrušen[oaýá]?|iptal|отмен[её]н[аоы]?|đã hủy|dibatalkan' %}
    {% set unsettled = 'void|cancel|cxl|canc|draft|deleted|rejected|declined|failed|lost|quote|quotation|pro ?-?forma|refunded|returned'
        ~ '|entwurf|abgelehnt|abgesagt|gelöscht|angebot|brouillon|rejetée?|refusée?|devis|borrador|rechazad[oa]|rascunho|rejeitad[oa]'
        ~ '|bozza|concept|utkast|szkic|черновик|草稿|下書き|초안' %}
    {% set credit = 'credit ?-?(note|memo)s?|(sales|customer) returns?|return order|gutschrift|retoure|rechnungskorrektur'
        ~ '|nota (de|di) cr[eé]dito|note de crédit|devoluci[oó]n|devolução|credit ?nota|kredit ?(nota|faktura)|dobropis|возврат' %}
    {% set live = 'confirmed|posted|open|closed|paid|shipped|delivered|completed?|approved|invoiced?|released|final|booked|sales?|order'
        ~ '|sold|purchase|standard|regular|normal|rechnung|auftrag|bestätigt|gebucht|facture|vente|confirmée?'
        ~ '|factura|venta|confirmad[oa]|fatura|venda|fattura|vendita|factuur' %}
    {% set start, end = '(^|[ (/:_-])(', ')([ )/:_.,-]|$)' %}
    {{ return({
        'cancelled': start ~ cancelled ~ end ~ '|取消|キャンセル|作废|作廢|취소',
        'doubtful_cancelled': start ~ unsettled ~ end,
        'credit': start ~ credit ~ end ~ '|返品|退货|退貨|반품',
        'doubtful_credit': '^(credit|returns?|refunds?|cn|cm|rma|avoir|retour|abono|reso|zwrot|iade)$',
        'denied': '^(not?|non|nicht|niet|não)[ _-]|^未',
        'live': '^(' ~ live ~ ')$',
        'status': 'stat(us|ut|e$|o$)|stage|estado|situa[cç]|состояние|статус|状态|状態|ステータス|상태'
            ~ '|(doc|document|order|line|invoice|billing|trans|transaction|sales?)[ ._]*type|belegart',
        'cancel_flag': 'cancel|void|storn|annul|anulad|delet|lösch|reject|absage|draft|returned|refunded|取消|作废|キャンセル|취소',
        'credit_flag': '^(is[ _]?)?(credit[ _]?(note|memo)|return|refund|gutschrift|retoure)([ _]?flag|[?])?$',
        'live_flag': '^(is[ _]?)?(confirmed|posted|approved|valid|bestätigt|gebucht)([ _]?flag|[?])?$',
        'version': '^((latest|current|last|prior|sales|demand|stat|statistical|consensus|final) )?(budget|forecast|fcst|fc|plan|actuals?|target'
            ~ '|outlook|estimate|upside|downside|base ?(line|case)|(best|worst) case|ist|soll|prognose|prévision|réel|presupuesto|previsi[oó]n'
            ~ '|orçamento|бюджет|прогноз|план|факт|予算|予測|実績|预算|预测|实际)([ _-]?[0-9].*)?$|^(v|ver|version|rev) ?[0-9]+$',
        'no': '^(no?|false|f|0([.]0+)?|-|nein|non|nee|nej|não|нет|否|いいえ|none|n/a|)$',
        'piece': '^(ea|each|pcs?|pce|pieces?|units?|un|st|stk|stück|pièces?|piezas?|pz|uds?|unidad(es)?|stuks?|szt|шт|个|個|개)[.]?$',
        'pack': '^(cs|cases?|bx|box(es)?|ctn|cartons?|pal|plt|pallets?|pk|packs?|dz|doz|dozens?|karton|kar|kiste|palette|caisse|colis'
            ~ '|cajas?|caixas?|cartone|doos|коробка|箱|ケース|박스)([ (x0-9].*)?$',
        'price_figure': '^((unit|net|list|sales|selling|avg|average)[ ._]*)?(price|asp|preis|prix|precio|preço|prezzo|prijs|pris|cena|цена'
            ~ '|stückpreis|単価|单价|단가)( unitaire| unit[aá]rio| per .*|/.*)?( ?[(].*)?$',
        'quantity_figure': '^(qty|quantity|units|volume|menge|absatz|quantité|cantidad|quantidade|quantità|aantal|количество|数量|수량)( ?[(].*)?$',
        'amount_figure': '^(amount|revenue|value|turnover|umsatz|wert|betrag|montant|importe|valor|fatturato|omzet|выручка|金額|金额|금액)( ?[(].*)?$',
    }) }}
{% endmacro %}
