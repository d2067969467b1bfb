version: 2

# The paper's own examples are in models/intermediate, and run with the demo. With no run staged, a run's id is `none`.
anchors:
  - &first_build {is_incremental: false}
  - &run
    input: ref('int_abcd__run')
    rows: [{run_id: none, threshold_a: 0.25, threshold_b: 0.65, threshold_c: 0.95, remainder_by_segment: false}]
  - &hard_values
    input: ref('int_abcd__portfolio')
    format: sql
    rows: |
      select scope, 'in_line' as segment,
          generate_subscripts(amounts, 1)::text as item_id, unnest(amounts)::decimal(18, 4) as measure_value
      from (values
          ('floats', ['0.6', '0.3', '0.3', '0.3', '0.3', '0.2', '0.2', '0.2']),
          ('zeros', ['100', '50', '0', '0']),
          ('a hair under', ['24999999999999.9999', '24000000000000', '23000000000000', '15000000000000', '13000000000000.0001'])
      ) as cases (scope, amounts)
  - &eight_items
    input: ref('int_abcd__portfolio')
    format: csv
    rows: |
      scope,segment,item_id,group_brand,group_category,measure_value
      DC,in_line,p,Big,Skin,400
      DC,in_line,q,Big,Skin,300
      DC,in_line,r,Big,Hair,90
      DC,in_line,s,Big,Hair,80
      DC,in_line,t,Mid,Hair,60
      DC,in_line,u,Mid,Skin,30
      DC,in_line,v,Wee,Hair,25
      DC,in_line,w,Wee,Skin,15
  - &first_pass
    input: ref('int_abcd__a_pass_unconstrained')
    rows: [{run_id: none, scope: DC, item_id: p}, {run_id: another, scope: DC, item_id: t}]
  - &brand_pass
    input: ref('int_abcd__a_pass_brand')
    rows: [{run_id: none, scope: DC, item_id: t}, {run_id: none, scope: DC, item_id: v}]
  - &three_segments
    input: ref('int_abcd__portfolio')
    format: csv
    rows: |
      scope,segment,item_id,measure_value
      DC,in_line,old,90
      DC,new,launch,5
      DC,promotional,sample,1
  - &no_a_items {input: "ref('int_abcd__a_items')", rows: []}

