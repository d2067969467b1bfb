version: 2

anchors:
  - &kinds
    input: ref('int_abcd__issue_kinds')
    format: sql
    rows: |
      select * from (values
          ('bad_row', 'bad_row', 'error', false, false), ('skipped_row', 'bad_row', 'warning', false, false),
          ('missing_measure', 'missing_column', 'error', false, false), ('unreadable_input', 'unreadable_input', 'error', false, false),
          ('missing_default_dimension', 'missing_column', 'warning', false, false),
          ('blank_dimension', 'blank_dimension', 'warning', false, false), ('credit_notes', 'credit_notes', 'doubt', false, false),
          ('no_value', 'no_value', 'doubt', false, false), ('sudden_drop', 'sudden_drop', 'doubt', true, false),
          ('past_plan', 'past_plan', 'warning', false, true), ('unknown_code', 'unknown_code', 'doubt', false, false)
      ) as kinds (cause, issue, severity, is_about_change, is_advice)
  - &column {input: "ref('int_abcd__column_issues')", rows: [{issue: missing_default_dimension, column_name: brand, message: M.}]}
  - &row {input: "ref('int_abcd__row_issues')", rows: [{issue: skipped_row, message: M.}, {input_name: sales, issue: bad_row, message: M.}]}
  - &value {input: "ref('int_abcd__value_issues')", rows: [{issue: credit_notes, message: Set abcd_sum_across.}]}
  - &item
    input: ref('int_abcd__item_issues')
    rows: [{issue: blank_dimension, column_name: brand}, {issue: blank_dimension, column_name: category, message: M.}]
  - &total {input: "ref('int_abcd__total_issues')", rows: [{issue: not_in_the_table, message: M.}]}
  - &plan {input: "ref('int_abcd__plan_issues')", rows: [{issue: no_value, message: M.}]}
  - &filter {input: "ref('int_abcd__filter_issues')", rows: [{issue: null}]}
  - &override {input: "ref('int_abcd__override_issues')", rows: []}
  - &change {input: "ref('int_abcd__change_issues')", rows: [{issue: sudden_drop, message: M.}]}
  - &repeat {input: "ref('int_abcd__repeat_issues')", rows: []}
  - &sales {input: "ref('int_abcd__sales_issues')", rows: []}
  - &past_plan {input: "ref('int_abcd__past_plan_issues')", rows: [{issue: past_plan, message: M.}]}
  - &level {input: "ref('int_abcd__level_issues')", rows: []}
  - &inventory {input: "ref('int_abcd__inventory_issues')", rows: []}
  - &baseline {input: "ref('int_abcd__baseline_issues')", rows: [{issue: unknown_code, message: M.}]}
  - &settings {input: "ref('stg_abcd__settings')", rows: [{cycle_month: 2027-01, is_dry_run: false, is_strict: false, expects_change: false}]}
  - &no_answers {input: "ref('stg_abcd__setting_entries')", rows: []}

unit_tests:
  - name: errors_and_doubts_in_any_input_stop_the_build_and_a_doubt_says_how_to_answer_it
    model: int_abcd__issues
    given: [
      *kinds, *column, *row, *value, *repeat, *item, *total, *plan, *filter, *override, *change, *sales, *past_plan, *level, *baseline,
      *inventory, *settings, *no_answers,
    ]
    expect:
      format: csv
      rows: |
        issue,severity,is_stopping,message
        missing_column,warning,false,M.
        bad_row,warning,false,M.
        credit_notes,doubt,true,Set abcd_sum_across.
        blank_dimension,warning,false,M.
        not_in_the_table,error,true,M.
        no_value,doubt,true,"M. If it is right as it is, set abcd_accepted_warnings: [no_value]."
        sudden_drop,doubt,true,"M. If the change is meant, set abcd_expect_change: 2027-01."
        bad_row,error,true,M.
        past_plan,warning,false,M.
        unknown_code,doubt,true,"M. If it is right as it is, set abcd_accepted_warnings: [unknown_code]."

  - name: an_answer_serves_a_doubt_or_a_strict_warning_and_never_an_error
    model: int_abcd__issues
    given: [
      *kinds, *column, *row, *value, *repeat, *item, *total, *plan, *filter, *override, *change, *sales, *past_plan, *level, *baseline,
      *inventory,
      {input: "ref('stg_abcd__settings')", rows: [{is_dry_run: false, is_strict: true, expects_change: true}]},
      {input: "ref('stg_abcd__setting_entries')", rows: [{setting: abcd_accepted_warnings, name: bad_row}, {setting: abcd_accepted_warnings, name: no_value}]},
    ]
    expect:
      format: csv
      rows: |
        issue,severity,is_answered,is_stopping
        missing_column,warning,false,true
        bad_row,warning,true,false
        credit_notes,doubt,false,true
        blank_dimension,warning,false,true
        not_in_the_table,error,false,true
        no_value,doubt,true,false
        sudden_drop,doubt,true,false
        bad_row,error,false,true
        past_plan,warning,false,false
        unknown_code,doubt,false,true

  - name: without_the_measure_the_content_is_not_judged
    model: int_abcd__issues
    given: [
      *kinds, *row, *value, *item, *total, *plan, *filter, *override, *change, *repeat, *sales, *past_plan, *level,
      *inventory, *baseline, *settings, *no_answers,
      {input: "ref('int_abcd__column_issues')", rows: [{column_name: revenue, issue: missing_measure}]},
    ]
    expect:
      rows: [{issue: missing_column}, {issue: bad_row}, {issue: bad_row}]

  - name: a_receipt_has_its_inputs_warnings_and_the_plans_has_those_of_the_settings
    model: int_abcd__checked_receipt
    given:
      - input: ref('stg_abcd__inputs')
        rows: [{input_name: forecasts, is_of_run: true}, {input_name: items, is_of_run: true}, {input_name: sales, is_of_run: false}]
      - {input: "ref('stg_abcd__receipt')", rows: [{input_name: forecasts}, {input_name: items}, {input_name: sales}]}
      - input: ref('int_abcd__issues')
        format: csv
        rows: |
          input_name,issue
          forecasts,total_row
          forecasts,total_row
          settings,replaces_current
          sales,short_history
    expect:
      rows:
        - {input_name: forecasts, warnings: "replaces_current (1), total_row (2)"}
        - {input_name: items, warnings: null}
        - {input_name: sales, warnings: short_history (1)}
