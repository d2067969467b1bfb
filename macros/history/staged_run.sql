{# --empty and --sample build from a part of the input, so they check nothing and publish nothing. #}
{% macro is_dry_run() %}
    {{ return(true if flags.EMPTY or invocation_args_dict.get('sample') else false) }}
{% endmacro %}


{% macro is_building() %}
    {{ return(execute and model.resource_type == 'model' and flags.WHICH in ['build', 'run', 'retry'] and not abcd.is_dry_run()) }}
{% endmacro %}


{% macro has_rows(query) %}
    {{ return(run_query('select 1 as found from (' ~ query ~ ') as candidates limit 1') | length > 0) }}
{% endmacro %}


{#
    The run being built. History cannot be taken back, so a step is refused where it would file rows under
    an id that other input or settings gave. `parents` are the other working tables that it reads.
#}
{% macro staged_run(settings, parents=[]) %}
    {% set staged = ref('int_abcd__run') %}
    {% set no_run = {'run_id': 'none', 'portfolio_id': 'none', 'receipt_id': 'none', 'previous_run_id': none, 'is_published': false} %}
    {% if not execute or model.resource_type == 'unit_test' or abcd.is_dry_run() %}
        {{ return(dict(no_run, ids=abcd.agreed_ids(settings, parents))) }}
    {% endif %}

    {% set rows = abcd.query_rows('select * from ' ~ staged) if load_relation(staged) else [] %}
    {% set run = dict(no_run, **rows[0]) if rows else no_run %}
    {% if abcd.is_building() and not rows %}
        {% do abcd.refuse_partial_build('no run is staged for the current input') %}
    {% endif %}
    {% do run.update({'ids': abcd.agreed_ids(settings, ['int_abcd__run'] + parents)}) %}
    {# Under --defer, it was production that published it. #}
    {% do run.update({'is_published': run.is_published and abcd.is_building() and abcd.is_own(staged, 'int_abcd__run')}) %}
    {{ return(run) }}
{% endmacro %}


{% macro rows_of_run(run, relation, columns='*') -%}
select {{ columns }} from {{ relation }}
where run_id = {{ abcd.literal(run.run_id) }}
{%- endmacro %}
