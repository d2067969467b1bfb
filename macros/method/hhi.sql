{#
    Eq. 6, rounded half up to four places, as an aggregate over a group's values.

    10^8 * sum(v^2) / total^2 needs more than 38 digits, so this is long division on whole numbers:
    by the total once, carrying the remainder, and then by the total again.
#}
{% macro hhi(value) -%}
    {%- set wide = abcd.types().wide_integer -%}
    {%- set summed = 'sum(cast(' ~ value ~ ' as decimal(19, 4)) * ' ~ value ~ ')' -%}
    {%- set squares -%}
        (
            cast(floor({{ summed }}) as {{ wide }}) * 100000000
            + cast(cast({{ summed }} % 1 as decimal(9, 8)) * 100000000 as {{ wide }})
        )
    {%- endset -%}
    {%- set total = abcd.ticks('sum(' ~ value ~ ')') -%}
    {%- set divided_once -%}
        cast({{ abcd.whole_quotient(squares, total) }} as {{ wide }}) * 200000000
        + {{ abcd.whole_quotient('(' ~ squares ~ ' % ' ~ total ~ ') * 200000000', total) }}
    {%- endset -%}
    cast(
        cast({{ abcd.whole_quotient(abcd.whole_quotient(divided_once, total) ~ ' + 1', 2) }} as integer) * 0.0001
        as {{ abcd.types().index }}
    )
{%- endmacro %}
