version: 2

anchors:
  - &two_cycles
    input: ref('abcd__published_runs')
    format: csv
    rows: |
      run_id,as_of_date,is_last_of_cycle
      jan,2027-01-01,true
      superseded,2027-02-01,false
      feb,2027-02-01,true
  - &totals
    input: ref('abcd__partitions')
    format: csv
    rows: |
      run_id,pass_number,location,segment,group_total
      jan,1,,in_line,1000
      feb,1,,in_line,3000
  - &first_publication {macros: {is_incremental: false, abcd.last_publication_of: false}}
  - &staged {input: "ref('int_abcd__run')", rows: [{run_id: none}]}
  - &log
    input: ref('int_abcd__publication_log')
    format: csv
    rows: |
      publication_number,run_id,as_of_date,is_demo,is_pruned,seal
      1,first try,2026-12-01,true,false,one
      2,december,2026-12-01,true,false,two
      3,backfill,2026-11-01,true,false,three
      4,real,2026-12-01,false,false,four
      5,this cycle,2027-01-01,true,false,five
      6,written off,2026-12-01,true,false,six
      6,written off,2026-12-01,true,true,its pruning

unit_tests:
  - name: holds_are_read_from_the_last_run_of_the_cycle_before
    model: int_abcd__run
    overrides: {vars: {abcd_demote_after: 2}}
    given:
      - &portfolio
        input: ref('int_abcd__portfolio')
        rows:
          - {scope: "", item_id: a, segment: in_line, measure_value: 9}
          - {scope: DC, item_id: a, segment: in_line, measure_value: 9, override_class: A}
          - {scope: "", item_id: b, segment: new, measure_value: -1}
          - {scope: "", item_id: c, segment: promotional, measure_value: 7}
      - &no_receipt {input: "ref('stg_abcd__receipt')", rows: []}
      - *log
    expect:
      rows:
        - {previous_run_id: december, item_count: 3, valued_item_count: 2, item_location_count: 1, override_count: 1,
           total_value: 8, promotional_units: 7}

  - name: with_no_holds_a_run_follows_no_other
    model: int_abcd__run
    given: [*portfolio, *no_receipt, *log]
    expect:
      rows: [{previous_run_id: null}]

  - name: a_publication_follows_the_last_one_in_the_log
    model: abcd__runs
    overrides: *first_publication
    given:
      - *staged
      - *log
      - {input: "ref('int_abcd__gates')", rows: [{run_id: none, violation_count: 0}, {run_id: another, violation_count: 1}]}
    expect:
      rows: [{publication_number: 7, previous_seal: six}]

  - name: a_run_that_fails_a_gate_is_not_published
    model: abcd__runs
    overrides: *first_publication
    given:
      - *staged
      - *log
      - {input: "ref('int_abcd__gates')", rows: [{run_id: none, violation_count: 0}, {run_id: none, violation_count: 1}]}
    expect: {rows: []}

  - name: the_current_run_is_the_last_that_was_no_backfill
    description: A run that is published again is current again. The demo is no history once there is real data.
    model: abcd__published_runs
    given:
      - input: ref('abcd__runs')
        format: csv
        rows: |
          publication_number,run_id,as_of_date,is_demo,is_backfill
          1,demo,2027-03-01,true,false
          2,january,2027-01-01,false,false
          3,february,2027-02-01,false,false
          4,second try,2027-02-01,false,false
          5,february,2027-02-01,false,false
          6,december,2026-12-01,false,true
    expect:
      format: csv
      rows: |
        run_id,is_current,is_last_of_cycle
        demo,false,false
        january,false,true
        february,true,true
        second try,false,false
        december,false,true

  - name: each_change_has_its_cause
    description: The portfolio trebles. XYZ's limits move no item, so they are no cause.
    model: abcd__class_changes
    given:
      - input: ref('abcd__runs')
        rows:
          - {run_id: jan, settings: '{"as_of": "2027-01-01", "xyz_limits": [0.5, 1]}'}
          - {run_id: feb, settings: '{"as_of": "2027-02-01", "xyz_limits": [0.1, 2]}'}
      - *two_cycles
      - *totals
      - input: ref('abcd__published_decisions')
        format: sql
        rows: |
          select '' as scope, * from (values
              ('jan', 'stays', 'A', 400, 'a_pass', 'in_line', 'Big'),
              ('superseded', 'stays', 'D', 1, 'remainder', 'in_line', 'Big'),
              ('feb', 'stays', 'A', 900, 'a_pass', 'in_line', 'Big'),
              ('feb', 'joiner', 'D', 1, 'remainder', 'in_line', 'Big'),
              ('jan', 'leaver', 'D', 1, 'remainder', 'in_line', 'Big'),
              ('jan', 'overridden', 'A', 5, 'override', 'in_line', 'Big'),
              ('feb', 'overridden', 'D', 5, 'remainder', 'in_line', 'Big'),
              ('jan', 'held', 'B', 10, 'held', 'in_line', 'Big'),
              ('feb', 'held', 'D', 10, 'remainder', 'in_line', 'Big'),
              ('jan', 'held and up', 'B', 10, 'held', 'in_line', 'Big'),
              ('feb', 'held and up', 'A', 900, 'a_pass', 'in_line', 'Big'),
              ('jan', 'launch', 'A', 2, 'a_pass', 'new', 'Big'),
              ('feb', 'launch', 'D', 2, 'remainder', 'in_line', 'Big'),
              ('jan', 'moved', 'D', 2, 'remainder', 'in_line', 'Big'),
              ('feb', 'moved', 'A', 2, 'a_pass', 'in_line', 'Alone'),
              ('jan', 'grows', 'D', 10, 'remainder', 'in_line', 'Big'),
              ('feb', 'grows', 'B', 300, 'remainder', 'in_line', 'BIG'),
              ('jan', 'shrinks', 'B', 200, 'remainder', 'in_line', 'Big'),
              ('feb', 'shrinks', 'C', 100, 'remainder', 'in_line', 'Big'),
              ('jan', 'is passed', 'A', 400, 'a_pass', 'in_line', 'Big'),
              ('feb', 'is passed', 'B', 400, 'remainder', 'in_line', 'Big'),
              ('jan', 'grows less', 'B', 150, 'remainder', 'in_line', 'Big'),
              ('feb', 'grows less', 'C', 151, 'remainder', 'in_line', 'Big'),
              ('jan', 'rises on less', 'C', 100, 'remainder', 'in_line', 'Big'),
              ('feb', 'rises on less', 'B', 200, 'remainder', 'in_line', 'Big')
          ) as decisions (run_id, item_id, abcd_class, measure_value, reason, segment, pass_groups)
    expect:
      format: csv
      rows: |
        item_id,old_class,new_class,direction,cause
        joiner,,D,entry,entry
        leaver,D,,exit,exit
        overridden,A,D,down,override
        held,B,D,down,hold_ended
        held and up,B,A,up,own_value
        launch,A,D,down,segment
        moved,D,A,up,regrouped
        grows,D,B,up,own_value
        shrinks,B,C,down,own_value
        is passed,A,B,down,other_items
        grows less,B,C,down,other_items
        rises on less,C,B,up,other_items

  - name: a_local_setting_is_a_cause_only_in_locations
    description: A location that changes its case is the same location.
    model: abcd__class_changes
    given:
      - input: ref('abcd__runs')
        rows:
          - {run_id: jan, settings: '{"passes": [{"name": "brand"}]}'}
          - {run_id: feb, settings: '{"passes": [{"local": {"min_items": 2}, "name": "brand"}]}'}
      - *two_cycles
      - *totals
      - input: ref('abcd__published_decisions')
        format: sql
        rows: |
          select *, 'a' as item_id, 'remainder' as reason, 'in_line' as segment, 'Big' as pass_groups
          from (values
              ('jan', '', 'D', 1), ('feb', '', 'B', 900), ('jan', 'DC', 'D', 1), ('feb', 'DC', 'B', 900),
              ('jan', 'Shop', 'D', 1), ('feb', 'SHOP', 'D', 1)
          ) as decisions (run_id, scope, abcd_class, measure_value)
    expect:
      rows: [{location: null, cause: own_value}, {location: DC, cause: settings}]

  - name: a_period_ends_on_the_first_day_of_another_class_or_of_none
    model: abcd__class_periods
    given:
      - input: ref('abcd__published_runs')
        format: csv
        rows: |
          run_id,as_of_date,is_last_of_cycle
          jan,2027-01-01,true
          feb,2027-02-01,true
          superseded,2027-03-01,false
          mar,2027-03-01,true
          jun,2027-06-01,true
      - input: ref('abcd__published_decisions')
        format: csv
        rows: |
          run_id,scope,item_id,abcd_class
          jan,DC,steady,A
          feb,dc,steady,A
          superseded,DC,steady,D
          mar,DC,steady,A
          jun,DC,steady,A
          jan,DC,moves,D
          feb,DC,moves,B
          mar,DC,moves,B
          jun,DC,moves,D
          jan,DC,returns,C
          mar,DC,returns,C
    expect:
      format: csv
      rows: |
        item_id,abcd_class,valid_from,valid_to
        steady,A,2027-01-01,
        moves,D,2027-01-01,2027-02-01
        moves,B,2027-02-01,2027-06-01
        moves,D,2027-06-01,
        returns,C,2027-01-01,2027-02-01
        returns,C,2027-03-01,2027-06-01
