{# The history tables that hold the rows of a run with these settings. #}
{% macro tables_of_run(method) %}
    {% set names = ['int_abcd__decisions', 'int_abcd__partitions', 'int_abcd__receipts'] %}
    {% for pass in method.passes %}
        {% do names.append('int_abcd__a_pass_' ~ pass.name) %}
    {% endfor %}
    {{ return(names + (['int_abcd__trial_passes', 'int_abcd__solved_first_pass'] if method.solve_first_pass else [])) }}
{% endmacro %}


{# The columns that a new digest covers: all but the seal's own. A digest records them, so one may be added here. #}
{% macro sealed_columns(table) %}
    {% set pass = [
        'run_id', 'pass_number', 'scope', 'segment', 'group_name', 'item_id', 'measure_value', 'value_ahead', 'group_total',
        'hhi', 'threshold_a',
    ] %}
    {{ return({
        'abcd__runs': [
            'publication_number', 'as_of_date', 'published_at', 'is_backfill', 'is_demo', 'package_version', 'method_version',
            'dbt_version', 'invocation_id', 'measure', 'demote_after', 'settings', 'previous_run_id', 'input_fingerprint',
            'forecast_row_count', 'item_list_row_count', 'override_count', 'item_count', 'valued_item_count',
            'item_location_count', 'total_value', 'promotional_units', 'receipt_id', 'is_deferred', 'sealed_at', 'run_id',
        ],
        'int_abcd__publication_log': abcd.log_columns() | reject('in', ['digests', 'previous_seal', 'seal']) | list,
        'int_abcd__decisions': [
            'run_id', 'scope', 'item_id', 'segment', 'measure_value', 'abcd_class', 'held_class', 'computed_class', 'reason',
            'a_pass', 'pass_number', 'configured_pass_number', 'group_name', 'value_ahead', 'group_total', 'hhi',
            'base_threshold', 'threshold_applied', 'previous_class', 'cycles_lower', 'override_reason', 'override_approved_by',
            'coefficient_of_variation', 'xyz_class', 'item_name', 'pass_groups',
        ] + abcd.hierarchy_columns(),
        'int_abcd__partitions': [
            'run_id', 'pass_number', 'pass_name', 'scope', 'segment', 'group_name', 'item_count', 'group_total', 'hhi',
            'a_items_before', 'a_value_before', 'a_items_added', 'a_value_added', 'threshold_a', 'a_limit', 'is_skipped',
        ],
        'int_abcd__receipts': ['run_id', 'receipt_id'] + abcd.receipt_columns(),
        'int_abcd__trial_passes': ['run_id', 'pass_number', 'scope', 'item_id'],
        'int_abcd__solved_first_pass': ['run_id', 'scope', 'segment', 'item_count', 'threshold_a', 'a_limit'],
    }.get(table, pass)) }}
{% endmacro %}


{# The history columns that engines would not all write alike as text. Stored digests rest on these, so change none. #}
{% macro sealed_types() %}
    {{ return({
        'measure_value': 'amount', 'a_limit': 'limit', 'hhi': 'index', 'coefficient_of_variation': 'index',
        'base_threshold': 'share', 'threshold_applied': 'share', 'threshold_a': 'share',
        'value_ahead': 'total', 'group_total': 'total', 'a_value_before': 'total', 'a_value_added': 'total',
        'total_value': 'total', 'promotional_units': 'total',
        'amount_read': 'wide_total', 'amount_in_horizon': 'wide_total', 'amount_outside_horizon': 'wide_total',
        'amount_filtered_out': 'wide_total', 'amount_in_totals': 'wide_total', 'amount_in_bad_rows': 'wide_total',
        'units_in_horizon': 'wide_total',
        'as_of_date': 'date', 'first_period': 'date', 'last_period': 'date',
        'published_at': 'timestamp', 'sealed_at': 'timestamp',
    }) }}
{% endmacro %}


{% macro receipt_columns() %}
    {{ return([
        'input_name', 'source_name', 'file_bytes', 'sha256', 'sheet', 'columns_used', 'columns_ignored',
        'period_column_count', 'first_period', 'last_period',
        'rows_read', 'rows_in_horizon', 'rows_outside_horizon', 'rows_filtered_out', 'rows_that_are_totals',
        'rows_that_are_bad', 'rows_without_data',
        'amount_read', 'amount_in_horizon', 'amount_outside_horizon', 'amount_filtered_out', 'amount_in_totals',
        'amount_in_bad_rows', 'units_in_horizon', 'reading_settings', 'warnings',
    ]) }}
{% endmacro %}
