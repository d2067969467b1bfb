version: 2

anchors:
  - &nothing {rows: [{issue: null}]}
  - &inputs {input: "ref('stg_abcd__inputs')", rows: [{input_name: forecasts, has_amounts: true, measure: revenue}]}
  - &no_headers {input: "ref('stg_abcd__columns')", rows: []}
  - &no_cells {input: "ref('stg_abcd__cells')", rows: []}
  - &no_splits {input: "ref('stg_abcd__splits')", rows: []}
  - &units_and_prices
    input: ref('stg_abcd__splits')
    format: csv
    rows: |
      input_name,header,hint,value,value_key,value_count,row_count,amount,shared_item_id
      forecasts,UoM,unit,Case,case,3,1,5,P1
      forecasts,UoM,unit,Each,each,3,1,5,P1
      forecasts,UoM,unit,Pallet,pallet,3,1,5,
  - &price_units
    input: ref('stg_abcd__cells')
    format: csv
    rows: |
      input_name,header,hint,cell,is_counted
      items,Price Unit,price_per,1000,true
      items,Per,price_per,1 kg,true

unit_tests:
  - name: cancelled_rows_credit_notes_and_stacked_figures_are_named_and_their_look_alikes_are_not
    model: int_abcd__value_issues
    given:
      - *inputs
      - input: ref('stg_abcd__splits')
        format: csv
        rows: |
          input_name,header,hint,value,value_key,value_count,row_count,amount,shared_item_id
          forecasts,Status,other,Open,open,4,1,9,
          forecasts,Status,other,Cancelled,cancelled,4,1,9,
          forecasts,Status,other,Draft,draft,4,1,9,
          forecasts,Status,other,Void,void,4,1,0,
          forecasts,Container,other,Bottle,bottle,2,1,9,
          forecasts,Container,other,Draft,draft,2,1,9,
          forecasts,Check,other,Not cancelled,not cancelled,2,1,9,
          forecasts,is_void,other,false,false,2,1,9,
          forecasts,is_void,other,true,true,2,1,9,
          forecasts,Type,other,Credit Note,credit note,3,1,9,
          forecasts,Type,other,Sales Return,sales return,3,1,-9,
          forecasts,Payment,other,Credit,credit,2,1,9,
          forecasts,Summed across,,Cancelled,cancelled,2,1,9,
          forecasts,Row,stack,Qty,qty,2,1,9,P1
          forecasts,Row,stack,Unit Price,unit price,2,1,9,P1
          forecasts,Tariff,other,Price list A,price list a,2,1,9,P1
      - *no_headers
      - *no_cells
    expect:
      format: csv
      rows: |
        issue,column_name,value
        cancelled_rows,Status,Cancelled
        cancelled_rows,Status,Draft
        cancelled_rows,is_void,true
        credit_notes,Type,Credit Note
        stacked_figures,Row,Unit Price

  - name: a_status_or_a_type_of_document_is_doubted_whatever_its_values_unless_it_describes_the_item
    model: int_abcd__value_issues
    given:
      - *inputs
      - input: ref('stg_abcd__splits')
        format: csv
        rows: |
          input_name,header,hint,value,value_key,value_count,row_count,item_count,amount,shared_item_id
          forecasts,Bewegungsart,other,601,601,2,8,1,9,
          forecasts,Bewegungsart,other,551,551,2,8,1,9,
          forecasts,Status,other,10,10,2,1,1,9,
          forecasts,Status,other,90,90,2,1,1,9,
          forecasts,Tipo,other,V,v,2,1,1,9,P1
          forecasts,Tipo,other,T,t,2,1,1,9,P1
          forecasts,Aina,other,Sale,sale,2,1,1,9,
          forecasts,Aina,other,Write-off,write-off,2,1,1,9,
          forecasts,Payment,other,Card,card,2,1,1,9,P1
          forecasts,Payment,other,Transfer,transfer,2,1,1,9,P1
          forecasts,Type,other,Tea,tea,2,1,1,9,
          forecasts,Type,other,Coffee,coffee,2,1,1,9,
          forecasts,Product Status,other,1,1,2,1,1,9,
          forecasts,Product Status,other,2,2,2,1,1,9,
          forecasts,PLC status,other,Active,active,2,1,1,9,
          forecasts,PLC status,other,Sunset,sunset,2,1,1,9,
          forecasts,Range status,other,Core,core,2,12,1,9,
          forecasts,Range status,other,Seasonal,seasonal,2,12,1,9,
          forecasts,Doc Type,other,Invoice,invoice,2,1,1,9,P1
          forecasts,Doc Type,other,Credit Note,credit note,2,1,1,-9,P1
          forecasts,Line Type,other,1,1,2,1,1,9,P1
          forecasts,Line Type,other,2,2,2,1,1,9,P1
      - input: ref('stg_abcd__columns')
        format: csv
        rows: |
          input_name,header,is_unlisted
          forecasts,Bewegungsart,true
          forecasts,Status,true
          forecasts,Tipo,true
          forecasts,Aina,true
          forecasts,Payment,true
          forecasts,Type,true
          forecasts,Product Status,true
          forecasts,PLC status,true
          forecasts,Range status,true
          forecasts,Doc Type,true
          forecasts,Line Type,false
      - *no_cells
    expect:
      format: csv
      rows: |
        issue,column_name
        mixed_rows,Bewegungsart
        mixed_rows,Status
        mixed_rows,Tipo
        mixed_rows,Aina

  - name: a_bundle_beside_its_parts_is_doubted_and_a_parent_with_no_sales_of_its_own_is_not
    model: int_abcd__value_issues
    given:
      - *inputs
      - {input: "ref('stg_abcd__columns')", rows: [{input_name: forecasts, header: Parent SKU, hint: parent}]}
      - {input: "ref('stg_abcd__splits')", rows: [{input_name: forecasts, header: Mzazi, hint: other, value_count: 3}]}
      - input: ref('stg_abcd__cells')
        format: csv
        rows: |
          input_name,header,hint,item_id,cell,measure_value,is_counted
          forecasts,Parent SKU,parent,KIT,,270,true
          forecasts,Parent SKU,parent,TENT,KIT,300,true
          forecasts,Parent SKU,parent,SHIRT-M,SHIRT,50,true
          forecasts,Parent SKU,parent,STOVE,STOVE,50,true
          forecasts,Mzazi,other,SET,,30,true
          forecasts,Mzazi,other,CUP,SET,20,true
          forecasts,Mzazi,other,POT,SET,10,true
          forecasts,Mzazi,other,OLD,,40,true
          forecasts,Mzazi,other,NEW,OLD,40,true
    expect:
      rows: [{issue: bundle_and_parts, value: KIT}, {issue: bundle_and_parts, value: SET}]

  - name: units_of_several_sizes_and_prices_for_many_are_doubted_where_they_give_the_value
    model: int_abcd__value_issues
    given:
      - *inputs
      - input: ref('stg_abcd__columns')
        rows:
          - {input_name: forecasts, header: units, read_as: units}
          - {input_name: items, header: Preis je 100, read_as: unit_price}
      - *units_and_prices
      - *price_units
    expect:
      format: csv
      rows: |
        issue,column_name,value
        mixed_units,UoM,Case
        price_per,Price Unit,1000
        price_per,Preis je 100,Preis je 100

  - name: units_and_prices_do_not_matter_where_the_plan_has_its_revenue
    model: int_abcd__value_issues
    given:
      - *inputs
      - input: ref('stg_abcd__columns')
        rows:
          - {input_name: forecasts, header: units, read_as: units}
          - {input_name: forecasts, header: revenue, read_as: revenue}
          - {input_name: items, header: Preis je 100, read_as: unit_price}
      - *units_and_prices
      - *price_units
    expect: *nothing

  - name: several_currencies_are_named_in_a_column_or_among_the_signs
    model: int_abcd__value_issues
    given:
      - *inputs
      - input: ref('stg_abcd__cells')
        format: csv
        rows: |
          input_name,header,holds,hint,cell,source_file,has_currency,is_counted
          forecasts,Währung,,currency,EUR,a.csv,false,true
          forecasts,Währung,,currency,JPY,a.csv,false,true
          forecasts,currency,currency signs,currency,$,a.csv,false,true
          forecasts,currency,currency signs,currency,USD,b.csv,false,true
          forecasts,One,,currency,EUR,a.csv,false,true
          forecasts,One,,currency,eur,a.csv,false,true
          forecasts,One,,currency,CHF,a.csv,false,false
          forecasts,Converted,,currency,EUR,a.csv,true,true
          forecasts,Converted,,currency,JPY,a.csv,true,true
      - *no_headers
      - *no_splits
    expect:
      format: csv
      rows: |
        issue,column_name
        mixed_currencies,Währung
        mixed_currencies,currency

  - name: a_discount_or_another_amount_beside_units_at_a_price_is_named
    model: int_abcd__value_issues
    given:
      - *inputs
      - input: ref('stg_abcd__columns')
        rows: [{input_name: forecasts, read_as: units}, {input_name: forecasts, read_as: unit_price}]
      - &left_over
        input: ref('stg_abcd__cells')
        format: csv
        rows: |
          input_name,header,hint,cell,measure_value,is_counted,has_currency
          forecasts,Discount %,discount,5,100,true,false
          forecasts,Rebate,discount,0.00,100,true,false
          forecasts,Net Amount,money,95,100,true,false
          forecasts,Total,money,100.2,100,true,false
          forecasts,Weight,amount,3,100,true,false
      - *no_splits
    expect:
      rows: [{issue: unused_amount, column_name: Discount %}, {issue: unused_amount, column_name: Net Amount}]

  - name: beside_the_revenue_itself_they_do_not_matter
    model: int_abcd__value_issues
    given:
      - *inputs
      - input: ref('stg_abcd__columns')
        rows:
          - {input_name: forecasts, read_as: units}
          - {input_name: forecasts, read_as: unit_price}
          - {input_name: forecasts, read_as: revenue}
      - *left_over
      - *no_splits
    expect: *nothing
