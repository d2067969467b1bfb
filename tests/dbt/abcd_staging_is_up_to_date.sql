{{ config(tags=['abcd_gate']) }}
{%- set gate = ref('int_abcd__gate_staging_is_up_to_date') -%}
{#- A test that fails shows only a count. -#}
{%- if abcd.is_testing() -%}
    {%- for stale in abcd.query_rows('select cause from ' ~ gate ~ ' order by cause limit 5') -%}
        {%- do log('abcd: ' ~ stale.cause ~ '. Run a whole dbt build.', info=true) -%}
    {%- endfor -%}
{%- endif %}

select * from {{ gate }}
