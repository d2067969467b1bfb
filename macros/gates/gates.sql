{#
    The properties that a run must have to be published. Each has a file here, which uses none of the macros
    that it checks. int_abcd__gates records their results, and each has a dbt test of the same name.
#}
{% macro gates() %}
    {{ return([
        'every_partition_has_an_a', 'a_share_reaches_its_threshold', 'no_pass_adds_more_than_it_needs',
        'partitions_match_a_recount', 'no_item_is_a_in_two_passes', 'one_class_per_item_and_scope',
        'equal_values_share_a_class', 'remainder_is_in_value_order', 'hhi_is_within_bounds',
        'holds_and_overrides_have_a_source', 'totals_reconcile_with_the_input', 'receipt_adds_up',
    ]) }}
{% endmacro %}


{# The models that the gates read, with the working tables first. #}
{% macro gate_parents() %}
    {{ return([
        'stg_abcd__forecasts', 'stg_abcd__items', 'stg_abcd__receipt', 'int_abcd__portfolio',
        'int_abcd__a_items', 'int_abcd__partitions', 'int_abcd__decisions', 'int_abcd__receipts',
    ]) }}
{% endmacro %}


{# Those of them that are working tables, and so carry a stamp. #}
{% macro stamped_gate_parents() %}
    {{ return(abcd.gate_parents()[:4]) }}
{% endmacro %}


{# A gate's query, for the rows at fault. `relations` has one for each of gate_parents. #}
{% macro gate_violations(gate, run, method, relations) %}
    {% set selects = {
        'forecasts': 'select * from ' ~ relations.stg_abcd__forecasts ~ '\nwhere not is_rejected',
        'listed_items': 'select * from ' ~ relations.stg_abcd__items ~ '\nwhere not is_rejected',
        'staged_receipt': 'select * from ' ~ relations.stg_abcd__receipt,
        'portfolio': 'select * from ' ~ relations.int_abcd__portfolio ~ '\nwhere portfolio_id = ' ~ abcd.literal(run.portfolio_id),
        'a_items': abcd.rows_of_run(run, relations.int_abcd__a_items),
        'partitions': abcd.rows_of_run(run, relations.int_abcd__partitions),
        'decisions': abcd.rows_of_run(run, relations.int_abcd__decisions),
        'receipts': abcd.rows_of_run(run, relations.int_abcd__receipts) ~ ' and receipt_id = ' ~ abcd.literal(run.receipt_id),
    } %}
    {% if run.previous_run_id %}
        {% do selects.update({'previous': abcd.rows_of_run({'run_id': run.previous_run_id}, relations.int_abcd__decisions)}) %}
    {% endif %}
    {% set inputs = {} %}
    {% for name, sql in selects.items() %}
        {% do inputs.update({name: name ~ ' as (\n    ' ~ sql | indent(4) ~ '\n)'}) %}
    {% endfor %}
    {{ return(abcd[gate](inputs, method) | trim) }}
{% endmacro %}


{# Stops unless this run passed every gate, and its rows are still those that the gates saw. #}
{% macro require_gates(run, results) %}
    {% if not abcd.is_building() %}
        {{ return(none) }}
    {% endif %}
    {% set rows = abcd.query_rows(abcd.rows_of_run(run, results)) %}
    {% if abcd.gates() | reject('in', rows | map(attribute='gate') | list) | list %}
        {% do abcd.refuse_partial_build('its gates have not been worked out for this run') %}
    {% endif %}

    {% set failed = [] %}
    {% for row in rows if row.violation_count %}
        {% do failed.append('abcd_' ~ row.gate) %}
    {% endfor %}
    {% if failed %}
        {% do exceptions.raise_compiler_error(
            'abcd: nothing was published, because the run fails ' ~ failed | sort | join(', ') ~ '. ' ~ abcd.way_past_a_gate(run)
        ) %}
    {% endif %}

    {% set changed = abcd.changed_since_gates(rows[0]) if rows[0].invocation_id != invocation_id else [] %}
    {% if changed %}
        {% do exceptions.raise_compiler_error(
            'abcd: nothing was published, because run ' ~ run.run_id ~ ' is no longer as its gates saw it: ' ~ changed | join(', ')
            ~ '. Build again with its parents: dbt build --select +abcd__runs'
        ) %}
    {% endif %}
{% endmacro %}


{% macro changed_since_gates(result) %}
    {{ return(abcd.changed_tables(result, fromjson('[' ~ result.digests ~ ']'))) }}
{% endmacro %}


{% macro way_past_a_gate(run) %}
    {% if abcd.publication_rows('abcd__runs', 'run_id = ' ~ abcd.literal(run.run_id)) %}
        {{ return('It was published before, so its rows have changed. ' ~ abcd.ways_back(run.run_id)) }}
    {% endif %}
    {{ return("Once the cause is mended, delete its rows with: dbt run-operation prune_runs --args '{confirm: true}'. Then build again.") }}
{% endmacro %}
