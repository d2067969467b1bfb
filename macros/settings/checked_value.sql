{#
    A value in its one canonical form, by a rule such as those of setting_rules. A bad one stops the build.
    Decimals are text, so that they reach SQL exactly. dbt 2 misreads a < b < c, so no comparison has that form.
#}
{% macro checked_value(name, written, rule) %}
    {% set given = abcd.rendered(written) if rule.kind in ['switch', 'whole', 'decimal', 'total', 'switch or conditions'] else written %}
    {% set kind = ('conditions' if given is mapping else 'switch') if rule.kind == 'switch or conditions' else rule.kind %}
    {% set lowest, highest = rule.get('range', [none, none]) %}

    {% if kind == 'input' %}
        {{ return(given) }}
    {% elif kind == 'columns' %}
        {{ return(abcd.checked_columns(name, given)) }}
    {% elif kind == 'conditions' %}
        {{ return(abcd.checked_conditions(name, given)) }}
    {% elif kind == 'rates' %}
        {{ return(abcd.checked_rates(name, given)) }}
    {% elif kind == 'sheets' %}
        {{ return(abcd.checked_sheets(name, given)) }}
    {% elif kind == 'bands' %}
        {{ return(abcd.checked_bands(name, given)) }}
    {% elif kind == 'classic' %}
        {{ return(abcd.checked_classic(name, given)) }}

    {% elif kind == 'switch' %}
        {% set is_valid, value = given | string | lower in ['true', 'false'], given | string | lower == 'true' %}
        {% set words = 'true or false' %}
    {% elif kind == 'choice' %}
        {% set is_valid, value = given in rule.choices, given %}
        {% set words = 'one of "' ~ rule.choices | join('", "') ~ '"' %}
    {% elif kind == 'whole' %}
        {% set value = given | float | int if abcd.is_spelt('-?[0-9]{1,18}([.]0+)?', given) else none %}
        {% set is_valid = value is not none and value >= lowest and value <= highest %}
        {% set words = 'a whole number from ' ~ lowest ~ ' to ' ~ highest %}
    {% elif kind == 'decimal' %}
        {% set is_valid = abcd.is_spelt('[0-9]+|[0-9]*[.][0-9]{1,4}0*', given) and given | float >= lowest and given | float <= highest %}
        {% set value = '%.4f' | format(given | float) if is_valid else none %}
        {% set words = 'a number from ' ~ lowest ~ ' to ' ~ highest ~ ' with at most four decimal places' %}
    {% elif kind == 'total' %}
        {% set is_valid = abcd.is_spelt('-?[0-9]{1,16}([.][0-9]+)?', given) %}
        {% set value = modules.re.sub('([.][0-9]{4})[0-9]+$', '\\1', given | string) %}
        {% set words = 'a number in plain digits, such as 1250000.75' %}
    {% elif kind == 'month' %}
        {% set is_valid, value = abcd.is_spelt('(19|2[0-9])[0-9]{2}-(0[1-9]|1[0-2])(-01)?', given), (given | string)[:7] ~ '-01' %}
        {% set words = 'the first of a month, such as 2027-01-01' %}
    {% elif kind == 'zone' %}
        {# dbt 2 has no list of zones, and refuses an unknown one itself. #}
        {% set is_valid = given | string in modules.pytz.all_timezones_set if abcd.is_dbt_1() else modules.pytz.timezone(given) is defined %}
        {% set value, words = given, 'the name of a zone, such as UTC or America/Chicago' %}
    {% elif kind == 'folder' and given | string | trim | lower in ['', 'false', 'none', 'null'] %}
        {{ return(none) }}
    {% elif kind in ['text', 'folder'] %}
        {% set is_valid, value, words = abcd.is_text(given), given | string, 'text that is not blank' %}

    {% elif kind == 'code by class' %}
        {# YAML would take 01 for 1, and 010 for 8, so a number is refused. #}
        {% set is_valid = given is mapping and not given | reject('in', ['A', 'B', 'C', 'D']) | list
            and given.values() | select('string') | map('trim') | select | list | length == given | length %}
        {% set value = {} %}
        {% for class in (given if is_valid else []) %}
            {% do value.update({class: given[class] | trim}) %}
        {% endfor %}
        {% set words = 'a mapping from A, B, C or D to a code in quotes, such as {A: "01", B: "02", C: "03", D: "03"}' %}
    {% elif kind == 'decimal by class' %}
        {% set is_valid, value = given is mapping and not given | reject('in', rule.default) | list, dict(rule.default) %}
        {% for class in (given if is_valid else []) %}
            {% do value.update({class: abcd.checked_value(class ~ ' in ' ~ name, given[class], dict(rule, kind='decimal'))}) %}
        {% endfor %}
        {% set words = 'a mapping such as {A: 2, B: 1.75, C: 1.25, D: 1}' %}
    {% else %}
        {# A list: of `names`, of which one may stand alone, of `decimals`, or of anything. #}
        {% set entries = given if given is not string else [given] if kind == 'names' else fromyaml(given) if (given | trim).startswith('[') else given %}
        {% set is_valid, value = entries is iterable and entries is not string and entries is not mapping, [] %}
        {% for entry in (entries if is_valid else []) %}
            {% do value.append(
                abcd.checked_value('an entry of ' ~ name, entry, {'kind': 'text'}) | trim if kind == 'names'
                else abcd.checked_value('an entry of ' ~ name, entry, dict(rule, kind='decimal')) if kind == 'decimals'
                else entry
            ) %}
        {% endfor %}
        {% set words = 'a list, such as ' ~ ([highest / 4, highest / 2] if kind == 'decimals' else '[one, another]') %}
    {% endif %}

    {% if not is_valid %}
        {% do abcd.refuse_setting(name, given, rule.get('words', words)) %}
    {% endif %}
    {{ return(value) }}
{% endmacro %}


{% macro refuse_setting(name, given, allowed) %}
    {% set is_plain = given is none or given is number or given is boolean or (given is iterable and given is not string) %}
    {% do exceptions.raise_compiler_error(
        'abcd: ' ~ name ~ ' is ' ~ (given if is_plain else '"' ~ given ~ '"') ~ ', but must be ' ~ allowed ~ '.'
    ) %}
{% endmacro %}


{# var() renders a setting that is text, but not the text inside a list or a mapping. #}
{% macro rendered(given) %}
    {{ return((render(given) if '{' in given else given) | trim if given is string else given) }}
{% endmacro %}


{# Whether all of the text fits the pattern. dbt 2's fullmatch mishandles alternatives. #}
{% macro is_spelt(pattern, given) %}
    {{ return(modules.re.match('^(?:' ~ pattern ~ ')$', given | string) is not none and '\n' not in given | string) }}
{% endmacro %}


{% macro is_text(given) %}
    {{ return(given is not boolean and (given is string or given is number) and given | string | trim != '') }}
{% endmacro %}
