version: 2

# The sales' month 12 is the last before the cycle.
anchors:
  - &no_lead_times {input: "ref('stg_abcd__lead_times')", rows: []}
  - &sold
    input: ref('stg_abcd__sales')
    format: sql
    rows: |
      select item_id, null::text as location, false as is_rejected, unnest(units)::decimal(30, 4) as units,
          unnest(units) as measure_value, 12 - len(units) + generate_subscripts(units, 1) as month_number
      from (values
          ('usual', [75, 100, 125]), ('ending', [100, 100]), ('season', [100, 100]), ('double', [100, 100]),
          ('returned', [30, -5, 30]), ('trickle', [1, 0, 0, 0])
      ) as sales (item_id, units)
  - &planned
    input: ref('int_abcd__stock_plan')
    format: sql
    rows: |
      select '' as scope_key, *, false as looks_back, item_id = 'unpriced' as lacks_price,
          0 as units_4, 0 as units_5, 0 as units_6, 0 as units_7, 0 as units_8, 0 as units_9,
          0 as units_10, 0 as units_11, 0 as units_12, 0 as units_13, 0 as units_14
      from (values
          ('usual', 100, 100, 100), ('ending', 10, 0, 0), ('season', 100, 400, 100), ('double', 200, 200, 0),
          ('trickle', 0, 0, 0), ('launch', 30, 50, 70), ('slow', 30, 50, 70), ('unpriced', 0, 0, 0)
      ) as plan (item_id, units_1, units_2, units_3)
  - &current_run
    input: ref('abcd__runs')
    rows: [{publication_number: 1, run_id: r, is_backfill: false}, {publication_number: 2, run_id: backfill, is_backfill: true}]
  - &classes
    input: ref('abcd__published_decisions')
    format: sql
    rows: |
      select * from (values
          ('r', '', 'usual', 'Big', 'A'), ('r', '', 'small', 'Wee', 'B'), ('r', '', 'launch', 'Big', 'C'), ('r', '', 'idle', 'Big', 'D'),
          ('r', '', 'not so small', 'Mid', 'B'), ('r', 'Unopened', 'launch', null, 'A'), ('backfill', '', 'usual', 'Big', 'D')
      ) as decisions (run_id, scope, item_id, brand, abcd_class)
  - &expected
    input: ref('int_abcd__expected_demand')
    rows:
      - {scope_key: "", item_id: usual, month_count: 3, revenue: 999, mean_demand: 100, standard_deviation: 25}
      - {scope_key: "", item_id: not so small, month_count: 3, revenue: 1, mean_demand: 100, standard_deviation: 25}
      - {scope_key: "", item_id: small, month_count: 1, revenue: 0, mean_demand: 30, standard_deviation: 30}
      - {scope_key: "", item_id: launch, month_count: 0, revenue: 0, expected_demand: 80, months_covered: 2}
      - {scope_key: unopened, item_id: launch, month_count: 0, revenue: 0, expected_demand: 10, months_covered: 2}

