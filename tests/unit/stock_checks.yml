version: 2

# The sales' month 12 is the last before the cycle.
anchors:
  - &nothing {rows: [{issue: null}]}
  - &no_receipt {input: "ref('stg_abcd__receipt')", rows: []}
  - &no_headers {input: "ref('stg_abcd__columns')", rows: []}
  - &no_lead_times {input: "ref('stg_abcd__lead_times')", rows: []}
  - &known_item {input: "ref('stg_abcd__known_items')", rows: [{item_id: a}]}
  - &planned_in_the_north
    input: ref('stg_abcd__forecasts')
    rows: [{item_id: a, location: North, has_horizon_rows: true, is_rejected: false}]
  - &long_sales
    input: ref('stg_abcd__sales')
    format: sql
    rows: |
      select *, false as is_rejected, false as lacks_price, if(month_number = 12, 5, 10) as units, units as measure_value,
          0 as planned_units
      from (
          select 'a' as item_id, 'NORTH' as location, unnest(range(-20, 13)) as month_number
          union all
          select 'discontinued', 'North', 9
      )
  - &lead_time_header
    input: ref('stg_abcd__columns')
    rows: [{input_name: items, header: Lead time, hint: lead_time, is_unlisted: true}]
  - &doubtful_levels
    input: ref('int_abcd__expected_demand')
    format: csv
    rows: |
      item_id,is_planned,month_count,mean_demand,revenue,months_covered,expected_demand,planned_demand,is_against_plan,has_one_big_month,lacks_price,looks_back
      sound,true,12,100,1200,2,200,200,false,false,false,false
      rising,true,12,100,1200,2,200,410,true,false,false,false
      season,true,12,100,1200,2,200,500,true,false,false,false
      spike,true,6,2,11,2,4,4,false,true,false,false
      unpriced,true,0,0,0,2,0,,false,false,true,false
      unplanned,false,6,2,900,2,4,,false,true,false,false
  - &looking_back {input: "ref('int_abcd__expected_demand')", rows: [{is_planned: true, month_count: 1, looks_back: true}]}
  - &inputs {input: "ref('stg_abcd__inputs')", rows: [{input_name: sales, skips_bad_rows: false}]}
  - &on_the_plan {input: "ref('stg_abcd__settings')", rows: [{stock_follows_plan: true}]}
  - &settings
    input: ref('stg_abcd__settings')
    rows: [{is_local: true, usual_lead_time_days: 30, has_backtest: true, stock_follows_plan: false}]

