{#
    The vars as they were written. dbt has no public way to list those of dbt_project.yml, which shows a misspelt
    one, or to see that one is null without following the ref() in it. So this looks into dbt 1, and goes by the
    command line alone where it cannot.
#}
{% macro written_vars() %}
    {% set given = {} %}
    {% set project = builtins.ref.config if abcd.is_dbt_1() else none %}
    {% if project and project.vars %}
        {% do given.update(project.vars.vars) %}
        {% do given.update(project.vars.vars.get('abcd', {})) %}
    {% endif %}
    {% do given.update(invocation_args_dict.vars if invocation_args_dict.get('vars') is mapping else {}) %}
    {{ return(given) }}
{% endmacro %}


{#
    A mapping that lasts for this invocation, so that settings are checked once and not by every model. dbt 1 shares
    `graph` between them. A unit test has vars of its own, and a host's model may see others than ours do.
#}
{% macro memo() %}
    {% if execute and model and model.resource_type == 'model' and abcd.is_dbt_1() %}
        {{ return(graph.setdefault('abcd ' ~ invocation_id ~ ' ' ~ model.package_name, {})) }}
    {% endif %}
    {{ return({}) }}
{% endmacro %}
