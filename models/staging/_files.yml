version: 2

sources:
  - name: abcd_files
    description: Input files. They are here for the lineage graph, and are not tables that can be queried.
    config: {tags: [abcd]}
    tables:
      - name: forecasts
        description: "The demand plan, read from `{{ var('abcd_forecasts_file', '') }}`."
        config:
          enabled: "{{ (var('abcd_enabled', true) | string | lower != 'false' and var('abcd_forecasts_file', none) is not none) | as_bool }}"
      - name: items
        description: "The item list, read from `{{ var('abcd_items_file', '') }}`."
        config:
          enabled: "{{ (var('abcd_enabled', true) | string | lower != 'false' and var('abcd_items_file', none) is not none) | as_bool }}"
      - name: overrides
        description: "Planners' overrides, read from `{{ var('abcd_overrides_file', '') }}`."
        config:
          enabled: "{{ (var('abcd_enabled', true) | string | lower != 'false' and var('abcd_overrides_file', none) is not none) | as_bool }}"
      - name: sales
        description: "Past sales, read from `{{ var('abcd_sales_file', '') }}`."
        config:
          enabled: &has_sales_files >-
            {{ (var('abcd_enabled', true) | string | lower != 'false'
            and target.type == 'duckdb' and dbt_version < '2' and var('abcd_sales_file', none) is not none
            and var('abcd_stock', true) | string | lower != 'false') | as_bool }}
      - name: baseline
        description: "The classes that another system holds today, read from `{{ var('abcd_baseline_file', '') }}`."
        config:
          enabled: &has_baseline_files >-
            {{ (var('abcd_enabled', true) | string | lower != 'false'
            and target.type == 'duckdb' and dbt_version < '2' and var('abcd_baseline_file', none) is not none) | as_bool }}

models:
  - name: stg_abcd__files
    description: >
      How each input file is read. Python finds the layout, the roles and the formats. It leaves a view for each input,
      such as `stg_abcd__files__forecasts`, through which DuckDB streams the rows.
    config:
      enabled: >-
        {{ (var('abcd_enabled', true) | string | lower != 'false'
        and target.type == 'duckdb' and dbt_version < '2' and [var('abcd_forecasts_file', none), var('abcd_items_file', none),
        var('abcd_overrides_file', none)] != [none, none, none]) | as_bool }}
      tags: [abcd_working_table]
      pre_hook: "{{ abcd.hand_over_to_reader(['forecasts', 'items', 'overrides']) }}"
      post_hook: "{{ abcd.report_python_failure() }}"
    columns: &columns
      - {name: input_name, description: "{{ doc('abcd_receipt_input_name') }}"}
      - {name: source_number, description: "{{ doc('abcd_source_number') }}"}
      - {name: file_name, description: "{{ doc('abcd_file_name') }}"}
      - {name: file_bytes, description: "{{ doc('abcd_receipt_file_bytes') }}"}
      - {name: sha256, description: "{{ doc('abcd_receipt_sha256') }}"}
      - {name: sheet, description: The workbook sheet that is read.}
      - {name: encoding, description: The text encoding found.}
      - {name: delimiter, description: The delimiter found.}
      - {name: header_row, description: The row that holds the headers.}
      - {name: row_count, description: The rows under the header.}
      - {name: period_column_count, description: "{{ doc('abcd_receipt_period_column_count') }}"}
      - {name: columns, description: "Each header, with the names that it answers to and whether it is used, as JSON."}
      - {name: found_columns, description: "Each of our columns with the header that it is read from, as JSON."}
      - {name: formats, description: "The decimal mark, date order or calendar decided for each of our columns, as JSON."}
      - {name: has_currency_signs, description: Whether it has such signs among its amounts.}
      - {name: is_content_assumed, description: Whether nothing says what its period columns hold.}
      - {name: problem, description: "Why the file cannot be read, if it cannot."}
      - {name: notes, description: "The doubts that become warnings, as JSON."}
      - {name: view_name, description: The view that gives the input's rows.}
      - {name: built_at, description: "{{ doc('abcd_built_at') }}"}
      - {name: settings_id, description: "{{ doc('abcd_settings_id') }}"}

  - name: stg_abcd__sales_files
    description: The same for the files of the sales.
    config:
      enabled: *has_sales_files
      tags: [abcd_working_table]
      pre_hook: "{{ abcd.hand_over_to_reader(['sales']) }}"
      post_hook: "{{ abcd.report_python_failure() }}"
    columns: *columns

  - name: stg_abcd__baseline_files
    description: The same for the files of the baseline.
    config:
      enabled: *has_baseline_files
      tags: [abcd_working_table]
      pre_hook: "{{ abcd.hand_over_to_reader(['baseline']) }}"
      post_hook: "{{ abcd.report_python_failure() }}"
    columns: *columns
