{#
    This target's own table of a model, or none. Unlike ref(), this makes no edge, so a step can look at what
    later steps stored in earlier builds. It never gives production's table under --defer, nor a view of it
    that `dbt clone` made.
#}
{% macro own_table(name, may_be_view=false) %}
    {% if not execute %}
        {{ return(none) }}
    {% endif %}
    {# A model that today's settings turn off is not in the graph. A pass of ours is beside the first, and a host's with its models. #}
    {% set node, first_pass = abcd.node_of(name), abcd.node_of('int_abcd__a_pass_unconstrained') %}
    {% for place in ([node] if node else [first_pass, abcd.node_of('int_abcd__decisions'), dict(first_pass, schema=target.schema)]) %}
        {% set relation = adapter.get_relation(place.database, place.schema, node.alias if node else name) %}
        {# dbt-spark leaves a table that this build made without a type. #}
        {% if relation and (may_be_view or not relation.is_view) %}
            {{ return(relation) }}
        {% endif %}
    {% endfor %}
    {{ return(none) }}
{% endmacro %}


{# What a ref() would read, with no edge: this target's table or view, or else the one that --defer gives. #}
{% macro readable_table(name) %}
    {% set deferred = (abcd.node_of(name) or {}).get('defer_relation') %}
    {% set is_state_favoured = deferred and invocation_args_dict.get('favor_state') and 'model.abcd.' ~ name not in selected_resources %}
    {% set own = none if is_state_favoured else abcd.own_table(name, may_be_view=true) %}
    {{ return(adapter.get_relation(deferred.database, deferred.schema, deferred.alias) if deferred and not own else own) }}
{% endmacro %}


{% macro node_of(name) %}
    {% set nodes = graph.nodes if execute else {} %}
    {{ return(nodes.get('model.abcd.' ~ name) or nodes.get('model.' ~ project_name ~ '.' ~ name)) }}
{% endmacro %}


{# Whether a ref leads to this target's own table. A host's ref() may render it any way, so this goes by its parts. #}
{% macro is_own(relation, name) %}
    {% if not execute %}
        {{ return(false) }}
    {% endif %}
    {% do abcd.require_all_parts(relation) %}
    {% set node = abcd.node_of(name) %}
    {% set ours = [node.database or '', node.schema, node.alias] | map('lower') | list %}
    {% set given = [relation.database or '', relation.schema, relation.identifier] | map('lower') | list %}
    {{ return(given == ours and abcd.own_table(name) is not none) }}
{% endmacro %}


{# Spark has no databases. #}
{% macro require_all_parts(relation) %}
    {% set parts = ['schema', 'identifier'] + (['database'] if abcd.node_of('abcd__runs').database else []) %}
    {% for part in parts if relation is string or not relation[part] %}
        {% do exceptions.raise_compiler_error(
            'abcd: ref() gave ' ~ relation ~ ', which has no ' ~ part ~ ', so there is no telling whose history it is. '
            ~ "If your project overrides ref, have it return dbt's relation with all its parts. To keep one out of the SQL, "
            ~ 'use include(), as in include(database=false).'
        ) %}
    {% endfor %}
{% endmacro %}
