version: 2

sources:
  - name: abcd_files
    description: Input files. They are here for the lineage graph, and are not tables that can be queried.
    tables:
      - name: forecasts
        description: "The demand plan, read from `{{ var('abcd_forecasts_file', '') }}`."
        config:
          enabled: "{{ (var('abcd_forecasts_file', none) is not none) | as_bool }}"
      - name: items
        description: "The item list, read from `{{ var('abcd_items_file', '') }}`."
        config:
          enabled: "{{ (var('abcd_items_file', none) is not none) | as_bool }}"
      - name: overrides
        description: "Planners' overrides, read from `{{ var('abcd_overrides_file', '') }}`."
        config:
          enabled: "{{ (var('abcd_overrides_file', none) is not none) | as_bool }}"
      - name: sales
        description: "Past sales, read from `{{ var('abcd_sales_file', '') }}`."
        config:
          enabled: "{{ (var('abcd_sales_file', none) is not none) | as_bool }}"
