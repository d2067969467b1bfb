{# The id and the cycle of the last publication that was no backfill. Empty if there is none. #}
{% macro current_run() %}
    {% set runs = abcd.readable_table('abcd__runs') %}
    {% set rows = abcd.query_rows(
        'select run_id, is_demo, ' ~ abcd.stored_text('as_of_date', 'date') ~ ' as as_of from ' ~ runs
        ~ ' where not is_backfill order by publication_number desc limit 1'
    ) if runs else [] %}
    {{ return(dict(rows[0], as_of=rows[0].as_of | string) if rows else {}) }}
{% endmacro %}


{# Whether this build leaves out the gates or the publication, so that what they showed may be of other rows. #}
{% macro is_apart() %}
    {{ return('model.abcd.int_abcd__gates' not in selected_resources or 'model.abcd.abcd__runs' not in selected_resources) }}
{% endmacro %}


{# Asks the gate again. Returns the staged run. #}
{% macro require_fresh_staging() %}
    {% set gate, run = abcd.readable_table('int_abcd__gate_staging_is_up_to_date'), abcd.readable_table('int_abcd__run') %}
    {% set staged = abcd.query_rows('select * from ' ~ run) | first if gate and run else none %}
    {% if not staged %}
        {% do abcd.refuse_partial_build('no run is staged') %}
    {% elif staged.settings_id != abcd.settings_id() %}
        {% do abcd.refuse_partial_build('the settings differ from those that int_abcd__run was built with') %}
    {% endif %}
    {% for stale in abcd.query_rows('select cause from ' ~ gate ~ ' order by cause limit 1') %}
        {% do abcd.refuse_partial_build(stale.cause) %}
    {% endfor %}
    {{ return(staged) }}
{% endmacro %}


{# What follows the publication reads working tables, so those must be the ones that gave the current run. #}
{% macro require_current_staging() %}
    {% if abcd.is_building() and abcd.is_apart() %}
        {% set staged = abcd.require_fresh_staging() %}
        {% if not staged.is_backfill and staged.run_id != abcd.current_run().get('run_id') %}
            {% do abcd.refuse_partial_build('the plan that is staged is not that of the current run') %}
        {% endif %}
        {% do abcd.require_seal_of_current_run() %}
    {% endif %}
    {{ return('') }}
{% endmacro %}


{# Configures a table that is of the current run. In a backfill its query must give no rows, and none are removed. #}
{% macro kept_through_backfills() %}
    {% if abcd.settings().backfill %}
        {% do config(materialized='incremental', full_refresh=false, on_schema_change='fail') %}
    {% endif %}
{% endmacro %}
