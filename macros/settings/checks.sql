{# Each check returns the setting in its one canonical form, or stops the build. dbt 2 misreads a < b < c, so none has that. #}

{% macro refuse_setting(name, given, allowed) %}
    {% do exceptions.raise_compiler_error('abcd: ' ~ abcd.complaint(name, given, allowed)) %}
{% endmacro %}


{% macro complaint(name, given, allowed) %}
    {{ return(name ~ ' is ' ~ ('"' ~ given ~ '"' if given is string else given) ~ ', but must be ' ~ allowed ~ '.') }}
{% endmacro %}


{# var() renders a setting that is text, but not the text inside a list or a mapping. #}
{% macro rendered(given) %}
    {{ return((render(given) if '{' in given else given) | trim if given is string else given) }}
{% endmacro %}


{# Whether all of the text fits the pattern. dbt 2's fullmatch mishandles alternatives. #}
{% macro is_spelt(pattern, given) %}
    {{ return(modules.re.match('^(?:' ~ pattern ~ ')$', given | string) is not none and '\n' not in given | string) }}
{% endmacro %}


{% macro checked_choice(name, given, choices) %}
    {% if given not in choices %}
        {% do abcd.refuse_setting(name, given, 'one of "' ~ choices | join('", "') ~ '"') %}
    {% endif %}
    {{ return(given) }}
{% endmacro %}


{% macro checked_switch(name, given) %}
    {% set given = abcd.rendered(given) %}
    {% if given | string | lower not in ['true', 'false'] %}
        {% do abcd.refuse_setting(name, given, 'true or false') %}
    {% endif %}
    {{ return(given | string | lower == 'true') }}
{% endmacro %}


{% macro checked_integer(name, given, lowest, highest) %}
    {% set given = abcd.rendered(given) %}
    {% if not abcd.is_spelt('-?[0-9]+', given) or given | int < lowest or given | int > highest %}
        {% do abcd.refuse_setting(name, given, 'a whole number from ' ~ lowest ~ ' to ' ~ highest) %}
    {% endif %}
    {{ return(given | int) }}
{% endmacro %}


{# Returned as text, so that it reaches SQL as an exact decimal literal. #}
{% macro checked_decimal(name, given, lowest=0.0001, highest=1) %}
    {% set given = abcd.rendered(given) %}
    {% set problem = abcd.decimal_complaint(name, given, lowest, highest) %}
    {% do exceptions.raise_compiler_error('abcd: ' ~ problem) if problem else none %}
    {{ return('%.4f' | format(given | float)) }}
{% endmacro %}


{% macro decimal_complaint(name, given, lowest, highest) %}
    {% if not abcd.is_spelt('[0-9]+|[0-9]*[.][0-9]{1,4}0*', given) or given | float < lowest or given | float > highest %}
        {{ return(abcd.complaint(name, given, 'a number from ' ~ lowest ~ ' to ' ~ highest ~ ' with at most four decimal places')) }}
    {% endif %}
    {{ return(none) }}
{% endmacro %}


{% macro checked_list(name, given, example) %}
    {% set given = fromyaml(given) if given is string and (given | trim).startswith('[') else given %}
    {% if given is string or given is mapping or given is not iterable %}
        {% do abcd.refuse_setting(name, given, 'a list, such as ' ~ example) %}
    {% endif %}
    {{ return(given) }}
{% endmacro %}


{% macro checked_decimals(name, given, lowest=0.0001, highest=1) %}
    {% set numbers = [] %}
    {% for entry in abcd.checked_list(name, given, [highest / 4, highest / 2]) %}
        {% do numbers.append(abcd.checked_decimal('an entry of ' ~ name, entry, lowest, highest)) %}
    {% endfor %}
    {{ return(numbers) }}
{% endmacro %}


{% macro is_text(given) %}
    {{ return(given is not boolean and (given is string or given is number) and given | string | trim != '') }}
{% endmacro %}


{% macro checked_text(name, given) %}
    {% if given is not none and not abcd.is_text(given) %}
        {% do abcd.refuse_setting(name, given, 'text that is not blank') %}
    {% endif %}
    {{ return(none if given is none else given | string) }}
{% endmacro %}
