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
      - &no_receipt {input: "ref('int_abcd__checked_receipt')", rows: []}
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
    description: The portfolio trebles. XYZ's limits move no item, and nor does a longer hold.
    model: abcd__class_changes
    given:
      - input: ref('abcd__published_setting_changes')
        rows:
          - {run_id: feb, setting: abcd_xyz_limits}
          - {run_id: feb, setting: abcd_demote_after, old_value: "1", new_value: "2"}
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
              ('jan', 'evens its group', 'A', 100, 'a_pass', 'in_line', 'Big'),
              ('feb', 'evens its group', 'B', 2100, 'remainder', 'in_line', 'Big'),
              ('jan', 'rises on less', 'C', 100, 'remainder', 'in_line', 'Big'),
              ('feb', 'rises on less', 'B', 200, 'remainder', 'in_line', 'Big')
          ) as decisions (run_id, item_id, abcd_class, measure_value, reason, segment, pass_groups),
          (select '' as item_name, '' as division, '' as brand, '' as major_category, '' as category, '' as subcategory, '' as application)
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
        evens its group,A,B,down,own_value
        rises on less,C,B,up,other_items

  - name: a_setting_is_a_cause_only_of_a_move_that_it_can_make
    description: >-
      Each run has one other setting. A location that changes its case is the same location. Item z moves against each threshold.
    model: abcd__class_changes
    given:
      - input: ref('abcd__published_runs')
        format: csv
        rows: |
          run_id,as_of_date,is_last_of_cycle
          first,2027-01-01,true
          local,2027-02-01,true
          b,2027-03-01,true
          c,2027-04-01,true
          passes,2027-05-01,true
          holds,2027-06-01,true
          measure,2027-07-01,true
      - input: ref('abcd__published_setting_changes')
        rows:
          - {run_id: local, setting: abcd_passes, is_local_only: true}
          - {run_id: b, setting: abcd_threshold_b, old_value: "0.6500", new_value: "0.7000"}
          - {run_id: c, setting: abcd_threshold_c, old_value: "0.9500", new_value: "0.9000"}
          - {run_id: passes, setting: abcd_passes, old_value: '["brand"]', new_value: '["brand", "category"]', is_local_only: false}
          - {run_id: holds, setting: abcd_demote_after, old_value: "2", new_value: "1"}
          - {run_id: measure, setting: abcd_measure}
          - {run_id: measure, setting: abcd_local}
      - {input: "ref('abcd__partitions')", rows: []}
      - input: ref('abcd__published_decisions')
        format: csv
        rows: |
          run_id,scope,item_id,abcd_class,measure_value,pass_groups,brand,category
          first,DC,x,D,1,,,
          local,DC,x,C,2,,,
          b,DC,x,B,2,,,
          c,DC,x,C,1,,,
          passes,DC,x,D,0,,,
          holds,DC,x,C,1,,,
          measure,DC,x,D,0,,,
          first,DC,y,D,1,,,
          local,dc,y,D,1,,,
          b,DC,y,C,2,,,
          c,DC,y,D,2,,,
          passes,DC,y,A,2,,,
          holds,DC,y,B,1,,,
          measure,DC,y,B,1,,,
          first,DC,z,B,1,,,
          local,DC,z,B,1,,,
          b,DC,z,D,1,,,
          c,DC,z,C,1,,,
          passes,DC,z,C,1,,,
          holds,DC,z,C,1,,,
          measure,DC,z,C,1,,,
    expect:
      format: csv
      rows: |
        run_id,item_id,cause,item_cause,changed_settings
        local,x,settings,own_value,abcd_passes
        b,x,settings,other_items,abcd_threshold_b
        c,x,own_value,own_value,abcd_threshold_c
        passes,x,own_value,own_value,abcd_passes
        holds,x,own_value,own_value,abcd_demote_after
        measure,x,settings,own_value,"abcd_local, abcd_measure"
        b,z,other_items,other_items,abcd_threshold_b
        c,z,other_items,other_items,abcd_threshold_c
        b,y,own_value,own_value,abcd_threshold_b
        c,y,settings,other_items,abcd_threshold_c
        passes,y,settings,other_items,abcd_passes
        holds,y,settings,own_value,abcd_demote_after

  - name: a_group_with_the_same_items_under_a_new_name_is_the_same_group
    model: abcd__class_changes
    given:
      - *two_cycles
      - {input: "ref('abcd__published_setting_changes')", rows: []}
      - {input: "ref('abcd__partitions')", rows: []}
      - input: ref('abcd__published_decisions')
        format: sql
        rows: |
          select
              '' as scope, 5 as measure_value, 'remainder' as reason, 'in_line' as segment, 'Its name' as item_name, *,
              concat('(all)', chr(9), brand, chr(9), category) as pass_groups
          from (values
              ('jan', 'renamed', 'B', 'Old', 'Skin'), ('feb', 'renamed', 'C', 'New', 'Skin'),
              ('jan', 'renamed and moved', 'B', 'Old', 'Skin'), ('feb', 'renamed and moved', 'C', 'New', 'Hair'),
              ('jan', 'merged', 'A', 'Wee', 'Hair'), ('feb', 'merged', 'D', 'Big', 'Hair'),
              ('jan', 'stays', 'A', 'Big', 'Hair'), ('feb', 'stays', 'B', 'Big', 'Hair'),
              ('jan', 'leaver', 'D', 'Old', 'Skin')
          ) as decisions (run_id, item_id, abcd_class, brand, category),
          (select '' as division, '' as major_category, '' as subcategory, '' as application)
    expect:
      format: csv
      rows: |
        item_id,cause,item_name,brand
        renamed,other_items,Its name,New
        renamed and moved,regrouped,Its name,New
        merged,regrouped,Its name,Big
        stays,other_items,Its name,Big
        leaver,exit,Its name,Old

  - name: a_new_pass_regroups_no_item_and_a_local_one_moves_none_globally
    model: abcd__class_changes
    given:
      - input: ref('abcd__published_runs')
        format: csv
        rows: |
          run_id,as_of_date,is_last_of_cycle
          jan,2027-01-01,true
          feb,2027-02-01,true
          mar,2027-03-01,true
      - input: ref('abcd__published_setting_changes')
        rows:
          - {run_id: feb, setting: abcd_passes, old_value: '["brand"]', new_value: '["brand", "category"]', is_local_only: false}
          - {run_id: mar, setting: abcd_passes, is_local_only: true}
      - {input: "ref('abcd__partitions')", rows: []}
      - input: ref('abcd__published_decisions')
        rows:
          - {run_id: jan, scope: "", item_id: same, abcd_class: B, measure_value: 5, pass_groups: Big, brand: Big, category: Skin}
          - {run_id: feb, scope: "", item_id: same, abcd_class: A, measure_value: 5, pass_groups: Big Hair, brand: BIG, category: Hair}
          - {run_id: mar, scope: "", item_id: same, abcd_class: C, measure_value: 1, pass_groups: Big Hair}
          - {run_id: jan, scope: "", item_id: moved, abcd_class: B, measure_value: 5, pass_groups: Big, brand: Big}
          - {run_id: feb, scope: "", item_id: moved, abcd_class: A, measure_value: 5, pass_groups: Wee Hair, brand: Wee}
          - {run_id: mar, scope: "", item_id: moved, abcd_class: A, measure_value: 5, pass_groups: Wee Hair}
    expect:
      format: csv
      rows: |
        run_id,item_id,cause,item_cause
        feb,same,settings,other_items
        feb,moved,settings,regrouped
        mar,same,own_value,own_value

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
