{#
    This target's own table of a model, or none. Unlike ref(), this makes no edge, so a step can look at what
    later steps stored in earlier builds. It never gives production's table under --defer, nor a view of it
    that `dbt clone` made. A model that today's settings turn off has its table beside the decisions.
#}
{% macro own_table(name, may_be_view=false) %}
    {% if not execute %}
        {{ return(none) }}
    {% endif %}
    {% set node = graph.nodes.get('model.abcd.' ~ name) or graph.nodes.get('model.' ~ project_name ~ '.' ~ name) %}
    {% set beside = node or graph.nodes['model.abcd.int_abcd__decisions'] %}
    {% set relation = adapter.get_relation(beside.database, beside.schema, node.alias if node else name) %}
    {# dbt-spark leaves a table that this build made without a type. #}
    {{ return(relation if relation and (may_be_view or not relation.is_view) else none) }}
{% endmacro %}


{# Snowflake's adapter quotes a name that it has looked up, and not one from ref(). #}
{% macro is_own(relation, name) %}
    {% set own = abcd.own_table(name) %}
    {{ return(own is not none and own.render() | lower | replace('"', '') == relation.render() | lower | replace('"', '')) }}
{% endmacro %}


{# This target's publications so far. One that was pruned has a second row, which says so. #}
{% macro earlier_publications() -%}
    {%- set log = ref('int_abcd__publication_log') -%}
select * from {{ log }}{{ '\nwhere false' if execute and not abcd.is_own(log, 'int_abcd__publication_log') }}
{%- endmacro %}


{# What the log keeps of a publication, with the column that Spark partitions by last. #}
{% macro logged_columns(is_pruned=false) -%}
publication_number, invocation_id, as_of_date, is_demo, is_backfill, measure,
    item_count, valued_item_count, item_location_count, total_value, {{ is_pruned | lower }} as is_pruned, run_id
{%- endmacro %}


{# The publications that the log lacks. One that stands on another target's rows is not this target's history. #}
{% macro unlogged_publications(runs, log, may_be_deferred=true) -%}
select
    {{ abcd.logged_columns() }}
from {{ runs }}
where
    {{ 'not coalesce(is_deferred, false)' if may_be_deferred else 'true' }}
    {%- if log %}
    and publication_number not in (select publication_number from {{ log }})
    {%- endif %}
{%- endmacro %}


{# Post-hook of abcd__runs, so that no selection can publish without leaving a second record. #}
{% macro log_publication() -%}
    {%- set log = abcd.own_table('int_abcd__publication_log') -%}
    {%- if log -%}
    insert into {{ log }} {{ abcd.unlogged_publications(this, log) }}
    {%- endif -%}
{%- endmacro %}


{# The first day of the current run's cycle, or none. #}
{% macro current_cycle(runs) %}
    {% set rows = abcd.query_rows(
        'select cast(as_of_date as ' ~ abcd.types().text ~ ') as as_of from ' ~ runs
        ~ ' where not is_backfill order by publication_number desc limit 1'
    ) %}
    {{ return(rows[0].as_of | string if rows else none) }}
{% endmacro %}
