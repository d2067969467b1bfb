version: 2

models:
  - name: int_abcd__published_runs
    description: Each published run, once, and whether it is the current one or its cycle's last.
    columns:
      - {name: run_id, description: "{{ doc('abcd_run_id') }}"}
      - {name: as_of_date, description: "{{ doc('abcd_as_of_date') }}"}
      - {name: is_demo, description: "{{ doc('abcd_is_demo') }}"}
      - {name: measure, description: "{{ doc('abcd_measure') }}"}
      - {name: demote_after, description: "{{ doc('abcd_demote_after') }}"}
      - {name: is_current, description: "{{ doc('abcd_is_current') }}"}
      - name: is_last_of_cycle
        description: Whether this is its cycle's last published run. Demo runs are not, once there is a real one.

  - name: int_abcd__published_decisions
    description: The decisions of published runs, with each item's name and hierarchy on every row.
    columns:
      - {name: is_current, description: "{{ doc('abcd_is_current') }}"}
      - {name: demote_after, description: "{{ doc('abcd_demote_after') }}"}
      - {name: scope, description: "{{ doc('abcd_scope') }}"}
      - {name: global_class, description: "{{ doc('abcd_global_class') }}"}
      - {name: run_id, description: "{{ doc('abcd_run_id') }}"}
      - {name: as_of_date, description: "{{ doc('abcd_as_of_date') }}"}
      - {name: is_demo, description: "{{ doc('abcd_is_demo') }}"}
      - {name: location, description: "{{ doc('abcd_location') }}"}
      - {name: item_id, description: "{{ doc('abcd_item_id') }}"}
      - {name: item_name, description: "{{ doc('abcd_item_name') }}"}
      - {name: division, description: "{{ doc('abcd_dimension') }}"}
      - {name: brand, description: "{{ doc('abcd_dimension') }}"}
      - {name: major_category, description: "{{ doc('abcd_dimension') }}"}
      - {name: category, description: "{{ doc('abcd_dimension') }}"}
      - {name: subcategory, description: "{{ doc('abcd_dimension') }}"}
      - {name: application, description: "{{ doc('abcd_dimension') }}"}
      - {name: pass_groups, description: "{{ doc('abcd_pass_groups') }}"}
      - {name: segment, description: "{{ doc('abcd_segment') }}"}
      - {name: measure, description: "{{ doc('abcd_measure') }}"}
      - {name: measure_value, description: "{{ doc('abcd_measure_value') }}"}
      - {name: abcd_class, description: "{{ doc('abcd_abcd_class') }}"}
      - {name: held_class, description: "{{ doc('abcd_held_class') }}"}
      - {name: computed_class, description: "{{ doc('abcd_computed_class') }}"}
      - {name: reason, description: "{{ doc('abcd_reason') }}"}
      - {name: a_pass, description: "{{ doc('abcd_a_pass') }}"}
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
      - {name: xyz_class, description: "{{ doc('abcd_xyz_class') }}"}
      - {name: coefficient_of_variation, description: "{{ doc('abcd_coefficient_of_variation') }}"}
