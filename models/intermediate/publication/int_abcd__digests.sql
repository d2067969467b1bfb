{{- config(enabled=abcd.is_enabled()) -}}
{%- set run = abcd.staged_run() -%}
{%- set parts, elsewhere = [], [] -%}
{%- for name in abcd.tables_of_run(abcd.settings().method) -%}
    {%- set relation = abcd.history_model(name) -%}
    {%- do parts.append(abcd.rows_to_digest(run, name, relation)) -%}
    {%- do elsewhere.extend([name] if abcd.is_building() and not abcd.is_own(relation, name) else []) -%}
{%- endfor -%}

with digest_list as (
    {{ abcd.digests_as_json(parts) | indent(4) }}
)

select
    objects as digests,
    {{ (elsewhere | length > 0) | lower }} as is_deferred
from digest_list
