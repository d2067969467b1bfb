with sums as (
    select * from {{ ref('stg_abcd__forecast_sums') }}
),

totals as (
    select * from {{ ref('stg_abcd__forecast_totals') }}
    where is_total
),

-- Not a left join: DuckDB 2.0.1 drops a reader's limit above one whose right side it knows to be empty.
matched as (
    select
        *,
        exists(
            select 1 from totals
            where
                totals.file_key = coalesce(sums.source_file, '')
                and totals.item_key = coalesce(sums.item_id, '')
                and totals.location_key = coalesce(sums.location, '(none)')
        ) as is_total_line
    from sums
)

select
    *,
    case
        when is_total_line and coalesce(left_out_as, 'bad_row') = 'bad_row' then 'total'
        else left_out_as
    end as rejected_as,
    is_total_line or left_out_as is not null as is_rejected
from matched
