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
    given:
      - *plan
      - *listed
      - input: ref('stg_abcd__columns')
        format: csv
        rows: |
          input_name,header,header_key,setting,is_named
          forecasts,Business Unit,businessunit,abcd_filter,true
          forecasts,Version,version,abcd_filter,true
          forecasts,Region,region,abcd_filter,true
          forecasts,Notes,notes,,true
          items,business_unit,businessunit,,true
          items,Region,region,abcd_items_filter,true
          items,Notes,notes,,true
      - input: ref('stg_abcd__setting_entries')
        rows:
          - {input_name: forecasts, setting: abcd_filter, slot: 1, detail: pro}
          - {input_name: items, setting: abcd_items_filter, slot: 1, detail: North}
      - input: ref('stg_abcd__cells')
        rows:
          - {input_name: forecasts, setting: abcd_filter, slot: 1, cell: Pro}
          - {input_name: forecasts, setting: abcd_filter, slot: 1, cell: North}
          - {input_name: items, setting: abcd_items_filter, slot: 1, cell: Nord}
    expect:
      rows:
        - issue: unfiltered_items
          message: >-
            abcd_filter took away every row of 1 of the listed items, such as emptied, and they are still classified, with no value.
            To leave them out, filter business_unit in abcd_items_filter too.
        - issue: unmatched_filter
          message: "No row has this value of abcd_items_filter. The column has: Nord. Correct or remove it."
