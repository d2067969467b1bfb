{% macro portfolio_issues(inputs, method, settings) %}
    {% set horizon = abcd.horizon(method) %}
    {% set forecasts = ref('stg_abcd__forecasts') %}
    {% set items = ref('int_abcd__items') %}
    {% set text = abcd.types().text %}

    {% set empty_horizon -%}
        {{ abcd.issue('empty_horizon', 'error', 'forecasts', [
            "'No rows fall in the horizon, " ~ horizon.start[:7] ~ ' to ' ~ abcd.shift_month(horizon.end, -1)[:7] ~ ". '",
            "coalesce('The periods found run from ' || cast(min(first_period) as " ~ text ~ ") || ' to ' || cast(max(last_period) as "
            ~ text ~ ") || '. Set abcd_as_of, or a negative abcd_horizon_months to look back.', 'The forecasts have no readable rows"
            ~ (' that abcd_filter keeps' if settings.reading.filter else '') ~ ".')"
        ]) }}
        from {{ forecasts }}
        where not is_rejected
        having count(case when has_horizon_rows then 1 end) = 0
    {%- endset %}

    {% set blank_location -%}
        {{ abcd.issue(
            'blank_dimension', 'warning', 'forecasts',
            ["'This item has rows with no location, which count as the location (none).'", abcd.fill_down_hint(inputs['forecasts'], 'location')],
            column="'location'", value='item_id'
        ) }}
        from {{ forecasts }}
        where location = '(none)' and has_horizon_rows and not is_rejected and {{ method['local'] | lower }}
        group by item_id
    {%- endset %}

    {% set too_large -%}
        {{ abcd.issue('too_large', 'error', 'forecasts', [
            "'The portfolio adds up to more than can be held exactly (the limit is 10^16). Give amounts in thousands.'"
        ]) }}
        from {{ items }}
        having sum(gross_amount) >= 10000000000000000
    {%- endset %}

    {% set no_value -%}
        {{ abcd.issue('no_value', 'warning', 'forecasts', [
            "'No item has a positive " ~ method.measure ~ " in the horizon, so every item is a D.'"
        ]) }}
        from {{ items }}
        having max(measure_value) <= 0 and bool_or(has_horizon_rows)
    {%- endset %}
    {{ return([empty_horizon, blank_location, too_large, no_value] + abcd.drop_issues(items, method, settings)) }}
{% endmacro %}


{# A sudden fall since the current run is more often a cut-off extract than a change in the business. #}
{% macro drop_issues(items, method, settings) %}
    {% set publications = abcd.earlier_publications() %}
    {% set figures = {
        'total_value': ('Total value', "sum(case when segment <> 'promotional' then measure_value else 0 end)"),
        'item_count': ('The number of items', 'count(*)'),
        'valued_item_count': ('The number of items with value', 'count(case when measure_value > 0 then 1 end)'),
    } %}
    {% set issues = [] %}
    {% for column, (label, figure) in figures.items() if not settings.backfill %}
        {% set issue -%}
            {{ abcd.issue('sudden_drop', 'warning', 'forecasts', [
                abcd.literal(label ~ ' fell from '), 'cast(round(last_run.figure) as bigint)',
                "' to '", 'cast(round(this_run.figure) as bigint)',
                "' since the last run. Check that the extract is whole, or raise abcd_drop_warning_share.'"
            ]) }}
            from (select {{ figure }} as figure from {{ items }}) as this_run
            cross join (
                select {{ column }} as figure, measure from ({{ publications }}) as publications
                where not is_backfill and is_demo = {{ method.is_demo | lower }}
                order by publication_number desc
                limit 1
            ) as last_run
            where
                last_run.measure = '{{ method.measure }}'
                and last_run.figure > 0
                and this_run.figure < last_run.figure * (1 - {{ settings.drop_warning_share }})
        {%- endset %}
        {% do issues.append(issue) %}
    {% endfor %}
    {{ return(issues) }}
{% endmacro %}
