{{- config(enabled=abcd.is_enabled(), materialized='table') -}}
{%- set settings = abcd.settings() -%}
{%- do abcd.kept_through_backfills() -%}
{%- do abcd.require_current_staging() -%}

with items as (
    select item_id from {{ ref('abcd__items') }}
    where {{ (not settings.backfill and settings.keep != []) | lower }}
),

-- The headers that abcd_keep names, in the input that describes the items.
kept as (
    select distinct described.input_name, described.slot
    from {{ ref('stg_abcd__columns').render() }} as described
    inner join {{ ref('stg_abcd__setting_entries').render() }} as entries
        on described.input_name = entries.input_name and described.header_key = entries.name_key
    where entries.setting = 'abcd_keep' and described.input_name = '{{ 'items' if settings.inputs['items'].is_given else 'forecasts' }}'
),

written as (
    select cells.item_id, cells.header, cells.cell, max(cells.period) as last_period
    from {{ ref('stg_abcd__cells').render() }} as cells
    inner join kept on cells.input_name = kept.input_name and cells.slot = kept.slot
    where cells.is_counted
    group by cells.item_id, cells.header, cells.cell
),

tidied as (
    select
        {{ abcd.trimmed('item_id') }} as item_id,
        header,
        {{ abcd.tidied('cell') }} as cell,
        last_period
    from written
),

-- Of an item's several values, that of its latest period counts, and never the order of the rows.
preferred as (
    select
        *,
        row_number() over (
            partition by item_id, header order by last_period desc nulls last, {{ abcd.bytewise('cell') }} asc
        ) as preference
    from tidied
    where cell is not null
)

select
    preferred.item_id,
    preferred.header as attribute,
    preferred.cell as value
from preferred
inner join items on preferred.item_id = items.item_id
where preferred.preference = 1
