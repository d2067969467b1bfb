{# What the file reader needs to know of an input: see Options in python/abcd/reading/types.py. #}
{% macro reader_options(name, settings) %}
    {% set input, method, wanted, keys = settings.inputs[name], settings.method, {}, {} %}
    {% set reading, horizon = input.reading, abcd.horizon(dict(method, horizon_months=input.horizon_months)) %}
    {% set names = reading.sum_across + (reading.ignore or []) + settings.keep %}
    {% for ours, column in abcd.contract(settings).items() %}
        {% set headers = reading.columns.get(ours, []) + [ours] %}
        {% do names.extend(headers) %}
        {% if name in column.read_from %}
            {% do wanted.update({ours: {'alias': column.alias, 'kind': column.kind, 'headers': headers}}) %}
        {% endif %}
    {% endfor %}
    {% for header in names %}
        {% do keys.update({header: abcd.header_key(header)}) %}
    {% endfor %}

    {% set options = {
        'input_name': name, 'wanted': wanted, 'header_keys': keys, 'measure': input.measure, 'conditions': input.conditions,
        'horizon_start': horizon.start, 'horizon_end': horizon.end, 'sheet': reading.sheets.get(name),
        'fill_down': reading.fill_down if name == 'items' or not input.is_list else [],
        'deciding_labels': abcd.pass_columns(method) + (['location'] if method['local'] else []),
        'total_patterns': abcd.total_patterns(),
    } %}
    {% for setting in [
        'date_format', 'decimal_mark', 'encoding', 'period_columns', 'period_labels', 'fiscal_offset_months', 'not_totals', 'time_zone',
    ] %}
        {% do options.update({setting: reading[setting]}) %}
    {% endfor %}
    {{ return(options) }}
{% endmacro %}
