version: 2

anchors:
  - &nothing {rows: [{issue: null}]}
  - &no_items {input: "ref('stg_abcd__items')", rows: []}
  - &no_overrides {input: "ref('stg_abcd__overrides')", rows: []}
  - &no_headers {input: "ref('stg_abcd__columns')", rows: []}
  - &a_bad_line {input: "ref('stg_abcd__forecasts')", rows: [{source_number: 1, item_id: b, rejected_as: bad_row}]}

unit_tests:
  - name: each_row_that_is_left_out_is_named_with_its_cell
    model: int_abcd__row_issues
    given:
      - input: ref('stg_abcd__forecast_rows')
        format: csv
        rows: |
          source_number,source_row,is_first_cell,item_id,unread_column,unread_value,shape_problem,left_out_as
          1,2,true,a,,,,
          1,3,true,b,revenue,ten,,bad_row
          1,4,true,,,,,
          1,5,true,c,,,The row has more cells than the header,bad_row
          1,6,true,d,currency,CHF,,bad_row
          1,7,true,e,currency,CHF,,bad_row
          1,8,true,f,revenue,ten,,filter
          1,9,true,Total,,,,
      - input: ref('stg_abcd__forecasts')
        rows: [{source_number: 1, item_id: Total, rejected_as: total, is_total_line: true}]
      - input: ref('stg_abcd__items')
        rows:
          - {source_row: 2, item_id: a}
          - {source_row: 3, item_id: b, unread_column: is_promotional, unread_value: perhaps, rejected_as: bad_row}
      - input: ref('stg_abcd__overrides')
        rows: [{source_row: 2, item_id: a, rejected_as: bad_row}]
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

  - name: skipping_excuses_a_bad_row_and_not_a_missing_rate
    model: int_abcd__row_issues
    overrides: {vars: {abcd_on_bad_rows: skip}}
    given:
      - input: ref('stg_abcd__forecast_rows')
        format: csv
        rows: |
          is_first_cell,item_id,unread_column,unread_value,left_out_as
          true,b,revenue,100000000000000,bad_row
          true,c,unit_factor,0,bad_row
          true,d,currency,,bad_row
      - *a_bad_line
      - *no_items
      - *no_overrides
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
      - {input: "ref('stg_abcd__forecast_rows')", rows: [{is_first_cell: true, item_id: b}]}
      - *a_bad_line
      - *no_items
      - *no_overrides
      - *no_headers
    expect:
      rows: [{issue: unreadable_input}]

  - name: dates_of_4_4_5_periods_are_doubted
    model: int_abcd__row_issues
    given:
      - &four_four_five
        input: ref('stg_abcd__forecast_rows')
        rows: [{written_period: 2027-01-03}, {written_period: 2027-01-31}, {written_period: 2027-02-28}, {written_period: 2027-04-04}]
      - &on_sundays {input: "ref('stg_abcd__forecasts')", rows: [{first_period: 2027-01-03, last_period: 2027-04-04}]}
      - *no_items
      - *no_overrides
      - *no_headers
    expect:
      rows: [{issue: period_dates}]

  - name: those_dates_are_no_issue_once_the_setting_explains_them
    model: int_abcd__row_issues
    overrides: {vars: {abcd_period_dates: start}}
    given: [*four_four_five, *on_sundays, *no_items, *no_overrides, *no_headers]
    expect: *nothing

  - name: weeks_are_no_long_periods
    model: int_abcd__row_issues
    given:
      - &weeks
        input: ref('stg_abcd__forecast_rows')
        rows: [{written_period: 2027-01-03}, {written_period: 2027-01-10}, {written_period: 2027-02-07}, {written_period: 2027-03-07}]
      - *on_sundays
      - *no_items
      - *no_overrides
      - *no_headers
    expect: *nothing

  - name: abcd_period_dates_on_weeks_has_no_effect
    model: int_abcd__row_issues
    overrides: {vars: {abcd_period_dates: start}}
    given: [*weeks, *on_sundays, *no_items, *no_overrides, *no_headers]
    expect:
      rows: [{issue: period_dates}]

  - name: lines_that_may_be_totals_and_were_kept_are_named
    model: int_abcd__total_issues
    given:
      - {input: "ref('stg_abcd__forecasts')", rows: []}
      - {input: "ref('stg_abcd__known_items')", rows: []}
      - input: ref('stg_abcd__forecast_totals')
        format: csv
        rows: |
          item_key,location_key,item_label,location_label,amount,part_count,parts_amount,adds_up,is_total,statistic
          Total,N,label,,50,2,90,false,false,
          P1,Total Wine,,word,1,0,,false,false,
          Grand Total,(none),sure,,999,3,91,false,true,
          Kokku,(none),,,9,0,,true,false,sum
          Summe,N,label,,90,2,90,true,true,
          Gesamtergebnis,(none),sure,,91,3,91,true,true,
          Average,(none),,,30,0,,true,true,mean
    expect:
      format: csv
      rows: |
        issue,value
        suspect_id,Total
        suspect_total,Total Wine
        total_differs,Grand Total
        suspect_total,Kokku

  - name: an_item_or_a_location_that_is_worth_all_the_others_is_doubted
    model: int_abcd__total_issues
    given:
      - input: ref('stg_abcd__forecasts')
        format: csv
        rows: |
          item_id,location,measure_value,is_rejected
          P1,DE,6,false
          P1,FR,3,false
          P2,FR,1,false
          P1,Europe,9,false
          P2,Europe,1,false
      - input: ref('stg_abcd__known_items')
        format: csv
        rows: |
          item_id,measure_value,segment,is_listed
          P1,6,in_line,false
          P2,3,in_line,false
          Kokku,9,in_line,false
      - &no_totals {input: "ref('stg_abcd__forecast_totals')", rows: []}
    expect:
      rows: [{issue: suspect_total, value: Europe}, {issue: suspect_total, value: Kokku}]

  - name: such_a_sum_is_chance_if_its_id_is_usual_or_it_does_not_hold_for_every_item
    model: int_abcd__total_issues
    given:
      - input: ref('stg_abcd__forecasts')
        format: csv
        rows: |
          item_id,location,measure_value,is_rejected
          P1,DE,60,false
          P1,FR,30,false
          P2,FR,10,false
          P1,Europe,80,false
          P2,Europe,20,false
      - input: ref('stg_abcd__known_items')
        format: csv
        rows: |
          item_id,measure_value,segment,is_listed
          P1,6,in_line,false
          P2,3,in_line,false
          P3,9,in_line,false
      - *no_totals
    expect: *nothing
