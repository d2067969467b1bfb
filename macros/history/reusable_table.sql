{#
    A DuckDB table that is left as it is while its SQL and its parents' rows are unchanged, so that
    a scheduled build does not read the same large file again. --full-refresh always rebuilds it.
    The signature is a column, which keeps it and the rows in one atomic write.
#}
{% materialization abcd_reusable_table, adapter='duckdb' %}
    {% set existing = load_cached_relation(this) %}
    {% set signature = abcd.signature_of_build(sql) %}
    {% set is_unchanged = existing and existing.is_table and not should_full_refresh() and abcd.stored_signature(existing) == signature %}
    {% set replacing %}
        create or replace table {{ this }} as
        select *, '{{ signature }}' as built_from from ({{ sql }})
    {% endset %}
    {{ return(abcd.build_in_place('table', none if is_unchanged else replacing)) }}
{% endmaterialization %}


{# A file's row in its model carries its SHA-256. A user's table shows no such sign of change. #}
{% macro signature_of_build(sql) %}
    {% if not var('abcd_sales_file' if 'sales' in model.name else 'abcd_forecasts_file', none) %}
        {{ return(invocation_id) }}
    {% endif %}

    {% set parts = [sql] %}
    {% for parent in model.depends_on.nodes | sort if parent.startswith('model.abcd.') %}
        {% set relation = ref(graph.nodes[parent].name) %}
        {% do parts.append(
            abcd.stored_signature(relation)
            or run_query('select sum(md5_number_lower(parent::text))::text from ' ~ relation ~ ' as parent')[0][0]
        ) %}
    {% endfor %}
    {{ return(local_md5(tojson(parts))) }}
{% endmacro %}


{% macro stored_signature(relation) %}
    {% set rows = abcd.query_rows('select * from ' ~ relation ~ ' limit 1') %}
    {{ return(rows[0].get('built_from') if rows else none) }}
{% endmacro %}
