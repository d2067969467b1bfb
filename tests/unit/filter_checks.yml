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
  - &no_headers {input: "ref('stg_abcd__columns')", rows: []}
  - &no_cells {input: "ref('stg_abcd__item_cells')", rows: []}
  - &nothing [*plan, *listed, *no_headers, *no_cells]
  - &forecast {header: Version, texts: [Forecast], is_negated: false}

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

  - name: an_earlier_cycle_would_become_current
    model: int_abcd__filter_issues
    overrides: {macros: {abcd.last_settings: {as_of: "2027-02-01"}}}
    given: *nothing
    expect:
      rows:
        - issue: replaces_current
          message: >-
            This build is for 2027-01, and its classes replace the current ones, of 2027-02.
            To add a past cycle to history instead, set abcd_backfill: true.

  - name: a_backfill_replaces_nothing
    model: int_abcd__filter_issues
    overrides: {macros: {abcd.last_settings: {as_of: "2027-02-01"}}, vars: {abcd_backfill: true}}
    given: *nothing
    expect: {rows: [{issue: null}]}

  - name: another_filter_would_replace_this_cycles_run
    model: int_abcd__filter_issues
    overrides:
      macros: {abcd.last_settings: {as_of: "2027-01-01", filter: [*forecast]}}
      vars: {abcd_filter: {Version: Budget}}
    given: *nothing
    expect:
      rows:
        - issue: replaces_current
          message: >-
            This build has abcd_filter {Version: [Budget]}, and its classes replace the current ones for 2027-01, which have
            abcd_filter {Version: [Forecast]}. To keep both, give each a separate history.

  - name: the_same_filter_in_other_letters_is_no_other
    model: int_abcd__filter_issues
    overrides:
      macros: {abcd.last_settings: {as_of: "2027-01-01", filter: [*forecast]}}
      vars: {abcd_filter: {version: FORECAST}}
    given: *nothing
    expect: {rows: [{issue: null}]}

  - name: a_later_cycle_may_have_another_filter
    model: int_abcd__filter_issues
    overrides: {macros: {abcd.last_settings: {as_of: "2026-12-01", filter: [*forecast]}}}
    given: *nothing
    expect: {rows: [{issue: null}]}
