version: 2

anchors:
  - &nothing {rows: [{issue: null}]}
  - &no_plan {input: "ref('stg_abcd__forecasts')", rows: []}
  - &no_items {input: "ref('stg_abcd__known_items')", rows: []}
  - &no_list {input: "ref('stg_abcd__items')", rows: []}
  - &no_totals {input: "ref('stg_abcd__totals')", rows: []}
  - &no_headers {input: "ref('stg_abcd__columns')", rows: []}
  - &no_entries {input: "ref('stg_abcd__setting_entries')", rows: []}
  - &no_lines {input: "ref('stg_abcd__lines')", rows: []}
  - &no_amounts {input: "ref('stg_abcd__amounts')", rows: []}
  - &no_receipt {input: "ref('stg_abcd__receipt')", rows: []}
  - &no_inputs {input: "ref('stg_abcd__inputs')", rows: []}

unit_tests:
  - name: lines_that_may_be_totals_and_were_kept_are_named
    model: int_abcd__total_issues
    given:
      - *no_inputs
      - *no_receipt
      - *no_amounts
      - *no_entries
      - *no_list
      - *no_plan
      - *no_items
      - input: ref('stg_abcd__columns')
        format: csv
        rows: |
          input_name,source_name,issue,value
          sales,east.csv,suspect_total,Kokku
          sales,east.csv,suspect_total,Filtered
      - {input: "ref('stg_abcd__lines')", rows: [{input_name: sales, item_id: Kokku}, {input_name: sales, item_id: Filtered, rejected_as: filter}]}
      - input: ref('stg_abcd__totals')
        format: csv
        rows: |
          item_key,location_key,item_label,location_label,amount,part_count,parts_amount,adds_up,is_total
          Total,N,label,,50,2,90,false,false
          P1,Total Wine,,word,1,0,,false,false
          Grand Total,(none),sure,,999,3,91,false,true
          Summe,N,label,,90,2,90,true,true
          Gesamtergebnis,(none),sure,,91,3,91,true,true
          Average,(none),statistic,,30,0,,false,true
    expect:
      format: csv
      rows: |
        issue,value,file_name
        suspect_id,Total,
        suspect_total,Total Wine,
        total_differs,Grand Total,
        suspect_total,Kokku,east.csv

  - name: an_item_of_a_table_that_is_named_like_a_mean_is_doubted_unless_it_is_listed
    model: int_abcd__total_issues
    given:
      - *no_inputs
      - *no_receipt
      - *no_amounts
      - *no_entries
      - *no_plan
      - *no_lines
      - *no_totals
      - {input: "ref('stg_abcd__columns')", rows: [{input_name: forecasts}]}
      - {input: "ref('stg_abcd__items')", rows: [{item_id: Media, is_rejected: false}]}
      - input: ref('stg_abcd__known_items')
        format: csv
        rows: |
          item_id,measure_value,segment
          Average,30,in_line
          Average Joe,50,in_line
          Media,7,in_line
    expect:
      rows:
        - {issue: suspect_total, value: Average}

  - name: an_item_or_a_location_that_is_worth_all_the_others_is_doubted
    model: int_abcd__total_issues
    given:
      - *no_lines
      - *no_headers
      - *no_inputs
      - *no_receipt
      - *no_amounts
      - *no_entries
      - *no_list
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
      - *no_totals
    expect:
      rows: [{issue: suspect_total, value: Europe}, {issue: suspect_total, value: Kokku}]

  - name: such_a_sum_is_chance_if_its_id_is_usual_or_it_does_not_hold_for_every_item
    model: int_abcd__total_issues
    given:
      - *no_lines
      - *no_headers
      - *no_inputs
      - *no_receipt
      - *no_amounts
      - *no_entries
      - *no_list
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

  - name: a_control_total_may_be_off_by_one_in_a_million
    model: int_abcd__total_issues
    given: [
      *no_plan, *no_items, *no_list, *no_totals, *no_entries, *no_headers, *no_lines, *no_amounts,
      {input: "ref('stg_abcd__receipt')", rows: [{input_name: forecasts, amount_in_horizon: 10000000}]},
      {input: "ref('stg_abcd__inputs')", rows: [{input_name: forecasts, has_amounts: true, control_total: "10000010"}]},
    ]
    expect: *nothing

  - name: one_that_is_higher_is_an_error
    model: int_abcd__total_issues
    given: [
      *no_plan, *no_items, *no_list, *no_totals, *no_entries, *no_headers, *no_lines, *no_amounts,
      {input: "ref('stg_abcd__receipt')", rows: [{input_name: forecasts, amount_in_horizon: 10000000}]},
      {input: "ref('stg_abcd__inputs')", rows: [{input_name: forecasts, has_amounts: true, control_total: "10000011"}]},
    ]
    expect: {rows: [{issue: control_total}]}

  - name: so_is_one_that_is_lower
    model: int_abcd__total_issues
    given: [
      *no_plan, *no_items, *no_list, *no_totals, *no_entries, *no_headers, *no_lines, *no_amounts,
      {input: "ref('stg_abcd__receipt')", rows: [{input_name: forecasts, amount_in_horizon: 10000000}]},
      {input: "ref('stg_abcd__inputs')", rows: [{input_name: forecasts, has_amounts: true, control_total: "9999989"}]},
    ]
    expect: {rows: [{issue: control_total}]}

  - name: a_table_whose_rows_are_no_longer_those_summed_is_an_error
    model: int_abcd__total_issues
    given: [
      *no_plan, *no_items, *no_list, *no_totals, *no_entries, *no_receipt, *no_inputs,
      {input: "ref('stg_abcd__columns')", rows: [{input_name: sales, header: Status, hint: other}]},
      {input: "ref('stg_abcd__lines')", rows: [{input_name: sales, horizon_row_count: 1, measure_value: 100}]},
      {input: "ref('stg_abcd__amounts')", rows: [{input_name: sales, is_in_horizon: true, measure_value: 90}]},
    ]
    expect: {rows: [{issue: unreadable_input}]}

  - name: a_table_that_is_as_it_was_summed_has_no_issue
    model: int_abcd__total_issues
    given: [
      *no_plan, *no_items, *no_list, *no_totals, *no_entries, *no_receipt, *no_inputs,
      {input: "ref('stg_abcd__columns')", rows: [{input_name: sales, header: Status, hint: other}]},
      {input: "ref('stg_abcd__lines')", rows: [{input_name: sales, horizon_row_count: 1, measure_value: 100}]},
      {input: "ref('stg_abcd__amounts')", rows: [{input_name: sales, is_in_horizon: true, measure_value: 100}, {input_name: sales, is_in_horizon: false}]},
    ]
    expect: *nothing
