{#
    Pre-hook of each Python model that follows the publication. Its own refs cannot depend on a var, so the parents that do
    are named here. One that `reads_staging`, and is built apart from the run, must find the current run's there.
#}
{% macro hand_over_to_python(with_stock=[], with_baseline=[], reads_staging=false) %}
    {% set settings, parents = abcd.settings(), {} %}
    {% for name in (with_stock if abcd.has_stock() else []) + (with_baseline if abcd.has_baseline() else []) %}
        {% do parents.update({name: ref(name) | string}) %}
    {% endfor %}

    {% set is_apart = execute and 'model.abcd.abcd__runs' not in selected_resources %}
    {% if is_apart and abcd.is_building() %}
        {% do abcd.require_seal_of_current_run() %}
        {% do abcd.require_staging_of_current_run() if reads_staging and not settings.backfill and abcd.current_run() else none %}
    {% endif %}
    {{ abcd.set_python_variables(dict(
        settings.output, stock=settings.stock, is_backfill=settings.backfill, parents=parents, is_apart=is_apart,
        stored=(abcd.own_table(model.name) or '') | string, package_version=abcd.package_version(), target_name=target.name
    )) }}
{% endmacro %}


{# Pre-hook of the workbook and the report. #}
{% macro hand_over_to_presenter() %}
    {{ abcd.hand_over_to_python(
        with_stock=['abcd__stock_levels', 'abcd__stock_backtest', 'int_abcd__stock_receipt'],
        with_baseline=['abcd__class_updates', 'int_abcd__compared_classes', 'stg_abcd__class_codes', 'stg_abcd__baseline_receipt'],
        reads_staging=true
    ) }}
{% endmacro %}


{# Pre-hook of each Python model that reads files. #}
{% macro hand_over_to_reader(names) %}
    {% do abcd.require_forecasts() %}
    {% set settings = abcd.settings(for_sales='sales' in names) %}
    {% set inputs = dict.fromkeys(names) %}
    {% for name in abcd.inputs_in_files(names, settings) %}
        {% do source('abcd_files', name) %}
        {% do inputs.update({name: {'pattern': settings.inputs[name].file, 'options': abcd.reader_options(name, settings)}}) %}
    {% endfor %}
    {{ abcd.set_python_variables({'inputs': inputs, 'stamp': abcd.stamp_values()}) }}
{% endmacro %}


{# The checked settings go by way of the session, so that their defaults stay in one place. #}
{% macro set_python_variables(handed) %}
    {% if execute %}
        set variable abcd_failure = null;
        set variable abcd_python_path = {{ abcd.literal(abcd.package_folder() ~ '/python') }};
        set variable abcd_settings = {{ abcd.literal(tojson(dict(handed, is_empty=abcd.is_dry_run()))) }};
    {% endif %}
{% endmacro %}


{# Post-hook of every Python model. #}
{% macro report_python_failure() -%}
    select error(getvariable('abcd_failure')::text) where getvariable('abcd_failure') is not null
{%- endmacro %}
