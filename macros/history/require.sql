{% macro refuse_partial_build(cause) %}
    {% do exceptions.raise_compiler_error(
        'abcd: ' ~ model.name ~ ' cannot be built on its own, because ' ~ cause
        ~ '. Build it with its parents: dbt build --select +' ~ model.name
    ) %}
{% endmacro %}


{# Stops unless the table has this run's rows, or `due`, a query, shows that it should have none. #}
{% macro require_rows(run, relation, due) %}
    {% if abcd.is_building()
        and not (load_relation(relation) and abcd.has_rows(abcd.rows_of_run(run, relation, '1')))
        and abcd.has_rows(due) %}
        {% do abcd.refuse_partial_build(relation.identifier ~ ' has not been built for this run') %}
    {% endif %}
{% endmacro %}


{% macro require_passes(run, method, passes) %}
    {% if not execute %}
        {# dbt wants every ref that the check below may follow declared at parse time. #}
        {% do abcd.a_items(run, passes) %}
        {% do abcd.solved_limits(run, passes[0], method) %}
    {% elif abcd.is_building() and not run.is_published %}
        {% for pass in passes %}
            {% set relation = abcd.pass_model(pass) %}
            {% if not (load_relation(relation) and abcd.has_rows(abcd.rows_of_run(run, relation, '1'))) %}
                {% do abcd.require_rows(run, relation, abcd.valued_rows(run) if loop.first else abcd.pass_query(run, pass, method)) %}
            {% endif %}
        {% endfor %}
    {% endif %}
{% endmacro %}
