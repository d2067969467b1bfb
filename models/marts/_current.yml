version: 2

# BigQuery takes no precision in the casts with which dbt checks a contract.
anchors:
  - &amount "{{ 'numeric' if target.type == 'bigquery' else 'decimal(18,4)' }}"
  - &total "{{ 'numeric' if target.type == 'bigquery' else 'decimal(20,4)' }}"
  - &wide_total "{{ 'bignumeric' if target.type == 'bigquery' else 'decimal(30,4)' }}"
  - &share "{{ 'numeric' if target.type == 'bigquery' else 'decimal(9,6)' }}"
  - &index "{{ 'numeric' if target.type == 'bigquery' else 'decimal(9,4)' }}"

models:
  - name: abcd__items
    description: Each item's global class in the current run, and why it has it.
    data_tests:
      - unique:
          name: abcd__items_key_is_unique
          description: One row for each item.
          column_name: &items_key item_id
      - not_null:
          name: abcd__items_key_is_given
          description: Every row has its key.
          column_name: *items_key
      - accepted_values:
          name: abcd__items_class_is_accepted
          description: Every class is A, B, C or D.
          column_name: abcd_class
          arguments: {values: [A, B, C, D]}
    columns:
      - {name: run_id, data_type: string, description: "{{ doc('abcd_run_id') }}"}
      - {name: as_of_date, data_type: date, description: "{{ doc('abcd_as_of_date') }}"}
      - {name: item_id, data_type: string, description: "{{ doc('abcd_item_id') }}"}
      - {name: item_name, data_type: string, description: "{{ doc('abcd_item_name') }}"}
      - {name: division, data_type: string, description: "{{ doc('abcd_dimension') }}"}
      - {name: brand, data_type: string, description: "{{ doc('abcd_dimension') }}"}
      - {name: major_category, data_type: string, description: "{{ doc('abcd_dimension') }}"}
      - {name: category, data_type: string, description: "{{ doc('abcd_dimension') }}"}
      - {name: subcategory, data_type: string, description: "{{ doc('abcd_dimension') }}"}
      - {name: application, data_type: string, description: "{{ doc('abcd_dimension') }}"}
      - {name: segment, data_type: string, description: "{{ doc('abcd_segment') }}"}
      - {name: measure, data_type: string, description: "{{ doc('abcd_measure') }}"}
      - {name: measure_value, data_type: *amount, description: "{{ doc('abcd_measure_value') }}"}
      - {name: abcd_class, data_type: string, description: "{{ doc('abcd_abcd_class') }}"}
      - {name: computed_class, data_type: string, description: "{{ doc('abcd_computed_class') }}"}
      - {name: a_pass, data_type: string, description: "{{ doc('abcd_a_pass') }}"}
      - {name: reason, data_type: string, description: "{{ doc('abcd_reason') }}"}
      - {name: xyz_class, data_type: string, description: "{{ doc('abcd_xyz_class') }}"}
      - {name: coefficient_of_variation, data_type: *index, description: "{{ doc('abcd_coefficient_of_variation') }}"}
      - {name: override_reason, data_type: string, description: "{{ doc('abcd_override_reason') }}"}
      - {name: override_approved_by, data_type: string, description: "{{ doc('abcd_override_approved_by') }}"}
      - {name: explanation, data_type: string, description: "{{ doc('abcd_explanation') }}"}

  - name: abcd__item_locations
    description: Each item's class at each of its locations in the current run, beside its global class.
    data_tests:
      - unique:
          name: abcd__item_locations_key_is_unique
          description: One row for each location and item.
          column_name: &item_locations_key location || chr(9) || item_id
      - not_null:
          name: abcd__item_locations_key_is_given
          description: Every row has its key.
          column_name: *item_locations_key
      - accepted_values:
          name: abcd__item_locations_class_is_accepted
          description: Every class is A, B, C or D.
          column_name: abcd_class
          arguments: {values: [A, B, C, D]}
    columns:
      - {name: run_id, data_type: string, description: "{{ doc('abcd_run_id') }}"}
      - {name: as_of_date, data_type: date, description: "{{ doc('abcd_as_of_date') }}"}
      - {name: location, data_type: string, description: "{{ doc('abcd_location') }}"}
      - {name: item_id, data_type: string, description: "{{ doc('abcd_item_id') }}"}
      - {name: item_name, data_type: string, description: "{{ doc('abcd_item_name') }}"}
      - {name: division, data_type: string, description: "{{ doc('abcd_dimension') }}"}
      - {name: brand, data_type: string, description: "{{ doc('abcd_dimension') }}"}
      - {name: major_category, data_type: string, description: "{{ doc('abcd_dimension') }}"}
      - {name: category, data_type: string, description: "{{ doc('abcd_dimension') }}"}
      - {name: subcategory, data_type: string, description: "{{ doc('abcd_dimension') }}"}
      - {name: application, data_type: string, description: "{{ doc('abcd_dimension') }}"}
      - {name: segment, data_type: string, description: "{{ doc('abcd_segment') }}"}
      - {name: measure, data_type: string, description: "{{ doc('abcd_measure') }}"}
      - {name: measure_value, data_type: *amount, description: "{{ doc('abcd_measure_value') }}"}
      - {name: abcd_class, data_type: string, description: "{{ doc('abcd_abcd_class') }}"}
      - {name: computed_class, data_type: string, description: "{{ doc('abcd_computed_class') }}"}
      - name: global_class
        data_type: string
        description: The item's published class across all locations.
      - {name: a_pass, data_type: string, description: "{{ doc('abcd_a_pass') }}"}
      - {name: reason, data_type: string, description: "{{ doc('abcd_reason') }}"}
      - {name: xyz_class, data_type: string, description: "{{ doc('abcd_xyz_class') }}"}
      - {name: coefficient_of_variation, data_type: *index, description: "{{ doc('abcd_coefficient_of_variation') }}"}
      - {name: override_reason, data_type: string, description: "{{ doc('abcd_override_reason') }}"}
      - {name: override_approved_by, data_type: string, description: "{{ doc('abcd_override_approved_by') }}"}
      - {name: explanation, data_type: string, description: "{{ doc('abcd_explanation') }}"}

  - name: abcd__classic
    description: >
      The class that one Pareto cut would give each item of the current run, globally and at each location, as an ERP
      does. It is set by `abcd_classic`, and decides nothing. Promotional items and those with no positive value take
      its last class.
    data_tests:
      - unique:
          name: abcd__classic_key_is_unique
          description: One row for each item, globally and at each location.
          column_name: &classic_key coalesce(location, '') || chr(9) || item_id
      - not_null:
          name: abcd__classic_key_is_given
          description: Every row has its key.
          column_name: *classic_key
    columns:
      - {name: run_id, data_type: string, description: "{{ doc('abcd_run_id') }}"}
      - {name: location, data_type: string, description: "{{ doc('abcd_location') }}"}
      - {name: item_id, data_type: string, description: "{{ doc('abcd_item_id') }}"}
      - {name: classic_class, data_type: string, description: "From A on, with one class more than there are limits."}
      - {name: abcd_class, data_type: string, description: "{{ doc('abcd_abcd_class') }}"}
      - {name: measure_value, data_type: *amount, description: "{{ doc('abcd_measure_value') }}"}
      - {name: classic_rule, data_type: string, description: "The cut's settings, in words."}

  - name: abcd__class_summary
    description: Items and value by location, segment and published class, in the current run.
    data_tests:
      - unique:
          name: abcd__class_summary_key_is_unique
          description: One row for each location, segment and class.
          column_name: &class_summary_key coalesce(location, '') || chr(9) || segment || abcd_class
      - not_null:
          name: abcd__class_summary_key_is_given
          description: Every row has its key.
          column_name: *class_summary_key
    columns:
      - {name: run_id, data_type: string, description: "{{ doc('abcd_run_id') }}"}
      - {name: as_of_date, data_type: date, description: "{{ doc('abcd_as_of_date') }}"}
      - {name: location, data_type: string, description: "{{ doc('abcd_location') }}"}
      - {name: segment, data_type: string, description: "{{ doc('abcd_segment') }}"}
      - {name: abcd_class, data_type: string, description: "{{ doc('abcd_abcd_class') }}"}
      - {name: measure, data_type: string, description: "{{ doc('abcd_measure') }}"}
      - {name: item_count, data_type: bigint, description: "{{ doc('abcd_item_count') }}"}
      - name: measure_value
        data_type: *total
        description: The class's value, in units for the promotional segment. Items with a negative value count as zero.
      - name: item_share
        data_type: *share
        description: The class's share of the items in its location and segment.
      - name: value_share
        data_type: *share
        description: The class's share of the positive value in its location and segment.
      - name: productivity
        data_type: *total
        description: That value for each item (Eq. 7).

  - name: abcd__item_attributes
    description: >
      The columns of your own that `abcd_keep` names, with a row for each item of the current run and each column that it fills.
      They change no class, and are not kept in history.
    columns:
      - {name: item_id, data_type: string, description: "{{ doc('abcd_item_id') }}"}
      - {name: attribute, data_type: string, description: "The column's header."}
      - {name: value, data_type: string, description: "The item's cell, as text. Of several in a plan, that of its latest period."}

  - name: abcd__overrides
    description: >
      Each override that the current run was given, and whether it is in force. A backfill leaves this as it is.
    columns:
      - {name: run_id, data_type: string, description: "{{ doc('abcd_run_id') }}"}
      - {name: location, data_type: string, description: "Where it applies. Null for the global class, and `*` for everywhere."}
      - {name: item_id, data_type: string, description: "{{ doc('abcd_item_id') }}"}
      - {name: abcd_class, data_type: string, description: The class that the planner set.}
      - {name: reason, data_type: string, description: The planner's reason.}
      - {name: valid_from, data_type: date, description: The first day on which it applies.}
      - {name: valid_to, data_type: date, description: The last day on which it applies.}
      - {name: approved_by, data_type: string, description: Who approved it.}
      - {name: computed_class, data_type: string, description: "The class that the method gives there. For `*`, the global one."}
      - name: status
        data_type: string
        description: >
          `applied`; `same_as_computed`, if the method agrees wherever it applies; `not_yet` or `expired`, on the cycle's
          first day; `unknown_item`, if the item has no class there; or `outranked`, if it is for `*` and each of the item's
          classes has an override of its own.
      - name: cycles_left
        data_type: integer
        description: The cycles for which it stays in date, this one included. Null if it has no end, or is not in date.

  - name: abcd__tail
    description: The global D's of the current run, with what to weigh before dropping one.
    data_tests:
      - unique:
          name: abcd__tail_key_is_unique
          description: One row for each item.
          column_name: item_id
    columns:
      - {name: run_id, data_type: string, description: "{{ doc('abcd_run_id') }}"}
      - {name: item_id, data_type: string, description: "{{ doc('abcd_item_id') }}"}
      - {name: item_name, data_type: string, description: "{{ doc('abcd_item_name') }}"}
      - {name: segment, data_type: string, description: "{{ doc('abcd_segment') }}"}
      - {name: measure, data_type: string, description: "{{ doc('abcd_measure') }}"}
      - {name: measure_value, data_type: *amount, description: "{{ doc('abcd_measure_value') }}"}
      - name: cycles_as_d
        data_type: bigint
        description: The cycles in which it has been a D without a break, this one included. Only cycles that have a run count.
      - {name: d_since, data_type: date, description: The first of those cycles.}
      - {name: location_count, data_type: bigint, description: The locations at which it has a class.}
      - {name: best_local_class, data_type: string, description: The best of those classes. Null if it has none.}
      - {name: matters_locally, data_type: boolean, description: Whether it is an A or a B at some location.}
      - {name: is_new, data_type: boolean, description: "Whether it is a launch: first sold in the last twelve months, or not yet."}

  - name: abcd__input_issues
    description: Each problem found in the latest input, whether or not that build published.
    columns:
      - name: input_name
        data_type: string
        description: >
          `forecasts`, `items`, `overrides`, `sales`, `inventory`, `baseline` or `settings`.
      - {name: file_name, data_type: string, description: "{{ doc('abcd_file_name') }}"}
      - name: row_number
        data_type: bigint
        description: The row as a spreadsheet numbers it, with the header and any titles counted. Null for a table.
      - name: column_name
        data_type: string
        description: The column concerned, if any.
      - name: value
        data_type: string
        description: The offending value or item, cut to 200 characters.
      - name: severity
        data_type: string
        description: >
          `error` stops the build, and so does `doubt` until it is answered. `warning` does only with `abcd_strict`.
      - name: issue
        data_type: string
        description: The kind of problem. Each check's page lists its own.
      - name: message
        data_type: string
        description: The cause and its remedy.
      - name: is_answered
        data_type: boolean
        description: Whether `abcd_accepted_warnings` or `abcd_expect_change` says that it is right as it is.

  - name: abcd__ignored_columns
    description: >
      What was added together: the latest forecasts and sales, divided by each unused column that has 2 to 12 values
      in the horizon, which is the months that are classified.
    columns:
      - {name: input_name, data_type: string, description: "`forecasts` or `sales`."}
      - {name: header, data_type: string, description: The column's header.}
      - {name: value, data_type: string, description: "One of its values, whatever its case. Null for a blank."}
      - {name: row_count, data_type: bigint, description: "The rows that have it, in the months that are classified. In a wide plan, each period's cell is a row."}
      - {name: amount, data_type: *wide_total, description: "Their measure, or for the sales their revenue."}
