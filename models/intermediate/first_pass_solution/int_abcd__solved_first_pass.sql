{%- set method = abcd.method_settings() -%}
{%- do abcd.keep_history(enabled=method.solve_first_pass) -%}
{%- set run = abcd.staged_run([ref('int_abcd__portfolio')]) -%}
{%- set trial = ref('int_abcd__trial_passes') -%}
{%- do abcd.require_rows(run, trial, abcd.valued_rows(run)) -%}

{%- set items -%}
    select scope, segment, measure_value, a_pass_number as pass_number
    from ({{ abcd.pass_items(abcd.staged_portfolio(run), method.passes[0], abcd.rows_of_run(run, trial)) }}) as tried
{%- endset -%}

{%- set optimum -%}
    select
        scope,
        segment,
        item_count,
        {{ abcd.exact_share('cumulative_value', 'total_value') }} as threshold_a,
        cast(cumulative_value as {{ abcd.types().limit }}) as a_limit
    from ({{ abcd.productivity_curve(items) }}) as curve
    where is_optimum
{%- endset %}

{{ abcd.append_once(run, optimum) }}
