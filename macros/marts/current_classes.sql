{# The body of abcd__items and abcd__item_locations, which differ only in scope. #}
{% macro current_classes(is_local) -%}
select
    run_id,
    as_of_date,
    {%- if is_local %}
    location,
    {%- endif %}
    item_id,
    item_name,
    {{ abcd.hierarchy_columns() | join(',\n    ') }},
    segment,
    measure,
    measure_value,
    abcd_class,
    computed_class,
    {%- if is_local %}
    global_class,
    {%- endif %}
    a_pass,
    reason,
    xyz_class,
    coefficient_of_variation,
    override_reason,
    override_approved_by,
    {{ abcd.explanation() }} as explanation
from ({{ abcd.published_decisions() }}) as decisions
where is_current and scope {{ '<>' if is_local else '=' }} ''
{%- endmacro %}
