{%- set method = abcd.settings().method -%}
{%- do abcd.keep_history(enabled=method.solve_first_pass) -%}
{%- set run = abcd.staged_run() -%}

-- With abcd_solve_first_pass, the first pass goes on for as long as one more item raises the mean value of all the A's.
with run as (
    {{ abcd.unwritten_run(run) }}
),

portfolio as (
    select * from {{ ref('int_abcd__portfolio') }}
    where measure_value > 0
),

trial as (
    select * from {{ ref('int_abcd__trial_passes') }}
    where run_id = '{{ run.run_id }}'
),

items as (
    select
        portfolio.scope,
        portfolio.segment,
        portfolio.measure_value,
        trial.pass_number
    from portfolio
    left join trial on portfolio.scope = trial.scope and portfolio.item_id = trial.item_id
),

{{ abcd.productivity_curve() }}

select
    run.run_id,
    curve.scope,
    curve.segment,
    curve.item_count,
    {{ abcd.exact_share('curve.cumulative_value', 'curve.total_value') | indent(4) }} as threshold_a,
    cast(curve.cumulative_value as {{ abcd.types().limit }}) as a_limit
from curve
cross join run
where curve.is_optimum
