{{- config(enabled=abcd.has_baseline(), contract={'enforced': true}) -}}
{%- do abcd.wait_for_all_outputs() -%}
{%- do abcd.stop_on_input_errors(
    ref('int_abcd__baseline_issues'), abcd.settings(), 'the classes are published, but there are no class updates'
) -%}

select count(*) as update_count from {{ ref('abcd__class_updates') }}
