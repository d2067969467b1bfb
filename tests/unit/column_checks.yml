version: 2

# A model of checks that finds nothing has one blank row.
anchors:
  - &nothing {rows: [{issue: null}]}
  - &contract
    input: ref('stg_abcd__contract')
    format: csv
    rows: |
      column_name,kind,read_from
      item_id,text,forecasts items sales overrides
      period,date,forecasts sales
      revenue,amount,forecasts sales
      units,amount,forecasts sales
      reason,text,overrides
  - &with_a_list {input: "ref('stg_abcd__settings')", rows: [{measure: revenue, has_item_list: true, are_passes_chosen: false, is_backfill: false}]}
  - &with_no_list {input: "ref('stg_abcd__settings')", rows: [{measure: revenue, has_item_list: false, are_passes_chosen: true, is_backfill: false}]}
  - &with_rates
    input: ref('stg_abcd__inputs')
    rows:
      - {input_name: forecasts, is_of_run: true, required_columns: item_id, measure: revenue, has_rates: true}
      - {input_name: items, is_of_run: true, required_columns: item_id}
  - &plan_alone {input: "ref('stg_abcd__inputs')", rows: [{input_name: forecasts, is_of_run: true, required_columns: item_id}]}

unit_tests:
  - name: headers_that_are_missing_or_may_change_the_result_are_named
    model: int_abcd__column_issues
    given:
      - *contract
      - *with_a_list
      - *with_rates
      - input: ref('stg_abcd__setting_entries')
        format: csv
        rows: |
          input_name,setting,name,detail,slot,name_key
          forecasts,abcd_fill_down,brand,,,brand
          settings,abcd_passes,brand,,,brand
          settings,abcd_passes,category,,,category
          settings,unknown,abcd_treshold_a,,,abcdtresholda
      - input: ref('stg_abcd__columns')
        format: csv
        rows: |
          input_name,source_number,column_number,header,is_named,read_as,stands_for,hint,may_be_period,may_be_price,is_content_assumed
          forecasts,1,1,item_id,true,item_id,item_id,,,false,true
          forecasts,1,2,units,true,units,units,,,false,true
          forecasts,1,3,Termin,true,,,period,true,false,true
          forecasts,1,4,Launch,true,,first_sale_date,,,false,true
          forecasts,1,5,Curr,true,,,currency,,false,true
          items,1,1,item_id,true,item_id,item_id,,,false,
          items,1,2,brand,true,brand,brand,,,false,
          items,1,3,Listenpreis,true,,,price,,true,
    expect:
      format: csv
      rows: |
        input_name,column_name,issue
        forecasts,revenue,missing_measure
        items,category,missing_default_dimension
        forecasts,Termin,no_period
        forecasts,Launch,item_column_in_plan
        forecasts,,period_columns
        settings,currency,idle_setting
        settings,brand,idle_setting
        settings,,unknown_setting

  - name: the_same_headers_are_no_issue_once_they_are_read
    model: int_abcd__column_issues
    given:
      - *contract
      - *with_a_list
      - *with_rates
      - input: ref('stg_abcd__setting_entries')
        format: csv
        rows: |
          input_name,setting,name,detail,slot,name_key
          forecasts,abcd_fill_down,brand,,,brand
          settings,abcd_passes,brand,,,brand
          settings,abcd_passes,category,,,category
          forecasts,abcd_columns,Termin,period,,termin
          forecasts,abcd_columns,Date,period,,date
      - input: ref('stg_abcd__columns')
        format: csv
        rows: |
          input_name,source_number,column_number,header,is_named,read_as,stands_for,listed_for,filled_as,may_be_period,may_be_price,header_key
          forecasts,1,1,units,true,units,units,,,,false,units
          forecasts,1,2,Termin,true,period,period,period,,,false,termin
          forecasts,1,3,Shipped on,true,,,,,true,false,shippedon
          forecasts,1,4,Launch,true,,first_sale_date,,,,false,launch
          forecasts,1,5,Curr,true,currency,currency,,,,false,curr
          forecasts,1,6,item_id,true,item_id,item_id,,,,false,itemid
          items,1,5,item_id,true,item_id,item_id,,,,false,itemid
          items,1,1,brand,true,brand,brand,,brand,,false,brand
          items,1,2,category,true,category,category,,,,false,category
          items,1,3,Listenpreis,true,unit_price,unit_price,,,,true,listenpreis
          items,1,4,Launch,true,first_sale_date,first_sale_date,,,,false,launch
    expect: *nothing

  - name: settings_that_name_columns_must_find_them
    model: int_abcd__column_issues
    given:
      - *contract
      - *with_no_list
      - *plan_alone
      - &naming_columns
        input: ref('stg_abcd__setting_entries')
        format: csv
        rows: |
          input_name,setting,name,detail,slot,name_key
          settings,abcd_passes,division,,,division
          forecasts,abcd_columns,Monat,period,,monat
          forecasts,abcd_columns,x,sku,,x
          forecasts,abcd_columns,m1,revenue,,m1
          forecasts,abcd_columns,m2,revenue,,m2
          forecasts,abcd_columns,Artikel,item_id,,artikel
      - input: ref('stg_abcd__columns')
        format: csv
        rows: |
          input_name,source_number,column_number,header,is_named,read_as,stands_for,listed_for,header_key
          forecasts,1,1,item_id,true,item_id,item_id,,itemid
          forecasts,1,2,m1,true,revenue,revenue,revenue,m1
          forecasts,1,3,m2,true,,revenue,revenue,m2
    expect:
      format: csv
      rows: |
        input_name,column_name,issue
        forecasts,division,missing_column
        forecasts,period,missing_column
        forecasts,item_id,idle_setting
        forecasts,revenue,ignored_column
        settings,sku,bad_setting

  - name: a_named_header_that_is_not_there_is_doubted_if_an_unused_one_could_be_meant
    model: int_abcd__column_issues
    given:
      - *contract
      - *with_no_list
      - *plan_alone
      - input: ref('stg_abcd__setting_entries')
        format: csv
        rows: |
          input_name,setting,name,detail,slot,name_key
          forecasts,abcd_columns,Net Sale,revenue,,netsale
      - input: ref('stg_abcd__columns')
        format: csv
        rows: |
          input_name,source_number,column_number,header,is_named,read_as,stands_for,is_unlisted
          forecasts,1,1,revenue,true,revenue,revenue,
          forecasts,1,2,Net Sales,true,,,true
          forecasts,1,3,item_id,true,item_id,item_id,
    expect:
      rows: [{issue: misspelt_header}]

  - name: an_unreadable_input_is_the_only_issue_with_columns
    model: int_abcd__column_issues
    given:
      - *contract
      - *with_no_list
      - *plan_alone
      - *naming_columns
      - input: ref('stg_abcd__columns')
        rows: [{input_name: forecasts, issue: unreadable_input, message: No file is there.}]
    expect:
      rows: [{issue: unreadable_input, message: No file is there.}]

  - name: an_input_needs_its_keys_one_header_for_each_column_and_the_columns_of_its_filters
    model: int_abcd__column_issues
    given:
      - *contract
      - *with_no_list
      - input: ref('stg_abcd__inputs')
        rows:
          - {input_name: forecasts, is_of_run: true, required_columns: item_id}
          - {input_name: sales, is_of_run: false, required_columns: item_id period units}
          - {input_name: overrides, is_of_run: true, required_columns: item_id abcd_class reason}
      - input: ref('stg_abcd__setting_entries')
        format: csv
        rows: |
          input_name,setting,name,detail,slot,name_key
          forecasts,abcd_filter,Plant,North,1,plant
          forecasts,abcd_filter,Version,Base,2,version
      - input: ref('stg_abcd__columns')
        format: csv
        rows: |
          input_name,source_number,column_number,header,is_named,read_as,slot
          forecasts,1,1,Item-ID,true,item_id,
          forecasts,1,2,Item.ID,true,item_id,
          forecasts,1,3,Plant,true,,1
          sales,1,1,period,true,period,
          overrides,1,1,item_id,true,item_id,
    expect:
      format: csv
      rows: |
        input_name,column_name,issue
        forecasts,item_id,unreadable_input
        forecasts,Version,unreadable_input
        forecasts,revenue,unreadable_input
        sales,item_id,unreadable_input
        sales,units,unreadable_input
        overrides,reason,unreadable_input

  - name: a_header_may_be_meant_for_the_sales_if_no_class_needs_it_and_abcd_ignore_closes_the_list
    model: int_abcd__column_issues
    given:
      - *contract
      - *with_no_list
      - input: ref('stg_abcd__inputs')
        rows:
          - {input_name: forecasts, is_of_run: true, required_columns: item_id, expects_its_columns: true}
          - {input_name: sales, is_of_run: false, required_columns: item_id period units}
      - input: ref('stg_abcd__setting_entries')
        format: csv
        rows: |
          input_name,setting,name,detail,slot,name_key
          forecasts,abcd_columns,Qty,units,,qty
          forecasts,abcd_columns,Date,period,,date
          sales,abcd_columns,Qty,units,,qty
          sales,abcd_columns,Date,period,,date
      - input: ref('stg_abcd__columns')
        format: csv
        rows: |
          input_name,source_number,column_number,header,is_named,read_as,stands_for,listed_for,is_unlisted,header_key
          forecasts,1,1,item_id,true,item_id,item_id,,,itemid
          forecasts,1,2,revenue,true,revenue,revenue,,,revenue
          forecasts,1,3,Size,true,,,,true,size
          sales,1,1,item_id,true,item_id,item_id,,,itemid
          sales,1,2,Qty,true,units,units,units,,qty
          sales,1,3,Date,true,period,period,period,,date
          sales,1,4,Colour,true,,,,true,colour
    expect:
      rows: [{column_name: period, issue: missing_column}, {column_name: Size, issue: new_column}]
