{#
    The steps to `splits`, which divides the used rows in the horizon by each ignored column that has few values. Its last
    row is all of them together. The forecasts or the sales are read a second time, but only if they have such a column.
#}
{% macro ignored_values(input, settings, staged, totals) -%}
{%- set text = abcd.types().text -%}
{%- set columns = abcd.columns_with_few_values(input, settings) -%}
{%- set aliases = columns | map(attribute='ignored_as') | list -%}
{%- set keys = ['item_id', 'location', 'left_out_as'] + (['source_file'] if input.has_several_files else []) -%}
{%- set listed = [] -%}
{%- for column in columns -%}
    {%- do listed.append([loop.index, column.header, column.hint, column.get('setting')]) -%}
{%- endfor -%}
{%- if columns or not execute -%}
{{ abcd.valued_rows(input, settings, keys, aliases) }},

summed as (
    select
        {{ (keys + aliases) | join(', ') }},
        count(*) as row_count,
        coalesce(sum(measure_value), 0) as amount,
        coalesce(sum(units), 0) as units
    from valued
    where {{ abcd.is_counted_month(input, settings) }}
    group by {{ (keys + aliases) | join(', ') }}
),

tidied as (
    select
        {{ abcd.tidied_keys(input) }},
        {{ (aliases + ['row_count', 'amount', 'units']) | join(', ') }},
        {{ abcd.summed_row_left_out_as(input, ['item_id', 'location']) }} as left_out_as
    from summed
),

{{ abcd.final_roles('tidied', totals) }},

split_columns as (
    {{ abcd.literal_rows({'column_number': 'integer', 'header': text, 'hint': text, 'setting': text}, listed) | indent(4) }}
),

cells as (
    select
        split_columns.column_number,
        case split_columns.column_number
            {%- for alias in aliases %}
            when {{ loop.index }} then {{ alias }}
            {%- endfor %}
        end as cell,
        item_id, row_count, amount, units
    from with_roles
    cross join split_columns
    where not is_rejected
),

spellings as (
    select column_number, item_id, cell, sum(row_count) as row_count, sum(amount) as amount, sum(units) as units from cells
    group by column_number, item_id, cell
),

-- Values are told apart as abcd_filter does it.
keyed as (
    select *, {{ abcd.filter_key('cell', input) }} as value_key from spellings
),

compared as (
    select
        *,
        min(nullif(value_key, '')) over (partition by column_number, item_id)
        <> max(nullif(value_key, '')) over (partition by column_number, item_id) as has_several_values
    from keyed
),

by_value as (
    select
        column_number,
        value_key,
        min({{ abcd.bytewise(abcd.tidied('cell')) }}) as value,
        count(*) over (partition by column_number) as value_count,
        min(case when has_several_values then {{ abcd.bytewise('item_id') }} end) as shared_item_id,
        sum(row_count) as row_count,
        sum(amount) as amount,
        sum(units) as units
    from compared
    group by column_number, value_key
),

{% endif -%}

splits as (
    {%- if columns %}
    select header, hint, setting, value_key, value, value_count, shared_item_id, row_count, amount, units from by_value
    inner join split_columns on by_value.column_number = split_columns.column_number
    where value_count <= 50
    union all
    {%- endif %}
    select
        {%- for column in ['header', 'hint', 'setting', 'value_key', 'value'] %}
        cast(null as {{ text }}) as {{ column }},
        {%- endfor %}
        1 as value_count,
        cast(null as {{ text }}) as shared_item_id,
        coalesce(sum(horizon_row_count), 0) as row_count,
        coalesce(sum(measure_value), 0) as amount,
        coalesce(sum(units), 0) as units
    from {{ staged }}
    where not is_rejected
)
{%- endmacro %}


{# Sales count up to the cycle, however long ago they begin. #}
{% macro is_counted_month(input, settings) -%}
    month_number {{ '<=' if input.name == 'sales' else 'between 1 and' }} {{ settings.method.horizon_months | abs }}
{%- endmacro %}


{# A few thousand rows rule out the columns of order numbers, names and the like. #}
{% macro columns_with_few_values(input, settings) %}
    {% set columns = input.ignored + abcd.partly_settled_columns(input, settings) %}
    {% if not columns or not abcd.is_building() %}
        {{ return(columns) }}
    {% endif %}

    {% set aliases = columns | map(attribute='ignored_as') | list %}
    {% set query %}
        with {{ abcd.valued_rows(input, settings, ['left_out_as'], aliases) }},
        first_rows as (select * from valued where left_out_as is null and {{ abcd.is_counted_month(input, settings) }} limit 5000)
        select {% for alias in aliases %}count(distinct {{ alias }}) as {{ alias }}{{ ', ' if not loop.last }}{% endfor %} from first_rows
    {% endset %}
    {% set counts, few = abcd.query_rows(query)[0], [] %}
    {% for column in columns if counts[column.ignored_as] <= 100 %}
        {% do few.append(column) %}
    {% endfor %}
    {{ return(few) }}
{% endmacro %}
