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
        {% set paths = abcd.project_paths() %}
        {% do settings.update({
            'target_path': paths.target, 'package_version': abcd.package_version(),
            'target_name': target.name, 'is_empty': abcd.is_dry_run(),
        }) %}
        set variable abcd_failure = null;
        set variable abcd_python_path = {{ abcd.literal(paths.package ~ '/macros/python') }};
        set variable abcd_settings = {{ abcd.literal(tojson(settings)) }};
    {% endif %}
{% endmacro %}


{# The package's folder and dbt's target folder. Only the project's own file says if it has moved them. #}
{% macro project_paths() %}
    {% set root = invocation_args_dict.get('project_dir') or '.' %}
    {% set file = modules.re.sub('([*?\\[])', '[\\1]', root ~ '/dbt_project.yml') %}
    {% set project = fromyaml(run_query('select content from read_text(' ~ abcd.literal(file) ~ ')')[0][0]) %}
    {% set paths = {} %}
    {% for name, path in {
        'target': invocation_args_dict.get('target_path') or render(project.get('target-path', 'target')),
        'package': '.' if project_name == 'abcd' else render(project.get('packages-install-path', 'dbt_packages')) ~ '/abcd',
    }.items() %}
        {% do paths.update({name: path if modules.re.match('/|[A-Za-z]:', path) else root ~ '/' ~ path}) %}
    {% endfor %}
    {{ return(paths) }}
{% endmacro %}


{# Post-hook of the Python models that write files. #}
{% macro report_python_failure() -%}
    select error(getvariable('abcd_failure')::text) where getvariable('abcd_failure') is not null
{%- endmacro %}
