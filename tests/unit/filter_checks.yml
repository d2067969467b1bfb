version: 2

anchors:
  - &plan
    input: ref('stg_abcd__forecasts')
    format: csv
    rows: |
      item_id,rejected_as
      kept,
      in part,
      in part,filter
      emptied,filter
      unlisted,filter
  - &listed
    input: ref('stg_abcd__items')
    format: csv
    rows: |
      item_id,is_rejected
      kept,false
      in part,false
      emptied,false
      unplanned,false

unit_tests:
  - name: a_plan_is_filtered_by_a_header_that_the_item_list_has_too
    model: int_abcd__filter_issues
    overrides: {vars: {abcd_filter: {Business Unit: Pro, Version: Forecast, Region: North}, abcd_items_filter: {Region: North}}}
    given:
      - *plan
      - *listed
      - input: ref('stg_abcd__columns')
        format: csv
        rows: |
          input_name,header,read_as,is_named
          forecasts,Business Unit,filter_1,true
          forecasts,Version,filter_2,true
          forecasts,Region,filter_3,true
          forecasts,Notes,,true
          items,business_unit,,true
          items,Region,filter_1,true
          items,Notes,,true
      - {input: "ref('stg_abcd__item_cells')", rows: [{kind: condition, column_key: filter_1, cell: Nord}]}
    expect:
      rows:
        - issue: unfiltered_items
          message: >-
            abcd_filter took away every row of 1 of the listed items, such as emptied, and they are still classified, with no value.
            To leave them out, filter business_unit in abcd_items_filter too.
        - issue: unmatched_filter
          message: "No row has this value of abcd_items_filter. The column has: Nord. Correct or remove it."