unit_tests:
  - name: long_and_whole_sales_have_no_issue
    description: They are the 33 months that the backtest needs, and the last has just half of the others.
    model: int_abcd__sales_issues
    given:
      - *inputs
      - *settings
      - *long_sales
      - input: ref('stg_abcd__receipt')
        rows:
          - {input_name: sales, rows_read: 21, rows_in_horizon: 1, rows_outside_horizon: 2, rows_filtered_out: 3, rows_that_are_totals: 4,
             rows_that_are_bad: 5, rows_without_data: 6}
      - input: ref('stg_abcd__lead_times')
        rows: [{item_id: a, scope_key: north, lead_time_days: 60}, {item_id: a, scope_key: south, lead_time_days: 10}]
      - *lead_time_header
      - *planned_in_the_north
      - *known_item
    expect: *nothing

  - name: doubts_about_the_sales_are_named
    model: int_abcd__sales_issues
    given:
      - *inputs
      - *settings
      - input: ref('stg_abcd__sales')
        format: sql
        rows: |
          select *, false as is_rejected, item_id = 'free' as lacks_price, units as measure_value, 0 as planned_units
          from (
              select 'a' as item_id, 'North' as location, unnest([-1] || range(1, 12)) as month_number, 10 as units
              union all
              values ('a', 'Sud', 12, 1), ('01', 'North', 11, 10), ('A', 'North', 11, 10), ('free', 'North', 2, 100000000000000)
          )
      - input: ref('stg_abcd__forecasts')
        format: csv
        rows: |
          item_id,location,has_horizon_rows,is_rejected
          a,North,true,false
          a,South,true,false
      - input: ref('stg_abcd__receipt')
        rows:
          - {input_name: sales, rows_read: 2, rows_in_horizon: 1, rows_outside_horizon: 0, rows_filtered_out: 0, rows_that_are_totals: 0,
             rows_that_are_bad: 0, rows_without_data: 0}
      - *lead_time_header
      - *known_item
      - *no_lead_times
    expect:
      format: csv
      rows: |
        issue,value
        gap_in_old_sales,
        missing_sales,
        misspelt_sales_id,A
        missing_sales,South
        unclassified_sales,01
        unclassified_sales,Sud
        short_history,
        no_price,free
        unread_lead_time,
        too_large,
        unreadable_input,

  - name: lead_times_are_in_range_and_agree
    model: int_abcd__sales_issues
    given:
      - *inputs
      - *settings
      - *long_sales
      - input: ref('stg_abcd__lead_times')
        format: csv
        rows: |
          item_id,scope_key,read_as,cell,lead_time_days
          a,north,lead_time_days,400,
          b,north,lead_time_days,10,10
          b,north,lead_time_days,20,20
      - *planned_in_the_north
      - *known_item
      - *no_receipt
      - *no_headers
    expect:
      rows:
        - issue: bad_lead_time
          message: The lead time of a must be a number of days from 0 to 366. Correct it, or leave it blank for abcd_lead_time_months.
        - issue: bad_lead_time
          message: This item has lead times of 10 and 20 days at north. Give it one.

  - name: a_recent_month_with_no_sales_no_locations_and_a_skipped_lead_time_are_named
    model: int_abcd__sales_issues
    given:
      - {input: "ref('stg_abcd__inputs')", rows: [{input_name: sales, skips_bad_rows: true}]}
      - *settings
      - {input: "ref('stg_abcd__sales')", rows: [{item_id: a, month_number: 11, units: 5, measure_value: 5, is_rejected: false}]}
      - {input: "ref('stg_abcd__lead_times')", rows: [{item_id: a, cell: "400"}]}
      - *planned_in_the_north
      - *known_item
      - *no_receipt
      - *no_headers
    expect:
      rows: [{issue: missing_sales}, {issue: sales_without_locations}, {issue: short_history}, {issue: skipped_lead_time}]

  - name: sales_with_no_demand_in_the_last_year_have_only_that_issue
    model: int_abcd__sales_issues
    given:
      - *inputs
      - *settings
      - input: ref('stg_abcd__sales')
        rows:
          - {item_id: a, month_number: 12, units: -5, measure_value: -5, is_rejected: false}
          - {item_id: a, month_number: 0, units: 5, measure_value: 5, is_rejected: false}
      - *planned_in_the_north
      - *known_item
      - *no_receipt
      - *no_headers
      - *no_lead_times
    expect:
      rows: [{issue: no_demand}]

  - name: sales_with_no_revenue_have_only_that_issue
    model: int_abcd__sales_issues
    given:
      - *inputs
      - *settings
      - {input: "ref('stg_abcd__sales')", rows: [{item_id: a, month_number: 12, units: 5, measure_value: 0, is_rejected: false}]}
      - *planned_in_the_north
      - *known_item
      - *no_receipt
      - *no_headers
      - *no_lead_times
    expect:
      rows: [{issue: unpriced_sales}]

  - name: a_past_plan_that_is_whole_has_no_issue
    model: int_abcd__past_plan_issues
    given:
      - input: ref('stg_abcd__sales')
        format: sql
        rows: |
          select 'a' as item_id, month_number, false as is_rejected, abs(month_number) % 2 as units, 5 as planned_units
          from range(-25, 13) as months (month_number)
    expect: *nothing

  - name: a_past_plan_that_was_overwritten_with_the_sales_is_named
    model: int_abcd__past_plan_issues
    given:
      - input: ref('stg_abcd__sales')
        format: csv
        rows: |
          item_id,month_number,units,planned_units,is_rejected
          a,10,5,6,false
          a,11,5,5,false
          a,12,7,7,false
    expect:
      rows: [{issue: past_plan}]

  - name: a_past_plan_that_starts_too_late_is_named
    model: int_abcd__past_plan_issues
    given:
      - input: ref('stg_abcd__sales')
        format: sql
        rows: |
          select 'a' as item_id, month_number, false as is_rejected, 1 as units, if(month_number > -11, 5, 0) as planned_units
          from range(-25, 13) as months (month_number)
    expect:
      rows: [{issue: past_plan}]

  - name: a_past_plan_only_of_months_with_sales_is_named
    model: int_abcd__past_plan_issues
    given:
      - input: ref('stg_abcd__sales')
        format: sql
        rows: |
          select 'a' as item_id, month_number, false as is_rejected, 1 as units, 5 as planned_units
          from range(-24, 13, 2) as months (month_number)
    expect:
      rows: [{issue: past_plan_gaps}]

  - name: levels_that_need_a_look_are_named_largest_first
    model: int_abcd__level_issues
    given: [*settings, *doubtful_levels]
    expect:
      rows:
        - issue: level_against_plan
          message: >-
            2 items have a plan of over twice the sales. Check the stock levels, starting with season.
        - issue: one_big_month
          message: >-
            1 item had over half of a year of demand in one month, which raises the level. Check the stock levels, starting with spike.
        - issue: no_plan_units
          message: >-
            Its plan has no units and it has no price, so its level rests on its sales alone, or is 0.
            Give the plan units, or the item list a unit_price.

  - name: a_horizon_that_looks_back_has_no_plan_to_follow
    model: int_abcd__level_issues
    given: [*on_the_plan, *looking_back]
    expect:
      rows: [{issue: bad_setting}]

  - name: levels_that_follow_the_sales_need_no_plan
    model: int_abcd__level_issues
    given: [*settings, *looking_back]
    expect: *nothing

  - name: on_the_basis_of_the_plan_an_item_with_no_units_is_not_as_was_asked
    model: int_abcd__level_issues
    given:
      - *on_the_plan
      - {input: "ref('int_abcd__expected_demand')", rows: [{item_id: a, is_planned: true, month_count: 1, lacks_price: true}]}
    expect:
      rows: [{issue: plan_not_followed, value: a}]
