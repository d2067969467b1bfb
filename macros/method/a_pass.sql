{# The whole body of a pass model. #}
{% macro a_pass(name) -%}
    {%- set method = abcd.method_settings() -%}
    {%- set pass = method.passes | selectattr('name', 'equalto', name) | first -%}
    {%- do abcd.keep_history(enabled=pass is defined) -%}
    {%- if pass is defined -%}
        {%- set run = abcd.staged_run([ref('int_abcd__portfolio')]) -%}
        {%- if pass.number > 1 -%}
            {%- do abcd.require_passes(run, method, method.passes[:pass.number - 1]) -%}
        {%- elif method.solve_first_pass -%}
            {%- do abcd.require_rows(run, ref('int_abcd__solved_first_pass'), abcd.valued_rows(run)) -%}
        {%- endif -%}
        {{ abcd.append_once(run, abcd.pass_query(run, pass, method)) }}
    {%- endif -%}
{%- endmacro %}


{% macro pass_query(run, pass, method) -%}
    {{ abcd.new_a_items(
        abcd.staged_portfolio(run), pass, method,
        abcd.a_items(run, method.passes[:pass.number - 1]), abcd.solved_limits(run, pass, method)
    ) }}
{%- endmacro %}


{% macro solved_limits(run, pass, method) %}
    {% set is_solved = pass.number == 1 and method.solve_first_pass %}
    {{ return(abcd.rows_of_run(run, ref('int_abcd__solved_first_pass')) if is_solved else none) }}
{% endmacro %}


{# The A's that the given passes added in this run, or empty text for no passes. #}
{% macro a_items(run, passes) -%}
    {%- for pass in passes -%}
        {{ abcd.rows_of_run(run, abcd.pass_model(pass), abcd.a_item_columns()) }}
        {{- '\n        union all\n        ' if not loop.last }}
    {%- endfor -%}
{%- endmacro %}


{% macro a_item_columns() -%}
    pass_number, scope, segment, group_name, item_id, measure_value, value_ahead, group_total, hhi, threshold_a
{%- endmacro %}


{% macro pass_model(pass) %}
    {% set name = 'int_abcd__a_pass_' ~ pass.name %}
    {% if pass.name in ['unconstrained'] + abcd.hierarchy_columns() %}
        {{ return(ref(name)) }}
    {% elif not execute and not abcd.has_model_file(name) %}
        {% do exceptions.raise_compiler_error(
            'abcd: abcd_passes names "' ~ pass.name ~ '", which has no model. Create models/' ~ name ~ '.sql with this line:\n\n'
            ~ "    {{ abcd.a_pass('" ~ pass.name ~ "') }}\n"
        ) %}
    {% endif %}
    {{ return(ref(project_name, name)) }}
{% endmacro %}


{# One of a pass's options, looked up in SQL by the pass's number. #}
{% macro pass_option(pass_number, option, method) -%}
    case {{ pass_number }}
        {%- for pass in method.passes %}
        when {{ pass.number }} then {{ abcd.literal(pass.name) if option == 'name' else pass[option] }}
        {%- endfor %}
    end
{%- endmacro %}
