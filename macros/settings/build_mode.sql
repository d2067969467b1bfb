{# --empty and --sample build from a part of the input, so they check nothing and publish nothing. #}
{% macro is_dry_run() %}
    {# dbt 2 does not list the sample among its arguments, so there the command line and the environment are searched. #}
    {% set is_sample = invocation_args_dict.get('sample') if abcd.is_dbt_1()
        else modules.re.search(' --sample[ =]', invocation_args_dict.get('invocation_command') or '')
            or env_var('DBT_SAMPLE', '') or env_var('DBT_ENGINE_SAMPLE', '') %}
    {{ return(true if flags.EMPTY or is_sample else false) }}
{% endmacro %}


{# Whether a model is being built in earnest, and not parsed, compiled, unit-tested or built empty. #}
{% macro is_building() %}
    {{ return(execute and model.resource_type == 'model' and flags.WHICH in ['build', 'run', 'retry'] and not abcd.is_dry_run()) }}
{% endmacro %}


{# Whether a test is being run on real rows. dbt has no status for one that had none to look at, so it says so itself. #}
{% macro is_testing() %}
    {% set is_run = execute and flags.WHICH in ['build', 'test', 'retry'] %}
    {% if is_run and abcd.is_dry_run() %}
        {% do log('abcd: ' ~ model.name ~ ' was skipped, as the build is empty or a sample. It has checked nothing.', info=true) %}
    {% endif %}
    {{ return(is_run and not abcd.is_dry_run()) }}
{% endmacro %}


{% macro refuse_partial_build(cause) %}
    {% do exceptions.raise_compiler_error(
        'abcd: ' ~ model.name ~ ' cannot be built on its own, because ' ~ cause
        ~ '. Build it with its parents: dbt build --select +' ~ model.name
    ) %}
{% endmacro %}
