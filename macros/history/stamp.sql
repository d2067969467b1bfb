{#
    Each working table has these columns, its stamp, which say what it was made from: the settings for staging, those for
    what follows, and each input. A step takes over its parents' stamps, and stops if they disagree with each other or with
    today's settings. So it does not matter how dbt was asked to build it.
#}
{% macro stamp_columns() %}
    {{ return(['staging_settings_id', 'method_settings_id', 'forecasts_id', 'items_id', 'overrides_id', 'sales_id']) }}
{% endmacro %}


{#
    The select list of a model's stamp. `parents` are the working tables that it reads. A model that stages an input gives
    that input's description. One that does not use the method is not staged again when a threshold changes.
#}
{% macro stamp(settings, parents=[], staging=none, uses_method=true) %}
    {% set ids = abcd.agreed_ids(settings, parents, uses_method and not staging) %}
    {% if staging %}
        {% set name = staging.name ~ '_id' %}
        {% set description = abcd.agreed_ids(settings, [staging.described_in], uses_method=false) %}
        {% do abcd.require_unchanged_input(staging, settings) %}
        {% set reading = abcd.this_reading() if staging.found and not staging.is_file else '' %}
        {% do ids.update({name: description[name] ~ reading} if name in description else {}) %}
    {% endif %}
    {{ return(abcd.stamp_values(ids)) }}
{% endmacro %}


{# A table's rows show no sign of change, so each reading of them counts as another input. This ends its id. #}
{% macro this_reading() %}
    {{ return(' read in ' ~ invocation_id[:8]) }}
{% endmacro %}


{% macro stamp_values(ids) %}
    {% set text, columns = abcd.types().text, [] %}
    {% for name in abcd.stamp_columns() %}
        {% do columns.append('cast(' ~ ("'" ~ ids[name] ~ "'" if name in ids else 'null') ~ ' as ' ~ text ~ ') as ' ~ name) %}
    {% endfor %}
    {{ return(columns | join(',\n    ')) }}
{% endmacro %}


{# The ids of today's settings and of the parents' inputs. A build stops here unless they all agree. #}
{% macro agreed_ids(settings, parents, uses_method=true) %}
    {% set relations = {} %}
    {% for name in parents %}
        {% do relations.update({name: ref(name)}) %}
    {% endfor %}
    {% if not execute or model.resource_type == 'unit_test' or abcd.is_dry_run() %}
        {{ return({'staging_settings_id': 'not built'}) }}
    {% endif %}

    {% set ids = dict(settings.ids) if uses_method else {'staging_settings_id': settings.ids.staging_settings_id} %}
    {% set stamps = abcd.stamps_of(relations) %}
    {% for parent, stamp in stamps.items() %}
        {% set differing = abcd.merge_ids(ids, stamp) %}
        {% if differing and abcd.is_building() %}
            {% do abcd.refuse_partial_build(
                parent ~ ' has not been built, or only empty or from a sample' if stamp.staging_settings_id == 'not built'
                else 'the settings differ from those that ' ~ parent ~ ' was staged with' if differing[0] in settings.ids
                else 'its parents, ' ~ stamps | join(', ') ~ ', were not all staged from the same input'
            ) %}
        {% endif %}
    {% endfor %}
    {{ return(ids) }}
{% endmacro %}


{# Adds a stamp to `ids`, and names those that differ. The id of a table's rows starts with that of its description. #}
{% macro merge_ids(ids, stamp) %}
    {% set differing = [] %}
    {% for name in abcd.stamp_columns() if stamp.get(name) %}
        {% if stamp[name].startswith(ids.get(name, '')) %}
            {% do ids.update({name: stamp[name]}) %}
        {% elif not ids[name].startswith(stamp[name]) %}
            {% do differing.append(name) %}
        {% endif %}
    {% endfor %}
    {{ return(differing) }}
{% endmacro %}


{# Maps the name of each relation that has a row to its stamp. An empty list has none, and stands for an input with no rows. #}
{% macro stamps_of(relations) %}
    {% set selects, stamps = [], {} %}
    {% for name, relation in relations.items() %}
        {% set exists = load_relation(relation) is not none %}
        {% if abcd.is_building() and not exists %}
            {% do abcd.require_all_parts(relation) %}
            {% do abcd.refuse_partial_build(name ~ ' has not been built') %}
        {% elif abcd.is_building() or (exists and 'sales_id' in abcd.column_names(relation)) %}
            {% do selects.append(
                "select * from (select '" ~ name ~ "' as parent, " ~ abcd.stamp_columns() | join(', ') ~ ' from ' ~ relation
                ~ ' limit 1) as first_row'
            ) %}
            {% do stamps.update({name: {name[10:] ~ '_id': 'no rows'}} if name in ['stg_abcd__items', 'stg_abcd__overrides'] else {}) %}
        {% endif %}
    {% endfor %}
    {% for row in (abcd.query_rows(selects | join(' union all ')) if selects else []) %}
        {% do stamps.update({row.parent: row}) %}
    {% endfor %}
    {{ return(stamps) }}
{% endmacro %}


{# Stops if a table was altered, or the files were read again, since the input was described. #}
{% macro require_unchanged_input(input, settings) %}
    {% if abcd.is_building() and input.found %}
        {% set state = abcd.files_state(abcd.file_readings(input.name, abcd.readable_table(input.reader))) if input.is_file
            else abcd.table_state(input.name, abcd.input_table(input.name, settings)).id %}
        {% do abcd.refuse_partial_build('abcd_' ~ input.name ~ ' has changed since it was looked at') if state != input.input_state else none %}
    {% endif %}
{% endmacro %}
