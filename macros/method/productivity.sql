{#
    Eqs. 7, 10 and 13. `items` gives scope, segment, measure_value, and the number of the pass that
    makes each item an A at the configured thresholds. The result has one row for each p.

    T_p blends the top p items with the A's that later passes add, counting none twice. Taking one
    more item raises T exactly when its value is above T. Values fall as p grows, so once one fails
    to raise T no later one can: p* ends the last tie group that does, and needs no division.
#}
{% macro productivity_curve(items) -%}
    {%- set types = abcd.types() -%}
    {%- set portfolio = 'partition by scope, segment' -%}
    {%- set up_to_p = portfolio ~ ' order by measure_value desc, is_later_a rows between unbounded preceding and current row' -%}
    with items as (
        select
            scope,
            segment,
            measure_value,
            coalesce(pass_number = 1, false) as is_first_pass_a,
            coalesce(pass_number > 1, false) as is_later_a
        from ({{ items }}) as items
    ),

    accumulated as (
        select
            *,
            count(*) over ({{ up_to_p }}) as item_count,
            cast(sum(measure_value) over ({{ up_to_p }}) as {{ types.total }}) as cumulative_value,
            cast(sum(measure_value) over ({{ portfolio }}) as {{ types.total }}) as total_value,
            count(case when is_later_a then 1 end) over ({{ portfolio }})
                + count(case when not is_later_a then 1 end) over ({{ up_to_p }}) as blended_count,
            cast(
                sum(case when is_later_a then measure_value else 0 end) over ({{ portfolio }})
                + sum(case when is_later_a then 0 else measure_value end) over ({{ up_to_p }})
                as {{ types.total }}
            ) as blended_value
        from items
    ),

    cut as (
        select
            *,
            min(case
                when is_first_pass_a then measure_value
                when not is_later_a and cast(measure_value as {{ types.total }}) * cast(blended_count as integer) > blended_value
                    then measure_value
            end) over ({{ portfolio }}) as last_value_taken
        from accumulated
    )

    select
        scope,
        segment,
        item_count,
        measure_value,
        cumulative_value,
        total_value,
        blended_count,
        blended_value,
        is_first_pass_a,
        item_count = count(case when measure_value >= last_value_taken then 1 end) over ({{ portfolio }}) as is_optimum
    from cut
{%- endmacro %}
