{# Doubling the separator's mark inside a name keeps two different groups from sharing one. #}
{% macro group_name(pass, dimensions) -%}
    {%- for name in pass.by -%}
        {{ dimensions[name] if loop.length == 1 else 'replace(' ~ dimensions[name] ~ ", '>', '>>')" }}
        {{- " || ' > ' || " if not loop.last }}
    {%- endfor -%}
{%- endmacro %}


{# The portfolio's rows that have value, each with its group and the number of the pass, if any, that made it A. #}
{% macro pass_items(portfolio, pass, a_items) -%}
    select
        portfolio.scope,
        portfolio.segment,
        {{ 'portfolio.group_' ~ pass.name if pass.by else "cast('(all)' as " ~ abcd.types().text ~ ')' }} as group_name,
        portfolio.item_id,
        portfolio.measure_value,
        {{ 'a_items.pass_number' if a_items else 'cast(null as integer)' }} as a_pass_number
    from ({{ portfolio }}) as portfolio
    {%- if a_items %}
    left join ({{ a_items }}) as a_items
        on portfolio.scope = a_items.scope and portfolio.item_id = a_items.item_id
    {%- endif %}
    where portfolio.measure_value > 0
{%- endmacro %}


{#
    One row per group of `pass_items`, with its H, its t_a and the value that its A's must reach.
    Earlier A's stay in the total: leaving them out would favour groups that already have the most.
#}
{% macro pass_groups(items, pass, method, solved_limits=none) -%}
    {%- set types = abcd.types() -%}
    {%- set bands = method.concentration_bands if pass.adjust_for_concentration else [] -%}
    {%- set threshold = abcd.adjusted_threshold('measured.hhi', pass.threshold_a, bands) -%}
    select
        measured.*,
        {%- if solved_limits %}
        solved.threshold_a,
        solved.a_limit,
        {%- else %}
        cast({{ threshold }} as {{ types.share }}) as threshold_a,
        cast(cast({{ threshold }} as decimal(5, 4)) * measured.group_total as {{ types.limit }}) as a_limit,
        {%- endif %}
        {%- if pass.min_share | float %}
        measured.group_total < {{ pass.min_share }} * cast(
            sum(measured.group_total) over (partition by measured.scope, measured.segment) as {{ types.total }}
        ) as is_skipped
        {%- else %}
        false as is_skipped
        {%- endif %}
    from (
        select
            scope,
            segment,
            group_name,
            count(*) as item_count,
            cast(sum(measure_value) as {{ types.total }}) as group_total,
            {{ abcd.hhi('measure_value') }} as hhi,
            {%- for moment, comparison in {'before': '<', 'added': '='}.items() %}
            count(case when a_pass_number {{ comparison }} {{ pass.number }} then 1 end) as a_items_{{ moment }},
            cast(sum(case when a_pass_number {{ comparison }} {{ pass.number }} then measure_value else 0 end) as {{ types.total }})
                as a_value_{{ moment }}{{ ',' if not loop.last }}
            {%- endfor %}
        from {{ items }}
        group by scope, segment, group_name
    ) as measured
    {%- if solved_limits %}
    inner join ({{ solved_limits }}) as solved
        on measured.scope = solved.scope and measured.segment = solved.segment
    {%- endif %}
{%- endmacro %}
