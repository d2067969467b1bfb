{#
    A query for an error if a table's rows are no longer those that were summed. The checks of unused columns read it again, and
    would otherwise clear rows that the run is not made from. A file's view refuses to read one that has changed.
#}
{% macro changed_table_issue(name, columns, amounts, staged) -%}
{%- set no_text = 'cast(null as ' ~ abcd.types().text ~ ')' -%}
with checked_columns as (
    select header from {{ columns }}
    where input_name = '{{ name }}' and sha256 is null and (hint is not null or read_as like 'filter%')
),

as_summed as (
    select coalesce(sum(horizon_row_count), 0) as row_count, coalesce(sum(measure_value), 0) as amount from {{ staged }}
),

as_it_is as (
    select count(*) as row_count, coalesce(sum(measure_value), 0) as amount from {{ amounts }}
    where is_in_horizon and exists (select 1 from checked_columns)
)

-- A view that adds up floats may differ a little from one reading to the next.
select
    '{{ name }}' as input_name, {{ no_text }} as file_name, cast(null as bigint) as row_number, {{ no_text }} as column_name,
    {{ no_text }} as value, 'unreadable_input' as issue,
    'It has changed since its rows were summed. Run a whole dbt build.' as message
from as_summed
cross join as_it_is
where
    exists (select 1 from checked_columns)
    and (as_summed.row_count <> as_it_is.row_count or 1000000 * abs(as_summed.amount - as_it_is.amount) > abs(as_summed.amount) + 1000)
{%- endmacro %}
