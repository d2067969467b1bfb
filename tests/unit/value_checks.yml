version: 2

anchors:
  - &nothing {rows: [{issue: null}]}
  - &no_plan {input: "ref('stg_abcd__forecasts')", rows: []}
  - &no_headers {input: "ref('stg_abcd__columns')", rows: []}
  - &no_cells {input: "ref('stg_abcd__forecast_cells')", rows: []}
  - &no_splits {input: "ref('stg_abcd__forecast_splits')", rows: []}
  - &no_item_cells {input: "ref('stg_abcd__item_cells')", rows: []}
  - &no_receipt {input: "ref('stg_abcd__receipt')", rows: []}
  - &no_amounts {input: "ref('stg_abcd__forecast_amounts')", rows: []}
  - &crowded
    input: ref('stg_abcd__forecasts')
    rows: [{item_id: P1, horizon_row_count: 2, is_rejected: false}, {item_id: P2, horizon_row_count: 2, is_rejected: false}]
  - &units_and_prices
    input: ref('stg_abcd__forecast_splits')
    format: csv
    rows: |
      header,hint,value,value_key,value_count,row_count,amount,shared_item_id
      UoM,unit,Case,case,3,1,5,P1
      UoM,unit,Each,each,3,1,5,P1
      UoM,unit,Pallet,pallet,3,1,5,
  - &price_units
    input: ref('stg_abcd__item_cells')
    format: csv
    rows: |
      header,hint,cell,is_rejected
      Price Unit,price_per,1000,false
      Per,price_per,1 kg,false

