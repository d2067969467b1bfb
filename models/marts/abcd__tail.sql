{{- config(enabled=abcd.is_enabled()) -}}
{#- As one shared step, DuckDB would read every location of every cycle. -#}
{%- set decisions = ref('abcd__published_decisions').render() -%}

with runs as (
    select * from {{ ref('abcd__published_runs').render() }}
),

current_run as (
    select * from runs
    where is_current
),

-- The current run is 1, the last run of the cycle before it is 2, and so on. The demo is no past of real data.
cycles as (
    select runs.run_id, runs.as_of_date, row_number() over (order by runs.as_of_date desc) as cycles_back
    from runs
    inner join current_run on runs.is_demo = current_run.is_demo
    where runs.is_current or (runs.is_last_of_cycle and runs.as_of_date < current_run.as_of_date)
),

as_d as (
    select
        decisions.item_id,
        cycles.as_of_date,
        cycles.cycles_back,
        row_number() over (partition by decisions.item_id order by cycles.cycles_back) as times_as_d
    from {{ decisions }} as decisions
    inner join cycles on decisions.run_id = cycles.run_id
    where decisions.scope = '' and decisions.abcd_class = 'D'
),

-- The two counts agree until the first cycle in which the item had another class, or none.
unbroken as (
    select item_id, count(*) as cycles_as_d, min(as_of_date) as d_since from as_d
    where times_as_d = cycles_back
    group by item_id
),

local_classes as (
    select item_id, count(*) as location_count, min(abcd_class) as best_local_class from {{ decisions }}
    where is_current and scope <> ''
    group by item_id
)

select
    decisions.run_id,
    decisions.item_id,
    decisions.item_name,
    decisions.segment,
    decisions.measure,
    decisions.measure_value,
    unbroken.cycles_as_d,
    unbroken.d_since,
    coalesce(local_classes.location_count, 0) as location_count,
    local_classes.best_local_class,
    coalesce(local_classes.best_local_class in ('A', 'B'), false) as matters_locally,
    decisions.segment = 'new' as is_new
from {{ decisions }} as decisions
inner join unbroken on decisions.item_id = unbroken.item_id
left join local_classes on decisions.item_id = local_classes.item_id
where decisions.is_current and decisions.scope = ''
