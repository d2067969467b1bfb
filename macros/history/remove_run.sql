{# This target's tables that hold runs, with abcd__runs first. A build that never published may have used any pass. #}
{% macro history_tables() %}
    {% set passes = [] %}
    {% for name in ['unconstrained'] + abcd.hierarchy_columns() %}
        {% do passes.append({'name': name}) %}
    {% endfor %}
    {% for table in [abcd.own_table('abcd__runs'), abcd.own_table('int_abcd__run')] if table %}
        {% for run in abcd.query_rows('select settings from ' ~ table) %}
            {% do passes.extend(fromjson(run.settings or '{}', {}).get('passes', [])) %}
        {% endfor %}
    {% endfor %}

    {% set tables = [] %}
    {% for name in (['abcd__runs'] + abcd.tables_of_run({'passes': passes, 'solve_first_pass': true})) | unique %}
        {% do tables.append(abcd.own_table(name)) %}
    {% endfor %}
    {{ return(tables | select | list) }}
{% endmacro %}


{# The log goes first, then the publications: if this is interrupted, what is left is rows that no mart shows. #}
{% macro remove_run(run_id, tables, write_off_reason=none) %}
    {% set log, runs = abcd.own_table('int_abcd__publication_log'), abcd.own_table('abcd__runs') %}
    {% set of_run = 'run_id = ' ~ abcd.literal(run_id) %}
    {% if log %}
        {% set listed = ' or publication_number in (select publication_number from ' ~ runs ~ ' where ' ~ of_run ~ ')' if runs else '' %}
        {% set recorded = 'publication_number in (select publication_number from ' ~ log ~ ' where is_pruned)' %}
        {% for logged in abcd.publication_rows('int_abcd__publication_log', '(' ~ of_run ~ listed ~ ') and not (' ~ recorded ~ ')') %}
            {% do abcd.log_pruning(log, logged, write_off_reason) %}
        {% endfor %}
    {% endif %}
    {% for table in tables %}
        {% do abcd.delete_run(table, run_id) %}
    {% endfor %}
{% endmacro %}


{# Adds a publication's second row to the log, with a seal of its own that follows the first's. #}
{% macro log_pruning(log, logged, write_off_reason) %}
    {% if 'seal' not in logged %}
        {% do exceptions.raise_compiler_error('abcd: this history has not been built by this version yet. First run a whole dbt build.') %}
    {% endif %}
    {% set part = abcd.rows_to_digest(logged, 'int_abcd__publication_log', log) %}
    {% set values = {'is_pruned': 'true', 'sealed_at': abcd.utc_now(), 'previous_seal': 'seal'} %}
    {% if write_off_reason %}
        {% do values.update({'write_off_reason': abcd.literal(write_off_reason)}) %}
    {% endif %}
    {% set digests = '[' ~ abcd.query_rows(abcd.digests_as_json([dict(part, in_place=values)]))[0].objects ~ ']' %}
    {% do values.update({'digests': abcd.literal(digests), 'seal': abcd.literal(abcd.seal_of(logged.seal, digests))}) %}

    {% set selected = [] %}
    {% for name in logged %}
        {% do selected.append(values[name] ~ ' as ' ~ name if name in values else name) %}
    {% endfor %}
    {% do abcd.commit_statement('insert into ' ~ log ~ ' (' ~ logged | join(', ') ~ ') select ' ~ selected | join(', ') ~ ' ' ~ part.rows) %}
{% endmacro %}
