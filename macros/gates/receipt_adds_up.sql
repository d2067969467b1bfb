{% macro receipt_adds_up(inputs, method) %}
-- Every row and amount that was read is in the horizon, or left out for one reason. What is in the horizon is
-- what was staged, and the stored receipt is the one that staging made.
with {{ inputs.forecasts }},

{{ inputs.receipts }},

{{ inputs.staged_receipt }},

{% set columns = abcd.receipt_columns() | batch(5) | map('join', ', ') | join(',\n        ') -%}
both_receipts as (
    select
        1 as tally, {{ columns }}
    from receipts
    union all
    select
        -1 as tally, {{ columns }}
    from staged_receipt
),

staged as (
    select
        sum(horizon_row_count) as row_count,
        sum(measure_value) as amount
    from forecasts
),

received as (
    select
        sum(rows_in_horizon) as row_count,
        sum(amount_in_horizon) as amount
    from receipts
    where input_name = 'forecasts'
)

select source_name from receipts
where
    rows_read is distinct from
    rows_in_horizon + rows_outside_horizon + rows_filtered_out + rows_that_are_totals + rows_that_are_bad + rows_without_data
    or amount_read is distinct from
    amount_in_horizon + amount_outside_horizon + amount_filtered_out + amount_in_totals + amount_in_bad_rows

union all

select 'the forecasts together' as source_name from staged
cross join received
where staged.row_count is distinct from received.row_count or staged.amount is distinct from received.amount

union all

select source_name from both_receipts
group by
    {{ columns | replace('\n    ', '\n') }}
having sum(tally) <> 0
{% endmacro %}
