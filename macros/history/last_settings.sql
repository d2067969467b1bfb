{# The id and the settings of this target's last run that was no backfill: the method's, and with a receipt those of reading. #}
{% macro last_settings(settings) %}
    {% set runs = abcd.own_table('abcd__runs') if abcd.is_building() else none %}
    {% for run in (abcd.query_rows(
        'select * from ' ~ runs ~ ' where not is_backfill and is_demo = ' ~ settings.method.is_demo | lower
        ~ ' order by publication_number desc limit 1'
    ) if runs else []) %}
        {% set receipts, readings = abcd.own_table('int_abcd__receipts'), {} %}
        {% for receipt in (abcd.query_rows(
            'select distinct receipt_id, reading_settings from ' ~ receipts ~ ' where run_id = ' ~ abcd.literal(run.run_id)
        ) if receipts else []) %}
            {% do readings.update({receipt.receipt_id: fromjson(receipt.reading_settings)}) %}
        {% endfor %}
        {# Other settings may have given the same run since, with no new publication. #}
        {% set reading = settings.reading if settings.reading in readings.values() | list else readings.get(run.get('receipt_id')) %}
        {{ return(dict(dict({'items_filter': [], 'run_id': run.run_id}, **(reading or settings.reading)), **fromjson(run.settings))) }}
    {% endfor %}
    {{ return(none) }}
{% endmacro %}


{# A query for what that run ranked, promotional items aside. Its table comes later in the graph, so this is no ref. #}
{% macro last_values(last) -%}
    {%- set decisions, types = abcd.own_table('int_abcd__decisions') if last else none, abcd.types() -%}
    {%- if decisions -%}
select scope, item_id, measure_value from {{ decisions }}
where run_id = {{ abcd.literal(last.run_id) }} and segment <> 'promotional'
    {%- else -%}
{{ abcd.literal_rows({'scope': types.text, 'item_id': types.text, 'measure_value': types.amount}) }}
    {%- endif -%}
{%- endmacro %}


{% macro filters_in_words(reading) %}
    {% set filters = [] %}
    {% for name in ['filter', 'items_filter'] if reading[name] %}
        {% set conditions = [] %}
        {% for condition in reading[name] | sort(attribute='header') %}
            {% set texts = '[' ~ condition.texts | sort | join(', ') ~ ']' %}
            {% do conditions.append(condition.header ~ ': ' ~ ('{not: ' ~ texts ~ '}' if condition.is_negated else texts)) %}
        {% endfor %}
        {% do filters.append('abcd_' ~ name ~ ' {' ~ conditions | join(', ') ~ '}') %}
    {% endfor %}
    {{ return(filters | join(' and ') or 'no filter') }}
{% endmacro %}


{# A new month and its control total are no news. #}
{% macro log_changed_settings(settings) %}
    {% set last, changes = abcd.last_settings(settings), [] %}
    {% set now = fromjson(tojson(dict(settings.reading, **settings.method))) %}
    {% for name in (now | sort if last else []) if name in last and name not in ['as_of', 'control_total'] and last[name] != now[name] %}
        {# A pass with no threshold of its own is stored with abcd_threshold_a. #}
        {% set own_parts = [] %}
        {% for side in ([last, now] if name == 'passes' else []) %}
            {% do own_parts.append(tojson(side.passes, sort_keys=true) | replace('"' ~ side.threshold_a ~ '"', '')) %}
        {% endfor %}
        {% set is_plain = now[name] is string or now[name] is number or now[name] is boolean %}
        {% do changes.extend([] if own_parts and own_parts[0] == own_parts[1] else [
            {'sheets': 'abcd_sheet', 'reversed_rows': 'abcd_reverse_signs', 'method_version': name}.get(name, 'abcd_' ~ name)
            ~ (' (' ~ now[name] ~ ', was ' ~ last[name] ~ ')' if is_plain and last[name] is not none else '')
        ]) %}
    {% endfor %}
    {% if changes %}
        {% do log("abcd: these settings differ from the last run's: " ~ changes | join(', ') ~ '.', info=true) %}
    {% endif %}
{% endmacro %}
