{# The run being built, from int_abcd__run, with the `method` that it was staged for. With no run, its id matches no row. #}
{% macro staged_run() %}
    {% set staged = ref('int_abcd__run') %}
    {% set is_real = execute and model.resource_type != 'unit_test' and not abcd.is_dry_run() %}
    {% set rows = abcd.query_rows('select * from ' ~ staged) if is_real and load_relation(staged) else [] %}
    {% if is_real and not rows and flags.WHICH in ['build', 'run', 'retry', 'test'] %}
        {% do abcd.require_all_parts(staged) %}
        {% do exceptions.raise_compiler_error('abcd: ' ~ model.name ~ ' needs a run, and none is staged. Run a whole dbt build.') %}
    {% elif rows and abcd.is_building() and rows[0].get('settings_id') != abcd.settings_id() %}
        {% do abcd.refuse_partial_build('the settings differ from those that int_abcd__run was built with') %}
    {% endif %}
    {{ return(
        dict(rows[0], method=fromjson(rows[0].settings)) if rows
        else {'run_id': 'none', 'receipt_id': 'none', 'previous_run_id': none, 'method': abcd.settings().method}
    ) }}
{% endmacro %}


{% macro rows_of_run(run, relation, columns='*') -%}
select {{ columns }} from {{ relation }}
    where run_id = {{ abcd.literal(run.run_id) }}
{%- endmacro %}


{# The run's id, unless this history table has its rows. A pass may rightly have none, so a published run counts as written. #}
{% macro unwritten_run(run) -%}
-- A run is written once, so this gives no rows after it is stored. To work it out again, leave out any `not exists` here.
    select run_id from {{ ref('int_abcd__run') }}
    where run_id = '{{ run.run_id }}'
    {%- if abcd.is_building() and is_incremental() and abcd.last_publication_of(run.run_id) %}
        and false -- The run is published, so its rows are final.
    {%- elif is_incremental() %}
        and not exists (
            {{ abcd.rows_of_run(run, this, '1') | indent(8) }}
        )
    {%- endif %}
{%- endmacro %}


{# Post-hook of int_abcd__run. What an earlier build wrote for the run and never published is scratch, and is deleted. #}
{% macro clear_unpublished_rows() %}
    {% for run in (abcd.query_rows('select * from ' ~ this) if abcd.is_building() else []) %}
        {% do abcd.require_publishable(run) %}
        {% if not abcd.publication_rows('abcd__runs', 'run_id = ' ~ abcd.literal(run.run_id)) %}
            {% do adapter.commit() %}
            {% for name in abcd.tables_of_run(fromjson(run.settings)) %}
                {% set table = abcd.own_table(name) %}
                {% if table %}
                    {% do abcd.delete_run(table, run.run_id) %}
                {% endif %}
            {% endfor %}
        {% endif %}
    {% endfor %}
    {# dbt commits after its hooks, and needs a transaction for that. #}
    {{ return('select 1') }}
{% endmacro %}


{# Asked before a run is written, and again before it is published. #}
{% macro require_publishable(run) %}
    {% set method, current = fromjson(run.settings), abcd.current_run() %}
    {% if run.is_backfill and current and current.run_id != run.run_id
        and current.as_of == method.as_of and current.is_demo == method.is_demo %}
        {% do exceptions.raise_compiler_error(
            'abcd: nothing was published, because ' ~ method.as_of[:7] ~ ' is the current cycle, and a backfill may not replace its run. '
            ~ 'Set abcd_as_of to an earlier cycle, or leave abcd_backfill out to make this the current run.'
        ) %}
    {% endif %}
    {% if abcd.last_publication_of(run.run_id) %}
        {% do abcd.require_seal(run.run_id, 'this build would use again') %}
    {% endif %}
    {# A backfill's exports compare the current run with the cycle before it. #}
    {% if run.is_backfill %}
        {% do abcd.require_seal_of_current_run() %}
    {% endif %}
{% endmacro %}
