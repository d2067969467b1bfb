{% macro is_building() %}
    {{ return(execute and model.resource_type == 'model' and flags.WHICH in ['build', 'run', 'retry'] and not flags.EMPTY) }}
{% endmacro %}


{% macro has_rows(query) %}
    {{ return(run_query('select 1 as found from (' ~ query ~ ') as candidates limit 1') | length > 0) }}
{% endmacro %}


{#
    The run being built. History cannot be taken back, so a build that selects only some models is
    refused where it would file rows under an id that other input or settings gave.
#}
{% macro staged_run(method) %}
    {% set staged = ref('int_abcd__run') %}
    {% set portfolio = ref('int_abcd__portfolio') %}
    {% set no_run = {'run_id': 'none', 'staged_in': 'none', 'previous_run_id': none} %}
    {% if not execute or model.resource_type == 'unit_test' or flags.EMPTY %}
        {{ return(no_run) }}
    {% endif %}

    {% set rows = run_query(
        'select run_id, staged_in, previous_run_id, settings, (select staged_in from ' ~ portfolio ~ ' limit 1) as portfolio_staged_in'
        ~ ' from ' ~ staged
    ) if load_relation(staged) and load_relation(portfolio) else [] %}
    {% set run = rows[0].dict() if rows else no_run %}

    {% if abcd.is_building() %}
        {% if not rows or run.staged_in != run.portfolio_staged_in %}
            {% do abcd.refuse_partial_build('no run is staged for the current input') %}
        {% elif fromjson(run.settings) != method %}
            {% do abcd.refuse_partial_build('the settings differ from those that the run was staged with') %}
        {% endif %}
    {% endif %}
    {{ return(run) }}
{% endmacro %}


{# Empty, rather than another run's rows, should a second build replace the portfolio meanwhile. #}
{% macro staged_portfolio(run) -%}
    select * from {{ ref('int_abcd__portfolio') }} where staged_in = '{{ run.staged_in }}'
{%- endmacro %}


{% macro valued_rows(run) -%}
    {{ abcd.staged_portfolio(run) }} and measure_value > 0
{%- endmacro %}


{% macro rows_of_run(run, relation, columns='*') -%}
    select {{ columns }} from {{ relation }} where run_id = '{{ run.run_id }}'
{%- endmacro %}
