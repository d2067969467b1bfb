{#
    Pre-hook of every Python model. Session variables carry the validated settings, so defaults
    stay in one place, and the helper modules' folder, so no profile needs module_paths.
    A Python model's own refs cannot depend on a var, so the parents that do are named here.
#}
{% macro hand_over_to_python(input_name=none, with_stock=[], without_stock=[]) %}
    {% set settings = dict(abcd.sales_settings() if input_name == 'sales' else abcd.operating_settings(), **abcd.output_settings()) %}
    {% set has_stock = abcd.has_stock() %}
    {% do settings.update({'stock': abcd.stock_settings() if has_stock and with_stock else none, 'parents': {}}) %}
    {% for name in (with_stock if has_stock else without_stock) %}
        {% do settings.parents.update({name: ref(name) | string}) %}
    {% endfor %}
    {% if input_name %}
        {% do source('abcd_files', input_name) %}
        {% do settings.update({'reader': abcd.reader_options(input_name), 'stamp': abcd.stamp(uses_method=false)}) %}
    {% endif %}
    {% if execute %}
        {% set is_apart = 'model.abcd.abcd__runs' not in selected_resources %}
        {% do abcd.require_seal_of_current_run() if is_apart and not input_name else none %}
        {% do settings.update({
            'package_version': abcd.package_version(), 'target_name': target.name, 'is_empty': abcd.is_dry_run(),
            'is_apart': is_apart,
        }) %}
        set variable abcd_failure = null;
        set variable abcd_python_path = {{ abcd.literal(abcd.package_folder() ~ '/python') }};
        set variable abcd_settings = {{ abcd.literal(tojson(settings)) }};
    {% endif %}
{% endmacro %}


{# Only a host's own project file says if it has moved its packages. #}
{% macro package_folder() %}
    {% set root = invocation_args_dict.get('project_dir') or '.' %}
    {% if project_name == 'abcd' %}
        {{ return(root) }}
    {% endif %}
    {% set file = modules.re.sub('([*?\\[])', '[\\1]', root ~ '/dbt_project.yml') %}
    {% set project = fromyaml(run_query('select content from read_text(' ~ abcd.literal(file) ~ ')')[0][0]) %}
    {% set path = render(project.get('packages-install-path', 'dbt_packages')) ~ '/abcd' %}
    {{ return(path if modules.re.match('/|[A-Za-z]:', path) else root ~ '/' ~ path) }}
{% endmacro %}


{# Post-hook of every Python model. #}
{% macro report_python_failure() -%}
    select error(getvariable('abcd_failure')::text) where getvariable('abcd_failure') is not null
{%- endmacro %}
