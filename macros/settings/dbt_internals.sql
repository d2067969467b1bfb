{#
    dbt has no public way to list a project's files or locate a package. These macros are the only
    ones that reach past its documented context, and no class depends on them.
#}

{% macro has_model_file(name) %}
    {% set files = builtins.ref.manifest.files %}
    {{ return(not files or modules.re.search('(?m)[/\\\\]' ~ name ~ '[.]sql$', files | join('\n')) is not none) }}
{% endmacro %}


{% macro package_facts() %}
    {% set project = builtins.ref.config %}
    {% set package = project.load_dependencies()['abcd'] %}
    {{ return({
        'version': package.version | string,
        'python_path': package.project_root ~ '/macros/python',
        'target_path': project.project_target_path | string,
        'var_names': project.cli_vars | list + project.vars.vars | list + project.vars.vars.get('abcd', {}) | list,
    }) }}
{% endmacro %}
