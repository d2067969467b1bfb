version: 2

anchors:
  - &no_settings {input: "ref('stg_abcd__settings')", rows: []}
  - &no_sales {input: "ref('stg_abcd__sales_sums')", rows: []}
  - &no_headers {input: "ref('stg_abcd__headers')", rows: []}
  - &no_entries {input: "ref('stg_abcd__setting_entries')", rows: []}

unit_tests:
  - name: a_rows_worth_is_given_or_priced_and_then_converted
    model: stg_abcd__amounts
    overrides:
      vars: {abcd_forecasts: plan, abcd_measure: revenue}
      macros:
        abcd.input_rows: |
          select
              *, 'forecasts' as input_name, null::date as period, null::decimal(18, 4) as cost, null::decimal(18, 4) as gross_profit,
              null::decimal(18, 4) as planned_units, null::decimal(18, 4) as unit_cost, false as has_period, false as has_cost, false
              as has_gross_profit
          from (values
              ('given', true, 100, 7, 1, 3, 1, 1),
              ('converted', true, 100, 7, 1, null, 1, 0.9),
              ('a half up', true, 0.0001, 1, 1, null, 1, 0.5),
              ('a half down', true, -0.0001, 1, 1, null, 1, 0.5),
              ('own price', false, null, 10, 24, 2.5, 1, 1),
              ('own price for 4', false, null, 10, 1, 2.5, 4, 1),
              ('listed', false, null, 2, 24, null, 1, 7),
              ('unpriced', false, null, 2, 1, null, 1, 1),
              ('two barcodes', true, 100, 4006381333931, 40063813339, null, 1, 1),
              ('a barcode at a price', false, null, 4006381333931, 1, 5000, 1, 0.001)
          ) as plan (item_id, has_revenue, revenue, units, unit_factor, unit_price, price_per, exchange_rate)
    given:
      - *no_settings
      - input: ref('stg_abcd__items')
        format: csv
        rows: |
          item_id,unit_price,price_per,exchange_rate,is_rejected
          listed,5,100,2,false
          own price,99,1,1,false
          unpriced,99,1,1,true
    expect:
      format: csv
      rows: |
        item_id,base_units,measure_value,lacks_price
        given,7,100,false
        converted,7,90,false
        a half up,1,0.0001,false
        a half down,1,-0.0001,false
        own price,240,25,false
        own price for 4,10,6.25,false
        listed,48,4.8,false
        unpriced,2,,true
        two barcodes,10000000000000000,100,false
        a barcode at a price,4006381333931,10000000000000000,false

  - name: gross_profit_is_given_or_is_revenue_less_cost
    model: stg_abcd__amounts
    overrides:
      vars: {abcd_forecasts: plan, abcd_measure: gross_profit}
      macros:
        abcd.input_rows: |
          select
              *, 'forecasts' as input_name, null::date as period, null::decimal(18, 4) as planned_units, null::decimal(18, 4) as
              unit_price, null::decimal(18, 4) as unit_cost, false as has_period, 1 as price_per
          from (values
              ('given', true, 30, true, 100, true, 40, 1, 1, 2),
              ('less cost', false, null, true, 100, true, 40, 1, 1, 1),
              ('listed', false, null, false, null, false, null, 12, 1, 1),
              ('no cost', false, null, true, 100, false, null, 1, 1, 1)
          ) as plan (item_id, has_gross_profit, gross_profit, has_revenue, revenue, has_cost, cost, units, unit_factor, exchange_rate)
    given:
      - *no_settings
      - input: ref('stg_abcd__items')
        rows:
          - {item_id: listed, unit_price: 2.5, unit_cost: 1, price_per: 1, exchange_rate: 1, is_rejected: false}
    expect:
      format: csv
      rows: |
        item_id,measure_value,lacks_price
        given,60,false
        less cost,60,false
        listed,18,false
        no cost,100,true

  - name: rows_in_the_horizon_add_up_and_those_left_out_are_summed_apart
    model: stg_abcd__forecast_sums
    given:
      - input: ref('stg_abcd__amounts')
        format: csv
        rows: |
          input_name,item_id,location,month_number,is_in_horizon,measure_value,left_out_as
          forecasts,a,DC,1,true,10,
          forecasts,a,DC,1,true,-2,
          forecasts,a,DC,12,true,4,
          forecasts,a,DC,13,false,1000,
          forecasts,a,DC,1,true,70,filter
          forecasts," b ","New  York",2,true,3,
          forecasts,past,DC,0,false,50,
          forecasts,,DC,1,true,1,
          forecasts,#N/A,DC,1,true,1,
    expect:
      format: csv
      rows: |
        item_id,location,row_count,horizon_row_count,measure_value,measure_value_1,amount_read,first_active_month,left_out_as
        a,DC,4,3,12,8,1012,1,
        a,DC,1,1,70,70,70,1,filter
        b,New York,1,1,3,,3,2,
        past,DC,1,0,0,,50,,
        ,DC,1,1,1,1,1,1,bad_row
        #N/A,DC,1,1,1,1,1,1,bad_row

  - name: a_total_needs_a_label_or_no_id_and_rows_that_add_up_to_it
    description: Each source is judged by itself. In the second, only a label that no item could have makes a total.
    model: stg_abcd__totals
    given:
      - *no_entries
      - *no_headers
      - *no_sales
      - input: ref('stg_abcd__forecast_sums')
        format: csv
        rows: |
          source_number,item_id,location,row_count,amount_read,left_out_as
          1,P1,N,1,60,
          1,P2,N,1,30,
          1,P1,S,1,5,
          1,P2,S,1,4,
          1,P1,Gesamt,1,65,
          1,P2,Gesamt,1,34,
          1,Total,N,1,90,
          1,,S,1,9,bad_row
          1,Grand Total,(none),1,99,
          2,P1,N,1,60,
          2,P2,N,1,30,
          2,Total,N,1,50,
          2,P1,Total Wine,1,1,
          2,Grand Total,(none),1,999,
      - &no_item_list {input: "ref('stg_abcd__items')", rows: []}
    expect:
      rows:
        - {source_number: 1, item_key: P1, location_key: Gesamt, adds_up: true, is_total: true}
        - {source_number: 1, item_key: P2, location_key: Gesamt, adds_up: true, is_total: true}
        - {source_number: 1, item_key: Total, location_key: "N", adds_up: true, is_total: true}
        - {source_number: 1, item_key: "", location_key: S, adds_up: true, is_total: true}
        - {source_number: 1, item_key: Grand Total, location_key: (none), adds_up: true, is_total: true}
        - {source_number: 2, item_key: Total, location_key: "N", adds_up: false, is_total: false}
        - {source_number: 2, item_key: P1, location_key: Total Wine, adds_up: false, is_total: false}
        - {source_number: 2, item_key: Grand Total, location_key: (none), adds_up: false, is_total: true}

  - name: the_item_list_and_abcd_not_totals_vouch_for_a_name
    description: Only the third file's Max is left, which the reader found to be its largest.
    model: stg_abcd__totals
    given:
      - input: ref('stg_abcd__headers')
        rows:
          - {input_name: forecasts, source_number: 3, holds: statistic, value: Average}
          - {input_name: forecasts, source_number: 3, holds: statistic, value: Max}
      - {input: "ref('stg_abcd__setting_entries')", rows: [{input_name: forecasts, setting: abcd_not_totals, name: gesamt}]}
      - *no_sales
      - input: ref('stg_abcd__forecast_sums')
        format: csv
        rows: |
          source_number,item_id,location,row_count,amount_read,measure_value,has_horizon_rows
          1,P1,N,1,6,6,true
          1,P2,N,1,2,2,true
          1,Total,N,1,8,8,true
          2,P1,N,1,6,6,true
          2,P1,Gesamt,1,6,6,true
          3,P1,N,1,6,6,true
          3,P2,N,1,2,2,true
          3,Average,N,1,4,4,true
          3,Max,N,1,6,6,true
          2,Max,N,1,6,6,true
      - input: ref('stg_abcd__items')
        rows: [{item_id: Total, is_rejected: false}, {item_id: Average, is_rejected: false}]
    expect:
      rows: [{source_number: 3, item_key: Max, is_total: true}]

  - name: a_line_is_rejected_if_it_is_left_out_or_a_total
    model: stg_abcd__forecasts
    given:
      - input: ref('stg_abcd__forecast_sums')
        format: csv
        rows: |
          source_number,item_id,left_out_as
          1,a,
          1,b,bad_row
          1,Total,
          2,Total,
      - input: ref('stg_abcd__totals')
        format: csv
        rows: |
          input_name,source_number,item_key,location_key,is_total
          forecasts,1,Total,(none),true
          forecasts,2,Total,(none),false
    expect:
      format: csv
      rows: |
        source_number,item_id,rejected_as,is_rejected
        1,a,,false
        1,b,bad_row,true
        1,Total,total,true
        2,Total,,false

  - name: an_item_is_promotional_new_or_in_line
    description: The cycle is January 2027. Names that differ only by case are one group.
    model: stg_abcd__known_items
    overrides: {vars: {abcd_passes: [subcategory]}}
    given:
      - &plan
        input: ref('stg_abcd__forecasts')
        format: csv
        rows: |
          item_id,measure_value,revenue,units,measure_value_1,measure_value_2,measure_value_3,is_rejected
          a year old,30,30,12,10,10,10,false
          a year old,500,500,1,,,,true
          younger,6,6,3,,,,false
          launch,9,9,1,,,,false
          never sold,0,0,5,,,,false
          sample,0,0,7,,,,false
          flagged,90,90,9,,,,false
          unlisted,1,1,1,,,,false
      - &item_list
        input: ref('stg_abcd__items')
        format: csv
        rows: |
          item_id,brand,category,subcategory,first_sale_date,has_first_sale_date,is_promotional,is_rejected
          a year old,Wee,Skin,Oil,2026-01-01,true,,false
          younger,wee,Hair,Oil,2026-01-02,true,,false
          launch,Big,A > B,Oil,2027-02-10,true,,false
          never sold,WEE,Skin,Oil,,true,false,false
          sample,Big,Skin,Oil,2020-01-01,true,,false
          flagged,Big,Skin,Oil,2020-01-01,true,true,false
          unsold,,Skin,Oil,2020-01-01,true,,false
    expect:
      format: csv
      rows: |
        item_id,segment,measure_value,brand,group_subcategory,is_listed,month_count
        a year old,in_line,30,WEE,Skin > Oil,true,3
        younger,new,6,WEE,Hair > Oil,true,3
        launch,new,9,Big,A >> B > Oil,true,2
        never sold,new,0,WEE,Skin > Oil,true,3
        sample,promotional,7,Big,Skin > Oil,true,3
        flagged,promotional,9,Big,Skin > Oil,true,3
        unsold,in_line,0,(none),Skin > Oil,true,3
        unlisted,in_line,1,(none),(none) > (none),false,3

  - name: with_no_months_of_newness_no_item_is_new
    model: stg_abcd__known_items
    overrides: {vars: {abcd_new_item_months: 0}}
    given: [*plan, *item_list]
    expect:
      format: csv
      rows: |
        item_id,segment
        a year old,in_line
        younger,in_line
        launch,in_line
        never sold,in_line
        sample,promotional
        flagged,promotional
        unsold,in_line
        unlisted,in_line

  - name: with_no_item_list_an_items_latest_period_describes_it
    description: One month of a longer horizon is too few for XYZ.
    model: stg_abcd__known_items
    overrides: {vars: {abcd_forecasts: plan, abcd_as_of: 2027-01, abcd_horizon_months: 2}}
    given:
      - input: ref('stg_abcd__forecasts')
        format: sql
        rows: |
          select
              *, 10 as measure_value, 10 as revenue, 1 as units, 1 as first_active_month, true as has_horizon_rows,
              false as lacks_price, false as is_rejected, null::date as first_sale_date, false as has_first_sale_date,
              null::boolean as is_promotional, 10 as measure_value_1
          from (values ('a', 'Aa', date '2027-01-01'), ('a', 'Mm', '2027-03-01'), ('a', 'Zz', '2027-02-01'))
              as plan (item_id, brand, last_period)
          cross join (select '' as item_name, '' as division, '' as major_category, '' as category, '' as subcategory, '' as application)
          cross join (select null::double as units_1, null::double as units_2, null::double as measure_value_2)
    expect:
      rows: [{item_id: a, brand: Mm, measure_value: 30, month_count: null}]

  - name: an_unused_columns_values_split_the_rows_that_count
    model: stg_abcd__splits
    given:
      - input: ref('stg_abcd__cells')
        format: csv
        rows: |
          input_name,slot,header,cell,source_number,item_id,measure_value,is_counted
          forecasts,1,Channel,web,1,a,60,true
          forecasts,1,Channel," Web ",1,b,7,true
          forecasts,1,Channel,Shop,1,a,40,true
          forecasts,1,Channel,,1,b,24,true
          forecasts,1,Channel,Later,1,a,500,false
          forecasts,1,Channel,All,1,Total,131,true
      - {input: "ref('stg_abcd__columns')", rows: [{input_name: forecasts, slot: 1, column_number: 3}]}
      - input: ref('stg_abcd__lines')
        format: csv
        rows: |
          input_name,source_number,item_id,rejected_as
          forecasts,1,a,
          forecasts,1,b,
          forecasts,1,Total,total
    expect:
      format: csv
      rows: |
        header,value,row_count,amount,value_count,shared_item_id
        Channel,Web,2,67,3,a
        Channel,Shop,1,40,3,a
        Channel,,1,24,3,

  - name: an_override_is_in_date_if_it_applies_on_the_cycles_first_day
    model: stg_abcd__overrides
    overrides:
      vars: {abcd_forecasts: plan, abcd_as_of: 2027-01}
      macros:
        abcd.input_rows: |
          select item_id, valid_from::date as valid_from, valid_to::date as valid_to, 'a' as abcd_class, 'Why' as reason,
              1 as source_number, 1 as source_row, nothing as location, nothing as approved_by, nothing as source_file,
              nothing as shape_problem, nothing as unread_column, nothing as unread_value, nothing as left_out_as, nothing as columns_id
          from (values
              ('always', null, null), ('that day', '2027-01-01', '2027-01-01'), ('ended', null, '2026-12-31'), ('to come', '2027-01-02', null)
          ) as overrides (item_id, valid_from, valid_to), (select null::text as nothing)
    given: [*no_settings]
    expect:
      format: csv
      rows: |
        item_id,abcd_class,is_in_date
        always,A,true
        that day,A,true
        ended,A,false
        to come,A,false
