version: 2

# A model of checks that finds nothing has one blank row.
anchors:
  - &nothing {rows: [{issue: null}]}
  - &from_a_plan {abcd_forecasts: plan, abcd_as_of: 2027-01}

unit_tests:
  - name: headers_that_are_missing_or_may_change_the_result_are_named
    model: int_abcd__column_issues
    overrides:
      vars: {abcd_fill_down: [brand], abcd_exchange_rates: {USD: 0.5}}
      macros: {abcd.written_vars: {abcd_treshold_a: 0.3, abdc_threshold_a: 0.3, threshold_a: 0.3}}
    given:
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
        forecasts,revenue,missing_column
        items,category,missing_default_dimension
        forecasts,Termin,no_period
        forecasts,Launch,item_column_in_plan
        forecasts,,period_columns
        settings,currency,idle_setting
        settings,brand,idle_setting
        settings,,unknown_setting
        settings,,unknown_setting
        settings,,unknown_setting

  - name: the_same_headers_are_no_issue_once_they_are_read
    model: int_abcd__column_issues
    overrides:
      vars: {abcd_fill_down: [brand], abcd_exchange_rates: {USD: 0.5}, abcd_columns: {period: [Termin, Date]}}
      macros: {abcd.written_vars: {abcd_threshold_a: 0.3, another_packages: 1}}
    given:
      - input: ref('stg_abcd__columns')
        format: csv
        rows: |
          input_name,source_number,column_number,header,is_named,read_as,stands_for,listed_for,filled_as,may_be_period,may_be_price
          forecasts,1,1,units,true,units,units,,,,false
          forecasts,1,2,Termin,true,period,period,period,,,false
          forecasts,1,3,Shipped on,true,,,,,true,false
          forecasts,1,4,Launch,true,,first_sale_date,,,,false
          forecasts,1,5,Curr,true,currency,currency,,,,false
          items,1,1,brand,true,brand,brand,,brand,,false
          items,1,2,category,true,category,category,,,,false
          items,1,3,Listenpreis,true,unit_price,unit_price,,,,true
          items,1,4,Launch,true,first_sale_date,first_sale_date,,,,false
    expect: *nothing

  - name: settings_that_name_columns_must_find_them
    model: int_abcd__column_issues
    overrides:
      vars: &naming_columns
        <<: *from_a_plan
        abcd_passes: [division]
        abcd_columns: {period: Monat, sku: x, revenue: [m1, m2], item_id: Artikel}
    given:
      - input: ref('stg_abcd__columns')
        format: csv
        rows: |
          input_name,source_number,column_number,header,is_named,read_as,stands_for,listed_for
          forecasts,1,1,item_id,true,item_id,item_id,
          forecasts,1,2,m1,true,revenue,revenue,revenue
          forecasts,1,3,m2,true,,revenue,revenue
    expect:
      format: csv
      rows: |
        input_name,column_name,issue
        forecasts,division,missing_column
        forecasts,period,missing_column
        forecasts,item_id,idle_setting
        forecasts,revenue,ignored_column
        settings,,bad_setting

  - name: a_named_header_that_is_not_there_is_doubted_if_an_unused_one_could_be_meant
    model: int_abcd__column_issues
    overrides: {vars: {<<: *from_a_plan, abcd_passes: [], abcd_columns: {revenue: Net Sale}}}
    given:
      - input: ref('stg_abcd__columns')
        format: csv
        rows: |
          input_name,source_number,column_number,header,is_named,read_as,stands_for,is_unlisted
          forecasts,1,1,revenue,true,revenue,revenue,
          forecasts,1,2,Net Sales,true,,,true
    expect:
      rows: [{issue: misspelt_header}]

  - name: an_unreadable_input_is_the_only_issue_with_columns
    model: int_abcd__column_issues
    overrides: {vars: *naming_columns}
    given:
      - input: ref('stg_abcd__columns')
        rows: [{input_name: forecasts, issue: unreadable_input, message: No file is there.}]
    expect:
      rows: [{issue: unreadable_input, message: No file is there.}]
