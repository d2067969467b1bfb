{# A concentrated group's t_a: the largest of the pass's own and of each band that its H reaches. #}
{% macro adjusted_threshold(hhi, base, bands) -%}
    {%- if bands -%}
    greatest(
        {{ base }}
        {%- for band in bands %},
        case when {{ hhi }} >= {{ band.min_hhi }} then {{ band.threshold_a }} else 0 end
        {%- endfor %}
    )
    {%- else -%}
    {{ base }}
    {%- endif -%}
{%- endmacro %}