unit_tests:
  - name: a_lead_time_is_in_days_whatever_its_unit
    description: Months win over days. One that is out of range or no whole month has no days.
    model: stg_abcd__lead_times
    given:
      - input: ref('stg_abcd__items')
        format: csv
        rows: |
          item_id,lead_time_months,lead_time_days,lead_time_weeks,is_rejected
          both,2,15,,false
          weeks,,,"1,5",false
          longest,,366,,false
          too long,13,,,false
          in part,1.5,,,false
          blank,,,,false
      - {input: "ref('stg_abcd__columns')", rows: []}
      - {input: "ref('stg_abcd__amounts')", rows: [{item_id: sold, location: North, lead_time_days: "10"}]}
    expect:
      format: csv
      rows: |
        item_id,lead_time_days
        both,60
        weeks,10.5
        longest,366
        too long,
        in part,
        sold,10

  - name: a_plan_in_money_becomes_units_at_the_list_price_or_the_price_sold_at
    description: A plan with no periods is spread evenly, and past the horizon the mean month goes on.
    model: int_abcd__stock_plan
    overrides: {vars: {abcd_horizon_months: 2}}
    given:
      - input: ref('stg_abcd__forecasts')
        format: csv
        rows: |
          item_id,first_period,units_1,units_2,measure_value_1,measure_value_2,units,revenue,measure_value,has_horizon_rows,is_rejected
          in units,2027-01-01,-50,150,1,1,100,2,2,true,false
          listed,2027-01-01,,,100,300,0,400,400,true,false
          sold,,,,,,0,900,900,true,false
          unpriced,,,,,,0,70,70,true,false
      - {input: "ref('stg_abcd__known_items')", rows: [{item_id: unplanned}]}
      - input: ref('stg_abcd__items')
        rows: [{item_id: listed, unit_price: 500, price_per: 100, exchange_rate: 1, is_rejected: false}]
      - input: ref('stg_abcd__sales')
        format: csv
        rows: |
          item_id,month_number,units,measure_value,is_rejected
          listed,12,10,30,false
          sold,12,10,30,false
          sold,0,10,900,false
          unpriced,12,10,0,false
    expect:
      format: csv
      rows: |
        item_id,units_1,units_2,units_3,lacks_price
        in units,0,150,75,false
        listed,20,60,40,false
        sold,150,150,150,false
        unpriced,0,0,0,true
        unplanned,0,0,0,false

  - name: demand_follows_the_sales_and_with_none_the_plan
    description: They disagree if one is over twice the other, and by a unit or more. A month of net returns has no demand.
    model: int_abcd__expected_demand
    given:
      - *sold
      - *planned
      - {input: "ref('stg_abcd__lead_times')", rows: [{item_id: slow, scope_key: "", lead_time_days: 45}]}
    expect:
      format: csv
      rows: |
        item_id,basis,month_count,expected_demand,planned_demand,is_against_plan,lacks_price
        usual,sales,3,200,200,false,false
        ending,sales,2,200,10,true,false
        season,sales,2,200,500,true,false
        double,sales,2,200,400,false,false
        returned,sales,3,40,,false,false
        trickle,sales,4,0.5,0,false,false
        launch,plan,0,80,80,false,false
        slow,plan,0,115,115,false,false
        unpriced,sales,0,0,,false,true

  - name: on_the_plan_basis_demand_follows_the_plan_wherever_there_is_one
    model: int_abcd__expected_demand
    overrides: {vars: {abcd_stock_basis: plan}}
    given: [*sold, *planned, *no_lead_times]
    expect:
      format: csv
      rows: |
        item_id,basis,expected_demand,is_against_plan
        usual,plan,200,false
        ending,plan,10,false
        season,plan,500,false
        double,plan,400,false
        returned,sales,40,false
        trickle,plan,0,false
        launch,plan,80,false
        slow,plan,80,false
        unpriced,sales,0,false

  - name: one_big_month_is_over_half_of_six_or_more
    model: int_abcd__expected_demand
    given:
      - input: ref('stg_abcd__sales')
        format: sql
        rows: |
          select item_id, null::text as location, false as is_rejected, unnest(units) as units, 1 as measure_value,
              generate_subscripts(units, 1) as month_number
          from (values ('spike', [1, 1, 1, 1, 1, 6]), ('half', [1, 1, 1, 1, 1, 5]), ('rare', [1, 1, 1, 0.5, 60])) as sales (item_id, units)
      - &no_plan {input: "ref('int_abcd__stock_plan')", rows: []}
      - *no_lead_times
    expect:
      rows:
        - {item_id: spike, has_one_big_month: true, is_sold_in_fractions: false}
        - {item_id: half, has_one_big_month: false, is_sold_in_fractions: false}
        - {item_id: rare, has_one_big_month: false, is_sold_in_fractions: true}

  - name: a_location_has_its_own_lead_time_and_deviation
    description: Without a lead time it takes the item's longest, as the global row does. With one month the deviation is the mean.
    model: int_abcd__expected_demand
    given:
      - input: ref('stg_abcd__sales')
        format: csv
        rows: |
          item_id,location,month_number,units,is_rejected
          a,N,10,75,false
          a,N,11,100,false
          a,N,12,125,false
          a,N,13,9000,false
          a,W,12,0.0001,true
          b,W,12,30,false
      - *no_plan
      - input: ref('stg_abcd__lead_times')
        format: csv
        rows: |
          item_id,scope_key,lead_time_days
          a,n,10
          a,s,45
          b,s,60
    expect:
      rows:
        - {scope_key: "", item_id: a, lead_time_days: 45, mean_demand: 100, standard_deviation: 25}
        - {scope_key: "n", item_id: a, lead_time_days: 10, mean_demand: 100, standard_deviation: 25}
        - {scope_key: "", item_id: b, lead_time_days: 60, mean_demand: 30, standard_deviation: 30}
        - {scope_key: w, item_id: b, lead_time_days: 60, mean_demand: 30, standard_deviation: 30}

  - name: sigma_lies_between_an_items_own_deviation_and_the_usual_one
    description: A location with no sales borrows the global variation. A brand with under 0.1% of the revenue has a floor.
    model: int_abcd__demand
    given: [*current_run, *classes, *expected]
    expect:
      rows:
        - {scope: "", item_id: usual, pooled_variation: 0.25, sigma: 25, safety_factor: 2, small_brand_floor: 0}
        - {scope: "", item_id: small, pooled_variation: 0.25, sigma: 15, safety_factor: 1.75, small_brand_floor: 60}
        - {scope: "", item_id: not so small, pooled_variation: 0.25, sigma: 25, safety_factor: 1.75, small_brand_floor: 0}
        - {scope: "", item_id: launch, pooled_variation: 0.25, sigma: 20, safety_factor: 1.25, small_brand_floor: 0}
        - {scope: "", item_id: idle, pooled_variation: null, sigma: 0, safety_factor: 1, small_brand_floor: 0}
        - {scope: Unopened, item_id: launch, pooled_variation: 0.25, sigma: 2.5, safety_factor: 2, small_brand_floor: 0}

  - name: a_level_is_the_demand_and_a_buffer_rounded_up
    model: abcd__stock_levels
    given:
      - {input: "ref('abcd__published_runs')", rows: [{run_id: r, is_current: true}, {run_id: old, is_current: false}]}
      - input: ref('int_abcd__demand')
        format: csv
        rows: |
          run_id,abcd_class,basis,month_count,mean_demand,expected_demand,planned_demand,months_covered,sigma,safety_factor,small_brand_floor,is_against_plan,has_one_big_month,is_sold_in_fractions
          r,B,plan,0,46,115,115,2.5,22.8,2,0,false,false,false
          r,D,sales,12,100,200,10,2,0,2,0,true,false,false
          r,C,sales,1,30,60,,2,15,2,60,false,true,false
          r,A,plan,0,0,0,0,2,9,2,0,false,false,false
          r,D,sales,12,0.05,0.1,,2,0.01,1,0,false,false,true
          old,A,sales,1,30,60,,2,15,2,0,false,false,false
    expect:
      rows:
        - safety_stock: 73
          explanation: >-
            Order up to 188: 115 in the plan for the next 2.5 months, as it has no sales to go by, and 73 of safety stock for class B.
        - safety_stock: 0
          explanation: >-
            Order up to 200: 200 for the next 2 months, at the 100 a month that it sold in the last 12 months,
            and 0 of safety stock for class D. Check it: the plan has 10 for the next 2 months.
        - safety_stock: 85
          explanation: >-
            Order up to 145: 60 for the next 2 months, at the 30 a month that it sold in the last month,
            and 85 of safety stock for a small brand. Check it: one month had more than half of its demand in the last 12.
        - safety_stock: 0.9
          explanation: >-
            Order up to 0.1141: 0.1 for the next 2 months, at the 0.05 a month that it sold in the last 12 months,
            and 0.0141 of safety stock for class D.
        - safety_stock: 0
          explanation: "No stock: it had no demand in the last 12 months, and has no plan for the next 2 months."
