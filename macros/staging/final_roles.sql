{# The steps to `with_roles`, in which each summed row of the forecasts or the sales is used, or rejected for a reason. #}
{% macro final_roles(sums, totals) -%}
sums as (
    select * from {{ sums }}
),

-- Without distinct, DuckDB 2.0.1 ignores a limit on this view whenever there is no total.
totals as (
    select distinct file_key, item_key, location_key from {{ totals }}
    where is_total
),

with_roles as (
    select
        sums.*,
        totals.item_key is not null as is_total_line,
        case
            when totals.item_key is not null and coalesce(sums.left_out_as, 'bad_row') = 'bad_row' then 'total'
            else sums.left_out_as
        end as rejected_as,
        totals.item_key is not null or sums.left_out_as is not null as is_rejected
    from sums
    left join totals
        on
            coalesce(sums.source_file, '') = totals.file_key
            and coalesce(sums.item_id, '') = totals.item_key
            and coalesce(sums.location, '(none)') = totals.location_key
)
{%- endmacro %}
