{# An aggregate: the texts that are not null, with a mark between them. They are sorted as text, or `by` a number. #}
{% macro joined(text, mark=', ', by=none, once_each=false) %}
    {% set sorted = text if by else abcd.bytewise(text) %}
    {{ return(adapter.dispatch('joined', 'abcd')(sorted, abcd.literal(mark), by or sorted, 'distinct ' if once_each else '')) }}
{% endmacro %}

{% macro default__joined(text, mark, by, distinct) -%}
    string_agg({{ distinct }}{{ text }}, {{ mark }} order by {{ by }})
{%- endmacro %}

{% macro spark__joined(text, mark, by, distinct) -%}
    array_join(transform(array_sort(collect_{{ 'set' if distinct else 'list' }}(struct({{ by }} as place, {{ text }} as part))), entry -> entry.part), {{ mark }})
{%- endmacro %}

{% macro snowflake__joined(text, mark, by, distinct) -%}
    nullif(listagg({{ distinct }}{{ text }}, {{ mark }}) within group (order by {{ by }}), '')
{%- endmacro %}
