version: 2

anchors:
  - &nothing {rows: [{issue: null}]}
  - &two_months {vars: {abcd_horizon_months: 2}}
  - &no_history {input: "ref('int_abcd__publication_log')", rows: []}
  - &last_run
    input: ref('int_abcd__publication_log')
    format: csv
    rows: |
      publication_number,is_backfill,is_demo,is_pruned,measure,total_value,item_count,valued_item_count
      1,false,true,false,revenue,9000,90,90
      2,false,true,false,revenue,100,2,2
      3,true,true,false,revenue,9000,90,90
  - &whole_plan
    input: ref('stg_abcd__forecasts')
    format: csv
    rows: |
      item_id,location,has_horizon_rows,measure_value_1,measure_value_2,is_rejected
      a,Chicago,true,1,,false
      a,Chicago Hub,true,,1,false
      a,(none),false,,,false

unit_tests:
  - name: items_that_need_a_look_are_named_and_the_sound_one_is_not
    model: int_abcd__item_issues
    given:
      - input: ref('stg_abcd__known_items')
        format: csv
        rows: |
          item_id,brand,category,gross_amount,lacks_price,is_listed
          1E5,x,y,99999999999999,false,true
          huge,x,y,100000000000000,false,true
          unpriced,x,y,1,true,true
          1.23457E+11,x,y,1,false,true
          unlisted,(none),(none),1,false,false
          twin,x,y,1,false,true
          TWIN,x,y,1,false,true
          no brand,(none),y,1,false,true
          huge last year,x,y,1,false,true
      - input: ref('stg_abcd__forecasts')
        format: csv
        rows: |
          item_id,amount_read,is_rejected
          huge last year,10000000000000000,false
          twin,10000000000000000,true
      - input: ref('stg_abcd__items')
        format: csv
        rows: |
          item_id,brand,unit_price,is_rejected
          1E5,Wee,1,false
          1E5,WEE,1,false
          1E5,Big,1,true
          two brands,Wee,1,false
          two brands,Big,1,false
          two prices,Wee,1,false
          two prices,Wee,2,false
    expect:
      format: csv
      rows: |
        issue,severity,column_name,value
        too_large,error,item_id,huge
        too_large,error,item_id,huge last year
        no_price,warning,item_id,unpriced
        suspect_id,warning,item_id,1.23457E+11
        unlisted_item,warning,item_id,unlisted
        ids_differ_by_case,warning,item_id,TWIN
        blank_dimension,warning,brand,no brand
        conflicting_item,error,brand,two brands
        conflicting_item,error,unit_price,two prices

  - name: an_item_that_the_plan_describes_in_two_ways_is_only_a_warning
    model: int_abcd__item_issues
    overrides: {vars: {abcd_forecasts: plan}}
    given:
      - {input: "ref('stg_abcd__known_items')", rows: []}
      - input: ref('stg_abcd__forecasts')
        format: sql
        rows: |
          select
              *, '' as division, '' as major_category, '' as category, '' as subcategory, '' as application,
              null as first_sale_date, null as is_promotional, false as is_rejected, null as location, first_period as last_period
          from (values
              ('moved', 'Aa', 1, 5), ('moved', 'Zz', 2, 5), ('stayed', 'Aa', 1, 5), ('stayed', 'AA', 1, 5),
              ('listed twice', 'Aa', 1, 5), ('listed twice', 'Zz', 1, 5), ('sold twice', 'Aa', 1, 5), ('sold twice', 'Zz', 1, 6)
          ) as plan (item_id, brand, first_period, amount_read)
    expect:
      format: csv
      rows: |
        issue,severity,column_name,value
        hierarchy_changed,warning,brand,moved
        hierarchy_changed,warning,brand,listed twice
        hierarchy_changed,warning,brand,sold twice
        repeated_rows,warning,brand,listed twice

  - name: overrides_that_are_wrong_or_have_no_effect_are_named_and_the_others_are_not
    model: int_abcd__override_issues
    given:
      - input: ref('stg_abcd__overrides')
        format: csv
        rows: |
          source_row,item_id,location,scope_key,abcd_class,valid_from,valid_to,is_in_date,is_rejected
          2,a,DC,dc,A,2027-01-01,2027-01-01,true,false
          3,a,DC,dc,A,,,true,false
          4,a,DC,dc,B,,2020-01-01,false,false
          5,b,DC,dc,E,,,true,false
          6,c,DC,dc,A,,,true,false
          7,c,DC,dc,B,,,true,false
          8,a,DC,dc,A,2027-02-01,2027-01-01,false,false
          9,a,Shop,shop,D,,,true,false
          10,nobody,DC,dc,A,,,true,false
          11,a,*,*,C,,,true,false
          12,nobody,*,*,C,,,true,false
      - {input: "ref('stg_abcd__known_items')", rows: [{item_id: a}, {item_id: b}, {item_id: c}]}
      - input: ref('stg_abcd__forecasts')
        format: csv
        rows: |
          item_id,location,has_horizon_rows,is_rejected
          a,DC,true,false
          a,Shop,false,false
          b,DC,true,false
          c,DC,true,false
    expect:
      format: csv
      rows: |
        row_number,issue,severity
        5,unknown_class,error
        7,conflicting_overrides,error
        8,never_in_date,warning
        9,unknown_item,warning
        10,unknown_item,warning
        12,unknown_item,warning

  - name: a_whole_plan_that_fell_by_no_more_than_a_fifth_has_no_issue
    model: int_abcd__plan_issues
    overrides: *two_months
    given:
      - *whole_plan
      - input: ref('stg_abcd__known_items')
        rows:
          - {measure_value: 70, segment: in_line, gross_amount: 9999999999999999}
          - {measure_value: 10, segment: new, gross_amount: 0}
      - *last_run
    expect: *nothing

  - name: a_sudden_drop_is_against_the_current_run
    model: int_abcd__plan_issues
    overrides: *two_months
    given:
      - *whole_plan
      - &shrunk {input: "ref('stg_abcd__known_items')", rows: [{measure_value: 79, segment: in_line}]}
      - *last_run
    expect:
      rows:
        - issue: sudden_drop
          message: Total value fell from 100 to 79 since the last run. Check that the extract is whole, or raise abcd_drop_warning_share.
        - issue: sudden_drop
          message: >-
            The number of items fell from 2 to 1 since the last run. Check that the extract is whole, or raise abcd_drop_warning_share.
        - issue: sudden_drop
          message: >-
            The number of items with value fell from 2 to 1 since the last run. Check that the extract is whole, or raise
            abcd_drop_warning_share.

  - name: a_backfill_has_no_sudden_drop
    model: int_abcd__plan_issues
    overrides: {vars: {abcd_horizon_months: 2, abcd_backfill: true}}
    given: [*whole_plan, *shrunk, *last_run]
    expect: *nothing

  - name: doubts_about_the_plan_as_a_whole_are_named
    description: A segment in capitals stands in for a database that takes a text for the same as its capitals.
    model: int_abcd__plan_issues
    overrides: *two_months
    given:
      - input: ref('stg_abcd__forecasts')
        format: csv
        rows: |
          item_id,location,has_horizon_rows,measure_value_1,is_rejected
          a,Chicago,true,-1,false
          a,Chicago.,true,-1,false
          b,(none),true,-1,false
      - input: ref('stg_abcd__known_items')
        format: sql
        rows: |
          select -3 as measure_value, 'IN_LINE' as segment, 'x' as brand, 'y' as category, 50000000000000 as gross_amount from range(200)
      - *no_history
    expect:
      format: csv
      rows: |
        issue,severity,value
        short_plan,warning,
        too_large,error,
        no_value,warning,
        mostly_negative,warning,
        blank_dimension,warning,b
        similar_names,warning,Chicago.
        case_blind_database,warning,

  - name: an_empty_horizon_suggests_a_cycle
    model: int_abcd__plan_issues
    given:
      - input: ref('stg_abcd__forecasts')
        rows: [{has_horizon_rows: false, first_period: 2025-03-01, last_period: 2026-12-01, is_rejected: false}]
      - {input: "ref('stg_abcd__known_items')", rows: [{measure_value: 0, segment: in_line}]}
      - *no_history
    expect:
      rows:
        - issue: empty_horizon
          message: >-
            No rows fall in the horizon, 2027-01 to 2027-12. The periods found run from 2025-03-01 to 2026-12-01.
            Set abcd_as_of, or a negative abcd_horizon_months to look back. Try abcd_as_of: 2026-01.
