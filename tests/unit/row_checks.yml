version: 2

anchors:
  - &nothing {rows: [{issue: null}]}
  - &no_headers {input: "ref('stg_abcd__columns')", rows: []}
  - &a_bad_line {input: "ref('stg_abcd__lines')", rows: [{input_name: forecasts, source_number: 1, item_id: b, rejected_as: bad_row}]}
  - &contract {input: "ref('stg_abcd__contract')", rows: [{column_name: revenue, kind: amount}, {column_name: unit_factor, kind: multiple}]}
  - &inputs {input: "ref('stg_abcd__inputs')", rows: [{input_name: forecasts, has_amounts: true}, {input_name: items}, {input_name: baseline}, {input_name: overrides}]}
  - &dated_by_start {input: "ref('stg_abcd__inputs')", rows: [{input_name: forecasts, has_amounts: true, period_dates: start}]}

unit_tests:
  - name: each_row_that_is_left_out_is_named_with_its_cell
    model: int_abcd__row_issues
    given:
      - *contract
      - *inputs
      - input: ref('stg_abcd__amounts')
        format: csv
        rows: |
          input_name,source_number,source_row,is_first_cell,item_id,unread_column,unread_value,shape_problem,left_out_as
          forecasts,1,2,true,a,,,,
          forecasts,1,3,true,b,revenue,ten,,bad_row
          forecasts,1,4,true,,,,,
          forecasts,1,5,true,c,,,The row has more cells than the header,bad_row
          forecasts,1,6,true,d,currency,CHF,,bad_row
          forecasts,1,7,true,e,currency,CHF,,bad_row
          forecasts,1,8,true,f,revenue,ten,,filter
          forecasts,1,9,true,Total,,,,
      - input: ref('stg_abcd__lines')
        format: csv
        rows: |
          input_name,source_number,source_row,item_id,unread_column,unread_value,rejected_as,is_total_line
          forecasts,1,,Total,,,total,true
          items,1,2,a,,,,
          items,1,3,b,is_promotional,perhaps,bad_row,
          overrides,1,2,a,,,bad_row,
          baseline,1,8,,,,bad_row,
      - input: ref('stg_abcd__columns')
        rows: [{input_name: forecasts, source_number: 1, header: Net Sales, read_as: revenue}]
    expect:
      format: csv
      rows: |
        input_name,row_number,column_name,value,issue
        forecasts,3,Net Sales,ten,bad_row
        forecasts,4,item_id,,bad_row
        forecasts,5,,,bad_row
        forecasts,6,currency,CHF,no_rate
        forecasts,9,item_id,Total,total_row
        items,3,is_promotional,perhaps,bad_row
        overrides,2,reason,,bad_row
        baseline,8,item_id,,bad_row

  - name: skipping_excuses_a_bad_row_and_not_a_missing_rate
    model: int_abcd__row_issues
    given:
      - *contract
      - {input: "ref('stg_abcd__inputs')", rows: [{input_name: forecasts, skips_bad_rows: true}]}
      - input: ref('stg_abcd__amounts')
        format: csv
        rows: |
          input_name,is_first_cell,item_id,unread_column,unread_value,left_out_as
          forecasts,true,b,revenue,100000000000000,bad_row
          forecasts,true,c,unit_factor,0,bad_row
          forecasts,true,d,currency,,bad_row
      - *a_bad_line
      - *no_headers
    expect:
      rows:
        - issue: skipped_row
          message: "The revenue is too large to hold exactly (the limit is 10^14). Give amounts in thousands. Item: b. It was left out."
        - issue: skipped_row
          message: "The unit_factor must be a number above zero. Correct it, or leave it blank for 1. Item: c. It was left out."
        - issue: no_rate
          message: An amount has no currency, so abcd_exchange_rates cannot convert it. Fill it in.

  - name: a_bad_row_that_is_no_longer_there_means_that_the_input_has_changed
    model: int_abcd__row_issues
    given:
      - *contract
      - *inputs
      - {input: "ref('stg_abcd__amounts')", rows: [{input_name: forecasts, is_first_cell: true, item_id: b}]}
      - *a_bad_line
      - *no_headers
    expect:
      rows: [{issue: unreadable_input}]

  - name: so_has_a_table_whose_columns_are_not_those_that_it_was_read_under
    model: int_abcd__row_issues
    given:
      - *contract
      - *inputs
      - {input: "ref('stg_abcd__amounts')", rows: []}
      - {input: "ref('stg_abcd__lines')", rows: [{input_name: items, columns_id: old}, {input_name: forecasts, columns_id: same}]}
      - input: ref('stg_abcd__columns')
        rows: [{input_name: items, read_as: item_id, columns_id: new}, {input_name: forecasts, read_as: item_id, columns_id: same}]
    expect:
      rows: [{input_name: items, issue: unreadable_input}]

  - name: dates_of_4_4_5_periods_are_doubted
    model: int_abcd__row_issues
    given:
      - *contract
      - *inputs
      - &four_four_five
        input: ref('stg_abcd__amounts')
        format: csv
        rows: |
          input_name,period
          forecasts,2027-01-03
          forecasts,2027-01-31
          forecasts,2027-02-28
          forecasts,2027-04-04
      - &on_sundays {input: "ref('stg_abcd__lines')", rows: [{input_name: forecasts, first_period: 2027-01-03, last_period: 2027-04-04}]}
      - *no_headers
    expect:
      rows: [{issue: period_dates}]

  - name: those_dates_are_no_issue_once_the_setting_explains_them
    model: int_abcd__row_issues
    given: [*contract, *dated_by_start, *four_four_five, *on_sundays, *no_headers]
    expect: *nothing

  - name: weeks_are_no_long_periods
    model: int_abcd__row_issues
    given:
      - *contract
      - *inputs
      - &weeks
        input: ref('stg_abcd__amounts')
        format: csv
        rows: |
          input_name,period
          forecasts,2027-01-03
          forecasts,2027-01-10
          forecasts,2027-02-07
          forecasts,2027-03-07
      - *on_sundays
      - *no_headers
    expect: *nothing

  - name: abcd_period_dates_on_weeks_has_no_effect
    model: int_abcd__row_issues
    given: [*contract, *dated_by_start, *weeks, *on_sundays, *no_headers]
    expect:
      rows: [{issue: period_dates}]
