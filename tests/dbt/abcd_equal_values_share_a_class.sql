{{ config(tags=['abcd_gate']) }}

-- Within a remainder pool, the value alone decides the class.
{%- set method = abcd.method_settings() -%}
{%- set run = abcd.staged_run(method) %}

select
    scope,
    measure_value
from ({{ abcd.rows_of_run(run, ref('int_abcd__decisions')) }}) as decisions
where computed_class <> 'A'
group by scope, {{ 'segment' if method.remainder_by_segment else "segment = 'promotional'" }}, measure_value
having min(ascii(computed_class)) <> max(ascii(computed_class))
