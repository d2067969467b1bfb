version: 2

models:
  - name: stg_abcd__forecasts_file
    description: >
      How each file of `abcd_forecasts_file` is read. Python detects the layout and the formats; the rows
      themselves stream through DuckDB in `stg_abcd__forecasts`.
    config:
      enabled: >-
        {{ (target.type == 'duckdb' and var('abcd_forecasts_file', none) is not none) | as_bool }}
      pre_hook: "{{ abcd.hand_over_to_python('forecasts') }}"
    columns: &columns
      - {name: file_name, description: "{{ doc('abcd_file_name') }}"}
      - name: file_state
        description: The file's size, times and inode. While they stay the same, its rows are not staged again.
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
        description: The decimal mark or date order decided for each header, as JSON.
      - name: problem
        description: Why the file cannot be read, if it cannot.
      - name: note
        description: An assumption that the user should confirm.
      - name: select_sql
        description: The SQL through which staging streams the file.

  - name: stg_abcd__items_file
    description: >
      How each file of `abcd_items_file` is read. Python detects the layout and the formats; the rows
      themselves stream through DuckDB in `stg_abcd__items`.
    config:
      enabled: >-
        {{ (target.type == 'duckdb' and var('abcd_items_file', none) is not none) | as_bool }}
      pre_hook: "{{ abcd.hand_over_to_python('items') }}"
    columns: *columns

  - name: stg_abcd__overrides_file
    description: >
      How each file of `abcd_overrides_file` is read. Python detects the layout and the formats; the rows
      themselves stream through DuckDB in `stg_abcd__overrides`.
    config:
      enabled: >-
        {{ (target.type == 'duckdb' and var('abcd_overrides_file', none) is not none) | as_bool }}
      pre_hook: "{{ abcd.hand_over_to_python('overrides') }}"
    columns: *columns
