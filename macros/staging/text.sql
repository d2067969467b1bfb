{# Control characters and the no-break, thin, zero-width and ideographic spaces count as spaces. #}
{% macro odd_blanks() %}
    {{ return('\\x01-\\x1f\u00a0\u2000-\u200b\u202f\u3000\ufeff') }}
{% endmacro %}


{% macro trimmed(text) -%}
    {%- set blank = '[ ' ~ abcd.odd_blanks() ~ ']+' -%}
    {#- Nearly all ids start and end in visible ASCII, and need no pattern. -#}
    case
        when {{ abcd.first_code(text) }} between 33 and 126 and {{ abcd.first_code('right(' ~ text ~ ', 1)') }} between 33 and 126 then {{ text }}
        else nullif({{ abcd.replace_all(text, '^' ~ blank ~ '|' ~ blank ~ '$', '') }}, '')
    end
{%- endmacro %}


{# The pattern passes over a single space, as replacing it with itself would triple the time. #}
{% macro tidied(text) -%}
    {%- set odd = abcd.odd_blanks() -%}
    nullif({{ abcd.without_outer_spaces(abcd.replace_all(text, '[ ' ~ odd ~ ']{2,}|[' ~ odd ~ ']', ' ')) }}, '')
{%- endmacro %}


{# A location or a dimension. Those of a file also come to one Unicode form and width. #}
{% macro tidied_name(text, is_file) -%}
    {{ abcd.tidied(abcd.one_form(text) if is_file else text) }}
{%- endmacro %}


{# Typed rows have no location only if their input has no such column. #}
{% macro tidied_location(is_file) -%}
    case when location is not null then coalesce({{ abcd.tidied_name('location', is_file) }}, '(none)') end
{%- endmacro %}


{% macro flag_value(text) -%}
    case
        when lower({{ abcd.tidied(text) }}) in ('yes', 'y', 'true', 't', '1', 'x') then true
        when lower({{ abcd.tidied(text) }}) in ('no', 'n', 'false', 'f', '0', '-') then false
    end
{%- endmacro %}


{# A spreadsheet's error value, such as #N/A or #REF!, or text too long to be a name. #}
{% macro is_unusable_text(text) -%}
    case
        when {{ text }} like '#%' then {{ abcd.matches(text, '^#(N/A|NV|[A-Z/0]+[!?]) *$') }} or length({{ text }}) > 1000
        else length({{ text }}) > 1000
    end
{%- endmacro %}


{# Ends a message on a blank cell of a file. #}
{% macro fill_down_hint(column) %}
    {{ return(' If a blank repeats the cell above, as in a pivot table, set abcd_fill_down: [' ~ column ~ '].') }}
{% endmacro %}


{# A code or an id without what a spreadsheet or a typist changes: its case, and its leading zeros. #}
{% macro loosely(text) -%}
    {{ abcd.replace_all(abcd.caseless(text), '^0+', '') }}
{%- endmacro %}
