{{- config(enabled=abcd.has_stock()) -}}

with settings as (
    select * from {{ ref('stg_abcd__settings') }}
),

expected as (
    select * from {{ ref('int_abcd__expected_demand') }}
),

-- What has no row of the plan has no class, and so no level.
levels as (
    select * from expected
    where is_planned
),

whole_input as (
    select
        count(case when looks_back then 1 end) > 0 as looks_back,
        count(case when month_count > 0 then 1 end) > 0 as has_demand
    from expected
),

backward_horizon as (
    select
        'settings' as input_name, cast(null as {{ abcd.types().text }}) as value, 'bad_setting' as issue,
        concat(
            'abcd_stock_basis is "plan", but abcd_horizon_months looks back, so there is no plan to follow. ',
            'Give a plan for the months ahead, or set abcd_stock_basis: sales.'
        ) as message
    from whole_input
    inner join settings on settings.stock_follows_plan
    where whole_input.looks_back
),

unpriced_plan as (
    select distinct
        'forecasts' as input_name, levels.item_id as value,
        case when settings.stock_follows_plan then 'plan_not_followed' else 'no_plan_units' end as issue,
        concat(
            'Its plan has no units and it has no price, so its level rests on its sales alone, or is 0. ',
            'Give the plan units, or the item list a unit_price.'
        ) as message
    from levels
    cross join settings
    where levels.lacks_price
),

-- A level is valued at the price that the item sold for.
doubted as (
    select
        'level_against_plan' as issue, item_id,
        abs(expected_demand - planned_demand) * revenue / (mean_demand * month_count) as value_at_stake
    from levels
    where is_against_plan
    union all
    select
        'one_big_month' as issue, item_id,
        months_covered * revenue / month_count as value_at_stake
    from levels
    where has_one_big_month
),

ranked as (
    select
        issue,
        item_id,
        row_number() over (
            partition by issue order by {{ abcd.rounded('max(value_at_stake)', 'wide_total') }} desc, {{ abcd.bytewise('item_id') }}
        ) as place
    from doubted
    group by issue, item_id
),

named as (
    select
        issue,
        count(*) as item_count,
        min(case when place = 1 then item_id end) as largest
    from ranked
    group by issue
),

advice as (
    select
        'sales' as input_name, largest as value, issue,
        concat(
            item_count, case when item_count = 1 then ' item' else ' items' end,
            case issue
                when 'level_against_plan'
                    then concat(case when item_count = 1 then ' has' else ' have' end, ' a plan of over twice the sales. ')
                else ' had over half of a year of demand in one month, which raises the level. '
            end,
            'Check the stock levels, starting with ', substr(largest, 1, 100), '.'
        ) as message
    from named
),

of_levels as (
    select * from backward_horizon
    union all
    select * from unpriced_plan
    union all
    select * from advice
),

-- With no demand at all, the sales have an error, and these would only be its symptoms.
issues as (
    select of_levels.*, null as file_name, null as row_number, null as column_name from of_levels
    cross join whole_input
    where whole_input.has_demand
)

{{ abcd.stored_issues() }}
