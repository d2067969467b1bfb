{{- config(enabled=abcd.is_enabled()) -}}
{%- set run = abcd.staged_run() -%}
{%- set method = run.method -%}

-- Within a remainder pool, the value alone decides the class.
with decisions as (
    {{ abcd.rows_of_run(run, ref('int_abcd__decisions')) }}
)

select
    scope,
    measure_value
from decisions
where computed_class <> 'A'
group by scope, {{ 'segment' if method.remainder_by_segment else "segment = 'promotional'" }}, measure_value
having min(ascii(computed_class)) <> max(ascii(computed_class))
