{% macro item_issues(inputs, method) %}
    {% set has_item_list = inputs['items'].is_given %}
    {% set described_by = inputs['items' if has_item_list else 'forecasts'] %}
    {% set dimensions = abcd.dimensions(method) %}
    {% set items = ref('int_abcd__items') %}
    {% set issues = [abcd.conflicting_descriptions(described_by, method)] %}

    {% set rules = [
        ('too_large', 'error', 'gross_amount >= 100000000000000',
            'Its amounts add up to more than can be held exactly (the limit is 10^14). Give amounts in thousands.'),
        ('no_price', 'warning', 'lacks_price', 'It has units but no unit price or unit cost, which counts as zero.'),
        ('suspect_id', 'warning', abcd.matches('item_id', '^[0-9][.,][0-9]+E[+][0-9]+$'),
            'A spreadsheet seems to have rounded this id, which can merge items. Export ids as text.'),
    ] + ([
        ('unlisted_item', 'warning', 'not is_listed',
            'It is missing from the item list, so it is classified with every dimension (none), and never as new.'),
    ] if has_item_list else []) %}
    {% for code, severity, condition, message in rules %}
        {% do issues.append(
            abcd.issue(code, severity, 'forecasts', [abcd.literal(message)], column="'item_id'", value='item_id')
            ~ '\n    from ' ~ items ~ ' where ' ~ condition
        ) %}
    {% endfor %}

    {% for column in abcd.pass_columns(method) if column in described_by.found %}
        {% do issues.append(
            abcd.issue(
                'blank_dimension', 'warning', described_by.name,
                ["'This item has no " ~ column ~ ", so it is in the group (none).'", abcd.fill_down_hint(described_by, column)], column=abcd.literal(column), value='item_id'
            ) ~ '\n    from ' ~ items ~ ' where is_listed and ' ~ dimensions[column] ~ " = '(none)'"
        ) %}
    {% endfor %}

    {% set case_twins -%}
        {{ abcd.issue(
            'ids_differ_by_case', 'warning', 'forecasts',
            ["'It differs only by case or Unicode form from '", 'max(' ~ abcd.bytewise('item_id') ~ ')', "'. They are classified as separate items.'"],
            column="'item_id'", value='min(' ~ abcd.bytewise('item_id') ~ ')'
        ) }}
        from {{ items }}
        group by {{ abcd.caseless(abcd.one_form('item_id') if inputs['forecasts'].is_file else 'item_id') }}
        having count(*) > 1
    {%- endset %}
    {{ return(issues + [case_twins]) }}
{% endmacro %}


{# An item list must agree with itself. In forecasts an item may move, and its latest period wins. #}
{% macro conflicting_descriptions(input, method) -%}
    {%- set is_list = input.name == 'items' -%}
    {%- set compared = {} -%}
    {%- for name, column in abcd.dimensions(method).items() if name in input.found -%}
        {%- do compared.update({name: abcd.caseless(column)}) -%}
    {%- endfor -%}
    {%- for name in ['first_sale_date', 'is_promotional'] + (['unit_price', 'unit_cost'] if is_list else []) if name in input.found -%}
        {%- do compared.update({name: 'cast(' ~ name ~ ' as ' ~ abcd.types().text ~ ')'}) -%}
    {%- endfor -%}
    {%- set differs -%}
        case
            {%- for name, value in compared.items() %}
            when min(coalesce({{ value }}, '')) <> max(coalesce({{ value }}, '')) then '{{ name }}'
            {%- endfor %}
            when false then ''
        end
    {%- endset -%}
    {{ abcd.issue(
        'conflicting_item' if is_list else 'hierarchy_changed', 'error' if is_list else 'warning', input.name,
        ["'This item is listed more than once, with a different '", differs, "'. Keep one row for it.'"] if is_list
        else ["'This item has more than one '", differs, "'. That of its latest period is used.'"],
        file='max(source_file)' if is_list else 'null', row='max(source_row)' if is_list else 'null', column=differs, value='item_id'
    ) }}
    from {{ ref('stg_abcd__' ~ input.name) }}
    where not is_rejected
    group by item_id
    having {{ differs }} is not null
{%- endmacro %}
