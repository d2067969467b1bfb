{#
    A view that others stand on. To replace a view, dbt drops it, and Postgres then drops those others too, which
    would leave no marts if the build stopped there. This replaces it in place, so new columns must come last.
#}
{% materialization abcd_kept_view, adapter='postgres' %}
    {% set relation, existing = this.incorporate(type='view'), load_cached_relation(this) %}

    {{ run_hooks(pre_hooks, inside_transaction=false) if pre_hooks }}
    {{ run_hooks(pre_hooks, inside_transaction=true) if pre_hooks }}
    {% if existing and existing.type != 'view' %}
        {% do adapter.drop_relation(existing) %}
    {% endif %}
    {% call statement('main') %}{{ get_replace_view_sql(relation, sql) }}{% endcall %}
    {{ run_hooks(post_hooks, inside_transaction=true) if post_hooks }}
    {% if config.get('grants') %}
        {% do apply_grants(relation, config.get('grants'), should_revoke=should_revoke(existing, full_refresh_mode=false)) %}
    {% endif %}
    {% if config.get('persist_docs') %}
        {% do persist_docs(relation, model) %}
    {% endif %}
    {% do adapter.commit() %}
    {{ run_hooks(post_hooks, inside_transaction=false) if post_hooks }}
    {{ return({'relations': [relation]}) }}
{% endmaterialization %}
