{#
    Pre-hook of every Python model. Session variables carry the validated settings, so defaults
    stay in one place, and the helper modules' folder, so no profile needs module_paths.
#}
{% macro hand_over_to_python(input_name=none) %}
    {% set settings = abcd.operating_settings() %}
    {% if input_name %}
        {% do source('abcd_files', input_name) %}
        {% do settings.update({'reader': abcd.reader_options(input_name)}) %}
    {% endif %}
    {% if execute %}
        {% set package = abcd.package_facts() %}
        {% do settings.update({
            'target_path': package.target_path, 'package_version': package.version, 'is_empty': flags.EMPTY is true,
        }) %}
        set variable abcd_python_path = {{ abcd.literal(package.python_path) }};
        set variable abcd_settings = {{ abcd.literal(tojson(settings)) }};
    {% endif %}
{% endmacro %}
