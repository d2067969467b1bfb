{#
    The steps to `summary_rows`: items that are, in every month, the sum, mean, largest or smallest of the others. They need
    the steps `labels`, `listed_items`, and `item_months`, which has each item's amount by file and month.
#}
{% macro summary_rows(settings) -%}
{%- set digits = abcd.replace_all(abcd.decimal_text('abs(own)', 'wide_total'), '^[0.]+|[0.]+$|[.]', '') -%}
item_totals as (
    select file_key, item_key, sum(amount) as total from item_months
    group by file_key, item_key
),

named as (
    select
        item_totals.*,
        listed_items.item_id is not null
        {%- for name in settings.reading.not_totals %}
        or {{ abcd.caseless('item_key') }} = {{ abcd.caseless(abcd.literal(name)) }}
        {%- endfor %} as is_vouched_for,
        {{ abcd.matches('item_key', '[0-9]') }} as has_digit,
        case
            when listed_items.item_id is not null then null
            when labels.label in ('sure', 'label') then 'sum'
            {%- for statistic, pattern in abcd.statistic_patterns().items() %}
            when length(item_key) < 24 and {{ abcd.matches(abcd.caseless('item_key'), pattern) }} then '{{ statistic }}'
            {%- endfor %}
        end as label_says
    from item_totals
    inner join labels on item_totals.item_key = labels.name
    left join listed_items on item_totals.item_key = listed_items.item_id
),

ranked as (
    select
        *,
        case when not is_vouched_for then label_says end as named_as,
        row_number() over (
            partition by file_key, is_vouched_for or label_says is null order by total desc, {{ abcd.bytewise('item_key') }}
        ) as rank_number,
        count(case when is_vouched_for or label_says is null then 1 end) over (partition by file_key) as plain_count,
        count(case when has_digit then 1 end) over (partition by file_key) as digit_count
    from named
),

-- With no label, a sum and a largest would rank first and second, and a smallest last.
placed_items as (
    select
        *,
        case
            when named_as is not null then 'named'
            when rank_number = 1 then 'first'
            when rank_number = 2 then 'second'
            when rank_number = plain_count then 'last'
            else 'middle'
        end as place
    from ranked
),

by_place as (
    select
        placed_items.file_key, place, month_number,
        sum(amount) as amount, count(amount) as cell_count, max(amount) as largest, min(amount) as smallest,
        max(total) as largest_total, min(total) as smallest_total
    from item_months
    inner join placed_items on item_months.file_key = placed_items.file_key and item_months.item_key = placed_items.item_key
    where place <> 'named'
    group by placed_items.file_key, place, month_number
),

-- So there are six guesses at which rows are the others. Each leaves some out, which must then prove to be summaries.
guesses as (
    {{ abcd.literal_rows(
        {'guess': 'integer', 'tops_out': 'integer', 'lasts_out': 'integer'}, [[1, 0, 0], [2, 1, 0], [3, 2, 0], [4, 0, 1], [5, 1, 1], [6, 2, 1]]
    ) | indent(4) }}
),

of_others as (
    select
        file_key, guess, tops_out, lasts_out, month_number,
        sum(amount) as amount, sum(cell_count) as cell_count, max(largest) as largest, min(smallest) as smallest,
        max(largest_total) as largest_total, min(smallest_total) as smallest_total
    from by_place
    cross join guesses
    where case place when 'first' then tops_out = 0 when 'second' then tops_out < 2 when 'last' then lasts_out = 0 else true end
    group by file_key, guess, tops_out, lasts_out, month_number
),

bounded as (
    select
        *,
        sum(case when place in ('middle', 'last') then total else 0 end) over (partition by file_key) as lower_total,
        sum(case when place <> 'named' then total else 0 end) over (partition by file_key) as upper_total
    from placed_items
),

-- A row in the middle could only be the mean, and few are near that.
suspects as (
    select * from bounded
    where place <> 'middle' or (101 * total * plain_count >= 100 * lower_total and 100 * total * (plain_count - 1) <= 101 * upper_total)
),

paired as (
    select
        suspects.file_key, suspects.item_key, total, named_as, is_vouched_for, has_digit, digit_count,
        guess, tops_out + lasts_out as out_count, plain_count - tops_out - lasts_out as other_count,
        case place when 'first' then tops_out > 0 when 'second' then tops_out > 1 when 'last' then lasts_out > 0 else false end as is_out,
        coalesce(item_months.amount, 0) as own,
        of_others.amount as other_sum, cell_count, largest, smallest, largest_total, smallest_total
    from suspects
    inner join of_others on suspects.file_key = of_others.file_key
    left join item_months
        on
            suspects.file_key = item_months.file_key and suspects.item_key = item_months.item_key
            and of_others.month_number = item_months.month_number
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
        cast(largest as {{ abcd.types().double }}) / nullif(cast(other_sum as {{ abcd.types().double }}), 0) as largest_share
    from paired
    where other_count > 0
),

matched as (
    select
        file_key, item_key, guess, named_as, is_vouched_for, is_out, out_count, other_count,
        {%- for name, is_met in {
            'sum': abcd.adds_up('own', 'other_sum', 'other_count + 1', 'slack'),
            'sum_beside_a_mean':
                abcd.adds_up('(own * other_count)', 'other_sum * (other_count - 1)', 'other_count * (other_count + 1)', 'slack'),
            'exact_sum': 'own = other_sum',
            'mean': abcd.adds_up('(own * other_count)', 'other_sum', 'other_count', 'slack'),
            'mean_of_filled_cells': abcd.adds_up('(own * cell_count)', 'other_sum', 'cell_count', 'slack'),
            'largest': 'own = largest',
            'smallest': 'own = smallest',
            'midway': '2 * own = largest + smallest',
        }.items() %}
        count(case when {{ is_met }} then 1 end) = count(*) as is_{{ name }},
        {%- endfor %}
        min(total) in (max(largest_total), min(smallest_total)) as has_a_twin,
        count(*) as month_count,
        count(*) > 1 and coalesce(max(largest_share) - min(largest_share), 0) < {{ abcd.exact('0.001') }} as are_months_in_proportion,
        not has_digit and digit_count >= greatest(other_count - 1, 2) as has_odd_id,
        -- Twice the digits that agree, but for zeros at either end, and for half of each figure's first.
        coalesce(avg(case when own <> 0 then 2 * length({{ digits }}) - 1 end) * count(distinct nullif(own, 0)), 0) as evidence
    from with_slack
    group by file_key, item_key, guess, named_as, is_vouched_for, is_out, out_count, other_count, has_digit, digit_count
),

beside_a_mean as (
    select
        *,
        count(case when is_mean and not is_out and named_as is null then 1 end) over (partition by file_key, guess) > 0 as has_mean
    from matched
),

identified as (
    select
        *,
        case
            when named_as is null and not is_out then case when is_mean or is_mean_of_filled_cells then 'mean' end
            when coalesce(named_as, 'sum') = 'sum' and (is_sum or (is_sum_beside_a_mean and has_mean)) then 'sum'
            when named_as = 'mean' and (is_mean or is_mean_of_filled_cells) then 'mean'
            when coalesce(named_as, 'largest') = 'largest' and is_largest and (named_as is not null or not has_a_twin) then 'largest'
            when coalesce(named_as, 'smallest') = 'smallest' and is_smallest and (named_as is not null or not has_a_twin) then 'smallest'
        end as statistic
    from beside_a_mean
),

proved as (
    select
        *,
        count(case when is_out then statistic end) over (partition by file_key, guess) = out_count as is_guess_right,
        -- Chance explains a few round or equal figures, months in proportion, evenly spaced rows, and one sum that is only near.
        other_count > 1 and not is_vouched_for and (
            (has_odd_id and evidence >= 4)
            or (
                not are_months_in_proportion and not (statistic = 'mean' and is_midway)
                and (month_count > 1 or statistic = 'mean' or is_exact_sum)
                and evidence >= 7 + case when statistic = 'mean' then 2 * length(cast(other_count as {{ abcd.types().text }})) else 0 end
            )
        ) as is_beyond_chance
    from identified
),

findings as (
    select
        *,
        case when is_guess_right then statistic end as proved_statistic,
        is_guess_right and statistic = named_as and evidence > 0 as agrees_with_label
    from proved
),

-- A row that is named as a mean is doubted even where the figures do not bear that out.
summary_rows as (
    select
        file_key,
        item_key,
        min(proved_statistic) as statistic,
        count(case when agrees_with_label then 1 end) > 0 as is_total
    from findings
    where agrees_with_label or named_as = 'mean' or (proved_statistic is not null and is_beyond_chance)
    group by file_key, item_key
)
{%- endmacro %}
