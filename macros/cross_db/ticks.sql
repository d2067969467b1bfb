{# An amount as a whole number of ten-thousandths, wide enough to be squared. #}
{% macro ticks(amount) -%}
    cast(cast({{ amount }} as decimal(20, 4)) * 10000 as {{ abcd.types().wide_integer }})
{%- endmacro %}
