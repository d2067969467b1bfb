{# The whole body of a pass model. #}
{% macro a_pass(name) -%}
    {%- set method = abcd.settings().method -%}
    {%- set pass = method.passes | selectattr('name', 'equalto', name) | first -%}
    {%- do abcd.keep_history(enabled=pass is defined) -%}
    {%- do config(tags=['abcd']) -%}
    {%- if pass is defined -%}
        {%- set run = abcd.staged_run() -%}
with run as (
    {{ abcd.unwritten_run(run) }}
),

{{ abcd.new_a_items(run, pass, method) }}

select
    run.run_id,
    cast({{ pass.number }} as integer) as pass_number,
    new_a_items.*
from new_a_items
cross join run
    {%- endif -%}
{%- endmacro %}


{% macro pass_model(pass) %}
    {{ return(abcd.history_model('int_abcd__a_pass_' ~ pass.name)) }}
{% endmacro %}


{# A pass that the package lacks is a model of the host's. #}
{% macro history_model(name) %}
    {% set pass = name.split('__a_pass_', 1)[1:] | first %}
    {{ return(ref(project_name, name) if pass and pass not in ['unconstrained'] + abcd.hierarchy_columns() else ref(name)) }}
{% endmacro %}
