{{- config(enabled=abcd.has_baseline()) -}}
{%- set settings = abcd.baseline_settings() -%}
{%- set text = abcd.types().text -%}
{%- set no_row = 'cast(null as ' ~ text ~ ') as file_name, cast(null as bigint) as row_number' -%}
{%- set no_value = 'cast(null as ' ~ text ~ ') as value' -%}

with staged as (
    select * from {{ ref('stg_abcd__baseline') }}
),

baseline as (
    select * from staged
    where not is_rejected
),

codes as (
    select * from {{ ref('stg_abcd__class_codes') }}
),

items as (
    select item_id from {{ ref('stg_abcd__known_items') }}
),

-- Those that have local classes.
locations as (
    select distinct {{ abcd.caseless('location') }} as scope_key from {{ ref('stg_abcd__forecasts') }}
    where has_horizon_rows and not is_rejected and location is not null and {{ settings.method['local'] | lower }}
),

setting_problems as (
    {{ abcd.literal_rows({'message': text}, settings.baseline.problems | batch(1) | list) | indent(4) }}
),

-- What the reader found.
of_reader as (
    select file_name, cast(null as bigint) as row_number, header as column_name, {{ no_value }}, severity, issue, message
    from {{ ref('stg_abcd__baseline_columns') }}
    where issue is not null
),

-- Codes are compared whatever their case and leading zeros, so two must differ in more than those.
code_problems as (
    select message from setting_problems
    union all
    select concat('abcd_class_codes has both ', min(class_code), ' and ', max(class_code), ', which we cannot tell apart.') as message
    from codes
    group by code_key
    having min(class_code) <> max(class_code)
),

bad_codes as (
    select {{ no_row }}, 'abcd_class' as column_name, {{ no_value }}, 'error' as severity, 'bad_setting' as issue, message
    from code_problems
),

-- A row that cannot be read is an error, unless abcd_on_bad_rows is skip.
bad_rows as (
    select
        source_file as file_name, source_row as row_number,
        case when shape_problem is null then coalesce(unread_column, 'item_id') end as column_name, unread_value as value,
        {%- set is_skipping = settings.reading.on_bad_rows == 'skip' %}
        '{{ "warning" if is_skipping else "error" }}' as severity, 'bad_row' as issue,
        concat(
            coalesce(
                shape_problem,
                'The ' || unread_column || ' is a spreadsheet error, or longer than 1,000 characters. Correct it',
                'The item_id is blank. Fill it in or delete the row'
            ),
            '. {{ "It was left out." if is_skipping else "To go on without such rows, set abcd_on_bad_rows: skip." }}'
        ) as message
    from staged
    where rejected_as = 'bad_row'
),

-- An item has two codes in one place.
conflicting as (
    select
        max(source_file) as file_name, max(source_row) as row_number, 'item_id' as column_name, item_id as value,
        'error' as severity, 'conflicting_baseline' as issue,
        concat(
            'This item has both ', min(coalesce(baseline_code, '(blank)')), ' and ', max(coalesce(baseline_code, '(blank)')),
            coalesce(' at ' || min(location) || '. Keep one.', '. Keep one or, if they are of two locations, head that column location.')
        ) as message
    from baseline
    group by item_id, scope_key
    having count(distinct coalesce(code_key, '(blank)')) > 1
),

codes_held as (
    select
        min(baseline.baseline_code) as baseline_code,
        count(*) as row_count,
        baseline.code_key in (select codes.code_key from codes) as is_ours
    from baseline
    where baseline.code_key is not null
    group by baseline.code_key
),

-- A code stands for none of our classes. If none does, our updates would be in codes that the system does not know.
unknown_codes as (
    select
        {{ no_row }}, 'abcd_class' as column_name, min(case when not is_ours then baseline_code end) as value,
        case when count(case when is_ours then 1 end) = 0 then 'error' else 'warning' end as severity, 'unknown_code' as issue,
        concat(
            count(case when not is_ours then 1 end), ' code(s) in ', sum(case when not is_ours then row_count end),
            ' row(s) stand for none of our classes, so each such class counts as differing. ',
            'Give the codes for ours in abcd_class_codes, as in {A: "01", B: "02", C: "03", D: "03"}.'
        ) as message
    from codes_held
    where not exists (select 1 from code_problems)
    having count(case when not is_ours then 1 end) > 0
),

matches as (
    select
        min(baseline.item_id) as item_id,
        min(baseline.location) as location,
        count(*) as row_count,
        count(items.item_id) as known_items,
        count(baseline.location) as local_rows,
        count(locations.scope_key) as known_locations
    from baseline
    left join items on baseline.item_id = items.item_id
    left join locations on baseline.scope_key = locations.scope_key
),

-- It has only local classes, and none at a location of ours. With no class to compare, there would seem to be nothing to load.
no_common_location as (
    select
        {{ no_row }}, 'location' as column_name, location as value, 'error' as severity, 'unmatched_baseline' as issue,
        'It has classes only for locations, and this run has none at any of them. Spell them as the plan does, or leave them blank.'
            as message
    from matches
    where row_count > 0 and local_rows = row_count and known_locations = 0
),

no_common_item as (
    select
        {{ no_row }}, 'item_id' as column_name, item_id as value, 'warning' as severity, 'unmatched_baseline' as issue,
        'None of its items is one of ours, so every class is listed as missing there. Check the file and its ids.' as message
    from matches
    where known_items = 0
),

ids_held as (
    select distinct item_id from baseline
),

unmatched_ids as (
    select
        ids_held.item_id as their_id,
        items.item_id as our_id,
        {{ abcd.loosely('coalesce(ids_held.item_id, items.item_id)') }} as loose_id
    from ids_held
    full join items on ids_held.item_id = items.item_id
    where ids_held.item_id is null or items.item_id is null
),

alike_ids as (
    select min(their_id) as example from unmatched_ids
    group by loose_id
    having count(their_id) > 0 and count(our_id) > 0
),

-- An id that only it has is nearly one that only we have.
nearly_ours as (
    select
        {{ no_row }}, 'item_id' as column_name, min(example) as value, 'warning' as severity, 'unmatched_baseline' as issue,
        concat(
            count(*), ' id(s) differ from ours only by case or leading zeros, so our items are listed as missing there. ',
            'Write them as the plan does.'
        ) as message
    from alike_ids
    having count(*) > 0
),

of_content as (
    {%- for rule in ['bad_rows', 'conflicting', 'unknown_codes', 'no_common_location', 'no_common_item', 'nearly_ours'] %}
    select * from {{ rule }}{{ '\n    union all' if not loop.last }}
    {%- endfor %}
),

-- If it cannot be read, whatever else looks wrong is only a symptom.
found as (
    select * from of_reader
    union all
    select * from bad_codes
    union all
    select * from of_content
    where not exists (select 1 from of_reader where of_reader.issue = 'unreadable_input')
),

-- A backfill reads no baseline, and a build that is empty or a sample checks nothing.
issues as (
    select
        cast('baseline' as {{ text }}) as input_name, file_name, row_number, column_name, substr(value, 1, 200) as value,
        severity, issue, message,
        {{ abcd.is_stopping(settings) | indent(8) }} as is_stopping
    from found
    where {{ (settings.inputs.baseline.is_given and not abcd.is_dry_run()) | lower }}
)

{{ abcd.stamped_even_if_empty('issues') }}
