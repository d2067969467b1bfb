{# Eq. 3: the items that one pass adds to the A's, with the evidence for each. #}
{% macro new_a_items(portfolio, pass, method, earlier_a_items, solved_limits=none) -%}
    {%- set is_top_up = method.pass_mode == 'top_up' -%}
    with items as (
        {{ abcd.pass_items(portfolio, pass, earlier_a_items) }}
    ),

    item_groups as (
        {{ abcd.pass_groups('items', pass, method, solved_limits) }}
    ),

    contenders as (
        select
            items.*,
            item_groups.group_total,
            item_groups.hhi,
            item_groups.threshold_a,
            item_groups.a_limit,
            item_groups.a_value_before
        from items
        inner join item_groups
            on
                items.scope = item_groups.scope
                and items.segment = item_groups.segment
                and items.group_name = item_groups.group_name
        where
            not item_groups.is_skipped
            {%- if is_top_up %}
            and items.a_pass_number is null
            and item_groups.a_value_before < item_groups.a_limit
            {%- endif %}
            -- Smaller items hold too little between them to reach the limit, so they need no sorting.
            and cast(items.measure_value as {{ abcd.types().total }}) * cast(item_groups.item_count as integer)
                > item_groups.group_total - item_groups.a_limit
    ),

    ranked as (
        select
            *,
            cast(
                {{ 'a_value_before + ' if is_top_up }}{{ abcd.value_ahead('measure_value', 'scope, segment, group_name') }}
                as {{ abcd.types().total }}
            ) as value_ahead
        from contenders
    )

    select
        {{ pass.number }} as pass_number,
        scope,
        segment,
        group_name,
        item_id,
        measure_value,
        value_ahead,
        group_total,
        hhi,
        threshold_a
    from ranked
    where a_pass_number is null and {{ abcd.f_k('value_ahead', {'A': 'a_limit'}) }} = 'A'
{%- endmacro %}
