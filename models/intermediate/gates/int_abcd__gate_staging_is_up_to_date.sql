{{- config(enabled=abcd.is_enabled(), materialized='view') -}}
{%- set inputs, text, edges = abcd.settings().inputs, abcd.types().text, [] -%}
{%- set tables = [
    'stg_abcd__settings', 'stg_abcd__inputs', 'stg_abcd__contract', 'stg_abcd__setting_entries', 'stg_abcd__items', 'stg_abcd__overrides',
    'stg_abcd__amounts', 'stg_abcd__headers', 'stg_abcd__columns', 'stg_abcd__forecast_sums', 'stg_abcd__totals', 'stg_abcd__lines',
    'stg_abcd__known_items', 'stg_abcd__cells', 'stg_abcd__splits', 'stg_abcd__receipt', 'int_abcd__issues', 'int_abcd__checked_receipt',
    'int_abcd__portfolio', 'int_abcd__run',
] + abcd.check_models()
    + (['stg_abcd__files'] if inputs.values() | selectattr('file') | list else [])
    + (['stg_abcd__sales_sums', 'stg_abcd__lead_times', 'int_abcd__stock_plan', 'int_abcd__expected_demand'] if inputs.sales.is_given else [])
    + (['stg_abcd__inventory', 'stg_abcd__order_sizes', 'int_abcd__held_stock'] if inputs.inventory.is_given else [])
    + (['stg_abcd__baseline', 'stg_abcd__class_codes'] if inputs.baseline.is_given else []) -%}
{#- These two views are their sums, less the totals. -#}
{%- set sums = {'stg_abcd__forecasts': 'stg_abcd__forecast_sums', 'stg_abcd__sales': 'stg_abcd__sales_sums'} -%}
{%- for name in tables if execute -%}
    {%- for id in abcd.node_of(name).depends_on.nodes -%}
        {%- set parent = id.split('.')[-1] -%}
        {%- do edges.extend([[name, sums[parent]], [name, 'stg_abcd__totals']] if parent in sums else [[name, parent]]) -%}
    {%- endfor -%}
{%- endfor -%}

-- No working table is older than one that it is made from, or has other settings than the run. As a view, it can be asked again.
with {% for name in tables -%}
of_{{ name }} as (select built_at, settings_id from {{ ref(name).render() }} limit 1),

{% endfor -%}
stamps as (
    {%- for name in tables %}
    select '{{ name }}' as table_name, max(built_at) as built_at, max(settings_id) as settings_id from of_{{ name }}
    union all
    {%- endfor %}
    select '{{ model.name }}' as table_name, null as built_at, '{{ abcd.settings_id() }}' as settings_id
),

edges as (
    {{ abcd.literal_rows({'table_name': text, 'made_from': text}, edges) | indent(4) }}
),

run as (
    select settings_id from stamps
    where table_name = 'int_abcd__run'
)

-- An input with no unused column has no cells, and so nothing to stamp.
select concat(stamps.table_name, ' has no rows, or was built with other settings, --empty or --sample') as cause
from stamps
inner join run on run.settings_id is not null
where coalesce(stamps.settings_id <> run.settings_id, stamps.table_name <> 'stg_abcd__cells')

union all

select distinct concat(edges.table_name, ' is older than ', edges.made_from, ', which it is made from') as cause
from edges
inner join stamps as child on edges.table_name = child.table_name
inner join stamps as parent on edges.made_from = parent.table_name
where child.built_at < parent.built_at
