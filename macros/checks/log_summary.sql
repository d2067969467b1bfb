{# What any build says of itself, in a few lines of dbt's log. #}
{% macro log_summary(receipt, items) %}
    {% set settings, counts = abcd.settings(), [] %}
    {% for read in abcd.query_rows(
        'select input_name, sum(rows_read) as rows_read, sum(rows_in_horizon) as rows_used, sum(amount_in_horizon) as amount,'
        ~ ' max(period_column_count) as period_column_count from ' ~ receipt ~ ' group by input_name order by input_name'
    ) %}
        {% do log(
            'abcd: used ' ~ abcd.figure(read.rows_used) ~ ' of the ' ~ abcd.figure(read.rows_read)
            ~ (' cells' if read.period_column_count else ' rows') ~ ' of the ' ~ read.input_name
            ~ (', with ' ~ abcd.figure(read.amount, 2) ~ ' ' ~ settings.method.measure | replace('_', ' ') ~ ' in the horizon'
                if read.input_name == 'forecasts' else '') ~ '.',
            info=true
        ) %}
    {% endfor %}

    {% set classes = abcd.query_rows('select abcd_class, count(*) as item_count, min(as_of_date) as as_of from ' ~ items ~ ' group by 1 order by 1') %}
    {% for class in classes %}
        {% do counts.append(abcd.figure(class.item_count) ~ ' ' ~ class.abcd_class) %}
    {% endfor %}
    {% if classes %}
        {% do log('abcd: the current global classes, of ' ~ (classes[0].as_of | string)[:7] ~ ', are ' ~ counts | join(', ') ~ '.', info=true) %}
    {% endif %}
{% endmacro %}


{# Until abcd_ignore is set, a build prints the one that lists today's unused columns. #}
{% macro offer_ignore_setting(columns) %}
    {% set headers = [] %}
    {% for row in abcd.query_rows('select header from ' ~ columns ~ " where is_unlisted and input_name <> 'baseline' order by input_name, column_number, header") %}
        {% do headers.append('"' ~ row.header | replace('\\', '\\\\') | replace('"', '\\"') | replace('\n', '\\n') ~ '"') %}
    {% endfor %}
    {% if headers and abcd.settings().reading.ignore is none %}
        {% do log(
            'abcd: To have any new unused column stop the build, set\n  abcd_ignore: [' ~ headers | unique(case_sensitive=true) | join(', ') ~ ']',
            info=true
        ) %}
    {% endif %}
{% endmacro %}
