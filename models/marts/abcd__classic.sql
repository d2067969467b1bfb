{{- config(enabled=abcd.is_enabled()) -}}
{%- set classic = abcd.settings().classic -%}
{%- set types = abcd.types() -%}
{%- set letters = 'ABCDEFGHIJ' -%}
{%- set shown = [] -%}
{%- for limit in classic.limits -%}
    {%- do shown.append(limit.rstrip('0').rstrip('.') if '.' in limit else limit) -%}
{%- endfor -%}
{%- set rule = classic.by ~ ' at ' ~ shown | join(', ') ~ ('' if classic.by == 'amount' else '; straddlers ' ~ classic.straddler) -%}

with items as (
    select
        run_id,
        nullif(scope, '') as location,
        item_id,
        abcd_class,
        measure_value,
        -- Promotional items, and those with no positive value, take no part in totals or counts.
        segment <> 'promotional' and measure_value > 0 as is_ranked
    from {{ ref('abcd__published_decisions').render() }}
    where is_current
),

ranked as (
    select
        *,
        {{ abcd.ranking('location, is_ranked') | indent(8) }},
        count(*) over (partition by location, is_ranked) as item_count,
        count(*) over (
            partition by location, is_ranked
            order by measure_value range between unbounded preceding and current row
        ) as items_not_ahead,
        rank() over (partition by location, is_ranked order by measure_value) - 1 as items_behind
    from items
),

-- What ranks strictly ahead of an item, and the same with the item and its ties.
placed as (
    select
        *,
        cast(ranked_total as {{ types.total }}) as total_value,
        ranked_total - value_not_ahead as value_ahead,
        cast(ranked_total - value_not_ahead as {{ types.total }})
        + cast(measure_value as {{ types.total }}) * cast(items_not_ahead - items_behind as integer) as value_through,
        item_count - items_not_ahead as items_ahead,
        item_count - items_behind as items_through
    from ranked
)

select
    run_id,
    location,
    item_id,
    case
        when not is_ranked then '{{ letters[classic.limits | length] }}'
        {%- set counted = 'value' if classic.by == 'value_share' else 'items' %}
        {%- set whole = {'value_share': ' * total_value', 'item_share': ' * item_count'}.get(classic.by, '') %}
        {%- for limit in classic.limits %}
        {%- if classic.by == 'amount' %}
        when measure_value >= {{ abcd.exact(limit) }} then '{{ letters[loop.index0] }}'
        {%- elif classic.straddler == 'up' %}
        when {{ counted }}_ahead < {{ abcd.exact(limit) ~ whole }} then '{{ letters[loop.index0] }}'
        {%- else %}
        when {{ counted }}_through <= {{ abcd.exact(limit) ~ whole }} then '{{ letters[loop.index0] }}'
        {%- endif %}
        {%- endfor %}
        else '{{ letters[classic.limits | length] }}'
    end as classic_class,
    abcd_class,
    measure_value,
    cast('{{ rule }}' as {{ types.text }}) as classic_rule
from placed
