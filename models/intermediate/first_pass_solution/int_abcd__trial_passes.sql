{%- set method = abcd.settings().method -%}
{%- do abcd.keep_history(enabled=method.solve_first_pass) -%}
{%- set run = abcd.staged_run() -%}

with run as (
    {{ abcd.unwritten_run(run) }}
),

{% for pass in method.passes -%}
-- The {{ pass.name }} pass, at its configured threshold.
trial_{{ pass.number }} as (
    with {{ abcd.new_a_items(run, pass, method, is_trial=true) | indent(4) }}

    select cast({{ pass.number }} as integer) as pass_number, scope, item_id from new_a_items
),

{% endfor -%}

a_items as (
    {%- for pass in method.passes %}
    select * from trial_{{ pass.number }}
    {{- '\n    union all' if not loop.last }}
    {%- endfor %}
)

select
    run.run_id,
    a_items.*
from a_items
cross join run
