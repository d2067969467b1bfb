{% macro has_baseline() %}
    {{ return(abcd.has_input('baseline')) }}
{% endmacro %}


{# The settings with the baseline among the inputs. It is not there otherwise, so that nothing that decides a class can see it. #}
{% macro baseline_settings() %}
    {% set settings = abcd.settings() %}
    {{ return(dict(settings, inputs=dict(settings.inputs, baseline=settings.baseline.input))) }}
{% endmacro %}
