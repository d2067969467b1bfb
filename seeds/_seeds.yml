version: 2

anchors:
  - &is_demo >-
    {{ (var('abcd_enabled', true) | string | lower != 'false'
    and project_name == 'abcd' and var('abcd_forecasts', none) is none
    and var('abcd_forecasts_file', none) is none) | as_bool }}
  - &text "{{ 'string' if target.type in ['spark', 'databricks', 'bigquery'] else 'text' }}"

seeds:
  - name: abcd_demo_forecasts
    description: A made-up demand plan by item, distribution centre and month, from October 2026 to December 2027.
    config:
      enabled: *is_demo
      # With a number's type left to be inferred, dbt-spark takes minutes to load these rows.
      column_types: {item_id: *text, location: *text, period: date, revenue: bigint, units: bigint, cost: bigint}
    columns:
      - {name: item_id, description: "{{ doc('abcd_item_id') }}"}
      - {name: location, description: The distribution centre.}
      - {name: period, description: The month of the forecast.}
      - {name: revenue, description: Forecast revenue. Zero for promotional items.}
      - {name: units, description: Forecast units.}
      - {name: cost, description: Cost of those units.}

  - name: abcd_demo_items
    description: The item list of a made-up beauty company, written by seeds/generate_demo.py.
    config:
      enabled: *is_demo
      column_types: {item_id: *text, is_promotional: *text}
    columns:
      - {name: item_id, description: "{{ doc('abcd_item_id') }}"}
      - {name: item_name, description: "{{ doc('abcd_item_name') }}"}
      - {name: division, description: "{{ doc('abcd_dimension') }}"}
      - {name: brand, description: "{{ doc('abcd_dimension') }}"}
      - {name: major_category, description: "{{ doc('abcd_dimension') }}"}
      - {name: category, description: "{{ doc('abcd_dimension') }}"}
      - {name: subcategory, description: "{{ doc('abcd_dimension') }}"}
      - {name: application, description: "{{ doc('abcd_dimension') }}"}
      - {name: first_sale_date, description: When the item was or will be launched.}
      - {name: is_promotional, description: Whether the item is given away.}

  - name: abcd_demo_overrides
    description: Two made-up overrides of global classes.
    config:
      enabled: *is_demo
      column_types: {item_id: *text}
    columns:
      - {name: item_id, description: "{{ doc('abcd_item_id') }}"}
      - {name: abcd_class, description: The class to publish.}
      - {name: reason, description: Why the planner set it.}
      - {name: valid_from, description: The first day on which it applies.}
      - {name: valid_to, description: The last day on which it applies.}
      - {name: approved_by, description: Who approved it.}

  - name: abcd_demo_baseline
    description: The made-up classes in the company's ERP, from one cut of last year's sales at 80% and 95%.
    config:
      enabled: *is_demo
      tags: [baseline]
      column_types: {item_id: *text}
    columns:
      - {name: item_id, description: "{{ doc('abcd_item_id') }}"}
      - {name: abcd_class, description: The class that the ERP holds.}

  - name: abcd_demo_sales
    description: The same company's made-up sales by item, distribution centre and month, from 2024 to 2026.
    config:
      enabled: &has_stock >-
        {{ (var('abcd_enabled', true) | string | lower != 'false'
        and project_name == 'abcd' and var('abcd_forecasts', none) is none and var('abcd_forecasts_file', none) is none
        and var('abcd_stock', true) | string | lower != 'false') | as_bool }}
      tags: [stock]
      column_types: {item_id: *text, location: *text, period: date, revenue: bigint, units: bigint, planned_units: bigint}
      # dbt would otherwise load it into the table of an earlier release, which has fewer columns.
      full_refresh: true
    columns:
      - {name: item_id, description: "{{ doc('abcd_item_id') }}"}
      - {name: location, description: The distribution centre.}
      - {name: period, description: The month of the sales.}
      - {name: revenue, description: Revenue. Zero for promotional items.}
      - {name: units, description: Units sold.}
      - {name: planned_units, description: "A made-up plan for the month, which foresees a quarter of its swing."}

  - name: abcd_demo_inventory
    description: The same company's made-up stock by item and distribution centre, at the start of 2027.
    config:
      enabled: *has_stock
      tags: [stock]
      column_types: {item_id: *text, location: *text, on_hand: bigint, on_order: bigint}
    columns:
      - {name: item_id, description: "{{ doc('abcd_item_id') }}"}
      - {name: location, description: The distribution centre.}
      - {name: on_hand, description: Units in stock.}
      - {name: on_order, description: Units that are ordered and have not arrived.}
