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
          enabled: >-
            {{ (var('abcd_enabled', true) | string | lower != 'false'
            and target.type == 'duckdb' and var('abcd_sales_file', none) is not none
            and var('abcd_stock', true) | string | lower != 'false') | as_bool }}
      - name: inventory
        description: "What is on hand and on order, read from `{{ var('abcd_inventory_file', '') }}`."
        config:
          enabled: >-
            {{ (var('abcd_enabled', true) | string | lower != 'false'
            and target.type == 'duckdb' and var('abcd_inventory_file', none) is not none
            and var('abcd_stock', true) | string | lower != 'false') | as_bool }}
      - name: baseline
        description: "The classes that another system holds today, read from `{{ var('abcd_baseline_file', '') }}`."
        config:
          enabled: >-
            {{ (var('abcd_enabled', true) | string | lower != 'false'
            and target.type == 'duckdb' and var('abcd_baseline_file', none) is not none) | as_bool }}

models:
  - name: stg_abcd__files
    description: >
      How each input file is read. Python finds the layout, the roles and the formats. It leaves a view for each input,
      such as `stg_abcd__files__forecasts`, through which DuckDB streams the rows. Its other columns are those of `stg_abcd__headers`.
    config:
      enabled: >-
        {{ (var('abcd_enabled', true) | string | lower != 'false'
        and target.type == 'duckdb' and [var('abcd_forecasts_file', none), var('abcd_items_file', none),
        var('abcd_overrides_file', none), var('abcd_sales_file', none), var('abcd_inventory_file', none),
        var('abcd_baseline_file', none)] != [none] * 6) | as_bool }}
    columns:
      - {name: how_read, description: "The file's encoding, delimiter and header row, and each column's decimal mark or date order, as JSON."}
