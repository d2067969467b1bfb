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
      select '' as scope_key, *, false as looks_back, true as has_rows, 1 as unit_value, 0 as horizon_units,
          item_id = 'unpriced' as lacks_price,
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
      select *, 1 as measure_value from (values
          ('r', '', 'usual', 'Big', 'A'), ('r', '', 'small', 'Wee', 'B'), ('r', '', 'launch', 'Big', 'C'), ('r', '', 'idle', 'Big', 'D'),
          ('r', '', 'not so small', 'Mid', 'B'), ('r', 'Unopened', 'launch', null, 'A'), ('backfill', '', 'usual', 'Big', 'D')
      ) as decisions (run_id, scope, item_id, brand, abcd_class)
  - &expected
    input: ref('int_abcd__expected_demand')
    rows:
      - {scope_key: "", item_id: usual, month_count: 3, kept_share: 1, revenue: 999, mean_demand: 100, standard_deviation: 25}
      - {scope_key: "", item_id: not so small, month_count: 3, kept_share: 0.2, revenue: 1, mean_demand: 100, standard_deviation: 25}
      - {scope_key: "", item_id: small, month_count: 1, kept_share: 0.5, revenue: 0, mean_demand: 30, standard_deviation: 30}
      - {scope_key: "", item_id: launch, month_count: 0, kept_share: 1, revenue: 0, expected_demand: 80, months_covered: 2}
      - {scope_key: unopened, item_id: launch, month_count: 0, kept_share: 1, revenue: 0, expected_demand: 10, months_covered: 2}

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
      - input: ref('stg_abcd__known_items')
        rows: [{item_id: unplanned}, {item_id: in units}, {item_id: listed}, {item_id: sold}, {item_id: unpriced}]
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
        item_id,units_1,units_2,units_3,unit_value,has_rows,lacks_price
        in units,0,150,75,0.02,true,false
        listed,20,60,40,5,true,false
        sold,150,150,150,3,true,false
        unpriced,0,0,0,,true,true
        unplanned,0,0,0,,false,false

  - name: demand_leans_on_the_plan_for_a_year_and_is_never_over_twice_it
    description: With no row in the plan, an item keeps to its sales while it sells. The plan is doubted if it is over twice the result.
    model: int_abcd__expected_demand
    given:
      - input: ref('stg_abcd__sales')
        format: sql
        rows: |
          select item_id, null::text as location, false as is_rejected, unnest(units)::decimal(30, 4) as units,
              unnest(units) as measure_value, 12 - len(units) + generate_subscripts(units, 1) as month_number
          from (values
              ('steady', repeat([100], 12)), ('ending', repeat([80, 120], 6)), ('launched', [10]), ('season', repeat([100], 12)),
              ('double', repeat([100], 12)), ('gone', repeat([100], 9) || [0, 0, 0]), ('unplanned', repeat([100], 9) || [60, 0, 0]),
              ('returned', [30, -5, 30])
          ) as sales (item_id, units)
      - input: ref('int_abcd__stock_plan')
        format: sql
        rows: |
          select '' as scope_key, *, false as looks_back, item_id = 'unpriced' as lacks_price, 1 as unit_value,
              units_1 + units_2 + units_3 as horizon_units, 0 as units_4, 0 as units_5, 0 as units_6, 0 as units_7, 0 as units_8,
              0 as units_9, 0 as units_10, 0 as units_11, 0 as units_12, 0 as units_13, 0 as units_14
          from (values
              ('steady', true, 100, 100, 100), ('ending', true, 10, 0, 0), ('launched', true, 130, 130, 130),
              ('season', true, 100, 400, 100), ('double', true, 200, 200, 0), ('gone', false, 0, 0, 0), ('unplanned', false, 0, 0, 0),
              ('launch', true, 30, 50, 70), ('slow', true, 30, 50, 70), ('unpriced', true, 0, 0, 0)
          ) as plan (item_id, has_rows, units_1, units_2, units_3)
      - {input: "ref('stg_abcd__lead_times')", rows: [{item_id: slow, scope_key: "", lead_time_days: 45}]}
    expect:
      format: csv
      rows: |
        item_id,demand_rule,month_count,expected_demand,kept_share,horizon_demand,is_against_plan,lacks_price
        steady,sales,12,200,1,300,false,false
        ending,twice_the_plan,12,20,0.1,10,false,false
        launched,blend,1,240,1,390,false,false
        gone,ended,12,0,0,900,false,false
        unplanned,sales,12,160,1,960,false,false
        season,sales,12,200,1,600,true,false
        double,sales,12,200,1,400,false,false
        returned,sales,3,40,1,60,false,false
        launch,plan,0,80,1,150,false,false
        slow,plan,0,115,1,150,false,false
        unpriced,sales,0,0,1,0,false,true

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
    description: A location with no sales borrows the global variation. A brand with under 0.1% of the revenue has a floor. Both shrink with the demand.
    model: int_abcd__demand
    given: [*current_run, *classes, *expected]
    expect:
      rows:
        - {scope: "", item_id: usual, pooled_variation: 0.25, sigma: 25, safety_factor: 2, small_brand_floor: 0}
        - {scope: "", item_id: small, pooled_variation: 0.25, sigma: 7.5, safety_factor: 1.75, small_brand_floor: 30}
        - {scope: "", item_id: not so small, pooled_variation: 0.25, sigma: 5, safety_factor: 1.75, small_brand_floor: 0}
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
          run_id,abcd_class,demand_rule,month_count,mean_demand,expected_demand,planned_demand,months_covered,sigma,safety_factor,small_brand_floor,is_against_plan,has_one_big_month,is_sold_in_fractions
          r,B,plan,0,46,115,115,2.5,22.8,2,0,false,false,false
          r,D,sales,12,100,200,500,2,0,2,0,true,false,false
          r,A,blend,1,10,240,260,2,0,2,0,false,false,false
          r,A,twice_the_plan,12,100,20,10,2,0,2,0,false,false,false
          r,D,ended,12,75,0,0,2,0,2,0,false,false,false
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
            and 0 of safety stock for class D. Check it: the plan has 500 for the next 2 months.
        - safety_stock: 0
          explanation: >-
            Order up to 240: 240 for the next 2 months, between the 260 in its plan and the 10 a month that it sold in the last month,
            and 0 of safety stock for class A.
        - safety_stock: 0
          explanation: >-
            Order up to 20: 20 for the next 2 months, which is twice its plan, though it sold 100 a month in the last 12 months,
            and 0 of safety stock for class A.
        - safety_stock: 0
          explanation: "No stock: it is not in the plan, and has not sold in the last 3 months."
        - safety_stock: 85
          explanation: >-
            Order up to 145: 60 for the next 2 months, at the 30 a month that it sold in the last month,
            and 85 of safety stock for a small brand. Check it: one month had more than half of its demand in the last 12.
        - safety_stock: 0.014142
          explanation: >-
            Order up to 0.1141: 0.1 for the next 2 months, at the 0.05 a month that it sold in the last 12 months,
            and 0.0141 of safety stock for class D.
        - safety_stock: 0
          explanation: "No stock: it had no demand in the last 12 months, and has no plan for the next 2 months."
