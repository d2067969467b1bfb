{#
    What one input holds, whether a table or files:
      letter    its key in a stamp
      wanted    the columns this build would read
      found     those it has, each with the user's header
      sources   the table, or each file: its name, its headers, and the columns used and ignored
      problems  reasons why it cannot be read at all
      notes     doubts about how a file was read
      stamp     the settings and content that files were described from, or a table's columns
      rows      SQL giving each found column, with a typed one's original as <column>__raw; filter_1 and
                so on; each ignored column that has an alias; and the row's origin and role. None when
                there is nothing to read.
#}
{% macro describe_input(name, method, settings) %}
    {% set given = settings.inputs[name] %}
    {# A table's columns are looked up once. Files are not remembered, as each step checks that they are unchanged. #}
    {% set memo = {} if given.file else abcd.memo() %}
    {% if 'input ' ~ name in memo %}
        {{ return(memo['input ' ~ name]) }}
    {% endif %}

    {% set input = {
        'name': name,
        'letter': 'p' if name == 'sales' else name[0],
        'is_given': given.is_given,
        'wanted': abcd.wanted_columns(name, method, settings),
        'is_file': given.file is not none,
        'filter': settings.reading.filter if name in ['forecasts', 'sales'] else [],
        'found': {}, 'sources': [], 'problems': [], 'notes': [], 'rows': none, 'stamp': none,
    } %}

    {% if given.problem %}
        {% do input.problems.append({'message': given.problem}) %}
    {% elif given.file %}
        {% do abcd.describe_files(input, ref('stg_abcd__' ~ name ~ '_file')) if abcd.is_dbt_1() else none %}
    {% elif given.table %}
        {% do abcd.describe_table(input, var('abcd_' ~ name), settings) %}
    {% elif given.is_demo %}
        {% do abcd.describe_table(input, ref('abcd_demo_' ~ name), settings) %}
    {% elif name == 'forecasts' %}
        {% do input.problems.append({'message':
            'No forecasts are named. Set abcd_forecasts to a ref() or a source(), or abcd_forecasts_file to a file.'
        }) %}
    {% endif %}

    {% if input.rows and not input.problems %}
        {% do abcd.check_required_columns(input, method, settings) %}
    {% endif %}
    {% if input.problems %}
        {% do input.update({'rows': none, 'found': {}}) %}
    {% endif %}
    {{ return(memo.setdefault('input ' ~ name, input)) }}
{% endmacro %}


{% macro describe_inputs(method, settings) %}
    {% set inputs = {} %}
    {% for name in settings.inputs %}
        {% do inputs.update({name: abcd.describe_input(name, method, settings)}) %}
    {% endfor %}
    {{ return(inputs) }}
{% endmacro %}


{% macro check_required_columns(input, method, settings) %}
    {% set found = input.found %}
    {% set missing = {} %}
    {% for column in ['item_id', 'abcd_class', 'reason'] if column in input.wanted and column not in found %}
        {% do missing.update({column: column}) %}
    {% endfor %}

    {% for column in ['period', 'units'] if input.name == 'sales' and column not in found %}
        {% do missing.update({column: column ~ ', which stock levels need'}) %}
    {% endfor %}

    {# Whether units have a price is known only with the item list at hand: see stg_abcd__column_issues. #}
    {% if input.name == 'forecasts' and method.measure not in found and 'units' not in found
        and not (method.measure == 'gross_profit' and 'revenue' in found and 'cost' in found) %}
        {% do missing.update({method.measure: abcd.ways_to_give(method.measure)}) %}
    {% endif %}

    {% for column, description in missing.items() %}
        {% do input.problems.append({'column': column, 'message': abcd.missing_column_message(input, column, description)}) %}
    {% endfor %}
{% endmacro %}


{% macro headers_of(input) %}
    {% set headers = [] %}
    {% for source in input.sources %}
        {% do headers.extend(source.headers) %}
    {% endfor %}
    {{ return(headers | unique(case_sensitive=true) | list) }}
{% endmacro %}


{% macro ways_to_give(measure) %}
    {{ return({
        'revenue': 'revenue (or units and unit_price)',
        'gross_profit': 'gross_profit (or revenue, with cost or with units and unit_cost)',
        'units': 'units',
    }[measure]) }}
{% endmacro %}


{% macro missing_column_message(input, column, description) %}
    {{ return(
        'Missing column: ' ~ description ~ '. Headers found: ' ~ abcd.headers_of(input) | join(', ')
        ~ '. Name yours in abcd_columns, as in {' ~ column ~ ': Your Header}.'
    ) }}
{% endmacro %}
