{#
    dbt has no public way to list a project's files, read a var unrendered or locate a package.
    These macros are the only ones that reach past its documented context.
#}

{% macro has_model_file(name) %}
    {% set files = builtins.ref.manifest.files %}
    {{ return(not files or modules.re.search('(?m)[/\\\\]' ~ name ~ '[.]sql$', files | join('\n')) is not none) }}
{% endmacro %}


{% macro unrendered_vars() %}
    {% set project = builtins.ref.config %}
    {% set given = {} %}
    {% for scope in [project.vars.vars, project.vars.vars.get('abcd', {}), project.cli_vars] %}
        {% do given.update(scope) %}
    {% endfor %}
    {{ return(given) }}
{% endmacro %}


{% macro package_facts() %}
    {% set project = builtins.ref.config %}
    {% set package = project.load_dependencies()['abcd'] %}
    {{ return({
        'version': package.version | string,
        'python_path': package.project_root ~ '/macros/python',
        'target_path': project.project_target_path | string,
    }) }}
{% endmacro %}
