{{- config(enabled=abcd.has_baseline()) -}}
{%- set settings = abcd.settings() -%}

-- Each class that the other system holds today, under our names.
with typed as (
    {{ abcd.typed_rows('baseline', settings) }}
),

tidied as (
    select
        {{ abcd.trimmed('item_id') }} as item_id,
        {{ abcd.tidied_name('location', settings.inputs.baseline.file) }} as location,
        {{ abcd.trimmed('location') }} as written_location,
        {{ abcd.tidied('abcd_class') }} as baseline_code,
        source_number, source_file, source_row, shape_problem, unread_column, unread_value,
        {{ abcd.listed_row_rejected_as(['abcd_class'], settings) | indent(8) }} as rejected_as
    from typed
),

-- A row with no location has the global class.
baseline as (
    select
        *,
        coalesce({{ abcd.caseless('location') }}, '') as scope_key,
        {{ abcd.loosely('baseline_code') }} as code_key,
        rejected_as is not null as is_rejected
    from tidied
)

{{ abcd.stamped_even_if_empty('baseline') }}
