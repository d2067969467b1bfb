{#
    Why a typed row of the item list or the overrides is left out, or null. With no amounts to add up, a row is a total if its
    id is labelled so and it has nothing in the columns that describe one.
#}
{% macro listed_row_rejected_as(describing, settings, required=[]) -%}
case
    when left_out_as in ('blank', 'layout', 'total', 'filter') then left_out_as
    when
        {{ abcd.total_label('item_id', settings) }} in ('sure', 'label')
        {%- for column in describing %}
        and coalesce(trim({{ column }}), '') = ''
        {%- endfor %}
        then 'total'
    when unread_column is not null or {{ abcd.trimmed('item_id') }} is null then 'bad_row'
    {%- for column in required %}
    when {{ abcd.tidied(column) }} is null then 'bad_row'
    {%- endfor %}
    else left_out_as
end
{%- endmacro %}


{# Why summed rows are left out, now that their `texts` are few enough to judge. #}
{% macro summed_row_left_out_as(texts) -%}
case
    when left_out_as is not null then left_out_as
    when {{ abcd.trimmed('item_id') }} is null then 'bad_row'
    {%- for column in texts %}
    when {{ abcd.is_unusable_text(column) }} then 'bad_row'
    {%- endfor %}
end
{%- endmacro %}


{# A query for the summed forecasts or sales, in which the lines that proved to be totals are rejected too. #}
{% macro with_totals_rejected(sums, totals) -%}
with sums as (
    select * from {{ sums.render() }}
),

-- Without distinct, DuckDB 2.0.1 ignores a limit on this view whenever there is no total.
totals as (
    select distinct source_number, item_key, location_key from {{ totals.render() }}
    where is_total
)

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
        sums.source_number = totals.source_number
        and coalesce(sums.item_id, '') = totals.item_key
        and coalesce(sums.location, '(none)') = totals.location_key
{%- endmacro %}
