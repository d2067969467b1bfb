{#
    dbt run-operation prune_runs --args '{confirm: true}'

    Deletes runs that a later run of the same cycle has replaced, and the rows of builds that never
    published. Keeps each cycle's last run, the current run, and any that a kept run's holds were read from.
#}
{% macro prune_runs(confirm=false) %}
    {% do abcd.require_whole_history() %}
    {% set published = abcd.publication_rows('abcd__runs') %}

    {% set kept = {} %}
    {% for run in published %}
        {% do kept.update({run.is_demo ~ ' ' ~ run.as_of_date: run.run_id}) %}
        {% do kept.update({} if run.is_backfill else {'current': run.run_id}) %}
    {% endfor %}
    {% for run in published | list | reverse if run.run_id in kept.values() %}
        {% do kept.update({run.run_id: run.previous_run_id}) %}
    {% endfor %}

    {% set tables, pruned = abcd.history_tables(), [] %}
    {% for table in tables %}
        {% for run in abcd.query_rows('select distinct run_id from ' ~ table) if run.run_id not in kept.values() %}
            {% do pruned.append(run.run_id) %}
        {% endfor %}
    {% endfor %}
    {% set pruned = pruned | unique | sort %}
    {% for run_id in pruned if confirm is true %}
        {% do abcd.remove_run(run_id, tables) %}
    {% endfor %}

    {% do print(
        'abcd: ' ~ ('pruned ' if confirm is true else 'would prune ') ~ pruned | length ~ ' run(s). ' ~ pruned | join(' ')
        ~ ('' if confirm is true or not pruned else "\nAdd --args '{confirm: true}' to delete them.")
    ) %}
{% endmacro %}
