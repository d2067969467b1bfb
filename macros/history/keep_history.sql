{# Configures a model as a history table, and refuses to run it in any way that would lose rows. #}
{% macro keep_history(enabled=true) %}
    {% set keyed = abcd.keyed_by_run() %}
    {% do config(enabled=enabled and abcd.is_enabled(), materialized='incremental', on_schema_change='append_new_columns', full_refresh=false, **keyed) %}

    {# A host project's blanket config beats the one above, so look at what came of it. #}
    {% if execute and model.resource_type == 'model' %}
        {% set required = {'materialized': 'incremental', 'incremental_strategy': keyed.incremental_strategy, 'full_refresh': false} %}
        {% do required.update({'unique_key': none} if keyed.incremental_strategy == 'merge' else {}) %}
        {% for name, value in required.items() if model.config.get(name) != value %}
            {% do exceptions.raise_compiler_error(
                'abcd: ' ~ model.name ~ ' holds history, which +' ~ name ~ ': ' ~ model.config.get(name) ~ ' would erase. '
                ~ 'In dbt_project.yml, move that setting from directly under models: to under the name of your own project, '
                ~ 'and keep it off any folder that holds an abcd pass.'
            ) %}
        {% endfor %}
    {% endif %}
{% endmacro %}
