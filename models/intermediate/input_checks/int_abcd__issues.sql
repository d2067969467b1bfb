{%- set method = abcd.method_settings() -%}
{%- set settings = abcd.operating_settings() -%}
{%- set inputs = abcd.describe_inputs(method, settings) -%}
{%- set parents = [] -%}
{%- for name in [
    'stg_abcd__forecasts', 'stg_abcd__forecast_totals', 'stg_abcd__items', 'stg_abcd__overrides',
    'int_abcd__items', 'int_abcd__plan_issues', 'int_abcd__repeat_issues',
] -%}
    {%- do parents.append(ref(name)) -%}
{%- endfor -%}
{%- set stamp = abcd.stamp(parents, inputs.values() | list) -%}

{%- set issues = abcd.reading_issues(inputs) -%}
{%- set content_issues = abcd.column_issues(inputs, method, settings) + abcd.item_issues(inputs, method)
    + abcd.portfolio_issues(inputs, method, settings) + [
        abcd.issue('plan', 'warning', 'forecasts', ['message'], value='value', kind='issue')
        ~ ' from ' ~ ref('int_abcd__plan_issues') ~ ' where message is not null',
        abcd.issue('repeated_rows', 'warning', 'forecasts', ['message'], column='column_name')
        ~ ' from ' ~ ref('int_abcd__repeat_issues') ~ ' where message is not null',
    ] -%}
{%- set override_issues = abcd.override_issues() -%}

{#- With an input unread, whatever else looks wrong is only a symptom. -#}
{%- if not inputs.values() | selectattr('problems') | list -%}
    {%- do issues.extend(content_issues + (override_issues if inputs.overrides.is_given else [])) -%}
    {%- set amounts = abcd.row_amounts(inputs.forecasts, inputs['items'], method.measure) -%}
    {%- set priced_by = [inputs['items']] if amounts.needs_item_prices else [] -%}
    {%- for input in [inputs.forecasts] + priced_by if input.rows and method.measure != 'units' -%}
        {%- do issues.extend(abcd.currency_issues(input, method, settings)) -%}
    {%- endfor -%}
    {%- do issues.extend(abcd.filter_issues(inputs.forecasts, settings) if inputs.forecasts.rows else []) -%}
{%- endif -%}

{%- for input in inputs.values() -%}
    {%- set rejected = 'select 1 from ' ~ ref('stg_abcd__' ~ input.name) ~ " where rejected_as in ('total', 'bad_row')" -%}
    {%- if input.rows and abcd.is_building() and abcd.has_rows(rejected) -%}
        {%- do issues.append(abcd.row_issues(input, method, settings)) -%}
    {%- endif -%}
{%- endfor %}

with found as (
    {{ issues | join('\n\n    union all\n\n    ') }}
),

issues as (
    select * from found
    {%- if abcd.is_dry_run() %}
    where false
    {%- endif %}
)

{{ abcd.select_with_stamp_row('issues', stamp) }}
