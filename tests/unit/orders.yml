version: 2

anchors:
  - &by_location
    input: ref('stg_abcd__inventory')
    format: csv
    rows: |
      item_id,location,scope_key,on_hand,on_order,is_rejected
      a,North,north,5,1,false
      a,North,north,2,0,false
      a,South,south,30,0,false
      Total,,,37,1,true
  - &sizes {input: "ref('stg_abcd__order_sizes')", rows: [{item_id: a, min_order: 10}]}
  - &no_sizes {input: "ref('stg_abcd__order_sizes')", rows: []}
  - &held
    input: ref('int_abcd__held_stock')
    rows: [{item_id: a, scope_key: north, on_hand: 7, on_order: 1}, {item_id: a, scope_key: south, on_hand: 30, on_order: 0}]
  - &items {input: "ref('stg_abcd__known_items')", rows: [{item_id: a, segment: in_line, measure_value: 100}]}

unit_tests:
  - name: an_order_fills_the_level_in_a_size_that_can_be_placed_and_the_short_go_first_in_their_class
    model: abcd__orders
    given:
      - {input: "ref('abcd__published_runs')", rows: [{run_id: r, is_current: true}, {run_id: old, is_current: false}]}
      - input: ref('int_abcd__positions')
        format: csv
        rows: |
          run_id,scope,item_id,abcd_class,measure_value,order_up_to,on_hand,on_order,min_order,order_multiple,lead_time_demand,horizon_demand,unit_value
          r,N,large,A,900,260,100,50,,,100,1200,2
          r,N,short,A,500,260,60,39,,,100,1200,2
          r,N,raised,B,950,260,255,0,50,24,100,1200,
          r,N,exact,B,20,0.3,0,0,,0.1,0,1,10
          r,N,enough,A,990,260,1200,0,50,,100,1200,2
          r,N,excess,D,1,20,25,15,,,10,30,2
          r,S,owed,D,1,0,-4,0,,,0,0,2
          old,N,large,A,900,260,0,0,,,100,1200,2
    expect:
      format: csv
      rows: |
        item_id,order_quantity,order_value,is_short,excess_units,excess_value,priority
        short,161,322,true,0,0,1
        large,110,220,false,0,0,2
        raised,72,,false,0,,3
        exact,0.3,3,false,0,0,4
        enough,0,0,false,0,0,
        excess,0,0,false,10,20,
        owed,4,8,true,0,0,1

  - name: stock_adds_up_at_each_location
    model: int_abcd__held_stock
    given:
      - *by_location
      - {input: "ref('int_abcd__expected_demand')", rows: [{scope_key: north, is_planned: true}]}
    expect:
      rows: [{scope_key: north, on_hand: 7, on_order: 1}, {scope_key: south, on_hand: 30, on_order: 0}]

  - name: with_no_local_levels_all_locations_are_one_stock
    model: int_abcd__held_stock
    given:
      - *by_location
      - input: ref('int_abcd__expected_demand')
        rows: [{scope_key: "", is_planned: true}, {scope_key: north, is_planned: false}]
    expect:
      rows: [{scope_key: "", on_hand: 37, on_order: 1}]

  - name: a_local_level_has_the_stock_at_its_location_or_none
    model: int_abcd__positions
    given:
      - *held
      - *sizes
      - input: ref('abcd__stock_levels')
        rows: [{item_id: a}, {item_id: a, location: NORTH}, {item_id: b, location: NORTH}]
      - input: ref('int_abcd__demand')
        rows:
          - {item_id: a, scope: ""}
          - {item_id: a, scope: NORTH, expected_demand: 150, months_covered: 1.5}
          - {item_id: b, scope: NORTH, expected_demand: 10, months_covered: 1}
    expect:
      rows:
        - {scope: NORTH, item_id: a, on_hand: 7, on_order: 1, min_order: 10, lead_time_demand: 50}
        - {scope: NORTH, item_id: b, on_hand: 0, on_order: 0, min_order: null, lead_time_demand: 0}

  - name: one_stock_stands_against_the_global_level_alone
    model: int_abcd__positions
    given:
      - {input: "ref('int_abcd__held_stock')", rows: [{item_id: a, scope_key: "", on_hand: 37}]}
      - *sizes
      - {input: "ref('abcd__stock_levels')", rows: [{item_id: a}, {item_id: a, location: NORTH}]}
      - {input: "ref('int_abcd__demand')", rows: [{item_id: a, scope: ""}, {item_id: a, scope: NORTH}]}
    expect:
      rows: [{scope: "", on_hand: 37}]

  - name: an_inventory_that_does_not_fit_the_plan_is_doubted
    model: int_abcd__inventory_issues
    given:
      - input: ref('int_abcd__held_stock')
        rows: [{item_id: a, scope_key: north, on_hand: 10, on_order: -1}, {item_id: "7", scope_key: north, on_hand: 30, on_order: 0}]
      - *items
      - input: ref('stg_abcd__inventory')
        format: csv
        rows: |
          item_id,location,scope_key,on_hand,on_order,is_rejected
          a,North,north,5,0,false
          a,North,north,5,-1,false
          7,North,north,30,0,false
      - input: ref('stg_abcd__forecasts')
        format: csv
        rows: |
          item_id,location,measure_value,has_horizon_rows,is_rejected
          a,North,79,true,false
          007,North,20,true,false
          a,South,1,true,false
      - input: ref('stg_abcd__columns')
        rows: [{input_name: inventory, header: In transit, ignored_because: not ours, is_unlisted: true}]
      - input: ref('stg_abcd__order_sizes')
        rows: [{item_id: b, min_order: 5}, {item_id: b, min_order: 6}, {item_id: c, order_multiple: -1}]
    expect:
      format: csv
      rows: |
        issue,value
        missing_inventory,007
        missing_inventory,South
        missing_inventory,7
        unclassified_stock,7
        repeated_rows,a
        unread_on_order,
        bad_quantity,a
        bad_quantity,b
        bad_quantity,c

  - name: lots_add_up_and_a_fifth_of_the_value_may_have_no_row
    model: int_abcd__inventory_issues
    given:
      - *held
      - *items
      - *by_location
      - *no_sizes
      - input: ref('stg_abcd__forecasts')
        format: csv
        rows: |
          item_id,location,measure_value,has_horizon_rows,is_rejected
          a,North,79,true,false
          b,North,20,true,false
          a,South,1,true,false
      - {input: "ref('stg_abcd__columns')", rows: [{input_name: inventory, header: Lot No, ignored_because: not ours, is_unlisted: true}]}
    expect:
      rows: [{issue: null}]
