{#
    Stops while the project is parsed, so before anything is written. One model calls it, so it is said once, and a
    host can still turn abcd off for a target. An adapter that builds on a supported one, as Redshift's does on
    Postgres's, would otherwise inherit macros that are wrong for it.
#}
{% macro require_supported_platform() %}
    {% set engines = ['duckdb', 'postgres', 'spark', 'databricks', 'bigquery', 'snowflake'] %}
    {% if model.config.enabled is false or not abcd.is_enabled() %}
        {{ return(none) }}
    {% elif target.type not in engines %}
        {% do exceptions.raise_compiler_error(
            'abcd: ' ~ target.type ~ ' is not supported, so nothing was written. abcd runs on ' ~ engines | join(', ')
            ~ '. To keep it installed, set abcd_enabled: false for this target.'
        ) %}
    {% endif %}

    {% set settings = abcd.settings() %}
    {% set needs_python = [] %}
    {% for name, input in settings.inputs.items() if input.file %}
        {% do needs_python.append('abcd_' ~ name ~ '_file') %}
    {% endfor %}
    {% for name in ['export_dir', 'calibration'] if settings.output[name] %}
        {% do needs_python.append('abcd_' ~ name) %}
    {% endfor %}
    {% if needs_python and target.type == 'duckdb' and not abcd.is_dbt_1() %}
        {% do exceptions.raise_compiler_error(
            'abcd: dbt 2 runs no Python models on DuckDB, and these settings need them: ' ~ needs_python | join(', ')
            ~ '. Use dbt 1, or leave them out and give the inputs as tables.'
        ) %}
    {% endif %}
{% endmacro %}


{% macro is_dbt_1() %}
    {{ return(dbt_version.startswith('1.')) }}
{% endmacro %}
