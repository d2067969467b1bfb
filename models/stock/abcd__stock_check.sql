{{- config(enabled=abcd.has_stock(), contract={'enforced': true}) -}}
{%- set issues = ref('int_abcd__stock_issues') -%}
{%- do abcd.wait_for_all_outputs() -%}
{%- do abcd.stop_on_input_errors(
    issues, abcd.settings(), 'the classes are published, but there are no stock levels', abcd.never_strict(abcd.settings())
) -%}

select
    count(*) as row_count,
    count(case when order_up_to > 0 then 1 end) as level_count
from {{ ref('abcd__stock_levels') }}
