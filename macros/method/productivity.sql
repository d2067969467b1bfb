{#
    Eqs. 7, 10 and 13: the steps from `items` to `curve`, which has one row for each p. An item has scope, segment,
    measure_value, and the pass_number that makes it an A at the configured thresholds.
#}
{% macro productivity_curve() -%}
{%- set types = abcd.types() -%}
{%- set whole = 'partition by scope, segment' -%}
{%- set up_to_p = whole ~ ' order by measure_value desc, is_later_a asc rows unbounded preceding' -%}
flagged as (
    select
        scope,
        segment,
        measure_value,
        coalesce(pass_number = 1, false) as is_first_pass_a,
        coalesce(pass_number > 1, false) as is_later_a
    from items
),

-- T_p blends the top p items with the A's that later passes add, and counts none twice.
accumulated as (
    select
        *,
        count(*) over ({{ up_to_p }}) as item_count,
        cast(sum(measure_value) over (
            {{ up_to_p }}
        ) as {{ types.total }}) as cumulative_value,
        cast(sum(measure_value) over ({{ whole }}) as {{ types.total }}) as total_value,
        count(case when is_later_a then 1 end) over ({{ whole }})
        + count(case when not is_later_a then 1 end) over (
            {{ up_to_p }}
        ) as blended_count,
        cast(
            sum(case when is_later_a then measure_value else 0 end) over ({{ whole }})
            + sum(case when is_later_a then 0 else measure_value end) over (
                {{ up_to_p }}
            ) as {{ types.total }}
        ) as blended_value
    from flagged
),

-- One more item raises T exactly when its value is above T. Values fall as p grows, so once one fails to raise T,
-- no later one can. p* ends the last tie group that does, and finding it needs no division.
cut as (
    select
        *,
        min(case
            when is_first_pass_a then measure_value
            when not is_later_a and cast(measure_value as {{ types.total }}) * cast(blended_count as integer) > blended_value
                then measure_value
        end) over ({{ whole }}) as last_value_taken
    from accumulated
),

curve as (
    select
        *,
        item_count = count(case when measure_value >= last_value_taken then 1 end) over ({{ whole }}) as is_optimum
    from cut
)
{%- endmacro %}
