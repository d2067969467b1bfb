{# Both stages together: the A's of every pass, then B, C and D for what is left with value. #}
{% macro computed_classes(run, method) -%}
    {%- set types = abcd.types() -%}
    with portfolio as (
        {{ abcd.staged_portfolio(run) }}
    ),

    a_items as (
        {{ abcd.a_items(run, method.passes) }}
    ),

    remainder as (
        select
            portfolio.scope,
            portfolio.item_id,
            portfolio.measure_value,
            {{ abcd.remainder_pool('portfolio.segment', method) }} as pool
        from portfolio
        left join a_items on portfolio.scope = a_items.scope and portfolio.item_id = a_items.item_id
        where portfolio.measure_value > 0 and a_items.item_id is null
    ),

    ranked as (
        select
            *,
            cast({{ abcd.value_ahead('measure_value', 'scope, pool') }} as {{ types.total }}) as value_ahead,
            cast(sum(measure_value) over (partition by scope, pool) as {{ types.total }}) as group_total
        from remainder
    ),

    classed as (
        select
            *,
            {{ abcd.remainder_class('value_ahead', 'group_total', method) }} as computed_class
        from ranked
    )

    select
        scope,
        item_id,
        'A' as computed_class,
        pass_number,
        group_name,
        value_ahead,
        group_total,
        hhi,
        cast({{ abcd.pass_option('pass_number', 'threshold_a', method) }} as {{ types.share }}) as base_threshold,
        threshold_a as threshold_applied
    from a_items

    union all

    select
        scope,
        item_id,
        computed_class,
        null as pass_number,
        pool as group_name,
        value_ahead,
        group_total,
        null as hhi,
        cast(
            case when computed_class = 'B' then {{ method.threshold_b }} else {{ method.threshold_c }} end
            as {{ types.share }}
        ) as base_threshold,
        case
            when computed_class = 'B' then {{ abcd.exact_share(*abcd.remainder_threshold(method.threshold_b, method)) }}
            else {{ abcd.exact_share(*abcd.remainder_threshold(method.threshold_c, method)) }}
        end as threshold_applied
    from classed
{%- endmacro %}
