version: 2

anchors:
  - &nothing {rows: [{issue: null}]}
  - &history
    input: ref('int_abcd__publication_log')
    format: csv
    rows: |
      publication_number,as_of_date,is_backfill,is_demo,is_pruned,measure,total_value,item_count,valued_item_count
      1,2026-11-01,false,true,false,revenue,9000,90,90
      2,2026-12-01,false,true,false,revenue,100,2,2
      3,2026-10-01,true,true,false,revenue,9000,90,90
  - &this_cycle
    input: ref('int_abcd__publication_log')
    rows: [{publication_number: 1, as_of_date: 2027-01-01, is_backfill: false, is_demo: true}]
  - &next_cycle
    input: ref('int_abcd__publication_log')
    rows: [{publication_number: 1, as_of_date: 2027-02-01, is_backfill: false, is_demo: true, measure: revenue, total_value: 79}]
  - &last_values
    abcd.last_values: >-
      select * from (values ('', 'a', 79), ('', 'b', 21), ('Hub', 'a', 79), ('HUB 2', 'b', 19.1), ('Kiosk', 'b', 1.9))
      as last_values (scope, item_id, measure_value)
  - &plan
    input: ref('stg_abcd__forecasts')
    format: csv
    rows: |
      item_id,location,measure_value,has_horizon_rows,is_rejected
      a,Hub,70,true,false
      b,Hub 2,9.55,true,false
  - &shrunk {input: "ref('stg_abcd__known_items')", rows: [{item_id: a, measure_value: 79, segment: in_line, has_horizon_rows: true}]}
  - &forecast {header: Version, texts: [Forecast], is_negated: false}
  - &january
    input: ref('stg_abcd__settings')
    rows:
      - &usual {as_of_date: 2027-01-01, cycle_month: 2027-01, measure: revenue, drop_share: 0.2, is_demo: true, is_backfill: false, is_local: true}

unit_tests:
  - name: a_fall_of_a_fifth_a_location_at_half_and_a_lost_kiosk_are_no_issue
    model: int_abcd__change_issues
    overrides: {macros: *last_values}
    given:
      - *january
      - *history
      - *plan
      - input: ref('stg_abcd__known_items')
        rows:
          - {item_id: a, measure_value: 70, segment: in_line, has_horizon_rows: true}
          - {item_id: b, measure_value: 10, segment: new, has_horizon_rows: true}
    expect: *nothing

  - name: a_sudden_drop_and_a_lost_location_are_against_the_current_run
    model: int_abcd__change_issues
    overrides: {macros: *last_values}
    given: [*january, *history, *plan, *shrunk]
    expect:
      format: csv
      rows: |
        issue,message
        sudden_drop,Total value fell from 100 to 79 since the last run. Check that the extract is whole.
        sudden_drop,The number of items fell from 2 to 1 since the last run. Check that the extract is whole.
        sudden_drop,The number of items with value fell from 2 to 1 since the last run. Check that the extract is whole.
        sudden_drop,"1 item(s) have no row any more, and held 21 of the 100 in the last run. Check that the extract is whole, and has the same ids."
        lost_location,"The value of HUB 2 fell from 19.1 to 0 since the last run. Check that the extract has all of this location, under the same name."

  - name: a_total_over_half_as_large_again_is_a_sudden_rise
    model: int_abcd__change_issues
    given:
      - *january
      - *history
      - *plan
      - {input: "ref('stg_abcd__known_items')", rows: [{measure_value: 150, segment: in_line}, {measure_value: 0.0001, segment: new}]}
    expect: {rows: [{issue: sudden_rise}]}

  - name: one_of_just_that_is_not
    model: int_abcd__change_issues
    given:
      - *january
      - *history
      - *plan
      - {input: "ref('stg_abcd__known_items')", rows: [{measure_value: 150, segment: in_line}, {measure_value: 9, segment: promotional}]}
    expect: *nothing

  - name: an_earlier_cycle_would_become_current
    model: int_abcd__change_issues
    given: [*january, *next_cycle, *plan, *shrunk]
    expect:
      rows:
        - issue: replaces_current
          message: >-
            This build is for 2027-01, and would replace the current classes, of 2027-02.
            To add a past cycle to history instead, set abcd_backfill: true.

  - name: a_backfill_replaces_nothing
    model: int_abcd__change_issues
    overrides: {macros: *last_values}
    given: [{input: "ref('stg_abcd__settings')", rows: [{<<: *usual, is_backfill: true}]}, *next_cycle, *plan, *shrunk]
    expect: *nothing

  - name: the_demo_would_replace_a_real_run
    model: int_abcd__change_issues
    given:
      - *january
      - {input: "ref('int_abcd__publication_log')", rows: [{publication_number: 1, is_backfill: false, is_demo: false}]}
      - *plan
      - *shrunk
    expect: {rows: [{issue: replaces_current}]}

  - name: another_filter_would_replace_this_cycles_run
    model: int_abcd__change_issues
    overrides:
      macros: {abcd.last_settings: {filter: [*forecast]}, <<: *last_values}
      vars: {abcd_filter: {Version: Budget}}
    given: [*january, *this_cycle, *plan, *shrunk]
    expect:
      rows:
        - issue: replaces_current
          message: >-
            This build has abcd_filter {Version: [Budget]}, and would replace the current classes for 2027-01, which have
            abcd_filter {Version: [Forecast]}. To keep both, give each a separate history.

  - name: the_same_filter_in_other_letters_is_no_other
    model: int_abcd__change_issues
    overrides:
      macros: {abcd.last_settings: {filter: [*forecast]}, <<: *last_values}
      vars: {abcd_filter: {version: FORECAST}}
    given: [*january, *this_cycle, *plan, *shrunk]
    expect: *nothing

  - name: a_later_cycle_may_have_another_filter
    model: int_abcd__change_issues
    overrides: {macros: {abcd.last_settings: {filter: [*forecast]}, <<: *last_values}}
    given: [{input: "ref('stg_abcd__settings')", rows: [{<<: *usual, as_of_date: 2027-02-01}]}, *this_cycle, *plan, *shrunk]
    expect: *nothing
