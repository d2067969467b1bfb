{%- set method = abcd.method_settings() -%}
{%- do abcd.keep_history(enabled=method.solve_first_pass) -%}
{%- set run = abcd.staged_run([ref('int_abcd__portfolio')]) -%}

{%- set trial -%}
    with
    {%- for pass in method.passes %}
    after_pass_{{ pass.number }} as (
        {%- set earlier = 'select * from after_pass_' ~ (pass.number - 1) if not loop.first else none %}
        {%- if earlier %}
        {{ earlier }}
        union all
        {%- endif %}
        select pass_number, scope, item_id
        from ({{ abcd.new_a_items(abcd.staged_portfolio(run), pass, method, earlier) }}) as added
    ){{ ',' if not loop.last }}
    {%- endfor %}

    select * from after_pass_{{ method.passes | length }}
{%- endset %}

{{ abcd.append_once(run, trial) }}
