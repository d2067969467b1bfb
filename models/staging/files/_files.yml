version: 2

models:
  - name: stg_abcd__forecasts_file
    description: >
      How each file of `abcd_forecasts_file` is read. Python finds the layout, the roles and the formats; the rows
      themselves stream through DuckDB in `stg_abcd__forecast_sums`.
    config:
      enabled: >-
        {{ (target.type == 'duckdb' and dbt_version < '2' and var('abcd_forecasts_file', none) is not none) | as_bool }}
      pre_hook: "{{ abcd.hand_over_to_python('forecasts') }}"
      post_hook: "{{ abcd.report_python_failure() }}"
    columns: &columns
      - {name: file_name, description: "{{ doc('abcd_file_name') }}"}
      - {name: file_bytes, description: "{{ doc('abcd_receipt_file_bytes') }}"}
      - name: sha256
        description: The SHA-256 of the file. While it stays the same, its rows are not staged again.
      - name: row_count
        description: The rows under the header.
      - {name: period_column_count, description: "{{ doc('abcd_receipt_period_column_count') }}"}
      - name: column_roles
        description: The columns that are used, ignored or filled down, as JSON.
      - name: sheet
        description: The workbook sheet that is read.
      - name: encoding
        description: The text encoding found.
      - name: delimiter
        description: The delimiter found.
      - name: header_row
        description: The row that holds the headers.
      - name: headers
        description: Every header, as a JSON list.
      - name: found_columns
        description: Each of our columns with the header that it is read from, as JSON.
      - name: formats
        description: The decimal mark, date order or calendar decided for each of our columns, as JSON.
      - name: problem
        description: Why the file cannot be read, if it cannot.
      - name: notes
        description: The doubts that become warnings, as JSON.
      - name: state_sql
        description: SQL that gives a row while the file's size and time are unchanged.
      - {name: staged_from, description: "{{ doc('abcd_staged_from') }}"}
      - name: select_sql
        description: The SQL through which staging streams the file.

  - name: stg_abcd__items_file
    description: >
      How each file of `abcd_items_file` is read. Python finds the layout, the roles and the formats; the rows
      themselves stream through DuckDB in `stg_abcd__items`.
    config:
      enabled: >-
        {{ (target.type == 'duckdb' and dbt_version < '2' and var('abcd_items_file', none) is not none) | as_bool }}
      pre_hook: "{{ abcd.hand_over_to_python('items') }}"
      post_hook: "{{ abcd.report_python_failure() }}"
    columns: *columns

  - name: stg_abcd__overrides_file
    description: >
      How each file of `abcd_overrides_file` is read. Python finds the layout, the roles and the formats; the rows
      themselves stream through DuckDB in `stg_abcd__overrides`.
    config:
      enabled: >-
        {{ (target.type == 'duckdb' and dbt_version < '2' and var('abcd_overrides_file', none) is not none) | as_bool }}
      pre_hook: "{{ abcd.hand_over_to_python('overrides') }}"
      post_hook: "{{ abcd.report_python_failure() }}"
    columns: *columns

  - name: stg_abcd__sales_file
    description: >
      How each file of `abcd_sales_file` is read. Python finds the layout, the roles and the formats; the rows
      themselves stream through DuckDB in `stg_abcd__sales_sums`.
    config:
      enabled: >-
        {{ (target.type == 'duckdb' and dbt_version < '2' and var('abcd_sales_file', none) is not none
        and var('abcd_stock', true) | string | lower != 'false') | as_bool }}
      tags: [stock]
      pre_hook: "{{ abcd.hand_over_to_python('sales') }}"
      post_hook: "{{ abcd.report_python_failure() }}"
    columns: *columns
