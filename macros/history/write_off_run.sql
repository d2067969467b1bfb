{#
    dbt run-operation write_off_run --args '{run_id: "...", reason: "...", confirm: true}'

    The way on when a published run is damaged and there is no backup. The run is deleted as if it were pruned, so
    that nothing rests on it again, and the log keeps its seal, the time and the reason.
#}
{% macro write_off_run(run_id=none, reason=none, confirm=false) %}
    {% if not abcd.is_text(run_id) or not abcd.is_text(reason) or reason | string | trim == '...' %}
        {% do exceptions.raise_compiler_error(
            'abcd: write_off_run needs the run and your reason, as in: --args \'{run_id: "0a1b2c3d4e5f6a7b", reason: "Edited by mistake"}\''
        ) %}
    {% endif %}
    {% set of_run = 'run_id = ' ~ abcd.literal(run_id) %}
    {% set listed = abcd.publication_rows('abcd__runs', of_run) %}
    {% set log = abcd.publication_rows('int_abcd__publication_log') %}
    {% set unlogged = listed | rejectattr('is_deferred') | map(attribute='publication_number')
        | reject('in', log | map(attribute='publication_number') | list) | list %}
    {% if unlogged %}
        {% do exceptions.raise_compiler_error(
            'abcd: the log does not have run ' ~ run_id ~ ' yet. First run: dbt run --select int_abcd__publication_log'
        ) %}
    {% elif not listed and not log | selectattr('run_id', 'equalto', run_id | string) | list %}
        {% do exceptions.raise_compiler_error('abcd: this target never published a run ' ~ run_id ~ ', so nothing was written off.') %}
    {% endif %}

    {% if confirm is true %}
        {% do abcd.remove_run(run_id | string, abcd.history_tables(), reason | string) %}
        {% do print('abcd: run ' ~ run_id ~ ' is written off. Build again.') %}
    {% else %}
        {% do print(
            'abcd: this would delete run ' ~ run_id ~ ' from history, and the next build its exported files. Copy any that you need.'
            ~ '\nAdd confirm: true to the arguments to go on.'
        ) %}
    {% endif %}
{% endmacro %}
