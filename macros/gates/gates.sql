{#
    The properties that a run must have to be published. Each has a file here, which uses none of the macros
    that it checks. int_abcd__gates records their results, and each has a dbt test of the same name.
#}
{% macro gates() %}
    {{ return([
        'every_partition_has_an_a', 'a_share_reaches_its_threshold', 'no_pass_adds_more_than_it_needs',
        'partitions_match_a_recount', 'no_item_is_a_in_two_passes', 'one_class_per_item_and_scope',
        'equal_values_share_a_class', 'remainder_is_in_value_order', 'hhi_is_within_bounds',
        'totals_reconcile_with_the_input', 'receipt_adds_up',
    ]) }}
{% endmacro %}


{% macro gate_violations(gate, inputs, method) %}
    {{ return(abcd[gate](inputs, method) | trim | indent(4)) }}
{% endmacro %}


{# The staged tables that the gates read: their names, or given a mapping, their relations. #}
{% macro gate_staging(relations=none) %}
    {% set found = [] %}
    {% for name in ['stg_abcd__forecasts', 'stg_abcd__items', 'int_abcd__portfolio', 'int_abcd__latest_receipt'] %}
        {% do found.append(relations[name] if relations else name) %}
    {% endfor %}
    {{ return(found) }}
{% endmacro %}


{% macro gate_history() %}
    {{ return(['int_abcd__decisions', 'int_abcd__partitions', 'int_abcd__receipts']) }}
{% endmacro %}


{# What the gates read, as SQL for this run's rows. #}
{% macro gate_inputs(run, method, relations) %}
    {% set a_items = [] %}
    {% for pass in method.passes %}
        {% do a_items.append(abcd.rows_of_run(run, relations['int_abcd__a_pass_' ~ pass.name], abcd.a_item_columns())) %}
    {% endfor %}
    {{ return({
        'forecasts': 'select * from ' ~ relations.stg_abcd__forecasts ~ ' where not is_rejected',
        'listed_items': 'select * from ' ~ relations.stg_abcd__items ~ ' where not is_rejected',
        'portfolio': abcd.staged_portfolio(run, relations.int_abcd__portfolio),
        'a_items': a_items | join('\n    union all\n    '),
        'partitions': abcd.rows_of_run(run, relations.int_abcd__partitions),
        'decisions': abcd.rows_of_run(run, relations.int_abcd__decisions),
        'receipts': abcd.rows_of_run(run, relations.int_abcd__receipts)
            ~ ' and receipt_id in (select receipt_id from ' ~ relations.int_abcd__latest_receipt ~ ')',
    }) }}
{% endmacro %}


{#
    The body of a gate's dbt test. Its one parent is int_abcd__gates, so no tool runs it before the run is whole.
    A pass that this invocation recorded is not worked out again. Otherwise the test looks at the stored rows
    afresh and returns those at fault, unless staging has moved on since.
#}
{% macro gate_test(gate) %}
    {% set results = ref('int_abcd__gates') %}
    {% set recorded = 'select * from ' ~ results ~ " where gate = '" ~ gate ~ "'" %}
    {% set rows = run_query(recorded) if execute and abcd.is_own(results, 'int_abcd__gates') else [] %}
    {% set run = rows[0].dict() if rows else none %}

    {% if run and (run.invocation_id != invocation_id or run.violation_count) %}
        {% set method = fromjson(run.settings) %}
        {% set relations = {} %}
        {% for name in abcd.gate_staging() + abcd.gate_history() %}
            {% do relations.update({name: abcd.own_table(name)}) %}
        {% endfor %}
        {% for pass in method.passes %}
            {% do relations.update({'int_abcd__a_pass_' ~ pass.name: abcd.own_table('int_abcd__a_pass_' ~ pass.name)}) %}
        {% endfor %}
        {% set view = graph.nodes['model.abcd.stg_abcd__forecasts'] %}
        {% do relations.update({'stg_abcd__forecasts': adapter.get_relation(view.database, view.schema, view.alias)}) %}

        {% if relations.values() | select('none') | list | length == 0 %}
            {% set parts = (abcd.stamps_of(abcd.gate_staging(relations)).values() | join(' ')).split() %}
            {% if not parts | reject('in', run.staged_from.split()) | list %}
                {{ return(abcd.gate_violations(gate, abcd.gate_inputs(run, method, relations), method)) }}
            {% endif %}
        {% endif %}
    {% endif %}
    {{ return(recorded ~ ' and violation_count > 0') }}
{% endmacro %}


{# Stops unless the recorded results show that this run passed every gate. #}
{% macro require_gates(run, results) %}
    {% if abcd.is_building() %}
        {% set counts = {} %}
        {% for row in run_query(abcd.rows_of_run(run, results, 'gate, violation_count')) %}
            {% do counts.update({row[0]: row[1]}) %}
        {% endfor %}
        {% if abcd.gates() | reject('in', counts) | list %}
            {% do abcd.refuse_partial_build('its gates have not been worked out for this run') %}
        {% endif %}
        {% set failed = [] %}
        {% for gate in abcd.gates() if counts[gate] %}
            {% do failed.append('abcd_' ~ gate) %}
        {% endfor %}
        {% if failed %}
            {% do exceptions.raise_compiler_error(
                'abcd: nothing was published, because the run fails ' ~ failed | join(', ')
                ~ '. Once the cause is mended, delete its rows with prune_runs, and build again.'
            ) %}
        {% endif %}
    {% endif %}
{% endmacro %}
