{#
    A query for the items that sum up the others in every month. One that is labelled as their sum, mean, largest or smallest,
    and is so, is a total. One that is their sum and has no label is only doubted, and so is a `mean` that is none.
#}
{% macro summary_rows(item_months, labels, listed_items, settings) -%}
{%- set types = abcd.types() -%}
{%- set digits = abcd.replace_all(abcd.decimal_text('abs(own)', 'wide_total'), '^[0.]+|[0.]+$|[.]', '') -%}
with item_totals as (
    select source_number, item_key, sum(amount) as total from {{ item_months }}
    group by source_number, item_key
),

-- The item list and abcd_not_totals vouch for an id.
vouched as (
    select
        item_totals.*,
        labels.label,
        listed_items.item_id is not null
        {%- for name in settings.reading.not_totals %}
        or {{ abcd.caseless('item_totals.item_key') }} = {{ abcd.caseless(abcd.literal(name)) }}
        {%- endfor %} as is_vouched_for
    from item_totals
    inner join {{ labels }} as labels on item_totals.item_key = labels.name
    left join {{ listed_items }} as listed_items on item_totals.item_key = listed_items.item_id
),

named as (
    select
        *,
        {{ abcd.matches('item_key', '[0-9]') }} as has_digit,
        case
            when is_vouched_for then null
            when label in ('sure', 'label') then 'sum'
            {%- for statistic, pattern in abcd.statistic_patterns().items() %}
            when length(item_key) < 24 and {{ abcd.matches(abcd.caseless('item_key'), pattern) }} then '{{ statistic }}'
            {%- endfor %}
        end as named_as
    from vouched
),

-- A sum with no label would be the largest of the items that have none.
ranked as (
    select
        *,
        named_as is null and row_number() over (
            partition by source_number, named_as is null order by total desc, {{ abcd.bytewise('item_key') }} asc
        ) = 1 as is_first,
        count(case when named_as is null then 1 end) over (partition by source_number) as plain_count,
        count(case when has_digit then 1 end) over (partition by source_number) as digit_count
    from named
),

-- So the other items are those with no label, either with that one or without it.
by_rank as (
    select
        ranked.source_number, ranked.is_first, item_months.month_number,
        sum(item_months.amount) as amount, count(item_months.amount) as cell_count,
        max(item_months.amount) as largest, min(item_months.amount) as smallest
    from {{ item_months }} as item_months
    inner join ranked on item_months.source_number = ranked.source_number and item_months.item_key = ranked.item_key
    where ranked.named_as is null
    group by ranked.source_number, ranked.is_first, item_months.month_number
),

of_others as (
    select source_number, month_number, 1 as left_out_count, amount, cell_count, largest, smallest from by_rank
    where not is_first
    union all
    select
        source_number, month_number, 0 as left_out_count,
        sum(amount) as amount, sum(cell_count) as cell_count, max(largest) as largest, min(smallest) as smallest
    from by_rank
    group by source_number, month_number
),

paired as (
    select
        ranked.source_number, ranked.item_key, ranked.named_as, ranked.is_vouched_for, ranked.has_digit, ranked.digit_count,
        of_others.left_out_count, ranked.plain_count - of_others.left_out_count as other_count, coalesce(item_months.amount, 0) as own,
        of_others.amount as other_sum, of_others.cell_count, of_others.largest, of_others.smallest
    from ranked
    inner join of_others on ranked.source_number = of_others.source_number
    left join {{ item_months }} as item_months
        on
            ranked.source_number = item_months.source_number and ranked.item_key = item_months.item_key
            and of_others.month_number = item_months.month_number
    where ranked.named_as is not null or (ranked.is_first and of_others.left_out_count = 1)
),

-- A figure may have been rounded to the places that it shows.
with_slack as (
    select
        *,
        case
            when own = round(own, 0) then {{ abcd.exact('0.5') }}
            when own = round(own, 1) then {{ abcd.exact('0.05') }}
            else {{ abcd.exact('0.005') }}
        end as slack,
        cast(largest as {{ types.double }}) / nullif(cast(other_sum as {{ types.double }}), 0) as largest_share
    from paired
),

matched as (
    select
        source_number, item_key, named_as, is_vouched_for, left_out_count, other_count,
        {%- for name, is_met in {
            'sum': abcd.adds_up('own', 'other_sum', 'other_count + 1', 'slack'),
            'sum_but_for_a_mean':
                abcd.adds_up('(own * other_count)', 'other_sum * (other_count - 1)', 'other_count * (other_count + 1)', 'slack'),
            'exact_sum': 'own = other_sum',
            'mean': abcd.adds_up('(own * other_count)', 'other_sum', 'other_count', 'slack'),
            'mean_of_filled_cells': abcd.adds_up('(own * cell_count)', 'other_sum', 'cell_count', 'slack'),
            'largest': 'own = largest',
            'smallest': 'own = smallest',
        }.items() %}
        count(case when {{ is_met }} then 1 end) = count(*) as is_{{ name }},
        {%- endfor %}
        count(*) as month_count,
        count(*) > 1 and coalesce(max(largest_share) - min(largest_share), 0) < {{ abcd.exact('0.001') }} as are_months_in_proportion,
        not has_digit and digit_count >= greatest(other_count - 1, 2) as has_odd_id,
        -- The evidence is twice the digits that agree, but for zeros at either end and half of each figure's first.
        -- Equal figures count once. It is kept times figure_count, so that nothing is divided.
        count(nullif(own, 0)) as figure_count,
        sum(case when own <> 0 then 2 * length({{ digits }}) - 1 else 0 end) * count(distinct nullif(own, 0)) as evidence
    from with_slack
    group by source_number, item_key, named_as, is_vouched_for, left_out_count, other_count, has_digit, digit_count
),

proved as (
    select
        *,
        figure_count > 0
        and case coalesce(named_as, 'no label')
            -- Under a word that we do not know, a mean is among the others too, and adds one row's worth.
            when 'no label' then is_sum or is_sum_but_for_a_mean
            when 'sum' then is_sum
            when 'mean' then is_mean or is_mean_of_filled_cells
            when 'largest' then is_largest
            else is_smallest
        end
        and (
            named_as is null or left_out_count = 0
            or count(case when named_as is null and is_sum then 1 end) over (partition by source_number) > 0
        ) as is_proved,
        -- Chance explains a few round or equal figures, months in proportion, and one sum that is only near.
        other_count > 1 and not is_vouched_for and (
            (has_odd_id and evidence >= 4 * figure_count)
            or (not are_months_in_proportion and (month_count > 1 or is_exact_sum) and evidence >= 7 * figure_count)
        ) as is_beyond_chance
    from matched
)

select
    source_number,
    item_key,
    coalesce(named_as, 'sum') as statistic,
    count(case when is_proved then 1 end) > 0 as adds_up,
    count(case when is_proved then named_as end) > 0 as is_total
from proved
where named_as = 'mean' or (is_proved and (named_as is not null or is_beyond_chance))
group by source_number, item_key, named_as
{%- endmacro %}
