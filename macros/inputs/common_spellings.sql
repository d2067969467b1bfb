{# Maps each spelling in a column to the one name shared by all that differ from it only by case. #}
{% macro common_spellings(relation, column) -%}
select
    {{ column }} as spelling,
    min({{ abcd.bytewise(column) }}) over (
        partition by {{ abcd.caseless(column) }}
    ) as name
from {{ relation }}
where {{ column }} is not null
group by {{ column }}
{%- endmacro %}
