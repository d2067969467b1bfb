{{- config(enabled=abcd.is_enabled()) -}}
{%- set hints = abcd.header_patterns() -%}

with headers as (
    select * from {{ ref('stg_abcd__headers') }}
),

entries as (
    select * from {{ ref('stg_abcd__setting_entries') }}
),

contract as (
    select * from {{ ref('stg_abcd__contract') }}
),

-- Our column that a header answers to, by abcd_columns.
mapped as (
    select input_name, name_key, min(detail) as column_name from entries
    where setting = 'abcd_columns'
    group by input_name, name_key
),

known_to_user as (
    select input_name, name_key, count(case when setting = 'abcd_sum_across' then 1 end) > 0 as adds_up from entries
    where setting in ('abcd_sum_across', 'abcd_ignore', 'abcd_keep')
    group by input_name, name_key
),

-- A filter that keeps the values that it names leaves no other open. One that leaves some out, or reverses their sign, does.
conditions as (
    select distinct input_name, slot, setting, is_negated or setting = 'abcd_reverse_signs' as is_open from entries
    where slot is not null
),

matched as (
    select
        headers.*,
        conditions.setting,
        coalesce(mapped.column_name, by_own_name.column_name) as stands_for,
        mapped.column_name as listed_for,
        known_to_user.name_key is not null as is_known_to_user,
        coalesce(known_to_user.adds_up, false) as adds_up,
        conditions.is_open and headers.slot = min(case when conditions.is_open then headers.slot end) over (
            partition by headers.input_name, headers.source_number, headers.column_number
        ) as is_open,
        {{ abcd.replace_all('headers.header', '([a-z])([A-Z])', '\\1 \\2') }} as spaced_header
    from headers
    left join mapped on headers.input_name = mapped.input_name and headers.header_key = mapped.name_key
    left join contract as by_own_name on headers.header_key = by_own_name.name_key
    left join known_to_user on headers.input_name = known_to_user.input_name and headers.header_key = known_to_user.name_key
    left join conditions on headers.input_name = conditions.input_name and headers.slot = conditions.slot
),

-- The header's words, in lower case, each with a space on either side.
worded as (
    select
        matched.*,
        coalesce(contract.is_harmless, false) as is_harmless,
        concat(' ', trim({{ abcd.replace_all(abcd.caseless('matched.spaced_header'), '[^a-z0-9À-ɏͰ-ӿ぀-퟿]+', ' ') }}), ' ') as words
    from matched
    left join contract on matched.stands_for = contract.column_name
),

-- What the header suggests that the column holds, the likeliest first.
guessed as (
    select
        *,
        case
            {%- for hint, pattern in hints.items() %}
            when {{ abcd.matches('words', pattern) }} then '{{ hint }}'
            {%- endfor %}
        end as guess,
        slot is not null and not adds_up and coalesce(is_open, not is_used and not is_harmless) as is_unexplained
    from worded
)

-- The checks look into the columns that have a hint.
select
    input_name, source_number, source_name, columns_id, file_bytes, sha256, sheet, row_count, period_column_count, is_content_assumed,
    column_number, header, header_key, is_named, read_as, slot, setting, stands_for, listed_for, filled_as, holds,
    case
        when is_used then null
        when left_out_because is not null then left_out_because
        when is_harmless then 'not needed from this input'
        else 'not one of our columns'
    end as ignored_because,
    column_number is not null and not is_used and left_out_because is null and not is_known_to_user as is_unlisted,
    case
        when not is_unexplained then null
        when holds in ('currency', 'currency signs') or stands_for = 'currency' then 'currency'
        when header_type = 'float' and coalesce(guess, '') not in ('price_per', 'lead_time', 'discount', 'money') then 'amount'
        else coalesce(guess, holds, 'other')
    end as hint,
    is_unexplained and not is_used and coalesce(header_type, '') <> 'float'
    and (coalesce(holds, '') = 'period' or {{ abcd.matches('words', hints.period) }}) as may_be_period,
    coalesce(stands_for, '') = 'unit_price' or {{ abcd.matches('words', hints.price) }} as may_be_price,
    issue, value, message,
    {{ abcd.stamp() }}
from guessed
