{# A number with a decimal point, as SQL. #}
{% macro exact(number) %}
    {{ return(adapter.dispatch('exact', 'abcd')(number)) }}
{% endmacro %}

{% macro default__exact(number) -%}
    {{ number }}
{%- endmacro %}

{# It would be a float, and 0.8 - 0.25 not quite 0.55. #}
{% macro bigquery__exact(number) -%}
    numeric '{{ number }}'
{%- endmacro %}


{# The digits, and the places among them, of one of our types. #}
{% macro size_of(type) %}
    {{ return(modules.re.findall('[0-9]+', abcd.standard_types().get(type, type)) | map('int') | list) }}
{% endmacro %}


{# A cast to one of our types that may have to round. #}
{% macro rounded(value, type) %}
    {{ return(adapter.dispatch('rounded', 'abcd')(value, type)) }}
{% endmacro %}

{% macro default__rounded(value, type) -%}
    cast({{ value }} as {{ abcd.types()[type] }})
{%- endmacro %}

{# Its types keep more places than ours. #}
{% macro bigquery__rounded(value, type) -%}
    round(cast({{ value }} as {{ abcd.types()[type] }}), {{ abcd.size_of(type)[1] }})
{%- endmacro %}


{# A number as text, with all the places of a type such as decimal(5, 2). A run's id rests on this. #}
{% macro decimal_text(value, type) %}
    {{ return(adapter.dispatch('decimal_text', 'abcd')(value, abcd.standard_types().get(type, type))) }}
{% endmacro %}

{% macro default__decimal_text(value, type) -%}
    cast(cast({{ value }} as {{ type }}) as {{ abcd.types().text }})
{%- endmacro %}

{# DuckDB writes a decimal of up to 18 digits several times faster, and nearly every value fits one. #}
{% macro duckdb__decimal_text(value, type) -%}
    {%- set digits, places = abcd.size_of(type) -%}
    {%- if digits > 18 -%}
    coalesce(
        cast(try_cast({{ value }} as decimal(18, {{ places }})) as text),
        cast(cast({{ value }} as {{ type }}) as text)
    )
    {%- else -%}
    cast(cast({{ value }} as {{ type }}) as text)
    {%- endif -%}
{%- endmacro %}

{# A cast would drop trailing zeros. #}
{% macro bigquery__decimal_text(value, type) -%}
    {%- set places = abcd.size_of(type)[1] -%}
    format('%.{{ places }}f', round({{ value }}, {{ places }}))
{%- endmacro %}


{# A quantity as a sentence has it: to a tenth or to some other `places`, with no zeros at the end. #}
{% macro in_words(quantity, places=1) -%}
    {{ abcd.replace_all(abcd.decimal_text(abcd.rounded(quantity, 'wide_total'), 'decimal(30, ' ~ places ~ ')'), '[.]?0+$', '') }}
{%- endmacro %}


{# An amount as a whole number of ten-thousandths, wide enough to be squared. #}
{% macro ticks(amount) -%}
    {%- set types = abcd.types() -%}
    cast(cast({{ amount }} as {{ types.total }}) * 10000 as {{ types.wide_integer }})
{%- endmacro %}


{#
    An amount, times a number of up to `places` decimal places, over a positive one, rounded to four places with a half away
    from zero. It is worked in whole numbers, as engines differ in how they divide decimals and round a long product.
    What would reach too_large is that instead, through any later step too, and the checks then name its item.
#}
{% macro scaled(amount, times, over='1', places=8) -%}
    {%- set types = abcd.types() -%}
    {%- set multiplier = 'cast(' ~ times ~ ' * 1' ~ '0' * places ~ ' as ' ~ types.wide_integer ~ ')' -%}
    {%- set divisor = 'cast(' ~ (over ~ ' * ' if over != '1') ~ '1' ~ '0' * places ~ ' as ' ~ types.wide_integer ~ ')' -%}
    {%- set away_from_zero = 'case when (' ~ amount ~ ' < 0) = (' ~ times ~ ' < 0) then 1 else -1 end' -%}
    {%- set dividend = '2 * ' ~ abcd.ticks(amount) ~ ' * ' ~ multiplier ~ '\n            + ' ~ away_from_zero ~ ' * ' ~ divisor -%}
    {%- set quotient = abcd.whole_quotient(dividend, '(2 * ' ~ divisor ~ ')') -%}
    {%- set size = 'abs(cast(' ~ amount ~ ' as ' ~ types.double ~ '))' -%}
    case
        when {{ size }} >= {{ abcd.too_large() }} or {{ size }} * abs({{ times }}) / {{ over }} >= {{ abcd.too_large() }}
            then cast({{ abcd.too_large() }} as {{ types.wide_total }})
        else cast(cast({{ quotient }} as {{ types.wide_total }}) * {{ abcd.exact('0.0001') }} as {{ types.wide_total }})
    end
{%- endmacro %}


{# 10^16, the least amount that the type `total` cannot hold. #}
{% macro too_large() %}
    {{ return('10000000000000000') }}
{% endmacro %}
