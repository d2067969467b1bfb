{#
    Why a typed row of a list is left out, or null. With no amounts to add up, a row is a total if its
    id is labelled so and it has nothing in the columns that describe one.
#}
{% macro listed_row_rejected_as(layout, describing, required=[]) -%}
case
    when left_out_as in ('blank', 'layout', 'total', 'filter') then left_out_as
    when
        {{ abcd.total_label('item_id', layout.reading.not_totals) }} in ('sure', 'label')
        {%- for column in describing %}
        and coalesce(trim({{ column }}), '') = ''
        {%- endfor %}
        then 'total'
    when unread_column is not null or {{ abcd.trimmed('item_id') }} is null then 'bad_row'
    {%- for column in required %}
    when {{ abcd.tidied(column) }} is null then 'bad_row'
    {%- endfor %}
    else left_out_as
end
{%- endmacro %}


{# Why summed rows are left out, now that their `texts` are few enough to judge. #}
{% macro summed_row_left_out_as(texts) -%}
case
    when left_out_as is not null then left_out_as
    when {{ abcd.trimmed('item_id') }} is null then 'bad_row'
    {%- for column in texts %}
    when {{ abcd.is_unusable_text(column) }} then 'bad_row'
    {%- endfor %}
end
{%- endmacro %}
