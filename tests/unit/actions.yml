version: 2

anchors:
  - &january {input: "ref('abcd__published_runs')", rows: [{run_id: r, as_of_date: 2027-01-01, is_current: true}]}
  - &computed
    input: ref('abcd__published_decisions')
    rows:
      - {scope: "", item_id: a, computed_class: C, is_current: true}
      - {scope: DC, item_id: a, computed_class: B, is_current: true}
      - {scope: "", item_id: b, computed_class: C, is_current: true}
      - {scope: DC, item_id: b, computed_class: B, is_current: true}
      - {scope: "", item_id: c, computed_class: C, is_current: true}
      - {scope: DC, item_id: c, computed_class: B, is_current: true}
      - {scope: "", item_id: gone, computed_class: C, is_current: false}
  - &ending
    input: ref('stg_abcd__overrides')
    format: csv
    rows: |
      item_id,valid_to,is_in_date,is_rejected
      today,2027-01-01,true,false
      march,2027-03-31,true,false
      april,2027-04-01,true,false
      next year,2028-02-15,true,false
      never,,true,false
      ended,2026-12-31,false,false

unit_tests:
  - name: each_override_has_its_status
    model: abcd__overrides
    given:
      - *january
      - *computed
      - input: ref('stg_abcd__overrides')
        rows:
          - {reason: "1", item_id: a, scope_key: "", abcd_class: A, valid_from: 2027-01-01, valid_to: 2027-01-01, is_in_date: true, is_rejected: false}
          - {reason: "2", item_id: a, scope_key: dc, abcd_class: B, is_in_date: true, is_rejected: false}
          - {reason: "3", item_id: a, scope_key: "*", abcd_class: D, is_in_date: true, is_rejected: false}
          - {reason: "4", item_id: b, scope_key: "*", abcd_class: C, is_in_date: true, is_rejected: false}
          - {reason: "5", item_id: b, scope_key: dc, abcd_class: A, valid_to: 2026-12-31, is_in_date: false, is_rejected: false}
          - {reason: "6", item_id: b, scope_key: "", abcd_class: A, valid_from: 2027-01-02, is_in_date: false, is_rejected: false}
          - {reason: "7", item_id: c, scope_key: "*", abcd_class: C, is_in_date: true, is_rejected: false}
          - {reason: "8", item_id: c, scope_key: dc, abcd_class: A, is_in_date: true, is_rejected: false}
          - {reason: "9", item_id: c, scope_key: shop, abcd_class: A, is_in_date: true, is_rejected: false}
          - {reason: "10", item_id: gone, scope_key: "*", abcd_class: A, is_in_date: true, is_rejected: false}
          - {reason: "11", item_id: a, scope_key: "", is_in_date: true, is_rejected: true}
    expect:
      format: csv
      rows: |
        reason,computed_class,status
        1,C,applied
        2,B,same_as_computed
        3,C,outranked
        4,C,applied
        5,B,expired
        6,C,not_yet
        7,C,same_as_computed
        8,B,applied
        9,,unknown_item
        10,,unknown_item

  - name: an_override_lasts_while_it_is_in_date_on_a_cycles_first_day
    model: abcd__overrides
    given: [*january, *computed, *ending]
    expect:
      format: csv
      rows: |
        item_id,cycles_left
        today,1
        march,3
        april,4
        next year,14
        never,
        ended,

  - name: a_cycle_may_be_a_quarter
    model: abcd__overrides
    overrides: {vars: {abcd_cycle: quarter}}
    given: [*january, *computed, *ending]
    expect:
      format: csv
      rows: |
        item_id,cycles_left
        today,1
        march,1
        april,2
        next year,5
        never,
        ended,

  - name: the_tail_counts_cycles_back_to_the_first_break
    description: A run that was replaced, a later cycle and the demo are no part of the current run's past.
    model: abcd__tail
    given:
      - input: ref('abcd__published_runs')
        format: csv
        rows: |
          run_id,as_of_date,is_demo,is_current,is_last_of_cycle
          nov,2026-11-01,false,false,true
          demo,2026-12-01,true,false,true
          replaced,2027-01-01,false,false,false
          jan,2027-01-01,false,false,true
          feb,2027-02-01,false,true,true
          later,2027-03-01,false,false,true
      - input: ref('abcd__published_decisions')
        format: sql
        rows: |
          select *, run_id = 'feb' as is_current, '' as item_name, 'revenue' as measure, 1 as measure_value,
              if(item_id = 'launch', 'new', 'in_line') as segment
          from (values
              ('nov', '', 'always', 'D'), ('jan', '', 'always', 'D'), ('replaced', '', 'always', 'C'), ('feb', '', 'always', 'D'),
              ('feb', 'DC', 'always', 'C'), ('feb', 'Shop', 'always', 'D'), ('jan', 'DC', 'always', 'A'), ('later', '', 'always', 'C'),
              ('nov', '', 'broken', 'D'), ('jan', '', 'broken', 'C'), ('feb', '', 'broken', 'D'), ('feb', 'DC', 'broken', 'B'),
              ('nov', '', 'absent', 'D'), ('feb', '', 'absent', 'D'),
              ('feb', '', 'launch', 'D'),
              ('jan', '', 'risen', 'D'), ('feb', '', 'risen', 'C'), ('feb', 'DC', 'risen', 'D')
          ) as decisions (run_id, scope, item_id, abcd_class)
    expect:
      format: csv
      rows: |
        item_id,cycles_as_d,d_since,location_count,best_local_class,matters_locally,is_new
        always,3,2026-11-01,2,C,false,false
        broken,1,2027-02-01,1,B,true,false
        absent,1,2027-02-01,0,,false,false
        launch,1,2027-02-01,0,,false,true
