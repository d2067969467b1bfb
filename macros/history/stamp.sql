{#
    Each staged table says in `staged_from` what made it, as in "s:1a2b3c4d m:... f:...": hashes of the settings
    for staging and for what follows, and of the forecasts, items, overrides and past sales. A step takes over its parents'
    stamps, and stops if they disagree with each other or with today's settings. So it does not matter how
    dbt was asked to build it.

    `described` are inputs whose description the step uses, and `staged` is the one that it stages. A table's
    rows show no sign of change, so each staging of it counts as another input. Capitals hash its columns.
#}
{% macro stamp(parents=[], described=[], staged=none, uses_method=true) %}
    {% if not abcd.is_building() %}
        {{ return('not built') }}
    {% endif %}

    {% set stamps = abcd.stamps_of(parents) %}
    {% for input in described + ([staged] if staged else []) if input.stamp %}
        {% do stamps.update({'stg_abcd__' ~ input.name ~ '_file' if input.is_file else 'abcd_' ~ input.name: input.stamp}) %}
    {% endfor %}
    {% set today = abcd.settings_stamp() %}
    {% set parts = {'s': today.s, 'm': today.m} if uses_method else {'s': today.s} %}
    {% if staged and staged.is_given and not staged.is_file %}
        {% do parts.update({staged.letter: local_md5(invocation_id)[:8]}) %}
    {% endif %}

    {% for parent, text in stamps.items() %}
        {% if 'not built' in text %}
            {% do abcd.refuse_partial_build(parent ~ ' has not been built, or only empty or from a sample') %}
        {% endif %}
        {% for part in text.split() if parts.setdefault(part[0], part[2:]) != part[2:] %}
            {% do abcd.refuse_partial_build(
                'the settings differ from those that ' ~ parent ~ ' was staged with' if part[0] in today
                else 'its parents, ' ~ stamps | join(', ') ~ ', were not all staged from the same input'
            ) %}
        {% endfor %}
    {% endfor %}

    {% set tokens = [] %}
    {% for key in 'smfiopFIOP' if key in parts %}
        {% do tokens.append(key ~ ':' ~ parts[key]) %}
    {% endfor %}
    {{ return(tokens | join(' ')) }}
{% endmacro %}


{# A threshold plays no part in staging, so trying another one does not read a large file again. #}
{% macro settings_stamp() %}
    {% set method = abcd.method_settings() %}
    {% set settings = abcd.operating_settings() %}
    {% set staging = [
        settings.inputs, settings.reading, method.as_of, method.horizon_months, method.measure, abcd.dimensions(method)
    ] %}
    {% set deciding = [method, settings.strict, settings.accepted_warnings] %}
    {{ return({'s': local_md5(tojson(staging, sort_keys=true))[:8], 'm': local_md5(tojson(deciding, sort_keys=true))[:8]}) }}
{% endmacro %}


{# Maps each table that has a row to its stamp. A table whose stamp has another name is given as [table, column]. #}
{% macro stamps_of(tables) %}
    {% set selects = [] %}
    {% for table in tables %}
        {% set relation, column = (table, 'staged_from') if table.identifier else table %}
        {% if load_relation(relation) is none %}
            {% do abcd.require_all_parts(relation) %}
            {% do abcd.refuse_partial_build(relation.identifier ~ ' has not been built') %}
        {% endif %}
        {% do selects.append(
            'select * from (select ' ~ abcd.literal(relation.identifier) ~ ' as parent, ' ~ column ~ ' as stamp from ' ~ relation
            ~ ' limit 1) as first_row'
        ) %}
    {% endfor %}
    {% set stamps = {} %}
    {% for row in (run_query(selects | join(' union all ')) if selects else []) %}
        {% do stamps.update({row[0]: row[1]}) %}
    {% endfor %}
    {{ return(stamps) }}
{% endmacro %}


{% macro stamp_column(stamp, name='staged_from') -%}
    cast('{{ stamp }}' as {{ abcd.types().text }}) as {{ name }}
{%- endmacro %}


{# The end of a model that may rightly have no rows. It then has one, otherwise null, to carry the stamp. #}
{% macro select_with_stamp(step, stamp) -%}
stamp as (
    select {{ abcd.stamp_column(stamp) }}
)

select
    {{ step }}.*,
    stamp.staged_from
from stamp
left join {{ step }} on true
{%- endmacro %}
