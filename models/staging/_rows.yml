version: 2

models:
  - name: stg_abcd__forecast_rows
    description: >
      Each row of the plan under our names and types. Every one of our columns is present: null where the plan lacks it, and 1
      for a factor or a rate. Unused columns come along as `ignored_1` and so on, and those that a setting looks at as `filter_1`.
    columns: &typed
      - {name: item_id, description: "The id, as it is written."}
      - {name: location, description: "As it is written. Null only if the input has no such column."}
      - {name: period, description: "The row's date. With `abcd_period_dates`, the middle of its period."}
      - {name: written_period, description: "The date before that setting moved it."}
      - {name: month_number, description: "The period's month, where the horizon's first is 1."}
      - {name: is_in_horizon, description: "Whether the row counts."}
      - {name: revenue, description: "As given, in the row's currency, after `abcd_reverse_signs`."}
      - {name: cost, description: "As given, in the row's currency, after `abcd_reverse_signs`."}
      - {name: gross_profit, description: "As given, in the row's currency, after `abcd_reverse_signs`."}
      - {name: units, description: "As given, in the row's unit, after `abcd_reverse_signs`."}
      - {name: planned_units, description: "In the sales, what had been planned."}
      - {name: unit_price, description: "As given, for `price_per` of the row's units."}
      - {name: unit_cost, description: "As given, for `price_per` of the row's units."}
      - {name: unit_factor, description: "The base units in one of the row's."}
      - {name: price_per, description: "The number of units that the price and the cost are for."}
      - {name: exchange_rate, description: "What one unit of the row's currency is worth in the reporting one."}
      - {name: currency_sign, description: "A currency's sign among a file's amounts."}
      - {name: item_name, description: "{{ doc('abcd_item_name') }}"}
      - {name: division, description: "{{ doc('abcd_dimension') }}"}
      - {name: brand, description: "{{ doc('abcd_dimension') }}"}
      - {name: major_category, description: "{{ doc('abcd_dimension') }}"}
      - {name: category, description: "{{ doc('abcd_dimension') }}"}
      - {name: subcategory, description: "{{ doc('abcd_dimension') }}"}
      - {name: application, description: "{{ doc('abcd_dimension') }}"}
      - {name: first_sale_date, description: "{{ doc('abcd_first_sale_date') }}"}
      - {name: is_promotional, description: "{{ doc('abcd_is_promotional') }}"}
      - {name: has_period, description: "Whether the input has this column."}
      - {name: has_revenue, description: "Whether the input has this column."}
      - {name: has_cost, description: "Whether the input has this column."}
      - {name: has_gross_profit, description: "Whether the input has this column."}
      - {name: has_planned_units, description: "Whether the input has this column."}
      - {name: has_unit_factor, description: "Whether the input has this column."}
      - {name: has_currency, description: "Whether the input has this column."}
      - {name: has_first_sale_date, description: "Whether the input has this column."}
      - {name: is_ranked_by_units, description: "Whether that is `abcd_measure`."}
      - {name: is_ranked_by_profit, description: "Whether that is `abcd_measure`."}
      - {name: source_number, description: "{{ doc('abcd_source_number') }}"}
      - {name: source_file, description: "{{ doc('abcd_source_file') }}"}
      - {name: source_row, description: "{{ doc('abcd_source_row') }}"}
      - {name: month_header, description: "In a plan with a column for each period, the cell's header."}
      - {name: is_first_cell, description: "Whether it is the first cell of its row there."}
      - {name: shape_problem, description: "What is wrong with the row's number of cells, if anything."}
      - {name: unread_column, description: "The first column whose cell could not be read."}
      - {name: unread_value, description: "That cell."}
      - {name: left_out_as, description: "Why the row takes no part, as far as it shows by itself or by its place in a file."}
      - {name: built_at, description: "{{ doc('abcd_built_at') }}"}
      - {name: settings_id, description: "{{ doc('abcd_settings_id') }}"}

  - name: stg_abcd__sales_rows
    description: The same for the sales. Their month 12 is the last before the cycle.
    columns: *typed

  - name: stg_abcd__forecast_amounts
    description: >
      The plan's rows, each with what it is worth in the measure. Units are brought to the base unit, priced if there is no column
      for revenue or cost, and converted to one currency. These columns come after those of `stg_abcd__forecast_rows`.
    columns: &amounts
      - {name: list_unit_price, description: "That of the item list."}
      - {name: list_unit_cost, description: "That of the item list."}
      - {name: list_price_per, description: "That of the item list."}
      - {name: list_exchange_rate, description: "That of the item list."}
      - {name: base_units, description: "Units times `unit_factor`."}
      - {name: planned_base_units, description: "In the sales, the same for `planned_units`."}
      - {name: local_revenue, description: "As given, or else units at a price, in that price's currency."}
      - {name: local_cost, description: "As given, or else units at a price, in that price's currency."}
      - {name: revenue_rate, description: "The exchange rate of that currency."}
      - {name: cost_rate, description: "The exchange rate of that currency."}
      - {name: converted_revenue, description: "In the reporting currency."}
      - {name: converted_cost, description: "In the reporting currency."}
      - {name: converted_profit, description: "In the reporting currency."}
      - {name: measure_value, description: "The row's amount of the measure."}
      - {name: lacks_price, description: "Whether that rests on units that have no price."}

  - name: stg_abcd__sales_amounts
    description: The same for the sales, whose measure is revenue.
    columns: *amounts

  - name: stg_abcd__forecast_cells
    description: >
      What the method does not read, for the checks: a row for each row of the plan and each such column, with some of that
      row's own columns. One more row is blank.
    columns: &cells
      - {name: column_key, description: "The column's name among the typed rows."}
      - {name: kind, description: "`unused`; `condition` if a setting looks at it; `pass` for a lead time that a pass groups by; `sign` for a currency's; or `file`."}
      - {name: header, description: "The column's header."}
      - {name: hint, description: "What it seems to hold. Null where a setting or its name explains it."}
      - {name: setting, description: "`abcd_filter` or `abcd_reverse_signs`, if one looks at it."}
      - {name: stands_for, description: "Our column that its header answers to."}
      - {name: has_few_values, description: "Whether it has at most 100 values in the first 5,000 rows that count."}
      - {name: cell, description: "The cell, as text."}
      - {name: has_currency, description: "Whether the input has this column."}
      - {name: has_unit_factor, description: "Whether the input has this column."}
      - {name: location, description: "As it is written."}
      - {name: period, description: "The row's date."}
      - {name: is_in_horizon, description: "Whether the row counts."}
      - {name: item_id, description: "{{ doc('abcd_item_id') }}"}
      - {name: source_number, description: "{{ doc('abcd_source_number') }}"}
      - {name: source_file, description: "{{ doc('abcd_source_file') }}"}
      - {name: source_row, description: "{{ doc('abcd_source_row') }}"}
      - {name: left_out_as, description: "Why the row takes no part."}
      - {name: unread_column, description: "The row's first column that could not be read."}
      - {name: built_at, description: "{{ doc('abcd_built_at') }}"}
      - {name: settings_id, description: "{{ doc('abcd_settings_id') }}"}

  - name: stg_abcd__item_cells
    description: The same for the item list's unused columns that may hold a currency, a price's quantity or a lead time.
    columns: *cells

  - name: stg_abcd__sales_cells
    description: The same for the sales.
    columns: *cells
