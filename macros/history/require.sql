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


{# `dbt run`, or a selection without them, skips the tests that gate publication. They are then run here. #}
{% macro require_tests(run, method) %}
    {% if not execute %}
        {% do [ref('stg_abcd__forecasts'), ref('stg_abcd__items'), abcd.a_items(run, method.passes)] %}
    {% elif abcd.is_building() and not abcd.is_published(run) %}
        {% for test in graph.nodes.values() if test.package_name == 'abcd' and 'abcd_gate' in test.tags
            and (flags.WHICH != 'build' or test.unique_id not in selected_resources) %}
            {% if abcd.has_rows(render(test.raw_code)) %}
                {% do exceptions.raise_compiler_error('abcd: nothing was published, because the run fails ' ~ test.name ~ '.') %}
            {% endif %}
        {% endfor %}
    {% endif %}
{% endmacro %}


{% macro require_passes(run, method, passes) %}
    {% if not execute %}
        {# dbt wants every ref that the check below may follow declared at parse time. #}
        {% do abcd.a_items(run, passes) %}
        {% do abcd.solved_limits(run, passes[0], method) %}
    {% elif abcd.is_building() and not abcd.is_published(run) %}
        {% for pass in passes %}
            {% set relation = abcd.pass_model(pass) %}
            {% if not (load_relation(relation) and abcd.has_rows(abcd.rows_of_run(run, relation, '1'))) %}
                {% do abcd.require_rows(run, relation, abcd.valued_rows(run) if loop.first else abcd.pass_query(run, pass, method)) %}
            {% endif %}
        {% endfor %}
    {% endif %}
{% endmacro %}
