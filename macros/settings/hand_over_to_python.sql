{#
    Pre-hook of every Python model. Session variables carry the validated settings, so defaults
    stay in one place, and the helper modules' folder, so no profile needs module_paths.
#}
{% macro hand_over_to_python(input_name=none) %}
    {% set settings = abcd.operating_settings() %}
    {% if input_name %}
        {% do source('abcd_files', input_name) %}
        {% do settings.update({'reader': abcd.reader_options(input_name), 'stamp': abcd.stamp(uses_method=false)}) %}
    {% endif %}
    {% if execute %}
        {% set package = abcd.package_facts() %}
        {% do settings.update({
            'target_path': package.target_path, 'package_version': package.version,
            'target_name': target.name, 'is_empty': abcd.is_dry_run(),
        }) %}
        set variable abcd_failure = null;
        set variable abcd_python_path = {{ abcd.literal(package.python_path) }};
        set variable abcd_settings = {{ abcd.literal(tojson(settings)) }};
    {% endif %}
{% endmacro %}


{# Post-hook of the Python models that write files. #}
{% macro report_python_failure() -%}
    select error(getvariable('abcd_failure')::text) where getvariable('abcd_failure') is not null
{%- endmacro %}
