{# A percent sign always counts: Margin % is not Margin. #}
{% macro header_key(header, keeps_punctuation=false) %}
    {% set spaceless = modules.re.sub('[\\s_]', '', header) | lower %}
    {{ return(spaceless if keeps_punctuation else modules.re.sub('[^\\w%]', '', spaceless) or spaceless) }}
{% endmacro %}


{# The headers that a name matches. Punctuation matters only to tell apart two that would both match. #}
{% macro matching_headers(name, headers) %}
    {% set alike, same = [], [] %}
    {% set key, exact_key = abcd.header_key(name), abcd.header_key(name, true) %}
    {% for header in headers if abcd.header_key(header) == key %}
        {% do alike.append(header) %}
        {% do same.extend([header] if abcd.header_key(header, true) == exact_key else []) %}
    {% endfor %}
    {{ return(same or alike) }}
{% endmacro %}


{# What the header of an ignored column suggests that it holds, the likeliest first. #}
{% macro header_hints(header) %}
    {% set words = modules.re.sub('[\\W_]+', ' ', modules.re.sub('([a-z])([A-Z])', '\\1 \\2', header)) | lower | trim %}
    {% set documents = 'order|invoice|doc|document|transaction|receipt|ticket|delivery|shipment|line|po|so|beleg|auftrags?|rechnungs?'
        ~ '|bestellung|bestell|commande|facture|pedido|factura|fatura|ordine|fattura|factuur|订单|注文|伝票|주문' %}
    {% set patterns = {
        'stack': 'version|s[cz][eé]nario|escenario|key ?figure|kennzahl|snapshot|measure$|metric|\\bkpi\\b|vintage|\\blag\\b|\\bas of\\b'
            ~ '|(data|value|record|plan|forecast) (type|series|cycle|date)',
        'order': '^((sales|customer|purchase|billing|n[or°º]?|num[eé]ro)( de| di)? ?)?(' ~ documents ~ ')'
            ~ '( ?(line|item))?( ?(id|no|nr|num|number|nummer|key|ref|code|号|番号|번호))?$',
        'price': 'price|preis|\\bprix\\b|precio|preço|prezzo|prijs|\\b(pris|cena|asp|msrp|rrp)\\b|単価|单价|단가|цена',
        'amount': '\\b(qty|quantity|units|menge|amount|amt|value|sales|revenue|cost|profit|margin|discount|tax|weight|rate)$',
        'currency': 'currenc|\\b(curr?|ccy|crcy)\\b|w(ä|ae)hrung|waers|devise|moneda|moeda|valuta|waluta|валюта|通貨|货币|币种|통화',
        'customer': 'customer|client|kunde|(sold|ship|bill) to',
        'period': '\\b(date|day|month|week|period|quarter|year|datum|monat|woche|jahr|p[eé]riod[eo]|período|mois|semaine|année'
            ~ '|fecha|mes|mês|semana|año|mese|anno|maand|jaar|дата|месяц)\\b|日付|日期|年月|月份',
    } %}
    {% set hints = [] %}
    {% for hint, pattern in patterns.items() if modules.re.search(pattern, words) %}
        {% do hints.append(hint) %}
    {% endfor %}
    {{ return(hints) }}
{% endmacro %}


{#
    The columns of an input that nothing explains, once each, with their alias and hint. Left out are our
    own columns that this build does not need, and those that abcd_sum_across names.
#}
{% macro unexplained_columns(input, method, settings) %}
    {% set columns = {} %}
    {% for source in input.sources %}
        {% for column in source.ignored if column.alias and column.alias not in columns
            and not abcd.our_name(column.header, method, settings) and not abcd.is_lead_time(column.header, settings)
            and not abcd.matching_headers(column.header, settings.reading.sum_across) %}
            {% set hint = 'currency' if column.holds == 'currency' else abcd.header_hints(column.header) | first or column.holds %}
            {% do columns.update({column.alias: dict(column, hint=hint)}) %}
        {% endfor %}
    {% endfor %}
    {{ return(columns.values() | list) }}
{% endmacro %}


{# Which of our amounts, prices or item columns a header stands for, whether or not this build reads it. #}
{% macro our_name(header, method, settings) %}
    {% set key = abcd.header_key(header) %}
    {% set names = ['revenue', 'units', 'cost', 'gross_profit', 'unit_price', 'unit_cost', 'item_name', 'first_sale_date', 'is_promotional'] %}
    {% for name in names + abcd.dimensions(method) | list %}
        {% if key == name | replace('_', '') or abcd.matching_headers(header, settings.reading.columns.get(name, [])) %}
            {{ return(name) }}
        {% endif %}
    {% endfor %}
    {{ return(none) }}
{% endmacro %}


{# The classes never read a lead time, so that none can stop them. stg_abcd__lead_times takes it as an ignored column. #}
{% macro is_lead_time(header, settings) %}
    {{ return(abcd.matching_headers(header, settings.reading.columns.get('lead_time_months', []) + ['lead_time_months']) != []) }}
{% endmacro %}


{# Those columns of an input. One that a pass groups by is not ignored. #}
{% macro lead_time_columns(input, settings) %}
    {% set columns = {} %}
    {% if 'lead_time_months' in input.found %}
        {% set alias = input.wanted.lead_time_months.alias %}
        {% do columns.update({alias: {'header': input.found.lead_time_months, 'alias': alias, 'is_ignored': false}}) %}
    {% endif %}
    {% for source in (input.sources if input.rows else []) %}
        {% for column in source.ignored if column.alias and abcd.is_lead_time(column.header, settings) %}
            {% do columns.update({column.alias: dict(column, is_ignored=true)}) %}
        {% endfor %}
    {% endfor %}
    {{ return(columns.values() | list) }}
{% endmacro %}


{# Ignored labels, columns that abcd_filter only trims, and the file itself where there are several. #}
{% macro columns_to_check_for_repeats(input, method, settings) %}
    {% set columns = abcd.unexplained_columns(input, method, settings) | rejectattr('hint', 'in', ['amount', 'price', 'currency']) | list %}
    {% set summed = settings.reading.sum_across %}
    {% for condition in input.filter %}
        {% if condition.is_negated and not abcd.matching_headers(condition.header, summed) %}
            {% set hint = abcd.header_hints(condition.header) | first or none %}
            {% do columns.append({'header': condition.header, 'alias': 'filter_' ~ loop.index, 'hint': hint}) %}
        {% endif %}
    {% endfor %}
    {% if input.sources | length > 1 and 'files' not in summed %}
        {% do columns.append({'header': 'files', 'alias': 'source_file', 'hint': 'files'}) %}
    {% endif %}
    {{ return(columns if input.rows else []) }}
{% endmacro %}


{# Ignored columns that name a currency, and the signs that a file has among its amounts. #}
{% macro currency_columns(input, method, settings) %}
    {% set columns = abcd.unexplained_columns(input, method, settings) | selectattr('hint', 'equalto', 'currency') | list %}
    {% if input.sources | selectattr('has_currency_signs') | list and not abcd.matching_headers('currency', settings.reading.sum_across) %}
        {% do columns.append({'header': 'currency', 'alias': 'currency_sign'}) %}
    {% endif %}
    {{ return(columns if input.rows else []) }}
{% endmacro %}
