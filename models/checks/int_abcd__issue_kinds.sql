{{- config(enabled=abcd.is_enabled(), materialized='ephemeral') -}}
{%- set text = abcd.types().text -%}

-- The one place that says how grave an issue is. A check names only the cause. Most causes are a kind of their own, and the others
-- are shown to users under the kind beside them.
--   error     The input cannot be used.
--   doubt     If the suspicion is right, a class, a level or a code would be wrong.
--   change    A doubt that abcd_expect_change answers.
--   warning   The right thing was done, or no result can be wrong.
--   advice    A warning that sound inputs get too, so that abcd_strict lets it pass.
with graded as (
    {{ abcd.literal_rows({'grade': text, 'cause': text, 'shown_as': text}, [
        ['error', 'unreadable_input', none],
        ['error', 'missing_column', none],
        ['error', 'missing_measure', 'missing_column'],
        ['error', 'bad_setting', none],
        ['error', 'bad_row', none],
        ['error', 'no_rate', none],
        ['error', 'new_column', none],
        ['error', 'control_total', none],
        ['error', 'too_large', none],
        ['error', 'empty_horizon', none],
        ['error', 'conflicting_item', none],
        ['error', 'unknown_class', none],
        ['error', 'conflicting_overrides', none],
        ['error', 'conflicting_baseline', none],
        ['error', 'no_demand', none],
        ['error', 'unpriced_sales', 'no_price'],
        ['error', 'bad_lead_time', none],

        ['doubt', 'cancelled_rows', none],
        ['doubt', 'credit_notes', none],
        ['doubt', 'mixed_rows', none],
        ['doubt', 'bundle_and_parts', none],
        ['doubt', 'mixed_units', none],
        ['doubt', 'price_per', none],
        ['doubt', 'stacked_figures', none],
        ['doubt', 'unused_amount', none],
        ['doubt', 'mixed_currencies', none],
        ['doubt', 'no_price', none],
        ['doubt', 'mostly_negative', none],
        ['doubt', 'no_value', none],
        ['doubt', 'suspect_total', none],
        ['doubt', 'total_differs', none],
        ['doubt', 'suspect_id', none],
        ['doubt', 'repeated_rows', none],
        ['doubt', 'pivot_labels', none],
        ['doubt', 'split_items', 'ids_differ_by_case'],
        ['doubt', 'similar_names', none],
        ['doubt', 'classes_as_groups', none],
        ['doubt', 'period_columns', none],
        ['doubt', 'period_label', none],
        ['doubt', 'unread_period', none],
        ['doubt', 'period_dates', none],
        ['doubt', 'no_period', none],
        ['doubt', 'mixed_dates', none],
        ['doubt', 'assumed_reading', none],
        ['doubt', 'unknown_setting', none],
        ['doubt', 'misspelt_header', 'missing_column'],
        ['doubt', 'unmatched_filter', none],
        ['doubt', 'unfiltered_items', none],
        ['doubt', 'case_blind_database', none],
        ['doubt', 'ignored_column', none],
        ['doubt', 'many_unlisted_items', 'unlisted_item'],
        ['doubt', 'never_in_date', none],
        ['doubt', 'misspelt_override_id', 'unknown_item'],
        ['doubt', 'missing_sales', none],
        ['doubt', 'misspelt_sales_id', 'unclassified_sales'],
        ['doubt', 'unread_lead_time', none],
        ['doubt', 'unmatched_baseline', none],
        ['doubt', 'unknown_code', none],

        ['change', 'sudden_drop', none],
        ['change', 'sudden_rise', none],
        ['change', 'lost_location', none],
        ['change', 'replaces_current', none],

        ['warning', 'total_row', none],
        ['warning', 'skipped_row', 'bad_row'],
        ['warning', 'skipped_lead_time', 'bad_lead_time'],
        ['warning', 'missing_default_dimension', 'missing_column'],
        ['warning', 'idle_setting', 'missing_column'],
        ['warning', 'item_column_in_plan', 'ignored_column'],
        ['warning', 'idle_pivot_labels', 'pivot_labels'],
        ['warning', 'padded_id', 'suspect_id'],
        ['warning', 'short_plan', none],
        ['warning', 'unlisted_item', none],
        ['warning', 'blank_dimension', none],
        ['warning', 'ids_differ_by_case', none],
        ['warning', 'hierarchy_changed', none],
        ['warning', 'unknown_item', none],
        ['warning', 'unclassified_sales', none],
        ['warning', 'sales_without_locations', 'missing_sales'],
        ['warning', 'gap_in_old_sales', 'missing_sales'],
        ['warning', 'plan_not_followed', 'no_plan_units'],
        ['warning', 'not_in_baseline', none],

        ['advice', 'no_plan_units', none],
        ['advice', 'short_history', none],
        ['advice', 'past_plan', none],
        ['advice', 'past_plan_gaps', none],
        ['advice', 'level_against_plan', none],
        ['advice', 'one_big_month', none],
    ]) | indent(4) }}
)

select
    cause,
    coalesce(shown_as, cause) as issue,
    case grade when 'change' then 'doubt' when 'advice' then 'warning' else grade end as severity,
    grade = 'change' as is_about_change,
    grade = 'advice' as is_advice
from graded
