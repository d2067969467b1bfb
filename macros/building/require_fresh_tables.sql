{#
    Make's rule, for the working tables above a model: none may be missing, empty, or older than one that it reads. Unless the
    caller is `only_reporting` on a run that is published, they must also be of today's settings and input.
#}
{% macro require_fresh_tables(below, only_reporting=false) %}
    {% if not abcd.is_building() %}
        {{ return(none) }}
    {% endif %}
    {% set above, names, selects, stamps = {}, [], [], {} %}
    {% for name in abcd.working_tables_above(abcd.node_of(below), above) %}
        {% set relation = abcd.readable_table(name) %}
        {% do abcd.refuse_partial_build(name ~ ' has not been built') if not relation else none %}
        {# A view reads the input, which a report has no need of. #}
        {% if not (only_reporting and abcd.node_of(name).config.materialized == 'view') %}
            {% do names.append(name) %}
            {% do selects.append(
                "select * from (select '" ~ name ~ "' as model_name, built_at, settings_id from " ~ relation ~ ' limit 1) as first_row'
            ) %}
        {% endif %}
    {% endfor %}
    {% for row in abcd.query_rows(selects | join(' union all ')) %}
        {% do stamps.update({row.model_name: row}) %}
    {% endfor %}

    {% set settings_id = abcd.settings_id() %}
    {% for name in names %}
        {% set stamp = stamps.get(name) %}
        {% if not stamp or stamp.settings_id == 'dry run' %}
            {% do abcd.refuse_partial_build(name ~ ' has no rows, or was last built with --empty or --sample') %}
        {% elif stamp.settings_id != settings_id and not only_reporting %}
            {% do abcd.refuse_partial_build('the settings differ from those that ' ~ name ~ ' was built with') %}
        {% endif %}
        {% for parent in above[name] if parent in stamps and stamps[parent].built_at > stamp.built_at %}
            {% do abcd.refuse_partial_build(name ~ ' is older than ' ~ parent ~ ', which it is made from') %}
        {% endfor %}
        {% do abcd.require_same_headers(name) if name.endswith('columns') and not only_reporting else none %}
    {% endfor %}
{% endmacro %}


{# The names of the working tables that a node is made from, parents first. `above` collects the same for each of those. #}
{% macro working_tables_above(node, above) %}
    {% if node.name not in above %}
        {% set names = [] %}
        {% for id in node.depends_on.nodes if id.startswith('model.abcd.') %}
            {% set parent = graph.nodes[id] %}
            {% do names.extend(above[parent.name] if parent.name in above else abcd.working_tables_above(parent, above)) %}
            {% do names.extend([parent.name] if 'abcd_working_table' in parent.tags else []) %}
        {% endfor %}
        {% do above.update({node.name: names | unique | list}) %}
    {% endif %}
    {{ return(above[node.name]) }}
{% endmacro %}


{# A user's table has no stamp. It counts as newer than its description if its columns are no longer those described. #}
{% macro require_same_headers(description) %}
    {% for input in abcd.query_rows(
        'select distinct input_name, relation_name, columns_id from ' ~ abcd.readable_table(description) ~ ' where columns_id is not null'
    ) if input.columns_id != local_md5(tojson(abcd.columns_of(input.relation_name))) %}
        {% do abcd.refuse_partial_build('the columns of abcd_' ~ input.input_name ~ ' have changed since ' ~ description ~ ' was built') %}
    {% endfor %}
{% endmacro %}
