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
      macros: {abcd.written_vars: {abcd_treshold_a: 0.3}}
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
        input_name,column_name,severity,issue
        forecasts,revenue,error,missing_column
        items,category,warning,missing_column
        forecasts,Termin,warning,no_period
        forecasts,Launch,warning,ignored_column
        forecasts,,warning,period_columns
        settings,currency,warning,missing_column
        settings,brand,warning,missing_column
        settings,,warning,unknown_setting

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
        input_name,column_name,severity,issue
        forecasts,division,error,missing_column
        forecasts,period,error,missing_column
        forecasts,item_id,warning,missing_column
        forecasts,revenue,warning,ignored_column
        settings,,error,bad_setting

  - name: an_unreadable_input_is_the_only_issue_with_columns
    model: int_abcd__column_issues
    overrides: {vars: *naming_columns}
    given:
      - input: ref('stg_abcd__columns')
        rows: [{input_name: forecasts, severity: error, issue: unreadable_input, message: No file is there.}]
    expect:
      rows: [{issue: unreadable_input, message: No file is there.}]

  - name: without_the_measure_the_content_is_not_judged
    model: int_abcd__issues
    given:
      - input: ref('int_abcd__column_issues')
        rows: [{input_name: forecasts, column_name: revenue, severity: error, issue: missing_column}]
      - &row_issues {input: "ref('int_abcd__row_issues')", rows: [{issue: total_row}]}
      - &value_issues {input: "ref('int_abcd__value_issues')", rows: [{issue: credit_notes}]}
      - &item_issues
        input: ref('int_abcd__item_issues')
        rows: [{issue: blank_dimension, column_name: brand}, {issue: blank_dimension, column_name: category}]
      - &total_issues {input: "ref('int_abcd__total_issues')", rows: [{issue: total_differs}]}
      - &plan_issues {input: "ref('int_abcd__plan_issues')", rows: [{issue: no_value}]}
      - &filter_issues {input: "ref('int_abcd__filter_issues')", rows: [{issue: null}]}
      - &override_issues {input: "ref('int_abcd__override_issues')", rows: [{issue: unknown_item}, {issue: null}]}
    expect:
      rows: [{issue: missing_column}, {issue: total_row}]

  - name: the_issues_are_every_familys_but_for_blanks_in_a_missing_column
    model: int_abcd__issues
    given:
      - input: ref('int_abcd__column_issues')
        rows: [{input_name: items, column_name: brand, severity: warning, issue: missing_column}]
      - *row_issues
      - *value_issues
      - *item_issues
      - *total_issues
      - *plan_issues
      - *filter_issues
      - *override_issues
    expect:
      format: csv
      rows: |
        issue,column_name
        missing_column,brand
        total_row,
        credit_notes,
        blank_dimension,category
        total_differs,
        no_value,
        unknown_item,
