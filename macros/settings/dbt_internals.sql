{# dbt has no public way to either of these, so they look at the project that dbt 1 has loaded. Nothing else does. #}

{#
    The vars as they were written. Those of dbt_project.yml must be listed to show a misspelt one, and seen to be null
    without following the ref() in them. dbt 2 gives only those of the command line.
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


{# Where this package is installed. Its Python models import from there, so that a host's profile needs no module_paths. #}
{% macro package_folder() %}
    {{ return(builtins.ref.config.dependencies.abcd.project_root) }}
{% endmacro %}
