{# One sentence on a row of published_decisions. It reads no setting, as a view outlives them. #}
{% macro explanation() -%}
    {%- set text = abcd.types().text -%}
    {%- set measure = "replace(measure, '_', ' ')" -%}
    {#- Rounded away from the threshold, so that 24.97% never reads as "25.0%, under 25%". -#}
    {%- set total = abcd.ticks('group_total') -%}
    {%- set thousandths = abcd.whole_quotient(
        abcd.ticks('value_ahead') ~ " * 1000 + case when computed_class = 'D' then " ~ total ~ ' - 1 else 0 end', total
    ) -%}
    {%- set share_ahead = 'cast(cast(' ~ thousandths ~ ' as integer) * 0.1 as ' ~ text ~ ')' -%}
    {%- set hhi = 'cast(cast(round(hhi) as integer) as ' ~ text ~ ')' -%}
    concat(
        case reason
            when 'override' then concat(
                abcd_class, ' by override (', override_reason, coalesce(', approved by ' || override_approved_by, ''), '); computed '
            )
            when 'held' then concat(
                abcd_class, ' held, in cycle ', cycles_lower, ' of the ', demote_after, ' that a demotion takes; computed '
            )
            else ''
        end,
        computed_class,
        case
            when group_total is null then concat(': it has no positive ', {{ measure }}, ' in the horizon')
            when a_pass is not null then concat(
                ' in the ', a_pass, ' pass: ', {{ share_ahead }}, '% of ',
                case
                    when a_pass = 'unconstrained' then concat('all ', replace(segment, '_', '-'), ' ')
                    when segment = 'in_line' then concat(group_name, {{ abcd.literal("'s ") }})
                    else concat(group_name, {{ abcd.literal("'s ") }}, segment, ' ')
                end,
                {{ measure }}, ' ranks ahead of it, under its ', {{ abcd.percent('threshold_applied') }}, ' threshold',
                case
                    when threshold_applied = base_threshold then ''
                    when a_pass = 'unconstrained' then ' (solved for productivity)'
                    else concat(
                        ' (raised from ', {{ abcd.percent('base_threshold') }}, ', H = ',
                        case when round(hhi) < 1000 then {{ hhi }}
                            else concat(left({{ hhi }}, length({{ hhi }}) - 3), ',', right({{ hhi }}, 3)) end,
                        ')'
                    )
                end
            )
            else concat(
                ': ', {{ share_ahead }}, '% of the ', {{ measure }}, {{ abcd.literal(" left after the A's ranks ahead of it, ") }},
                case computed_class when 'D' then 'at or past' else 'under' end,
                ' the ', {{ abcd.percent('threshold_applied') }}, ' threshold for ', least(computed_class, 'C')
            )
        end,
        '.'
    )
{%- endmacro %}


{% macro percent(share) -%}
    replace(concat(cast(100 * {{ share }} as decimal(5, 2)), '%'), '.00%', '%')
{%- endmacro %}
