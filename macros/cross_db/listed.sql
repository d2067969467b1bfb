{# An aggregate: the distinct texts in order, with commas between them. #}
{% macro listed(text) %}
    {{ return(adapter.dispatch('listed', 'abcd')(abcd.bytewise(text))) }}
{% endmacro %}

{% macro default__listed(text) -%}
    string_agg(distinct {{ text }}, ', ' order by {{ text }})
{%- endmacro %}

{% macro spark__listed(text) -%}
    array_join(array_sort(collect_set({{ text }})), ', ')
{%- endmacro %}

{% macro snowflake__listed(text) -%}
    nullif(listagg(distinct {{ text }}, ', ') within group (order by {{ text }}), '')
{%- endmacro %}


{# An aggregate: the texts that are not null, in the order of a number, with a mark between them. #}
{% macro in_order(text, number, mark) %}
    {{ return(adapter.dispatch('in_order', 'abcd')(text, number, abcd.literal(mark))) }}
{% endmacro %}

{% macro default__in_order(text, number, mark) -%}
    string_agg({{ text }}, {{ mark }} order by {{ number }})
{%- endmacro %}

{% macro spark__in_order(text, number, mark) -%}
    array_join(transform(array_sort(collect_list(struct({{ number }}, {{ text }} as part))), entry -> entry.part), {{ mark }})
{%- endmacro %}

{% macro snowflake__in_order(text, number, mark) -%}
    listagg({{ text }}, {{ mark }}) within group (order by {{ number }})
{%- endmacro %}


{# An aggregate: hashes in order, end to end, each as often as it comes. #}
{% macro joined_hashes(hash) %}
    {{ return(adapter.dispatch('joined_hashes', 'abcd')(hash)) }}
{% endmacro %}

{% macro default__joined_hashes(hash) -%}
    string_agg({{ hash }}, '' order by {{ abcd.bytewise(hash) }})
{%- endmacro %}

{% macro spark__joined_hashes(hash) -%}
    array_join(array_sort(collect_list({{ hash }})), '')
{%- endmacro %}

{% macro snowflake__joined_hashes(hash) -%}
    listagg({{ hash }}, '') within group (order by {{ hash }})
{%- endmacro %}
