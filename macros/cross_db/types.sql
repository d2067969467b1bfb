{% macro standard_types() %}
    {{ return({
        'text': 'text',
        'double': 'double precision',
        'wide_integer': 'decimal(38, 0)',
        'whole': 'decimal(38, 0)',
        'amount': 'decimal(18, 4)',
        'price': 'decimal(19, 8)',
        'multiple': 'decimal(19, 8)',
        'rate': 'decimal(18, 12)',
        'total': 'decimal(20, 4)',
        'wide_total': 'decimal(30, 4)',
        'factor': 'decimal(19, 4)',
        'fraction': 'decimal(9, 8)',
        'threshold': 'decimal(5, 4)',
        'limit': 'decimal(24, 8)',
        'share': 'decimal(9, 6)',
        'quantity': 'decimal(24, 6)',
        'index': 'decimal(9, 4)',
    }) }}
{% endmacro %}


{% macro types() %}
    {{ return(dict(abcd.standard_types(), **adapter.dispatch('own_types', 'abcd')())) }}
{% endmacro %}

{% macro default__own_types() %}
    {{ return({}) }}
{% endmacro %}

{# DuckDB divides decimals as doubles; only its integers divide exactly. #}
{% macro duckdb__own_types() %}
    {{ return({'wide_integer': 'hugeint'}) }}
{% endmacro %}

{% macro spark__own_types() %}
    {{ return({'text': 'string', 'double': 'double'}) }}
{% endmacro %}

{# A cast takes no precision. NUMERIC has 29 digits and 9 places, too few for a square, or for units at a price. #}
{% macro bigquery__own_types() %}
    {% set types = {'text': 'string', 'double': 'float64'} %}
    {% for name in abcd.standard_types() if name not in ['text', 'double'] %}
        {% do types.update({name: 'bignumeric' if name in ['wide_integer', 'whole', 'price', 'multiple', 'rate', 'wide_total', 'factor'] else 'numeric'}) %}
    {% endfor %}
    {{ return(types) }}
{% endmacro %}
