version: 2

models:
  - name: stg_abcd__forecast_splits
    description: >
      The forecasts' used rows in the horizon, divided by each ignored column that has up to 50 values. With no such
      column, one row is blank.
    columns: &columns
      - {name: header, description: The column's header.}
      - {name: hint, description: "What it seems to hold. Null where a setting or its name explains it."}
      - {name: setting, description: "`abcd_filter` or `abcd_reverse_signs`, if one looks at the column but leaves values open."}
      - {name: value_key, description: "The value in lower case, or empty text."}
      - {name: value, description: "The value as it is written. Null for a blank."}
      - {name: value_count, description: The column's number of values.}
      - {name: shared_item_id, description: An item that has both this value and another.}
      - {name: row_count, description: The rows that have the value.}
      - {name: amount, description: "Their measure, or for the sales their revenue."}
      - {name: units, description: Their units.}
      - {name: built_at, description: "{{ doc('abcd_built_at') }}"}
      - {name: settings_id, description: "{{ doc('abcd_settings_id') }}"}

  - name: stg_abcd__sales_splits
    description: The same for the sales before the cycle.
    columns: *columns
