{# Stops unless this run may be published, passed every gate, and still has the rows that the gates saw. #}
{% macro require_gates(run, results) %}
    {% if not abcd.is_building() %}
        {{ return(none) }}
    {% endif %}
    {% set rows = abcd.query_rows(abcd.rows_of_run(run, results)) %}
    {% set failed = rows | selectattr('violation_count') | map(attribute='gate') | sort %}
    {% if abcd.is_apart() or 'staging_is_up_to_date' in failed %}
        {% do abcd.require_fresh_staging() %}
    {% endif %}
    {% do abcd.require_publishable(run) %}
    {% if not rows %}
        {% do abcd.refuse_partial_build('its gates have not been worked out for this run') %}
    {% elif failed %}
        {% do exceptions.raise_compiler_error(
            'abcd: nothing was published, because the run fails abcd_' ~ failed | join(', abcd_') ~ '. ' ~ (
                'It was published before, so its rows may have changed. ' ~ abcd.how_to_recover(run.run_id)
                if abcd.last_publication_of(run.run_id) else 'A whole dbt build works it out afresh.'
            )
        ) %}
    {% endif %}

    {% set changed = abcd.changed_tables(run, fromjson('[' ~ rows[0].digests ~ ']')) if rows[0].invocation_id != invocation_id else [] %}
    {% if changed %}
        {% do abcd.refuse_partial_build('run ' ~ run.run_id ~ ' is no longer as its gates saw it: ' ~ changed | join(', ')) %}
    {% endif %}
{% endmacro %}
