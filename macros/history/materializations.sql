{# Our two materializations. Each does what none of dbt's can. #}

{#
    A view that others stand on. To replace a view, dbt drops it, and Postgres then drops those others too, which
    would leave no marts if the build stopped there. This replaces it in place, so new columns must come last.
#}
{% materialization abcd_kept_view, adapter='postgres' %}
    {{ return(abcd.build_in_place('view', get_replace_view_sql(this.incorporate(type='view'), sql))) }}
{% endmaterialization %}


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


{# The body of both. With no statement the relation is left as it is, and only its hooks run. #}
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


{#
    The SQL has the stamp, which names each file's content and each reading of a table. That leaves what the parents made of
    them. The description is left out, as it is of every input, and the stamp has this one's part.
#}
{% macro signature_of_build(sql) %}
    {# No later build can match a reading that this one made, so the parents need not be asked. #}
    {% if abcd.this_reading() in sql %}
        {{ return(local_md5(sql)) }}
    {% endif %}
    {% set parts = [sql] %}
    {% for parent in model.depends_on.nodes | sort if parent.startswith('model.abcd.') and not parent.endswith('columns') %}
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
