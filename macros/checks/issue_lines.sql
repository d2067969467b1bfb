{# Errors come first, then doubts, and then warnings. #}
{% macro unanswered_kinds(issues) %}
    {{ return(abcd.query_rows(
        'select severity, input_name, issue, is_stopping, is_advice, count(*) as issue_count from ' ~ issues
        ~ " where not is_answered group by 1, 2, 3, 4, 5 order by case severity when 'error' then 1 else 2 end, 1, 2, 3"
    )) }}
{% endmacro %}


{# The first few issues of a kind, each with its place. #}
{% macro issue_lines(issues, kind, most) %}
    {% set lines = [] %}
    {% for row in abcd.query_rows(
        'select * from ' ~ issues ~ " where severity = '" ~ kind.severity ~ "' and input_name = '" ~ kind.input_name
        ~ "' and issue = '" ~ kind.issue ~ "' order by file_name, row_number, value, message limit " ~ most
    ) %}
        {% set place = [
            row.file_name or 'the ' ~ row.input_name, row.row_number and 'row ' ~ row.row_number,
            row.column_name and 'column ' ~ row.column_name, row.value and kind.issue not in ['level_against_plan', 'one_big_month'] and '"' ~ row.value ~ '"'
        ] | select | join(', ') %}
        {% do lines.append('  In ' ~ place ~ ': ' ~ row.message ~ (' (' ~ kind.issue ~ ')' if loop.first)) %}
    {% endfor %}
    {{ return(lines + (['  There are ' ~ abcd.figure(kind.issue_count) ~ ' of this kind in all.'] if kind.issue_count > most else [])) }}
{% endmacro %}


{# A warning that many items or rows can get is one sentence for them all. Any other has its count and its remedy already. #}
{% macro warning_lines(issues, kind) %}
    {% set sentence = {
        'bad_lead_time': 'lead times are out of range, and were passed over. Correct them.',
        'bad_row': 'rows or cells could not be read, and were left out. Correct them.',
        'blank_dimension': 'times an item has a blank location or dimension, which counts as (none). Fill those in, or see abcd_fill_down.',
        'hierarchy_changed': 'items are described in more than one way, and the latest counts. Give an item list to settle that.',
        'ids_differ_by_case': 'ids differ from another only by case or Unicode form, and are separate items. Spell them alike if they are one.',
        'no_plan_units': 'items have no planned units and no price, so no level follows their plan. Give them either.',
        'not_in_baseline': 'items or locations of ours are not in it, and so get no update. To load theirs, list them there with no class.',
        'total_row': 'rows are totals, and were left out. If that is right, add this kind to abcd_accepted_warnings.',
        'unknown_item': 'overrides have no effect, as there is no such item there. Correct or remove them.',
        'unlisted_item': 'items are missing from the item list, and have every dimension (none). Add them to it.',
    }.get(kind.issue) %}
    {% if sentence and kind.issue_count > 1 %}
        {{ return(['  In the ' ~ kind.input_name ~ ': ' ~ abcd.figure(kind.issue_count) ~ ' ' ~ sentence ~ ' (' ~ kind.issue ~ ')']) }}
    {% endif %}
    {{ return(abcd.issue_lines(issues, kind, 3 if kind.issue_count <= 3 else 1)) }}
{% endmacro %}


{# A number with commas between its thousands. dbt 2 has no '{:,}'.format. #}
{% macro figure(number, places=0) %}
    {{ return(modules.re.sub('([0-9])(?=([0-9]{3})+([.]|$))', '\\1,', ('%.' ~ places ~ 'f') | format(number | float))) }}
{% endmacro %}
