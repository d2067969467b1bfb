{#
    Looks at each input once, and gives what it found as rows: `sources`, which are the table or each file, and `columns`, which
    are their headers and whatever is wrong with them. `reader` is the model that has read the files.
#}
{% macro describe_inputs(names, reader, settings) %}
    {% do abcd.require_forecasts() %}
    {% set has_files = abcd.inputs_in_files(names, settings) and abcd.is_dbt_1() %}
    {% set description = {'sources': [], 'columns': []} %}
    {% for name in names %}
        {% set input = {
            'name': name, 'wanted': abcd.wanted_columns(name, settings), 'names': abcd.header_names(settings),
            'sources': [], 'findings': [],
        } %}
        {% set given = settings.inputs[name] %}
        {% if given.file %}
            {% do abcd.describe_files(input, reader) if has_files else none %}
        {% elif given.is_given %}
            {% do abcd.describe_table(input, abcd.input_table(name, settings), settings) %}
        {% endif %}
        {% if input.sources and not input.findings | selectattr('issue', 'equalto', 'unreadable_input') | list %}
            {% do input.findings.extend(abcd.missing_columns(input, settings.method.measure)) %}
        {% endif %}

        {% for source in input.sources %}
            {% do description.sources.append(dict(source, input_name=name, source_number=loop.index)) %}
            {% set of_source = {'input_name': name, 'source_number': loop.index} %}
            {% for row in abcd.header_rows(source, input, settings) %}
                {% do description.columns.append(dict(row, **of_source)) %}
            {% endfor %}
        {% endfor %}
        {% for finding in input.findings %}
            {% do description.columns.append(dict(finding, input_name=name)) %}
        {% endfor %}
    {% endfor %}
    {{ return(description) }}
{% endmacro %}


{# A reason why an input cannot be read at all. #}
{% macro unreadable(message, header=none) %}
    {{ return({'issue': 'unreadable_input', 'header': header, 'message': message}) }}
{% endmacro %}


{% macro missing_columns(input, measure) %}
    {% set found = input.sources[-1].found %}
    {% set missing = {} %}
    {% for column in ['item_id', 'abcd_class', 'reason'] if column in input.wanted and column not in found %}
        {% do missing.update({column: column}) %}
    {% endfor %}
    {% if input.name == 'sales' %}
        {% do missing.update({} if ['period', 'month', 'week'] | select('in', found) | list else {'period': 'period, which stock levels need'}) %}
        {% do missing.update({} if 'units' in found else {'units': 'units, which stock levels need'}) %}
    {% endif %}
    {# Whether units have a price is known only with the item list at hand: see int_abcd__column_issues. #}
    {% if input.name == 'forecasts' and measure not in found and 'units' not in found
        and not (measure == 'gross_profit' and 'revenue' in found and 'cost' in found) %}
        {% do missing.update({measure: abcd.ways_to_give(measure)}) %}
    {% endif %}

    {% set headers, findings = [], [] %}
    {% for source in input.sources if missing %}
        {% do headers.extend(source.columns | selectattr('is_named') | map(attribute='header') | list) %}
    {% endfor %}
    {% for column, description in missing.items() %}
        {% do findings.append(abcd.unreadable(
            'Missing column: ' ~ description ~ '. Headers found: ' ~ headers | unique(case_sensitive=true) | join(', ')
            ~ '. Name yours in abcd_columns, as in {' ~ column ~ ': Your Header}.', column
        )) %}
    {% endfor %}
    {{ return(findings) }}
{% endmacro %}


{% macro ways_to_give(measure) %}
    {{ return({
        'revenue': 'revenue (or units and unit_price)',
        'gross_profit': 'gross_profit (or revenue, with cost or with units and unit_cost)',
        'units': 'units',
    }[measure]) }}
{% endmacro %}


{# A query for a description's rows. models/staging/_columns.yml says what each column holds. #}
{% macro description_rows(description) -%}
{%- set text = abcd.types().text -%}
{%- set of_source = {
    'source_name': text, 'relation_name': text, 'columns_id': text, 'file_bytes': 'bigint', 'sha256': text, 'sheet': text,
    'row_count': 'bigint', 'period_column_count': 'integer', 'has_currency_signs': 'boolean', 'is_content_assumed': 'boolean',
} -%}
with sources as (
    {{ abcd.literal_rows(dict({'input_name': text, 'source_number': 'integer'}, **of_source), description.sources) | indent(4) }}
),

headers as (
    {{ abcd.literal_rows({
        'input_name': text, 'source_number': 'integer', 'column_number': 'integer', 'header': text, 'is_named': 'boolean',
        'header_type': text, 'read_as': text, 'listed_for': text, 'filled_as': text, 'stands_for': text,
        'ignored_because': text, 'is_unlisted': 'boolean', 'ignored_as': text, 'hint': text,
        'may_be_period': 'boolean', 'may_be_price': 'boolean', 'file_name': text, 'issue': text, 'message': text,
    }, description.columns) | indent(4) }}
)

select
    headers.*,
    {%- for column in of_source %}
    sources.{{ column }},
    {%- endfor %}
    {{ abcd.stamp() }}
from headers
left join sources on headers.input_name = sources.input_name and headers.source_number = sources.source_number
{%- endmacro %}
