{# abcd__runs, or none before the first publication. Its parents cannot ref() it without a cycle. #}
{% macro publications() %}
    {% set node = graph.nodes.get('model.abcd.abcd__runs') if execute else none %}
    {{ return(adapter.get_relation(node.database, node.schema, node.alias) if node else none) }}
{% endmacro %}


{% macro is_published(run) %}
    {% set publications = abcd.publications() %}
    {{ return(publications is not none and abcd.has_rows(abcd.rows_of_run(run, publications, '1'))) }}
{% endmacro %}


{# The last run published for the latest cycle before this one. Demo and real runs never follow each other. #}
{% macro previous_run_id(method) -%}
    {%- set publications = abcd.publications() -%}
    {%- if publications and method.demote_after > 1 -%}
    (
        select run_id from {{ publications }}
        where as_of_date < date '{{ method.as_of }}' and is_demo = {{ method.is_demo | lower }}
        order by as_of_date desc, publication_number desc
        limit 1
    )
    {%- else -%}
    cast(null as {{ abcd.types().text }})
    {%- endif -%}
{%- endmacro %}
