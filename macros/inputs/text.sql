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


{# A code or an id without what a spreadsheet or a typist changes: its case, and its leading zeros. #}
{% macro loosely(text) -%}
    {{ abcd.replace_all(abcd.caseless(text), '^0+', '') }}
{%- endmacro %}
