version: 2

# BigQuery takes no precision in the casts with which dbt checks a contract.
anchors:
  - &amount "{{ 'numeric' if target.type == 'bigquery' else 'decimal(18,4)' }}"
  - &total "{{ 'numeric' if target.type == 'bigquery' else 'decimal(20,4)' }}"
  - &wide_total "{{ 'bignumeric' if target.type == 'bigquery' else 'decimal(30,4)' }}"
  - &limit "{{ 'numeric' if target.type == 'bigquery' else 'decimal(24,8)' }}"
  - &share "{{ 'numeric' if target.type == 'bigquery' else 'decimal(9,6)' }}"
  - &index "{{ 'numeric' if target.type == 'bigquery' else 'decimal(9,4)' }}"

models:
  - name: abcd__runs
    description: >
      One row for each publication. It is appended only if `int_abcd__gates` records that the run passed, and the other marts
      show only the runs that it lists.
    columns:
      - name: publication_number
        data_type: integer
        description: Counts publications from 1. The highest that is not a backfill is the current run.
      - {name: as_of_date, data_type: date, description: "{{ doc('abcd_as_of_date') }}"}
      - name: published_at
        data_type: timestamp
        description: When the run was published, in UTC.
      - name: is_backfill
        data_type: boolean
        description: Whether the publication left the current marts as they were.
      - {name: is_demo, data_type: boolean, description: "{{ doc('abcd_is_demo') }}"}
      - name: package_version
        data_type: string
        description: The version of abcd that published the run.
      - name: method_version
        data_type: integer
        description: The version of the method. It rises when the same input could give other rows.
      - name: dbt_version
        data_type: string
        description: The version of dbt-core that published the run.
      - name: invocation_id
        data_type: string
        description: dbt's id for the invocation, as in its logs and artifacts.
      - {name: measure, data_type: string, description: "{{ doc('abcd_measure') }}"}
      - name: demote_after
        data_type: integer
        description: >
          The cycles running in which an item must rank lower before it is demoted. 1 is at once.
      - {name: settings, data_type: string, description: "{{ doc('abcd_settings') }}"}
      - {name: previous_run_id, data_type: string, description: "{{ doc('abcd_previous_run_id') }}"}
      - {name: input_fingerprint, data_type: string, description: "{{ doc('abcd_input_fingerprint') }}"}
      - {name: forecast_row_count, data_type: bigint, description: "{{ doc('abcd_forecast_row_count') }}"}
      - {name: item_list_row_count, data_type: bigint, description: "{{ doc('abcd_item_list_row_count') }}"}
      - {name: override_count, data_type: bigint, description: "{{ doc('abcd_override_count') }}"}
      - {name: item_count, data_type: bigint, description: "{{ doc('abcd_item_count') }}"}
      - {name: valued_item_count, data_type: bigint, description: "{{ doc('abcd_valued_item_count') }}"}
      - {name: item_location_count, data_type: bigint, description: "{{ doc('abcd_item_location_count') }}"}
      - {name: total_value, data_type: *total, description: "{{ doc('abcd_total_value') }}"}
      - {name: promotional_units, data_type: *total, description: "{{ doc('abcd_promotional_units') }}"}
      - {name: receipt_id, data_type: string, description: "{{ doc('abcd_receipt_id') }}"}
      - name: is_deferred
        data_type: boolean
        description: Whether the run's rows were another target's, as under `--defer`. Null if that was not recorded.
      - {name: sealed_at, data_type: timestamp, description: "{{ doc('abcd_sealed_at') }}"}
      - {name: digests, data_type: string, description: "{{ doc('abcd_digests') }}"}
      - {name: previous_seal, data_type: string, description: "{{ doc('abcd_previous_seal') }}"}
      - {name: seal, data_type: string, description: "{{ doc('abcd_seal') }}"}
      - {name: run_id, data_type: string, description: "{{ doc('abcd_run_id') }}"}

  - name: abcd__inputs
    description: >
      The receipt of each publication: one row for each input file or table, which accounts for all its columns,
      rows and amounts.
    columns:
      - name: publication_number
        data_type: integer
        description: The publication, as in `abcd__runs`.
      - {name: run_id, data_type: string, description: "{{ doc('abcd_run_id') }}"}
      - {name: as_of_date, data_type: date, description: "{{ doc('abcd_as_of_date') }}"}
      - {name: measure, data_type: string, description: "{{ doc('abcd_measure') }}"}
      - {name: input_name, data_type: string, description: "{{ doc('abcd_receipt_input_name') }}"}
      - {name: source_name, data_type: string, description: "{{ doc('abcd_receipt_source_name') }}"}
      - {name: file_bytes, data_type: bigint, description: "{{ doc('abcd_receipt_file_bytes') }}"}
      - {name: sha256, data_type: string, description: "{{ doc('abcd_receipt_sha256') }}"}
      - {name: sheet, data_type: string, description: "{{ doc('abcd_receipt_sheet') }}"}
      - {name: columns_used, data_type: string, description: "{{ doc('abcd_receipt_columns_used') }}"}
      - {name: columns_ignored, data_type: string, description: "{{ doc('abcd_receipt_columns_ignored') }}"}
      - {name: period_column_count, data_type: integer, description: "{{ doc('abcd_receipt_period_column_count') }}"}
      - {name: first_period, data_type: date, description: "{{ doc('abcd_receipt_first_period') }}"}
      - {name: last_period, data_type: date, description: "{{ doc('abcd_receipt_last_period') }}"}
      - {name: rows_read, data_type: bigint, description: "{{ doc('abcd_receipt_rows_read') }}"}
      - {name: rows_in_horizon, data_type: bigint, description: "{{ doc('abcd_receipt_rows_in_horizon') }}"}
      - {name: rows_outside_horizon, data_type: bigint, description: "{{ doc('abcd_receipt_rows_outside_horizon') }}"}
      - {name: rows_filtered_out, data_type: bigint, description: "{{ doc('abcd_receipt_rows_filtered_out') }}"}
      - {name: rows_that_are_totals, data_type: bigint, description: "{{ doc('abcd_receipt_rows_that_are_totals') }}"}
      - {name: rows_that_are_bad, data_type: bigint, description: "{{ doc('abcd_receipt_rows_that_are_bad') }}"}
      - {name: rows_without_data, data_type: bigint, description: "{{ doc('abcd_receipt_rows_without_data') }}"}
      - {name: amount_read, data_type: *wide_total, description: "{{ doc('abcd_receipt_amount_read') }}"}
      - {name: amount_in_horizon, data_type: *wide_total, description: "{{ doc('abcd_receipt_amount_in_horizon') }}"}
      - {name: amount_outside_horizon, data_type: *wide_total, description: "{{ doc('abcd_receipt_amount_outside_horizon') }}"}
      - {name: amount_filtered_out, data_type: *wide_total, description: "{{ doc('abcd_receipt_amount_filtered_out') }}"}
      - {name: amount_in_totals, data_type: *wide_total, description: "{{ doc('abcd_receipt_amount_in_totals') }}"}
      - {name: amount_in_bad_rows, data_type: *wide_total, description: "{{ doc('abcd_receipt_amount_in_bad_rows') }}"}
      - {name: units_in_horizon, data_type: *wide_total, description: "{{ doc('abcd_receipt_units_in_horizon') }}"}
      - {name: reading_settings, data_type: string, description: "{{ doc('abcd_receipt_reading_settings') }}"}
      - {name: warnings, data_type: string, description: "{{ doc('abcd_receipt_warnings') }}"}

  - name: abcd__cycles
    description: One row for each planning cycle, with its last published run.
    columns:
      - {name: as_of_date, data_type: date, description: "{{ doc('abcd_as_of_date') }}"}
      - {name: run_id, data_type: string, description: "{{ doc('abcd_run_id') }}"}
      - {name: is_current, data_type: boolean, description: "{{ doc('abcd_is_current') }}"}

  - name: abcd__decisions
    description: >
      Every class of every published run, with its evidence. With `abcd__runs` it is enough to re-derive any
      of them.
    columns:
      - {name: run_id, data_type: string, description: "{{ doc('abcd_run_id') }}"}
      - {name: as_of_date, data_type: date, description: "{{ doc('abcd_as_of_date') }}"}
      - {name: is_demo, data_type: boolean, description: "{{ doc('abcd_is_demo') }}"}
      - {name: location, data_type: string, description: "{{ doc('abcd_location') }}"}
      - {name: item_id, data_type: string, description: "{{ doc('abcd_item_id') }}"}
      - {name: item_name, data_type: string, description: "{{ doc('abcd_item_name') }}"}
      - {name: division, data_type: string, description: "{{ doc('abcd_dimension') }}"}
      - {name: brand, data_type: string, description: "{{ doc('abcd_dimension') }}"}
      - {name: major_category, data_type: string, description: "{{ doc('abcd_dimension') }}"}
      - {name: category, data_type: string, description: "{{ doc('abcd_dimension') }}"}
      - {name: subcategory, data_type: string, description: "{{ doc('abcd_dimension') }}"}
      - {name: application, data_type: string, description: "{{ doc('abcd_dimension') }}"}
      - {name: pass_groups, data_type: string, description: "{{ doc('abcd_pass_groups') }}"}
      - {name: segment, data_type: string, description: "{{ doc('abcd_segment') }}"}
      - {name: measure, data_type: string, description: "{{ doc('abcd_measure') }}"}
      - {name: measure_value, data_type: *amount, description: "{{ doc('abcd_measure_value') }}"}
      - {name: abcd_class, data_type: string, description: "{{ doc('abcd_abcd_class') }}"}
      - {name: held_class, data_type: string, description: "{{ doc('abcd_held_class') }}"}
      - {name: computed_class, data_type: string, description: "{{ doc('abcd_computed_class') }}"}
      - {name: reason, data_type: string, description: "{{ doc('abcd_reason') }}"}
      - {name: a_pass, data_type: string, description: "{{ doc('abcd_a_pass') }}"}
      - {name: configured_pass_number, data_type: integer, description: "{{ doc('abcd_configured_pass_number') }}"}
      - {name: group_name, data_type: string, description: "{{ doc('abcd_group_name') }}"}
      - {name: value_ahead, data_type: *total, description: "{{ doc('abcd_value_ahead') }}"}
      - {name: group_total, data_type: *total, description: "{{ doc('abcd_group_total') }}"}
      - {name: hhi, data_type: *index, description: "{{ doc('abcd_hhi') }}"}
      - {name: base_threshold, data_type: *share, description: "{{ doc('abcd_base_threshold') }}"}
      - {name: threshold_applied, data_type: *share, description: "{{ doc('abcd_threshold_applied') }}"}
      - {name: previous_class, data_type: string, description: "{{ doc('abcd_previous_class') }}"}
      - {name: cycles_lower, data_type: integer, description: "{{ doc('abcd_cycles_lower') }}"}
      - {name: override_reason, data_type: string, description: "{{ doc('abcd_override_reason') }}"}
      - {name: override_approved_by, data_type: string, description: "{{ doc('abcd_override_approved_by') }}"}
      - {name: xyz_class, data_type: string, description: "{{ doc('abcd_xyz_class') }}"}
      - {name: coefficient_of_variation, data_type: *index, description: "{{ doc('abcd_coefficient_of_variation') }}"}

  - name: abcd__partitions
    description: >
      Every group of every pass of every published run: its concentration, its threshold and what the pass
      added.
    columns:
      - {name: run_id, data_type: string, description: "{{ doc('abcd_run_id') }}"}
      - {name: as_of_date, data_type: date, description: "{{ doc('abcd_as_of_date') }}"}
      - {name: pass_number, data_type: integer, description: "{{ doc('abcd_pass_number') }}"}
      - {name: pass_name, data_type: string, description: "{{ doc('abcd_pass_name') }}"}
      - {name: location, data_type: string, description: "{{ doc('abcd_location') }}"}
      - {name: segment, data_type: string, description: "{{ doc('abcd_segment') }}"}
      - {name: group_name, data_type: string, description: "{{ doc('abcd_group_name') }}"}
      - {name: item_count, data_type: bigint, description: "{{ doc('abcd_item_count') }}"}
      - {name: group_total, data_type: *total, description: "{{ doc('abcd_group_total') }}"}
      - {name: hhi, data_type: *index, description: "{{ doc('abcd_hhi') }}"}
      - {name: threshold_a, data_type: *share, description: "{{ doc('abcd_threshold_a') }}"}
      - {name: a_limit, data_type: *limit, description: "{{ doc('abcd_a_limit') }}"}
      - {name: is_skipped, data_type: boolean, description: "{{ doc('abcd_is_skipped') }}"}
      - {name: a_items_before, data_type: bigint, description: "{{ doc('abcd_a_items_before') }}"}
      - {name: a_items_added, data_type: bigint, description: "{{ doc('abcd_a_items_added') }}"}
      - name: a_share_before
        data_type: *share
        description: The share of the group's value that was A before this pass.
      - name: a_share_after
        data_type: *share
        description: The share of the group's value that is A after this pass.

  - name: abcd__class_history
    description: Each item's class in each cycle, globally and at each location, from the cycle's last published run.
    columns:
      - {name: as_of_date, data_type: date, description: "{{ doc('abcd_as_of_date') }}"}
      - {name: run_id, data_type: string, description: "{{ doc('abcd_run_id') }}"}
      - {name: location, data_type: string, description: "{{ doc('abcd_location') }}"}
      - {name: item_id, data_type: string, description: "{{ doc('abcd_item_id') }}"}
      - {name: segment, data_type: string, description: "{{ doc('abcd_segment') }}"}
      - {name: measure_value, data_type: *amount, description: "{{ doc('abcd_measure_value') }}"}
      - {name: abcd_class, data_type: string, description: "{{ doc('abcd_abcd_class') }}"}
      - {name: computed_class, data_type: string, description: "{{ doc('abcd_computed_class') }}"}
      - {name: reason, data_type: string, description: "{{ doc('abcd_reason') }}"}

  - name: abcd__class_changes
    description: >
      Each published class that differs from the cycle before, entries and exits included. The first cycle has
      none.
    columns:
      - {name: as_of_date, data_type: date, description: "{{ doc('abcd_as_of_date') }}"}
      - name: previous_as_of_date
        data_type: date
        description: The latest published cycle before this one.
      - {name: run_id, data_type: string, description: "{{ doc('abcd_run_id') }}"}
      - {name: location, data_type: string, description: "{{ doc('abcd_location') }}"}
      - {name: item_id, data_type: string, description: "{{ doc('abcd_item_id') }}"}
      - name: old_class
        data_type: string
        description: The published class in the previous cycle. Null for an entry.
      - name: new_class
        data_type: string
        description: The published class in this cycle. Null for an exit.
      - name: old_value
        data_type: *amount
        description: The item's value in the previous cycle. For a promotional item it is units, and otherwise that run's measure.
      - name: new_value
        data_type: *amount
        description: The same in this cycle.
      - name: direction
        data_type: string
        description: >
          `up`, `down`, `entry` or `exit`.
      - {name: reason, data_type: string, description: "{{ doc('abcd_reason') }}"}
      - name: cause
        data_type: string
        description: >
          Why it moved: the first that fits of `entry` or `exit`, `override` (in either cycle), `hold_ended` (a delayed demotion took place), `settings`
          (one differs that can move an item in this way), `segment`, `regrouped` (it is in a group with other items; a renamed group is the same group),
          `own_value` (its value and its share of its scope and segment both moved as its class did, or it alone changed
          their total) and `other_items`.
      - name: item_cause
        data_type: string
        description: "`cause` with `settings` taken out of the list. Beside `settings`, `other_items` means nothing of the item's own."
      - name: changed_settings
        data_type: string
        description: The names of the method's settings that differ between the two runs, or null.
      - {name: item_name, data_type: string, description: "The item's name in the later cycle, or for an exit in the earlier."}
      - {name: brand, data_type: string, description: "Its brand, likewise."}

  - name: abcd__class_periods
    description: >
      Each unbroken stretch of one class, for an item globally or at a location. It gives the class on any day. While an
      item is in no cycle, it has no row.
    columns:
      - {name: location, data_type: string, description: "{{ doc('abcd_location') }}"}
      - {name: item_id, data_type: string, description: "{{ doc('abcd_item_id') }}"}
      - {name: abcd_class, data_type: string, description: "{{ doc('abcd_abcd_class') }}"}
      - {name: valid_from, data_type: date, description: The first day of the first cycle with this class.}
      - {name: valid_to, data_type: date, description: "The first day on which the class no longer holds, or null if it still does."}
