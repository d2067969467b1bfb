{% macro receipt_columns() %}
    {{ return([
        'input_name', 'source_name', 'file_bytes', 'sha256', 'sheet', 'columns_used', 'columns_ignored',
        'period_column_count', 'first_period', 'last_period',
        'rows_read', 'rows_in_horizon', 'rows_outside_horizon', 'rows_filtered_out', 'rows_that_are_totals',
        'rows_that_are_bad', 'rows_without_data',
        'amount_read', 'amount_in_horizon', 'amount_outside_horizon', 'amount_filtered_out', 'amount_in_totals',
        'amount_in_bad_rows', 'units_in_horizon', 'reading_settings',
    ]) }}
{% endmacro %}


{# As in: YTD, Total (worked out from the periods); Notes (not one of our columns). #}
{% macro ignored_columns_in_words(source, method, settings) %}
    {% set by_reason = {} %}
    {% for column in source.ignored %}
        {% set reason = column.reason
            or ('not needed from this input' if abcd.our_name(column.header, method, settings) else 'not one of our columns') %}
        {% do by_reason.setdefault(reason, []).append(column.header) %}
    {% endfor %}
    {% set phrases = [] %}
    {% for reason, headers in by_reason.items() %}
        {% do phrases.append(headers | join(', ') ~ ' (' ~ reason ~ ')') %}
    {% endfor %}
    {{ return(phrases | join('; ')) }}
{% endmacro %}
