{# The settings that have a structure of their own. #}

{# Rows picked by their cells. A row must meet every condition. #}
{% macro checked_conditions(name, given) %}
    {% set allowed = 'a mapping from headers to values, such as {Key Figure: Forecast, Plant: [1000, 2000], Version: {not: Upside}}' %}
    {% if given is not mapping %}
        {% do abcd.refuse_setting(name, given, allowed) %}
    {% endif %}
    {% set conditions = [] %}
    {% for header, entry in given.items() %}
        {% set is_negated = entry is mapping and entry | list == ['not'] %}
        {% set chosen = entry['not'] if is_negated else entry %}
        {% set values = [] %}
        {% for value in (chosen if chosen is iterable and chosen is not string and chosen is not mapping else [chosen]) %}
            {% if value is iterable and value is not string %}
                {% do abcd.refuse_setting(name, given, allowed) %}
            {% endif %}
            {% do values.append('' if value is none else value | string) %}
        {% endfor %}
        {% if not values %}
            {% do abcd.refuse_setting(name, given, allowed) %}
        {% endif %}
        {% do conditions.append({'header': header | string, 'texts': values, 'is_negated': is_negated}) %}
    {% endfor %}
    {{ return(conditions) }}
{% endmacro %}


{# Each rate as text, so that it reaches SQL as an exact decimal literal. #}
{% macro checked_rates(name, given) %}
    {% if given is not mapping %}
        {% do abcd.refuse_setting(name, given, 'a mapping from currencies to rates, such as {EUR: 1, USD: 0.9}') %}
    {% endif %}
    {% set rates = {} %}
    {% for currency, written in given.items() %}
        {% set rate = abcd.rendered(written) %}
        {% set is_number = abcd.is_spelt('([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][-+]?[0-9]+)?', rate) and rate | float < 1000000 %}
        {% set digits = modules.re.sub('[.]?0+$', '', '%.12f' | format(rate | float)) if is_number else '' %}
        {% set as_written = rate | string if abcd.is_spelt('[0-9]+([.][0-9]{1,12})?', rate) else digits %}
        {% if not is_number or rate | float == 0 or digits | float != rate | float %}
            {% do abcd.refuse_setting(
                'the rate of ' ~ currency ~ ' in ' ~ name, rate,
                'a number above 0 and under 1000000, with at most twelve decimal places'
            ) %}
        {% endif %}
        {% set code = abcd.checked_value('a currency in ' ~ name, currency, {'kind': 'text'}) | trim | upper %}
        {% if code in rates %}
            {% do abcd.refuse_setting(name, given, 'a mapping that names each currency once') %}
        {% endif %}
        {% do rates.update({code: as_written}) %}
    {% endfor %}
    {{ return(rates) }}
{% endmacro %}


{% macro checked_columns(name, given) %}
    {% if given is not mapping %}
        {% do abcd.refuse_setting(name, given, 'a mapping from our names to your headers, such as {item_id: SKU}') %}
    {% endif %}
    {% set columns = {} %}
    {% for column, entry in given.items() %}
        {% set headers = [] %}
        {% for header in (entry if entry is iterable and entry is not string and entry else [entry or '']) %}
            {% do headers.append(abcd.checked_value(column ~ ' in ' ~ name, header, {'kind': 'text'})) %}
        {% endfor %}
        {% do columns.update({column | string: headers}) %}
    {% endfor %}
    {{ return(columns) }}
{% endmacro %}


{# One name is the forecasts' sheet. A mapping names one for each input. #}
{% macro checked_sheets(name, given) %}
    {% set sheets = {} %}
    {% for input, sheet in (given if given is mapping else {'forecasts': given}).items() %}
        {% do abcd.checked_value('a key of ' ~ name, input, {'kind': 'choice', 'choices': abcd.declared_inputs() | list}) %}
        {% do sheets.update({input: none if sheet is none else abcd.checked_value(name, sheet, {'kind': 'text'})}) %}
    {% endfor %}
    {{ return(sheets) }}
{% endmacro %}


{% macro checked_bands(name, given) %}
    {% set example = '{min_hhi: 800, threshold_a: 0.4}' %}
    {% set bands = [] %}
    {% for band in abcd.checked_value(name, given, {'kind': 'list', 'words': 'a list, such as [' ~ example ~ ']'}) %}
        {% if band is not mapping or band | map('string') | sort != ['min_hhi', 'threshold_a'] %}
            {% do abcd.refuse_setting('an entry of ' ~ name, band, 'a mapping such as ' ~ example) %}
        {% endif %}
        {% do bands.append({
            'min_hhi': abcd.checked_value('min_hhi in ' ~ name, band.min_hhi, {'kind': 'decimal', 'range': [0, 10000]}),
            'threshold_a': abcd.checked_value('threshold_a in ' ~ name, band.threshold_a, {'kind': 'decimal', 'range': [0.0001, 1]}),
        }) %}
    {% endfor %}
    {# They are sorted as text. Run ids rest on that order. #}
    {{ return(bands | sort(attribute='threshold_a') | sort(attribute='min_hhi')) }}
{% endmacro %}


{% macro checked_classic(name, given) %}
    {% if given is not mapping or given | reject('in', ['by', 'limits', 'straddler']) | list %}
        {% do abcd.refuse_setting(name, given, 'a mapping such as {by: value_share, limits: [0.8, 0.95], straddler: up}') %}
    {% endif %}
    {% set share = {'kind': 'decimal', 'range': [0.0001, 1]} %}
    {% set limit_rules = {
        'value_share': share, 'item_share': share, 'item_count': {'kind': 'whole', 'range': [1, 1000000000]},
        'amount': {'kind': 'decimal', 'range': [0.0001, 100000000000]},
    } %}
    {% set by = abcd.checked_value('by in ' ~ name, abcd.rendered(given.get('by', 'value_share')), {'kind': 'choice', 'choices': limit_rules | list}) %}
    {% set written = given.get('limits', [0.8, 0.95] if by == 'value_share' else []) %}

    {% set limits = [] %}
    {% for limit in abcd.checked_value('limits in ' ~ name, written, {'kind': 'list', 'words': 'a list, such as [0.8, 0.95]'}) %}
        {% do limits.append(abcd.checked_value('a limit in ' ~ name, limit, limit_rules[by]) | string) %}
    {% endfor %}
    {% set numbers = limits | map('float') | list %}
    {% if not limits or limits | length > 9 or numbers != numbers | unique | sort(reverse=(by == 'amount')) | list %}
        {% do abcd.refuse_setting('limits in ' ~ name, written, 'one to nine numbers, ' ~ ('falling' if by == 'amount' else 'rising')) %}
    {% endif %}

    {% set straddler = abcd.rendered(given.get('straddler', 'up')) %}
    {% do abcd.checked_value('straddler in ' ~ name, straddler, {'kind': 'choice', 'choices': ['up', 'down']}) %}
    {{ return({'by': by, 'limits': limits, 'straddler': straddler}) }}
{% endmacro %}
