version: 2

anchors:
  - &nothing {rows: [{issue: null}]}
  - &inputs {input: "ref('stg_abcd__inputs')", rows: [{input_name: forecasts, has_amounts: true, measure: revenue}]}
  - &no_cells {input: "ref('stg_abcd__cells')", rows: []}
  - &one_spot {input: "ref('stg_abcd__amounts')", rows: [{input_name: forecasts, item_id: P1, is_in_horizon: true}]}
  - &no_entries {input: "ref('stg_abcd__setting_entries')", rows: []}
  - &crowded
    input: ref('stg_abcd__lines')
    rows: [{input_name: forecasts, item_id: P1, horizon_row_count: 2}, {input_name: forecasts, item_id: P2, horizon_row_count: 2}]

unit_tests:
  - name: versions_and_a_customers_total_are_repeated_rows
    model: int_abcd__repeat_issues
    given:
      - *no_entries
      - *inputs
      - input: ref('stg_abcd__cells')
        format: csv
        rows: |
          input_name,slot,header,hint,item_id,cell,is_counted
          forecasts,1,Art,other,P1,Budget,true
          forecasts,1,Art,other,P1,Upside,true
          forecasts,2,Customer,customer,P1,x,true
          forecasts,2,Customer,customer,P1,Total,true
          forecasts,3,Plant,other,P1,1,true
          forecasts,3,Plant,other,P2,2,true
      - *crowded
      - *one_spot
    expect:
      rows: [{issue: repeated_rows, column_name: Art}, {issue: repeated_rows, column_name: Customer}]

  - name: a_column_that_we_do_not_know_is_doubted_if_nearly_every_spot_has_several_values
    model: int_abcd__repeat_issues
    given:
      - *no_entries
      - *inputs
      - input: ref('stg_abcd__cells')
        format: csv
        rows: |
          input_name,slot,header,hint,item_id,cell,is_counted
          forecasts,1,Lauf,other,P1,x,true
          forecasts,1,Lauf,other,P1,y,true
          forecasts,1,Lauf,other,P2,x,true
          forecasts,1,Lauf,other,P2,y,true
          forecasts,2,Заказчик,other,P1,x,true
          forecasts,2,Заказчик,other,P1,y,true
          forecasts,2,Заказчик,other,P2,x,true
          forecasts,2,Заказчик,other,P2,x,true
          forecasts,3,City,customer,P1,x,true
          forecasts,3,City,customer,P1,x,true
      - &two_rows_each
        input: ref('stg_abcd__amounts')
        format: csv
        rows: |
          input_name,item_id,measure_value,is_in_horizon,source_number
          forecasts,P1,5,true,1
          forecasts,P1,5,true,1
          forecasts,P2,7,true,1
          forecasts,P2,7,true,1
      - *crowded
    expect:
      rows: [{issue: repeated_rows, column_name: Lauf}]

  - name: but_not_if_each_row_is_another_citys
    model: int_abcd__repeat_issues
    given:
      - *no_entries
      - *inputs
      - input: ref('stg_abcd__cells')
        format: csv
        rows: |
          input_name,slot,header,hint,item_id,cell,is_counted
          forecasts,1,Tier,other,P1,x,true
          forecasts,1,Tier,other,P1,y,true
          forecasts,1,Tier,other,P2,x,true
          forecasts,1,Tier,other,P2,y,true
          forecasts,2,City,customer,P1,x,true
          forecasts,2,City,customer,P1,y,true
          forecasts,2,City,customer,P2,x,true
          forecasts,2,City,customer,P2,y,true
      - *two_rows_each
      - *crowded
    expect: *nothing

  - name: rows_that_are_the_same_in_every_cell_are_doubted
    model: int_abcd__repeat_issues
    given: [*no_entries, *inputs, *two_rows_each, *crowded, *no_cells]
    expect:
      rows: [{issue: repeated_rows, value: P1}]

  - name: but_not_where_other_items_have_several_rows_that_differ
    model: int_abcd__repeat_issues
    given:
      - *no_entries
      - *inputs
      - input: ref('stg_abcd__amounts')
        format: csv
        rows: |
          input_name,item_id,measure_value,is_in_horizon,source_number
          forecasts,P1,5,true,1
          forecasts,P1,5,true,1
          forecasts,P2,7,true,1
          forecasts,P2,8,true,1
      - *crowded
      - *no_cells
    expect: *nothing

  - name: order_lines_add_up_quietly
    model: int_abcd__repeat_issues
    given:
      - *no_entries
      - *inputs
      - input: ref('stg_abcd__cells')
        format: csv
        rows: |
          input_name,slot,header,hint,item_id,cell,is_counted
          forecasts,1,Order No,order,P1,1,true
          forecasts,1,Order No,order,P1,2,true
          forecasts,2,Ship Mode,other,P1,Air,true
          forecasts,2,Ship Mode,other,P1,Sea,true
          forecasts,3,Customer,customer,P1,x,true
          forecasts,3,Customer,customer,P1,y,true
      - *crowded
      - *one_spot
    expect: *nothing
