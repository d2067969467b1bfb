{# Until abcd_ignore is set, a build prints the one that lists today's unused columns. #}
{% macro offer_ignore_setting() %}
    {% set offer = abcd.ignore_setting_to_paste(abcd.is_building()) %}
    {% do log('abcd: ' ~ offer, info=true) if offer else none %}
{% endmacro %}


{% macro ignore_setting_to_paste(is_wanted=true) %}
    {% set selects = [] %}
    {% for name in ['stg_abcd__columns'] + (['stg_abcd__sales_columns'] if abcd.has_stock() else []) %}
        {% do selects.append('select input_name, column_number, header from ' ~ ref(name) ~ ' where is_unlisted') %}
    {% endfor %}
    {% if not is_wanted or abcd.settings().reading.ignore is not none %}
        {{ return(none) }}
    {% endif %}

    {% set quoted = [] %}
    {% for row in abcd.query_rows(selects | join(' union all ') ~ ' order by 1, 2, 3') %}
        {% do quoted.append('"' ~ row.header | replace('\\', '\\\\') | replace('"', '\\"') | replace('\n', '\\n') ~ '"') %}
    {% endfor %}
    {{ return(
        'To have any new unused column stop the build, set\n  abcd_ignore: [' ~ quoted | unique(case_sensitive=true) | join(', ') ~ ']'
        if quoted else none
    ) }}
{% endmacro %}
