{% macro override_issues() %}
    {% set overrides = ref('stg_abcd__overrides') %}
    {% set origin = {'file': 'source_file', 'row': 'source_row'} %}

    {% set unknown_class -%}
        {{ abcd.issue(
            'unknown_class', 'error', 'overrides', ["'The class for item '", 'item_id', "' must be A, B, C or D.'"],
            column="'abcd_class'", value='abcd_class', **origin
        ) }}
        from {{ overrides }}
        where not is_rejected and coalesce(abcd_class, '') not in ('A', 'B', 'C', 'D')
    {%- endset %}

    {% set conflict -%}
        {{ abcd.issue(
            'conflicting_overrides', 'error', 'overrides',
            ["'Overrides in date give this item both '", 'min(abcd_class)', "' and '", 'max(abcd_class)',
                "coalesce(' at ' || min(location), ' globally')", "'. End one with valid_to, or delete it.'"],
            file='max(source_file)', row='max(source_row)', column="'item_id'", value='item_id'
        ) }}
        from {{ overrides }}
        where is_in_date and not is_rejected
        group by item_id, scope_key
        having min(abcd_class) <> max(abcd_class)
    {%- endset %}

    {% set backwards -%}
        {{ abcd.issue(
            'never_in_date', 'warning', 'overrides', ["'This override ends before it starts, so it never applies.'"],
            column="'item_id'", value='item_id', **origin
        ) }}
        from {{ overrides }}
        where not is_rejected and valid_to < valid_from
    {%- endset %}

    {% set unknown_item -%}
        {{ abcd.issue(
            'unknown_item', 'warning', 'overrides',
            ["'There is no such item'", "coalesce(' at ' || location, '')", "', so this override has no effect.'"],
            column="'item_id'", value='item_id', **origin
        ) }}
        from (select * from {{ overrides }}) as overrides
        where
            is_in_date and not is_rejected
            and not exists (
                select 1 from (
                    select item_id, '' as scope_key from {{ ref('int_abcd__items') }}
                    union all
                    select item_id, {{ abcd.caseless('location') }} as scope_key from {{ ref('stg_abcd__forecasts') }}
                    where has_horizon_rows and not is_rejected and item_id in (select item_id from {{ overrides }})
                ) as known
                where known.item_id = overrides.item_id and known.scope_key = overrides.scope_key
            )
    {%- endset %}
    {{ return([unknown_class, conflict, backwards, unknown_item]) }}
{% endmacro %}
