{#
    A view that others stand on. To replace a view, dbt drops it, and Postgres then drops those others too, which
    would leave no marts if the build stopped there. This replaces it in place, so new columns must come last.
#}
{% materialization abcd_kept_view, adapter='postgres' %}
    {{ return(abcd.build_in_place('view', get_replace_view_sql(this.incorporate(type='view'), sql))) }}
{% endmaterialization %}


{# DuckDB replaces either in one transaction. dbt's own way, by two renames and a drop, costs more than most steps do. #}
{% materialization abcd_view, adapter='duckdb' %}
    {% do get_assert_columns_equivalent(sql) if config.get('contract').enforced else none %}
    {{ return(abcd.build_in_place('view', 'create or replace view ' ~ this ~ ' as\n' ~ sql)) }}
{% endmaterialization %}


{% materialization abcd_table, adapter='duckdb' %}
    {{ return(abcd.build_in_place('table', 'create or replace table ' ~ this ~ ' as\n' ~ sql)) }}
{% endmaterialization %}


{# The body of those materializations. With no statement the relation is left as it is, and only its hooks run. #}
{% macro build_in_place(type, replacing) %}
    {% set relation = this.incorporate(type=type) %}
    {% set existing = load_cached_relation(this) %}

    {{ run_hooks(pre_hooks, inside_transaction=false) if pre_hooks }}
    {{ run_hooks(pre_hooks, inside_transaction=true) if pre_hooks }}
    {% if existing and existing.type != type %}
        {% do adapter.drop_relation(existing) %}
    {% endif %}
    {% if replacing %}
        {% call statement('main') %}{{ replacing }}{% endcall %}
    {% else %}
        {% call statement('begin') %}select 1{% endcall %}
        {% call noop_statement('main', 'UNCHANGED') %}{{ sql }}{% endcall %}
    {% endif %}
    {{ run_hooks(post_hooks, inside_transaction=true) if post_hooks }}
    {% if config.get('grants') %}
        {% do apply_grants(relation, config.get('grants'), should_revoke=should_revoke(existing, full_refresh_mode=false)) %}
    {% endif %}
    {% do persist_docs(relation, model) if config.get('persist_docs') else none %}
    {% do adapter.commit() %}
    {{ run_hooks(post_hooks, inside_transaction=false) if post_hooks }}
    {{ return({'relations': [relation]}) }}
{% endmacro %}
