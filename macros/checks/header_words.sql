{# What the header of an unused column suggests, the likeliest first. Each is for its lower-case words, with spaces around each. #}
{% macro header_patterns() %}
    {% set documents = 'order|invoice|doc|document|transaction|receipt|ticket|delivery|shipment|line|po|so|beleg|auftrags?|rechnungs?'
        ~ '|bestellung|bestell|commande|facture|pedido|factura|fatura|ordine|fattura|factuur|订单|注文|伝票|주문' %}
    {# Alone, these may head an amount. #}
    {% set events = 'sales?|purchase|bill|txn|trx|trans|voucher|booking|basket|cart|slip|posting|entry|verkaufs?|vente|venta|venda|vendita' %}
    {% set number = '(id|no|nr|num|number|nummer|numéro|numero|número|key|ref|code|号|番号|번호)' %}
    {{ return({
        'stack': 'version|s[cz][eé]nario|escenario|key ?figure|kennzahl|snapshot|^ measure $|(plan|forecast|sales) measure $|metric|vintage| (kpi|lag|as of) '
            ~ '|(data|value|record|plan|forecast) (type|series|cycle|date)',
        'order': '^ ((sales|customer|purchase|billing|n[or]?|num[eé]ro)( de| di)? ?)?(' ~ documents ~ ')( ?(line|item))?( ?' ~ number ~ ')? $'
            ~ '|^ (' ~ events ~ ')( ?line)? ?' ~ number ~ ' $|^ ' ~ number ~ '( de| di)? (' ~ events ~ ') $',
        'parent': '^ ((sku|item|product|code|id) )?(parent|bundle|kit|component of|part of|padre|pai)( (sku|item|product|code|id|no))* $',
        'price_per': '^ (per|pricing unit|(price|cost) ?(unit|per|basis|base|qty|quantity|factor|multiple)|per (qty|quantity)'
            ~ '|preis ?(einheit|basis)|peinh|unité de prix|(base|unidad) de precio|unidade de preço|unità di prezzo|prijseenheid'
            ~ '|価格単位|价格单位) $',
        'price': 'price|preis|precio|preço|prezzo|prijs| (prix|pris|cena|asp|msrp|rrp) |単価|单价|단가|цена',
        'discount': 'discount| disc |rebate|rabatt|remise|descuento|desconto|sconto|korting|скидка|折扣|割引|할인',
        'money': '^ ((net|gross|line|total|extended|ext|invoiced?|order) )*(amount|amt|value|sales|revenue|turnover|total) $',
        'amount': ' (qty|quantity|units|menge|amount|amt|value|sales|revenue|cost|profit|margin|discount|tax|weight|rate) $',
        'currency': 'currenc| (curr?|ccy|crcy) |w(ä|ae)hrung|waers|devise|moneda|moeda|valuta|waluta|валюта|通貨|货币|币种|통화',
        'unit': ' u ?o ?m |unit of measure|^ ((sales|order|base) )?(unit|um|me|vrkme|(mengen)?einheit|unité|unidad|unidade|unità'
            ~ '|eenheid|enhet|jednostka|ед изм|単位|单位|단위)( de (mesure|medida)| di misura)? $',
        'lead_time': 'lead ?time|^ lt $|(liefer|wiederbeschaffungs)zeit|délai|plazo de entrega|prazo de entrega|levertijd|リードタイム|提前期',
        'customer': 'customer|client|kunde|(sold|ship|bill) to|покупатель|клиент|顧客|得意先|客户|고객|店| (account|buyer|segment|channel'
            ~ '|market|territory|sales ?(person|rep|man)|city|town|region|country|state|province|district|(zip|post|postal) ?code|store|shop|outlet'
            ~ '|branch|warehouse|plant|site|depot|dc|stadt|ort|land|filiale|kanal|werk|lager|ville|région|pays|magasin|canal|ciudad|región'
            ~ '|país|tienda|sucursal|cidade|região|loja|città|negozio|город|регион|магазин|склад)s? ',
        'period': ' (date|day|month|week|period|quarter|year|datum|monat|woche|jahr|p[eé]riod[eo]|período|mois|semaine|année'
            ~ '|fecha|mes|mês|semana|año|mese|anno|maand|jaar|дата|месяц) |日付|日期|年月|月份',
    }) }}
{% endmacro %}
