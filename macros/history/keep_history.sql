{# Configures a model as a history table, and refuses to run it in any way that would lose rows. #}
{% macro keep_history(enabled=true) %}
    {% do config(
        enabled=enabled,
        materialized='incremental',
        incremental_strategy='append',
        on_schema_change='append_new_columns',
        full_refresh=false,
        **abcd.keyed_by_run()
    ) %}

    {# A host project's blanket config beats the one above, so look at what came of it. #}
    {% if execute and model.resource_type == 'model' %}
        {% set required = {'materialized': 'incremental', 'incremental_strategy': 'append', 'full_refresh': false} %}
        {% for name, value in required.items() if model.config.get(name) != value %}
            {% do exceptions.raise_compiler_error(
                'abcd: ' ~ model.name ~ ' holds history, which +' ~ name ~ ': ' ~ model.config.get(name) ~ ' would erase. '
                ~ 'In dbt_project.yml, move that setting from directly under models: to under the name of your own project, '
                ~ 'and keep it off any folder that holds an abcd pass.'
            ) %}
        {% endfor %}
    {% endif %}
{% endmacro %}


{# The query's rows under this run's id, unless the table has them: then the query is never run. #}
{% macro append_once(run, query) -%}
    select
        cast('{{ run.run_id }}' as {{ abcd.types().text }}) as run_id,
        new_rows.*
    from (
        {{ query }}
    ) as new_rows
    {%- if abcd.is_written(run) %}
    where false
    {%- elif is_incremental() %}
    where not exists ({{ abcd.rows_of_run(run, this, '1') }})
    {%- endif %}
{%- endmacro %}


{# A pass may rightly have no rows for a run, so a published run counts as written too. #}
{% macro is_written(run) %}
    {% if not abcd.is_building() or not is_incremental() %}
        {{ return(false) }}
    {% endif %}
    {{ return(run.is_published or abcd.has_rows(abcd.rows_of_run(run, this, '1'))) }}
{% endmacro %}
