{# Each of these reads an input a second time, and only if it has the column or setting in question. #}

{# Several currencies in one column of one source are an error. From one file to another, $ and USD may be the same. #}
{% macro currency_issues(input, method, settings) %}
    {% set columns = abcd.unexplained_columns(input, method, settings) | selectattr('hint', 'equalto', 'currency') | list %}
    {% if input.sources | selectattr('has_currency_signs') | list and not abcd.matching_headers('currency', settings.reading.sum_across) %}
        {% do columns.append({'header': 'currency', 'alias': 'currency_sign'}) %}
    {% endif %}

    {% set horizon = abcd.horizon(method) %}
    {% set issues = [] %}
    {% for column in columns %}
        {% set place = 'The amounts are' if column.alias == 'currency_sign' else 'Column ' ~ column.header ~ ' has amounts' %}
        {% set remedy = '. Convert them to one, or pick one with abcd_filter. If the amounts are in one already, set abcd_sum_across: ['
            ~ column.header ~ '].' %}
        {% set issue -%}
            select
                cast('{{ input.name }}' as {{ abcd.types().text }}) as input_name,
                case when count(distinct source_file) = 1 then min(source_file) end as file_name,
                cast(null as bigint) as row_number,
                cast({{ abcd.literal(column.header) }} as {{ abcd.types().text }}) as column_name,
                cast(null as {{ abcd.types().text }}) as value,
                {%- if column.alias == 'currency_sign' %}
                case when count(*) > count(distinct source_file) then 'error' else 'warning' end as severity,
                {%- else %}
                'error' as severity,
                {%- endif %}
                'mixed_currencies' as issue,
                concat({{ abcd.literal(place ~ ' in more than one currency: ') }}, {{ abcd.listed('currency') }}, {{ abcd.literal(remedy) }}) as message
            from (
                select distinct source_file, upper(trim({{ column.alias }})) as currency
                from ({{ abcd.typed_rows(input, settings, [column.alias]) }}) as typed
                where left_out_as is null
                    {%- if 'period' in input.found %}
                    and period >= date '{{ horizon.start }}' and period < date '{{ horizon.end }}'
                    {%- endif %}
            ) as currencies
            where {{ abcd.matches('currency', '^[^0-9*-]+$') }}
            having count(distinct currency) > 1
        {%- endset %}
        {% do issues.append(issue) %}
    {% endfor %}
    {{ return(issues) }}
{% endmacro %}


{# A misspelt value in abcd_filter would keep or drop the wrong rows. #}
{% macro filter_issues(input, settings) %}
    {% set issues = [] %}
    {% for condition in input.filter %}
        {% set column = 'filter_' ~ loop.index %}
        {% set issue -%}
            {{ abcd.issue(
                'unmatched_filter', 'warning', input.name,
                ["'No row has this value of abcd_filter. The column has: '", 'substr(' ~ abcd.listed('present.cell') ~ ', 1, 300)', "'.'"],
                column=abcd.literal(condition.header), value='chosen.cell'
            ) }}
            from (
                {%- for text in condition.texts %}
                select {{ abcd.literal(text) }} as cell{{ ' union all' if not loop.last }}
                {%- endfor %}
            ) as chosen
            cross join (select distinct {{ column }} as cell from ({{ input.rows }}) as given) as present
            group by chosen.cell
            having count(case when {{ abcd.filter_key('present.cell', input) }} = {{ abcd.filter_key('chosen.cell', input) }} then 1 end) = 0
        {%- endset %}
        {% do issues.append(issue) %}
    {% endfor %}
    {{ return(issues) }}
{% endmacro %}
