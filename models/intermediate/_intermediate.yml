version: 2

models:
  - name: int_abcd__portfolio
    description: >
      What is ranked: each item once globally and once for each of its locations, with its value over the horizon
      and its group in each pass. It is built only if `int_abcd__issues` has nothing that stops the build. The name
      and the hierarchy are on global rows only.
    columns:
      - {name: built_at, description: "{{ doc('abcd_built_at') }}"}
      - {name: settings_id, description: "{{ doc('abcd_settings_id') }}"}
      - {name: scope, description: "{{ doc('abcd_scope') }}"}
      - {name: item_id, description: "{{ doc('abcd_item_id') }}"}
      - {name: segment, description: "{{ doc('abcd_segment') }}"}
      - {name: measure_value, description: "{{ doc('abcd_measure_value') }}"}
      - {name: group_brand, description: "{{ doc('abcd_group') }}"}
      - {name: group_category, description: "{{ doc('abcd_group') }}"}
      - {name: coefficient_of_variation, description: "{{ doc('abcd_coefficient_of_variation') }}"}
      - name: override_class
        description: The class of the override that is in date, if any.
      - {name: override_reason, description: "{{ doc('abcd_override_reason') }}"}
      - {name: override_approved_by, description: "{{ doc('abcd_override_approved_by') }}"}
      - {name: item_name, description: "{{ doc('abcd_item_name') }}"}
      - {name: division, description: "{{ doc('abcd_dimension') }}"}
      - {name: brand, description: "{{ doc('abcd_dimension') }}"}
      - {name: major_category, description: "{{ doc('abcd_dimension') }}"}
      - {name: category, description: "{{ doc('abcd_dimension') }}"}
      - {name: subcategory, description: "{{ doc('abcd_dimension') }}"}
      - {name: application, description: "{{ doc('abcd_dimension') }}"}
      - {name: pass_groups, description: "{{ doc('abcd_pass_groups') }}"}

  - name: int_abcd__run
    description: >
      The run being built, in one row. Its id is a hash of the portfolio, the settings and the run that holds are
      read from. It looks up earlier publications in `int_abcd__publication_log`, and is built only if the stored
      history is whole and no working table is out of date. If the run was never published, any rows that an earlier build
      wrote for it are then deleted.
    columns:
      - {name: is_backfill, description: "Whether this build is a backfill."}
      - {name: run_id, description: "{{ doc('abcd_run_id') }}"}
      - {name: built_at, description: "{{ doc('abcd_built_at') }}"}
      - {name: settings_id, description: "{{ doc('abcd_settings_id') }}"}
      - {name: previous_run_id, description: "{{ doc('abcd_previous_run_id') }}"}
      - {name: settings, description: "{{ doc('abcd_settings') }}"}
      - {name: threshold_a, description: "t_a, as configured."}
      - {name: threshold_b, description: "t_b, as configured."}
      - {name: threshold_c, description: "t_c, as configured."}
      - {name: remainder_by_segment, description: "Whether new and in-line items have a pool each."}
      - {name: receipt_id, description: "{{ doc('abcd_receipt_id') }}"}
      - {name: input_fingerprint, description: "{{ doc('abcd_input_fingerprint') }}"}
      - {name: forecast_row_count, description: "{{ doc('abcd_forecast_row_count') }}"}
      - {name: item_list_row_count, description: "{{ doc('abcd_item_list_row_count') }}"}
      - {name: override_count, description: "{{ doc('abcd_override_count') }}"}
      - {name: item_count, description: "{{ doc('abcd_item_count') }}"}
      - {name: valued_item_count, description: "{{ doc('abcd_valued_item_count') }}"}
      - {name: item_location_count, description: "{{ doc('abcd_item_location_count') }}"}
      - {name: total_value, description: "{{ doc('abcd_total_value') }}"}
      - {name: promotional_units, description: "{{ doc('abcd_promotional_units') }}"}

  - name: int_abcd__remainder
    description: >
      B, C and D, the method's second stage. What no pass made an A is ranked in one pool for each location, with
      promotional items apart. f(k) (Eq. 2) cuts it at t' = (t − t_a) / (1 − t_a) for t_b and t_c (Eq. 4): an item
      is a B if the value strictly ahead of it is under t_b' of the pool, else a C if it is under t_c', else a D. So
      is an item with no positive value. A view of the run being built.
    columns:
      - {name: scope, description: "{{ doc('abcd_scope') }}"}
      - {name: item_id, description: "{{ doc('abcd_item_id') }}"}
      - {name: computed_class, description: "{{ doc('abcd_computed_class') }}"}
      - {name: pool, description: "The segments that are ranked together. Null for an item with no positive value."}
      - {name: value_ahead, description: "{{ doc('abcd_value_ahead') }}"}
      - {name: pool_total, description: "The value in the pool."}
      - {name: base_threshold, description: "{{ doc('abcd_base_threshold') }}"}
      - {name: threshold_applied, description: "{{ doc('abcd_threshold_applied') }}"}

  - name: int_abcd__partitions
    description: >
      Every group of every pass: its H (Eq. 6), its t_a, the value that its A's must reach (Eq. 3), and the A's that
      it had before the pass and gained in it. It decides nothing, and is what the gates check the passes by.
      Append-only.
    columns:
      - {name: run_id, description: "{{ doc('abcd_run_id') }}"}
      - {name: pass_number, description: "{{ doc('abcd_pass_number') }}"}
      - {name: pass_name, description: "{{ doc('abcd_pass_name') }}"}
      - {name: scope, description: "{{ doc('abcd_scope') }}"}
      - {name: segment, description: "{{ doc('abcd_segment') }}"}
      - {name: group_name, description: "{{ doc('abcd_group_name') }}"}
      - {name: item_count, description: "{{ doc('abcd_item_count') }}"}
      - {name: group_total, description: "{{ doc('abcd_group_total') }}"}
      - {name: hhi, description: "{{ doc('abcd_hhi') }}"}
      - {name: a_items_before, description: "{{ doc('abcd_a_items_before') }}"}
      - name: a_value_before
        description: The value of the group's A's from earlier passes.
      - {name: a_items_added, description: "{{ doc('abcd_a_items_added') }}"}
      - name: a_value_added
        description: The value of the A's that this pass added.
      - {name: threshold_a, description: "{{ doc('abcd_threshold_a') }}"}
      - {name: a_limit, description: "{{ doc('abcd_a_limit') }}"}
      - {name: is_skipped, description: "{{ doc('abcd_is_skipped') }}"}

  - name: int_abcd__decisions
    description: >
      Holds and overrides. The computed class is an A from `int_abcd__a_items`, or else that of
      `int_abcd__remainder`. An item keeps a higher class until it has been computed lower for `abcd_demote_after`
      cycles running, and an override in date wins over both. For holds it reads its own rows of an earlier
      publication, which `int_abcd__run` names. Append-only, with all runs built, published or not. The name and the
      hierarchy are on global rows only.
    columns:
      - {name: run_id, description: "{{ doc('abcd_run_id') }}"}
      - {name: scope, description: "{{ doc('abcd_scope') }}"}
      - {name: item_id, description: "{{ doc('abcd_item_id') }}"}
      - {name: segment, description: "{{ doc('abcd_segment') }}"}
      - {name: measure_value, description: "{{ doc('abcd_measure_value') }}"}
      - {name: abcd_class, description: "{{ doc('abcd_abcd_class') }}"}
      - {name: held_class, description: "{{ doc('abcd_held_class') }}"}
      - {name: computed_class, description: "{{ doc('abcd_computed_class') }}"}
      - {name: reason, description: "{{ doc('abcd_reason') }}"}
      - {name: a_pass, description: "{{ doc('abcd_a_pass') }}"}
      - {name: pass_number, description: "{{ doc('abcd_pass_number') }}"}
      - {name: configured_pass_number, description: "{{ doc('abcd_configured_pass_number') }}"}
      - {name: group_name, description: "{{ doc('abcd_group_name') }}"}
      - {name: value_ahead, description: "{{ doc('abcd_value_ahead') }}"}
      - {name: group_total, description: "{{ doc('abcd_group_total') }}"}
      - {name: hhi, description: "{{ doc('abcd_hhi') }}"}
      - {name: base_threshold, description: "{{ doc('abcd_base_threshold') }}"}
      - {name: threshold_applied, description: "{{ doc('abcd_threshold_applied') }}"}
      - {name: previous_class, description: "{{ doc('abcd_previous_class') }}"}
      - {name: cycles_lower, description: "{{ doc('abcd_cycles_lower') }}"}
      - {name: override_reason, description: "{{ doc('abcd_override_reason') }}"}
      - {name: override_approved_by, description: "{{ doc('abcd_override_approved_by') }}"}
      - {name: coefficient_of_variation, description: "{{ doc('abcd_coefficient_of_variation') }}"}
      - {name: xyz_class, description: "{{ doc('abcd_xyz_class') }}"}
      - {name: item_name, description: "{{ doc('abcd_item_name') }}"}
      - {name: division, description: "{{ doc('abcd_dimension') }}"}
      - {name: brand, description: "{{ doc('abcd_dimension') }}"}
      - {name: major_category, description: "{{ doc('abcd_dimension') }}"}
      - {name: category, description: "{{ doc('abcd_dimension') }}"}
      - {name: subcategory, description: "{{ doc('abcd_dimension') }}"}
      - {name: application, description: "{{ doc('abcd_dimension') }}"}
      - {name: pass_groups, description: "{{ doc('abcd_pass_groups') }}"}
