version: 2

models:
  - name: stg_abcd__sales_sums
    description: >
      Past sales, typed as the forecasts are, and summed to one row per item, location and month. Rows that are left out
      are summed apart, by reason.
    columns: &columns
      - {name: item_id, description: "{{ doc('abcd_item_id') }}"}
      - {name: location, description: "The location as the input spells it, tidied. Null if the input has none."}
      - {name: columns_id, description: "{{ doc('abcd_columns_id') }}"}
      - {name: source_number, description: "{{ doc('abcd_source_number') }}"}
      - {name: month_number, description: "12 for the month before the cycle, 11 for the one before that, and so on."}
      - {name: row_count, description: "The input rows summed into this one."}
      - {name: horizon_row_count, description: "The same, or 0 for a month from the cycle on."}
      - {name: first_period, description: "The earliest period among the rows."}
      - {name: last_period, description: "The latest."}
      - {name: lacks_price, description: "{{ doc('abcd_lacks_price') }}"}
      - {name: amount_read, description: "Net revenue."}
      - {name: measure_value, description: "The same, or 0 for a month from the cycle on."}
      - {name: units, description: "Net units, or 0 for a month from the cycle on."}
      - {name: planned_units, description: "What had been planned for the month, in base units. Null if the sales have no such column."}
      - {name: left_out_as, description: "Why the rows are left out, as far as each shows by itself or by its place in a file."}
      - {name: is_total_line, description: "Whether `stg_abcd__totals` found this item and location to be a total."}
      - {name: rejected_as, description: "{{ doc('abcd_rejected_as') }}"}
      - {name: is_rejected, description: "{{ doc('abcd_is_rejected') }}"}
      - {name: built_at, description: "{{ doc('abcd_built_at') }}"}
      - {name: settings_id, description: "{{ doc('abcd_settings_id') }}"}

  - name: stg_abcd__sales
    description: The summed sales, each row with its final role. Later models use those that are not rejected.
    columns: *columns

  - name: stg_abcd__lead_times
    description: Each lead time that an input gives an item. No class reads them.
    columns:
      - {name: input_name, description: "The input that has it."}
      - {name: header, description: "Its column's header."}
      - {name: source_file, description: "{{ doc('abcd_source_file') }}"}
      - {name: source_row, description: "{{ doc('abcd_source_row') }}"}
      - {name: item_id, description: "{{ doc('abcd_item_id') }}"}
      - {name: read_as, description: "Our name for that column, which gives its unit."}
      - {name: scope_key, description: "The row's location in lower case, or empty text."}
      - {name: cell, description: "The lead time as it is written."}
      - {name: lead_time_days, description: "The same in days, with 30 to a month. Null if it cannot be read, or is over a year."}
      - {name: built_at, description: "{{ doc('abcd_built_at') }}"}
      - {name: settings_id, description: "{{ doc('abcd_settings_id') }}"}
