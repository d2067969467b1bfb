{{- config(enabled=abcd.is_enabled()) -}}
{#- The settings are read from the run as data, so this view is never out of date. -#}
{#- dbt 1.10.0 parses a unit test with no macros, and indent then fails unless trim comes first. -#}
{%- set types = abcd.types() -%}
{%- set portfolio = ref('int_abcd__portfolio').render() -%}

-- What no pass made an A is ranked again. An item is a B if the share strictly ahead of it is under t_b', else a C if it is
-- under t_c', else a D. The equations are the paper's, and t_a here is always abcd_threshold_a.
with run as (
    select * from {{ ref('int_abcd__run').render() }}
),

valued_items as (
    select scope, segment, item_id, measure_value from {{ portfolio }}
    where measure_value > 0
),

items_without_value as (
    select scope, item_id from {{ portfolio }}
    where measure_value <= 0
),

a_items as (
    select scope, item_id from {{ ref('int_abcd__a_items').render() }}
),

-- Eq. 4: t' = (t - t_a) / (1 - t_a). It is kept as a fraction, so that no class rests on a division.
fractions as (
    select
        threshold_b,
        threshold_c,
        threshold_b - threshold_a as numerator_b,
        threshold_c - threshold_a as numerator_c,
        1 - threshold_a as denominator
    from run
),

-- The same as shares, for the record.
thresholds as (
    select
        *,
        {{ abcd.exact_share('numerator_b', 'denominator') | trim | indent(8) }} as share_b,
        {{ abcd.exact_share('numerator_c', 'denominator') | trim | indent(8) }} as share_c
    from fractions
),

-- What no pass made an A. Units and money do not add, so promotional items never share a pool.
pooled as (
    select
        valued_items.scope,
        valued_items.item_id,
        valued_items.measure_value,
        case
            when run.remainder_by_segment or valued_items.segment = 'promotional' then valued_items.segment
            else 'new and in_line'
        end as pool
    from valued_items
    left join a_items on valued_items.scope = a_items.scope and valued_items.item_id = a_items.item_id
    cross join run
    where a_items.item_id is null
),

ranked as (
    select
        *,
        {{ abcd.ranking('scope, pool') | trim | indent(8) }}
    from pooled
),

-- Eq. 1: the value ranked strictly ahead of an item.
placed as (
    select
        scope,
        item_id,
        pool,
        cast(ranked_total - value_not_ahead as {{ types.total }}) as value_ahead,
        cast(ranked_total as {{ types.total }}) as pool_total
    from ranked
),

-- Eq. 2: f(k), with both sides multiplied by the denominator.
classed as (
    select
        placed.*,
        thresholds.*,
        {{ abcd.f_k(
            'placed.value_ahead * thresholds.denominator',
            {'B': 'thresholds.numerator_b * placed.pool_total', 'C': 'thresholds.numerator_c * placed.pool_total'}, 'D'
        ) | trim | indent(8) }} as computed_class
    from placed
    cross join thresholds
)

select
    scope,
    item_id,
    computed_class,
    pool,
    value_ahead,
    pool_total,
    cast(case when computed_class = 'B' then threshold_b else threshold_c end as {{ types.share }}) as base_threshold,
    case when computed_class = 'B' then share_b else share_c end as threshold_applied
from classed

union all

-- An item with no positive value is a D, and takes no part in any total.
select
    scope,
    item_id,
    'D' as computed_class,
    null as pool,
    null as value_ahead,
    null as pool_total,
    null as base_threshold,
    null as threshold_applied
from items_without_value
