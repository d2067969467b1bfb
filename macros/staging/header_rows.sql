{#
    A row for each header of a table or a file, and a second where it is read as two of our columns. Nothing is matched
    here: each of the source's columns comes with the `names` that it answers to.
#}
{% macro header_rows(source, input, settings) %}
    {% set harmless, lead_times = abcd.harmless_columns(settings.method), abcd.lead_time_units() | list %}
    {% set known_to_user = settings.reading.sum_across + (settings.reading.ignore or []) %}
    {% set listed_for = abcd.listed_headers(source, input, settings) %}
    {% set rows = [] %}

    {% for column in source.columns %}
        {% set meanings = [] %}
        {% for name in column.names if input.names[name] %}
            {% do meanings.append(input.names[name]) %}
        {% endfor %}
        {% set stands_for = meanings | first or none %}
        {% set hints = abcd.header_hints(column.header) %}
        {% set row = dict(column, stands_for=stands_for, may_be_price=stands_for == 'unit_price' or 'price' in hints) %}

        {% if not column.is_used %}
            {% do row.update({'ignored_because': column.ignored_because or (
                'only for stock levels' if stands_for in lead_times
                else 'not needed from this input' if stands_for in harmless else 'not one of our columns'
            )}) %}
            {% do row.update({'is_unlisted':
                not column.ignored_because and stands_for not in lead_times and not column.names | select('in', known_to_user) | list
            }) %}
        {% endif %}
        {# The checks look into the ignored columns that nothing explains. #}
        {% if column.ignored_as and stands_for not in harmless + lead_times
            and not column.names | select('in', settings.reading.sum_across) | list %}
            {% set hints = hints | select('in', ['price_per', 'lead_time', 'discount', 'money']) | list + ['amount'] if column.header_type == 'float' else hints %}
            {% do row.update({
                'hint': 'currency' if 'currency' in [column.holds, stands_for] else hints | first or column.holds or 'other',
                'may_be_period': 'period' in hints + [column.holds],
            }) %}
        {% endif %}

        {% set listed = listed_for.get(column.header, []) %}
        {% for name, header in source.found.items() if column.is_used and header == column.header %}
            {% do rows.append(dict(row, read_as=name, listed_for=name if name in listed else none)) %}
        {% else %}
            {% do rows.append(dict(row, listed_for=listed | first or none)) %}
        {% endfor %}
    {% endfor %}

    {# In a plan with a column for each period, those together give the period and the amounts. #}
    {% set headers = source.columns | map(attribute='header') | list %}
    {% for name, header in source.found.items() if header not in headers %}
        {% do rows.append({'header': header, 'read_as': name}) %}
    {% endfor %}
    {{ return(rows) }}
{% endmacro %}


{# Maps each header that abcd_columns names to our columns that it is named for. #}
{% macro listed_headers(source, input, settings) %}
    {% set listed_for = {} %}
    {% for ours, names in settings.reading.columns.items() if ours in input.wanted %}
        {% for name in names %}
            {% set alike = [] %}
            {% for column in source.columns if name in column.names %}
                {% do alike.append(column.header) %}
            {% endfor %}
            {% for header in ([source.found[ours]] if source.found.get(ours) in alike else alike[:1]) %}
                {% do listed_for.setdefault(header, []).append(ours) %}
            {% endfor %}
        {% endfor %}
    {% endfor %}
    {{ return(listed_for) }}
{% endmacro %}
