version: 2

# Each gate is given sound rows beside broken ones, and must select only the broken. With no run staged, a run's id is `none`.
anchors:
  - &run {input: "ref('int_abcd__run')", rows: []}
  - &one_pass {vars: {abcd_passes: []}}
  - &two_items
    input: ref('stg_abcd__known_items')
    rows: [{item_id: a, group_brand: Big}, {item_id: b, group_brand: Big}]

unit_tests:
  - name: only_a_skipped_group_may_have_no_a
    model: int_abcd__gate_every_partition_has_an_a
    given:
      - *run
      - input: ref('int_abcd__partitions')
        format: csv
        rows: |
          run_id,group_name,a_items_before,a_items_added,is_skipped
          none,gained one,0,1,false
          none,had one,1,0,false
          none,skipped,0,0,true
          another,of another run,0,0,false
          none,starved,0,0,false
          none,not counted,0,,false
    expect:
      rows: [{group_name: starved}, {group_name: not counted}]

  - name: a_group_reaches_the_threshold_that_the_settings_call_for
    model: int_abcd__gate_a_share_reaches_its_threshold
    given:
      - *run
      - input: ref('int_abcd__partitions')
        format: csv
        rows: |
          run_id,pass_number,scope,group_name,item_count,group_total,hhi,threshold_a,a_limit,a_value_before,a_value_added,is_skipped
          none,1,DC,first pass,20,100,2500,0.25,25,0,25,false
          none,2,DC,just there,20,100,799,0.25,25,10,15,false
          none,2,DC,raised,20,100,800,0.4,40,0,40,false
          none,2,DC,short,20,100,799,0.25,25,10,14.9999,false
          none,2,DC,not raised,20,100,2500,0.55,25,0,60,false
          none,2,DC,raised for nothing,20,100,799,0.4,40,0,40,false
          none,2,DC,no threshold,20,100,799,,25,0,25,false
          none,2,DC,skipped for nothing,20,100,799,0.25,25,0,0,true
    expect:
      format: csv
      rows: |
        group_name
        short
        not raised
        raised for nothing
        no threshold
        skipped for nothing

  - name: a_pass_stops_once_the_limit_is_reached
    model: int_abcd__gate_no_pass_adds_more_than_it_needs
    given:
      - *run
      - input: ref('int_abcd__a_items')
        format: csv
        rows: |
          run_id,scope,segment,pass_number,group_name,item_id,measure_value,value_ahead
          none,sound,new,1,(all),a,20,0
          none,sound,new,1,(all),b,10,20
          none,topped up,new,1,(all),b,10,0
          none,topped up,new,2,Big,a,20,10
          none,one too many,new,1,(all),a,20,0
          none,one too many,new,1,(all),b,10,20
          none,false evidence,new,1,(all),a,20,1
          none,skipped,new,2,Big,a,20,0
          none,no group,new,2,Big,a,20,0
      - input: ref('int_abcd__partitions')
        format: csv
        rows: |
          run_id,scope,segment,pass_number,group_name,a_limit,is_skipped
          none,sound,new,1,(all),20.0001,false
          none,topped up,new,1,(all),5,false
          none,topped up,new,2,Big,25,false
          none,one too many,new,1,(all),20,false
          none,false evidence,new,1,(all),25,false
          none,skipped,new,2,Big,25,true
      - *two_items
    expect:
      rows: [{scope: one too many}, {scope: false evidence}, {scope: skipped}, {scope: no group}]

  - name: a_groups_figures_are_those_of_its_decisions
    model: int_abcd__gate_partitions_match_a_recount
    overrides: *one_pass
    given:
      - *run
      - input: ref('int_abcd__decisions')
        format: sql
        rows: |
          select 'none' as run_id, scope, 'new' as segment, item_id, measure_value,
              case when (item_id = 'a') <> (scope = 'not from the top') then 1 end as pass_number
          from (values ('a', 60), ('b', 40)) as items (item_id, measure_value)
          cross join unnest(['sound', 'other H', 'other value', 'twice', 'missing', 'not from the top']) as cases (scope)
      - input: ref('int_abcd__partitions')
        format: csv
        rows: |
          run_id,pass_number,scope,segment,group_name,item_count,group_total,hhi,a_items_before,a_value_before,a_items_added,a_value_added
          none,1,sound,new,(all),2,100,5200,0,0,1,60
          none,1,other H,new,(all),2,100,5200.001,0,0,1,60
          none,1,other value,new,(all),2,100,5200,0,0,1,59
          none,1,twice,new,(all),2,100,5200,0,0,1,60
          none,1,twice,new,(all),2,100,5200,0,0,1,60
          none,1,not from the top,new,(all),2,100,5200,0,0,1,40
          none,1,no items,new,(all),2,100,5200,0,0,1,60
      - *two_items
    expect:
      format: csv
      rows: |
        scope
        other H
        other value
        twice
        missing
        not from the top
        no items

  - name: an_a_comes_from_the_one_pass_that_its_decision_names
    model: int_abcd__gate_no_item_is_a_in_two_passes
    given:
      - *run
      - input: ref('int_abcd__a_items')
        format: csv
        rows: |
          run_id,scope,item_id,pass_number,pass_name,value_ahead
          none,DC,sound,2,brand,0
          none,DC,twice,2,brand,0
          none,DC,twice,3,category,0
          none,DC,other pass,2,brand,0
          none,DC,other evidence,2,brand,0
          none,DC,no A,2,brand,0
      - input: ref('int_abcd__decisions')
        format: csv
        rows: |
          run_id,scope,item_id,computed_class,pass_number,a_pass,value_ahead
          none,DC,sound,A,2,brand,0
          none,DC,a sound B,B,,,0
          none,DC,twice,A,2,brand,0
          none,DC,other pass,A,2,category,0
          none,DC,other evidence,A,2,brand,1
          none,DC,no A,B,,,0
          none,DC,of no pass,A,,,0
    expect:
      rows: [{item_id: twice}, {item_id: other pass}, {item_id: other evidence}, {item_id: no A}, {item_id: of no pass}]

  - name: an_item_has_one_class_that_something_accounts_for
    model: int_abcd__gate_one_class_per_item_and_scope
    given:
      - *run
      - input: ref('int_abcd__decisions')
        format: csv
        rows: |
          run_id,scope,item_id,segment,measure_value,computed_class,held_class,abcd_class,previous_class,reason
          none,sound,a,new,5,B,B,B,,remainder
          none,held,a,new,5,B,A,A,A,held
          none,overridden,a,new,0,D,D,A,,override
          none,twice,a,new,5,B,B,B,,remainder
          none,twice,a,new,5,B,B,B,,remainder
          none,other segment,a,in_line,5,B,B,B,,remainder
          none,no value,a,new,,D,D,D,,remainder
          none,a C worth nothing,a,new,0,C,C,C,,remainder
          none,held up from nothing,a,new,5,B,A,A,,held
          none,raised by nothing,a,new,5,B,B,A,,remainder
      - {input: "ref('stg_abcd__known_items')", rows: [{item_id: a, segment: new}]}
    expect:
      format: csv
      rows: |
        scope
        twice
        other segment
        no value
        a C worth nothing
        held up from nothing
        raised by nothing

  - name: an_item_has_a_global_row_that_describes_it_as_staging_does
    model: int_abcd__gate_one_class_per_item_and_scope
    given:
      - *run
      - input: ref('int_abcd__decisions')
        rows:
          - &sound {run_id: none, scope: "", item_id: sound, brand: Big, segment: new, measure_value: 5,
                    computed_class: B, held_class: B, abcd_class: B}
          - {<<: *sound, item_id: rebranded, brand: Wee}
      - input: ref('stg_abcd__known_items')
        format: csv
        rows: |
          item_id,brand,segment
          sound,Big,new
          rebranded,Big,new
          missing,Big,new
    expect:
      rows: [{item_id: rebranded}, {item_id: missing}]

  - name: equal_values_in_one_pool_have_one_class
    model: int_abcd__gate_equal_values_share_a_class
    given:
      - *run
      - input: ref('int_abcd__decisions')
        format: csv
        rows: |
          run_id,scope,segment,measure_value,computed_class
          none,sound,in_line,5,A
          none,sound,in_line,5,C
          none,sound,new,5,C
          none,sound,promotional,5,B
          none,split,in_line,5,C
          none,split,new,5,D
    expect:
      rows: [{scope: split}]

  - name: the_remainder_is_cut_in_value_order_with_nothing_to_spare
    model: int_abcd__gate_remainder_is_in_value_order
    given:
      - *run
      - input: ref('int_abcd__decisions')
        format: sql
        rows: |
          select 'none' as run_id, scope, 'new' as segment, unnest([50, 30, 15, 5]) as measure_value,
              unnest(split(classes, '')) as computed_class
          from (values ('sound', 'BBCD'), ('out of order', 'BBDC'), ('too few', 'BCCD'), ('too many', 'BBCC')) as cases (scope, classes)
    expect:
      rows: [{scope: out of order, last_class: C}, {scope: too few, last_class: B}, {scope: too many, last_class: C}]

  - name: h_lies_between_that_of_equal_items_and_that_of_one
    model: int_abcd__gate_hhi_is_within_bounds
    given:
      - *run
      - input: ref('int_abcd__partitions')
        format: csv
        rows: |
          run_id,group_name,item_count,hhi
          none,one item,1,10000
          none,three equal items,3,3333.3333
          none,too low,2,4999.9999
          none,too high,1,10000.0001
          none,missing,1,
    expect:
      rows: [{group_name: too low}, {group_name: too high}, {group_name: missing}]

  - name: an_override_is_one_that_the_planners_gave
    model: int_abcd__gate_holds_and_overrides_have_a_source
    given:
      - *run
      - input: ref('stg_abcd__overrides')
        format: csv
        rows: |
          item_id,scope_key,abcd_class,reason,is_in_date,is_rejected
          sound,dc,A,Key,true,false
          dropped,dc,A,Key,true,false
          other class,dc,B,Key,true,false
          ended,dc,A,Key,false,false
          sound everywhere,*,A,Key,true,false
          sound everywhere,dc,B,Own,true,false
          everywhere over its own,*,A,Key,true,false
          everywhere over its own,dc,B,Own,true,false
          not everywhere,*,A,Key,true,false
      - input: ref('int_abcd__decisions')
        format: csv
        rows: |
          run_id,scope,item_id,computed_class,held_class,abcd_class,reason,override_reason,previous_class,cycles_lower
          none,DC,sound,C,C,A,override,Key,,0
          none,Shop,sound,C,C,C,remainder,,,0
          none,DC,dropped,C,C,C,remainder,,,0
          none,DC,other class,C,C,A,override,Key,,0
          none,DC,ended,C,C,A,override,Key,,0
          none,DC,made up,C,C,A,override,Key,,0
          none,DC,sound everywhere,C,C,B,override,Own,,0
          none,Shop,sound everywhere,C,C,A,override,Key,,0
          none,DC,everywhere over its own,C,C,A,override,Key,,0
          none,Shop,not everywhere,C,C,C,remainder,,,0
          none,DC,held with no last cycle,C,A,A,held,,A,1
    expect:
      format: csv
      rows: |
        item_id
        dropped
        other class
        ended
        made up
        everywhere over its own
        not everywhere
        held with no last cycle

  - name: a_hold_follows_from_the_last_cycle
    model: int_abcd__gate_holds_and_overrides_have_a_source
    overrides:
      macros: {abcd.staged_run: {run_id: now, previous_run_id: last, method: {demote_after: 2}}}
    given:
      - *run
      - {input: "ref('stg_abcd__overrides')", rows: []}
      - input: ref('int_abcd__decisions')
        format: csv
        rows: |
          run_id,scope,item_id,computed_class,held_class,reason,previous_class,cycles_lower
          last,dc,held,A,A,a_pass,,0
          now,DC,held,B,A,held,A,1
          last,dc,demoted,B,A,held,A,1
          now,DC,demoted,B,B,remainder,A,0
          last,dc,dropped,A,A,a_pass,,0
          now,DC,dropped,B,B,remainder,A,0
          last,dc,held too long,B,A,held,A,1
          now,DC,held too long,B,A,held,A,2
    expect:
      rows: [{item_id: dropped}, {item_id: held too long}]

  - name: every_value_is_the_one_that_staging_read
    model: int_abcd__gate_totals_reconcile_with_the_input
    given:
      - *run
      - input: ref('stg_abcd__forecasts')
        format: csv
        rows: |
          item_id,location,measure_value,units,has_horizon_rows,is_rejected
          sound,DC,5,1,true,false
          sound,Closed,0,0,false,false
          Total,DC,50,1,true,true
          sample,,0,7,true,false
          changed,,5,1,true,false
          lost here,DC,0,0,true,false
      - {input: "ref('stg_abcd__items')", rows: [{item_id: unsold, is_rejected: false}, {item_id: lost, is_rejected: false}]}
      - {input: "ref('stg_abcd__known_items')", rows: [{item_id: sample, segment: promotional}]}
      - input: ref('int_abcd__decisions')
        format: sql
        rows: |
          select 'none' as run_id, * from (values
              ('', 'sound', 5), ('DC', 'sound', 5), ('', 'sample', 7), ('', 'unsold', 0),
              ('', 'changed', 5.0001), ('', 'lost here', 0), ('', 'made up', 0)
          ) as decisions (scope, item_id, measure_value)
    expect:
      rows: [{item_id: changed}, {item_id: lost here}, {item_id: lost}, {item_id: made up}]

  - name: a_receipt_accounts_for_every_row_and_is_stored_as_it_was_staged
    model: int_abcd__gate_receipt_adds_up
    given:
      - *run
      - input: ref('int_abcd__receipts')
        rows:
          - &whole {run_id: none, receipt_id: none, input_name: forecasts, source_name: whole.csv, sha256: abc, rows_read: 21,
                    rows_in_horizon: 1, rows_outside_horizon: 2, rows_filtered_out: 3, rows_that_are_totals: 4, rows_that_are_bad: 5,
                    rows_without_data: 6, amount_in_horizon: 9}
          - {<<: *whole, input_name: items, source_name: lost a row.csv, rows_read: 22}
          - {<<: *whole, input_name: items, source_name: another hash.csv, sha256: def}
      - input: ref('int_abcd__checked_receipt')
        rows:
          - &staged {receipt_id: none, input_name: forecasts, source_name: whole.csv, sha256: abc, rows_read: 21,
                     rows_in_horizon: 1, rows_outside_horizon: 2, rows_filtered_out: 3, rows_that_are_totals: 4, rows_that_are_bad: 5,
                     rows_without_data: 6, amount_in_horizon: 9}
          - {<<: *staged, input_name: items, source_name: lost a row.csv, rows_read: 22}
          - {<<: *staged, input_name: items, source_name: another hash.csv}
      - input: ref('stg_abcd__forecasts')
        rows: [{horizon_row_count: 1, measure_value: 9, is_rejected: false}, {horizon_row_count: 4, measure_value: 9, is_rejected: true}]
    expect:
      rows: [{source_name: lost a row.csv}, {source_name: another hash.csv}, {source_name: another hash.csv}]

  - name: a_receipt_has_the_amount_that_the_run_was_made_from
    model: int_abcd__gate_receipt_adds_up
    given:
      - *run
      - &stored_receipt {input: "ref('int_abcd__receipts')", rows: [*whole]}
      - &staged_receipt {input: "ref('int_abcd__checked_receipt')", rows: [*staged]}
      - {input: "ref('stg_abcd__forecasts')", rows: [{horizon_row_count: 1, measure_value: 9.0001, is_rejected: false}]}
    expect: &other_horizon
      rows: [{source_name: the forecasts together}]

  - name: a_receipt_has_the_rows_that_the_run_was_made_from
    model: int_abcd__gate_receipt_adds_up
    given:
      - *run
      - *stored_receipt
      - *staged_receipt
      - {input: "ref('stg_abcd__forecasts')", rows: [{horizon_row_count: 2, measure_value: 9, is_rejected: false}]}
    expect: *other_horizon