unit_tests:
  - name: the_first_pass_compares_exactly
    model: int_abcd__a_pass_unconstrained
    overrides: {macros: *first_build}
    given: [*run, *hard_values]
    expect:
      format: csv
      rows: |
        scope,item_id
        floats,1
        zeros,1
        a hair under,1
        a hair under,2

  - name: each_segment_has_its_own_first_pass
    model: int_abcd__a_pass_unconstrained
    overrides: {macros: *first_build}
    given: [*run, *three_segments]
    expect:
      rows: [{item_id: old, group_total: 90}, {item_id: launch, group_total: 5}, {item_id: sample, group_total: 1}]

  - name: a_brand_that_has_its_share_gains_no_a
    model: int_abcd__a_pass_brand
    overrides: {macros: *first_build, vars: {abcd_concentration_bands: []}}
    given: [*run, *eight_items, *first_pass]
    expect:
      rows: [{item_id: t}, {item_id: v}]

  - name: a_concentrated_brand_has_a_higher_threshold
    model: int_abcd__a_pass_brand
    overrides: {macros: *first_build}
    given: [*run, *eight_items, *first_pass]
    expect:
      format: csv
      rows: |
        item_id,value_ahead,hhi,threshold_a
        q,400,3494.5171,0.55
        t,0,5555.5556,0.55
        v,0,5312.5,0.55

  - name: a_band_starts_at_its_min_hhi
    model: int_abcd__a_pass_brand
    overrides: {macros: *first_build, vars: {abcd_concentration_bands: [{min_hhi: 5312.5, threshold_a: 0.65}]}}
    given: [*run, *eight_items, *first_pass]
    expect:
      rows: [{item_id: t}, {item_id: v}, {item_id: w}]

  - name: min_share_skips_a_group_that_is_under_it
    model: int_abcd__a_pass_brand
    overrides: {macros: *first_build, vars: {abcd_passes: [{name: brand, min_share: 0.09}]}}
    given: [*run, *eight_items, *first_pass]
    expect:
      rows: [{item_id: q}, {item_id: t}]

  - name: a_location_follows_the_local_min_items
    model: int_abcd__a_pass_brand
    overrides: {macros: *first_build, vars: {abcd_passes: [{name: brand, min_items: 60, local: {min_items: 4}}]}}
    given: [*run, *eight_items, *first_pass]
    expect:
      rows: [{item_id: q}]

  - name: top_up_counts_the_earlier_a_items_as_ahead
    model: int_abcd__a_pass_category
    overrides: {macros: *first_build, vars: {abcd_concentration_bands: [{min_hhi: 2800, threshold_a: 0.5}]}}
    given: [*run, *eight_items, *first_pass, *brand_pass]
    expect:
      rows: [{item_id: r, value_ahead: 85}]

  - name: rerank_goes_by_value_alone
    model: int_abcd__a_pass_category
    overrides: {macros: *first_build, vars: {abcd_concentration_bands: [], abcd_pass_mode: rerank}}
    given: [*run, *eight_items, *first_pass, *brand_pass]
    expect:
      rows: [{item_id: r, value_ahead: 0}]

  - name: the_remainder_compares_exactly_and_ties_share_a_class
    model: int_abcd__remainder
    given:
      - *run
      - *hard_values
      - input: ref('int_abcd__a_items')
        format: csv
        rows: |
          scope,item_id
          floats,1
          zeros,1
          a hair under,1
          a hair under,2
    expect:
      format: csv
      rows: |
        scope,item_id,computed_class
        floats,2,B
        floats,3,B
        floats,4,B
        floats,5,B
        floats,6,C
        floats,7,C
        floats,8,C
        zeros,2,B
        zeros,3,D
        zeros,4,D
        a hair under,3,B
        a hair under,4,B
        a hair under,5,C

  - name: new_items_share_the_remainders_pool_and_promotional_ones_do_not
    model: int_abcd__remainder
    given: [*run, *three_segments, *no_a_items]
    expect:
      rows: [{item_id: old, computed_class: B}, {item_id: launch, computed_class: D}, {item_id: sample, computed_class: B}]

  - name: by_segment_new_items_have_a_pool_of_their_own
    model: int_abcd__remainder
    given:
      - input: ref('int_abcd__run')
        rows: [{threshold_a: 0.25, threshold_b: 0.65, threshold_c: 0.95, remainder_by_segment: true}]
      - *three_segments
      - *no_a_items
    expect:
      rows: [{item_id: old, computed_class: B}, {item_id: launch, computed_class: B}, {item_id: sample, computed_class: B}]

  - name: an_item_is_valued_over_all_its_locations_and_at_each
    description: Spellings that differ by case are one location. A promotional item is valued in units.
    model: int_abcd__portfolio
    given:
      - &by_location
        input: ref('stg_abcd__forecasts')
        format: csv
        rows: |
          item_id,location,measure_value,units,has_horizon_rows,is_rejected
          a,NA,20,1,true,false
          a,na,10,1,true,false
          a,Shop,5,1,true,false
          a,Shop,500,1,true,true
          a,Closed,0,0,false,false
          sample,Shop,0,7,true,false
      - &known_items
        input: ref('stg_abcd__known_items')
        format: csv
        rows: |
          item_id,segment,measure_value,has_horizon_rows
          a,in_line,35,true
          sample,promotional,7,true
          unsold,in_line,0,false
      - input: ref('stg_abcd__overrides')
        rows:
          - {item_id: a, scope_key: shop, abcd_class: D, reason: Recalled, is_in_date: true, is_rejected: false}
          - {item_id: a, scope_key: shop, abcd_class: D, reason: Twice, is_in_date: true, is_rejected: false}
          - {item_id: a, scope_key: "", abcd_class: A, reason: Ended, is_in_date: false, is_rejected: false}
          - {item_id: unsold, scope_key: "", abcd_class: A, reason: Key, is_in_date: true, is_rejected: false}
      - &no_issues {input: "ref('int_abcd__issues')", rows: []}
    expect:
      rows:
        - {scope: "", item_id: a, measure_value: 35, override_reason: null}
        - {scope: NA, item_id: a, measure_value: 30, override_reason: null}
        - {scope: Shop, item_id: a, measure_value: 5, override_reason: Recalled}
        - {scope: "", item_id: sample, measure_value: 7, override_reason: null}
        - {scope: Shop, item_id: sample, measure_value: 7, override_reason: null}
        - {scope: "", item_id: unsold, measure_value: 0, override_reason: Key}

  - name: an_override_for_everywhere_gives_way_to_one_that_names_the_place
    model: int_abcd__portfolio
    given:
      - *by_location
      - *known_items
      - input: ref('stg_abcd__overrides')
        rows:
          - {item_id: a, scope_key: "*", abcd_class: A, reason: Key, approved_by: Sales, is_in_date: true, is_rejected: false}
          - {item_id: a, scope_key: shop, abcd_class: D, reason: Recalled, is_in_date: true, is_rejected: false}
          - {item_id: a, scope_key: na, abcd_class: C, reason: Ended, is_in_date: false, is_rejected: false}
          - {item_id: sample, scope_key: "*", abcd_class: B, reason: Gift, is_in_date: true, is_rejected: false}
          - {item_id: sample, scope_key: "", abcd_class: C, reason: Global, is_in_date: true, is_rejected: false}
      - *no_issues
    expect:
      rows:
        - {scope: "", item_id: a, override_class: A, override_reason: Key, override_approved_by: Sales}
        - {scope: NA, item_id: a, override_class: A, override_reason: Key, override_approved_by: Sales}
        - {scope: Shop, item_id: a, override_class: D, override_reason: Recalled, override_approved_by: null}
        - {scope: "", item_id: sample, override_class: C, override_reason: Global, override_approved_by: null}
        - {scope: Shop, item_id: sample, override_class: B, override_reason: Gift, override_approved_by: null}
        - {scope: "", item_id: unsold, override_class: null, override_reason: null, override_approved_by: null}

  - name: variation_is_over_the_months_that_count_for_the_item
    description: With abcd_local off, there is only the global scope.
    model: int_abcd__portfolio
    overrides: {vars: {abcd_horizon_months: 4, abcd_local: false}}
    given:
      - input: ref('stg_abcd__forecasts')
        format: csv
        rows: |
          item_id,location,first_period,measure_value,measure_value_1,measure_value_2,measure_value_3,measure_value_4,has_horizon_rows,is_rejected
          flat,odd,2027-01-01,10,5,,5,,true,false
          flat,even,2027-02-01,10,,5,,5,true,false
          on the x limit,odd,2027-01-01,8,1,3,1,3,true,false
          on the y limit,odd,2027-01-01,8,0,4,,4,true,false
          lumpy,odd,2027-03-01,9,,,9,,true,false
          launch,odd,2027-03-01,18,,,9,9,true,false
          nothing,odd,2027-01-01,0,0,0,0,0,true,false
          undated,odd,,9,,,,,true,false
      - input: ref('stg_abcd__known_items')
        format: csv
        rows: |
          item_id,month_count,has_horizon_rows
          flat,4,true
          on the x limit,4,true
          on the y limit,4,true
          lumpy,4,true
          launch,2,true
          nothing,4,true
          undated,4,true
      - {input: "ref('stg_abcd__overrides')", rows: []}
      - *no_issues
    expect:
      format: csv
      rows: |
        item_id,coefficient_of_variation
        flat,0
        on the x limit,0.5
        on the y limit,1
        lumpy,1.7321
        launch,0
        nothing,
        undated,

  - name: an_override_wins_over_a_hold_and_a_hold_over_the_computed_class
    description: A demotion takes three cycles here. A location may have changed its case since the last.
    model: int_abcd__decisions
    overrides:
      vars: {abcd_demote_after: 3}
      macros: {is_incremental: false, abcd.staged_run: {run_id: none, previous_run_id: last}}
    given:
      - *run
      - input: ref('int_abcd__portfolio')
        format: csv
        rows: |
          scope,item_id,measure_value,override_class,coefficient_of_variation
          DC,promoted,9,,0.5
          DC,held,5,,0.5001
          DC,held again,5,,1
          DC,demoted,5,,1.0001
          DC,overridden,5,D,
          DC,entrant,0,,
      - {input: "ref('int_abcd__a_items')", rows: [{run_id: none, scope: DC, item_id: promoted}]}
      - input: ref('int_abcd__remainder')
        format: csv
        rows: |
          scope,item_id,computed_class
          DC,held,B
          DC,held again,C
          DC,demoted,B
          DC,overridden,B
          DC,entrant,D
      - input: this
        format: csv
        rows: |
          run_id,scope,item_id,held_class,cycles_lower
          last,dc,promoted,C,1
          last,dc,held,A,0
          last,dc,held again,A,1
          last,dc,demoted,A,2
          last,dc,overridden,A,0
          another,dc,entrant,A,0
    expect:
      format: csv
      rows: |
        item_id,abcd_class,held_class,computed_class,reason,cycles_lower,xyz_class
        promoted,A,A,A,a_pass,0,X
        held,A,A,B,held,1,Y
        held again,A,A,C,held,2,Y
        demoted,B,B,B,remainder,0,Z
        overridden,D,A,B,override,1,
        entrant,D,D,D,no_positive_value,0,

  - name: table_5_has_its_optimum_at_five_items
    description: Three brands of one item make the paper's second portfolio, in which J is 60 and j is 3.
    model: abcd__productivity_curve
    given:
      - {input: "ref('abcd__published_runs')", rows: [{run_id: r, is_current: true}]}
      - input: ref('abcd__published_decisions')
        format: sql
        rows: |
          select '' as scope, 'in_line' as segment, true as is_current, measure_value::decimal(18, 4) as measure_value,
              case when measure_value = 100 then 1 end as configured_pass_number
          from unnest([100, 90, 80, 70, 60, 50, 40]) as items (measure_value)
          union all
          select '', 'in_line', true, 20, 2 from range(3)
    expect:
      format: csv
      rows: |
        item_count,productivity,blended_productivity,is_optimum
        1,100,40,false
        2,95,50,false
        3,90,55,false
        4,85,57.1429,false
        5,80,57.5,true
        6,75,56.6667,false
        7,70,55,false
        8,63.75,55,false
        9,58.8889,55,false
        10,55,55,false
