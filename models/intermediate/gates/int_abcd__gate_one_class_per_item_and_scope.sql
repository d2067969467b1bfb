{{- config(enabled=abcd.is_enabled()) -}}
{%- set run = abcd.staged_run() -%}

-- Every item is decided once in a scope, in the segment and under the description that staging has for it. Only a hold or an
-- override publishes another class than the computed one.
with decisions as (
    {{ abcd.rows_of_run(run, ref('int_abcd__decisions')) }}
),

decided_items as (
    {{ abcd.rows_of_run(run, ref('int_abcd__decisions'), 'scope, item_id') }}
),

items as (
    select * from {{ ref('stg_abcd__known_items') }}
),

global_decisions as (
    select * from {{ ref('int_abcd__decisions') }}
    where run_id = '{{ run.run_id }}' and scope = ''
),

repeated as (
    select scope, item_id from decided_items
    group by scope, item_id
    having count(*) > 1
),

unsound as (
    select decisions.scope, decisions.item_id
    from decisions
    left join items on decisions.item_id = items.item_id
    where not coalesce(
        decisions.segment = items.segment
        and decisions.computed_class in ('A', 'B', 'C', 'D')
        and decisions.abcd_class in ('A', 'B', 'C', 'D')
        and (decisions.measure_value > 0 or (decisions.measure_value <= 0 and decisions.computed_class = 'D'))
        and (
            decisions.held_class = decisions.computed_class
            or (decisions.held_class = decisions.previous_class and decisions.held_class < decisions.computed_class)
        )
        and (decisions.abcd_class = decisions.held_class or decisions.reason = 'override'),
        false
    )
),

misdescribed as (
    select '' as scope, items.item_id
    from items
    left join global_decisions on items.item_id = global_decisions.item_id
    where
        {%- for column in ['pass_groups', 'item_name'] + abcd.hierarchy_columns() %}
        {{ 'or ' if not loop.first }}items.{{ column }} is distinct from global_decisions.{{ column }}
        {%- endfor %}
)

select * from repeated
union all
select * from unsound
union all
select * from misdescribed
