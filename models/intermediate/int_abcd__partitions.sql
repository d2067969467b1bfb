{%- set method = abcd.method_settings() -%}
{%- do abcd.keep_history() -%}
{%- set run = abcd.staged_run([ref('int_abcd__portfolio')]) -%}
{%- do abcd.require_passes(run, method, method.passes) -%}

{%- set partitions -%}
    {%- for pass in method.passes %}
    {%- set items = abcd.pass_items(abcd.staged_portfolio(run), pass, abcd.a_items(run, method.passes[:pass.number])) %}
    select
        {{ pass.number }} as pass_number,
        cast('{{ pass.name }}' as {{ abcd.types().text }}) as pass_name,
        item_groups.*
    from (
        {{ abcd.pass_groups('(' ~ items ~ ') as items', pass, method, abcd.solved_limits(run, pass, method)) }}
    ) as item_groups
    {{ 'union all' if not loop.last }}
    {%- endfor %}
{%- endset %}

{{ abcd.append_once(run, partitions) }}