unit_tests:
  - name: cancelled_rows_credit_notes_and_stacked_figures_are_named_and_their_look_alikes_are_not
    model: int_abcd__value_issues
    given:
      - input: ref('stg_abcd__forecast_splits')
        format: csv
        rows: |
          header,hint,value,value_key,value_count,row_count,amount,shared_item_id
          Status,other,Open,open,4,1,9,
          Status,other,Cancelled,cancelled,4,1,9,
          Status,other,Draft,draft,4,1,9,
          Status,other,Void,void,4,1,0,
          Container,other,Bottle,bottle,2,1,9,
          Container,other,Draft,draft,2,1,9,
          Check,other,Not cancelled,not cancelled,2,1,9,
          is_void,other,false,false,2,1,9,
          is_void,other,true,true,2,1,9,
          Type,other,Credit Note,credit note,3,1,9,
          Type,other,Sales Return,sales return,3,1,-9,
          Payment,other,Credit,credit,2,1,9,
          Summed across,,Cancelled,cancelled,2,1,9,
          Row,stack,Qty,qty,2,1,9,P1
          Row,stack,Unit Price,unit price,2,1,9,P1
          Tariff,other,Price list A,price list a,2,1,9,P1
      - *no_plan
      - *no_headers
      - *no_cells
      - *no_item_cells
      - *no_receipt
      - *no_amounts
    expect:
      format: csv
      rows: |
        issue,column_name,value
        cancelled_rows,Status,Cancelled
        cancelled_rows,Status,Draft
        cancelled_rows,is_void,true
        credit_notes,Type,Credit Note
        stacked_figures,Row,Unit Price

  - name: units_of_several_sizes_and_prices_for_many_are_doubted_where_they_give_the_value
    model: int_abcd__value_issues
    given:
      - input: ref('stg_abcd__columns')
        rows:
          - {input_name: forecasts, header: units, read_as: units}
          - {input_name: items, header: Preis je 100, read_as: unit_price}
      - *units_and_prices
      - *price_units
      - *no_plan
      - *no_cells
      - *no_receipt
      - *no_amounts
    expect:
      format: csv
      rows: |
        issue,column_name,value
        mixed_units,UoM,Case
        price_per,Price Unit,1000
        price_per,Preis je 100,Preis je 100

  - name: units_and_prices_do_not_matter_where_the_plan_has_its_revenue
    model: int_abcd__value_issues
    given:
      - input: ref('stg_abcd__columns')
        rows:
          - {input_name: forecasts, header: units, read_as: units}
          - {input_name: forecasts, header: revenue, read_as: revenue}
          - {input_name: items, header: Preis je 100, read_as: unit_price}
      - *units_and_prices
      - *price_units
      - *no_plan
      - *no_cells
      - *no_receipt
      - *no_amounts
    expect: *nothing

  - name: several_currencies_are_named_in_a_column_or_among_the_signs
    model: int_abcd__value_issues
    given:
      - input: ref('stg_abcd__forecast_cells')
        format: csv
        rows: |
          header,kind,hint,cell,source_file,has_currency,is_in_horizon,left_out_as
          Währung,unused,currency,EUR,a.csv,false,true,
          Währung,unused,currency,JPY,a.csv,false,true,
          currency,sign,currency,$,a.csv,false,true,
          currency,sign,currency,USD,b.csv,false,true,
          One,unused,currency,EUR,a.csv,false,true,
          One,unused,currency,eur,a.csv,false,true,
          One,unused,currency,CHF,a.csv,false,true,filter
          One,unused,currency,CHF,a.csv,false,false,
          Converted,unused,currency,EUR,a.csv,true,true,
          Converted,unused,currency,JPY,a.csv,true,true,
      - *no_plan
      - *no_headers
      - *no_splits
      - *no_item_cells
      - *no_receipt
      - *no_amounts
    expect:
      format: csv
      rows: |
        issue,column_name
        mixed_currencies,Währung
        mixed_currencies,currency

  - name: versions_and_a_customers_total_are_repeated_rows
    model: int_abcd__value_issues
    given:
      - input: ref('stg_abcd__forecast_cells')
        format: csv
        rows: |
          column_key,header,kind,hint,item_id,cell,is_in_horizon,has_unit_factor
          ignored_1,Art,unused,other,P1,Budget,true,false
          ignored_1,Art,unused,other,P1,Upside,true,false
          ignored_2,Customer,unused,customer,P1,x,true,false
          ignored_2,Customer,unused,customer,P1,Total,true,false
          ignored_3,Plant,unused,other,P1,1,true,false
          ignored_3,Plant,unused,other,P2,2,true,false
      - *crowded
      - *no_headers
      - *no_splits
      - *no_item_cells
      - *no_receipt
      - *no_amounts
    expect:
      rows: [{issue: repeated_rows, column_name: Art}, {issue: repeated_rows, column_name: Customer}]

  - name: a_column_that_we_do_not_know_is_doubted_if_nearly_every_slot_has_several_values
    model: int_abcd__value_issues
    given:
      - input: ref('stg_abcd__forecast_cells')
        format: csv
        rows: |
          column_key,header,kind,hint,item_id,cell,is_in_horizon
          ignored_1,Lauf,unused,other,P1,x,true
          ignored_1,Lauf,unused,other,P1,y,true
          ignored_1,Lauf,unused,other,P2,x,true
          ignored_1,Lauf,unused,other,P2,y,true
          ignored_2,Заказчик,unused,other,P1,x,true
          ignored_2,Заказчик,unused,other,P1,y,true
          ignored_2,Заказчик,unused,other,P2,x,true
          ignored_2,Заказчик,unused,other,P2,x,true
          ignored_3,City,unused,customer,P1,x,true
          ignored_3,City,unused,customer,P1,x,true
      - &two_rows_each
        input: ref('stg_abcd__forecast_amounts')
        format: csv
        rows: |
          item_id,measure_value,is_in_horizon,source_number
          P1,5,true,1
          P1,5,true,1
          P2,7,true,1
          P2,7,true,1
      - *crowded
      - *no_headers
      - *no_splits
      - *no_item_cells
      - *no_receipt
    expect:
      rows: [{issue: repeated_rows, column_name: Lauf}]

  - name: but_not_if_each_row_is_another_citys
    model: int_abcd__value_issues
    given:
      - input: ref('stg_abcd__forecast_cells')
        format: csv
        rows: |
          column_key,header,kind,hint,item_id,cell,is_in_horizon
          ignored_1,Tier,unused,other,P1,x,true
          ignored_1,Tier,unused,other,P1,y,true
          ignored_1,Tier,unused,other,P2,x,true
          ignored_1,Tier,unused,other,P2,y,true
          ignored_2,City,unused,customer,P1,x,true
          ignored_2,City,unused,customer,P1,y,true
          ignored_2,City,unused,customer,P2,x,true
          ignored_2,City,unused,customer,P2,y,true
      - *two_rows_each
      - *crowded
      - *no_headers
      - *no_splits
      - *no_item_cells
      - *no_receipt
    expect: *nothing

  - name: rows_that_are_the_same_in_every_cell_are_doubted
    model: int_abcd__value_issues
    given: [*two_rows_each, *crowded, *no_cells, *no_headers, *no_splits, *no_item_cells, *no_receipt]
    expect:
      rows: [{issue: repeated_rows, value: P1}]

  - name: but_not_where_other_items_have_several_rows_that_differ
    model: int_abcd__value_issues
    given:
      - input: ref('stg_abcd__forecast_amounts')
        format: csv
        rows: |
          item_id,measure_value,is_in_horizon,source_number
          P1,5,true,1
          P1,5,true,1
          P2,7,true,1
          P2,8,true,1
      - *crowded
      - *no_cells
      - *no_headers
      - *no_splits
      - *no_item_cells
      - *no_receipt
    expect: *nothing

  - name: order_lines_add_up_quietly
    model: int_abcd__value_issues
    given:
      - input: ref('stg_abcd__forecast_cells')
        format: csv
        rows: |
          column_key,header,kind,hint,item_id,cell,is_in_horizon,has_unit_factor
          ignored_1,Order No,unused,order,P1,1,true,false
          ignored_1,Order No,unused,order,P1,2,true,false
          ignored_2,Ship Mode,unused,other,P1,Air,true,false
          ignored_2,Ship Mode,unused,other,P1,Sea,true,false
          ignored_3,Customer,unused,customer,P1,x,true,false
          ignored_3,Customer,unused,customer,P1,y,true,false
      - *crowded
      - *no_headers
      - *no_splits
      - *no_item_cells
      - *no_receipt
      - *no_amounts
    expect: *nothing

  - name: the_input_must_be_as_the_settings_expect
    description: A control total may be off by a half, or by one in a million.
    model: int_abcd__value_issues
    overrides: {vars: {abcd_ignore: [], abcd_filter: {Plant: [north, West]}, abcd_control_total: 10000011}}
    given:
      - &unlisted_column
        input: ref('stg_abcd__columns')
        rows: [{input_name: items, header: Size, is_unlisted: true}, {input_name: items, header: Colour, is_unlisted: false}]
      - &plants
        input: ref('stg_abcd__forecast_cells')
        rows: [{column_key: filter_1, kind: condition, cell: North}, {column_key: filter_1, kind: condition, cell: South}]
      - &ten_million {input: "ref('stg_abcd__receipt')", rows: [{input_name: forecasts, amount_in_horizon: 10000000}]}
      - *no_plan
      - *no_splits
      - *no_item_cells
      - *no_amounts
    expect:
      format: csv
      rows: |
        issue,column_name,value
        new_column,Size,
        unmatched_filter,Plant,West
        control_total,,

  - name: an_input_that_is_as_expected_has_no_issue
    model: int_abcd__value_issues
    overrides: {vars: {abcd_filter: {Plant: north}, abcd_control_total: 10000010}}
    given: [*unlisted_column, *plants, *ten_million, *no_plan, *no_splits, *no_item_cells, *no_amounts]
    expect: *nothing

  - name: a_control_total_that_is_too_low_is_an_error_too
    model: int_abcd__value_issues
    overrides: {vars: {abcd_control_total: 9999989}}
    given: [*no_headers, *no_cells, *ten_million, *no_plan, *no_splits, *no_item_cells, *no_amounts]
    expect:
      rows: [{issue: control_total}]

  - name: a_table_whose_rows_are_no_longer_those_summed_is_an_error
    model: int_abcd__value_issues
    given:
      - &checked_column {input: "ref('stg_abcd__columns')", rows: [{input_name: forecasts, header: Status, hint: other}]}
      - &summed {input: "ref('stg_abcd__forecasts')", rows: [{horizon_row_count: 1, measure_value: 100}]}
      - {input: "ref('stg_abcd__forecast_amounts')", rows: [{is_in_horizon: true, measure_value: 90}]}
      - *no_cells
      - *no_splits
      - *no_item_cells
      - *no_receipt
    expect:
      rows: [{issue: unreadable_input}]

  - name: a_table_that_is_as_it_was_summed_has_no_issue
    model: int_abcd__value_issues
    given:
      - *checked_column
      - *summed
      - input: ref('stg_abcd__forecast_amounts')
        rows: [{is_in_horizon: true, measure_value: 100}, {is_in_horizon: false, measure_value: 5}]
      - *no_cells
      - *no_splits
      - *no_item_cells
      - *no_receipt
    expect: *nothing

  - name: a_discount_or_another_amount_beside_units_at_a_price_is_named
    model: int_abcd__value_issues
    given:
      - input: ref('stg_abcd__columns')
        rows: [{input_name: forecasts, read_as: units}, {input_name: forecasts, read_as: unit_price}]
      - &left_over
        input: ref('stg_abcd__forecast_cells')
        format: csv
        rows: |
          header,kind,hint,cell,measure_value,is_in_horizon,has_currency
          Discount %,unused,discount,5,100,true,false
          Rebate,unused,discount,0.00,100,true,false
          Net Amount,unused,money,95,100,true,false
          Total,unused,money,100.2,100,true,false
          Weight,unused,amount,3,100,true,false
      - *no_plan
      - *no_splits
      - *no_item_cells
      - *no_receipt
      - *no_amounts
    expect:
      rows: [{issue: unused_amount, column_name: Discount %}, {issue: unused_amount, column_name: Net Amount}]

  - name: beside_the_revenue_itself_they_do_not_matter
    model: int_abcd__value_issues
    given:
      - input: ref('stg_abcd__columns')
        rows:
          - {input_name: forecasts, read_as: units}
          - {input_name: forecasts, read_as: unit_price}
          - {input_name: forecasts, read_as: revenue}
      - *left_over
      - *no_plan
      - *no_splits
      - *no_item_cells
      - *no_receipt
      - *no_amounts
    expect: *nothing
