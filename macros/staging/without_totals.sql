{# The whole of a view that gives each summed row its final role. #}
{% macro without_totals(sums, totals) -%}
{%- set stamp = abcd.stamp([[sums, 'summed_from'], totals], uses_method=false) -%}
{%- set has_no_totals = abcd.is_building() and not abcd.has_rows('select 1 as found from ' ~ totals ~ ' where is_total') -%}

with sums as (
    select * from {{ sums.render() }}
),

{% if has_no_totals -%}
-- No line was found to be a total.
matched as (
    select
        *,
        false as is_total_line
    from sums
)
{%- else -%}
totals as (
    select * from {{ totals.render() }}
    where is_total
),

matched as (
    select
        sums.*,
        totals.item_key is not null as is_total_line
    from sums
    left join totals
        on
            coalesce(sums.source_file, '') = totals.file_key
            and coalesce(sums.item_id, '') = totals.item_key
            and coalesce(sums.location, '(none)') = totals.location_key
)
{%- endif %}

select
    *,
    case
        when is_total_line and coalesce(left_out_as, 'bad_row') = 'bad_row' then 'total'
        else left_out_as
    end as rejected_as,
    is_total_line or left_out_as is not null as is_rejected,
    -- The two disagree if the sums have been built again, and this view has not.
    concat(summed_from, ' {{ stamp }}') as staged_from
from matched
{%- endmacro %}
