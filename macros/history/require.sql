{% macro refuse_partial_build(cause) %}
    {% do exceptions.raise_compiler_error(
        'abcd: ' ~ model.name ~ ' cannot be built on its own, because ' ~ cause
        ~ '. Build it with its parents: dbt build --select +' ~ model.name
    ) %}
{% endmacro %}


{% macro has_run(run, relation) %}
    {{ return(load_relation(relation) is not none and abcd.has_rows(abcd.rows_of_run(run, relation, '1'))) }}
{% endmacro %}


{# Stops unless the table has this run's rows, or no item has value. #}
{% macro require_rows(run, relation) %}
    {% if abcd.is_building() and run.valued_item_count and not abcd.has_run(run, relation) %}
        {% do abcd.refuse_partial_build(relation.identifier ~ ' has not been built for this run') %}
    {% endif %}
{% endmacro %}


{# A pass after the first may rightly add nothing, so one without rows is worked out again to see. #}
{% macro require_passes(run, method, passes) %}
    {% for pass in passes if abcd.is_building() and not run.is_published %}
        {% set relation = abcd.pass_model(pass) %}
        {% set portfolio = abcd.own_table('int_abcd__portfolio') %}
        {% if loop.first %}
            {% do abcd.require_rows(run, relation) %}
        {% elif portfolio and not abcd.has_run(run, relation) and abcd.has_rows(
            'with ' ~ abcd.new_a_items(dict(run, portfolio=portfolio), pass, method) ~ ' select 1 as found from new_a_items'
        ) %}
            {% do abcd.refuse_partial_build(relation.identifier ~ ' has not been built for this run') %}
        {% endif %}
    {% endfor %}
{% endmacro %}


{# A select of the ids of the plans that have given the current run. A build that stopped has staged one that did not. #}
{% macro plans_of_current_run() -%}
    {%- set runs, receipts = abcd.readable_table('abcd__runs'), abcd.readable_table('int_abcd__receipts') -%}
    {%- set current = abcd.current_run(runs) if runs and receipts else {} -%}
    {{ abcd.rows_of_run(current, receipts, "concat('" ~ current.as_of ~ " ', receipt_id)") if current else "'none'" }}
{%- endmacro %}


{# Stops unless the sales and the plan were staged for the current run. A selection may lack abcd__stock_check, hence the notice. #}
{% macro require_stock_cycle(runs, expected, issues, method) %}
    {% set current = abcd.current_run(runs) if abcd.is_building() else {} %}
    {% if current and current.as_of != method.as_of %}
        {% do abcd.refuse_partial_build('the current run is not of the cycle that the sales were staged for') %}
    {% elif current and abcd.has_rows('select 1 as found from ' ~ expected ~ ' where plan_id not in (' ~ abcd.plans_of_current_run() ~ ')') %}
        {% do abcd.refuse_partial_build('the plan that is staged is not that of the current run') %}
    {% elif abcd.is_building() and abcd.has_rows('select 1 as found from ' ~ issues ~ ' where is_stopping') %}
        {% do log('abcd: there will be no stock levels. abcd__input_issues says why.', info=true) %}
    {% endif %}
{% endmacro %}
