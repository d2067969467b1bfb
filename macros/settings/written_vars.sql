{#
    dbt has no public way to this, so it looks at the project that dbt 1 has loaded. Nothing else does.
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


{# A host project's own vars may well have names like ours, so there only our prefix counts. #}
{% macro misspelt_vars() %}
    {% set rules, names = abcd.setting_rules(), [] %}
    {% for name in abcd.written_vars() | map('string') if name not in rules %}
        {% set with_our_prefix = 'abcd_' ~ modules.re.sub('^[abcd]{3,5}[-_. ]', '', name | lower) %}
        {% if name.lower().startswith('abcd_') or (project_name == 'abcd' and with_our_prefix in rules) %}
            {% do names.append(name) %}
        {% endif %}
    {% endfor %}
    {{ return(names) }}
{% endmacro %}
