version: 2

anchors:
  - &nothing {rows: [{issue: null}]}
  - &two_months {vars: {abcd_horizon_months: 2}}
  - &whole_plan
    input: ref('stg_abcd__forecasts')
    format: csv
    rows: |
      item_id,location,has_horizon_rows,measure_value_1,measure_value_2,is_rejected
      a,Chicago,true,1,,false
      a,Chicago Hub,true,,1,false
      a,(none),false,,,false
  - &inputs {input: "ref('stg_abcd__inputs')", rows: [{input_name: forecasts}, {input_name: items}]}
  - &no_entries {input: "ref('stg_abcd__setting_entries')", rows: []}
  - &settings
    input: ref('stg_abcd__settings')
    rows: [{is_local: true, horizon_months: 12, horizon_end: 2028-01-01, horizon_in_words: 2027-01 to 2027-12}]

unit_tests:
  - name: items_that_need_a_look_are_named_and_the_sound_one_is_not
    model: int_abcd__item_issues
    given:
      - *inputs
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
        issue,column_name,value
        too_large,item_id,huge
        too_large,item_id,huge last year
        no_price,item_id,unpriced
        suspect_id,item_id,1.23457E+11
        unlisted_item,item_id,unlisted
        ids_differ_by_case,item_id,TWIN
        blank_dimension,brand,no brand
        conflicting_item,brand,two brands
        conflicting_item,unit_price,two prices

  - name: unlisted_items_past_a_fifth_and_twins_past_a_fiftieth_are_doubts
    model: int_abcd__item_issues
    given:
      - *inputs
      - input: ref('stg_abcd__known_items')
        format: csv
        rows: |
          item_id,segment,measure_value,is_listed
          twin,in_line,79,true
          TWIN,in_line,2,false
          unlisted,new,19,false
          given away,promotional,900,true
      - &no_plan {input: "ref('stg_abcd__forecasts')", rows: []}
      - &no_list {input: "ref('stg_abcd__items')", rows: []}
    expect:
      rows: [{issue: unlisted_item}, {issue: unlisted_item}, {issue: many_unlisted_items}, {issue: split_items}]

  - name: under_those_shares_or_with_both_twins_listed_they_are_not
    model: int_abcd__item_issues
    given:
      - *inputs
      - input: ref('stg_abcd__known_items')
        format: csv
        rows: |
          item_id,segment,measure_value,is_listed
          twin,in_line,40,true
          TWIN,in_line,40,true
          other,in_line,19,false
          OTHER,in_line,1,false
      - *no_plan
      - *no_list
    expect:
      rows: [{issue: unlisted_item}, {issue: unlisted_item}, {issue: ids_differ_by_case}, {issue: ids_differ_by_case}]

  - name: an_item_that_the_plan_describes_in_two_ways_is_only_a_warning
    model: int_abcd__item_issues
    overrides: {vars: {abcd_forecasts: plan}}
    given:
      - *inputs
      - {input: "ref('stg_abcd__known_items')", rows: []}
      - input: ref('stg_abcd__forecasts')
        format: sql
        rows: |
          select
              *, '' as division, '' as major_category, '' as category, '' as subcategory, '' as application,
              null as first_sale_date, null as is_promotional, false as is_rejected, null as location, first_period as last_period,
              null::text as plain_id
          from (values
              ('moved', 'Aa', 1, 5), ('moved', 'Zz', 2, 5), ('stayed', 'Aa', 1, 5), ('stayed', 'AA', 1, 5),
              ('listed twice', 'Aa', 1, 5), ('listed twice', 'Zz', 1, 5), ('sold twice', 'Aa', 1, 5), ('sold twice', 'Zz', 1, 6)
          ) as plan (item_id, brand, first_period, amount_read)
    expect:
      format: csv
      rows: |
        issue,column_name,value
        hierarchy_changed,brand,moved
        hierarchy_changed,brand,listed twice
        hierarchy_changed,brand,sold twice
        repeated_rows,brand,listed twice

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
          13,0A,*,*,C,,,true,false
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
        row_number,issue
        5,unknown_class
        7,conflicting_overrides
        8,never_in_date
        9,unknown_item
        10,unknown_item
        12,unknown_item
        13,misspelt_override_id

  - name: a_whole_plan_has_no_issue
    model: int_abcd__plan_issues
    overrides: *two_months
    given:
      - *settings
      - *no_entries
      - *inputs
      - *whole_plan
      - input: ref('stg_abcd__known_items')
        rows:
          - {measure_value: 70, segment: in_line, gross_amount: 9999999999999999}
          - {measure_value: 10, segment: new, gross_amount: 0}
    expect: *nothing

  - name: doubts_about_the_plan_as_a_whole_are_named
    description: A segment in capitals stands in for a database that takes a text for the same as its capitals.
    model: int_abcd__plan_issues
    overrides: *two_months
    given:
      - *settings
      - *no_entries
      - *inputs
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
    expect:
      format: csv
      rows: |
        issue,value
        short_plan,
        too_large,
        no_value,
        mostly_negative,
        blank_dimension,b
        similar_names,Chicago.
        case_blind_database,

  - name: an_empty_horizon_suggests_a_cycle
    model: int_abcd__plan_issues
    given:
      - *settings
      - *no_entries
      - *inputs
      - input: ref('stg_abcd__forecasts')
        rows: [{has_horizon_rows: false, first_period: 2025-03-01, last_period: 2026-12-01, is_rejected: false}]
      - {input: "ref('stg_abcd__known_items')", rows: [{measure_value: 0, segment: in_line}]}
    expect:
      rows:
        - issue: empty_horizon
          message: >-
            No rows fall in the horizon, 2027-01 to 2027-12. The periods found run from 2025-03-01 to 2026-12-01.
            Set abcd_as_of, or a negative abcd_horizon_months to look back. Try abcd_as_of: 2026-01.

  - name: letters_that_follow_the_value_are_earlier_classes_and_others_are_groups
    model: int_abcd__item_issues
    given:
      - *inputs
      - input: ref('stg_abcd__known_items')
        format: csv
        rows: |
          item_id,brand,category,measure_value,is_listed
          P1,C,A,900,true
          P2,A,B,200,true
          P3,B,B,130,true
          P4,A,C,12,true
      - {input: "ref('stg_abcd__forecasts')", rows: []}
      - {input: "ref('stg_abcd__items')", rows: []}
    expect:
      rows: [{issue: classes_as_groups, column_name: category}]
