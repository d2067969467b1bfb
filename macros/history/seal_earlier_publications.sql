{#
    The migration to history format 3, and the pre-hook of int_abcd__run, which has found history whole by then.
    It seals what versions 1.0 and 1.1 published, as it stands and oldest first. The log is written last, so the
    next build finishes whatever a killed one left.
#}
{% macro seal_earlier_publications() %}
    {% set log_name = 'int_abcd__publication_log' %}
    {% set copies, runs = abcd.own_table(log_name), abcd.own_table('abcd__runs') %}
    {% if not abcd.is_building() or not copies %}
        {{ return('') }}
    {% elif 'seal' not in abcd.column_names(copies) %}
        {% do abcd.refuse_partial_build(log_name ~ ' has not been built by this version') %}
    {% endif %}

    {# A seal that is missing from the middle of the chain was taken out, and is not made again. #}
    {% set unsealed = abcd.query_rows(
        'select distinct publication_number, is_pruned, run_id from ' ~ copies ~ ' where seal is null and (is_pruned or publication_number > ('
        ~ 'select coalesce(max(publication_number), 0) from ' ~ copies ~ ' where seal is not null and not is_pruned'
        ~ ')) order by publication_number, is_pruned'
    ) %}
    {% do abcd.seal_publications(unsealed, copies, runs) if unsealed else none %}
    {{ return('') }}
{% endmacro %}


{% macro seal_publications(unsealed, copies, runs) %}
    {% set log_name = 'int_abcd__publication_log' %}
    {% do abcd.add_columns_of_format_3(runs) if runs else none %}

    {% for logged in unsealed %}
        {% set of_publication = abcd.covered_rows('abcd__runs', logged) %}
        {% set listed = none if logged.is_pruned else abcd.publication_rows('abcd__runs', of_publication) | first or none %}
        {% set before = abcd.publication_rows(
            log_name, 'not is_pruned and publication_number ' ~ ('= ' if logged.is_pruned else '< ') ~ logged.publication_number
        ) | last or {} %}
        {% set parts = [abcd.rows_to_digest(logged, log_name, copies)] %}

        {% if not listed %}
            {% set values = abcd.seal_values(parts, before.get('seal')) %}
        {% else %}
            {% if not listed.seal %}
                {# A run has no receipt if version 1.0 published it. #}
                {% for name in ['abcd__runs'] + abcd.tables_of_run(fromjson(listed.settings)) if listed.receipt_id or name != 'int_abcd__receipts' %}
                    {% set table = abcd.own_table(name) %}
                    {% if table %}
                        {% set columns = abcd.sealed_columns(name) | reject('equalto', 'warnings') | list %}
                        {% do parts.append(dict(abcd.rows_to_digest(listed, name, table), columns=columns)) %}
                    {% else %}
                        {% do log('abcd: run ' ~ listed.run_id ~ ' is sealed without ' ~ name ~ ', which cannot be found.', info=true) %}
                    {% endif %}
                {% endfor %}
                {% do abcd.update_run(runs, listed.run_id, of_publication, abcd.seal_values(parts, before.get('seal'))) %}
            {% endif %}
            {% set values = {} %}
            {% for name in ['sealed_at', 'digests', 'previous_seal', 'seal'] %}
                {% do values.update({name: '(select max(' ~ name ~ ') from ' ~ runs ~ ' where ' ~ of_publication ~ ')'}) %}
            {% endfor %}
        {% endif %}
        {% do abcd.update_run(copies, logged.run_id, abcd.covered_rows(log_name, logged), values) %}
    {% endfor %}
    {% do log('abcd: what earlier versions published is now sealed, as it stands.', info=true) %}
{% endmacro %}


{% macro add_columns_of_format_3(runs) %}
    {% set text, stored = abcd.types().text, abcd.column_names(runs) %}
    {% for name, type in {
        'receipt_id': text, 'is_deferred': 'boolean', 'sealed_at': 'timestamp', 'digests': text, 'previous_seal': text, 'seal': text,
    }.items() if name not in stored %}
        {% do abcd.commit_statement('alter table ' ~ runs ~ ' add column ' ~ name ~ ' ' ~ type) %}
    {% endfor %}
{% endmacro %}
