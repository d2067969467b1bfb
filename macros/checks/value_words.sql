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
    {% set documents = 'doc|document|order|line|invoice|billing|trans|transaction|txn|sales?|movement|move|mvt|entry|voucher|posting' %}
    {% set moves = 'transfers?|write ?-?offs?|written off|scrap(ped)?|adjustments?|umlagerung|abschreibung|verschrottung|transfert|rebut'
        ~ '|traspaso|transfer[eê]ncia|merma|ajuste|trasferimento|перемещение|списание' %}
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
        'document_kind': '(' ~ documents ~ ')[ ._]*(type?|kind|status)|(type|kind|status) of (' ~ documents ~ ')'
            ~ '|(beleg|bewegungs|auftrags|faktura|vorgangs|buchungs)(art|typ|status)|^(bwart|fkart|auart|causale|movement|mouvement|movimiento)$'
            ~ '|(tipo|type|estado|statut|stato)( de| del| di| do)?[ _](doc|mov|mouv|transa|op[eé]ra|comprob|factur|pedido|pièce|commande|ordine)'
            ~ '|(тип|вид|статус) (док|опер|движ|заказ)|(typ|rodzaj) (dok|oper|ruch)|(belge|hareket|işlem) t[iü]|(单据|移动|交易|订单)(类型|状态)'
            ~ '|(伝票|取引|移動)(区分|タイプ)|(거래|전표|이동) ?(유형|구분)',
        'some_status': 'stat(us|ut)|^(estado|stato|stav|durum)$|situa[cç]|состояние|статус|状态|状態|ステータス|상태',
        'some_type': '^(type?|tipo|art|kind|тип|вид|类型|区分|구분)$',
        'description': '(item|produ[ck]t?o?|sku|material|article|artikel|life ?cycle|stock|inventory|customer|client|kunden?|marital|member(ship)?'
            ~ '|loyalty|store|vendor|supplier|tax)[ ._]*(type?|kind|stat)| (produ[a-z]+|art[ií]c[a-z]+|cliente?|товара)$|^(商品|品目)',
        'life_stage': '^((in)?a[ck]ti(ve?|f|v[oa])|(in)?ativo|discontinued|descontinuado|obsolete|phase[ -]?(in|out)|eol|end of life|auslauf)$',
        'move': start ~ moves ~ end ~ '|调拨|报废|移管|廃棄',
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
